//! Looking at a planar graph, which is looking at its embedding.

#[cfg(doc)]
use crate::Embedding;
use crate::{Dart, EdgeId, Error, PlanarGraph, VertexId};

impl PlanarGraph {
    /// As [`Embedding::vertex_count`].
    pub fn vertex_count(&self) -> usize {
        self.embedding().vertex_count()
    }

    /// As [`Embedding::edge_count`].
    pub fn edge_count(&self) -> usize {
        self.embedding().edge_count()
    }

    /// As [`Embedding::vertices`].
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.embedding().vertices()
    }

    /// As [`Embedding::edges`].
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.embedding().edges()
    }

    /// As [`Embedding::edges_at`].
    pub fn edges_at(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = EdgeId> + Clone, Error> {
        self.embedding().edges_at(vertex)
    }

    /// As [`Embedding::contains_vertex`].
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        self.embedding().contains_vertex(vertex)
    }

    /// As [`Embedding::contains_edge`].
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        self.embedding().contains_edge(edge)
    }

    /// As [`Embedding::endpoints`].
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        self.embedding().endpoints(edge)
    }

    /// As [`Embedding::source`].
    pub fn source(&self, dart: Dart) -> Result<VertexId, Error> {
        self.embedding().source(dart)
    }

    /// As [`Embedding::target`].
    pub fn target(&self, dart: Dart) -> Result<VertexId, Error> {
        self.embedding().target(dart)
    }

    /// As [`Embedding::degree`].
    pub fn degree(&self, vertex: VertexId) -> Result<usize, Error> {
        self.embedding().degree(vertex)
    }

    /// As [`Embedding::connected`].
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        self.embedding().connected(u, v)
    }

    /// As [`Embedding::next_around_vertex`].
    pub fn next_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().next_around_vertex(dart)
    }

    /// As [`Embedding::prev_around_vertex`].
    pub fn prev_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().prev_around_vertex(dart)
    }

    /// As [`Embedding::next_around_face`].
    pub fn next_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().next_around_face(dart)
    }

    /// As [`Embedding::prev_around_face`].
    pub fn prev_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().prev_around_face(dart)
    }

    /// As [`Embedding::darts_around_vertex`].
    pub fn darts_around_vertex(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        self.embedding().darts_around_vertex(vertex)
    }

    /// As [`Embedding::darts_around_face`].
    pub fn darts_around_face(
        &self,
        dart: Dart,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        self.embedding().darts_around_face(dart)
    }

    /// As [`Embedding::faces`].
    pub fn faces(&self) -> impl Iterator<Item = Dart> + Clone {
        self.embedding().faces()
    }
}
