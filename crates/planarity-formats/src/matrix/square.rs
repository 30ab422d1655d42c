//! A matrix with all its rows and columns.

use std::{io::Read, ops::Range};

use super::{entries::Entries, names::Names};
use crate::{
    Options, Setting,
    error::{Error, Result},
    gaps::Values,
    limits,
    number::{guess, is_word},
    rules::MatrixBuilder,
    table::{Layout, Row, Table},
};

pub(super) fn read<R: Read>(
    table: &mut Table<R>,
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
    limits::check(size, limits::SERIES, "columns in a matrix").map_err(|error| error.at(line))?;
    let header = table.sample.pop_front_if(|_| layout.header);
    let mut names =
        Names::new(header.map(|header| header.labels(corner..header.len())).transpose()?);

    let (mut matrix, mut numbers) = (MatrixBuilder::growing(size, options)?, Vec::new());
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? && !(count == size && table.ends_before(&row, line)?) {
        line = row.line;
        if count == size {
            return Err(Error::invalid(format!(
                "the matrix is not square: it has {size} columns and more rows"
            ))
            .at(line));
        }
        parse(&row, left..left + size, left + count, values, &mut numbers)?;
        if layout.row_labels {
            names.add_row(row.get(0)).map_err(|error| error.at(line))?;
        }
        matrix.add(&numbers, describe).map_err(|error| error.at(line))?;
        count += 1;
    }
    if count < size {
        return Err(Error::invalid(format!(
            "the matrix is not square: it has {size} columns and {count} rows"
        ))
        .at(line));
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
