//! The edge lists of KONECT, from Jérôme Kunegis's *Handbook of Network Analysis*: two ends, and
//! perhaps a weight and a time.

use super::{Edges, Fit, Graph, Opening};
use crate::{
    Options, Setting,
    error::{At, Error, Result, bail, quote},
    labels::Interner,
    number::{count, is_integer},
    text::{content_lines, first_words},
};

/// The words of the first line: the kind of graph, and of its weights.
fn banner(text: &str) -> Vec<&str> {
    let first = text.lines().next().and_then(|line| line.strip_prefix('%')).unwrap_or_default();
    first_words(first, 3)
}

fn cells(row: &str) -> Vec<&str> {
    row.split([' ', '\t', ',']).filter(|cell| !cell.is_empty()).collect()
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let is_numbered = |row| cells(row).iter().take(2).all(|end| is_integer(end));
    let has_banner = matches!(banner(opening.text)[..], ["sym" | "asym" | "bip", _]);
    let is_table = opening.options.ends.is_some() || opening.options.separator.is_some();
    Fit::Certain.when(has_banner && !is_table && opening.lines().take(16).all(is_numbered))
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let banner = banner(text);
    if banner.get(1) == Some(&"dynamic") {
        let cause = "the rows add and remove edges, so they are no one graph";
        return Err(Error::invalid(cause).see(Setting::Format).at(1));
    }
    // Each side of a bipartite graph is numbered from 1.
    let [left, right] = if banner.first() == Some(&"bip") { ["L", "R"] } else { ["", ""] };
    let column = options.weight.as_deref().map_or(Ok(3), count);
    let column = column.map_err(|error| error.see(Setting::Weight))?.wrapping_sub(1);
    let (mut names, mut edges) = (Interner::default(), Edges::new(options));
    for (line, row) in content_lines(text) {
        let cells = cells(row);
        let [u, v, ..] = cells[..] else {
            bail!(line, "expected two ends, found {}", quote(row));
        };
        let mut vertex = |side: &str, number| names.intern(&[side, number].concat()).at(line);
        edges.add((vertex(left, u)?, vertex(right, v)?), cells.get(column).copied(), line)?;
    }
    edges.into_graph(names.into_labels())
}
