//! The ways in which the first rows of a table may be a matrix, with or without labels.

use std::fmt;

use super::{Row, Table};
use crate::{
    error::{Error, invalid},
    labels::are_distinct,
    number::{is_measurement, is_number},
};

/// Where a block of numbers has labels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) header: bool,
    pub(crate) row_labels: bool,
}

impl Layout {
    /// The layout in words, for the end of a summary.
    pub(crate) fn describe(self) -> &'static str {
        match (self.header, self.row_labels) {
            (true, true) => "with a header and row labels",
            (true, false) => "with a header",
            (false, true) => "with row labels",
            (false, false) => "without labels",
        }
    }

    /// The layouts that agree with what is known of the two sides.
    pub(crate) fn allowed(
        top: Option<bool>,
        left: Option<bool>,
    ) -> impl Iterator<Item = Self> + Clone {
        let all = [(true, true), (false, false), (true, false), (false, true)].into_iter();
        all.filter(move |&sides| sides == (top.unwrap_or(sides.0), left.unwrap_or(sides.1)))
            .map(|(header, row_labels)| Self { header, row_labels })
    }
}

/// The top of a matrix, as the sample shows it under some layout.
pub(crate) struct Corner<'a> {
    /// How many rows stand above it and its header.
    pub(crate) titles: usize,
    pub(crate) layout: Layout,
    /// The number of columns of entries.
    pub(crate) size: usize,
    pub(crate) is_square: bool,
    pub(crate) header: Vec<&'a str>,
    pub(crate) labels: Vec<&'a str>,
    pub(crate) rows: Vec<&'a Row>,
}

impl<'a> Corner<'a> {
    /// `None` if the rows are ragged, or what would be labels cannot be.
    pub(crate) fn new(table: &'a Table, titles: usize, layout: Layout) -> Option<Self> {
        let (left, top) =
            (usize::from(layout.row_labels), table.sample.get(titles).filter(|_| layout.header));
        let rows: Vec<_> = table.sample.iter().skip(titles + usize::from(layout.header)).collect();
        let widest = rows.iter().map(|row| row.len()).max()?;
        // The cell above the row labels may be absent.
        let corner =
            top.map_or(0, |top| left * usize::from(top.len() >= widest || top.get(0).is_empty()));
        let size = top.map_or(widest - left, |top| top.len() - corner);
        let header: Vec<_> = top.iter().flat_map(|top| top.iter().skip(corner)).collect();
        let label = |row: &'a Row| row.get(0).trim_end_matches([':', ' ']);
        let labels: Vec<_> =
            rows.iter().filter(|_| layout.row_labels).map(|row| label(row)).collect();
        let are_labels = |names: &[&str]| {
            are_distinct(names.iter().copied())
                && names.iter().all(|name| !name.is_empty() && !is_measurement(name))
        };
        let fits = size > 0
            && !(corner == 1 && top.map(label).is_some_and(is_number))
            && are_labels(&header)
            && are_labels(&labels)
            && rows.iter().all(|row| row.has_width(left + size));
        let is_square = rows.len() == size || (rows.len() < size && !table.is_complete);
        fits.then_some(Self { titles, layout, size, is_square, header, labels, rows })
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].get(usize::from(self.layout.row_labels) + column)
    }
}

/// The error for a matrix of this many columns and `rows`, which is a number or a word.
pub(crate) fn not_square(columns: usize, rows: impl fmt::Display) -> Error {
    invalid!("the matrix is not square: it has {columns} columns and {rows} rows")
}
