//! Edge lists: tables with one edge a row.

mod columns;
mod doubts;
mod ends;
mod header;
mod headings;
mod vertices;

use std::io::Read;

use super::{
    Graph,
    listing::Listing,
    opening::{Fit, Opening},
};
use crate::{
    Options, Separator, Setting,
    error::Result,
    note::summary,
    number::{Numbers, is_ellipsis, is_word},
    table::{Row, Table, cut_short},
};
use columns::Columns;
use doubts::Found;
pub(super) use ends::has_shared_ends;
pub(crate) use headings::{named_ends, names_ends};
use vertices::Vertices;

/// Any table can be read as edges, so that is never more than likely.
pub(super) fn fit(opening: &Opening) -> Fit {
    let Some(table) = opening.table() else { return Fit::No };
    let is_sign = |cell: &str| !cell.is_empty() && cell.chars().all(|c| "-<>=:→↔".contains(c));
    let is_named = opening.is_named(&["edges", "edgelist", "el"])
        && table.sample.iter().all(|row| row.len() == table.usual_width());
    Fit::likely_if(is_named).when(!table.column(1).all(is_sign))
}

/// Takes the titles and the header out of the sample, and finds the columns.
pub(crate) fn layout<R: Read>(
    table: &mut Table<R>,
    options: &Options,
) -> Result<(Option<Row>, Columns)> {
    let header = header::take(table, options).map(|header| header.row);
    columns::choose(table, header.as_ref(), options).map(|columns| (header, columns))
}

pub(super) fn read<R: Read>(mut table: Table<R>, options: &Options) -> Result<Graph> {
    let is_gap = |row: &&Row| {
        row.iter().filter(|cell| is_ellipsis(cell) || *cell == "..").count() * 2 > row.len()
            || row.len() > 4 && row.iter().any(is_ellipsis)
    };
    if let Some(row) = table
        .sample
        .iter()
        .find(is_gap)
        .filter(|_| options.ends.is_none() && table.separator == Separator::Space)
    {
        return Err(cut_short().at(row.line));
    }
    let header = header::take(&mut table, options);
    let headings = header.as_ref().map(|header| &header.row);
    let columns = columns::choose(&mut table, headings, options)?;
    let is_explicit =
        headings.is_some_and(names_ends) || table.sample.iter().any(|row| row.starts_quoted);
    let first_line = table.sample.front().map_or(1, |row| row.line);

    let numbers = Numbers::for_table(options, table.separator);
    let mut edges =
        Edges { columns, numbers, vertices: Vertices::default(), listing: Listing::default() };
    // Files that were joined end to end repeat their header.
    let repeated = header.as_ref().filter(|header| !header.is_guess).map(|header| &header.row);
    let repeated = repeated.filter(|header| header.iter().any(is_word));
    let mut row = Row::default();
    while table.next(&mut row)? {
        if !repeated.is_some_and(|header| header.iter().eq(row.iter())) {
            edges.add(&row).map_err(|error| error.at(row.line))?;
        }
    }
    edges.numbers.finish()?;
    edges.vertices.check_numbering()?;
    table.notes.extend(edges.vertices.find_look_alike());

    // The whole file may belie what its first rows suggested.
    let found = Found { names: &edges.vertices.names, edges: &edges.listing.edges };
    match &header {
        Some(header) if header.is_guess => found.check_header(&header.row, edges.columns.ends)?,
        None if options.header.is_none() => table.notes.extend(found.check_first_edge(first_line)?),
        _ => {}
    }
    if options.format.is_none() && options.ends.is_none() {
        table.notes.extend(found.check_labels(is_explicit));
    }
    table.notes.extend(found.check_comments(&table.doubtful_comments, header.is_some())?);
    let Edges { mut columns, vertices, listing, .. } = edges;
    let source = std::mem::take(&mut table.source);
    let graph =
        listing.into_graph(vertices.names.into_labels(), options.both_ways, table.into_notes())?;
    columns.weight.take_if(|_| graph.weights().is_none());
    Ok(Graph { summary: summary(&[&source, &columns.describe(headings)]), ..graph })
}

struct Edges {
    columns: Columns,
    numbers: Numbers,
    vertices: Vertices,
    listing: Listing,
}

impl Edges {
    #[inline]
    fn add(&mut self, row: &Row) -> Result<()> {
        if row.len() > self.columns.width {
            return row
                .check_width(self.columns.width)
                .map_err(|error| error.see(Setting::Separator));
        }
        let mut vertex = |column| {
            self.vertices.find(row.get(column), row.line).map_err(|error| error.in_column(column))
        };
        let ends = (vertex(self.columns.ends[0])?, vertex(self.columns.ends[1])?);
        let weight = self.columns.weight.and_then(|column| {
            let weight = self.numbers.read(weight_in(row.get(column))?, row.line);
            Some(weight.map_err(|error| error.in_column(column)))
        });
        self.listing.push(ends, weight.transpose()?, row.line)
    }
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
