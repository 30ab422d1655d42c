//! Looking at a graph. Nothing here changes it, so any number of threads may look at once.

#[cfg(doc)]
use crate::Embedding;
use crate::edges::Edge;
use crate::{Dart, DynamicGraph, EdgeId, Error, VertexId};

/// The same direction of another edge.
fn along(edge: EdgeId, direction: Dart) -> Dart {
    if direction.is_reversed() { edge.dart().rev() } else { edge.dart() }
}

/// The whole graph, blocked edges included.
impl DynamicGraph {
    /// Whether the whole graph is planar. O(1).
    pub fn is_planar(&self) -> bool {
        self.piles.are_empty()
    }

    /// Whether the component of a vertex is planar. O(log n / log log n) worst case.
    ///
    /// In a graph of up to 2¹⁶ edges it may instead call [`Embedding::connected`] up to 16 times, so
    /// there the bound holds only in that the size is bounded.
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
        Ok(!self.has_pile(self.known(vertex)?))
    }

    /// As [`Embedding::connected`].
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        match &self.piles.index {
            Some(index) => Ok(index.connected(self.known(u)?, self.known(v)?)),
            None => self.planar.connected(u, v),
        }
    }

    /// As [`Embedding::vertex_count`].
    pub fn vertex_count(&self) -> usize {
        self.planar.vertex_count()
    }

    /// As [`Embedding::edge_count`].
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// As [`Embedding::vertices`].
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.planar.vertices()
    }

    /// As [`Embedding::edges`].
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.edges.iter().map(|(id, _)| id)
    }

    /// As [`Embedding::edges_at`], in amortised O(1) for each edge.
    pub fn edges_at(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = EdgeId> + Clone, Error> {
        Ok(self.piles.darts_at(vertex).chain(self.darts_around_vertex(vertex)?).map(Dart::edge))
    }

    /// As [`Embedding::contains_vertex`].
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        self.planar.contains_vertex(vertex)
    }

    /// As [`Embedding::contains_edge`].
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        self.edges.get(edge).is_some()
    }

    /// As [`Embedding::endpoints`].
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        Ok(self.edge(edge)?.ends.into())
    }

    /// As [`Embedding::source`].
    pub fn source(&self, dart: Dart) -> Result<VertexId, Error> {
        Ok(self.edge(dart.edge())?.ends[usize::from(dart.is_reversed())])
    }

    /// As [`Embedding::target`].
    pub fn target(&self, dart: Dart) -> Result<VertexId, Error> {
        self.source(dart.rev())
    }

    /// As [`Embedding::degree`].
    pub fn degree(&self, vertex: VertexId) -> Result<usize, Error> {
        Ok(self.planar.degree(vertex)? + self.piles.degree(vertex))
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

    /// Edges whose removal lets a new edge in. There are none if it fits already. Nothing is changed.
    ///
    /// If the components of `u` and `v` are planar, it is
    /// [`PlanarGraph::edges_in_the_way`](flip_finder::PlanarGraph::edges_in_the_way): the fewest edges
    /// that the new one must cross. Otherwise those are found among the edges that are not blocked, and
    /// after them come the other blocked edges of the two components, which takes O(n log n). So for a
    /// component's only blocked edge, it gives just what is in that edge's way.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn edges_in_the_way(&self, u: VertexId, v: VertexId) -> Result<Vec<EdgeId>, Error> {
        let crossed = self.planar.edges_in_the_way(u, v)?;
        let mut way: Vec<_> = crossed.into_iter().map(|edge| self.owners[edge]).collect();
        if !(self.is_component_planar(u)? && self.is_component_planar(v)?) {
            way.extend(self.blocked_edges().filter(|&edge| {
                let [a, b] = self.edges[edge].ends;
                let is_near = [u, v].iter().any(|&end| self.connected(end, a) == Ok(true));
                is_near && [a, b] != [u, v] && [a, b] != [v, u]
            }));
        }
        Ok(way)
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
    /// As [`Embedding::next_around_vertex`], or [`Error::Blocked`].
    pub fn next_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.next_around_vertex(self.embedded(dart)?)?))
    }

    /// As [`Embedding::prev_around_vertex`], or [`Error::Blocked`].
    pub fn prev_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.prev_around_vertex(self.embedded(dart)?)?))
    }

    /// As [`Embedding::next_around_face`], or [`Error::Blocked`].
    pub fn next_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.next_around_face(self.embedded(dart)?)?))
    }

    /// As [`Embedding::prev_around_face`], or [`Error::Blocked`].
    pub fn prev_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.owner(self.planar.prev_around_face(self.embedded(dart)?)?))
    }

    /// As [`Embedding::darts_around_vertex`].
    pub fn darts_around_vertex(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        Ok(self.planar.darts_around_vertex(vertex)?.map(|dart| self.owner(dart)))
    }

    /// As [`Embedding::darts_around_face`], or [`Error::Blocked`].
    pub fn darts_around_face(
        &self,
        dart: Dart,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        Ok(self.planar.darts_around_face(self.embedded(dart)?)?.map(|dart| self.owner(dart)))
    }

    /// As [`Embedding::faces`].
    pub fn faces(&self) -> impl Iterator<Item = Dart> + Clone {
        self.planar.faces().map(|dart| self.owner(dart))
    }

    /// As [`PlanarGraph::flip_count`](flip_finder::PlanarGraph::flip_count).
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
