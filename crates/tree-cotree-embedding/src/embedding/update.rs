//! Changing an embedding.

use crate::flag::{Flag, Graph};
use crate::rings::Vertex;
use crate::tour::{Root, Spot};
use crate::{Dart, EdgeId, Embedding, Error, SIZE_LIMIT, VertexId};

/// Where one end of a new edge goes. A [`VertexId`] and a [`Dart`] both convert to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// In any corner of this vertex that will do. It need not have a corner yet.
    Vertex(VertexId),
    /// In the corner on the left of this dart, so next after it anticlockwise.
    Corner(Dart),
}

impl From<VertexId> for Place {
    fn from(vertex: VertexId) -> Self {
        Self::Vertex(vertex)
    }
}

impl From<Dart> for Place {
    fn from(corner: Dart) -> Self {
        Self::Corner(corner)
    }
}

/// Moves what hangs from a cut vertex between two corners of one face into another of its corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArticulationFlip {
    /// The darts after this one, anticlockwise, move.
    pub after: Dart,
    /// The last dart that moves.
    pub last: Dart,
    /// The corner that they go into: a dart of the same vertex that does not move.
    pub to: Dart,
    /// Whether the part is also mirrored.
    pub mirror: bool,
}

/// Mirrors what lies on one side of a closed curve through two vertices and two faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SeparationFlip {
    /// At each of the two vertices, the darts after this one, anticlockwise, are mirrored.
    pub after: [Dart; 2],
    /// At each of the two vertices, the last dart that is mirrored.
    pub last: [Dart; 2],
}

/// A flip of either kind.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flip {
    Articulation(ArticulationFlip),
    Separation(SeparationFlip),
}

impl Embedding {
    /// Adds a vertex without edges. Amortised O(1).
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`] vertices already.
    pub fn add_vertex(&mut self) -> Result<VertexId, Error> {
        if self.vertices.len() == SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let (vertex, index) = self.vertices.add();
        self.plane.rings.reserve_vertex(index);
        Ok(vertex)
    }

    /// Removes a vertex and its edges. O(1), and a [`remove_edge`](Self::remove_edge) for each edge.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error> {
        while let Some(anchor) = self.anchor(vertex)? {
            self.remove_edge(self.edges.key(anchor.edge()))?;
        }
        self.vertices.remove(vertex);
        Ok(())
    }

    /// Adds an edge across a face, or between two components. Amortised O(log² n).
    ///
    /// Give a dart to choose the corner at that end, or a vertex to have one found.
    ///
    /// ```
    /// # use tree_cotree_embedding::{Embedding, Error};
    /// let mut plane = Embedding::new();
    /// let [u, v] = [plane.add_vertex()?, plane.add_vertex()?];
    /// let first = plane.add_edge(u, v)?.dart();
    /// let second = plane.add_edge(first, v)?.dart();
    /// assert_eq!(plane.next_around_vertex(first)?, second);
    ///
    /// // The two sides of the first edge are now different faces.
    /// assert_eq!(plane.add_edge(first, first.rev()), Err(Error::DifferentFaces));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] or [`Error::UnknownEdge`] if a place is not in the graph;
    /// [`Error::DifferentFaces`] if the places are in one component but share no face;
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`] edges already.
    pub fn add_edge(&mut self, a: impl Into<Place>, b: impl Into<Place>) -> Result<EdgeId, Error> {
        let places = (a.into(), b.into());
        let (a, b) = (self.resolve(places.0)?, self.resolve(places.1)?);
        let corners = [a, b].map(|(_, flag)| flag.map(|flag| self.plane.tours.locate(flag)));
        if let [Some((a, root_a)), Some((b, root_b))] = &corners
            && root_a == root_b
            && !self.plane.tours.same_node(Graph::Dual, a, b)
        {
            let (a, b) = self.link_places(places.0, places.1)?;
            return self.add_edge(a, b);
        }
        if self.edges.len() == SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let (edge, index) = self.edges.add();
        self.plane.add_edge(index, [a.0, b.0], corners);
        Ok(edge)
    }

    /// Removes an edge and moves no other. Amortised O(log² n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
        self.plane.remove_edge(self.edges.flag(edge.dart())?.edge());
        self.edges.remove(edge);
        Ok(())
    }

    /// Mirrors the whole component of a vertex. Amortised O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn mirror(&mut self, vertex: VertexId) -> Result<(), Error> {
        if let Some(anchor) = self.anchor(vertex)? {
            self.plane.mirror(anchor);
        }
        Ok(())
    }

    /// Makes an articulation flip. Amortised O(log² n), however much moves.
    ///
    /// ```
    /// # use tree_cotree_embedding::{ArticulationFlip, Embedding};
    /// // A star with its edges in the order a, b, c.
    /// let rotations = [vec![0, 2, 4], vec![1], vec![3], vec![5]];
    /// let mut star = Embedding::from_rotations(&[(0, 1), (0, 2), (0, 3)], rotations)?;
    /// let darts: Vec<_> = star.edges().map(|edge| edge.dart()).collect();
    /// let [a, b, c] = [darts[0], darts[1], darts[2]];
    ///
    /// star.articulation_flip(ArticulationFlip { after: a, last: b, to: c, mirror: false })?;
    /// assert_eq!(star.next_around_vertex(c)?, b);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if a dart's edge is not in the graph; [`Error::InvalidFlip`] unless all
    /// three corners are at one vertex, `after` and `last` differ and are in one face, and `to` does
    /// not move.
    pub fn articulation_flip(&mut self, flip: ArticulationFlip) -> Result<(), Error> {
        let (root, [after, last, to]) = self.locate_flip([flip.after, flip.last, flip.to])?;
        let component = self.plane.component(root);
        let moved = 1..=component.distance(&after, &last);
        let valid = !moved.is_empty()
            && !moved.contains(&component.distance(&after, &to))
            && [last, to]
                .iter()
                .all(|other| self.plane.tours.same_node(Graph::Primal, &after, other))
            && self.plane.tours.same_node(Graph::Dual, &after, &last);
        if !valid {
            return Err(Error::InvalidFlip);
        }
        self.plane.articulation_flip(root, [after, last], to.flag, flip.mirror);
        Ok(())
    }

    /// Makes a separation flip. Amortised O(log² n), however much is mirrored.
    ///
    /// ```
    /// # use tree_cotree_embedding::{Embedding, SeparationFlip};
    /// // Four parallel edges, in the order a, b, c, d at one end and so the opposite at the other.
    /// let mut bond = Embedding::from_rotations(&[(0, 1); 4], [[0, 2, 4, 6], [7, 5, 3, 1]])?;
    /// let darts: Vec<_> = bond.edges().map(|edge| edge.dart()).collect();
    /// let [a, b, c, d] = [darts[0], darts[1], darts[2], darts[3]];
    ///
    /// // b and c change places.
    /// bond.separation_flip(SeparationFlip { after: [a, d.rev()], last: [c, b.rev()] })?;
    /// assert_eq!(bond.next_around_vertex(a)?, c);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if a dart's edge is not in the graph; [`Error::InvalidFlip`] unless the
    /// corners are at two different vertices and in two different faces, with `after` at each vertex in
    /// the face of `last` at the other.
    pub fn separation_flip(&mut self, flip: SeparationFlip) -> Result<(), Error> {
        let (root, [after_s, last_s, after_t, last_t]) =
            self.locate_flip([flip.after[0], flip.last[0], flip.after[1], flip.last[1]])?;
        let same = |graph, a, b| self.plane.tours.same_node(graph, a, b);
        let valid = same(Graph::Primal, &after_s, &last_s)
            && same(Graph::Primal, &after_t, &last_t)
            && same(Graph::Dual, &after_s, &last_t)
            && same(Graph::Dual, &after_t, &last_s)
            && Graph::BOTH.into_iter().all(|graph| !same(graph, &after_s, &after_t));
        if !valid {
            return Err(Error::InvalidFlip);
        }
        let component = self.plane.component(root);
        if component.distance(&after_s, &last_s) < component.distance(&after_s, &last_t) {
            self.plane.separation_flip(root, [after_s, last_s, after_t, last_t], Graph::Primal);
        } else {
            self.plane.separation_flip(root, [after_s, last_t, after_t, last_s], Graph::Dual);
        }
        Ok(())
    }

    fn resolve(&self, place: Place) -> Result<(Vertex, Option<Flag>), Error> {
        match place {
            Place::Vertex(vertex) => {
                self.vertices.index(vertex).map(|index| (index, self.plane.rings.anchor(index)))
            }
            Place::Corner(dart) => {
                self.edges.flag(dart).map(|flag| (self.plane.rings.vertex(flag), Some(flag)))
            }
        }
    }

    fn locate_flip<const N: usize>(
        &mut self,
        darts: [Dart; N],
    ) -> Result<(Root, [Spot; N]), Error> {
        let mut flags = [Flag::default(); N];
        for (flag, dart) in flags.iter_mut().zip(darts) {
            *flag = self.edges.flag(dart)?;
        }
        let located = flags.map(|flag| self.plane.tours.locate(flag));
        let (_, root) = located[0];
        if located.iter().any(|&(_, other)| other != root) {
            return Err(Error::InvalidFlip);
        }
        Ok((root, located.map(|(spot, _)| spot)))
    }
}
