//! Chooses the format that the opening of a file fits best.

use std::io::Read;

use super::{
    adjacency::{dense, lists, metis, showg},
    arrows, dimacs, dot, edge_list, foreign,
    format::{FORMATS, Format},
    gexf, gml, graph6, graphml, konect, matrix_market,
    opening::{Fit, Opening},
    pajek, pasted, sif, tgf,
};
use crate::{
    ErrorKind, Note, Options, Setting,
    error::{Choice, Error, Result},
    number::is_integer,
    table::Grid,
    text::Text,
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

pub(super) fn text<R: Read>(text: &mut Text<R>, options: &Options) -> Result<Verdict> {
    if let Some(format) = options.format {
        return Ok(Verdict { format, rival: None });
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

pub(super) fn sheet(sheet: &Grid, options: &Options) -> Result<Verdict> {
    match options.format {
        Some(format) => Ok(Verdict { format, rival: None }),
        None => choose(&Opening::of_grid(sheet, options)),
    }
}

/// The best fit wins. An edge list wins a tie, under a warning, as scripts rely on that reading.
fn choose(opening: &Opening) -> Result<Verdict> {
    foreign::refuse(opening)?;
    let mut fits = Vec::new();
    for (_, format) in FORMATS {
        match fit(format, opening) {
            Fit::Certain => return Ok(Verdict { format, rival: None }),
            fit => fits.push((fit, format)),
        }
    }
    let best = fits.iter().map(|(fit, _)| *fit).max().filter(|&best| best > Fit::No);
    let winners: Vec<_> =
        fits.iter().filter(|(fit, _)| Some(*fit) == best).map(|fit| fit.1).collect();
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

fn fit(format: Format, opening: &Opening) -> Fit {
    let Options { ends, header, separator, skip_lines, weight, .. } = opening.options;
    // Options that only a table has rule out the formats that are told from a pattern.
    let has_cells = separator.is_some() || skip_lines.is_some();
    let has_columns = has_cells
        || ends.is_some()
        || header.is_some()
        || weight.as_deref().is_some_and(is_integer);
    match format {
        Format::Gexf => gexf::fit(opening),
        Format::GraphMl => graphml::fit(opening),
        Format::Dimacs => dimacs::fit(opening),
        Format::Graph6 | Format::Sparse6 => graph6::fit(opening, format),
        Format::EdgeList => edge_list::fit(opening),
        Format::Matrix => dense::fit(opening).when(ends.is_none()),
        Format::Konect => konect::fit(opening).when(ends.is_none() && separator.is_none()),
        Format::Dot => dot::fit(opening),
        Format::Gml => gml::fit(opening),
        Format::Json => pasted::fit_json(opening),
        Format::Pajek => pajek::fit(opening),
        Format::Literal => pasted::fit(opening).when(!has_cells),
        Format::MatrixMarket if matrix_market::has_banner(opening) => Fit::Certain,
        _ if has_columns => Fit::No,
        Format::AdjacencyList => lists::fit(opening),
        Format::Arrows => arrows::fit(opening),
        Format::MatrixMarket => matrix_market::fit(opening),
        Format::Metis => metis::fit(opening),
        Format::Showg => showg::fit(opening),
        Format::Sif => sif::fit(opening),
        Format::Tgf => tgf::fit(opening),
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
