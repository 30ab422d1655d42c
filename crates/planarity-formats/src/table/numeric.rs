//! What matrices and observations share: a block of numbers, with labels above it and to its left.

use std::{fmt, io::Read};

use super::{Row, Table};
use crate::{
    Note, Options, Separator, Setting,
    error::{Error, Result, quote},
    labels::Interner,
    limits,
    number::{is_measurement, is_number, is_word},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub(crate) header: bool,
    pub(crate) row_labels: bool,
}

/// Displays as the end of a phrase.
impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match (self.header, self.row_labels) {
            (true, true) => " with a header and row labels",
            (true, false) => " with a header",
            (false, true) => " with row labels",
            (false, false) => " without labels",
        })
    }
}

impl Row {
    /// The labels in these `columns`, which must be present and distinct.
    pub(crate) fn labels(&self, columns: impl Iterator<Item = usize>) -> Result<Interner> {
        let mut labels = Interner::default();
        for column in columns {
            limits::check(labels.len() + 1, limits::SERIES, "series")
                .map_err(|error| error.at(self.line))?;
            add_label(&mut labels, self.get(column))
                .map_err(|error| error.in_column(column).at(self.line))?;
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

impl<R: Read> Table<R> {
    /// Drops titles, so that the sample starts with the header or, failing that, the first row of numbers.
    pub(crate) fn find_numbers(&mut self, options: &Options) -> Result<()> {
        if self.sample.is_empty() {
            return Err(Error::invalid("the file holds no table"));
        }
        self.cut_appendix_in_sample();
        let width = self.usual_width();
        let is_wide = |row: &Row| row.len() + 1 >= width && row.filled() >= width.min(2);
        let is_data = |row: &Row| !row.is_wordy() && (is_wide(row) || is_number(row.get(0)));
        let Some(first) = self.sample.iter().position(is_data) else { return Ok(()) };
        let is_headless =
            self.sample.range(..first).all(|row| row.len() == 1 && row.check_width(width).is_ok());
        if is_headless && self.restore_commented_header(width, options) {
            return Ok(());
        }
        if options.skip_lines.is_none() {
            let fits = |row: &Row| {
                is_wide(row) && (row.len() <= width || self.separator != Separator::Space)
            };
            let header = self
                .sample
                .range(..first)
                .rposition(fits)
                .filter(|_| options.header != Some(false));
            let top = header.unwrap_or(first);
            // Under the header, pandas gives the name of the index a row of its own.
            if first == top + 2
                && self.sample[top + 1].len() == 1
                && !self.sample[top]
                    .iter()
                    .skip(1)
                    .any(|heading| heading == self.sample[top + 1].get(0))
            {
                self.skip_titles(top + 1..first);
            }
            match header {
                Some(last) => self.choose_header(last, width),
                None => self.skip_titles(0..top),
            }
        }
        Ok(())
    }

    /// NumPy's `savetxt` writes its header as a comment, and so do many other programs.
    fn restore_commented_header(&mut self, width: usize, options: &Options) -> bool {
        let first = &self.sample[0];
        // Between spaces, a remark may have as many words as there are columns by chance.
        let is_spaced = self.separator == Separator::Space;
        let labels =
            usize::from(!is_spaced || first.get(0).starts_with(|c: char| c.is_ascii_digit()));
        let is_bare = !first.iter().skip(labels).any(is_word);
        let fits = |row: &mut Row| match is_spaced {
            true => row.len() == width && row.line + 1 == first.line,
            false => {
                row.len() >= width
                    && self.sample.iter().all(|other| other.check_width(row.len()).is_ok())
            }
        };
        if let Some(row) = self.comment_above.take_if(|row| is_bare && row.is_wordy() && fits(row))
            && options.header != Some(false)
            && options.comments.is_none()
        {
            self.notes.push(Note::new(
                Some(row.line),
                Setting::Header,
                "the comment was taken for the header",
            ));
            self.sample.push_front(row);
            return true;
        }
        false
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
        return Err(Error::invalid("the label is missing"));
    }
    if !labels.insert(label)? {
        return Err(Error::invalid(format!("the label {} is repeated", quote(label))));
    }
    Ok(())
}

/// A data frame turns the column names `HLA-A` and `7157` into `HLA.A` and `X7157`, but not the row names.
pub(crate) fn is_rewritten_by_r(column: &str, label: &str) -> bool {
    let rewritten = || label.chars().map(|c| if c.is_alphanumeric() || c == '_' { c } else { '.' });
    let unprefixed = column.strip_prefix('X').filter(|_| !label.starts_with(char::is_alphabetic));
    unprefixed.unwrap_or(column).chars().eq(rewritten())
}
