//! A sheet of an `.xlsx` or `.ods` workbook, as a table whose lines are its rows.

mod ods;
mod sheets;
mod xlsx;

use std::io::{self, Cursor, Read};

use super::Grid;
use crate::{
    ErrorKind, Options, Setting,
    error::{Error, Result, invalid, quote},
    limits,
    text::AnyText,
};
use sheets::{Sheet, Sheets};

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

/// The chosen sheet, if the input is a workbook.
pub(crate) fn read(text: &mut AnyText, options: &Options) -> Result<Option<Grid>> {
    let Some(bytes) = text.take_archive()? else { return Ok(None) };
    let mut archive = Archive::new(Cursor::new(&bytes)).map_err(damaged)?;
    let mut sheets = Sheets::new(options, unpacked_size(&mut archive, bytes.len())?);
    if let Ok(content) = archive.clone().by_name("content.xml") {
        ods::read(content, &mut sheets)?;
    } else if archive.index_for_name("[Content_Types].xml").is_some() {
        xlsx::read(archive, &mut sheets)?;
    } else {
        return Err(Error::new(ErrorKind::Encoding, "the file is a zip archive; unpack it first"));
    }
    let chosen = choose(&sheets.all, options)?;
    let mut sheet = sheets.all.swap_remove(chosen);
    sheet.rows.retain(|row| row.line > options.skip_lines.unwrap_or(0));
    let (source, notes) = (format!("sheet {}", quote(&sheet.name)), sheet.warnings());
    Ok(Some(Grid { rows: sheet.rows, has_header: None, source, notes }))
}

/// The sizes that an archive declares may be false, so its parts are unpacked to be measured.
fn unpacked_size(archive: &mut Archive, packed: usize) -> Result<usize> {
    let most = limits::GZIP_ALLOWANCE_BYTES + limits::GZIP_RATIO * packed as u64;
    let mut total = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        total += io::copy(&mut part.take(most + 1 - total), &mut io::sink()).map_err(damaged)?;
        limits::check(total as usize, most as usize, "bytes in a workbook once it is unpacked")?;
    }
    Ok(total as usize)
}

/// The sheet that the options name; or the only one that holds a table; or the first that is not empty.
fn choose(sheets: &[Sheet], options: &Options) -> Result<usize> {
    let choice = |sheet: &Sheet| Setting::Sheet.to(&sheet.name);
    if let Some(wanted) = &options.sheet {
        let by_name = sheets.iter().position(|it| it.name.to_lowercase() == wanted.to_lowercase());
        return by_name.or(sheets.iter().position(|sheet| sheet.is_wanted)).ok_or_else(|| {
            let error = invalid!("there is no sheet {}", quote(wanted));
            error.see(Setting::Sheet).between(sheets.iter().map(choice).collect())
        });
    }
    let is_table = |sheet: &Sheet| sheet.rows.iter().any(|row| row.filled() > 1);
    let tables: Vec<_> = sheets.iter().filter(|sheet| is_table(sheet)).map(choice).collect();
    if tables.len() > 1 {
        return Err(Error::ambiguous(Setting::Sheet, "several sheets hold a table").between(tables));
    }
    let filled = sheets.iter().position(|sheet| !sheet.rows.is_empty());
    sheets.iter().position(is_table).or(filled).ok_or_else(|| invalid!("the workbook is empty"))
}

fn damaged(error: impl ToString) -> Error {
    let fault = format!("the workbook is damaged ({})", quote(&error.to_string()));
    Error::new(ErrorKind::Encoding, fault).adding("save the sheet as CSV")
}
