//! `dynplanar subgraph`: a maximal planar subgraph, greedy or searched for.

use std::io::{self, Write};

use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::Subgraph;

use crate::failure::Result;
use crate::greedy::{self, RankedGraph};
use crate::input::{EDGES, Input, counted};
use crate::json::{self, array, object};
use crate::output::GraphForm;
use crate::search::{self, SearchFlags};
use crate::table::Table;

const EXAMPLES: &str = "\
Edges are tried by falling weight; ties and unweighted edges go in file order.
The result is CSV with the header source,target,weight, in the order accepted.
With --seconds, --steps or --seed, a search then looks for more edges, or more
weight, and stops early if it can prove that there is no better subgraph.
A note then says so; without a search, it takes a terminal, --verbose or --json.

Examples:
  dynplanar subgraph links.csv
  dynplanar subgraph --seconds 10 links.csv
  dynplanar subgraph --rank distance --weight km routes.csv --output planar.csv
  dynplanar subgraph --to dot services.dot | dot -Tsvg
  dynplanar subgraph --left-out circuit.graphml";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print the edges that were refused instead, in file order
    #[arg(long)]
    left_out: bool,
    /// Print the edges that are kept and left out, and a lower bound on the loss, as JSON
    #[arg(long, conflicts_with_all = ["left_out", "raw_labels", "to"])]
    json: bool,
    #[command(flatten)]
    form: GraphForm,
    #[command(flatten)]
    table: Table,
    #[command(flatten)]
    graph: RankedGraph,
    #[command(flatten)]
    search: SearchFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { left_out, json, form, table, graph, search } = arguments;
    let budget = search.start();
    let (input, greedy) = graph.prepare(&table.output, &form.kinds(Some(json)))?;
    let graph = input.read_graph()?;
    let found = match budget {
        Some(budget) => Some(search::subgraph(&input, &graph, &greedy, budget)?),
        // The bound can cost more than the greedy choice, so it is found only if it will be shown.
        None if json || input.is_verbose() => {
            let (count, weights) = (graph.vertex_count(), greedy.weights(&input, &graph)?);
            let found = greedy.filter(count).subgraph_with_bound(count, graph.edges(), weights);
            Some(found.map_err(|error| input.fault(error))?)
        }
        None => None,
    };
    if let Some(found) = &found {
        tell_bound(&input, &graph, found);
    }
    let mut edges = match found {
        Some(found) if json => return table.output.write(|out| write_json(out, &graph, &found)),
        Some(found) => found.kept,
        None => greedy.choose(&input, &graph)?,
    };
    if left_out {
        edges = greedy::left_out(graph.edge_count(), &edges);
    }
    let result = graph.with_only_edges(&edges).map_err(|error| input.fault(error))?;
    table.write_graph(&result, &form)
}

/// That a planar graph is its own best subgraph goes without saying.
fn tell_bound(input: &Input, graph: &Graph, found: &Subgraph) {
    if found.kept.len() < graph.edge_count() {
        let least = match graph.weights() {
            Some(_) => format!("edges worth at least {:?}", found.lower_bound()),
            None => format!("at least {}", counted(found.lower_bound() as usize, EDGES)),
        };
        let bound = format_args!("every planar subgraph leaves out {least}");
        search::tell_bound(input, found.is_optimal, bound);
    }
}

fn write_json(out: &mut impl Write, graph: &Graph, found: &Subgraph) -> io::Result<()> {
    let edge = |&edge: &usize| {
        let (u, v) = graph.edges()[edge];
        let weight = graph.weights().map(|weights| weights[edge]);
        object! { edge: edge, ends: json::labels(graph.labels(), [u, v]), weight: weight }
    };
    let left_out = greedy::left_out(graph.edge_count(), &found.kept);
    let report = object! {
        kept: array(found.kept.iter().map(edge)),
        left_out: array(left_out.iter().map(edge)),
        loss: found.loss(),
        lower_bound: found.lower_bound(),
        is_optimal: found.is_optimal,
    };
    json::write_line(out, &report)
}
