//! Square, symmetric matrices of similarities or distances.

mod distances;
pub(crate) mod entries;

mod long;
mod square;
mod triangle;

use std::io::Read;

use crate::{
    Labels, Note, Options,
    error::Result,
    gaps::{self, Values},
    note::{Report, summary},
    rules::tolerance,
    table::Table,
    text::Text,
};
use entries::{Entries, position};

/// The entries above the diagonal of a symmetric matrix, and the labels of its rows.
///
/// Two are equal if they have the same labels, entries and notes, whatever their summaries and diagonals.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    entries: Entries,
    report: Report,
}

impl Matrix {
    pub(crate) fn new(entries: Entries, mut report: Report, options: &Options) -> Self {
        report.notes.extend(gaps::suspect_code(&entries.upper, 1, options));
        Self { entries, report }
    }

    /// The number of rows, and of columns. O(1).
    pub fn size(&self) -> usize {
        self.entries.labels.len()
    }

    /// The labels of the rows, which are numbered from 0 if the file has none. O(1).
    pub fn labels(&self) -> &Labels {
        &self.entries.labels
    }

    /// The n(n − 1)/2 entries above the diagonal, in row-major order. All are finite, or with
    /// [`Options::allow_gaps`] NaN. O(1).
    pub fn upper(&self) -> &[f64] {
        &self.entries.upper
    }

    /// The entry in row `i` and column `j`, or `None` on the diagonal and outside the matrix. O(1).
    pub fn get(&self, i: usize, j: usize) -> Option<f64> {
        (i != j && i.max(j) < self.size())
            .then(|| self.entries.upper[position(self.size(), i.min(j), i.max(j))])
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.report.notes
    }

    /// How the file was read, for people. O(1).
    pub fn summary(&self) -> &str {
        &self.report.summary
    }

    /// The labels and the entries above the diagonal, without a copy. O(1).
    pub fn into_parts(self) -> (Labels, Vec<f64>) {
        (self.entries.labels, self.entries.upper)
    }
}

/// Reads a symmetric matrix, with or without labels: a square, one triangle, or the long form with a
/// pair and its value on each row. The diagonal is dropped.
///
/// Time is linear in the text. Memory is 8 bytes for each entry above the diagonal, and a buffer;
/// twice that for a triangle, and up to nine times for the long form.
///
/// # Errors
///
/// If the matrix is ragged, not square, or not symmetric within [`Options::tolerance`]; if an entry off
/// the diagonal is missing or not a finite number; if labels repeat, or differ between the rows and
/// the columns; or if the input is unreadable, ambiguous or past the [`limits`](crate::limits).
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
    tolerance(options)?;
    let mut table = Table::open(Text::new(input, options), options)?;
    let mut values = Values::new(options, table.separator);
    let (entries, form) = if let Some(ends) = long::label_columns(&table, options) {
        long::read(&mut table, ends, &mut values, options)?
    } else if let Some(shape) = triangle::detect(&table, options) {
        let entries = triangle::read(&mut table, shape, &mut values, options)?;
        (entries, "one triangle of a matrix".to_owned())
    } else {
        square::read(&mut table, &mut values, options)?
    };
    values.finish()?;
    let summary = summary(&[&form, &table.source]);
    Ok(Matrix::new(entries, Report { summary, notes: table.into_notes() }, options))
}
