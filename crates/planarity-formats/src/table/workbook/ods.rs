//! OpenDocument spreadsheets. `calamine` writes out all their repeated rows and cells before it
//! returns, so they are read here, where each repeat is checked against the limit first.

use std::io::Read;

use super::{
    damaged,
    sheets::{Sheets, UNSAVED},
};
use crate::{
    ErrorKind, Options,
    error::Result,
    labels::Interner,
    limits, number,
    text::{
        Text,
        xml::{Tag, Token, Xml},
    },
};

pub(super) fn read(content: impl Read, sheets: &mut Sheets) -> Result<()> {
    read_sheets(&mut Xml::new(Text::new(content, &Options::default())), sheets)
        .map_err(|error| if error.kind() == ErrorKind::TooLarge { error } else { damaged(error) })
}

fn read_sheets<R: Read>(xml: &mut Xml<R>, sheets: &mut Sheets) -> Result<()> {
    let (mut style, mut hidden_styles) = (String::new(), Interner::default());
    while let Some(tag) = xml.next_tag(0)? {
        if tag.name() == "style" {
            style = tag.attribute("name")?.into();
        } else if tag.attribute("table:display")? == "false" {
            hidden_styles.insert(&style)?;
        } else if tag.name() == "table" && !tag.attribute("name")?.is_empty() {
            let is_visible = !hidden_styles.contains(&tag.attribute("style-name")?);
            let is_wanted = sheets.start(&tag.attribute("name")?, is_visible);
            if is_wanted { read_rows(xml, sheets)? } else { xml.skip()? }
        }
    }
    Ok(())
}

fn read_rows<R: Read>(xml: &mut Xml<R>, sheets: &mut Sheets) -> Result<()> {
    let (depth, mut line) = (xml.depth, 1_u64);
    while let Some(row) = xml.next_tag(depth)? {
        if row.name() == "table-row" {
            let count = repeats(&row, "number-rows-repeated")?;
            read_cells(xml, sheets)?;
            sheets.end_row(line, count)?;
            line = line.saturating_add(count as u64);
        }
    }
    Ok(())
}

fn read_cells<R: Read>(xml: &mut Xml<R>, sheets: &mut Sheets) -> Result<()> {
    let (depth, mut column) = (xml.depth, 0_usize);
    while let Some(cell) = xml.next_tag(depth)? {
        if cell.name().ends_with("table-cell") {
            let count = repeats(&cell, "number-columns-repeated")?;
            let has_formula = cell.get("formula")?.is_some();
            let text = match value(&cell, has_formula)? {
                Some(value) => xml.skip().map(|()| value)?,
                None => shown_text(xml)?.unwrap_or(if has_formula { UNSAVED } else { "" }.into()),
            };
            sheets.put(column, count, &text)?;
            column = column.saturating_add(count);
        }
    }
    Ok(())
}

fn repeats(tag: &Tag, attribute: &str) -> Result<usize> {
    tag.get(attribute)?.as_deref().map_or(Ok(1), number::count)
}

/// What a cell holds, or `None` if that is the text inside it.
fn value(cell: &Tag, has_formula: bool) -> Result<Option<String>> {
    if let Some(number) = cell.get("office:value")? {
        return Ok(Some(number.parse::<f64>().map_err(damaged)?.to_string()));
    }
    for kind in ["string", "date", "time", "boolean"] {
        let value = cell.attribute(&format!("office:{kind}-value"))?;
        if !value.is_empty() {
            return Ok(Some(value.into()));
        }
    }
    let is_text = matches!(&*cell.attribute("office:value-type")?, "string" | "error");
    Ok((!has_formula && !is_text).then(String::new))
}

/// The paragraphs in the rest of the cell that was just opened, without its comment, if it has any.
fn shown_text<R: Read>(xml: &mut Xml<R>) -> Result<Option<String>> {
    let (depth, mut text, mut has_paragraph) = (xml.depth, String::new(), false);
    while xml.depth >= depth {
        match xml.next()? {
            Token::Text(piece) => text.push_str(&piece),
            Token::Open(tag) => match tag.name() {
                "annotation" => xml.skip()?,
                "p" if !std::mem::replace(&mut has_paragraph, true) => {}
                "p" | "line-break" => text.push('\n'),
                "tab" => text.push('\t'),
                "s" => text.push_str(&" ".repeat(repeats(&tag, "c")?.min(limits::LINE_BYTES))),
                _ => {}
            },
            _ => {}
        }
        limits::check(text.len(), limits::LINE_BYTES, "bytes in a cell")?;
    }
    Ok(Some(text).filter(|text| has_paragraph || !text.trim().is_empty()))
}
