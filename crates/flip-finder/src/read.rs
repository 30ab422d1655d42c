//! Looking at a planar graph, which is looking at its embedding.

use crate::{Dart, EdgeId, Error, PlanarGraph, VertexId};

impl PlanarGraph {
    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.embedding().vertex_count()
    }

    /// The number of edges. O(1).
    pub fn edge_count(&self) -> usize {
        self.embedding().edge_count()
    }

    /// All vertices, in the order they were added unless some have been removed. O(n) in all.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.embedding().vertices()
    }

    /// All edges, in the order they were added unless some have been removed. O(n) in all.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.embedding().edges()
    }

    /// The edges at a vertex, with each loop twice. O(log n), and O(1) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn edges_at(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = EdgeId> + Clone, Error> {
        self.embedding().edges_at(vertex)
    }

    /// Whether the vertex is in the graph. O(1).
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        self.embedding().contains_vertex(vertex)
    }

    /// Whether the edge is in the graph. O(1).
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        self.embedding().contains_edge(edge)
    }

    /// The two vertices of an edge, in the order they were given. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        self.embedding().endpoints(edge)
    }

    /// The vertex that a dart leaves. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn source(&self, dart: Dart) -> Result<VertexId, Error> {
        self.embedding().source(dart)
    }

    /// The vertex that a dart arrives at. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn target(&self, dart: Dart) -> Result<VertexId, Error> {
        self.embedding().target(dart)
    }

    /// The number of darts that leave a vertex; a loop has two. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn degree(&self, vertex: VertexId) -> Result<usize, Error> {
        self.embedding().degree(vertex)
    }

    /// Whether a path joins two vertices. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        self.embedding().connected(u, v)
    }

    /// The next dart anticlockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn next_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().next_around_vertex(dart)
    }

    /// The next dart clockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn prev_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().prev_around_vertex(dart)
    }

    /// The dart that leaves the target of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn next_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().next_around_face(dart)
    }

    /// The dart that arrives at the source of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn prev_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.embedding().prev_around_face(dart)
    }

    /// The darts that leave a vertex, anticlockwise. O(log n), and O(1) for each.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// graph.add_edge(a, b)?;
    /// graph.add_edge(c, a)?;
    /// for dart in graph.darts_around_vertex(a)? {
    ///     assert_eq!(graph.source(dart)?, a);
    ///     assert!([b, c].contains(&graph.target(dart)?));
    /// }
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn darts_around_vertex(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        self.embedding().darts_around_vertex(vertex)
    }

    /// The darts that have the same face on their left as `dart`, end to end from it on.
    /// O(log n), and O(1) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn darts_around_face(
        &self,
        dart: Dart,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        self.embedding().darts_around_face(dart)
    }

    /// One dart for each face, which has that face on its left. O(n), and O(log n) for each.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// for (u, v) in [(a, b), (b, c), (c, a)] {
    ///     graph.add_edge(u, v)?;
    /// }
    /// for face in graph.faces() {
    ///     assert_eq!(graph.darts_around_face(face)?.count(), 3);
    /// }
    /// assert_eq!(graph.faces().count(), 2);
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    pub fn faces(&self) -> impl Iterator<Item = Dart> + Clone {
        self.embedding().faces()
    }
}
