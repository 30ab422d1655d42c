//! `dynplanar faces`: the faces of a planar graph.

use std::io::Write;

use crate::embedding::Embedding;
use crate::failure::Result;
use crate::flags::GraphFile;
use crate::json::{self, array, object};
use crate::output::{Kind, Output};
use crate::words::write_words;

const EXAMPLES: &str = "\
It prints the number of faces, and then each with the vertices round it. Face 0
is the outer one, which has a line for each component that has an edge. With
--positions, a component inside a face is a further line of that face.

Examples:
  dynplanar faces borders.csv
  dynplanar faces --outer a,b,c --json mesh.gr";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print the faces with their edges, and the faces beside each edge, as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    embedding: Embedding,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = arguments.file.unweighted();
    arguments.output.check(&input, &[Kind::Text.or_json(arguments.json), Kind::Json])?;
    let graph = input.read_graph()?;
    let faces = arguments.embedding.map(&input, &graph)?.faces();
    let walks = |face| faces.walks(face).into_iter().flatten();
    let source = |&dart: &usize| <[usize; 2]>::from(graph.edges()[dart / 2])[dart % 2];

    arguments.output.write(|out| {
        if arguments.json {
            let walk_json = |walk: &[usize]| {
                let vertices: Vec<_> = walk.iter().map(source).collect();
                let edges: Vec<_> = walk.iter().map(|dart| dart / 2).collect();
                object! { vertices: json::labels(graph.labels(), vertices), edges: edges }
            };
            let face_json = |face| object! { walks: array(walks(face).map(walk_json)) };
            let edges = graph.edges().iter().zip(faces.dual()).map(|(&(u, v), (left, right))| {
                object! { ends: json::labels(graph.labels(), [u, v]), left: left, right: right }
            });
            let report = object! {
                face_count: faces.count(),
                faces: array((0..faces.count()).map(face_json)),
                edges: array(edges),
            };
            return json::write_line(out, &report);
        }
        writeln!(out, "faces {}", faces.count())?;
        for face in 0..faces.count() {
            for walk in walks(face) {
                write_words(out, &format!("  {face}:"), &graph, walk.iter().map(source))?;
                writeln!(out)?;
            }
        }
        Ok(())
    })
}
