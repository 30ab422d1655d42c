//! Delimited text, which edge lists, matrices and observations all are.
//!
//! A table holds its first rows as a sample, from which each reader tells the layout, and streams
//! the rest.

mod numeric;
mod row;
mod separator;

use std::{collections::VecDeque, io::Read};

use crate::{
    Note, Options, Separator, Setting,
    error::{Error, Result, quote},
    limits,
    number::is_formula_error,
    text::Text,
};
pub(crate) use numeric::{Layout, add_label, read_labels};
pub(crate) use row::Row;

/// How much text the separator is told from: enough for a few rows of the widest matrix.
const PEEK_BYTES: usize = 4 << 20;
const SAMPLE_ROWS: usize = 64;
const SAMPLE_BYTES: usize = 16 << 20;
const LONG_ROW_BYTES: usize = 16 << 10;

#[derive(Debug)]
pub(crate) struct Table<R> {
    text: Text<R>,
    pub(crate) separator: Separator,
    comments: Option<bool>,
    /// The rows that `next` gives first. None is empty.
    pub(crate) sample: VecDeque<Row>,
    /// Whether the sample is all that there is.
    pub(crate) is_complete: bool,
    /// The columns that are empty throughout the sample, in rising order. They are left out of every row.
    blank_columns: Vec<usize>,
    /// The number of cells in the last row that was read, or 0.
    last_width: usize,
    /// The last comment above the first row, where NumPy puts a header.
    comment_above: Option<Row>,
    /// The first comment that could also be a row whose label starts with `#`.
    pub(crate) doubtful_comment: Option<u64>,
    pub(crate) notes: Vec<Note>,
}

/// What follows the mark, if `line` is a comment.
fn comment_text(line: &str) -> Option<&str> {
    let line = line.trim_ascii_start();
    line.strip_prefix(['#', '%'])
        .or_else(|| line.strip_prefix("//"))
        .filter(|_| !is_formula_error(line))
}

impl<R: Read> Table<R> {
    pub(crate) fn open(mut text: Text<R>, options: &Options) -> Result<Self> {
        while text.line_number() < options.skip_lines.unwrap_or(0)
            && text.advance(limits::LINE_BYTES)?
        {}
        let start = text.peek(PEEK_BYTES)?;
        let whole_lines =
            start.rfind('\n').filter(|_| start.len() >= PEEK_BYTES).unwrap_or(start.len());
        let declared = start.lines().next().and_then(separator::declared);
        let detect = || separator::detect(&start[..whole_lines], options.comments != Some(false));
        let separator = options.separator.or(declared).unwrap_or_else(detect);
        if declared.is_some() {
            text.advance(limits::LINE_BYTES)?;
        }
        let mut table = Self {
            text,
            separator,
            comments: options.comments,
            sample: VecDeque::new(),
            is_complete: false,
            blank_columns: Vec::new(),
            last_width: 0,
            comment_above: None,
            doubtful_comment: None,
            notes: Vec::new(),
        };
        table.take_sample()?;
        Ok(table)
    }

    fn take_sample(&mut self) -> Result<()> {
        let (mut row, mut bytes) = (Row::default(), 0);
        while !self.is_complete && self.sample.len() < SAMPLE_ROWS && bytes < SAMPLE_BYTES {
            self.is_complete = !self.read(&mut row)?;
            if !self.is_complete {
                bytes += row.bytes();
                self.sample.push_back(row.clone());
            }
        }
        // A title may stand in the margin, and one row alone shows a missing value rather than a blank column.
        let rows: Vec<_> = self.sample.iter().filter(|row| row.filled() > 1).collect();
        let width = rows.iter().map(|row| row.len()).max().filter(|_| rows.len() > 1).unwrap_or(0);
        self.blank_columns = (0..width)
            .filter(|&column| rows.iter().all(|row| row.get(column).is_empty()))
            .collect();
        self.sample.iter_mut().for_each(|row| row.drop_empty_cells(&self.blank_columns));
        Ok(())
    }

    /// Puts the next row in `row`, and says whether there is one.
    #[inline]
    pub(crate) fn next(&mut self, row: &mut Row) -> Result<bool> {
        match self.sample.pop_front() {
            Some(sampled) => *row = sampled,
            None => return self.read(row),
        }
        Ok(true)
    }

    /// Fills `rows` from the front, and gives their number and whether more may follow. An error
    /// belongs after them. A long row ends the batch and is freed by the next, so little text is held.
    pub(crate) fn next_batch(&mut self, rows: &mut [Row]) -> (usize, Result<bool>) {
        let is_long = |row: &Row| row.bytes() > LONG_ROW_BYTES;
        rows.iter_mut().filter(|row| is_long(row)).for_each(|row| *row = Row::default());
        for (count, row) in rows.iter_mut().enumerate() {
            match self.next(row) {
                Ok(true) if is_long(row) => return (count + 1, Ok(true)),
                Ok(true) => {}
                end => return (count, end),
            }
        }
        (rows.len(), Ok(true))
    }

    fn read(&mut self, row: &mut Row) -> Result<bool> {
        while self.text.advance(limits::LINE_BYTES)? {
            if self.comments != Some(false) && comment_text(self.text.line()).is_some() {
                self.pass_comment()?;
                continue;
            }
            row.read(&mut self.text, self.separator)?;
            let mut blanks = self.blank_columns.iter().take_while(|&&column| column < row.len());
            if let Some(&column) = blanks.find(|&&column| !row.get(column).is_empty()) {
                return Err(Error::invalid("a value, where the first rows have none")
                    .in_column(column)
                    .at(row.line));
            }
            row.drop_empty_cells(&self.blank_columns);
            if row.len() > 0 {
                self.last_width = row.len();
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn pass_comment(&mut self) -> Result<()> {
        let (line, number) = (self.text.line(), self.text.line_number());
        let comment = comment_text(line).unwrap_or_default();
        if self.last_width == 0 {
            self.comment_above = Row::parse(comment, number, self.separator);
        }
        if self.comments.is_some() || !comment.starts_with(char::is_alphanumeric) {
            return Ok(());
        }
        let width = Row::parse(line, number, self.separator).map_or(0, |row| row.len());
        if width > 1 && width == self.last_width && self.separator != Separator::Space {
            let cause = format!("{} may be a comment or a row", quote(line));
            return Err(Error::ambiguous(Setting::Comments, cause).at(number));
        }
        if width > 1 {
            self.doubtful_comment.get_or_insert(number);
        }
        Ok(())
    }

    /// The commonest number of cells in the later rows of the sample; the greatest, of several.
    pub(crate) fn usual_width(&self) -> usize {
        let widths = || self.sample.iter().skip((self.sample.len().max(1) - 1) / 2).map(Row::len);
        widths()
            .max_by_key(|&width| (widths().filter(|&other| other == width).count(), width))
            .unwrap_or(0)
    }

    /// Drops `rows` of the sample, with a note for each.
    pub(crate) fn skip_titles(&mut self, rows: std::ops::Range<usize>) {
        let note = |row: Row| Note::new(Some(row.line), Setting::SkipLines, "skipped as a title");
        self.notes.extend(self.sample.drain(rows).map(note));
    }

    pub(crate) fn into_notes(mut self) -> Vec<Note> {
        self.notes.extend(self.text.note());
        self.notes
    }
}
