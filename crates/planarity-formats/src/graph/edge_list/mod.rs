//! Edge lists: tables with one edge a row.

pub(crate) mod columns;
mod doubts;
mod ends;
pub(crate) mod header;
mod vertices;

use super::{Edges, Fit, Graph, Opening};
use crate::{
    Options, Separator, Setting,
    error::{Error, Result},
    note::summary,
    number::{Numbers, is_ellipsis, is_word},
    table::{Row, Table, cut_short, headings::names_ends},
};
use doubts::WholeList;

use vertices::Vertices;

/// Any table can be read as edges, so that is never more than likely.
pub(super) fn fit(opening: &Opening) -> Fit {
    let Some(table) = opening.table() else { return Fit::No };
    let is_sign = |cell: &str| !cell.is_empty() && cell.chars().all(|c| "-<>=:→↔".contains(c));
    let is_named = opening.is_named(&["edges", "edgelist", "el"])
        && table.sample.iter().all(|row| row.len() == table.usual_width());
    Fit::likely_if(is_named).when(!table.column(1).all(is_sign))
}

pub(super) fn read(mut table: Table, options: &Options) -> Result<Graph> {
    let is_gap = |row: &&Row| {
        row.iter().filter(|cell| is_ellipsis(cell) || *cell == "..").count() * 2 > row.len()
            || row.len() > 4 && row.iter().any(is_ellipsis)
    };
    let is_printed = options.ends.is_none() && table.separator == Separator::Space;
    if let Some(row) = table.sample.iter().find(is_gap).filter(|_| is_printed) {
        return Err(cut_short().at(row.line));
    }
    let header = header::take(&mut table, options);
    let headings = header.as_ref().map(|header| &header.row);
    let mut columns = columns::choose(&mut table, headings, None, options)?;
    let is_explicit =
        headings.is_some_and(names_ends) || table.sample.iter().any(|row| row.starts_quoted);
    let first_line = table.sample.front().map_or(1, |row| row.line);

    let (mut vertices, mut edges) = (Vertices::default(), Edges::new(options));
    edges.numbers = Numbers::for_table(options, table.separator);
    // Files that were joined end to end repeat their header.
    let repeated = header.as_ref().filter(|header| !header.is_guess).map(|header| &header.row);
    let repeated = repeated.filter(|header| header.iter().any(is_word));
    let mut row = Row::default();
    while table.next(&mut row)? {
        if repeated.is_some_and(|header| header.iter().eq(row.iter())) {
            continue;
        }
        if row.len() > columns.width {
            row.check_width(columns.width).map_err(|error| error.see(Setting::Separator))?;
        }
        let mut find = |column| vertices.find(row.get(column), row.line);
        let [u, v] = columns.ends.map(|at| find(at).map_err(|error| row.fault_in(at, error)));
        let weight = columns.weight.and_then(|column| weight_in(row.get(column)));
        let in_column = |error| columns.weight.into_iter().fold(error, Error::in_column);
        edges.add((u?, v?), weight, row.line).map_err(in_column)?;
    }
    vertices.check_numbering()?;
    table.notes.extend(vertices.find_look_alike());

    // The whole file may contradict what its first rows suggested.
    let whole = WholeList { names: &vertices.names, edges: edges.listed() };
    match &header {
        Some(header) if header.is_guess => whole.check_header(&header.row, columns.ends)?,
        None if options.header.is_none() => table.notes.extend(whole.check_first_edge(first_line)?),
        _ => {}
    }
    if options.format.is_none() && options.ends.is_none() {
        table.notes.extend(whole.check_labels(is_explicit));
    }
    table.notes.extend(whole.check_comments(&table.doubtful_comments, header.is_some())?);
    let mut graph = edges.into_graph(vertices.names.into_labels())?;
    columns.weight.take_if(|_| graph.weights().is_none());
    graph.details.summary = summary(&[&table.source, &columns.describe(headings)]);
    graph.details.notes.splice(0..0, table.into_notes());
    Ok(graph)
}

/// The weight in a cell, which NetworkX writes as `{'weight': 2.5}` or `{'weight': np.float64(2.5)}`.
pub(super) fn weight_in(cell: &str) -> Option<&str> {
    let Some(attributes) = cell.strip_prefix('{') else {
        return Some(cell).filter(|cell| !cell.is_empty());
    };
    let value = attributes.split_once("'weight':")?.1.split([',', '}']).next()?.trim();
    let wrapped =
        value.strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
    Some(wrapped.unwrap_or(value))
}
