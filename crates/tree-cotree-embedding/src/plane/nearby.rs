//! Answers read straight off the rings, where the vertices and faces concerned are small.
//!
//! Each scan gives up after a constant number of steps, and the caller then asks the trees. The rings
//! do not know left from right, so a scan may see a mirror image; that changes none of its answers.

use arrayvec::ArrayVec;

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
        if u == v {
            let corner = self.small_anchor(u).ok_or(TooLarge)?;
            return Ok(Some([self.tours.orient(corner); 2]));
        }
        // Both ways round all the faces at once: v is found early, and the cache misses overlap.
        let mut walks: ArrayVec<[Flag; 3], SMALL_VERTEX> =
            self.corners_of(u)?.map(|at_u| [at_u; 3]).collect();
        for _ in 0..SMALL_FACE / 2 {
            let mut kept = 0;
            for i in 0..walks.len() {
                step_count::count();
                let [at_u, ahead, behind] = walks[i];
                let next = [
                    self.rings.turn(Graph::Dual, ahead),
                    self.rings.turn_back(Graph::Dual, behind),
                ];
                if let Some(at_v) = next.into_iter().find(|&corner| self.rings.vertex(corner) == v)
                {
                    let is_left = self.tours.orient(at_u) == at_u;
                    let left = |corner| if is_left { corner } else { self.rings.mate(corner) };
                    return Ok(Some([at_u, at_v].map(left)));
                }
                let have_met = (next[0] == next[1]) | (next[0] == behind);
                walks[kept] = [at_u, next[0], next[1]];
                kept += usize::from(!have_met);
            }
            walks.truncate(kept);
            if kept == 0 {
                return Ok(None);
            }
        }
        Err(TooLarge)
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
