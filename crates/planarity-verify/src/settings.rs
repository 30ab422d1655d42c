//! What a run can be told.

use std::num::NonZero;
use std::ops::Range;
use std::path::PathBuf;

use clap::{Parser, value_parser};

use crate::Path;

/// The options of a run. The defaults are those of the command line.
#[derive(Clone, Debug, Parser)]
#[non_exhaustive]
pub struct Settings {
    /// The seed from which every case is drawn
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// Start new cases for this long in each suite
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..))]
    pub seconds: Option<u64>,
    /// Start new cases until each suite has checked this many operations
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..))]
    pub operations: Option<u64>,
    /// Run only the case with this number, or those from M up to but not including N
    #[arg(long, value_name = "N|M..N", value_parser = cases)]
    pub case: Option<Range<u64>>,
    /// The number of vertices in the exhaustive suite
    #[arg(long, value_name = "N", default_value_t = 8, value_parser = value_parser!(u8).range(1..=10))]
    pub vertices: u8,
    /// Keep every graph of the differential suite in this way
    #[arg(long)]
    pub path: Option<Path>,
    /// The number of threads
    #[arg(long, value_name = "N", default_value_t = cores())]
    pub threads: NonZero<usize>,
    /// Call it a hang when one script takes this many seconds
    #[arg(long, value_name = "N", default_value_t = 300, value_parser = value_parser!(u64).range(1..))]
    pub patience: u64,
    /// Where the traces of failures are saved
    #[arg(long, value_name = "FOLDER", default_value = "target/verify")]
    pub failures: PathBuf,
    /// Also show every measurement of steps and flips
    #[arg(long)]
    pub details: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self::parse_from(["verify"])
    }
}

fn cores() -> NonZero<usize> {
    std::thread::available_parallelism().unwrap_or(NonZero::<usize>::MIN)
}

fn cases(text: &str) -> Result<Range<u64>, &'static str> {
    let range = match text.split_once("..") {
        Some((start, end)) => start.parse().ok().zip(end.parse().ok()),
        None => text.parse().ok().and_then(|case: u64| Some((case, case.checked_add(1)?))),
    };
    range
        .filter(|(start, end)| start < end)
        .map(|(start, end)| start..end)
        .ok_or("expected a number, or a range such as 0..100")
}
