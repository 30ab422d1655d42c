//! Headers of several rows above a block of numbers, as pandas and data vendors write them.

use super::{Row, Table};
use crate::{Separator, Setting, labels::are_distinct};

/// Whether the row gives each column after the first a name of its own.
fn names_each(row: &Row, width: usize) -> bool {
    row.len() + 1 >= width
        && row.iter().skip(1).all(|cell| !cell.is_empty())
        && are_distinct(row.iter())
}

impl Table<'_> {
    /// Makes one header of the rows of the sample up to `last`, and drops the titles above it.
    pub(super) fn choose_header(&mut self, last: usize, width: usize) {
        // Between spaces, a title has as many cells as words.
        let is_stacked = |row: &&Row| match self.separator {
            Separator::Space => row.len() == width && !are_distinct(row.iter()),
            _ => row.len() > 1 && (row.len() >= width || !names_each(&self.sample[last], width)),
        };
        let top = last - self.sample.range(..last).rev().take_while(is_stacked).count();
        self.skip_titles(0..top);
        if top == last {
            return;
        }
        let stack: Vec<_> = self.sample.drain(..=last - top).collect();
        let is_ticker = |row: &&Row| {
            ["ticker", "symbol"].iter().any(|name| row.get(0).eq_ignore_ascii_case(name))
        };
        let mut candidates = stack.iter().filter(|row| names_each(row, width));
        let (header, message) = match candidates.clone().find(is_ticker).or(candidates.next()) {
            Some(row) => (row.clone(), "of several header rows, this one names the columns"),
            None => (joined(&stack), "the header rows from here on were joined"),
        };
        self.note(Some(header.line), Setting::SkipLines, message);
        self.sample.push_front(header);
    }
}

/// The headings over each column, with spaces between. An empty one continues a merged cell.
fn joined(stack: &[Row]) -> Row {
    let mut above = vec![""; stack.len()];
    let heading = |column| {
        for (above, row) in above.iter_mut().zip(stack) {
            if column == 1 || !row.get(column).is_empty() {
                *above = row.get(column);
            }
        }
        above.join(" ")
    };
    Row::of(stack[0].line, (0..stack.iter().map(Row::len).max().unwrap_or(0)).map(heading))
}
