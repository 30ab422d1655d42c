//! `dynplanar draw`: a picture without crossings.

use dynamic_planarity::drawing::{self, Svg};

use crate::failure::{Result, say};
use crate::flags::{GraphFile, WeightFlags};
use crate::greedy::{self, Greedy};
use crate::output::Output;
use crate::progress;

const EXAMPLES: &str = "\
A graph that is not planar is drawn as the subgraph that `dynplanar subgraph`
keeps, with the other edges as dashed orange arcs.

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
    greedy: Greedy,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
    #[command(flatten)]
    weights: WeightFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = arguments.file.weighted(arguments.weights);
    arguments.output.check(&input)?;
    arguments.greedy.start_threads()?;
    let graph = input.read_graph()?;
    let lay_out = |edges: &[(usize, usize)]| {
        progress::during("laying out", || drawing::layout(graph.vertex_count(), edges))
    };
    let ends = |edges: &[usize]| edges.iter().map(|&edge| graph.edges()[edge]).collect::<Vec<_>>();

    let (mut planar, mut left_out) = (graph.edges().to_vec(), Vec::new());
    let mut layout = lay_out(&planar);
    if layout == Err(drawing::Error::NotPlanar) {
        let accepted = arguments.greedy.choose(&input, &graph)?;
        planar = ends(&accepted);
        left_out = ends(&greedy::left_out(graph.edge_count(), &accepted));
        let (count, total) = (left_out.len(), graph.edge_count());
        say(format_args!("note: {input}: not planar; {count} of {total} edges set apart"));
        layout = lay_out(&planar);
    }
    let layout = layout.map_err(|error| input.fault(error))?;

    let labels: Option<Vec<String>> = (!arguments.no_labels)
        .then(|| graph.labels().iter().map(|label| label.to_string()).collect());
    let mut picture = Svg::new(&layout, &planar).extra_edges(&left_out);
    if let Some(labels) = &labels {
        picture = picture.labels(labels);
    }
    arguments.output.write(|out| picture.write_to(out))
}
