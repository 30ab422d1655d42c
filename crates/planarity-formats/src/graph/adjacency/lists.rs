//! Adjacency lists, whose three spellings share one format.

use super::{marked, multiline, rows};
use crate::{
    Format, Options,
    error::Result,
    graph::{
        Graph,
        opening::{Fit, Opening},
    },
    table::Table,
    text::Text,
};

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    match marked::parse(opening.text) {
        Some(lists) => marked::fit(&lists, opening.is_cut),
        None => multiline::fit(opening).max(rows::fit(opening)),
    }
}

pub(in crate::graph) fn read(text: &str, options: &Options) -> Result<Graph> {
    if let Some(lists) = marked::parse(text) {
        lists.checked()?.unless_named_edges(Format::AdjacencyList, options)?.into_graph(options)
    } else if let Some(lists) = multiline::parse(text, false, options)? {
        lists.into_graph(options)
    } else {
        rows::read(Table::open(Text::of(text), options)?, options)
    }
}
