//! Adjacency lists as the rows of a table, `a b c`, as NetworkX writes them.

use rustc_hash::FxHashSet;

use super::neighbours::{List, Neighbours};
use crate::{
    Options,
    error::{Result, bail, quote},
    graph::{Fit, Graph, Opening, arrows::paths::first_sign},
    number::{is_formula_error, is_measurement, is_number},
    table::{Row, Table, headings::names_ends},
};

fn lists<'a>(rows: impl Iterator<Item = &'a Row>) -> Neighbours<'a> {
    let items = |row: &'a Row| row.iter().skip(1).filter(|cell| !cell.is_empty());
    Neighbours(rows.map(|row| List::new(row.line, row.get(0), items(row))).collect())
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let Some(table) = opening.table() else { return Fit::No };
    let has_header = opening.options.header.unwrap_or_else(|| table.has_header_over_names());
    let lists = lists(table.sample.iter().skip(usize::from(has_header)));
    let lengths: FxHashSet<_> = lists.0.iter().map(|list| list.items.len()).collect();
    let is_from_networkx =
        opening.text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT "));
    // Rows of two cells give the same graph as an edge list.
    let is_headed = table.comment_above.as_ref().is_some_and(names_ends);
    if lengths.iter().all(|&length| length == 1) || lists.heads().any(str::is_empty) || is_headed {
        return Fit::No;
    }
    if is_from_networkx || opening.is_named(&["adjlist"]) {
        return Fit::Likely;
    }
    let is_numbered = is_number(&lists.0[0].head);
    let is_alike = |cell| {
        is_number(cell) == is_numbered && !is_measurement(cell) && first_sign(cell).is_none()
    };
    let are_alike = lists.heads().chain(lists.items()).all(is_alike);
    if 2 * lists.items().count() < lists.0.len() || !lists.are_simple() || !are_alike {
        return Fit::No;
    }
    let is_cut = !table.is_complete;
    let later = lists.0.iter().flat_map(|list| list.items().skip(1));
    let is_wide = lengths.iter().any(|&length| length > 2);
    let is_closed = lists.are_closed() && (is_wide || lengths.contains(&0));
    let is_ragged = lengths.len() > 2 && (is_cut || lists.are_linked());
    if lists.are_symmetric(is_cut) || lists.0.len() > 2 && (is_ragged || is_closed) {
        return Fit::Likely;
    }
    // An edge list would take the third cells for weights.
    let ends: FxHashSet<_> =
        lists.heads().chain(lists.0.iter().flat_map(|list| list.items().take(1))).collect();
    let are_vertices =
        later.clone().next().is_some() && later.clone().all(|cell| ends.contains(cell));
    let is_uneven = lengths.len() > 1 && later.count() > 1;
    Fit::Possible.when(!has_header && (is_wide || is_uneven || !is_cut && are_vertices))
}

pub(in crate::graph) fn read(mut table: Table, options: &Options) -> Result<Graph> {
    let has_header = options.header.unwrap_or_else(|| table.has_header_over_names());
    table.take_header(has_header, options.header.is_none());
    let (mut rows, mut row) = (Vec::new(), Row::default());
    while table.next(&mut row)? {
        if let Some(cell) = row.iter().find(|cell| is_formula_error(cell)) {
            bail!(row.line, "a vertex is missing ({})", quote(cell));
        }
        if row.get(0).is_empty() {
            bail!(row.line, "the first vertex is missing");
        }
        rows.push(std::mem::take(&mut row));
    }
    let mut graph = lists(rows.iter()).into_graph(options)?;
    graph.details.notes.append(&mut table.notes);
    Ok(graph)
}
