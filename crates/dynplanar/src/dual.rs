//! `dynplanar dual`: the graph of a planar graph's faces.

use std::io::Write;

use dynamic_planarity::formats::Graph;

use crate::embedding::Embedding;
use crate::failure::Result;
use crate::flags::{GraphFile, WeightFlags};
use crate::output::{GraphForm, Output};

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
    embedding: Embedding,
    #[command(flatten)]
    form: GraphForm,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
    #[command(flatten)]
    weights: WeightFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = arguments.file.weighted(arguments.weights);
    arguments.output.check(&input, &arguments.form.kinds(None))?;
    let graph = input.read_graph()?;
    let faces = arguments.embedding.map(&input, &graph)?.faces();
    // With the lesser face first, no two rows read as one edge listed both ways.
    let edges: Vec<_> =
        faces.dual().map(|(left, right)| (left.min(right), left.max(right))).collect();
    if let Some(to) = arguments.form.to {
        let dual = Graph::new(0..faces.count(), &edges).and_then(|dual| match graph.weights() {
            Some(weights) => dual.with_weights(weights),
            None => Ok(dual),
        });
        return arguments.output.write_graph(&dual.map_err(|error| input.fault(error))?, to);
    }
    arguments.output.write(|out| {
        writeln!(out, "source,target,weight")?;
        for (edge, (low, high)) in edges.into_iter().enumerate() {
            writeln!(out, "{low},{high},{}", graph.weight_text(edge).unwrap_or_default())?;
        }
        Ok(())
    })
}
