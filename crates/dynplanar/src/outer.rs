//! The choice of outer face, for the commands that lay a graph in the plane.

use dynamic_planarity::drawing;
use dynamic_planarity::formats::Graph;
use rustc_hash::FxHashMap;

use crate::failure::{Failure, Result};
use crate::input::Input;

#[derive(Debug, clap::Args)]
pub(crate) struct Outer {
    /// Put these vertices on the outer face. The flag may be repeated
    #[arg(long, value_name = "A,B,C", allow_hyphen_values = true, help_heading = None)]
    outer: Vec<String>,
}

impl Outer {
    pub(crate) fn vertices(&self, input: &Input, graph: &Graph) -> Result<Vec<usize>> {
        named(&self.outer, "--outer", input, graph)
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
