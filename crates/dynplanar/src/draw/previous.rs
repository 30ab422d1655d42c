//! Reads the positions that `draw --csv` or `draw --json` wrote.

use std::path::Path;

use dynamic_planarity::formats::Graph;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::failure::{Failure, Result, say};

const EXPECTED: &str = "--from takes the output of `draw --csv` or `draw --json`";

#[derive(Deserialize)]
struct Row {
    vertex: String,
    x: f64,
    y: f64,
}

#[derive(Deserialize)]
struct Drawing {
    vertices: Vec<Row>,
}

/// The positions of a file, by label.
pub(super) struct Previous<'a> {
    path: &'a Path,
    rows: Vec<Row>,
}

impl<'a> Previous<'a> {
    pub(super) fn read(path: &'a Path) -> Result<Self> {
        let fault = |cause| Failure::new(path.display(), cause);
        let text = std::fs::read_to_string(path).map_err(|error| fault(error.to_string()))?;
        let text = text.trim_start_matches('\u{feff}');
        let rows = match text.trim_start().starts_with('{') {
            true => serde_json::from_str(text)
                .map(|drawing: Drawing| drawing.vertices)
                .map_err(|error| error.to_string()),
            false => csv_rows(text),
        };
        Ok(Self { path, rows: rows.map_err(|cause| fault(format!("{cause} ({EXPECTED})")))? })
    }

    /// The position of each of the graph's vertices that has one. Vertices that share a label take its rows in turn.
    pub(super) fn positions(&self, graph: &Graph) -> Vec<Option<(f64, f64)>> {
        let mut by_label = FxHashMap::<&str, Vec<_>>::default();
        for Row { vertex, x, y } in self.rows.iter().rev() {
            by_label.entry(vertex).or_default().push((*x, *y));
        }
        // In CSV, a label that a spreadsheet would take for a formula has an apostrophe before it.
        let position = |label| {
            [format!("{label}"), format!("'{label}")]
                .iter()
                .find_map(|text| by_label.get_mut(&**text)?.pop())
        };
        let positions: Vec<_> = graph.labels().iter().map(position).collect();
        if !positions.is_empty() && positions.iter().all(Option::is_none) {
            say(format_args!(
                "warning: {}: it has none of the graph's vertices",
                self.path.display()
            ));
        }
        positions
    }
}

/// A spreadsheet may have saved the file again, with another separator and decimal commas.
fn csv_rows(text: &str) -> std::result::Result<Vec<Row>, String> {
    let separator = text.bytes().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let mut reader = csv::ReaderBuilder::new().delimiter(separator).from_reader(text.as_bytes());
    let header = reader.headers().map_err(|error| error.to_string())?;
    let column = |name: &str| {
        let column = header.iter().position(|cell| cell.trim().eq_ignore_ascii_case(name));
        column.ok_or_else(|| format!("there is no column {name:?}"))
    };
    let (vertex, x, y) = (column("vertex")?, column("x")?, column("y")?);
    let mut rows = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| error.to_string())?;
        let number = |column: usize| {
            let number = record[column]
                .trim()
                .replace(',', ".")
                .parse()
                .ok()
                .filter(|x: &f64| x.is_finite());
            let line = record.position().map_or(0, csv::Position::line);
            number
                .ok_or_else(|| format!("line {line}: {:?} is not a finite number", &record[column]))
        };
        if record.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row { vertex: record[vertex].to_owned(), x: number(x)?, y: number(y)? });
        }
    }
    Ok(rows)
}
