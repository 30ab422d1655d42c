//! The edges of a format whose weights have a decimal point.

use super::{Graph, listing::Listing};
use crate::{BothWays, Labels, Options, Setting, error::Result, number::Numbers};

#[derive(Debug)]
pub(super) struct Edges {
    listing: Listing,
    numbers: Numbers,
    both_ways: BothWays,
    reads_weights: bool,
    /// What an edge without a weight weighs, if some other has one.
    default_weight: Option<&'static str>,
    has_weight: bool,
}

impl Edges {
    pub(super) fn new(options: &Options) -> Self {
        Self {
            listing: Listing::default(),
            numbers: Numbers::with_point(),
            both_ways: options.both_ways,
            reads_weights: !options.ignore_weights,
            default_weight: None,
            has_weight: false,
        }
    }

    /// For a format in which a weight of 1 goes without saying.
    pub(super) fn weighing_one(options: &Options) -> Self {
        Self { default_weight: Some("1"), ..Self::new(options) }
    }

    pub(super) fn len(&self) -> usize {
        self.listing.edges.len()
    }

    /// Adds an edge that may be listed again the other way.
    pub(super) fn add(
        &mut self,
        ends: (usize, usize),
        weight: Option<&str>,
        line: u64,
    ) -> Result<()> {
        self.has_weight |= weight.is_some();
        let weight = weight.or(self.default_weight).filter(|_| self.reads_weights);
        let weight = weight.map(|weight| self.numbers.read(weight, line)).transpose()?;
        self.listing.push(ends, weight, line).map_err(|error| error.at(line))
    }

    /// Adds an edge, which has no reverse to pair with unless it is `directed`.
    pub(super) fn add_as(
        &mut self,
        directed: bool,
        ends: (usize, usize),
        weight: Option<&str>,
        line: u64,
    ) -> Result<()> {
        self.add(ends, weight, line)?;
        if !directed {
            self.listing.mark_last_undirected();
        }
        Ok(())
    }

    pub(super) fn into_graph(mut self, labels: Labels) -> Result<Graph> {
        if !self.has_weight {
            self.listing.forget_weights();
        }
        self.listing.into_graph(labels, self.both_ways, Vec::new())
    }

    /// For a format that lists each edge at both ends as a rule, so that this needs no note.
    pub(super) fn into_symmetric_graph(self, labels: Labels) -> Result<Graph> {
        let mut graph = self.into_graph(labels)?;
        graph.notes.retain(|note| note.setting() != Some(Setting::BothWays));
        Ok(graph)
    }
}
