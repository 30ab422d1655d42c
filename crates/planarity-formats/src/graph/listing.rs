//! Collects edges as a file lists them, and pairs those that it lists in both directions.

use std::mem::take;

use super::Graph;
use crate::{
    BothWays, Labels, Note, Setting,
    error::{Error, Result, quote},
    labels::Texts,
    limits,
    rules::{Edge, arcs::Arcs},
};

#[derive(Debug, Default)]
pub(super) struct Listing {
    pub(super) edges: Vec<(usize, usize)>,
    /// Empty or one for each edge, like `texts` and `lines`.
    weights: Vec<f64>,
    texts: Texts,
    lines: Vec<u64>,
    first_line: u64,
    /// The rising indices of edges that the file says are undirected, and which so have no reverse.
    undirected: Vec<u32>,
}

impl Listing {
    /// Adds an edge, with its weight as a value and as text. All edges have one, or none does.
    #[inline]
    pub(super) fn push(
        &mut self,
        ends: (usize, usize),
        weight: Option<(f64, &str)>,
        line: u64,
    ) -> Result<()> {
        limits::check(self.edges.len() + 1, limits::EDGES, "edges")?;
        if self.edges.is_empty() {
            self.first_line = line;
        } else if weight.is_some() == self.weights.is_empty() {
            let (with, without) =
                if weight.is_some() { (line, self.first_line) } else { (self.first_line, line) };
            return Err(Error::invalid(format!(
                "the weight is missing, though the edge on line {with} has one"
            ))
            .at(without));
        }
        self.edges.push(ends);
        if let Some((value, text)) = weight {
            self.weights.push(value);
            self.texts.push(text);
            self.lines.push(line);
        }
        Ok(())
    }

    pub(super) fn forget_weights(&mut self) {
        (self.weights, self.texts, self.lines) = Default::default();
    }

    pub(super) fn mark_last_undirected(&mut self) {
        self.undirected.push(self.edges.len() as u32 - 1);
    }

    pub(super) fn into_graph(
        self,
        labels: Labels,
        both_ways: BothWays,
        notes: Vec<Note>,
    ) -> Result<Graph> {
        let arcs = Arcs { ends: &self.edges, weights: &self.weights, undirected: &self.undirected };
        let paired = arcs
            .pair(both_ways)
            .map_err(|[first, second]| self.conflict(&labels, first, second))?;
        let Self { edges, weights, texts, .. } = self;
        let mut graph =
            Graph { labels, edges, weights, weight_texts: texts, notes, ..Graph::default() };
        if let Some(edges) = paired {
            keep_only(&mut graph, edges);
        }
        Ok(graph)
    }

    fn conflict(&self, labels: &Labels, first: usize, second: usize) -> Error {
        let [u, v] = [self.edges[second].0, self.edges[second].1]
            .map(|end| quote(&labels.at(end).to_string()));
        let [there, here] = [first, second].map(|listing| quote(self.texts.get(listing)));
        let cause = format!(
            "the edge from {u} to {v} weighs {here}, but {there} the other way on line {}",
            self.lines[first]
        );
        Error::ambiguous(Setting::BothWays, cause).at(self.lines[second])
    }
}

fn keep_only(graph: &mut Graph, edges: impl Iterator<Item = Edge>) {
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
    graph.notes.push(Note::new(None, Setting::BothWays, message));
}
