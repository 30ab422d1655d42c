//! Writes CSV that is safe to open in a spreadsheet, and that reads back as it was written.

use std::io::{self, Write};

use rustc_hash::FxHashSet;

use super::Losses;
use crate::Graph;

/// What a spreadsheet takes for the start of a formula. Some accept the full-width forms too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<Losses> {
    writeln!(out, "source,target{}", if graph.weights().is_some() { ",weight" } else { "" })?;
    let (mut written, mut first_guarded) = (FxHashSet::default(), None);
    let mut has_edge = vec![false; graph.vertex_count()];
    for (edge, &(u, v)) in graph.edges().iter().enumerate() {
        // Parallel edges all run one way, or they would read as one edge that is listed both ways.
        let ends = if written.contains(&[v, u]) { [v, u] } else { [u, v] };
        written.insert(ends);
        let [u, v] = ends.map(|end| {
            has_edge[end] = true;
            let (cell, is_guarded) = csv_cell(&graph.labels.at(end).to_string(), true);
            first_guarded = first_guarded.or(is_guarded.then_some(end));
            cell
        });
        let weight = graph.weight_text(edge).map(|weight| format!(",{weight}"));
        writeln!(out, "{u},{v}{}", weight.unwrap_or_default())?;
    }
    let name = |vertex| graph.labels.quoted(vertex);
    let lone = has_edge.iter().position(|&has_edge| !has_edge).map(name);
    let losses = [
        lone.map(|it| format!("an edge list has no place for vertices without edges, such as {it}")),
        first_guarded.map(name).map(|it| {
            format!("labels that a spreadsheet would run as formulas, such as {it}, have an apostrophe in front")
        }),
    ];
    Ok(losses.into_iter().flatten().collect())
}

/// A label as a cell of CSV, in linear time. With `guard`, a label that a spreadsheet would run as a formula gets an
/// apostrophe in front, and the second result says whether it did.
///
/// ```
/// assert_eq!(planarity_formats::rules::csv_cell("=a;b", true), ("\"'=a;b\"".to_owned(), true));
/// ```
pub fn csv_cell(label: &str, guard: bool) -> (String, bool) {
    let is_guarded = guard && formula(label).is_some();
    let text = if is_guarded { format!("'{label}") } else { label.to_owned() };
    // It quotes more than CSV demands: also what a reader could take for another separator or a comment.
    let is_plain = !text.contains([',', '"', '\n', '\r', ';', '\t', '|'])
        && !text.starts_with(['#', '%', '/'])
        && text == text.trim();
    (if is_plain { text } else { format!("\"{}\"", text.replace('"', "\"\"")) }, is_guarded)
}

/// The formula that a label could run as, if any. Apostrophes in front do not count, so that `=a` and `'=a`
/// both gain one and stay different.
pub(crate) fn formula(label: &str) -> Option<&str> {
    let bare = label.trim_start_matches(|c: char| c == '\'' || c.is_whitespace() || c.is_control());
    let is_number = bare.ends_with(|c: char| c.is_ascii_digit()) && bare.parse::<f64>().is_ok();
    (bare.starts_with(FORMULA_STARTS) && !is_number).then_some(bare)
}

#[cfg(test)]
mod tests {
    use super::formula;

    #[test]
    fn formulas_are_guarded_but_names_and_numbers_are_not() {
        for label in ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "'=1", "＝1", "-inf", "-A1"] {
            assert!(formula(label).is_some(), "{label}");
        }
        for label in ["HLA-A", "a=b", "'s-Hertogenbosch", "-1", "-0.5", "-1e-3", "+4420", ""] {
            assert!(formula(label).is_none(), "{label}");
        }
    }
}
