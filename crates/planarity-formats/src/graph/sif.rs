//! Cytoscape's Simple Interaction Format: a vertex, a relation, and any number of others.

use rustc_hash::FxHashSet;

use super::{Edges, Fit, Graph, Opening};
use crate::{
    Options, Separator,
    error::{At, Result, bail},
    labels::{Interner, overlap},
    number::{is_number, is_word},
    table::Table,
    text::content_lines,
};

/// The relations that Cytoscape's manual lists, and the words that people put between two ends.
const RELATIONS: [&str; 14] = [
    "pp",
    "pd",
    "pr",
    "rc",
    "cr",
    "gl",
    "pm",
    "mp",
    "interacts",
    "interacts with",
    "interacts-with",
    "interacts_with",
    "to",
    "and",
];

/// Tabs part the names if the file has any, so that a name may hold spaces.
fn rows(text: &str) -> impl Iterator<Item = (u64, Vec<&str>)> {
    let separator = if text.contains('\t') { '\t' } else { ' ' };
    content_lines(text).map(move |(number, line)| {
        (number, line.split(separator).map(str::trim).filter(|cell| !cell.is_empty()).collect())
    })
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let rows: Vec<_> =
        rows(opening.text).take(256).map(|(_, row)| row).filter(|row| row.len() > 1).collect();
    let is_spaced = |table: &Table| matches!(table.separator, Separator::Space | Separator::Tab);
    let (is_csv, is_named) = (!opening.table().is_none_or(is_spaced), opening.is_named(&["sif"]));
    let has_relation = |row: &Vec<&str>| row.len() > 2 && row[1].contains(char::is_alphanumeric);
    if rows.is_empty() || is_csv && !is_named || !rows.iter().all(has_relation) {
        return Fit::No;
    }
    let relations: FxHashSet<_> = rows.iter().map(|row| row[1]).collect();
    let (sources, targets) =
        (rows.iter().map(|row| row[0]), rows.iter().flat_map(|row| &row[2..]).copied());
    let is_apart = !overlap(relations.iter().copied(), sources.clone().chain(targets.clone()));
    let are_ends_alike = rows.iter().all(|row| is_number(row[0]) == is_number(row[2]));
    let is_known = are_ends_alike && relations.iter().all(|relation| RELATIONS.contains(relation));
    if is_named || is_known {
        return Fit::Likely.when(is_apart || is_named);
    }
    let are_few_words =
        3 * relations.len() <= rows.len() && relations.iter().all(|relation| is_word(relation));
    let are_ends = relations.len() == 1 && are_ends_alike || overlap(sources, targets);
    Fit::Possible.when(is_apart && are_few_words && are_ends)
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let (mut names, mut edges) = (Interner::default(), Edges::new(options));
    for (line, row) in rows(text) {
        if row.len() == 2 {
            bail!(line, "expected a vertex, a relation and other vertices");
        }
        let mut vertex = |name| names.intern(name).at(line);
        let source = vertex(row[0])?;
        for target in row.iter().skip(2) {
            edges.add((source, vertex(target)?), None, line)?;
        }
    }
    edges.into_graph(names.into_labels())
}
