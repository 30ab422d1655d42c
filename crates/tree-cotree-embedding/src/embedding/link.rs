//! Whether two vertices share a face, or can be brought to by walks.

use crate::{Dart, Embedding, Error, Place, VertexId};

impl Embedding {
    /// A corner of `u` and one of `v` that are in one face, if they have one. Amortised O(log² n).
    ///
    /// Vertices in different components have none, nor has one without edges. It leaves the embedding
    /// as it is, but rearranges the structure that holds it.
    ///
    /// ```
    /// # use tree_cotree_embedding::Embedding;
    /// let mut path = Embedding::from_rotations(&[(0, 1), (1, 2)], [vec![0], vec![1, 2], vec![3]])?;
    /// let v: Vec<_> = path.vertices().collect();
    /// let (first, last) = path.linkable(v[0], v[2])?.expect("a path has one face");
    /// assert!(path.darts_around_face(first)?.any(|dart| dart == last));
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn linkable(&mut self, u: VertexId, v: VertexId) -> Result<Option<(Dart, Dart)>, Error> {
        let corners = self.plane.link(self.vertices.index(u)?, self.vertices.index(v)?);
        Ok(corners.map(|[at_u, at_v]| (self.edges.dart(at_u), self.edges.dart(at_v))))
    }

    /// Flips until an edge between two vertices can go in, if plain walks can find how, and returns
    /// the number of flips. Amortised O(log² n).
    ///
    /// This is the base case of `flip-finder`, which is what most programs should call. The result is
    /// `None`, and nothing is flipped, if the graph is too large for walks or they have been costing too much,
    /// or if flips are needed while a [checkpoint](Self::checkpoint) is open.
    ///
    /// ```
    /// # use tree_cotree_embedding::Embedding;
    /// // Two loops at one vertex, with a leaf inside each.
    /// let rotations = [vec![0, 4, 1, 2, 6, 3], vec![5], vec![7]];
    /// let mut plane = Embedding::from_rotations(&[(0, 0), (0, 0), (0, 1), (0, 2)], rotations)?;
    /// let v: Vec<_> = plane.vertices().collect();
    /// if plane.flip_by_walks(v[1], v[2])?.is_some() {
    ///     plane.add_edge(v[1], v[2])?;
    /// }
    /// # assert_eq!(plane.edge_count(), 5);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPlanar`] if no embedding has room for the edge; [`Error::UnknownVertex`] if either
    /// vertex is not in the graph.
    pub fn flip_by_walks(&mut self, u: VertexId, v: VertexId) -> Result<Option<usize>, Error> {
        let ends = [self.vertices.index(u)?, self.vertices.index(v)?];
        // Only the flips that are made on the tours can be undone.
        let may_flip = !self.journal.is_open();
        match self.plane.attempt_by_walks(ends, may_flip) {
            Some(None) => Err(Error::NotPlanar),
            Some(Some(flips)) if may_flip || flips == 0 => Ok(Some(flips)),
            _ => {
                self.plane.need_tours();
                Ok(None)
            }
        }
    }

    /// Whether some embedding has room for an edge between two vertices, if plain walks can tell.
    /// It is [`flip_by_walks`](Self::flip_by_walks) without the flips. Amortised O(log² n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn fits_by_walks(&mut self, u: VertexId, v: VertexId) -> Result<Option<bool>, Error> {
        let ends = [self.vertices.index(u)?, self.vertices.index(v)?];
        Ok(self.plane.attempt_by_walks(ends, false).map(|flips| flips.is_some()))
    }

    /// A corner for each of two places of one component, in a face that they share. For when the
    /// corners first tried are in different faces, so two given corners are not looked at again.
    #[cold]
    pub(super) fn link_places(&mut self, a: Place, b: Place) -> Result<(Dart, Dart), Error> {
        let corners = match (a, b) {
            (Place::Vertex(u), Place::Vertex(v)) => self.linkable(u, v)?,
            (Place::Vertex(u), Place::Corner(b)) => self.corner_in_face(u, b)?.map(|a| (a, b)),
            (Place::Corner(a), Place::Vertex(v)) => self.corner_in_face(v, a)?.map(|b| (a, b)),
            (Place::Corner(_), Place::Corner(_)) => None,
        };
        corners.ok_or(Error::DifferentFaces)
    }

    fn corner_in_face(&mut self, vertex: VertexId, face: Dart) -> Result<Option<Dart>, Error> {
        let survey = self.survey(face)?;
        let graph = survey.view();
        let corner = graph.touch(survey.vertex(vertex)?, graph.face(survey.corner(face)?));
        Ok(corner.map(|corner| survey.dart(corner)))
    }
}
