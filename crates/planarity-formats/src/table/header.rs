//! The guesses at whether the first row of a table is a header.
//!
//! A header is unlike the rows below it: it has a word over numbers, nothing over the row labels, or
//! 0, 1, 2, ... over something else, as pandas heads columns that have no names.

use super::{
    Row, Table,
    headings::{common_stem, first_pair, is_index, names_row_labels},
};
use crate::{
    Options, Setting,
    labels::are_distinct,
    number::{counts_up, is_integer, is_measurement, is_missing, is_number, is_word},
};

impl Table<'_> {
    /// Whether the first row of the sample is a header over rows that start with two vertices, as in an edge list.
    pub(crate) fn has_header_over_names(&self) -> bool {
        let (Some(first), true) = (self.sample.front(), self.sample.len() > 1) else {
            return false;
        };
        let are_words = |column| self.column(column).skip(1).all(is_word);
        let heads_numbers = |column| self.heads_numbers(column);
        let is_unlike = (0..first.len().min(2)).all(heads_numbers)
            || (2..first.len()).any(heads_numbers)
            || first.iter().all(is_word)
                && are_words(2)
                && (heads_numbers(0) || is_index(first.get(0)))
            || counts_from_zero(first.iter()) && are_words(0) && are_words(1)
            || self.has_headings_of_vertices();
        let has_empty_corner = first.get(0).is_empty()
            && first.len() > 2
            && !self.column(0).skip(1).any(str::is_empty);
        has_empty_corner || self.is_over_numbering(0) || is_unlike && !self.shares_vertex(0)
    }

    /// Whether it is a header over rows of numbers, which may each have a label, or `None` if it may as well be numbers.
    pub(crate) fn has_header_over_numbers(&self) -> Option<bool> {
        let (first, mut rest) = (&self.sample[0], self.sample.iter().skip(1));
        if first.is_wordy() || self.heads_numbers(0) && !first.iter().any(is_measurement) {
            return Some(true);
        }
        // What is left is a header of distinct whole numbers.
        let cells = || first.iter().skip(usize::from(!is_number(first.get(0))));
        let is_fraction = |cell: &str| is_number(cell) && cell.contains(['.', ',']);
        let is_over_fractions =
            cells().count() > 1 && rest.len() > 1 && rest.all(|row| row.iter().any(is_fraction));
        let counts = counts_from_zero(cells());
        if !cells().all(is_integer) || !are_distinct(cells()) {
            Some(false)
        } else if names_row_labels(first.get(0)) || counts && is_over_fractions {
            Some(true)
        } else {
            (cells().count() < 3 || !counts && !is_over_fractions).then_some(false)
        }
    }

    /// Whether this column has a word over numbers. Weights may be missing, but ends may not.
    fn heads_numbers(&self, column: usize) -> bool {
        let is_gap = |cell: &&str| column > 1 && is_missing(cell) || column == 1 && cell.is_empty();
        let mut cells = self.column(column).skip(1).filter(|cell| !is_gap(cell)).peekable();
        is_word(self.sample[0].get(column)) && cells.peek().is_some() && cells.all(is_number)
    }

    /// Whether the first row has the likes of `gene1 gene2`, `u v` or `node neighbours`, and the
    /// vertices below do not.
    fn has_headings_of_vertices(&self) -> bool {
        let (first, mut rest) = (&self.sample[0], self.sample.iter().skip(1));
        let (u, v) = (first.get(0), first.get(1).to_ascii_lowercase());
        let is_apart = |stem| {
            !rest.clone().flat_map(|row| row.iter().take(2)).any(|end| end.starts_with(stem))
        };
        let is_unlike_u = |end: &str| {
            end.len() != u.len() && !end.starts_with(u.trim_end_matches(char::is_numeric))
        };
        common_stem(u, first.get(1)).is_some_and(is_apart)
            || first_pair(first).is_some() && self.column(0).skip(1).all(is_unlike_u)
            || (v.starts_with("neighbo") || v.starts_with("adjacen"))
                && (v.ends_with('s') || rest.any(|row| row.len() != 2))
    }

    /// Whether one of the first two cells of this row of the sample is among those of a different row.
    pub(crate) fn shares_vertex(&self, index: usize) -> bool {
        let row = &self.sample[index];
        let others = self.sample.iter().filter(|other| !other.iter().eq(row.iter()));
        let is_own = |end: &str| !end.is_empty() && row.iter().take(2).any(|cell| cell == end);
        others.flat_map(|other| other.iter().take(2)).any(is_own)
    }

    /// Whether the rows below this one are numbered, and one cell longer, as a data frame is printed.
    pub(crate) fn is_over_numbering(&self, index: usize) -> bool {
        let (row, below) = (&self.sample[index], self.sample.iter().skip(index + 1));
        (row.iter().all(is_word) || counts_from_zero(row.iter()))
            && below.len() > 1
            && below.clone().all(|other| other.len() == row.len() + 1)
            && counts_up(below.map(|other| other.get(0)))
    }

    /// Takes the first row out of the sample if it `is_header`, with a note if that `is_guess`.
    pub(crate) fn take_header(&mut self, is_header: bool, is_guess: bool) -> Option<Row> {
        let row = self.sample.pop_front_if(|_| is_header)?;
        if is_guess {
            self.note(Some(row.line), Setting::Header, "taken for a header");
        }
        Some(row)
    }

    /// Makes the last comment above the table its first row, if that comment `fits` as a header.
    /// NumPy's `savetxt` writes its header so, and many other programs do too.
    pub(crate) fn restore_commented_header(
        &mut self,
        options: &Options,
        fits: fn(&Self, &Row) -> bool,
    ) -> bool {
        let is_allowed = options.header != Some(false) && options.comments.is_none();
        let comment = self.comment_above.clone().filter(|row| is_allowed && fits(self, row));
        let Some(row) = comment else { return false };
        self.note(Some(row.line), Setting::Header, "the comment was taken for the header");
        self.doubtful_comments.retain(|comment| comment.line != row.line);
        self.sample.push_front(row);
        true
    }
}

fn counts_from_zero<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    cells.clone().next() == Some("0") && counts_up(cells)
}
