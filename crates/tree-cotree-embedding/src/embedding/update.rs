//! Adding to an embedding, and taking from it.

use crate::flag::{Flag, Graph};
use crate::mates::Vertex;
use crate::plane::INSERTION;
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
        self.plane.add_vertex(index);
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
        // A graph with walks is far from the size limit.
        if let Some(walks) = &mut self.plane.walks {
            let darts = [(places.0, a.1), (places.1, b.1)]
                .map(|(place, flag)| flag.filter(|_| matches!(place, Place::Corner(_))));
            let edge =
                walks.add_edge(&mut self.plane.mates, [a.0, b.0], darts, || self.edges.add().1);
            self.plane.pay_for_walks(INSERTION);
            return edge.map(|edge| self.edges.key(edge)).ok_or(Error::DifferentFaces);
        }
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

    /// Removes an edge and moves no other. O(log n) worst case.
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

    fn resolve(&self, place: Place) -> Result<(Vertex, Option<Flag>), Error> {
        match place {
            Place::Vertex(vertex) => {
                self.vertices.index(vertex).map(|index| (index, self.plane.mates.anchor(index)))
            }
            Place::Corner(dart) => {
                self.edges.flag(dart).map(|flag| (self.plane.mates.vertex(flag), Some(flag)))
            }
        }
    }
}
