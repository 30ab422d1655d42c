//! Finds a dense adjacency matrix in the first rows of a table, and its labels.

use std::io::Read;

use crate::{
    Options,
    labels::{are_distinct, overlap},
    number::{
        counts_up, guess, is_infinite, is_integer, is_measurement, is_missing, is_number, is_word,
    },
    table::{Row, Table},
};

/// How many rows and columns of the top left corner are looked at.
const CORNER: usize = 64;
/// The most rows that may stand above the matrix: titles, or its size.
const TITLES: usize = 3;

/// The value of an entry, which is 0 where there is no edge.
pub(super) fn entry(cell: &str) -> Option<f64> {
    match cell {
        "0" | "False" | "FALSE" | "false" | "∞" => Some(0.0),
        "1" | "True" | "TRUE" | "true" | "x" | "X" => Some(1.0),
        _ => guess(cell).or((is_missing(cell) || is_infinite(cell)).then_some(0.0)),
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub(super) titles: usize,
    pub(super) header: bool,
    pub(super) row_labels: bool,
    /// The number of columns of entries.
    pub(super) size: usize,
}

/// The entries that the sample shows under some layout.
pub(super) struct Corner<'a> {
    pub(super) layout: Layout,
    header: Vec<&'a str>,
    labels: Vec<&'a str>,
    entries: Vec<Vec<f64>>,
    is_square: bool,
}

/// Each layout under which the sample is a block of entries.
pub(super) fn corners<'a, R: Read>(
    table: &'a Table<R>,
    options: &Options,
) -> impl Iterator<Item = Corner<'a>> {
    let (header, row_labels) = (options.header.or(table.has_header), options.row_labels);
    let is_title =
        |row: &&Row| row.filled() == 1 || is_word(row.get(0)) && row.len() != table.usual_width();
    let titles = table.sample.iter().take(TITLES).take_while(is_title).count();
    let sides = [(true, true), (false, false), (true, false), (false, true)].into_iter();
    let sides = sides.filter(move |sides| {
        header.is_none_or(|is| is == sides.0) && row_labels.is_none_or(|is| is == sides.1)
    });
    (0..=titles).flat_map(move |titles| {
        sides.clone().filter_map(move |sides| Corner::new(table, titles, sides))
    })
}

impl<'a> Corner<'a> {
    fn new<R: Read>(
        table: &'a Table<R>,
        titles: usize,
        (header, row_labels): (bool, bool),
    ) -> Option<Self> {
        let (left, top) = (usize::from(row_labels), table.sample.get(titles).filter(|_| header));
        let rows: Vec<_> = table.sample.iter().skip(titles + usize::from(header)).collect();
        let widest = rows.iter().map(|row| row.len()).max()?;
        // The cell above the row labels may be absent.
        let corner =
            top.map_or(0, |top| left * usize::from(top.len() >= widest || top.get(0).is_empty()));
        let size = top.map_or(widest - left, |top| top.len() - corner);
        let header: Vec<_> = top.iter().flat_map(|top| top.iter().skip(corner)).collect();
        let labels: Vec<_> = rows
            .iter()
            .filter(|_| row_labels)
            .map(|row| row.get(0).trim_end_matches([':', ' ']))
            .collect();
        let are_labels = |names: &[&str]| {
            are_distinct(names.iter().copied())
                && names.iter().all(|name| !name.is_empty() && !is_measurement(name))
        };
        let has_numeric_corner = corner == 1
            && top.is_some_and(|top| is_number(top.get(0).trim_end_matches([':', ' '])));
        if size == 0
            || has_numeric_corner
            || !are_labels(&header)
            || !are_labels(&labels)
            || rows.iter().any(|row| row.check_width(left + size).is_err())
        {
            return None;
        }
        let entries = |row: &&Row| {
            (left..left + size.min(CORNER)).map(|column| entry(row.get(column))).collect()
        };
        let is_square = rows.len() == size || (rows.len() < size && !table.is_complete);
        let layout = Layout { titles, header: top.is_some(), row_labels, size };
        Some(Self {
            layout,
            header,
            labels,
            entries: rows.iter().map(entries).collect::<Option<_>>()?,
            is_square,
        })
    }

    /// Whether it has a pattern that a list of edges would hardly have.
    pub(super) fn is_adjacency(&self) -> bool {
        let size = self.layout.size;
        let is_binary = self.entries.iter().flatten().all(|&entry| entry == 0.0 || entry == 1.0);
        let are_named =
            |names: &[&str]| !names.is_empty() && names.iter().all(|name| !is_integer(name));
        if !self.is_square {
            let has_sides = are_named(&self.header)
                && are_named(&self.labels)
                && !overlap(self.header.clone(), self.labels.clone());
            return has_sides && is_binary && size > 2;
        }
        let has_empty_diagonal = self.diagonal().all(|entry| entry == 0.0);
        let is_symmetric = self.off_diagonal().all(|(a, b)| a == b);
        let is_triangle = self.off_diagonal().all(|(a, _)| a == 0.0)
            || self.off_diagonal().all(|(_, b)| b == 0.0);
        let are_labels_alike = !self.labels.is_empty()
            && self
                .labels
                .iter()
                .all(|label| self.header.iter().any(|heading| heading.eq_ignore_ascii_case(label)));
        let is_plain = |names: &[&str]| {
            names.iter().all(|name| !is_integer(name)) || counts_up(names.iter().copied())
        };
        match size {
            _ if are_labels_alike && (size > 3 || are_named(&self.labels)) => true,
            0..=2 => false,
            3 => {
                (are_labels_alike || is_plain(&self.header) && is_plain(&self.labels))
                    && (is_binary
                        || has_empty_diagonal && (is_symmetric || is_triangle)
                        || self.is_of_similarities())
            }
            _ => is_binary || has_empty_diagonal || is_symmetric,
        }
    }

    /// Whether it relates every vertex to itself and to all others, in fractions.
    pub(super) fn is_of_similarities(&self) -> bool {
        self.is_square
            && self.diagonal().all(|entry| entry != 0.0)
            && self.off_diagonal().all(|(a, b)| a != 0.0 && (a - b).abs() < 1e-3)
            && self.off_diagonal().any(|(a, _)| a.fract() != 0.0)
    }

    pub(super) fn is_square(&self) -> bool {
        self.is_square
    }

    fn diagonal(&self) -> impl Iterator<Item = f64> {
        self.entries.iter().enumerate().filter_map(|(i, row)| row.get(i).copied())
    }

    /// Each entry below the diagonal, with its mirror image.
    fn off_diagonal(&self) -> impl Iterator<Item = (f64, f64)> {
        let size = self.entries.len().min(self.entries[0].len());
        (0..size).flat_map(move |i| (0..i).map(move |j| (self.entries[i][j], self.entries[j][i])))
    }
}
