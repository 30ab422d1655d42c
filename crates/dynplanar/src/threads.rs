//! The flag that limits the threads, and starting them.

use std::num::NonZeroUsize;
use std::thread;

use crate::failure::{Failure, Result};

#[derive(Debug, clap::Args)]
pub(crate) struct Threads {
    /// Use at most this many threads, not one for each core. Without --seconds the result is the same
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

impl Threads {
    /// Call it once, before any work is shared out.
    pub(crate) fn start(&self) -> Result {
        let count = self
            .threads
            .map(|most| thread::available_parallelism().map_or(most, |cores| cores.min(most)));
        // Left to itself, rayon would panic where there is no memory for a thread.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count.map_or(0, NonZeroUsize::get));
        pool.build_global().map_err(|error| {
            Failure::new("cannot start threads", format_args!("{error} (see --threads)"))
        })
    }
}
