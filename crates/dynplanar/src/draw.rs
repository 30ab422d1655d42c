//! `dynplanar draw`: a picture without crossings.

use dynamic_planarity::drawing::{self, Svg};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off;

use crate::failure::{Result, say};
use crate::greedy::{self, RankedGraph};
use crate::output::Output;
use crate::progress;

const EXAMPLES: &str = "\
A graph that is not planar is drawn as the subgraph that `dynplanar subgraph`
keeps, with the other edges as dashed orange arcs. Only then are weights read.

Examples:
  dynplanar draw network.csv --output network.svg
  dynplanar draw --no-labels mesh.gr > mesh.svg
  dynplanar pmfg correlations.csv | dynplanar draw - --output pmfg.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Draw the vertices as bare dots
    #[arg(long)]
    no_labels: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    graph: RankedGraph,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let (input, greedy) = arguments.graph.prepare(&arguments.output)?;
    let is_nonplanar =
        |graph: &Graph| one_off::is_planar(graph.vertex_count(), graph.edges()) == Ok(false);
    let graph = input.read_graph_weighted_if(is_nonplanar)?;

    let (planar, left_out) = if is_nonplanar(&graph) {
        let accepted = greedy.choose(&input, &graph)?;
        let refused = greedy::left_out(graph.edge_count(), &accepted);
        let (count, total) = (refused.len(), graph.edge_count());
        say(format_args!(
            "note: {input}: not planar; {count} of {total} edges left out and dashed"
        ));
        let ends = |edges: Vec<usize>| edges.into_iter().map(|edge| graph.edges()[edge]).collect();
        (ends(accepted), ends(refused))
    } else {
        (graph.edges().to_vec(), Vec::new())
    };
    let layout = progress::during("laying out", || drawing::layout(graph.vertex_count(), &planar))
        .map_err(|error| input.fault(error))?;

    let mut picture = Svg::new(&layout, &planar).left_out(&left_out);
    if !arguments.no_labels {
        picture = picture.labels(graph.labels().iter());
    }
    arguments.output.write(|out| picture.write_to(out))
}
