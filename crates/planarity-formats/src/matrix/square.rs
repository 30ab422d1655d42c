//! A matrix with all its rows and columns.

use std::{cmp::Ordering, io::Read};

use super::{
    entries::{Entries, differ, pair_count, position},
    names::Names,
};
use crate::{
    Note, Setting,
    error::{Error, Result, quote},
    gaps::Values,
    limits,
    number::{guess, is_word},
    table::{Layout, Row, Table},
};

pub(super) fn read<R: Read>(
    table: &mut Table<R>,
    layout: Layout,
    values: &mut Values,
    tolerance: f64,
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

    let zeroed = zeroed_side(table, left, size).filter(|_| tolerance.is_finite());
    table.notes.extend(
        zeroed.map(|_| {
            Note::without_setting(None, "one triangle is all zeros, so the other was taken")
        }),
    );
    let mut rows =
        Rows { size, left, tolerance, scale: 0.0, zeroed, current: Vec::new(), upper: Vec::new() };
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? && !(count == size && table.ends_before(&row, line)?) {
        line = row.line;
        if count == size {
            return Err(Error::invalid(format!(
                "the matrix is not square: it has {size} columns and more rows"
            ))
            .at(line));
        }
        rows.parse(&row, count, values)?;
        if layout.row_labels {
            names.add_row(row.get(0)).map_err(|error| error.at(line))?;
        }
        rows.keep(&row, count).map_err(|error| error.at(line))?;
        count += 1;
    }
    if count < size {
        return Err(Error::invalid(format!(
            "the matrix is not square: it has {size} columns and {count} rows"
        ))
        .at(line));
    }
    Ok(Entries { labels: names.into_labels(size), upper: rows.upper })
}

/// How columns compare with rows on the side of the diagonal where the sample has only zeros, as
/// `numpy.triu` and `tril` leave it.
fn zeroed_side<R: Read>(table: &Table<R>, left: usize, size: usize) -> Option<Ordering> {
    let seen = table.sample.len().min(size);
    let is_zeroed = |side| {
        let mut places = (0..seen)
            .flat_map(|i| (0..seen).map(move |j| (i, j)))
            .filter(|(i, j)| j.cmp(i) == side);
        places.all(|(i, j)| guess(table.sample[i].get(left + j)) == Some(0.0))
    };
    [Ordering::Less, Ordering::Greater]
        .into_iter()
        .find(|&side| seen > 2 && is_zeroed(side) && !is_zeroed(side.reverse()))
}

struct Rows {
    size: usize,
    /// The column of the table in which the numbers start.
    left: usize,
    tolerance: f64,
    /// The largest magnitude in the first row, against which rounding is measured.
    scale: f64,
    zeroed: Option<Ordering>,
    /// The whole of the row being read.
    current: Vec<f64>,
    upper: Vec<f64>,
}

impl Rows {
    fn parse(&mut self, row: &Row, index: usize, values: &mut Values) -> Result<()> {
        row.check_width(self.left + self.size)?;
        self.current.clear();
        let diagonal = self.left + index;
        values.extend(&mut self.current, row, self.left..diagonal)?;
        self.current.push(match row.get(diagonal) {
            word if is_word(word) => values.read(row, diagonal)?,
            other => guess(other).unwrap_or(0.0),
        });
        values.extend(&mut self.current, row, diagonal + 1..self.left + self.size)
    }

    /// Checks the current row left of the diagonal against the rows above, and keeps the rest.
    fn keep(&mut self, row: &Row, index: usize) -> Result<()> {
        if index == 0 {
            self.scale = self.current.iter().fold(0.0, |scale, value| value.abs().max(scale));
        }
        for (above, &value) in self.current[..index].iter().enumerate() {
            let mirror = &mut self.upper[position(self.size, above, index)];
            if value == *mirror || (value == 0.0 && self.zeroed == Some(Ordering::Less)) {
                continue;
            }
            if mirror.is_nan() || (*mirror == 0.0 && self.zeroed == Some(Ordering::Greater)) {
                *mirror = value;
            } else if differ(value, *mirror, self.tolerance, self.scale) {
                let (i, j, cell) = (index + 1, above + 1, quote(row.get(self.left + above)));
                let cause = format!(
                    "the matrix is not symmetric: entry ({i}, {j}) is {cell}, but ({j}, {i}) is {mirror:?}"
                );
                return Err(Error::invalid(cause).see(Setting::Tolerance));
            }
        }
        let right = &self.current[index + 1..];
        limits::reserve(&mut self.upper, right.len(), pair_count(self.size))?;
        self.upper.extend_from_slice(right);
        Ok(())
    }
}
