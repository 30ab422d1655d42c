//! `dynplanar dual`: the graph of a planar graph's faces.

use std::io::Write;

use crate::failure::Result;
use crate::flags::{GraphFile, WeightFlags};
use crate::output::Output;

const EXAMPLES: &str = "\
The result is CSV with the header source,target,weight. It has a row for each
edge, in file order, with the two faces beside it and its weight. The faces are
numbered as by `dynplanar faces`, so 0 is the outer one.

Examples:
  dynplanar dual borders.csv
  dynplanar dual mesh.gr | dynplanar draw - --output dual.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    embedding: super::Embedding,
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
    let graph = input.read_graph()?;
    let faces = super::embed(&input, &graph, &arguments.embedding)?.faces();
    arguments.output.write(|out| {
        writeln!(out, "source,target,weight")?;
        for (edge, (left, right)) in faces.dual().enumerate() {
            // With the lesser face first, no two rows read as one edge listed both ways.
            let (low, high) = (left.min(right), left.max(right));
            writeln!(out, "{low},{high},{}", graph.weight_text(edge).unwrap_or_default())?;
        }
        Ok(())
    })
}
