//! The graph itself: vertices, and the list of edges at each.

use std::iter::successors;

use super::{Component, Edge, Forest, Vertex};
use crate::arena::Id;

impl Vertex {
    /// Isolated, and yet to be put in a component.
    pub(super) const LOOSE: Self =
        Self { home: None, component: Id::UNSET, rank: 0, first_edge: None };
}

impl Edge {
    /// Which of the two links belongs to the list at `vertex`.
    fn side(&self, vertex: Id<Vertex>) -> usize {
        usize::from(self.ends[0] != vertex)
    }

    pub(super) fn next_at(&self, vertex: Id<Vertex>) -> Option<Id<Edge>> {
        self.next[self.side(vertex)]
    }

    pub(super) fn opposite(&self, vertex: Id<Vertex>) -> Id<Vertex> {
        self.ends[1 - self.side(vertex)]
    }
}

/// The vertices that list an edge with these ends.
fn listing([u, v]: [Id<Vertex>; 2]) -> impl Iterator<Item = (usize, Id<Vertex>)> {
    [u, v].into_iter().enumerate().take(if u == v { 1 } else { 2 })
}

impl Forest {
    pub(crate) fn add_vertex(&mut self) -> Id<Vertex> {
        let vertex = self.vertices.insert(Vertex::LOOSE);
        let component = self.components.insert(Component::default());
        self.enrol(vertex, component);
        vertex
    }

    pub(crate) fn edges_at(&self, vertex: Id<Vertex>) -> impl Iterator<Item = Id<Edge>> {
        successors(self[vertex].first_edge, move |&edge| self[edge].next_at(vertex))
    }

    /// Adds an edge to the graph but to no block.
    pub(super) fn link_edge(&mut self, ends: [Id<Vertex>; 2]) -> Id<Edge> {
        let edge =
            self.edges.insert(Edge { ends, slot: None, next: [None; 2], previous: [None; 2] });
        for (side, vertex) in listing(ends) {
            let next = self[vertex].first_edge.replace(edge);
            self[edge].next[side] = next;
            if let Some(next) = next {
                let side = self[next].side(vertex);
                self[next].previous[side] = Some(edge);
            }
        }
        edge
    }

    pub(super) fn unlink_edge(&mut self, edge: Id<Edge>) {
        let Edge { ends, next, previous, .. } = self[edge];
        for (side, vertex) in listing(ends) {
            let (next, previous) = (next[side], previous[side]);
            if let Some(next) = next {
                let side = self[next].side(vertex);
                self[next].previous[side] = previous;
            }
            if let Some(previous) = previous {
                let side = self[previous].side(vertex);
                self[previous].next[side] = next;
            } else {
                self[vertex].first_edge = next;
            }
        }
        self.edges.remove(edge);
    }
}
