//! Adding to an embedding, and taking from it.

use super::undo::Undo;
use crate::flag::{Flag, Graph};
use crate::handles::Handles;
use crate::mates::Vertex;
use crate::plane::INSERTION;
use crate::{Dart, EdgeId, Embedding, Error, VertexId};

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
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`](crate::SIZE_LIMIT) vertices already.
    pub fn add_vertex(&mut self) -> Result<VertexId, Error> {
        if self.vertices.is_full() {
            return Err(Error::TooLarge);
        }
        let (vertex, index) = self.vertices.add();
        self.plane.add_vertex(index);
        self.journal.note(Undo::RemoveVertex(vertex));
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
        self.vertices.remove(vertex, self.journal.is_open());
        self.journal.note(Undo::RestoreVertex(vertex));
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
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`](crate::SIZE_LIMIT) edges already.
    pub fn add_edge(&mut self, a: impl Into<Place>, b: impl Into<Place>) -> Result<EdgeId, Error> {
        let places = (a.into(), b.into());
        if !self.journal.is_open() {
            return self.insert_edge(places, None);
        }
        let anchors = self.anchors([self.resolve(places.0)?.0, self.resolve(places.1)?.0]);
        let edge = self.insert_edge(places, None)?;
        anchors.into_iter().flatten().for_each(|anchor| self.journal.note(anchor));
        self.journal.note(Undo::RemoveEdge(edge));
        Ok(edge)
    }

    /// Adds an edge with a new handle, or with one that is `suspended`.
    pub(super) fn insert_edge(
        &mut self,
        places: (Place, Place),
        suspended: Option<EdgeId>,
    ) -> Result<EdgeId, Error> {
        let index = |edges: &mut Handles<EdgeId>| match suspended {
            Some(edge) => edges.restore(edge),
            None => edges.add().1,
        };
        let (a, b) = (self.resolve(places.0)?, self.resolve(places.1)?);
        // A graph with walks is far from the size limit.
        if let Some(walks) = &mut self.plane.walks {
            let darts = [(places.0, a.1), (places.1, b.1)]
                .map(|(place, flag)| flag.filter(|_| matches!(place, Place::Corner(_))));
            let edge =
                walks.add_edge(&mut self.plane.mates, [a.0, b.0], darts, || index(&mut self.edges));
            self.plane.pay_for_walks(INSERTION);
            return edge.map(|edge| self.edges.key(edge)).ok_or(Error::DifferentFaces);
        }
        let corners = [a, b].map(|(_, flag)| flag.map(|flag| self.plane.tours.locate(flag)));
        if let [Some((a, root_a)), Some((b, root_b))] = &corners
            && root_a == root_b
            && !self.plane.tours.same_node(Graph::Dual, a, b)
        {
            let (a, b) = self.link_places(places.0, places.1)?;
            return self.insert_edge((a.into(), b.into()), suspended);
        }
        if self.edges.is_full() && suspended.is_none() {
            return Err(Error::TooLarge);
        }
        let index = index(&mut self.edges);
        self.plane.add_edge(index, [a.0, b.0], corners);
        Ok(self.edges.key(index))
    }

    /// Removes an edge and moves no other. O(log n) worst case.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
        if self.journal.is_open() {
            self.note_removal(edge)?;
        }
        self.plane.remove_edge(self.edges.flag(edge.dart())?.edge());
        self.edges.remove(edge, self.journal.is_open());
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
            self.journal.note(Undo::Mirror(vertex));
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
