//! A [local](super::nearby) search for one flip that brings two vertices u and v into one face.
//!
//! Such a flip goes through a face of each, at vertices that the two have in common. Where both faces
//! are small, comparing their boundaries finds it, however large those vertices are.
//!
//! If a vertex s comes before a vertex t, clockwise round both faces from u and from v, then the curve
//! through s, t and the faces parts u from v. If one face meets s twice, what hangs there can move.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::Plane;
use super::nearby::{SMALL_FACE, SMALL_VERTEX};
use crate::flag::{Flag, Graph};
use crate::rings::{Rings, Vertex};

/// A flip by its corners, which are named as in the public flips.
pub(crate) enum LastFlip {
    Articulation { after: Flag, last: Flag, to: Flag },
    Separation { after: [Flag; 2], last: [Flag; 2] },
}

/// The most corners that the scan keeps of all the faces round one vertex.
const CORNERS: usize = 2 * SMALL_FACE;

/// The boundary of a face, clockwise from a corner of u or v to its next, without those two.
struct Stretch<'a> {
    corners: &'a [Flag],
    vertices: &'a [Vertex],
}

/// The short stretches that start at one vertex, end to end.
#[derive(Default)]
struct Surroundings {
    corners: ArrayVec<Flag, CORNERS>,
    vertices: ArrayVec<Vertex, CORNERS>,
    /// Where each stretch is, and a bit for each of its vertices, by their last six bits.
    stretches: ArrayVec<(Range<usize>, u64), SMALL_VERTEX>,
}

impl Surroundings {
    fn explore(&mut self, rings: &Rings, first: Flag) {
        let own = rings.vertex(first);
        for corner in rings.around(Graph::Primal, first) {
            let (start, mut digest) = (self.corners.len(), 0);
            let most = SMALL_FACE.min(CORNERS - start);
            let mut next = rings.turn(Graph::Dual, corner);
            while rings.vertex(next) != own && self.corners.len() < start + most {
                step_count::count();
                self.corners.push(next);
                self.vertices.push(rings.vertex(next));
                digest |= 1 << (rings.vertex(next) % 64);
                next = rings.turn(Graph::Dual, next);
            }
            if rings.vertex(next) == own {
                self.stretches.push((start..self.corners.len(), digest));
            } else {
                self.corners.truncate(start);
                self.vertices.truncate(start);
            }
        }
    }

    fn stretch(&self, places: &Range<usize>) -> Stretch<'_> {
        Stretch { corners: &self.corners[places.clone()], vertices: &self.vertices[places.clone()] }
    }
}

impl Plane {
    /// A flip after which u and v share a face, if a bounded scan finds one. O(log n).
    /// They are in one component and share no face now.
    pub(crate) fn scan_for_last_flip(&mut self, u: Vertex, v: Vertex) -> Option<LastFlip> {
        let (at_u, at_v) = (self.small_anchor(u)?, self.small_anchor(v)?);
        let (mut round_u, mut round_v) = (Surroundings::default(), Surroundings::default());
        round_u.explore(&self.rings, self.tours.orient(at_u));
        round_v.explore(&self.rings, self.tours.orient(at_v));
        round_v.stretches.iter().find_map(|(far, far_digest)| {
            let mut touching = round_u.stretches.iter().filter(|(_, near)| near & far_digest != 0);
            touching.find_map(|(near, _)| {
                self.flip_between(&round_u.stretch(near), &round_v.stretch(far))
            })
        })
    }

    /// The flip through a face of u and one of v, at their common vertices s and t nearest to v.
    fn flip_between(&mut self, near: &Stretch<'_>, far: &Stretch<'_>) -> Option<LastFlip> {
        let is_common = |vertex| near.vertices.contains(vertex);
        let far_s = far.vertices.iter().position(is_common)?;
        let far_t = far.vertices.iter().rposition(is_common)?;
        let (s, t) = (far.vertices[far_s], far.vertices[far_t]);
        let near_s = near.vertices.iter().position(|&vertex| vertex == s)?;
        let near_t = near.vertices.iter().rposition(|&vertex| vertex == t)?;

        let is_parted = near_s < near_t;
        let ([near_s, near_t], [far_s, far_t]) = (
            [near_s, near_t].map(|place| near.corners[place]),
            [far_s, far_t].map(|place| far.corners[place]),
        );
        if s == t {
            self.move_out([far_t, far_s], near_s).or_else(|| self.move_out([near_t, near_s], far_s))
        } else {
            is_parted
                .then_some(LastFlip::Separation { after: [far_t, near_s], last: [near_t, far_s] })
        }
    }

    /// Moves what hangs between two corners of a face, unless it is nothing or has `to` inside it.
    fn move_out(&mut self, [after, last]: [Flag; 2], to: Flag) -> Option<LastFlip> {
        if after == last {
            return None;
        }
        let [start, end, target] = [after, last, to].map(|corner| self.tours.locate(corner).0.rank);
        (target.wrapping_sub(start) > end.wrapping_sub(start)).then_some(LastFlip::Articulation {
            after,
            last,
            to,
        })
    }
}
