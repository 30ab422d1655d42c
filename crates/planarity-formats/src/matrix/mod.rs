//! Square, symmetric matrices of similarities or distances.

mod layout;
mod likeness;
mod names;

use std::io::Read;

use crate::{
    Labels, Note, Options, Setting,
    error::{Error, Result, quote},
    limits,
    number::{Numbers, guess, is_word},
    table::{Layout, Row, Table, read_labels},
    text::Text,
};
use names::Names;

/// Passes a last digit rounded the other way at six decimals, and the noise of single precision.
const TOLERANCE: f64 = 2e-6;

/// The entries above the diagonal of a symmetric matrix, and the labels of its rows.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    labels: Labels,
    upper: Vec<f64>,
    notes: Vec<Note>,
}

impl Matrix {
    /// The number of rows, and of columns. O(1).
    pub fn size(&self) -> usize {
        self.labels.len()
    }

    /// The labels of the rows, which are numbered from 0 if the file has none. O(1).
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// The n(n − 1)/2 entries above the diagonal, in row-major order. All are finite. O(1).
    pub fn upper(&self) -> &[f64] {
        &self.upper
    }

    /// The entry in row `i` and column `j`, or `None` on the diagonal and outside the matrix. O(1).
    pub fn get(&self, i: usize, j: usize) -> Option<f64> {
        (i != j && i.max(j) < self.size())
            .then(|| self.upper[position(self.size(), i.min(j), i.max(j))])
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The labels and the entries above the diagonal, without a copy. O(1).
    pub fn into_parts(self) -> (Labels, Vec<f64>) {
        (self.labels, self.upper)
    }
}

/// Where the entry of row `i` and column `j > i` is kept.
fn position(size: usize, i: usize, j: usize) -> usize {
    i * (2 * size - i - 1) / 2 + (j - i - 1)
}

/// Reads a square, symmetric matrix, with or without labels. The diagonal is dropped.
///
/// Time is linear in the text. Memory is 8 bytes for each entry above the diagonal, and a buffer.
///
/// # Errors
///
/// If the matrix is ragged, not square, or not symmetric within [`Options::tolerance`]; if an entry off
/// the diagonal is missing or not a finite number; if labels repeat, or differ between the rows and
/// the columns; or if the input is unreadable, ambiguous or past the [`limits`].
///
/// # Examples
///
/// ```
/// use planarity_formats::{Options, read_matrix};
///
/// let file = ",a,b,c\na,1,0.5,0.2\nb,0.5,1,-0.1\nc,0.2,-0.1,1\n";
/// let matrix = read_matrix(file.as_bytes(), &Options::default())?;
/// assert_eq!(matrix.upper(), [0.5, 0.2, -0.1]);
/// assert_eq!(matrix.get(2, 0), Some(0.2));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
pub fn read_matrix(input: impl Read, options: &Options) -> Result<Matrix> {
    let tolerance = options.tolerance.unwrap_or(TOLERANCE);
    if tolerance.is_nan() || tolerance < 0.0 {
        return Err(Error::invalid("the tolerance must be 0 or more").see(Setting::Tolerance));
    }
    let mut table = Table::open(Text::new(input, options), options)?;
    table.find_numbers(options)?;
    let layout = layout::detect(&table, options);
    let likeness = likeness::detect(&table, layout);
    read_rows(table, layout, tolerance, options).map_err(|error| error.suggesting(likeness))
}

fn read_rows<R: Read>(
    mut table: Table<R>,
    layout: Layout,
    tolerance: f64,
    options: &Options,
) -> Result<Matrix> {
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
    let mut names = Names::new(header.map(|header| read_labels(&header, corner)).transpose()?);

    let numbers = Numbers::for_table(options, table.separator);
    let mut entries = Entries {
        size,
        left,
        tolerance,
        scale: 0.0,
        numbers,
        current: Vec::new(),
        upper: Vec::new(),
    };
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? {
        line = row.line;
        if count == size {
            return Err(Error::invalid(format!(
                "the matrix is not square: it has {size} columns and more rows"
            ))
            .at(line));
        }
        entries.parse(&row, count)?;
        if layout.row_labels {
            names.add_row(row.get(0)).map_err(|error| error.at(line))?;
        }
        entries.keep(&row, count).map_err(|error| error.at(line))?;
        count += 1;
    }
    if count < size {
        return Err(Error::invalid(format!(
            "the matrix is not square: it has {size} columns and {count} rows"
        ))
        .at(line));
    }
    entries.numbers.finish()?;
    Ok(Matrix { labels: names.into_labels(size), upper: entries.upper, notes: table.into_notes() })
}

struct Entries {
    size: usize,
    /// The column of the table in which the numbers start.
    left: usize,
    tolerance: f64,
    /// The largest magnitude in the first row, against which rounding is measured.
    scale: f64,
    numbers: Numbers,
    /// The whole of the row being read.
    current: Vec<f64>,
    upper: Vec<f64>,
}

impl Entries {
    fn parse(&mut self, row: &Row, index: usize) -> Result<()> {
        row.check_width(self.left + self.size)?;
        self.current.clear();
        for column in self.left..self.left + self.size {
            let cell = row.get(column);
            self.current.push(if column == self.left + index && !is_word(cell) {
                guess(cell).unwrap_or(0.0)
            } else {
                self.numbers.value(cell, row.line).map_err(|error| error.in_column(column))?
            });
        }
        Ok(())
    }

    /// Checks the current row left of the diagonal against the rows above, and keeps the rest.
    fn keep(&mut self, row: &Row, index: usize) -> Result<()> {
        if index == 0 {
            self.scale = self.current.iter().fold(0.0, |scale, value| value.abs().max(scale));
        }
        for (above, &value) in self.current[..index].iter().enumerate() {
            let mirror = self.upper[position(self.size, above, index)];
            if value != mirror
                && (value - mirror).abs()
                    > self.tolerance * self.scale.max(value.abs()).max(mirror.abs())
            {
                let (i, j, cell) = (index + 1, above + 1, quote(row.get(self.left + above)));
                let cause = format!(
                    "the matrix is not symmetric: entry ({i}, {j}) is {cell}, but ({j}, {i}) is {mirror:?}"
                );
                return Err(Error::invalid(cause).see(Setting::Tolerance));
            }
        }
        let right = &self.current[index + 1..];
        limits::reserve(&mut self.upper, right.len(), self.size * (self.size - 1) / 2)?;
        self.upper.extend_from_slice(right);
        Ok(())
    }
}
