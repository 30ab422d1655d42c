//! Delimited text, which edge lists, matrices and observations all are.
//!
//! A table holds its first rows as a sample, from which each reader tells the layout, and streams
//! the rest.

mod appendix;
mod corner;
mod geo;
mod header;
pub(crate) mod headings;
mod numeric;
mod printed;
mod row;
mod separator;

#[cfg(feature = "workbooks")]
pub(crate) mod workbook;

use std::{collections::VecDeque, io::Read};

use crate::{
    Note, Options, Separator, Setting,
    error::{Error, Result, invalid, quote},
    limits,
    number::is_formula_error,
    text::{AnyText, Text},
};
use row::SAMPLE_ROWS;

pub(crate) use corner::{Corner, Layout, not_square};

pub(crate) use numeric::{add_label, is_same_label};
pub(crate) use printed::cut_short;
pub(crate) use row::{Grid, Row};

#[cfg(not(feature = "workbooks"))]
pub(crate) mod workbook {
    use super::{AnyText, Grid, Options, Result};

    /// A workbook is refused when it is read as text.
    pub(crate) fn read(_: &mut AnyText, _: &Options) -> Result<Option<Grid>> {
        Ok(None)
    }
}

/// How much text the separator is told from: enough for a few rows of the widest matrix.
const PEEK_BYTES: usize = 4 << 20;
const SAMPLE_BYTES: usize = 16 << 20;
const LONG_ROW_BYTES: usize = 16 << 10;

pub(crate) struct Table<'a> {
    text: Box<AnyText<'a>>,
    pub(crate) separator: Separator,
    comments: Option<bool>,
    /// The rows that `next` gives first. None is empty.
    pub(crate) sample: VecDeque<Row>,
    /// The rows after the sample, if the table came as a [`Grid`].
    ready: VecDeque<Row>,
    /// Whether the sample is all that there is.
    pub(crate) is_complete: bool,
    pub(crate) is_geo: bool,
    /// Whether the rest of the text is no part of the table.
    has_ended: bool,
    /// These two are as in [`Grid`].
    pub(crate) has_header: Option<bool>,
    pub(crate) source: String,
    /// The columns that are empty throughout the sample, in rising order. They are left out of every row.
    blank_columns: Vec<usize>,
    /// The number of cells in the last row that was read, or 0.
    last_width: usize,
    /// The last comment above the first row, where NumPy puts a header.
    pub(crate) comment_above: Option<Row>,
    /// The first comments that could also be rows whose labels start with `#`.
    pub(crate) doubtful_comments: Vec<Row>,
    pub(crate) notes: Vec<Note>,
}

/// What follows the mark, if `line` is a comment.
fn comment_text(line: &str) -> Option<&str> {
    let line = line.trim_ascii_start();
    line.strip_prefix(['#', '%'])
        .or_else(|| line.strip_prefix("//"))
        .or_else(|| line.starts_with("```").then_some(""))
        .filter(|_| !is_formula_error(line))
}

/// The columns that are empty in all `rows`, in rising order.
fn blank_columns<'a>(rows: impl Iterator<Item = &'a Row> + Clone) -> Vec<usize> {
    // A title may stand in the margin, and one row alone shows a missing value rather than a blank column.
    let rows = rows.filter(|row| row.filled() > 1);
    let width = rows.clone().nth(1).and(rows.clone().map(Row::len).max());
    let mut is_blank = vec![true; width.unwrap_or(0)];
    for row in rows {
        is_blank.iter_mut().zip(row.iter()).for_each(|(blank, cell)| *blank &= cell.is_empty());
    }
    (0..is_blank.len()).filter(|&column| is_blank[column]).collect()
}

impl<'a> Table<'a> {
    pub(crate) fn open(mut text: Text<impl Read + 'a>, options: &Options) -> Result<Self> {
        if let Some(sheet) = workbook::read(&mut text, options)? {
            return Ok(Self::from_grid(text, sheet));
        }
        while text.line_number() < options.skip_lines.unwrap_or(0)
            && text.advance(limits::LINE_BYTES)?
        {}
        let is_geo = geo::skip_to_table(&mut text)?;
        if let Some(printed) = printed::read(&mut text, options)? {
            return Ok(Self::from_grid(text, printed));
        }
        let start = text.peek(PEEK_BYTES)?;
        let whole_lines =
            start.rfind('\n').filter(|_| start.len() >= PEEK_BYTES).unwrap_or(start.len());
        let declared = start.lines().next().and_then(separator::declared);
        let detect = || separator::detect(&start[..whole_lines], options.comments != Some(false));
        let separator = options.separator.or(declared).unwrap_or_else(detect);
        if declared.is_some() {
            text.advance(limits::LINE_BYTES)?;
        }
        let (comments, empty) = (options.comments, Self::from_grid(text, Grid::default()));
        let mut table = Self { separator, comments, is_geo, is_complete: false, ..empty };
        table.fill_sample(SAMPLE_ROWS)?;
        table.drop_blank_columns();
        Ok(table)
    }

    /// The table of these rows alone. The `text` that they came from is at its end.
    pub(crate) fn from_grid(text: Text<impl Read + 'a>, grid: Grid) -> Self {
        let Grid { mut rows, has_header, source, notes } = grid;
        rows.retain(|row| row.len() > 0);
        let blank_columns = blank_columns(rows.iter());
        rows.iter_mut().for_each(|row| row.drop_empty_cells(&blank_columns));
        let mut ready = VecDeque::from(rows);
        Self {
            text: Box::new(text),
            separator: Separator::Tab,
            comments: None,
            sample: ready.drain(..ready.len().min(SAMPLE_ROWS)).collect(),
            is_complete: ready.is_empty(),
            ready,
            is_geo: false,
            has_ended: false,
            has_header,
            source,
            blank_columns,
            last_width: 0,
            comment_above: None,
            doubtful_comments: Vec::new(),
            notes,
        }
    }

    /// Reads until the sample has so many `rows`, unless those are very long.
    fn fill_sample(&mut self, rows: usize) -> Result<()> {
        let (mut row, mut bytes) = (Row::default(), 0);
        while !self.is_complete && self.sample.len() < rows && bytes < SAMPLE_BYTES {
            self.is_complete = !self.read(&mut row)?;
            bytes += row.bytes();
            self.sample.extend((!self.is_complete).then(|| row.clone()));
        }
        Ok(())
    }

    fn drop_blank_columns(&mut self) {
        // A header in a comment shows that a column is only empty so far.
        let is_header = |comment: &&Row| self.sample.iter().all(|row| row.has_width(comment.len()));
        let header = self.comment_above.as_ref().filter(is_header);
        self.blank_columns = blank_columns(self.sample.iter().chain(header));
        self.sample.iter_mut().for_each(|row| row.drop_empty_cells(&self.blank_columns));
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

    fn read(&mut self, row: &mut Row) -> Result<bool> {
        while !self.has_ended && self.text.advance(limits::LINE_BYTES)? {
            if self.is_geo && geo::ends_table(self.text.line()) {
                self.has_ended = true;
                break;
            }
            if self.comments != Some(false) && comment_text(self.text.line()).is_some() {
                self.pass_comment()?;
                continue;
            }
            row.read(&mut self.text, self.separator)?;
            let mut blanks = self.blank_columns.iter().take_while(|&&column| column < row.len());
            if let Some(&column) = blanks.find(|&&column| !row.get(column).is_empty()) {
                return Err(
                    row.fault_in(column, invalid!("a value, where the first rows have none"))
                );
            }
            row.drop_empty_cells(&self.blank_columns);
            if row.len() > 0 {
                self.last_width = row.len();
                return Ok(true);
            }
        }
        Ok(self.ready.pop_front().map(|ready| *row = ready).is_some())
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
        let row = Row::parse(line, number, self.separator).unwrap_or_default();
        let width = row.len();
        if width > 1 && width == self.last_width && self.separator != Separator::Space {
            let cause = format!("{} may be a comment or a row", quote(line));
            return Err(Error::ambiguous(Setting::Comments, cause).at(number));
        }
        if width > 1 && self.doubtful_comments.len() < SAMPLE_ROWS && row.bytes() < LONG_ROW_BYTES {
            self.doubtful_comments.push(row);
        }
        Ok(())
    }

    /// The commonest number of cells in the later rows of the sample; the greatest, of several.
    pub(crate) fn usual_width(&self) -> usize {
        let widths = self.sample.iter().skip(self.sample.len().saturating_sub(1) / 2).map(Row::len);
        let count = |width| widths.clone().filter(|&other| other == width).count();
        widths.clone().max_by_key(|&width| (count(width), width)).unwrap_or(0)
    }

    /// The cells of the sample in one column.
    pub(crate) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample.iter().map(move |row| row.get(column))
    }

    /// Drops `rows` of the sample, with a note for each.
    pub(crate) fn skip_titles(&mut self, rows: std::ops::Range<usize>) {
        let note = |row: Row| Note::new(Some(row.line), Setting::SkipLines, "skipped as a title");
        self.notes.extend(self.sample.drain(rows).map(note));
    }

    pub(crate) fn note(&mut self, line: Option<u64>, setting: Setting, message: impl Into<String>) {
        self.notes.push(Note::new(line, setting, message));
    }

    pub(crate) fn into_notes(mut self) -> Vec<Note> {
        self.notes.extend(self.text.note());
        self.notes
    }
}
