//! A [local](super::nearby) search for one flip that brings two vertices u and v into one face.
//!
//! Such a flip goes through a face of each, at vertices that the two have in common. Where both faces
//! are small, comparing their boundaries finds it, however large those vertices are.
//!
//! If a vertex s comes before a vertex t, clockwise round both faces from u and from v, then the curve
//! through s, t and the faces parts u from v. If one face meets s twice, what hangs there can move.

use arrayvec::ArrayVec;

use super::Plane;
use super::nearby::{SMALL_FACE, SMALL_VERTEX};
use crate::flag::{Flag, Graph};
use crate::rings::Vertex;

/// A flip by its corners, which are named as in the public flips.
pub(crate) enum LastFlip {
    Articulation { after: Flag, last: Flag, to: Flag },
    Separation { after: [Flag; 2], last: [Flag; 2] },
}

/// The boundary of a face, clockwise from a corner of u or v to its next, without those two.
#[derive(Default)]
struct Stretch {
    corners: ArrayVec<Flag, SMALL_FACE>,
    vertices: ArrayVec<Vertex, SMALL_FACE>,
}

impl Plane {
    /// A flip after which u and v share a face, if a bounded scan finds one. O(log n).
    /// They are in one component and share no face now.
    pub(crate) fn scan_for_last_flip(&mut self, u: Vertex, v: Vertex) -> Option<LastFlip> {
        let (at_u, at_v) = (self.small_anchor(u)?, self.small_anchor(v)?);
        let [round_u, round_v] = [at_u, at_v].map(|anchor| self.stretches(anchor));
        round_v.iter().find_map(|far| round_u.iter().find_map(|near| self.flip_between(near, far)))
    }

    /// The short stretches that start at a small vertex.
    fn stretches(&self, anchor: Flag) -> ArrayVec<Stretch, SMALL_VERTEX> {
        let own = self.rings.vertex(anchor);
        let stretch = |start| {
            let mut stretch = Stretch::default();
            let corners = self.rings.around(Graph::Dual, start).skip(1);
            for corner in corners.take_while(|&corner| self.rings.vertex(corner) != own) {
                stretch.corners.try_push(corner).ok()?;
                stretch.vertices.push(self.rings.vertex(corner));
            }
            Some(stretch)
        };
        self.rings.around(Graph::Primal, self.tours.orient(anchor)).filter_map(stretch).collect()
    }

    /// The flip through a face of u and one of v, at their common vertices s and t nearest to v.
    fn flip_between(&mut self, near: &Stretch, far: &Stretch) -> Option<LastFlip> {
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
