//! The piles of a large graph, or of one with many blocked edges.
//!
//! Blocked edges can connect parts that are separate in the embedding, so this keeps the connectivity
//! of all edges. A pile is the marked edges of a component: piles split and merge with no work.

use std::collections::BTreeSet;

use slotmap::{Key, SecondaryMap};

use crate::connectivity::Connectivity;
use crate::{Dart, EdgeId, VertexId};

/// Dense numbers for handles, used again once they are released.
#[derive(Clone, Debug, Default)]
struct Numbers<K: Key> {
    of_key: SecondaryMap<K, u32>,
    keys: Vec<K>,
    unused: Vec<u32>,
}

impl<K: Key> Numbers<K> {
    fn assign(&mut self, key: K) -> u32 {
        self.of_key.get(key).copied().unwrap_or_else(|| {
            let number = self.unused.pop().unwrap_or_else(|| {
                self.keys.push(key);
                self.keys.len() as u32 - 1
            });
            self.keys[number as usize] = key;
            let room = self.of_key.capacity();
            self.of_key.insert(key, number);
            planarity_steps::count_many(self.of_key.capacity() - room);
            number
        })
    }

    fn release(&mut self, key: K) {
        self.unused.extend(self.of_key.remove(key));
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct PileIndex {
    connectivity: Connectivity,
    /// A vertex without a number has no edges.
    vertices: Numbers<VertexId>,
    edges: Numbers<EdgeId>,
    /// The blocked darts that leave each vertex.
    blocked_darts: SecondaryMap<VertexId, BTreeSet<Dart>>,
    blocked_count: usize,
}

impl PileIndex {
    /// Empty piles for a graph with these edges, in linear time.
    pub(crate) fn new(graph: impl Iterator<Item = (EdgeId, [VertexId; 2])>) -> Self {
        let (mut vertices, mut edges) = (Numbers::default(), Numbers::default());
        let numbered =
            graph.map(|(edge, ends)| (edges.assign(edge), ends.map(|end| vertices.assign(end))));
        Self {
            connectivity: Connectivity::from_edges(numbered),
            vertices,
            edges,
            ..Self::default()
        }
    }

    /// What the tables by vertex have cost, which goes by the highest slot and not by the edges.
    pub(crate) fn vertex_slots(&self) -> usize {
        self.vertices.of_key.capacity()
    }

    pub(crate) fn blocked_count(&self) -> usize {
        self.blocked_count
    }

    pub(crate) fn blocked_darts(
        &self,
        vertex: VertexId,
    ) -> impl ExactSizeIterator<Item = Dart> + Clone {
        self.blocked_darts.get(vertex).map(BTreeSet::iter).unwrap_or_default().copied()
    }

    /// Any edge on the pile of a vertex's component.
    pub(crate) fn top(&self, vertex: VertexId) -> Option<EdgeId> {
        let number = self.connectivity.marked_edge(*self.vertices.of_key.get(vertex)?)?;
        Some(self.edges.keys[number as usize])
    }

    /// Whether [`Self::top`] is `None`, in O(log n / log log n).
    pub(crate) fn is_empty_at(&self, vertex: VertexId) -> bool {
        self.vertices.of_key.get(vertex).is_none_or(|&number| !self.connectivity.has_mark(number))
    }

    pub(crate) fn connected(&self, u: VertexId, v: VertexId) -> bool {
        match [u, v].map(|vertex| self.vertices.of_key.get(vertex)) {
            [Some(&a), Some(&b)] => self.connectivity.connected(a, b),
            _ => u == v,
        }
    }

    pub(crate) fn add_edge(&mut self, edge: EdgeId, ends: [VertexId; 2]) {
        self.connectivity
            .insert(self.edges.assign(edge), ends.map(|end| self.vertices.assign(end)));
    }

    /// Removes an edge that is on no pile, and tells whether that split its component.
    pub(crate) fn remove_edge(&mut self, edge: EdgeId) -> bool {
        let split = self.connectivity.remove(self.edges.of_key[edge]);
        self.edges.release(edge);
        split
    }

    /// Forgets a vertex that has no edges.
    pub(crate) fn remove_vertex(&mut self, vertex: VertexId) {
        self.vertices.release(vertex);
        self.blocked_darts.remove(vertex);
    }

    pub(crate) fn block(&mut self, edge: EdgeId, [u, v]: [VertexId; 2]) {
        self.connectivity.set_marked(self.edges.of_key[edge], true);
        for (vertex, dart) in [(u, edge.dart()), (v, edge.dart().rev())] {
            self.blocked_darts
                .entry(vertex)
                .expect("the vertex is in the graph")
                .or_default()
                .insert(dart);
        }
        self.blocked_count += 1;
    }

    pub(crate) fn unblock(&mut self, edge: EdgeId, [u, v]: [VertexId; 2]) {
        self.connectivity.set_marked(self.edges.of_key[edge], false);
        self.blocked_darts[u].remove(&edge.dart());
        self.blocked_darts[v].remove(&edge.dart().rev());
        self.blocked_count -= 1;
    }

    /// Panics unless the piles hold these edges, with those blocked that are said to be.
    pub(crate) fn check_invariants(
        &self,
        graph: impl ExactSizeIterator<Item = (EdgeId, [VertexId; 2], bool)>,
    ) {
        self.connectivity.check_invariants();
        assert_eq!(self.edges.of_key.len(), graph.len());
        let mut blocked_count = 0;
        for (edge, [u, v], is_blocked) in graph {
            assert!(self.connected(u, v));
            assert_eq!(self.blocked_darts(u).any(|dart| dart == edge.dart()), is_blocked);
            assert!(!is_blocked || self.top(v).is_some(), "a blocked edge is on no pile");
            blocked_count += usize::from(is_blocked);
        }
        assert_eq!(self.blocked_count, blocked_count);
        assert_eq!(
            self.blocked_darts.values().map(BTreeSet::len).sum::<usize>(),
            2 * blocked_count
        );
    }
}
