//! Collects the cells of a workbook, and bounds the memory that they take.

use crate::{Note, Options, error::Result, limits, table::Row};

/// What stands for a formula with no saved value. Every reader takes it for a missing value.
pub(super) const UNSAVED: &str = "#N/A: a formula with no saved value";
/// The memory that a row and a cell take beside their text.
const ROW_BYTES: usize = size_of::<Row>();
const CELL_BYTES: usize = 2 * size_of::<usize>();

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) name: String,
    /// Whether the options allow it to be chosen. If not, it is left empty.
    pub(super) is_wanted: bool,
    pub(super) rows: Vec<Row>,
    /// Whether it has formulas, and all have the value 0.
    pub(super) has_only_zero_formulas: Option<bool>,
}

impl Sheet {
    pub(super) fn warnings(&self) -> Vec<Note> {
        let unsaved = self.rows.iter().find(|row| row.iter().any(|cell| cell == UNSAVED));
        let fault = match (unsaved, self.has_only_zero_formulas) {
            (Some(_), _) => "a formula has no saved value, and was read as a missing one",
            // XlsxWriter, and so pandas, saves 0 in place of each value.
            (None, Some(true)) => "every formula has the value 0, so perhaps none was calculated",
            (None, _) => return Vec::new(),
        };
        let message =
            format!("{fault}; recalculate and save the workbook in a spreadsheet program");
        vec![Note::warning(unsaved.map(|row| row.line), message, Vec::new())]
    }
}

#[derive(Default)]
pub(super) struct Sheets<'a> {
    pub(super) all: Vec<Sheet>,
    wanted: Option<&'a str>,
    /// The cells so far of the row being read.
    cells: Vec<String>,
    bytes: usize,
    limit: usize,
}

impl<'a> Sheets<'a> {
    pub(super) fn new(options: &'a Options, unpacked_bytes: usize) -> Self {
        let limit = limits::CELL_ALLOWANCE_BYTES.saturating_add(unpacked_bytes.saturating_mul(2));
        Self { wanted: options.sheet.as_deref(), limit, ..Self::default() }
    }

    /// Starts a sheet, and says whether its cells are wanted.
    pub(super) fn start(&mut self, name: &str, is_visible: bool) -> bool {
        let is_wanted = self.wanted.map_or(is_visible, |wanted| {
            wanted.to_lowercase() == name.to_lowercase() || wanted.parse() == Ok(self.all.len() + 1)
        });
        self.all.push(Sheet { name: name.to_owned(), is_wanted, ..Sheet::default() });
        is_wanted
    }

    /// Puts `text` in `count` cells of the current row, from `column` on.
    pub(super) fn put(&mut self, column: usize, count: usize, text: &str) -> Result<()> {
        if !text.is_empty() {
            let end = column.saturating_add(count);
            limits::check(end, limits::CELLS, "cells in a row")?;
            self.spend(end.saturating_sub(self.cells.len()), CELL_BYTES)?;
            self.spend(count, text.len())?;
            self.cells.resize(self.cells.len().max(end), String::new());
            self.cells[column..end].fill(text.to_owned());
        }
        Ok(())
    }

    /// Ends the current row, which stands on `count` lines from `line` on.
    pub(super) fn end_row(&mut self, line: u64, count: usize) -> Result<()> {
        let row = Row::of(line, self.cells.drain(..)).open_ended();
        if row.len() > 0 {
            self.spend(count.saturating_sub(1), row.bytes() + row.len() * CELL_BYTES)?;
            self.spend(count, ROW_BYTES)?;
            let sheet = self.all.len() - 1;
            for offset in 0..count as u64 {
                let mut copy = row.clone();
                copy.line = line.saturating_add(offset);
                self.all[sheet].rows.push(copy);
            }
        }
        Ok(())
    }

    fn spend(&mut self, count: usize, bytes: usize) -> Result<()> {
        self.bytes = self.bytes.saturating_add(count.saturating_mul(bytes));
        limits::check(self.bytes, self.limit, "bytes in the cells of a workbook of this size")
    }
}
