//! Reads the positions that `draw --csv` or `draw --json` wrote.

use std::path::Path;

use dynamic_planarity::formats::{self, Labels, Options};
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::failure::{Failure, Result, say};

const EXPECTED: &str = "--from takes the output of `draw --csv` or `draw --json`";

#[derive(Deserialize)]
struct Drawing {
    vertices: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    vertex: String,
    x: f64,
    y: f64,
}

/// The position of each vertex that the file has.
pub(super) fn read(path: &Path, labels: &Labels) -> Result<Vec<Option<(f64, f64)>>> {
    let name = path.display();
    let fault = |cause: String| Failure::new(&name, format_args!("{cause} ({EXPECTED})"));
    let bytes = std::fs::read(path).map_err(|error| Failure::new(&name, error))?;
    let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    let points: Vec<_> = if text.trim_ascii_start().starts_with(b"{") {
        let drawing: Drawing = serde_json::from_slice(text).map_err(|it| fault(it.to_string()))?;
        let rows = drawing.vertices.into_iter().rev().map(|row| (row.vertex, (row.x, row.y)));
        let by_label: FxHashMap<_, _> = rows.collect();
        labels.iter().map(|label| by_label.get(&label.to_string()).copied()).collect()
    } else {
        let table = formats::read_coordinates(text, labels, &Options::default());
        let table = table.map_err(|error| fault(error.to_string()))?;
        table.notes.iter().for_each(|note| say(format_args!("note: {name}: {note}")));
        table.points
    };
    if !points.is_empty() && points.iter().all(Option::is_none) {
        say(format_args!("warning: {name}: it has none of the graph's vertices"));
    }
    Ok(points)
}
