//! Collects edges as a file lists them, and pairs those that it lists in both directions.

use std::mem::take;

use super::{Details, Graph};
use crate::{
    BothWays, Labels, Note, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    limits,
    number::Numbers,
    rules::{Edge, arcs::Arcs},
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
        let Graph { edges, weights, .. } = &self.graph;
        let arcs = Arcs { ends: edges, weights, undirected: &self.undirected };
        if let Some(edges) = arcs.pair(self.both_ways).map_err(|pair| self.conflict(pair))? {
            keep_only(&mut self.graph, edges);
        }
        Ok(self.graph)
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

fn keep_only(graph: &mut Graph, edges: impl Iterator<Item = Edge> + Clone) {
    if graph.details.attributes.are_from_dot {
        let kept: Vec<_> = edges.clone().map(|edge| edge.arc).collect();
        graph.details.attributes.merge_arcs(&graph.edges, &kept);
    }
    let (weights, texts) = (take(&mut graph.weights), take(&mut graph.weight_texts));
    let mut count = 0;
    for Edge { arc, weight_from } in edges {
        graph.edges[count] = graph.edges[arc];
        count += 1;
        if let Some(&weight) = weights.get(weight_from) {
            graph.weights.push(weight);
            graph.weight_texts.push(texts.get(weight_from));
        }
    }
    let dropped = graph.edges.drain(count..).len();
    let message = format!("edges listed in both directions count once ({dropped} of them)");
    graph.details.notes.push(Note::new(None, Setting::BothWays, message));
}
