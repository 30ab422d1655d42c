//! The commands that take a planar graph, and tell of its faces.

pub(crate) mod dual;
pub(crate) mod faces;
pub(crate) mod triangulate;

use dynamic_planarity::drawing::PlaneMap;
use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off::Touched;

use crate::failure::Result;
use crate::input::Input;
use crate::outer::{Outer, unfit};
use crate::positions::Positions;
use crate::progress;

/// The choice of embedding and outer face.
#[derive(Debug, clap::Args)]
struct Embedding {
    #[command(flatten)]
    outer: Outer,
    #[command(flatten)]
    positions: Positions,
}

fn embed(input: &Input, graph: &Graph, choice: &Embedding) -> Result<PlaneMap> {
    if let Some(map) = choice.positions.map(input, graph)? {
        return Ok(map);
    }
    let touched = Touched::new(graph.vertex_count(), graph.edges());
    let outside = choice.outer.vertices(input, graph)?;
    let outside: Vec<_> = outside.into_iter().filter_map(|vertex| touched.place(vertex)).collect();
    let embed = || PlaneMap::with_outside(touched.vertex_count(), touched.edges(), &outside);
    progress::during("embedding", embed).map_err(|error| unfit(input, error))
}
