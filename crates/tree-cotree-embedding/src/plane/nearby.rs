//! Whether two vertices share a face, read straight off the rings where those are small.
//!
//! The scan gives up after a constant number of steps, and the caller then searches. The rings
//! do not know left from right, so a scan may see a mirror image; that changes none of its answers.

use arrayvec::ArrayVec;

use super::SearchState;
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};
use crate::tour::{Spot, Tours};

/// The most corners of a vertex that a scan goes round, and of a face.
const SMALL_VERTEX: usize = 12;
const SMALL_FACE: usize = 48;
/// If v has so few corners, locating them all is faster than going round a face that is not this short.
const FEW_CORNERS: usize = 8;
const SHORT_FACE: usize = 16;

/// A scan met a vertex or face that is too large.
pub(super) struct TooLarge;

impl SearchState {
    /// A corner of `u` and one of `v` in one face, in O(log n). Both have edges.
    pub(super) fn scan_for_link(
        &self,
        mates: &Mates,
        tours: &mut Tours,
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
        let is_v_small = mates.degree(v) <= FEW_CORNERS;
        for _ in 0..(if is_v_small { SHORT_FACE } else { SMALL_FACE }) / 2 {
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
        let long_faces = walks.iter().map(|&[at_u, ..]| at_u);
        let at_v = mates.anchor(v).filter(|_| is_v_small).ok_or(TooLarge)?;
        Ok(compare_on_tour(mates, tours, long_faces, at_v))
    }
}

/// One of a few corners of u, and a corner in its face of the small vertex at `at_v`. O(log n).
fn compare_on_tour(
    mates: &Mates,
    tours: &mut Tours,
    corners_of_u: impl Iterator<Item = Flag>,
    at_v: Flag,
) -> Option<[Flag; 2]> {
    let (first, root) = tours.locate(at_v);
    let round_v: ArrayVec<Spot, FEW_CORNERS> =
        mates.around(Graph::Primal, first.flag).map(|corner| tours.locate(corner).0).collect();
    for corner in corners_of_u {
        let (mut at_u, root_of_u) = tours.locate(corner);
        if root_of_u != root {
            return None;
        } else if at_u.flag != corner {
            at_u = tours.locate(mates.mate(corner)).0;
        }
        if let Some(at_v) = round_v.iter().find(|at_v| tours.same_node(Graph::Dual, &at_u, at_v)) {
            return Some([at_u.flag, at_v.flag]);
        }
    }
    None
}
