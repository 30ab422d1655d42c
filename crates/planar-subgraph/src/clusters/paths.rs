//! Shortest paths from many vertices, a few at a time, so that no table of all pairs is kept.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::threads;

/// The searches that the threads share between two reports.
const BATCH: usize = 64;

pub(super) struct Paths<'a> {
    /// For each vertex, its neighbours with the lengths of the edges.
    neighbours: Vec<Vec<(usize, f64)>>,
    report: &'a mut dyn FnMut(f64),
    searches_done: usize,
    /// The searches in all. The hierarchy needs one from each vertex, and others add theirs.
    pub(super) search_count: usize,
}

impl<'a> Paths<'a> {
    pub(super) fn new(
        vertex_count: usize,
        edges: &[(usize, usize)],
        lengths: &[f64],
        report: &'a mut dyn FnMut(f64),
    ) -> Self {
        let mut neighbours = vec![Vec::new(); vertex_count];
        for (&(u, v), &length) in edges.iter().zip(lengths) {
            neighbours[u].push((v, length));
            neighbours[v].push((u, length));
        }
        Self { neighbours, report, searches_done: 0, search_count: vertex_count }
    }

    /// Calls `take` for each of `sources` in turn, with its place among them and its distance to every vertex.
    pub(super) fn search_from(&mut self, sources: &[usize], mut take: impl FnMut(usize, &[f64])) {
        let mut rows = vec![Vec::new(); BATCH];
        for (batch, sources) in sources.chunks(BATCH).enumerate() {
            let jobs = sources.iter().zip(&mut rows);
            let neighbours = &self.neighbours;
            threads::for_each(jobs, |(&source, row)| dijkstra(neighbours, source, row));
            (batch * BATCH..).zip(&rows[..sources.len()]).for_each(|(place, row)| take(place, row));
            self.searches_done += sources.len();
            (self.report)(self.searches_done as f64 / self.search_count as f64);
        }
    }
}

fn dijkstra(neighbours: &[Vec<(usize, f64)>], source: usize, distances: &mut Vec<f64>) {
    distances.clear();
    distances.resize(neighbours.len(), f64::INFINITY);
    distances[source] = 0.0;
    // No distance is negative, so their bits are in their order.
    let mut queue = BinaryHeap::from([Reverse((0, source))]);
    while let Some(Reverse((bits, vertex))) = queue.pop() {
        let distance = f64::from_bits(bits);
        if distance == distances[vertex] {
            for &(neighbour, length) in &neighbours[vertex] {
                if distance + length < distances[neighbour] {
                    distances[neighbour] = distance + length;
                    queue.push(Reverse(((distance + length).to_bits(), neighbour)));
                }
            }
        }
    }
}
