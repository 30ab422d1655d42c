//! Edge lists: tables with one edge a row.

mod columns;
mod header;
mod vertices;

use std::io::Read;

use super::{Graph, listing::Listing};
use crate::{
    Note, Options, Setting,
    error::{Error, Result, quote},
    interner::BATCH,
    number::{Numbers, is_integer, is_word},
    table::{Row, Table},
    text::Text,
};
use columns::Columns;
pub(crate) use header::named_ends;
use vertices::Vertices;

pub(super) fn read<R: Read>(text: Text<R>, options: &Options) -> Result<Graph> {
    let mut table = Table::open(text, options)?;
    let header = header::take(&mut table, options);
    let columns = columns::choose(&mut table, header.as_ref().map(|header| &header.row), options)?;
    let first_line = table.sample.front().map_or(1, |row| row.line);

    let numbers = Numbers::for_table(options, table.separator);
    let mut edges =
        Edges { columns, numbers, vertices: Vertices::default(), listing: Listing::default() };
    // Files that were joined end to end repeat their header.
    let repeated = header.as_ref().filter(|header| !header.is_guess).map(|header| &header.row);
    edges.add_all(&mut table, repeated)?;
    edges.numbers.finish()?;
    edges.vertices.check_numbering()?;
    table.notes.extend(edges.vertices.find_look_alike());

    // The whole file may belie what its first rows suggested.
    match header {
        Some(header) if header.is_guess => edges.check_header(&header.row)?,
        None if options.header.is_none() => table.notes.extend(edges.check_first_edge(first_line)?),
        _ => {}
    }
    if let Some(line) = table.doubtful_comment
        && let Some(label) = edges.vertices.names.iter().find(|label| label.starts_with(['#', '%']))
    {
        let cause =
            format!("this may be a comment or an edge, as there is a vertex {}", quote(label));
        return Err(Error::ambiguous(Setting::Comments, cause).at(line));
    }
    edges.listing.into_graph(
        edges.vertices.names.into_labels(),
        options.both_ways,
        table.into_notes(),
    )
}

struct Edges {
    columns: Columns,
    numbers: Numbers,
    vertices: Vertices,
    listing: Listing,
}

impl Edges {
    /// Adds an edge for each row but the `header`. Rows go in batches, whose look-ups overlap.
    fn add_all<R: Read>(&mut self, table: &mut Table<R>, header: Option<&Row>) -> Result<()> {
        let mut batch = vec![Row::default(); BATCH / 2];
        loop {
            let (count, more) = table.next_batch(&mut batch);
            let (rows, ends) = (&batch[..count], self.columns.ends);
            self.vertices.prefetch((0..2 * count).map(|end| rows[end / 2].get(ends[end % 2])));
            for row in rows {
                if !header.is_some_and(|header| header.iter().eq(row.iter())) {
                    self.add(row).map_err(|error| error.at(row.line))?;
                }
            }
            if !more? {
                return Ok(());
            }
        }
    }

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

    fn check_header(&self, header: &Row) -> Result<()> {
        let mut headings = self.columns.ends.iter().map(|&column| header.get(column));
        headings.find(|heading| is_word(heading) && self.vertices.names.contains(heading)).map_or(
            Ok(()),
            |heading| {
                let cause = format!(
                    "this may be a header or an edge, as there is a vertex {}",
                    quote(heading)
                );
                Err(Error::ambiguous(Setting::Header, cause).at(header.line))
            },
        )
    }

    /// Looks for signs that the first edge is a header after all: of words, or of the two counts.
    fn check_first_edge(&self, line: u64) -> Result<Option<Note>> {
        let [(0, 1), rest @ ..] = &self.listing.edges[..] else { return Ok(None) };
        let (u, v) = (self.vertices.names.name(0), self.vertices.names.name(1));
        let recurs = |vertex| rest.iter().any(|&(u, v)| u == vertex || v == vertex);
        let note = |message| Ok(Some(Note::new(Some(line), Setting::Header, message)));
        if !rest.is_empty() && is_word(u) && is_word(v) && !recurs(0) && !recurs(1) {
            return note("read as an edge, though it may be a header");
        }
        if v.parse() != Ok(rest.len()) || !self.vertices.names.iter().all(is_integer) {
            return Ok(None);
        }
        let vertex_count =
            self.vertices.names.len() - usize::from(!recurs(0)) - usize::from(!recurs(1));
        match u.parse() == Ok(vertex_count) {
            false => Ok(None),
            true if rest.len() <= vertex_count => {
                note("read as an edge, though it may count the vertices and edges")
            }
            true => Err(Error::ambiguous(
                Setting::Header,
                "this may be an edge, or count the vertices and edges",
            )
            .at(line)),
        }
    }
}

/// The weight in a cell, which NetworkX writes as `{'weight': 2.5}` or `{'weight': np.float64(2.5)}`.
fn weight_in(cell: &str) -> Option<&str> {
    let Some(attributes) = cell.strip_prefix('{') else {
        return Some(cell).filter(|cell| !cell.is_empty());
    };
    let value = attributes.split_once("'weight':")?.1.split([',', '}']).next()?.trim();
    let wrapped =
        value.strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
    Some(wrapped.unwrap_or(value))
}
