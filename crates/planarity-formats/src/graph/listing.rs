//! Collects edges as a file lists them, and pairs those that it lists in both directions.

use super::Graph;
use crate::{
    BothWays, Labels, Note, Setting,
    error::{Error, Result, quote},
    labels::Texts,
    limits,
};

/// Stands for the source of a listing that its partner has absorbed.
const DROPPED: u32 = u32::MAX;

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
        let may_pair = both_ways != BothWays::Keep
            && self.undirected.len() < self.edges.len()
            && self.edges.iter().any(|(u, v)| u < v)
            && self.edges.iter().any(|(u, v)| u > v);
        let sources = if may_pair { self.pair_up(&labels, both_ways)? } else { Vec::new() };
        let Self { edges, weights, texts, .. } = self;
        let mut graph =
            Graph { labels, edges, weights, weight_texts: texts, notes, ..Graph::default() };
        if sources.contains(&DROPPED) {
            drop_partners(&mut graph, &sources);
        }
        Ok(graph)
    }

    /// For each listing, the one whose weight it takes, or `DROPPED`.
    fn pair_up(&self, labels: &Labels, both_ways: BothWays) -> Result<Vec<u32>> {
        let mut sources: Vec<_> = (0..self.edges.len() as u32).collect();
        let weight =
            |listing: &u32| self.weights.get(*listing as usize).map_or(0.0, |weight| weight + 0.0);
        let is_forward =
            |listing: &&u32| self.edges[**listing as usize].0 < self.edges[**listing as usize].1;
        let (mut group, mut forward, mut backward) = (Vec::new(), Vec::new(), Vec::new());
        for same_ends in
            self.sorted_by_ends().chunk_by(|a, b| a[..2] == b[..2]).filter(|same| same.len() > 1)
        {
            group.clear();
            group.extend(same_ends.iter().map(|entry| entry[2]));
            group.sort_unstable_by(|a, b| weight(a).total_cmp(&weight(b)).then(a.cmp(b)));
            forward.clear();
            backward.clear();
            // Equal weights pair first, so that parallel edges of different weights each find their own reverse.
            for equal in group.chunk_by(|a, b| weight(a) == weight(b)) {
                let (ahead, back) = (
                    equal.iter().filter(is_forward),
                    equal.iter().filter(|each| !is_forward(each)),
                );
                let pairs = ahead
                    .clone()
                    .zip(back.clone())
                    .map(|(a, b)| sources[*a.max(b) as usize] = DROPPED)
                    .count();
                forward.extend(ahead.skip(pairs).copied());
                backward.extend(back.skip(pairs).copied());
            }
            for (a, b) in forward.iter().zip(&backward) {
                let (first, second) = (*a.min(b) as usize, *a.max(b) as usize);
                if both_ways == BothWays::Merge {
                    return Err(self.conflict(labels, first, second));
                }
                sources[first] =
                    if (weight(a) > weight(b)) == (both_ways == BothWays::Max) { *a } else { *b };
                sources[second] = DROPPED;
            }
        }
        Ok(sources)
    }

    /// `[lesser end, greater end, index]` of the listings that can pair, with equal ends side by side.
    fn sorted_by_ends(&self) -> Vec<[u32; 3]> {
        let entries = || {
            let mut undirected = self.undirected.iter().peekable();
            let directed = self
                .edges
                .iter()
                .zip(0..)
                .filter(move |(_, index)| undirected.next_if_eq(&index).is_none());
            directed
                .filter(|((u, v), _)| u != v)
                .map(|(&(u, v), index)| [u.min(v) as u32, u.max(v) as u32, index])
        };
        // Buckets go by the number of edges, as the number of vertices may be a header's idle claim.
        let mask = self.edges.len().next_power_of_two() - 1;
        let mut cursors = vec![0u32; mask + 1];
        entries().for_each(|entry| cursors[entry[0] as usize & mask] += 1);
        let mut total = 0;
        for cursor in &mut cursors {
            total += std::mem::replace(cursor, total);
        }
        let mut sorted = vec![[0; 3]; total as usize];
        for entry in entries() {
            let cursor = &mut cursors[entry[0] as usize & mask];
            sorted[*cursor as usize] = entry;
            *cursor += 1;
        }
        sorted
            .chunk_by_mut(|a, b| (a[0] ^ b[0]) as usize & mask == 0)
            .for_each(<[_]>::sort_unstable);
        sorted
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

fn drop_partners(graph: &mut Graph, sources: &[u32]) {
    let mut fates = sources.iter();
    graph.edges.retain(|_| fates.next() != Some(&DROPPED));
    if !graph.weights.is_empty() {
        let (weights, texts) =
            (std::mem::take(&mut graph.weights), std::mem::take(&mut graph.weight_texts));
        for &source in sources.iter().filter(|&&source| source != DROPPED) {
            graph.weights.push(weights[source as usize]);
            graph.weight_texts.push(texts.get(source as usize));
        }
    }
    let message = format!(
        "edges listed in both directions count once ({} of them)",
        sources.len() - graph.edges.len()
    );
    graph.notes.push(Note::new(None, Setting::BothWays, message));
}
