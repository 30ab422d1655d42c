//! Finds an *appendix*, which is what may follow a block of numbers: footnotes, or a second table.

use super::{Row, Table};
use crate::{
    Setting,
    error::Result,
    number::{is_number, is_word},
};

/// The most lines of text that are looked at, in search of a header or of the end.
const TEXT_ROWS: usize = 16;

fn has_numbers(row: &Row) -> bool {
    !row.is_wordy() && row.iter().skip(1).any(is_number)
}

/// Whether the row is prose or headings, and not the label of a row of gaps such as `2024-01-02`.
fn is_text(row: &Row) -> bool {
    if is_number(row.get(row.len() - 1)) {
        return false;
    }
    let first = row.get(0);
    let is_phrase = is_word(first) && !first.starts_with(|c: char| c.is_ascii_digit());
    (is_phrase || first.is_empty()) && row.is_wordy()
}

impl Table<'_> {
    /// Ends the table at the first appendix that the sample shows, which would skew its layout.
    pub(super) fn cut_appendix_in_sample(&mut self) {
        let Some(first) = self.sample.iter().position(has_numbers) else { return };
        let is_under_numbers =
            |&index: &usize| self.sample.range(index - 2..index).all(has_numbers);
        for index in (first + 2..self.sample.len()).filter(is_under_numbers) {
            if let Some(message) = self.appendix(index, self.sample[index - 1].line) {
                return self.cut(index, message);
            }
        }
    }

    /// Whether the table has ended before `row`, the last one given, with the row on line `above`.
    #[inline]
    pub(crate) fn ends_before(&mut self, row: &Row, above: u64) -> Result<bool> {
        if !is_text(row) {
            return Ok(false);
        }
        self.sample.push_front(row.clone());
        self.fill_sample(TEXT_ROWS)?;
        let found = self.appendix(0, above);
        match found {
            Some(message) => self.cut(0, message),
            None => drop(self.sample.pop_front()),
        }
        Ok(found.is_some())
    }

    /// What to say, if an appendix starts at this row of the sample. A damaged row is none.
    fn appendix(&self, index: usize, above: u64) -> Option<&'static str> {
        let rows = self.sample.range(index..);
        let text: Vec<_> = rows.clone().take(TEXT_ROWS).take_while(|row| is_text(row)).collect();
        let first = text.first()?;
        let has_cells = text.iter().any(|row| row.filled() > 1);
        let is_prose = first.len() == 1 && (first.get(0).contains(' ') || has_cells);
        if first.line <= above + 1 && !is_prose {
            None
        } else if self.is_complete && text.len() == rows.len() {
            Some("the text from here on was left out")
        } else {
            has_cells.then_some("a second table starts here, and was left out")
        }
    }

    fn cut(&mut self, index: usize, message: &str) {
        self.note(Some(self.sample[index].line), Setting::SkipLines, message);
        self.sample.truncate(index);
        self.ready.clear();
        (self.is_complete, self.has_ended) = (true, true);
    }
}
