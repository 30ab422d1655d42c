//! Formats that give the neighbours of each vertex in turn. Adjacency lists have three spellings,
//! which share one format.

pub(super) mod dense;
mod marked;
pub(super) mod metis;
mod multiline;
pub(super) mod neighbours;
pub(super) mod rows;
pub(super) mod showg;

use super::{Fit, Graph, Opening};
use crate::{Format, Options, error::Result, table::Table, text::Text};

pub(super) fn fit(opening: &Opening) -> Fit {
    match marked::parse(opening.text) {
        Some(lists) => marked::fit(&lists, opening.is_cut),
        None => multiline::fit(opening).max(rows::fit(opening)),
    }
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    if let Some(lists) = marked::parse(text) {
        lists.checked()?.unless_named_edges(Format::AdjacencyList, options)?.into_graph(options)
    } else if let Some(lists) = multiline::parse(text, false)? {
        lists.into_graph(options)
    } else {
        rows::read(Table::open(Text::of(text), options)?, options)
    }
}
