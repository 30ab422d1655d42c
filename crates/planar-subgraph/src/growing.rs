//! A planar graph that only gains edges, so that a refusal stays true.

use flip_finder::{Dart, EdgeId, Error, PlanarGraph, VertexId};
use rustc_hash::{FxHashMap, FxHashSet};
use spqr_dynamic::InsertionIndex;

/// One refusal by the graph costs about as much as this many vertices and edges in a rebuild.
/// The total time changes little within a factor of two either way.
const REFUSAL_COST: usize = 32;

/// The most edges that a planar graph has without loops and parallel edges.
pub(crate) fn most_edges(vertex_count: usize) -> usize {
    if vertex_count < 3 { vertex_count / 2 } else { 3 * vertex_count - 6 }
}

pub(crate) struct GrowingGraph {
    /// Holds no loops or parallel edges, which have no bearing on planarity.
    graph: PlanarGraph,
    vertices: Vec<VertexId>,
    /// The edges of `graph` in the order they came, the lower end first.
    edges: Vec<(usize, usize)>,
    /// The same, for looking up.
    joined: FxHashSet<(usize, usize)>,
    /// An index of the graph as it was at some earlier time.
    snapshot: Option<InsertionIndex>,
    /// The refusals that `graph` has had to make since the snapshot.
    missed: usize,
}

impl GrowingGraph {
    /// The caller has checked that the graph will stay within the limits of a [`PlanarGraph`].
    pub(crate) fn new(vertex_count: usize) -> Self {
        let mut graph = PlanarGraph::new();
        let vertices =
            (0..vertex_count).map(|_| graph.add_vertex().expect("the size was checked")).collect();
        let (edges, joined) = Default::default();
        Self { graph, vertices, edges, joined, snapshot: None, missed: 0 }
    }

    /// Whether it has room only for loops and parallel edges.
    pub(crate) fn is_full(&self) -> bool {
        self.edges.len() == most_edges(self.vertices.len())
    }

    /// A test, for any thread, that is true only if the graph has no room for an edge. O(log n).
    pub(crate) fn known_refusals(&self) -> impl Fn((usize, usize)) -> bool + Sync {
        let snapshot = self.snapshot.as_ref();
        move |(u, v)| snapshot.is_some_and(|index| matches!(index.can_add_edge(u, v), Ok(false)))
    }

    /// Adds the edge if the graph stays planar, and tells whether it did. Amortised O(log³ n).
    pub(crate) fn offer(&mut self, (u, v): (usize, usize)) -> bool {
        let edge = (u.min(v), u.max(v));
        if self.known_refusals()(edge) {
            return false;
        }
        if u == v || self.joined.contains(&edge) {
            return true;
        }
        if self.is_full() {
            return false;
        }
        match self.graph.add_edge(self.vertices[edge.0], self.vertices[edge.1]) {
            Ok(_) => {
                self.edges.push(edge);
                self.joined.insert(edge);
                true
            }
            Err(Error::NotPlanar) => {
                self.missed += 1;
                if self.missed * REFUSAL_COST >= self.vertices.len() + self.edges.len() {
                    self.take_snapshot();
                }
                false
            }
            Err(error) => unreachable!("the size and the ends were checked: {error}"),
        }
    }

    fn take_snapshot(&mut self) {
        let numbers: FxHashMap<EdgeId, usize> = self.graph.edges().zip(0..).collect();
        let number = |dart: Dart| 2 * numbers[&dart.edge()] + usize::from(dart.is_reversed());
        let rotations = self.vertices.iter().map(|&vertex| {
            self.graph.darts_around_vertex(vertex).expect("no vertex is removed").map(number)
        });
        let index = InsertionIndex::new(self.vertices.len(), &self.edges, rotations);
        // An index only saves time, so a graph too large for one goes on without.
        debug_assert!(index.is_ok(), "{index:?}");
        self.snapshot = index.ok();
        self.missed = 0;
    }
}
