//! Looking at an embedding. Nothing here changes it, so any number of threads may look at once.

use crate::flag::{Flag, Graph};
use crate::{Dart, EdgeId, Embedding, Error, VertexId};

impl Embedding {
    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// The number of edges. O(1).
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// All vertices, in the order they were added unless some have been removed. O(n) in all.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.vertices.iter().map(|(vertex, _)| vertex)
    }

    /// All edges, in the order they were added unless some have been removed. O(n) in all.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = EdgeId> + Clone {
        self.edges.iter().map(|(edge, _)| edge)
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
        Ok(self.darts_around_vertex(vertex)?.map(Dart::edge))
    }

    /// Whether the vertex is in the graph. O(1).
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        self.vertices.index(vertex).is_ok()
    }

    /// Whether the edge is in the graph. O(1).
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        self.edges.flag(edge.dart()).is_ok()
    }

    /// The two vertices of an edge, in the order they were given. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        Ok((self.source(edge.dart())?, self.target(edge.dart())?))
    }

    /// The vertex that a dart leaves. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn source(&self, dart: Dart) -> Result<VertexId, Error> {
        Ok(self.vertices.key(self.plane.mates.vertex(self.edges.flag(dart)?)))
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
        Ok(self.plane.mates.degree(self.vertices.index(vertex)?))
    }

    /// Whether a path joins two vertices. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Ok(match [self.anchor(u)?, self.anchor(v)?] {
            [Some(a), Some(b)] => self.plane.connected([a, b]),
            _ => u == v,
        })
    }

    /// The next dart anticlockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn next_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.edges.dart(self.plane.mates.turn(Graph::Primal, self.corner(dart)?)))
    }

    /// The next dart clockwise round the source of `dart`. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn prev_around_vertex(&self, dart: Dart) -> Result<Dart, Error> {
        Ok(self.edges.dart(self.plane.mates.turn_back(Graph::Primal, self.corner(dart)?)))
    }

    /// The dart that leaves the target of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn next_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.prev_around_vertex(dart.rev())
    }

    /// The dart that arrives at the source of `dart` with the same face on its left. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the dart's edge is not in the graph.
    pub fn prev_around_face(&self, dart: Dart) -> Result<Dart, Error> {
        self.next_around_vertex(dart).map(Dart::rev)
    }

    /// The darts that leave a vertex, anticlockwise. O(log n), and O(1) for each.
    ///
    /// ```
    /// # let mut graph = tree_cotree_embedding::Embedding::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// graph.add_edge(a, b)?;
    /// graph.add_edge(c, a)?;
    /// for dart in graph.darts_around_vertex(a)? {
    ///     assert_eq!(graph.source(dart)?, a);
    ///     assert!([b, c].contains(&graph.target(dart)?));
    /// }
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn darts_around_vertex(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = Dart> + Clone, Error> {
        let first = self.anchor(vertex)?.map(|anchor| self.plane.orient(anchor));
        let darts =
            first.into_iter().flat_map(|first| self.plane.mates.around(Graph::Primal, first));
        Ok(darts.map(|flag| self.edges.dart(flag)))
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
        // The rings turn clockwise round a face. From the far end of the dart's left side they go our way.
        let darts = self.plane.mates.around(Graph::Dual, self.corner(dart)?.far_end());
        Ok(darts.map(|flag| self.edges.dart(flag.rev())))
    }

    /// One dart for each face, which has that face on its left. O(n), and O(log n) for each.
    ///
    /// ```
    /// # use tree_cotree_embedding::Embedding;
    /// let triangle = Embedding::from_rotations(&[(0, 1), (1, 2), (2, 0)], [[0, 5], [1, 2], [3, 4]])?;
    /// for face in triangle.faces() {
    ///     assert_eq!(triangle.darts_around_face(face)?.count(), 3);
    /// }
    /// assert_eq!(triangle.faces().count(), 2);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    pub fn faces(&self) -> impl Iterator<Item = Dart> + Clone {
        let mut seen = vec![[false; 2]; self.plane.mates.edge_capacity()];
        let faces_of_edges = self.edges.iter().map(move |(_, edge)| {
            if seen[edge as usize] == [true; 2] {
                return [None; 2];
            }
            // By darts, so that the order does not depend on how often an edge has been mirrored.
            let left = self.plane.orient(Flag::new(edge, 0));
            [left, left.rev()].map(|flag| {
                let is_new = !seen[edge as usize][flag.half(Graph::Dual)];
                for side in self.plane.mates.around(Graph::Dual, flag).take_while(|_| is_new) {
                    seen[side.edge() as usize][side.half(Graph::Dual)] = true;
                }
                is_new.then(|| self.edges.dart(flag))
            })
        });
        faces_of_edges.flatten().flatten()
    }

    /// Any flag at a vertex that has edges.
    pub(crate) fn anchor(&self, vertex: VertexId) -> Result<Option<Flag>, Error> {
        Ok(self.plane.mates.anchor(self.vertices.index(vertex)?))
    }

    fn corner(&self, dart: Dart) -> Result<Flag, Error> {
        Ok(self.cursor(dart)?.0)
    }
}
