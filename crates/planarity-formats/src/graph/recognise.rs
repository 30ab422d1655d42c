//! Chooses the format that the opening of a file fits best.

use std::io::Empty;

use super::{
    Fit, Opening, diagrams,
    format::{Format, formats},
};
use crate::{
    ErrorKind, Note, Options, Setting,
    error::{Choice, Error, Result, bail},
    number::is_number,
    table::Grid,
    text::AnyText,
};

const OPENING_BYTES: usize = 256 << 10;
/// Enough for a few rows of the widest matrix.
const WIDE_OPENING_BYTES: usize = 4 << 20;

#[derive(Debug)]
pub(super) struct Verdict {
    pub(super) format: Format,
    /// Another format that fits as well.
    rival: Option<Format>,
}

pub(super) fn verdict(
    text: &mut AnyText,
    sheet: Option<&Grid>,
    options: &Options,
) -> Result<Verdict> {
    if let Some(format) = options.format {
        return Ok(Verdict { format, rival: None });
    }
    if let Some(sheet) = sheet {
        return choose(&Opening::of_grid(sheet, options));
    }
    let start = text.peek(OPENING_BYTES)?;
    let start = &start[..start.floor_char_boundary(OPENING_BYTES)];
    let is_wide = start.lines().nth(8).is_none() && start.contains([' ', '\t', ',', ';']);
    let bytes = if is_wide { WIDE_OPENING_BYTES } else { OPENING_BYTES };
    let start = text.peek(bytes)?;
    let is_cut = start.len() >= bytes;
    let start = &start[..start.floor_char_boundary(bytes)];
    let whole_lines = start.rfind('\n').filter(|_| is_cut).map_or(start, |end| &start[..=end]);
    choose(&Opening::new(whole_lines, is_cut, options))
}

/// The best fit wins. An edge list wins a tie, under a warning, as scripts rely on that reading.
fn choose(opening: &Opening) -> Result<Verdict> {
    if let Some(name) = foreign_format(opening).filter(|_| opening.options.skip_lines.is_none()) {
        bail!("this looks like {name}, which is not read; save it as GraphML or an edge list");
    }
    let has_columns = opening.options.has_columns();
    if diagrams::is_declared(opening)? && !has_columns {
        return Ok(Verdict { format: Format::Arrows, rival: None });
    }
    let mut fits = Vec::new();
    let formats = formats::<Empty>().into_iter();
    for (_, format, fit, _) in formats.filter(|entry| !has_columns || !entry.1.is_pattern()) {
        match fit(opening) {
            Fit::Certain => return Ok(Verdict { format, rival: None }),
            fit => fits.push((fit, format)),
        }
    }
    let best = fits.iter().map(|(fit, _)| *fit).max().filter(|&best| best > Fit::No);
    let winners: Vec<_> =
        fits.iter().filter(|(fit, _)| Some(*fit) == best).map(|fit| fit.1).collect();
    diagrams::refuse_undeclared(opening, matches!(winners[..], [] | [Format::EdgeList]))?;
    match winners[..] {
        [] if opening.text.trim().is_empty() => {
            Err(Error::invalid("the file is empty").see(Setting::Format))
        }
        [] => Ok(Verdict { format: Format::EdgeList, rival: None }),
        [format] => Ok(Verdict { format, rival: None }),
        [rival, .., Format::EdgeList] => {
            Ok(Verdict { format: Format::EdgeList, rival: Some(rival) })
        }
        [one, other, ..] => {
            let cause = format!("the file fits the formats {one} and {other} equally well");
            Err(Error::ambiguous(Setting::Format, cause).between(either(one, other)))
        }
    }
}

fn either(one: Format, other: Format) -> Vec<Choice> {
    vec![Setting::Format.to(one), Setting::Format.to(other)]
}

impl Verdict {
    pub(super) fn warning(&self) -> Option<Note> {
        let (format, rival) = (self.format, self.rival?);
        let message = format!("read in the format {format}, though {rival} fits as well");
        Some(Note::warning(None, message, either(format, rival)))
    }

    /// Points a file that has proved not to be in its format to the rival.
    pub(super) fn explain(&self, error: Error) -> Error {
        match self.rival {
            Some(rival) if matches!(error.kind(), ErrorKind::Invalid | ErrorKind::Ambiguous) => {
                let choices = [error.choices(), &[Setting::Format.to(rival)]].concat();
                error.adding(&format!("the file may be in the format {rival}")).between(choices)
            }
            _ => error,
        }
    }
}

/// A format that is not read, and might pass for one that is.
fn foreign_format(opening: &Opening) -> Option<&'static str> {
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
