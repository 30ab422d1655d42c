//! Whether two vertices share a face.

use crate::{Dart, Embedding, Error, VertexId};

impl Embedding {
    /// A corner of `u` and one of `v` that are in one face, if they have one. Amortised O(log² n).
    ///
    /// It leaves the embedding as it is, but rearranges the structure that holds it.
    pub fn linkable(&mut self, u: VertexId, v: VertexId) -> Result<Option<(Dart, Dart)>, Error> {
        let corners = self.plane.link(self.vertices.index(u)?, self.vertices.index(v)?);
        Ok(corners.map(|[at_u, at_v]| (self.edges.dart(at_u), self.edges.dart(at_v))))
    }

    /// A quick test that two vertices of one component share no face, and that no flips can change that.
    /// O(log n).
    ///
    /// It looks only at the neighbourhood of `u`, and only if that is small, so `false` says nothing.
    /// It leaves the embedding as it is, but rearranges the structure that holds it.
    pub fn is_walled_off(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        let indices = (self.vertices.index(u)?, self.vertices.index(v)?);
        Ok(u != v && self.connected(u, v)? && self.plane.is_walled_off(indices.0, indices.1))
    }
}
