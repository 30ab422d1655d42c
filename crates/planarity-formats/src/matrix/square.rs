//! A matrix with all its rows and columns.

use std::ops::Range;

use super::entries::Entries;
use crate::{
    Labels, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    gaps::Values,
    labels::Interner,
    limits,
    number::{guess, is_word},
    rules::MatrixBuilder,
    table::{Layout, Row, Table, add_label, is_rewritten_by_r, not_square},
};

pub(super) fn read(
    table: &mut Table,
    layout: Layout,
    values: &mut Values,
    options: &Options,
) -> Result<Entries> {
    let (left, mut line) = (usize::from(layout.row_labels), table.sample[0].line);
    let corner = if layout.header && table.lacks_corner() { 0 } else { left };
    let size = table.sample[0].len() - corner;
    if size == 0 {
        return Err(Error::invalid("the matrix has labels and no entries")
            .see(Setting::Separator)
            .at(line));
    }
    limits::check(size, limits::SERIES, "columns in a matrix").at(line)?;
    let header = table.sample.pop_front_if(|_| layout.header);
    let mut names =
        Names::new(header.map(|header| header.labels(corner..header.len())).transpose()?);

    let (mut matrix, mut numbers) = (MatrixBuilder::growing(size, options)?, Vec::new());
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? && !(count == size && table.ends_before(&row, line)?) {
        line = row.line;
        if count == size {
            return Err(not_square(size, "more").at(line));
        }
        parse(&row, left..left + size, left + count, values, &mut numbers)?;
        if layout.row_labels {
            names.add_row(row.get(0)).at(line)?;
        }
        matrix.add(&numbers, describe).at(line)?;
        count += 1;
    }
    if count < size {
        return Err(not_square(size, count).at(line));
    }
    let entries = matrix.into_entries(&mut table.notes);
    Ok(Entries { labels: names.into_labels(size), ..entries })
}

/// Replaces `numbers` by those of a row. Its entry on the `diagonal` may be missing, even where gaps
/// are not allowed.
fn parse(
    row: &Row,
    columns: Range<usize>,
    diagonal: usize,
    values: &mut Values,
    numbers: &mut Vec<f64>,
) -> Result<()> {
    row.check_width(columns.end)?;
    numbers.clear();
    values.extend(numbers, row, columns.start..diagonal)?;
    numbers.push(match row.get(diagonal) {
        word if is_word(word) => values.read(row, diagonal)?,
        other => guess(other).unwrap_or(f64::NAN),
    });
    values.extend(numbers, row, diagonal + 1..columns.end)
}

fn describe((row, column): (usize, usize), [above, below]: [f64; 2]) -> String {
    let (i, j) = (row + 1, column + 1);
    format!("entry ({j}, {i}) is \"{below:?}\", but ({i}, {j}) is {above:?}")
}

/// Checks the row labels against the column labels.
struct Names {
    columns: Option<Interner>,
    rows: Interner,
    /// Whether every row so far has the label of its column.
    agree: bool,
    /// Whether the rows so far are just numbered, from 0 and from 1.
    count_from: [bool; 2],
}

impl Names {
    fn new(columns: Option<Interner>) -> Self {
        Self { columns, rows: Interner::default(), agree: true, count_from: [true; 2] }
    }

    fn add_row(&mut self, label: &str) -> Result<()> {
        let index = self.rows.len();
        add_label(&mut self.rows, label)?;
        let label = self.rows.name(index);
        let Some(column) = self.columns.as_ref().map(|columns| columns.name(index)) else {
            return Ok(());
        };
        self.agree &= column == label || is_rewritten_by_r(column, label);
        for (first, counts) in self.count_from.iter_mut().enumerate() {
            *counts &= label.parse() == Ok(first + index);
        }
        if self.agree || self.count_from.contains(&true) {
            return Ok(());
        }
        let (row, label, column) = (index + 1, quote(label), quote(column));
        Err(invalid!("row {row} is labelled {label}, but that column is {column}")
            .see(Setting::Header))
    }

    fn into_labels(self, size: usize) -> Labels {
        match self.columns {
            _ if self.agree && self.rows.len() == size => self.rows.into_labels(),
            Some(columns) => columns.into_labels(),
            None => Labels::numbered(0, size),
        }
    }
}
