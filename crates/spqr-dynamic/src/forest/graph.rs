//! The graph itself: vertices, and the list of darts at each.

use std::iter::successors;
use std::ops::{Index, IndexMut};

use super::{Component, Dart, Edge, Forest, Vertex};
use crate::arena::Id;

impl Vertex {
    /// Isolated, and yet to be put in a component.
    pub(super) const ISOLATED: Self =
        Self { top: None, component: Id::UNSET, rank: 0, first_dart: None };
}

impl Id<Dart> {
    pub(super) fn edge(self) -> Id<Edge> {
        Id::new(self.index() / 2)
    }

    /// Which end of its edge the dart leaves.
    pub(super) fn side(self) -> usize {
        self.index() % 2
    }
}

/// The darts of an edge that are listed, each with its vertex.
fn listed(edge: Id<Edge>, ends: [Id<Vertex>; 2]) -> impl Iterator<Item = (Id<Dart>, Id<Vertex>)> {
    let count = if ends[0] == ends[1] { 1 } else { 2 };
    (0..count).map(move |side| (Id::new(2 * edge.index() + side), ends[side]))
}

impl Forest {
    pub(crate) fn add_vertex(&mut self) -> Id<Vertex> {
        let vertex = self.vertices.insert(Vertex::ISOLATED);
        let component = self.components.insert(Component::default());
        self.add_member(vertex, component);
        vertex
    }

    pub(super) fn darts_at(&self, vertex: Id<Vertex>) -> impl Iterator<Item = Id<Dart>> + Clone {
        successors(self[vertex].first_dart, |&dart| self[dart].next)
    }

    pub(crate) fn edges_at(&self, vertex: Id<Vertex>) -> impl Iterator<Item = Id<Edge>> + Clone {
        self.darts_at(vertex).map(Id::edge)
    }

    /// Adds an edge to the graph but to no block.
    pub(super) fn link_edge(&mut self, ends: [Id<Vertex>; 2]) -> Id<Edge> {
        let edge = self.edges.insert(Edge { ends, slot: None, darts: Default::default() });
        for (dart, vertex) in listed(edge, ends) {
            let next = self[vertex].first_dart.replace(dart);
            self[dart].next = next;
            if let Some(next) = next {
                self[next].previous = Some(dart);
            }
        }
        edge
    }

    pub(super) fn unlink_edge(&mut self, edge: Id<Edge>) {
        for (dart, vertex) in listed(edge, self[edge].ends) {
            let Dart { next, previous } = self[dart];
            if let Some(next) = next {
                self[next].previous = previous;
            }
            match previous {
                Some(previous) => self[previous].next = next,
                None => self[vertex].first_dart = next,
            }
        }
        self.edges.remove(edge);
    }
}

impl Index<Id<Dart>> for Forest {
    type Output = Dart;

    fn index(&self, dart: Id<Dart>) -> &Dart {
        &self[dart.edge()].darts[dart.side()]
    }
}

impl IndexMut<Id<Dart>> for Forest {
    fn index_mut(&mut self, dart: Id<Dart>) -> &mut Dart {
        &mut self[dart.edge()].darts[dart.side()]
    }
}
