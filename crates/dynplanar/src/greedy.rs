//! The greedy choice of edges that `subgraph`, `pmfg` and `draw` share, with its flags.

use std::num::NonZeroUsize;
use std::thread;

use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::{Filter, Ranking};

use crate::failure::{Failure, Result};
use crate::flags::{GraphFile, WeightFlags};
use crate::input::Input;
use crate::output::Output;
use crate::progress;
use crate::touched::Touched;

#[derive(Debug, clap::Args)]
pub(crate) struct Greedy {
    /// Which edges are tried first: those of greatest weight (the default), of greatest absolute
    /// weight, or of least, as for a distance
    #[arg(long, value_name = "weight|absolute|distance", hide_possible_values = true)]
    pub(crate) rank: Option<Rank>,
    /// Use at most this many threads, not one for each core. The result is the same
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Rank {
    Weight,
    Absolute,
    Distance,
}

/// A graph file, and how to choose among its edges.
#[derive(Debug, clap::Args)]
pub(crate) struct RankedGraph {
    #[command(flatten)]
    greedy: Greedy,
    #[command(flatten)]
    file: GraphFile,
    #[command(flatten)]
    weights: WeightFlags,
}

impl RankedGraph {
    /// Does all that can fail before the file is read.
    pub(crate) fn prepare(self, output: &Output) -> Result<(Input, Greedy)> {
        let input = self.file.weighted(self.weights);
        output.check(&input)?;
        self.greedy.start_threads()?;
        Ok((input, self.greedy))
    }
}

impl Greedy {
    /// Call it once, before any work is shared out.
    pub(crate) fn start_threads(&self) -> Result {
        let count = self
            .threads
            .map(|most| thread::available_parallelism().map_or(most, |cores| cores.min(most)));
        // Left to itself, rayon would panic where there is no memory for a thread.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count.map_or(0, NonZeroUsize::get));
        pool.build_global().map_err(|error| {
            Failure::new("cannot start threads", format_args!("{error} (see --threads)"))
        })
    }

    /// A filter whose progress bar lasts as long as it does.
    pub(crate) fn filter(&self, vertex_count: usize) -> Filter<'static> {
        let ranking = match self.rank {
            None | Some(Rank::Weight) => Ranking::Weight,
            Some(Rank::Absolute) => Ranking::AbsoluteWeight,
            Some(Rank::Distance) => Ranking::Distance,
        };
        let most_simple_edges = (3 * vertex_count).saturating_sub(6);
        let bar = progress::edges(most_simple_edges);
        Filter::new().ranking(ranking).on_progress(move |progress| {
            let most = most_simple_edges.min(progress.candidates).max(progress.accepted);
            bar.set_length(most as u64);
            bar.set_position(progress.accepted as u64);
        })
    }

    /// The indices of a maximal planar set of the graph's edges, in the order accepted.
    pub(crate) fn choose(&self, input: &Input, graph: &Graph) -> Result<Vec<usize>> {
        let touched = Touched::new(graph);
        let (vertex_count, edges) = (touched.vertex_count(), &*touched.edges);
        let chosen = match graph.weights() {
            Some(weights) => {
                self.filter(vertex_count).weighted_subgraph(vertex_count, edges, weights)
            }
            None if self.rank.is_some() && !edges.is_empty() => {
                return Err(input.fault("the edges have no weights for --rank (see --weight)"));
            }
            None => self.filter(vertex_count).subgraph(vertex_count, edges),
        };
        chosen.map_err(|error| input.fault(error))
    }
}

/// The indices below `edge_count` that are not `accepted`, in rising order.
pub(crate) fn left_out(edge_count: usize, accepted: &[usize]) -> Vec<usize> {
    let mut is_accepted = vec![false; edge_count];
    accepted.iter().for_each(|&edge| is_accepted[edge] = true);
    (0..edge_count).filter(|&edge| !is_accepted[edge]).collect()
}
