//! `dynplanar subgraph`: a maximal planar subgraph, greedy or searched for.

use crate::edge_table::EdgeTable;
use crate::failure::Result;
use crate::greedy::{self, RankedGraph};
use crate::search::SearchFlags;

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
    table: EdgeTable,
    #[command(flatten)]
    graph: RankedGraph,
    #[command(flatten)]
    search: SearchFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let (input, greedy) = arguments.graph.prepare(&arguments.table.output)?;
    let graph = input.read_graph()?;
    let mut edges = if arguments.search.are_given() {
        arguments.search.subgraph(&input, &graph, &greedy)?.kept
    } else {
        greedy.choose(&input, &graph)?
    };
    if arguments.left_out {
        edges = greedy::left_out(graph.edge_count(), &edges);
    }
    let row = |edge: usize| (graph.edges()[edge], graph.weight_text(edge).unwrap_or_default());
    arguments.table.write(graph.labels(), edges.into_iter().map(row))
}
