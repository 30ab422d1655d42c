//! The choice of embedding, by its outer face or by the file's own coordinates, for the commands that lay a graph in the plane.

use dynamic_planarity::drawing::{self, PlaneMap};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off::Touched;
use rustc_hash::FxHashMap;

use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::progress;
use crate::words::quoted;

#[derive(Debug, clap::Args)]
pub(crate) struct Embedding {
    /// Put these vertices on the outer face. The flag may be repeated
    #[arg(long, value_name = "A,B,C", allow_hyphen_values = true, help_heading = None)]
    outer: Vec<String>,
    /// Use the coordinates in the file, which must be a drawing with straight edges and no crossings
    #[arg(long, conflicts_with = "outer", help_heading = None)]
    positions: bool,
}

impl Embedding {
    pub(crate) fn outer_vertices(&self, input: &Input, graph: &Graph) -> Result<Vec<usize>> {
        named(&self.outer, "--outer", input, graph)
    }

    /// The map of the file's drawing, if it was asked for. Otherwise there is a note if the file has one.
    pub(crate) fn as_drawn(&self, input: &Input, graph: &Graph) -> Result<Option<PlaneMap>> {
        if !self.positions {
            // NetworkX gives all vertices of a Pajek file one place if they have none.
            let place = |&(u, v): &(usize, usize)| graph.position(u).zip(graph.position(v));
            if graph.edges().iter().filter_map(place).any(|(u, v)| u != v) {
                input.note("its coordinates were not used (see --positions)");
            }
            return Ok(None);
        }
        let name = |vertex| quoted(graph, vertex);
        let lacks = |it| input.fault(format_args!("the vertex {} has no coordinates", name(it)));
        let points =
            (0..graph.vertex_count()).map(|it| graph.position(it).ok_or_else(|| lacks(it)));
        let (points, edges) = (points.collect::<Result<Vec<_>>>()?, graph.edges());
        let map = progress::during("embedding", || PlaneMap::from_positions(&points, edges));
        map.map(Some).map_err(|error| input.fault(error.naming(name)))
    }

    pub(crate) fn map(&self, input: &Input, graph: &Graph) -> Result<PlaneMap> {
        if let Some(map) = self.as_drawn(input, graph)? {
            return Ok(map);
        }
        let touched = Touched::new(graph.vertex_count(), graph.edges());
        let outside = self.outer_vertices(input, graph)?;
        let outside: Vec<_> = outside.into_iter().filter_map(|it| touched.place(it)).collect();
        let embed = || PlaneMap::with_outside(touched.vertex_count(), touched.edges(), &outside);
        progress::during("embedding", embed).map_err(|error| unfit(input, error))
    }
}

/// The vertices that the values of a flag name. A value is split at its commas unless it is a label as it stands.
pub(crate) fn named(
    values: &[String],
    flag: &str,
    input: &Input,
    graph: &Graph,
) -> Result<Vec<usize>> {
    if values.is_empty() {
        return Ok(Vec::new());
    }
    let parts = |value| str::split(value, ',').map(str::trim);
    let names = values.iter().flat_map(|value| parts(value).chain([&**value]));
    let mut found: FxHashMap<&str, Option<usize>> = names.map(|name| (name, None)).collect();
    for (vertex, label) in graph.labels().iter().enumerate() {
        if let Some(place) = found.get_mut(&*label.to_string()) {
            *place = Some(vertex);
        }
    }
    let names = values.iter().flat_map(|value| match found[&**value] {
        Some(_) => vec![&**value],
        None => parts(value).collect(),
    });
    let absent = |name| input.fault(format_args!("there is no vertex {name:?} (see {flag})"));
    names.map(|name| found[name].ok_or_else(|| absent(name))).collect()
}

/// The library's error, with what to do about it.
pub(crate) fn unfit(input: &Input, error: drawing::Error) -> Failure {
    let advice = match error {
        drawing::Error::NotPlanar => " (for a part that is, see `dynplanar subgraph`)",
        drawing::Error::NoCommonFace => " (see --outer)",
        drawing::Error::FixedVertices => " (see --fixed)",
        _ => "",
    };
    input.fault(format_args!("{error}{advice}"))
}
