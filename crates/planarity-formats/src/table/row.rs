//! Splits lines into cells.
//!
//! The `csv` crate cannot do this job: cells may be parted by runs of spaces, a quote may follow
//! padding, and a quote that is never closed must be an error rather than the rest of the file.

use std::ops::Range;

use crate::{
    Note, Separator, Setting,
    error::{At, Error, Result, invalid},
    limits,
    text::AnyText,
};

/// How many rows the layout of a table is told from.
pub(super) const SAMPLE_ROWS: usize = 64;

/// Appends the next line to a row, and says whether there was one.
type Extend<'a> = &'a mut dyn FnMut(&mut String) -> Result<bool>;

/// A table whose cells are apart already: a sheet, a printed table or a program's list.
#[derive(Debug, Default)]
pub(crate) struct Grid {
    pub(crate) rows: Vec<Row>,
    /// Whether the first row is a header, if the notation says so.
    pub(crate) has_header: Option<bool>,
    /// What to tell the user of where the table was found.
    pub(crate) source: String,
    pub(crate) notes: Vec<Note>,
}

impl Grid {
    /// A copy of enough rows to tell what the table holds.
    pub(crate) fn start(&self) -> Self {
        let rows = self.rows.iter().take(2 * SAMPLE_ROWS).cloned().collect();
        Self { rows, has_header: self.has_header, ..Self::default() }
    }
}

/// The cells of one row, unquoted and trimmed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// The line on which the row starts.
    pub(crate) line: u64,
    pub(crate) starts_quoted: bool,
    text: String,
    /// Ranges of `text`. The last is never empty.
    cells: Vec<Range<usize>>,
    /// How many empty cells follow those.
    padding: usize,
}

impl Row {
    /// A row whose cells are apart already.
    pub(crate) fn of(line: u64, cells: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut row = Self { line, ..Self::default() };
        for cell in cells {
            let start = row.text.len();
            row.text.push_str(cell.as_ref().trim());
            row.cells.push(start..row.text.len());
        }
        row.drop_padding();
        row
    }

    /// A copy, with an empty cell in front if that `is_needed`.
    pub(crate) fn shifted(&self, is_needed: bool) -> Self {
        Self::of(self.line, is_needed.then_some("").into_iter().chain(self.iter()))
    }

    /// Lets the row pass for one of any greater width, as the rows of a sheet do.
    pub(crate) fn open_ended(self) -> Self {
        Self { padding: limits::CELLS, ..self }
    }

    /// How many cells there are, up to the last that is filled.
    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.text.len()
    }

    /// The cell in `column`, which is empty past the end.
    #[inline]
    pub(crate) fn get(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &self.text[cell.clone()])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|column| self.get(column))
    }

    /// The column of the first of these `headings` that the row has, in any case.
    pub(crate) fn find(&self, headings: &[&str]) -> Option<usize> {
        headings
            .iter()
            .find_map(|name| self.iter().position(|cell| cell.eq_ignore_ascii_case(name)))
    }

    pub(crate) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// Leaves out the cells in `columns`, which rise, if they are empty.
    pub(super) fn drop_empty_cells(&mut self, columns: &[usize]) {
        if !columns.is_empty() {
            let (mut columns, mut indices) = (columns.iter().copied().peekable(), 0..);
            self.cells.retain(|cell| {
                let index = indices.next();
                columns.next_if(|&column| Some(column) == index).is_none() || !cell.is_empty()
            });
        }
    }

    /// Whether the row has no cell past `width`, and a place for each one before it.
    pub(crate) fn has_width(&self, width: usize) -> bool {
        (self.len()..=self.len() + self.padding).contains(&width)
    }

    /// Places an `error` in one of the row's cells.
    pub(crate) fn fault_in(&self, column: usize, error: Error) -> Error {
        error.in_column(column).at(self.line)
    }

    pub(crate) fn check_width(&self, width: usize) -> Result<()> {
        if self.has_width(width) {
            return Ok(());
        }
        let cells = if self.len() == 1 { "cell" } else { "cells" };
        Err(invalid!("the row has {} {cells} where {width} are expected", self.len()).at(self.line))
    }

    /// Splits the current line of `text`, and the next ones too if a quoted cell runs on into them.
    pub(super) fn read(&mut self, text: &mut AnyText, separator: Separator) -> Result<()> {
        self.line = text.line_number();
        self.text.clear();
        self.text.push_str(text.line());
        let split = self.split(separator, &mut |row| {
            let more = text.advance(limits::LINE_BYTES)?;
            row.extend(["\n", if more { text.line() } else { "" }]);
            Ok(more && row.len() <= limits::LINE_BYTES)
        });
        split.at(self.line)
    }

    /// The cells of `line` alone, if it is well formed.
    pub(super) fn parse(line: &str, number: u64, separator: Separator) -> Option<Self> {
        let mut row = Self { line: number, text: line.to_owned(), ..Self::default() };
        row.split(separator, &mut |_| Ok(false)).ok().map(|()| row)
    }

    fn split(&mut self, separator: Separator, extend: Extend) -> Result<()> {
        self.cells.clear();
        self.starts_quoted = self.text.trim_ascii_start().starts_with('"');
        let mut at = 0;
        while at <= self.text.len() {
            at = self.skip_padding(at, separator);
            let cell = match self.text.as_bytes().get(at) {
                Some(b'"') => self.quoted_cell(&mut at, separator, extend)?,
                // A comment, or the attributes that NetworkX writes, may follow the two ends of an edge.
                Some(b'#') if separator == Separator::Space && self.starts_comment(at) => break,
                Some(b'{') if separator == Separator::Space && self.cells.len() == 2 => {
                    std::mem::replace(&mut at, self.text.len())..self.text.len()
                }
                None if separator == Separator::Space => break,
                _ => {
                    let end = at + cell_length(&self.text.as_bytes()[at..], separator);
                    std::mem::replace(&mut at, end)..end
                }
            };
            self.cells.push(trim(&self.text, cell));
            limits::check(self.cells.len(), limits::CELLS, "cells in a row")?;
            at += 1;
        }
        self.drop_padding();
        Ok(())
    }

    #[inline]
    fn drop_padding(&mut self) {
        self.padding = self.cells.iter().rev().take_while(|cell| cell.start == cell.end).count();
        self.cells.truncate(self.cells.len() - self.padding);
    }

    fn starts_comment(&self, at: usize) -> bool {
        self.cells.len() >= 2
            && self.text.as_bytes().get(at + 1).is_none_or(u8::is_ascii_whitespace)
    }

    #[inline]
    fn skip_padding(&self, at: usize, separator: Separator) -> usize {
        let is_padding =
            |&&byte: &&u8| byte == b' ' || (byte == b'\t' && separator != Separator::Tab);
        at + self.text.as_bytes()[at..].iter().take_while(is_padding).count()
    }

    /// Reads the cell whose opening quote is `at`, and leaves `at` on the separator after it.
    fn quoted_cell(
        &mut self,
        at: &mut usize,
        separator: Separator,
        extend: Extend,
    ) -> Result<Range<usize>> {
        let (start, column) = (*at + 1, self.cells.len());
        let (mut end, mut doubled) = (start, false);
        loop {
            let rest = &self.text.as_bytes()[end..];
            end += memchr::memchr(b'"', rest).unwrap_or(rest.len());
            let rest = &self.text[end..];
            if rest.starts_with("\"\"") {
                (end, doubled) = (end + 2, true);
            } else if !rest.is_empty() {
                break;
            } else if !extend(&mut self.text)? {
                return Err(invalid!("a quote is never closed").in_column(column));
            }
        }
        let is_spaced = separator == Separator::Space;
        *at = if is_spaced { end + 1 } else { self.skip_padding(end + 1, separator) };
        if cell_length(&self.text.as_bytes()[*at..], separator) > 0 {
            let error = invalid!("text follows a closing quote").see(Setting::Separator);
            return Err(error.in_column(column));
        }
        if doubled {
            // Spaces, which are trimmed later, keep the rest of the row in place.
            let mut plain = self.text[start..end].replace("\"\"", "\"");
            plain.extend(std::iter::repeat_n(' ', end - start - plain.len()));
            self.text.replace_range(start..end, &plain);
        }
        Ok(start..end)
    }
}

#[inline]
fn cell_length(rest: &[u8], separator: Separator) -> usize {
    let end = match separator {
        Separator::Space => memchr::memchr2(b' ', b'\t', rest),
        _ => memchr::memchr(separator.byte(), rest),
    };
    end.unwrap_or(rest.len())
}

#[inline]
fn trim(text: &str, cell: Range<usize>) -> Range<usize> {
    if let [first, .., last] = &text.as_bytes()[cell.clone()]
        && first.is_ascii_graphic()
        && last.is_ascii_graphic()
    {
        return cell;
    }
    let rest = text[cell.clone()].trim_start();
    let start = cell.end - rest.len();
    start..start + rest.trim_end().len()
}
