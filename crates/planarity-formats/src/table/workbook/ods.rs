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
    loop {
        match xml.next()? {
            Token::Open(tag) if tag.name() == "style" => style = tag.attribute("name")?,
            Token::Open(tag) if tag.attribute("table:display")? == "false" => {
                hidden_styles.insert(&style)?;
            }
            Token::Open(tag) if tag.name() == "table" && !tag.attribute("name")?.is_empty() => {
                let is_visible = !hidden_styles.contains(&tag.attribute("style-name")?);
                match sheets.start(&tag.attribute("name")?, is_visible) {
                    true => read_rows(xml, sheets)?,
                    false => xml.skip()?,
                }
            }
            Token::End => return Ok(()),
            _ => {}
        }
    }
}

fn read_rows<R: Read>(xml: &mut Xml<R>, sheets: &mut Sheets) -> Result<()> {
    let (depth, mut row_depth) = (xml.depth, None);
    let (mut line, mut column, mut rows) = (1_u64, 0_usize, 0);
    while xml.depth >= depth {
        match xml.next()? {
            Token::Open(tag) if tag.name() == "table-row" => {
                (rows, column) = (repeats(&tag, "number-rows-repeated")?, 0);
                row_depth = Some(xml.depth);
            }
            Token::Open(tag) if tag.name().ends_with("table-cell") && row_depth.is_some() => {
                let count = repeats(&tag, "number-columns-repeated")?;
                let unsaved = tag.attributes(["formula"])?[0].as_ref().map_or("", |_| UNSAVED);
                let text = match value(&tag)? {
                    Some(value) => xml.skip().map(|()| value)?,
                    None => shown_text(xml)?.unwrap_or(unsaved.to_owned()),
                };
                sheets.put(column, count, &text)?;
                column = column.saturating_add(count);
            }
            _ => {}
        }
        if row_depth.take_if(|&mut row_depth| xml.depth < row_depth).is_some() {
            sheets.end_row(line, rows)?;
            line = line.saturating_add(rows as u64);
        }
    }
    Ok(())
}

fn repeats(tag: &Tag, attribute: &str) -> Result<usize> {
    tag.attributes([attribute])?[0].as_deref().map_or(Ok(1), number::count)
}

/// What a cell holds, or `None` if that is the text inside it.
fn value(cell: &Tag) -> Result<Option<String>> {
    let [kind, formula, number] =
        cell.attributes(["office:value-type", "formula", "office:value"])?;
    let others = ["string", "date", "time", "boolean"].map(|kind| format!("office:{kind}-value"));
    let other =
        cell.attributes(others.each_ref().map(String::as_str))?.into_iter().flatten().next();
    Ok(match (number, other.filter(|other| !other.is_empty())) {
        (Some(number), _) => Some(number.parse::<f64>().map_err(damaged)?.to_string()),
        (_, Some(other)) => Some(other.into_owned()),
        _ if formula.is_some() || matches!(kind.as_deref(), Some("string" | "error")) => None,
        _ => Some(String::new()),
    })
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
