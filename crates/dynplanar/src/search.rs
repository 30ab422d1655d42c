//! The two searches as commands run them: with a budget, a clock, a progress bar and Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Instant;

use dynamic_planarity::crossings::{Planarization, Planarizer};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::{Search, Subgraph};
use indicatif::ProgressBar;
use signal_hook::{consts::SIGINT, flag};

use crate::failure::{Result, say};
use crate::greedy::Greedy;
use crate::input::Input;
use crate::progress;
use crate::touched::Touched;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Searching (Ctrl-C gives the best so far)")]
pub(crate) struct SearchFlags {
    /// Search for this long, the reading of the file included
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<f64>,
    /// Try this many moves. Without --seconds the result is the same on every machine
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(..u64::MAX))]
    steps: Option<u64>,
    /// The seed of the random moves, which is otherwise 0
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[arg(skip = Instant::now())]
    started: Instant,
}

fn seconds(text: &str) -> std::result::Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds >= 0.0 && seconds.is_finite());
    seconds.ok_or("expected a number of seconds, such as 10 or 0.5")
}

impl SearchFlags {
    /// The indices of a maximal planar set of edges: the greedy one, unless a flag asks for a search.
    pub(crate) fn choose(
        &self,
        input: &Input,
        graph: &Graph,
        greedy: &Greedy,
    ) -> Result<Vec<usize>> {
        if self.seconds.is_none() && self.steps.is_none() && self.seed.is_none() {
            return greedy.choose(input, graph);
        }
        Ok(self.subgraph(input, graph, greedy)?.kept)
    }

    fn subgraph(&self, input: &Input, graph: &Graph, greedy: &Greedy) -> Result<Subgraph> {
        let (touched, watch) = (Touched::new(graph), Watch::new(self));
        let weights = greedy.weights(input, graph)?;
        let mut search = Search::new().ranking(greedy.ranking()).seed(self.seed.unwrap_or(0));
        if let Some(steps) = self.steps() {
            search = search.steps(steps);
        }
        let (unit, decimals) = if weights.is_some() { ("in weight", 3) } else { ("edges", 0) };
        let search = search.on_progress(|progress| {
            let best =
                || progress.left_out.map(|loss| format!("{loss:.decimals$} {unit} left out"));
            watch.spent(progress.done, best)
        });
        let found = match weights {
            Some(weights) => {
                search.weighted_subgraph(touched.vertex_count(), &touched.edges, weights)
            }
            None => search.subgraph(touched.vertex_count(), &touched.edges),
        };
        found.map_err(|error| match error {
            // The library names the ends by number.
            dynamic_planarity::subgraph::Error::InfiniteWeight { index, .. } => {
                input.fault(format_args!(
                    "edge {} has an infinite weight, which a search cannot add up",
                    index + 1
                ))
            }
            error => input.fault(error),
        })
    }

    pub(crate) fn planarize(&self, input: &Input, graph: &Graph) -> Result<Planarization> {
        let (touched, watch) = (Touched::new(graph), Watch::new(self));
        let mut planarizer = Planarizer::new().seed(self.seed.unwrap_or(0));
        if let Some(steps) = self.steps() {
            planarizer = planarizer.steps(steps);
        }
        let planarizer = planarizer.on_progress(|progress| {
            watch.spent(progress.done, || {
                progress.crossing_count.map(|count| format!("{count} crossings"))
            })
        });
        planarizer
            .planarize(touched.vertex_count(), &touched.edges)
            .map_err(|error| input.fault(error))
    }

    fn steps(&self) -> Option<u64> {
        self.steps.or(self.seconds.map(|_| u64::MAX))
    }
}

/// Watches the clock and Ctrl-C, and shows the progress, for as long as it lives.
struct Watch<'a> {
    flags: &'a SearchFlags,
    bar: ProgressBar,
    /// While this is set, Ctrl-C ends the process as usual.
    is_over: Arc<AtomicBool>,
}

impl<'a> Watch<'a> {
    fn new(flags: &'a SearchFlags) -> Self {
        let is_over = Arc::new(AtomicBool::new(false));
        // Where the handlers cannot be set, Ctrl-C only loses the result.
        _ = flag::register_conditional_default(SIGINT, is_over.clone())
            .and_then(|_| flag::register(SIGINT, is_over.clone()));
        Self { flags, bar: progress::search(), is_over }
    }

    /// The share of the time that is spent.
    fn spent(&self, done: f64, best: impl FnOnce() -> Option<String>) -> f64 {
        let elapsed = self.flags.started.elapsed().as_secs_f64();
        let spent = self.flags.seconds.map_or(0.0, |seconds| (elapsed / seconds).min(1.0));
        if !self.bar.is_hidden() {
            progress::show_search(&self.bar, done.max(spent), best());
        }
        if self.is_over.load(SeqCst) { 1.0 } else { spent }
    }
}

impl Drop for Watch<'_> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
        if self.is_over.swap(true, SeqCst) {
            say("note: interrupted; the result is the best so far");
        }
    }
}
