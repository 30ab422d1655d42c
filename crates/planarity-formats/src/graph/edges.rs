//! Collects edges as a file lists them, and pairs those that it lists in both directions.

use super::{Details, Graph};
use crate::{
    BothWays, Labels, Note, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    limits,
    number::Numbers,
    rules::arcs::{Arcs, merged},
};

pub(super) struct Edges {
    /// The edges and weights so far, and the details that the reader has put in.
    graph: Graph,
    /// The line of each weight, and that of the first edge.
    lines: Vec<u64>,
    first_line: u64,
    /// The rising indices of edges that the file says are undirected, and which so have no reverse.
    undirected: Vec<u32>,
    /// They have a decimal point, unless the reader of a table says otherwise.
    pub(super) numbers: Numbers,
    both_ways: BothWays,
    reads_weights: bool,
    /// What an edge without a weight weighs, if some other has one.
    default_weight: Option<&'static str>,
    has_weight: bool,
}

impl Edges {
    pub(super) fn new(options: &Options) -> Self {
        Self {
            graph: Graph::default(),
            lines: Vec::new(),
            first_line: 0,
            undirected: Vec::new(),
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

    /// Where a reader puts positions and notes, and attributes with an item for each edge as it was added.
    pub(super) fn details(&mut self) -> &mut Details {
        &mut self.graph.details
    }

    pub(super) fn listed(&self) -> &[(usize, usize)] {
        &self.graph.edges
    }

    /// Adds an edge that may be listed again the other way. All edges have a weight, or none does.
    #[inline]
    pub(super) fn add(
        &mut self,
        ends: (usize, usize),
        weight: Option<&str>,
        line: u64,
    ) -> Result<()> {
        let graph = &mut self.graph;
        self.has_weight |= weight.is_some();
        let weight = weight.or(self.default_weight).filter(|_| self.reads_weights);
        let weight = weight.map(|weight| self.numbers.read(weight, line)).transpose()?;
        limits::check(graph.edges.len() + 1, limits::EDGES, "edges").at(line)?;
        if graph.edges.is_empty() {
            self.first_line = line;
        } else if weight.is_some() == graph.weights.is_empty() {
            let (with, without) =
                weight.map_or((self.first_line, line), |_| (line, self.first_line));
            let error = invalid!("the weight is missing, though the edge on line {with} has one");
            return Err(error.see(Setting::Weight).at(without));
        }
        graph.edges.push(ends);
        if let Some((value, text)) = weight {
            graph.weights.push(value);
            graph.weight_texts.push(text);
            self.lines.push(line);
        }
        Ok(())
    }

    /// Says whether the last edge is directed. If not, it has no reverse to pair with.
    pub(super) fn set_directed(&mut self, is_directed: bool) {
        self.undirected.extend((!is_directed).then(|| self.graph.edges.len() as u32 - 1));
    }

    pub(super) fn into_graph(mut self, labels: Labels) -> Result<Graph> {
        self.numbers.finish()?;
        if !self.has_weight {
            (self.graph.weights, self.graph.weight_texts) = Default::default();
        }
        self.graph.labels = labels;
        let Graph { edges: ends, weights, .. } = &self.graph;
        let arcs = Arcs { ends, weights, undirected: &self.undirected, both_ways: self.both_ways };
        let partners = arcs.partners().map_err(|pair| self.conflict(pair))?;
        if partners.is_empty() {
            return Ok(self.graph);
        }
        let (weights, mut graph) = (weights.clone(), self.graph);
        let kept = merged(&partners, &weights, self.both_ways);
        if graph.has_dot_attributes() {
            graph.details.attributes.pair_arcs(&partners);
            graph.details.attributes.keep_edges(kept.clone().map(|edge| edge.arc));
        }
        graph.keep_weights(kept.clone().map(|edge| edge.weight_from));
        // The ends are moved in place, as they take the most memory.
        let count =
            kept.enumerate().map(|(at, edge)| graph.edges[at] = graph.edges[edge.arc]).count();
        let pairs = graph.edges.drain(count..).len();
        let message = format!("edges listed in both directions count once ({pairs} of them)");
        graph.details.notes.push(Note::new(None, Setting::BothWays, message));
        Ok(graph)
    }

    /// For a format that lists each edge at both ends as a rule, so that this needs no note.
    pub(super) fn into_symmetric_graph(self, labels: Labels) -> Result<Graph> {
        let mut graph = self.into_graph(labels)?;
        graph.details.notes.clear();
        Ok(graph)
    }

    fn conflict(&self, pair: [usize; 2]) -> Error {
        let Graph { labels, edges, weight_texts, .. } = &self.graph;
        let [u, v] = <[_; 2]>::from(edges[pair[1]]).map(|end| labels.quoted(end));
        let [there, here] = pair.map(|arc| quote(weight_texts.get(arc)));
        let [above, line] = pair.map(|arc| self.lines[arc]);
        let cause = format!(
            "the edge from {u} to {v} weighs {here}, but {there} the other way on line {above}"
        );
        Error::ambiguous(Setting::BothWays, cause).at(line)
    }
}
