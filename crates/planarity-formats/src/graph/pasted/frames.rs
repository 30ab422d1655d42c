//! Values that are tables, such as data frames: rows, records and columns, as pandas and others lay them out.

use std::borrow::Cow;

use super::value::{Entry, Value};
use crate::{
    Format, Options,
    error::{At, Result},
    graph::{Fit, Graph, Opening, adjacency::dense, edge_list},
    labels::{Interner, overlap},
    limits,
    number::{counts_up, is_word},
    table::{Grid, Row, Table, headings::names_ends},
    text::Text,
};

/// Reads a table as a matrix if it is one, and else as a list of edges.
pub(super) fn read(grid: Grid, options: &Options) -> Result<Graph> {
    let mut options = Options { skip_lines: Some(0), header: grid.has_header, ..options.clone() };
    let is_matrix = is_matrix(&grid, &options);
    let table = Table::from_grid(Text::of(""), grid);
    if is_matrix {
        return dense::read(table, &options);
    }
    // The brackets show where each label starts and ends.
    options.format = Some(Format::EdgeList);
    edge_list::read(table, &options)
}

pub(super) fn is_matrix(grid: &Grid, options: &Options) -> bool {
    dense::fit(&Opening::of_grid(grid, options)) > Fit::No
}

pub(super) fn grid(rows: Vec<Row>, has_header: bool) -> Grid {
    Grid { rows, has_header: Some(has_header), ..Grid::default() }
}

/// A cell. One that is no vertex or number is left empty.
fn cell<'a>(value: &'a Value) -> Cow<'a, str> {
    value.label().unwrap_or_default()
}

/// The table of lists that are its rows. A map at the end of one holds the attributes of an edge.
pub(super) fn of_rows(rows: &[Value], header: Option<&[Value]>, options: &Options) -> Result<Grid> {
    let row = |row: &Value| {
        let cells = match row.list().ok_or_else(|| row.unexpected("an edge"))? {
            [u, v, .., last] if last.map().is_some() => {
                vec![u.label()?, v.label()?, weight(last, options).unwrap_or("").into()]
            }
            cells => cells.iter().map(Value::label).collect::<Result<_>>()?,
        };
        Ok(Row::of(row.line, cells))
    };
    let mut cells = rows.iter().map(row).collect::<Result<Vec<_>>>()?;
    if let Some(header) = header {
        cells.insert(0, Row::of(cells.first().map_or(1, |row| row.line), header.iter().map(cell)));
    }
    let is_heading = |first: &Row| {
        names_ends(first) && !overlap(first.iter(), cells[1..].iter().flat_map(Row::iter))
    };
    let has_header = header.is_some() || (cells.len() > 1 && is_heading(&cells[0]));
    Ok(grid(cells, has_header))
}

/// The weight among the attributes of an edge, or the value itself if it has none.
pub(super) fn weight<'a>(attributes: &'a Value, options: &Options) -> Option<&'a str> {
    let name = options.weight_name()?;
    attributes.atom().or_else(|| attributes.get(&[name])?.atom())
}

/// The fields of a record, with those that Cytoscape and graphology put one level down.
pub(super) fn fields<'a>(record: &'a Value<'a>) -> impl Iterator<Item = &'a Entry<'a>> {
    let inner = record.get(&["data", "attributes"]).and_then(Value::map);
    inner.into_iter().flatten().chain(record.map().into_iter().flatten())
}

/// The table of maps that are its rows, each perhaps with a label.
pub(super) fn of_records<'a>(
    records: impl Iterator<Item = (Option<&'a Value<'a>>, &'a Value<'a>)>,
) -> Result<Grid> {
    let (mut headings, mut rows) = (Interner::default(), vec![Row::default()]);
    let (mut given, mut made) = (0, 0);
    for (label, record) in records {
        record.map().ok_or_else(|| record.unexpected("a record"))?;
        let mut cells = Vec::new();
        let labelled = label.map(|label| Ok((Cow::from(""), label)));
        let own = fields(record).map(|(key, value)| key.label().map(|key| (key, value)));
        for field in labelled.into_iter().chain(own) {
            let (key, value) = field?;
            let column = headings.intern(&key)?;
            cells.resize(cells.len().max(column + 1), Cow::from(""));
            if cells[column].is_empty() {
                cells[column] = cell(value);
            }
            given += 1;
        }
        made += cells.len();
        limits::check_growth(made, given, "cells for so few values").at(record.line)?;
        rows.push(Row::of(record.line, cells).open_ended());
    }
    rows[0] = Row::of(rows.get(1).map_or(1, |row| row.line), headings.iter());
    Ok(grid(rows, true))
}

/// The table of a map from headings to columns, which are lists or maps of one length.
pub(super) fn of_columns(columns: &[Entry]) -> Option<Grid> {
    let cells = columns.iter().map(|(_, column)| column.values()).collect::<Option<Vec<_>>>()?;
    let length = cells.first()?.len();
    let header = Row::of(columns[0].0.line, columns.iter().map(|(heading, _)| cell(heading)));
    let row = |at: usize| Row::of(cells[0][at].line, cells.iter().map(|column| cell(column[at])));
    let rows = std::iter::once(header).chain((0..length).map(|at| row(at).open_ended()));
    cells.iter().all(|column| column.len() == length).then(|| grid(rows.collect(), true))
}

/// The table of a map of maps that all have the same keys: a data frame by rows or by columns.
pub(super) fn of_nested(outer: &[Entry]) -> Result<Option<Grid>> {
    fn keys<'a>(entries: &'a [Entry<'a>]) -> impl Iterator<Item = &'a str> + Clone {
        entries.iter().map(|(key, _)| key.atom().unwrap_or_default())
    }
    let inner = outer.first().and_then(|(_, first)| first.map()).unwrap_or_default();
    let is_alike = |entries: &[Entry]| {
        keys(entries).eq(keys(inner)) && entries.iter().all(|(_, value)| value.map().is_none())
    };
    if inner.len() < 2 || !outer.iter().all(|(_, row)| row.map().is_some_and(is_alike)) {
        return Ok(None);
    }
    let is_heading = |entries| names_ends(&Row::of(1, keys(entries)));
    let is_index = |entries| counts_up(keys(entries));
    let is_square = keys(outer).eq(keys(inner));
    let are_fields = keys(inner).all(is_word) || is_index(inner) && inner.len() < outer.len();
    if is_square || is_heading(inner) || is_index(outer) && are_fields {
        of_records(outer.iter().map(|(label, row)| (is_square.then_some(label), row))).map(Some)
    } else {
        Ok(of_columns(outer).filter(|_| is_heading(outer) || is_index(inner)))
    }
}
