//! `dynplanar subgraph`: a maximal planar subgraph, greedy or searched for.

use crate::failure::Result;
use crate::greedy::{self, RankedGraph};
use crate::search::{self, SearchFlags};
use crate::table::Table;

const EXAMPLES: &str = "\
Edges are tried by falling weight; ties and unweighted edges go in file order.
The result is CSV with the header source,target,weight, in the order accepted.
With --seconds, --steps or --seed, a search then looks for more edges, or more
weight, and stops early if it can prove that there is no better subgraph.

Examples:
  dynplanar subgraph links.csv
  dynplanar subgraph --seconds 10 links.csv
  dynplanar subgraph --rank distance --weight km routes.csv --output planar.csv
  dynplanar subgraph --left-out circuit.graphml";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print the edges that were refused instead, in file order
    #[arg(long)]
    left_out: bool,
    #[command(flatten)]
    table: Table,
    #[command(flatten)]
    graph: RankedGraph,
    #[command(flatten)]
    search: SearchFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let budget = arguments.search.start();
    let (input, greedy) = arguments.graph.prepare(&arguments.table.output)?;
    let graph = input.read_graph()?;
    let mut edges = match budget {
        Some(budget) => search::subgraph(&input, &graph, &greedy, budget)?,
        None => greedy.choose(&input, &graph)?,
    };
    if arguments.left_out {
        edges = greedy::left_out(graph.edge_count(), &edges);
    }
    let row = |edge: usize| (graph.edges()[edge], graph.weight_text(edge).unwrap_or_default());
    arguments.table.write_edges(graph.labels(), edges.into_iter().map(row))
}
