//! Whether two vertices share a face, read straight off the rings where those are small.
//!
//! The scan gives up after a constant number of steps, and the caller then searches. The rings
//! do not know left from right, so a scan may see a mirror image; that changes none of its answers.

use arrayvec::ArrayVec;

use super::SearchState;
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};
use crate::tour::Tours;

/// The most corners of a vertex that a scan goes round, and of a face.
const SMALL_VERTEX: usize = 12;
const SMALL_FACE: usize = 48;

/// A scan met a vertex or face that is too large.
pub(super) struct TooLarge;

impl SearchState {
    /// A corner of `u` and one of `v` in one face, in O(log n). Both have edges.
    pub(super) fn scan_for_link(
        &self,
        mates: &Mates,
        tours: &Tours,
        [u, v]: [Vertex; 2],
    ) -> Result<Option<[Flag; 2]>, TooLarge> {
        if mates.degree(v) < mates.degree(u) {
            return Ok(self.scan_for_link(mates, tours, [v, u])?.map(|[at_v, at_u]| [at_u, at_v]));
        }
        let is_small =
            mates.degree(u) <= SMALL_VERTEX && self.shortcuts.nearby && !self.budget.is_frozen;
        let anchor = mates.anchor(u).filter(|_| is_small).ok_or(TooLarge)?;
        if u == v {
            return Ok(Some([tours.orient(anchor); 2]));
        }
        // Both ways round all the faces at once: v is found early, and the cache misses overlap.
        let mut walks: ArrayVec<[Flag; 3], SMALL_VERTEX> =
            mates.around(Graph::Primal, anchor).map(|at_u| [at_u; 3]).collect();
        for _ in 0..SMALL_FACE / 2 {
            let mut kept = 0;
            for i in 0..walks.len() {
                planarity_steps::count();
                let [at_u, ahead, behind] = walks[i];
                let next = [mates.turn(Graph::Dual, ahead), mates.turn_back(Graph::Dual, behind)];
                if let Some(at_v) = next.into_iter().find(|&corner| mates.vertex(corner) == v) {
                    let is_left = tours.orient(at_u) == at_u;
                    let left = |corner| if is_left { corner } else { mates.mate(corner) };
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
}
