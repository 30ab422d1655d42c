//! Excel's workbooks, through `calamine`.

use std::io::read_to_string;

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx};

use super::{
    Archive, damaged,
    sheets::{Sheets, UNSAVED},
};
use crate::{error::Result, limits};

pub(super) fn read(mut archive: Archive, sheets: &mut Sheets) -> Result<()> {
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.name_raw().to_ascii_lowercase().ends_with(b"styles.xml") {
            check_styles(&read_to_string(part).unwrap_or_default())?;
        }
    }
    let mut book = Xlsx::new(archive.into_inner()).map_err(damaged)?;
    for (index, sheet) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        let is_shown = sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible;
        if !sheets.start(&sheet.name, is_shown) {
            continue;
        }
        // Cell by cell, as one stray cell would make a range enormous.
        let (mut cells, mut line) = (book.worksheet_cells_reader(&sheet.name).map_err(damaged)?, 1);
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let (value, (row, column)) = (Data::from(cell.value), cell.pos);
            if u64::from(row) + 1 != line {
                sheets.end_row(std::mem::replace(&mut line, u64::from(row) + 1), 1)?;
            }
            if cell.formula.is_some() {
                *sheets.all[index].has_only_zero_formulas.get_or_insert(true) &= value == 0.0;
            }
            let text = match value {
                Data::Empty if cell.formula.is_some() => UNSAVED.to_owned(),
                Data::DateTime(time) => {
                    let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
                    let date =
                        format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
                    date.trim_end_matches(" 00:00:00").to_owned()
                }
                other => other.to_string(),
            };
            sheets.put(column as usize, 1, &text)?;
        }
        sheets.end_row(line, 1)?;
    }
    Ok(())
}

/// `calamine` makes a record of each element, and copies a font and a number format into each `xf`.
fn check_styles(styles: &str) -> Result<()> {
    // The first three pieces end with the root, whose namespaces are long and are not kept.
    let elements = styles.split('<').skip(3);
    let longest = elements.clone().map(str::len).max().unwrap_or(0);
    let bytes = |element: &str| if element.contains("xf") { 1024 + 2 * longest } else { 256 };
    let total = elements.map(bytes).fold(0, usize::saturating_add);
    limits::check(total, 3 * limits::CELL_ALLOWANCE_BYTES, "bytes in the styles of a workbook")
}
