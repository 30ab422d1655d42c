//! Finds a dense adjacency matrix in the first rows of a table.

use crate::{
    Options,
    labels::{is_among, overlap},
    number::{counts_up, guess, is_infinite, is_integer, is_missing, is_word},
    table::{Corner, Layout, Row, Table},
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

/// The entries that the sample shows under some layout.
pub(super) struct Block<'a> {
    pub(super) corner: Corner<'a>,
    entries: Vec<Vec<f64>>,
}

/// Each layout under which the sample is a block of entries.
pub(super) fn blocks<'a>(table: &'a Table, options: &Options) -> impl Iterator<Item = Block<'a>> {
    let layouts = Layout::allowed(options.header.or(table.has_header), options.row_labels);
    let is_title =
        |row: &&Row| row.filled() == 1 || is_word(row.get(0)) && row.len() != table.usual_width();
    let titles = table.sample.iter().take(TITLES).take_while(is_title).count();
    let corners = (0..=titles).flat_map(move |titles| {
        layouts.clone().filter_map(move |layout| Corner::new(table, titles, layout))
    });
    corners.filter_map(|corner| {
        let row = |i| (0..corner.size.min(CORNER)).map(|j| entry(corner.cell(i, j))).collect();
        let entries = (0..corner.rows.len()).map(row).collect::<Option<_>>()?;
        Some(Block { corner, entries })
    })
}

impl Block<'_> {
    /// Whether it has a pattern that a list of edges would hardly have.
    pub(super) fn is_adjacency(&self) -> bool {
        let &Corner { size, is_square, ref header, ref labels, .. } = &self.corner;
        let is_binary = self.entries.iter().flatten().all(|&entry| entry == 0.0 || entry == 1.0);
        let are_named =
            |names: &[&str]| !names.is_empty() && names.iter().all(|name| !is_integer(name));
        if !is_square {
            let has_sides =
                are_named(header) && are_named(labels) && !overlap(header.clone(), labels.clone());
            return has_sides && is_binary && size > 2;
        }
        let has_empty_diagonal = self.diagonal().all(|entry| entry == 0.0);
        let is_symmetric = self.off_diagonal().all(|(a, b)| a == b);
        let is_triangle = self.off_diagonal().all(|(a, _)| a == 0.0)
            || self.off_diagonal().all(|(_, b)| b == 0.0);
        let are_labels_alike =
            !labels.is_empty() && labels.iter().all(|label| is_among(label, header));
        let is_plain = |names: &[&str]| {
            names.iter().all(|name| !is_integer(name)) || counts_up(names.iter().copied())
        };
        match size {
            _ if are_labels_alike && (size > 3 || are_named(labels)) => true,
            0..=2 => false,
            3 => {
                (are_labels_alike || is_plain(header) && is_plain(labels))
                    && (is_binary
                        || has_empty_diagonal && (is_symmetric || is_triangle)
                        || self.is_of_similarities())
            }
            _ => is_binary || has_empty_diagonal || is_symmetric,
        }
    }

    /// Whether it relates every vertex to itself and to all others, in fractions.
    pub(super) fn is_of_similarities(&self) -> bool {
        self.corner.is_square
            && self.diagonal().all(|entry| entry != 0.0)
            && self.off_diagonal().all(|(a, b)| a != 0.0 && (a - b).abs() < 1e-3)
            && self.off_diagonal().any(|(a, _)| a.fract() != 0.0)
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
