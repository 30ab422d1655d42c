//! Chooses the format that the opening of a file fits best.

use std::io::Empty;

use super::{
    Fit, Opening, diagrams, foreign,
    format::{FORMATS, Format},
};
use crate::{
    ErrorKind, Note, Options, Setting,
    error::{Choice, Error, Result},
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
    foreign::refuse(opening)?;
    let has_columns = opening.options.has_columns();
    if diagrams::is_declared(opening)? && !has_columns {
        return Ok(Verdict { format: Format::Arrows, rival: None });
    }
    let mut fits = Vec::new();
    for (_, format) in FORMATS.into_iter().filter(|(_, it)| !has_columns || !it.is_pattern()) {
        match format.handler::<Empty>().0(opening) {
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
