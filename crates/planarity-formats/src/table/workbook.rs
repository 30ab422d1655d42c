//! A sheet of an `.xlsx` or `.ods` workbook, as a table whose lines are its rows.

use std::io::{self, Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xlsx};

use super::{Grid, Row};
use crate::{
    ErrorKind, Options, Setting,
    error::{Error, Result, quote},
    limits,
    text::Text,
};

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// The chosen sheet, if the input is a workbook.
pub(crate) fn read<R: Read>(text: &mut Text<R>, options: &Options) -> Result<Option<Grid>> {
    let Some(archive) = text.take_archive()? else { return Ok(None) };
    let mut book = open(&archive)?;
    let (name, mut rows) = match &options.sheet {
        Some(wanted) => named_sheet(&mut book, wanted)?,
        None => only_sheet(&mut book)?,
    };
    rows.retain(|row| row.line > options.skip_lines.unwrap_or(0));
    Ok(Some(Grid { rows, has_header: None, source: Some(format!("sheet {}", quote(&name))) }))
}

fn open(archive: &[u8]) -> Result<Book<'_>> {
    let mut zip = zip::ZipArchive::new(Cursor::new(archive)).map_err(damaged)?;
    // The sizes that an archive declares may be false, so its parts are unpacked to be measured.
    let most = limits::GZIP_ALLOWANCE_BYTES + limits::GZIP_RATIO * archive.len() as u64;
    let mut total = 0;
    for index in 0..zip.len() {
        let part = zip.by_index(index).map_err(damaged)?;
        total += io::copy(&mut part.take(most + 1 - total), &mut io::sink()).map_err(damaged)?;
        if total > most {
            let cause =
                format!("the workbook unpacks to over {} times its size", limits::GZIP_RATIO);
            return Err(Error::new(ErrorKind::TooLarge, cause));
        }
    }
    if zip.index_for_name("content.xml").is_some() {
        Ods::new(Cursor::new(archive)).map(Sheets::Ods).map_err(damaged)
    } else if zip.index_for_name("[Content_Types].xml").is_some() {
        Xlsx::new(Cursor::new(archive)).map(Sheets::Xlsx).map_err(damaged)
    } else {
        Err(Error::new(ErrorKind::Encoding, "the file is a zip archive; unpack it first"))
    }
}

fn named_sheet(book: &mut Book<'_>, wanted: &str) -> Result<(String, Vec<Row>)> {
    let names = book.sheet_names();
    let by_name = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let name = by_name.or_else(by_number).ok_or_else(|| {
        let choices = names.iter().map(|name| Setting::Sheet.to(name)).collect();
        Error::invalid(format!("there is no sheet {}", quote(wanted)))
            .see(Setting::Sheet)
            .between(choices)
    })?;
    Ok((name.clone(), rows(book, name)?))
}

/// The one visible sheet that holds a table, or failing that the first with anything in it.
fn only_sheet(book: &mut Book<'_>) -> Result<(String, Vec<Row>)> {
    let (mut tables, mut chosen) = (Vec::new(), None);
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let rows = rows(book, &sheet.name)?;
            let is_table = rows.iter().any(|row| row.filled() > 1);
            tables.extend(is_table.then(|| Setting::Sheet.to(&sheet.name)));
            if is_table || (chosen.is_none() && !rows.is_empty()) {
                chosen = Some((sheet.name, rows));
            }
        }
    }
    if tables.len() > 1 {
        return Err(Error::ambiguous(Setting::Sheet, "several sheets hold a table").between(tables));
    }
    chosen.ok_or_else(|| Error::invalid("the workbook is empty"))
}

fn rows(book: &mut Book<'_>, name: &str) -> Result<Vec<Row>> {
    let mut rows = Rows::default();
    if let Sheets::Xlsx(book) = book {
        // Cell by cell, as one stray cell would make a range enormous.
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            rows.add(row.into(), column as usize, &cell.get_value().clone().into())?;
        }
    } else {
        let range = book.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            rows.add(u64::from(top) + row as u64, left as usize + column, value)?;
        }
    }
    rows.end_row();
    Ok(rows.done)
}

#[derive(Default)]
struct Rows {
    done: Vec<Row>,
    /// The row being filled, from 0, and its cells so far.
    index: u64,
    cells: Vec<String>,
    /// How many cells in all hold a value, and how many lie empty before those.
    filled: usize,
    empty: usize,
}

impl Rows {
    fn add(&mut self, row: u64, column: usize, value: &Data) -> Result<()> {
        let text = match value {
            Data::Empty => return Ok(()),
            Data::DateTime(time) => {
                let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
                let date = format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
                date.trim_end_matches(" 00:00:00").to_owned()
            }
            other => other.to_string(),
        };
        if row != self.index {
            self.end_row();
            self.index = row;
        }
        self.filled += 1;
        self.empty += column.saturating_sub(self.cells.len());
        limits::check(column + 1, limits::CELLS, "cells in a row")?;
        limits::check_growth(self.empty, self.filled, "empty cells for so few values")?;
        self.cells.resize(self.cells.len().max(column + 1), String::new());
        self.cells[column] = text;
        Ok(())
    }

    fn end_row(&mut self) {
        let row = Row::of(self.index + 1, self.cells.drain(..)).open_ended();
        self.done.extend((row.len() > 0).then_some(row));
    }
}

fn damaged(error: impl ToString) -> Error {
    Error::new(
        ErrorKind::Encoding,
        format!("the workbook is damaged ({}); save the sheet as CSV", quote(&error.to_string())),
    )
}
