//! Searches and layouts as commands run them: with a budget, a progress bar and Ctrl-C.

use std::fmt::Display;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use dynamic_planarity::crossings::{Planarization, Planarizer};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::{self, Search, Subgraph};
use dynamic_planarity::{Budget, one_off, picture};
use indicatif::ProgressBar;
use signal_hook::{consts::SIGINT, flag};

use crate::failure::{Failure, Result, say};
use crate::greedy::Greedy;
use crate::input::Input;
use crate::progress;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Searching (Ctrl-C gives the best so far)")]
pub(crate) struct SearchFlags {
    /// Take this long, the reading of the file included
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<f64>,
    /// Try this many moves. Without --seconds the result is the same on every machine
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(..u64::MAX))]
    steps: Option<u64>,
    /// The seed of the random moves, which is otherwise 0
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

fn seconds(text: &str) -> std::result::Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds >= 0.0 && seconds.is_finite());
    seconds.ok_or("expected a number of seconds, such as 10 or 0.5")
}

impl SearchFlags {
    /// Starts the clock. There is no budget unless a flag asks for one.
    pub(crate) fn start(&self) -> Option<Budget> {
        let is_given = self.seconds.is_some() || self.steps.is_some() || self.seed.is_some();
        is_given.then(|| Budget::new(self.seconds, self.steps, self.seed.unwrap_or(0)))
    }

    /// A budget with all the steps, and one of so many equal `shares` of the seconds that the `whole` has left.
    fn share(&self, whole: Budget, shares: usize) -> Budget {
        let seconds = self.seconds.map(|all| all * (1.0 - whole.time_spent()) / shares as f64);
        Budget::new(seconds, self.steps, whole.seed())
    }
}

/// The best maximal planar subgraph that is found.
pub(crate) fn subgraph(
    input: &Input,
    graph: &Graph,
    greedy: &Greedy,
    budget: Budget,
) -> Result<Subgraph> {
    let (weights, watch) = (greedy.weights(input, graph)?, Watch::new());
    let search = Search::new()
        .ranking(greedy.ranking())
        .budget(budget)
        .on_progress(|now| watch.show(now.done, || now.left_out.map(|loss| left_out(graph, loss))));
    let found = match weights {
        Some(weights) => search.weighted_subgraph(graph.vertex_count(), graph.edges(), weights),
        None => search.subgraph(graph.vertex_count(), graph.edges()),
    };
    found.map_err(|error| refusal(input, error))
}

/// A drawing of each graph, which comes with its line in the file. Those that are not planar share the seconds.
pub(crate) fn planarize(
    input: &Input,
    graphs: &[(u64, Graph)],
    flags: &SearchFlags,
    whole: Budget,
) -> Result<Vec<Planarization>> {
    let is_alone = graphs.len() == 1;
    let needs_time = |graph: &Graph| {
        is_alone || one_off::is_planar(graph.vertex_count(), graph.edges()) != Ok(true)
    };
    let (watch, mut drawings) = (Watch::new(), Vec::new());
    let mut shares = graphs.iter().filter(|(_, graph)| needs_time(graph)).count();
    for (line, graph) in graphs {
        let budget = flags.share(whole, shares.max(1));
        let planarizer = Planarizer::new().budget(budget).on_progress(|now| {
            let done = (drawings.len() as f64 + now.done) / graphs.len() as f64;
            watch.show(done, || now.crossing_count.map(|count| format!("{count} crossings")))
        });
        let fault =
            |error| if is_alone { input.fault(error) } else { input.fault_at(*line, error) };
        let drawing = planarizer.planarize(graph.vertex_count(), graph.edges()).map_err(fault)?;
        shares -= usize::from(drawing.crossing_count() > 0);
        drawings.push(drawing);
    }
    Ok(drawings)
}

/// Says that a result is proved the best. If it is not, a verbose command says what the bound is.
pub(crate) fn tell_bound(input: &Input, is_optimal: bool, bound: impl Display) {
    if is_optimal || input.is_verbose() {
        let not = if is_optimal { "" } else { "not " };
        input.note(format_args!("{not}proved the best; {bound}"));
    }
}

/// Shows the progress of a picture, and hears Ctrl-C, until the function is dropped.
pub(crate) fn watch_picture(graph: &Graph, crossings: bool) -> impl Fn(picture::Progress) -> f64 {
    let watch = Watch::new();
    move |now| {
        watch.show(now.done, || match now.best {
            _ if !now.is_searching => Some("laying out".to_owned()),
            Some(count) if crossings => Some(format!("{count} crossings")),
            best => best.map(|loss| left_out(graph, loss)),
        })
    }
}

fn left_out(graph: &Graph, loss: f64) -> String {
    match graph.weights() {
        Some(_) => format!("{loss:.3} in weight left out"),
        None => format!("{loss:.0} edges left out"),
    }
}

pub(crate) fn refusal(input: &Input, error: subgraph::Error) -> Failure {
    match error {
        // The library names the ends by number.
        subgraph::Error::InfiniteWeight { index, .. } => input.fault(format_args!(
            "edge {} has an infinite weight, which a search cannot add up",
            index + 1
        )),
        error => input.fault(error),
    }
}

/// Watches for Ctrl-C, and shows the progress, for as long as it lives.
struct Watch {
    bar: ProgressBar,
    /// While this is set, Ctrl-C ends the process as usual.
    is_over: Arc<AtomicBool>,
}

impl Watch {
    fn new() -> Self {
        let is_over = Arc::new(AtomicBool::new(false));
        // Where the handlers cannot be set, Ctrl-C only loses the result.
        _ = flag::register_conditional_default(SIGINT, is_over.clone())
            .and_then(|_| flag::register(SIGINT, is_over.clone()));
        Self { bar: progress::share(), is_over }
    }

    /// Gives the library 1, which means "stop", after Ctrl-C, and otherwise 0.
    fn show(&self, done: f64, best: impl FnOnce() -> Option<String>) -> f64 {
        if !self.bar.is_hidden() {
            progress::show_share(&self.bar, done, best().unwrap_or_default());
        }
        f64::from(self.is_over.load(SeqCst))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
        if self.is_over.swap(true, SeqCst) {
            say("note: interrupted; the result is the best so far");
        }
    }
}
