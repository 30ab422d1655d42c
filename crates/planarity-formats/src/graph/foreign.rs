//! Formats that are not read, and might pass for one that is.

use super::opening::Opening;
use crate::{
    error::{Error, Result},
    number::is_number,
};

pub(super) fn refuse(opening: &Opening) -> Result<()> {
    let Some(name) = name(opening).filter(|_| opening.options.skip_lines.is_none()) else {
        return Ok(());
    };
    let cause =
        format!("this looks like {name}, which is not read; save it as GraphML or an edge list");
    Err(Error::invalid(cause))
}

fn name(opening: &Opening) -> Option<&'static str> {
    let first = opening.lines().next()?;
    let first = first[..first.floor_char_boundary(200)].to_ascii_lowercase();
    Some(match first.split_ascii_whitespace().collect::<Vec<_>>()[..] {
        [word, ..] if word.starts_with("nodedef>") => "GDF",
        ["leda.graph"] => "LEDA's format",
        ["(tlp", ..] => "Tulip's format",
        ["dl", size, ..] if size == "n" || size.starts_with("n=") => "UCINET's DL",
        ["*node", "data" | "properties"] | ["*tie", "data"] => "NetDraw's VNA",
        ["33d32945", ..] | ["section", "graph" | "comment"] => "SteinLib's STP",
        ["graph", scale, _, _] if is_number(scale) && opening.text.contains("\nnode ") => {
            "the plain output of Graphviz"
        }
        ["insert", "into", _, ..] | ["create", "table", _, ..] => "SQL",
        ["<html>" | "<table" | "<table>", ..] => "HTML",
        _ => return None,
    })
}
