//! The greedy choice of edges that `subgraph`, `pmfg` and `draw` share, with its flags.

use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::{Filter, Ranking};

use crate::failure::Result;
use crate::flags::{GraphFile, WeightFlags};
use crate::input::Input;
use crate::output::{Kind, Output};
use crate::progress;
use crate::threads::Threads;

#[derive(Debug, clap::Args)]
pub(crate) struct Greedy {
    /// Which edges are tried first: those of greatest weight (the default), of greatest absolute
    /// weight, or of least, as for a distance
    #[arg(long, value_name = "weight|absolute|distance", hide_possible_values = true)]
    pub(crate) rank: Option<Rank>,
    #[command(flatten)]
    pub(crate) threads: Threads,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Rank {
    Weight,
    Absolute,
    Distance,
}

/// A graph file, and how to choose among its edges.
#[derive(Debug, clap::Args)]
#[command(mut_arg("rank", |rank| rank.conflicts_with("ignore_weights")))]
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
    pub(crate) fn prepare(self, output: &Output, kinds: &[Kind]) -> Result<(Input, Greedy)> {
        let input = self.file.weighted(self.weights);
        output.check(&input, kinds)?;
        self.greedy.threads.start()?;
        Ok((input, self.greedy))
    }
}

impl Greedy {
    pub(crate) fn ranking(&self) -> Ranking {
        match self.rank {
            None | Some(Rank::Weight) => Ranking::Weight,
            Some(Rank::Absolute) => Ranking::AbsoluteWeight,
            Some(Rank::Distance) => Ranking::Distance,
        }
    }

    /// The graph's weights, which it must have if a rank was asked for.
    pub(crate) fn weights<'a>(&self, input: &Input, graph: &'a Graph) -> Result<Option<&'a [f64]>> {
        if graph.weights().is_none() && self.rank.is_some() && graph.edge_count() > 0 {
            return Err(input.fault("the edges have no weights for --rank (see --weight)"));
        }
        Ok(graph.weights())
    }

    /// A filter whose progress bar lasts as long as it does.
    pub(crate) fn filter(&self, vertex_count: usize) -> Filter<'static> {
        let most_simple_edges = (3 * vertex_count).saturating_sub(6);
        let bar = progress::edges(most_simple_edges);
        Filter::new().ranking(self.ranking()).on_progress(move |progress| {
            let most = most_simple_edges.min(progress.candidates).max(progress.accepted);
            bar.set_length(most as u64);
            bar.set_position(progress.accepted as u64);
        })
    }

    /// The indices of a maximal planar set of the graph's edges, in the order accepted.
    pub(crate) fn choose(&self, input: &Input, graph: &Graph) -> Result<Vec<usize>> {
        let (vertex_count, edges) = (graph.vertex_count(), graph.edges());
        let (weights, filter) = (self.weights(input, graph)?, self.filter(vertex_count));
        let chosen = match weights {
            Some(weights) => filter.weighted_subgraph(vertex_count, edges, weights),
            None => filter.subgraph(vertex_count, edges),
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
