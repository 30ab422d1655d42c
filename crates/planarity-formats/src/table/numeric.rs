//! What matrices and observations share: a block of numbers, with labels above it and to its left.

use super::{Row, Table};
use crate::{
    Options, Separator, Setting,
    error::{At, Result, bail, quote},
    labels::{Interner, are_distinct, is_among},
    limits,
    number::{is_measurement, is_number, is_word},
};

impl Row {
    /// The labels in these `columns`, which must be present and distinct.
    pub(crate) fn labels(&self, columns: impl Iterator<Item = usize>) -> Result<Interner> {
        let mut labels = Interner::default();
        for column in columns {
            limits::check(labels.len() + 1, limits::SERIES, "series").at(self.line)?;
            add_label(&mut labels, self.get(column)).map_err(|it| self.fault_in(column, it))?;
        }
        Ok(labels)
    }

    /// Whether the cells after the first, which may be a label, are mostly words.
    pub(crate) fn is_wordy(&self) -> bool {
        let cells = self.iter().skip(usize::from(self.len() > 1));
        let words = cells.clone().filter(|cell| is_word(cell)).count();
        let numbers = cells.filter(|cell| is_number(cell)).count();
        let is_tied = words > 0 && words == numbers && !self.iter().any(is_measurement);
        (words > numbers || is_tied) && !is_measurement(self.get(0))
    }
}

impl Table<'_> {
    /// Drops titles, so that the sample starts with the header or, failing that, the first row of numbers.
    pub(crate) fn find_numbers(&mut self, options: &Options) -> Result<()> {
        if self.sample.is_empty() {
            bail!("the file holds no table");
        }
        self.cut_appendix_in_sample();
        let width = self.usual_width();
        let is_wide = |row: &Row| row.len() + 1 >= width && row.filled() >= width.min(2);
        let is_data = |row: &Row| !row.is_wordy() && (is_wide(row) || is_number(row.get(0)));
        let Some(first) = self.sample.iter().position(is_data) else { return Ok(()) };
        let is_headless =
            self.sample.range(..first).all(|row| row.len() == 1 && row.has_width(width));
        if is_headless && self.restore_commented_header(options, Self::fits_over_numbers) {
            return Ok(());
        }
        if options.skip_lines.is_some() {
            return Ok(());
        }
        let fits =
            |row: &Row| is_wide(row) && (row.len() <= width || self.separator != Separator::Space);
        let header = self.sample.range(..first).rposition(fits);
        let Some(last) = header.filter(|_| options.header != Some(false)) else {
            self.skip_titles(0..first);
            return Ok(());
        };
        // Under the header, pandas gives the name of the index a row of its own.
        let (header, below) = (&self.sample[last], &self.sample[last + 1]);
        let is_index_name = below.len() == 1 && !header.iter().skip(1).any(|it| it == below.get(0));
        if first == last + 2 && is_index_name {
            self.skip_titles(last + 1..first);
        }
        self.choose_header(last, width);
        Ok(())
    }

    /// Makes one header of the rows of the sample up to `last`, and drops the titles above it.
    /// pandas and data vendors write headers of several rows.
    fn choose_header(&mut self, last: usize, width: usize) {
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
        let is_ticker = |row: &&Row| is_among(row.get(0), &["ticker", "symbol"]);
        let mut candidates = stack.iter().filter(|row| names_each(row, width));
        let (header, message) = match candidates.clone().find(is_ticker).or(candidates.next()) {
            Some(row) => (row.clone(), "of several header rows, this one names the columns"),
            None => (joined(&stack), "the header rows from here on were joined"),
        };
        self.note(Some(header.line), Setting::SkipLines, message);
        self.sample.push_front(header);
    }

    /// Whether a `comment` has a heading for each column, and the first row has none.
    fn fits_over_numbers(&self, comment: &Row) -> bool {
        let (first, width) = (&self.sample[0], self.usual_width());
        // Between spaces, a remark may have as many words as there are columns by chance.
        let is_spaced = self.separator == Separator::Space;
        let labels =
            usize::from(!is_spaced || first.get(0).starts_with(|c: char| c.is_ascii_digit()));
        let is_as_wide = |row: &Row| row.has_width(comment.len());
        let fits = match is_spaced {
            true => comment.len() == width && comment.line + 1 == first.line,
            false => comment.len() >= width && self.sample.iter().all(is_as_wide),
        };
        fits && comment.is_wordy() && !first.iter().skip(labels).any(is_word)
    }

    /// Whether the first row lacks the cell above the row labels, as R's `write.table` leaves it.
    pub(crate) fn lacks_corner(&self) -> bool {
        let first = &self.sample[0];
        self.sample.len() > 1 && !first.get(0).is_empty() && first.len() + 1 == self.usual_width()
    }
}

/// Adds a label, which must be present and new.
pub(crate) fn add_label(labels: &mut Interner, label: &str) -> Result<()> {
    if label.is_empty() {
        bail!("the label is missing");
    }
    if !labels.insert(label)? {
        bail!("the label {} is repeated", quote(label));
    }
    Ok(())
}

/// Whether a column and a row have the same label.
/// R turns the column names `HLA-A` and `7157` into `HLA.A` and `X7157`, but not the row names.
pub(crate) fn is_same_label(column: &str, label: &str) -> bool {
    let rewritten = || label.chars().map(|c| if c.is_alphanumeric() || c == '_' { c } else { '.' });
    let unprefixed = column.strip_prefix('X').filter(|_| !label.starts_with(char::is_alphabetic));
    column == label || unprefixed.unwrap_or(column).chars().eq(rewritten())
}

/// Whether the row gives each column after the first a name of its own.
fn names_each(row: &Row, width: usize) -> bool {
    row.len() + 1 >= width && !row.iter().skip(1).any(str::is_empty) && are_distinct(row.iter())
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
