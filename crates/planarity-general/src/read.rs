//! Looking at a graph. Nothing here changes it, so any number of threads may look at once.

use crate::graph::Edge;
use crate::piles::Piles;
use crate::{Dart, DynamicGraph, EdgeId, Error, VertexId};

/// The same direction of another edge.
fn along(edge: EdgeId, direction: Dart) -> Dart {
    if direction.is_reversed() { edge.dart().rev() } else { edge.dart() }
}

/// The whole graph, blocked edges included.
impl DynamicGraph {
    /// Whether the whole graph is planar. O(1).
    pub fn is_planar(&self) -> bool {
        self.full_piles().is_none()
    }

    /// Whether the component of a vertex is planar. O(log n / log log n) worst case.
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// graph.add_edge(v[2], v[5])?;
    /// let alone = graph.add_vertex()?;
    /// assert!(!graph.is_component_planar(v[0])?);
    /// assert!(graph.is_component_planar(alone)?);
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn is_component_planar(&self, vertex: VertexId) -> Result<bool, Error> {
        self.known(vertex)?;
        Ok(self.full_piles().is_none_or(|piles| piles.is_empty_at(vertex)))
    }

    /// Whether a path joins two vertices. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        match self.full_piles() {
            Some(piles) => Ok(piles.connected(self.known(u)?, self.known(v)?)),
            None => self.planar.connected(u, v),
        }
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.planar.vertex_count()
    }

    /// The number of edges. O(1).
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// All vertices, in the order they were added unless some have been removed. O(n) in all.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.planar.vertices()
    }

    /// All edges, in the order they were added unless some have been removed. O(n) in all.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.edges.keys()
    }

    /// The edges at a vertex, with each loop twice. O(log n), and amortised O(1) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn edges_at(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = EdgeId> + Clone, Error> {
        let blocked =
            self.full_piles().into_iter().flat_map(move |piles| piles.blocked_darts(vertex));
        Ok(blocked.chain(self.darts_around_vertex(vertex)?).map(Dart::edge))
    }

    /// Whether the vertex is in the graph. O(1).
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        self.planar.contains_vertex(vertex)
    }

    /// Whether the edge is in the graph. O(1).
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        self.edges.contains_key(edge)
    }

    /// The two vertices of an edge, in the order they were given. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        Ok(self.edge(edge)?.ends.into())
    }

    /// The vertex that a dart leaves. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn source(&self, dart: Dart) -> Result<VertexId, Error> {
        Ok(self.edge(dart.edge())?.ends[usize::from(dart.is_reversed())])
    }

    /// The vertex that a dart arrives at. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn target(&self, dart: Dart) -> Result<VertexId, Error> {
        self.source(dart.rev())
    }

    /// The number of darts that leave a vertex; a loop has two. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn degree(&self, vertex: VertexId) -> Result<usize, Error> {
        Ok(self.planar.degree(vertex)?
            + self.full_piles().map_or(0, |piles| piles.blocked_darts(vertex).len()))
    }

    /// Whether an edge is left out of the embedding for now. O(1).
    ///
    /// A component has blocked edges exactly if it is not planar. They need not be as few as possible,
    /// and after deletions some of them may wait although there is room.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn is_blocked(&self, edge: EdgeId) -> Result<bool, Error> {
        Ok(self.edge(edge)?.embedded.is_none())
    }

    /// All [blocked](Self::is_blocked) edges. O(n) in all.
    pub fn blocked_edges(&self) -> impl Iterator<Item = EdgeId> + Clone {
        self.edges.iter().filter(|(_, edge)| edge.embedded.is_none()).map(|(id, _)| id)
    }

    /// The piles, if any edge is on one.
    fn full_piles(&self) -> Option<&Piles> {
        self.piles.as_deref().filter(|piles| piles.blocked_count() > 0)
    }

    fn known(&self, vertex: VertexId) -> Result<VertexId, Error> {
        if self.contains_vertex(vertex) { Ok(vertex) } else { Err(Error::UnknownVertex(vertex)) }
    }

    fn edge(&self, edge: EdgeId) -> Result<&Edge, Error> {
        self.edges.get(edge).ok_or(Error::UnknownEdge(edge))
    }
}

/// The embedding of the edges that are not [blocked](Self::is_blocked).
impl DynamicGraph {
    /// The next dart anticlockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph; [`Error::Blocked`] if it is
    /// blocked.
    pub fn next_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.next_around_vertex(self.embedded(dart)?)?))
    }

    /// The next dart clockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph; [`Error::Blocked`] if it is
    /// blocked.
    pub fn prev_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.prev_around_vertex(self.embedded(dart)?)?))
    }

    /// The dart that leaves the target of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph; [`Error::Blocked`] if it is
    /// blocked.
    pub fn next_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.next_around_face(self.embedded(dart)?)?))
    }

    /// The dart that arrives at the source of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph; [`Error::Blocked`] if it is
    /// blocked.
    pub fn prev_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.prev_around_face(self.embedded(dart)?)?))
    }

    /// The darts that leave a vertex, anticlockwise. O(log n), and O(1) for each.
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// graph.add_edge(a, b)?;
    /// graph.add_edge(c, a)?;
    /// for dart in graph.darts_around_vertex(a)? {
    ///     assert_eq!(graph.source(dart)?, a);
    ///     assert!([b, c].contains(&graph.target(dart)?));
    /// }
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn darts_around_vertex(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        Ok(self.planar.darts_around_vertex(vertex)?.map(|dart| self.owner(dart)))
    }

    /// The darts that have the same face on their left as `dart`, end to end from it on.
    /// O(log n), and O(1) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph; [`Error::Blocked`] if it is
    /// blocked.
    pub fn darts_around_face(
        &self,
        dart: Dart,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        Ok(self.planar.darts_around_face(self.embedded(dart)?)?.map(|dart| self.owner(dart)))
    }

    /// One dart for each face, which has that face on its left. O(n), and O(log n) for each.
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// for (u, v) in [(a, b), (b, c), (c, a)] {
    ///     graph.add_edge(u, v)?;
    /// }
    /// for face in graph.faces() {
    ///     assert_eq!(graph.darts_around_face(face)?.count(), 3);
    /// }
    /// assert_eq!(graph.faces().count(), 2);
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    pub fn faces(&self) -> impl Iterator<Item = Dart> + Clone {
        self.planar.faces().map(|dart| self.owner(dart))
    }

    /// The number of flips made since the graph was created or loaded. O(1).
    ///
    /// While it stays the same, so does the order of the edges that stay round each vertex.
    pub fn flip_count(&self) -> u64 {
        self.planar.flip_count()
    }

    fn embedded(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(along(self.edge(dart.edge())?.embedded.ok_or(Error::Blocked(dart.edge()))?, dart))
    }

    fn owner(&self, embedded: Dart) -> Dart {
        along(self.owners[embedded.edge()], embedded)
    }
}
