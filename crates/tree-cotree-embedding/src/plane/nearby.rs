//! Answers read straight off the rings, where the vertices and faces concerned are small.
//!
//! Each scan gives up after a constant number of steps, and the caller then asks the trees. The rings
//! do not know left from right, so a scan may see a mirror image; that changes none of its answers.

use super::Plane;
use crate::flag::{Flag, Graph};
use crate::rings::Vertex;

/// The most corners of a vertex that a scan goes round, and of a face.
pub(super) const SMALL_VERTEX: usize = 12;
pub(super) const SMALL_FACE: usize = 48;

/// A scan met a vertex or face that is too large.
pub(super) struct TooLarge;

impl Plane {
    /// A corner of `u` and one of `v` in one face, in O(log n).
    pub(super) fn scan_for_link(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Result<Option<[Flag; 2]>, TooLarge> {
        if self.rings.degree(v) < self.rings.degree(u) {
            return Ok(self.scan_for_link(v, u)?.map(|[at_v, at_u]| [at_u, at_v]));
        }
        let mut verdict = Ok(None);
        for at_u in self.corners_of(u)? {
            let mut face = self.rings.around(Graph::Dual, at_u);
            if let Some(at_v) =
                face.by_ref().take(SMALL_FACE).find(|&corner| self.rings.vertex(corner) == v)
            {
                let is_left = self.tours.orient(at_u) == at_u;
                return Ok(Some(
                    [at_u, at_v]
                        .map(|corner| if is_left { corner } else { self.rings.mate(corner) }),
                ));
            }
            if face.next().is_some() {
                verdict = Err(TooLarge);
            }
        }
        verdict
    }

    pub(super) fn corners_of(
        &self,
        vertex: Vertex,
    ) -> Result<impl Iterator<Item = Flag>, TooLarge> {
        Ok(self.rings.around(Graph::Primal, self.small_anchor(vertex).ok_or(TooLarge)?))
    }

    /// A flag at a vertex that a scan may go round.
    pub(super) fn small_anchor(&self, vertex: Vertex) -> Option<Flag> {
        let is_small = self.rings.degree(vertex) <= SMALL_VERTEX && !self.budget.is_frozen;
        self.rings.anchor(vertex).filter(|_| is_small)
    }
}
