//! The file's own coordinates, for the commands that lay a graph in the plane.

use dynamic_planarity::drawing::PlaneMap;
use dynamic_planarity::formats::Graph;

use crate::failure::{Result, say};
use crate::input::Input;
use crate::progress;
use crate::words::quoted;

#[derive(Debug, clap::Args)]
pub(crate) struct Positions {
    /// Use the coordinates in the file, which must be a drawing with straight edges and no crossings
    #[arg(long, conflicts_with = "outer", help_heading = None)]
    positions: bool,
}

impl Positions {
    /// The map of the file's drawing, if it was asked for. Otherwise there is a note if the file has one.
    pub(crate) fn map(&self, input: &Input, graph: &Graph) -> Result<Option<PlaneMap>> {
        if !self.positions {
            // NetworkX gives all vertices of a Pajek file one place if they have none.
            let has_length = |&(u, v): &(usize, usize)| {
                graph.position(u).zip(graph.position(v)).is_some_and(|(u, v)| u != v)
            };
            if graph.edges().iter().any(has_length) {
                say(format_args!("note: {input}: its coordinates were not used (see --positions)"));
            }
            return Ok(None);
        }
        let name = |vertex| quoted(graph, vertex);
        let point = |vertex| {
            let lacks =
                || input.fault(format_args!("the vertex {} has no coordinates", name(vertex)));
            graph.position(vertex).ok_or_else(lacks)
        };
        let points = (0..graph.vertex_count()).map(point).collect::<Result<Vec<_>>>()?;
        let map =
            progress::during("embedding", || PlaneMap::from_positions(&points, graph.edges()));
        map.map(Some).map_err(|error| input.fault(error.naming(name)))
    }
}
