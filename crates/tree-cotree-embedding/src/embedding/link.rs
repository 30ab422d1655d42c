//! Whether two vertices share a face.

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
