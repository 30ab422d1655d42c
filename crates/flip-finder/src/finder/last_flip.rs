//! A shortcut: one flip that brings u and v into a face, by a bounded look at their faces.
//!
//! Such a flip goes through a face of each, at vertices that the two have in common. Where both faces
//! are small, comparing their boundaries finds it, however large those vertices are.
//!
//! If a vertex s comes before a vertex t, clockwise round both faces from u and from v, then the curve
//! through s, t and the faces parts u from v. If one face meets s twice, what hangs there can move.
//!
//! It need not be the flip that the paper would make: Corollary `lazygreedy-simple` lets the last one
//! be any critical flip.

use std::ops::Range;

use arrayvec::ArrayVec;
use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Survey};
use tree_cotree_embedding::{ArticulationFlip, SeparationFlip};

use super::Habits;
use crate::observe::Flip;

/// The most corners of a vertex that the scan goes round, and of a face.
const SMALL_VERTEX: usize = 12;
const SMALL_FACE: usize = 48;
/// It goes past this many only where that has been paying.
const SHORT_FACE: usize = 16;
/// The most corners that it keeps of all the faces round one vertex.
const CORNERS: usize = 2 * SMALL_FACE;

/// The boundary of a face, clockwise from a corner of u or v to its next, without those two.
struct Stretch<'a, 'b> {
    corners: &'b [Cursor<'a>],
    vertices: &'b [u32],
}

/// The short stretches that start at one vertex, end to end.
#[derive(Default)]
struct Surroundings<'a> {
    corners: ArrayVec<Cursor<'a>, CORNERS>,
    vertices: ArrayVec<u32, CORNERS>,
    /// Where each stretch is, and a bit for each of its vertices, by their last six bits.
    stretches: ArrayVec<(Range<usize>, u64), SMALL_VERTEX>,
    has_long_face: bool,
}

impl<'a> Surroundings<'a> {
    fn explore(&mut self, rings: Rings<'a>, mut corner: Cursor<'a>, habits: &mut Habits) {
        let own = rings.source_index(corner);
        for _ in 0..rings.source_degree(corner) {
            let (start, mut digest) = (self.corners.len(), 0);
            let mut most = SMALL_FACE.min(CORNERS - start);
            let mut next = rings.prev_around_face(corner);
            while rings.source_index(next) != own && self.corners.len() < start + most {
                self.corners.push(next);
                self.vertices.push(rings.source_index(next) as u32);
                digest |= 1 << (rings.source_index(next) % 64);
                next = rings.prev_around_face(next);
                if self.corners.len() == start + SHORT_FACE && !habits.long_rounds.favour_a_try() {
                    most = SHORT_FACE;
                }
            }
            if self.corners.len() > start + SHORT_FACE {
                habits.long_rounds.record(rings.source_index(next) == own);
            }
            if rings.source_index(next) == own {
                self.stretches.push((start..self.corners.len(), digest));
            } else {
                self.has_long_face = true;
                self.corners.truncate(start);
                self.vertices.truncate(start);
            }
            corner = rings.next_around_vertex(corner);
        }
    }

    fn size(&self) -> Option<usize> {
        (!self.has_long_face).then_some(self.corners.len())
    }

    fn stretch(&self, places: &Range<usize>) -> Stretch<'a, '_> {
        Stretch { corners: &self.corners[places.clone()], vertices: &self.vertices[places.clone()] }
    }
}

/// What a bounded look round two vertices finds.
pub(super) enum Nearby {
    /// After this they share a face.
    Flip(Flip),
    /// How many corners the faces of each have, unless one of those is long.
    Faces([Option<usize>; 2]),
    /// One of them has too many faces to look at.
    Hub,
}

/// Looks for a last flip for the vertices of two corners, which share no face now. O(log n).
pub(super) fn last_flip<'a>(
    survey: &'a Survey<'a>,
    ends: [Corner<'a>; 2],
    habits: &mut Habits,
) -> Nearby {
    let (rings, [at_u, at_v]) = (survey.rings(), ends.map(Cursor::from));
    if rings.source_degree(at_u).max(rings.source_degree(at_v)) > SMALL_VERTEX {
        return Nearby::Hub;
    }
    let (mut round_u, mut round_v) = (Surroundings::default(), Surroundings::default());
    round_u.explore(rings, at_u, habits);
    round_v.explore(rings, at_v, habits);
    let flip = round_v.stretches.iter().find_map(|(far, far_digest)| {
        let mut touching = round_u.stretches.iter().filter(|(_, near)| near & far_digest != 0);
        touching.find_map(|(near, _)| {
            flip_between(survey, &round_u.stretch(near), &round_v.stretch(far))
        })
    });
    flip.map_or_else(|| Nearby::Faces([round_u.size(), round_v.size()]), Nearby::Flip)
}

/// The flip through a face of u and one of v, at their common vertices s and t nearest to v.
fn flip_between<'a>(
    survey: &'a Survey<'a>,
    near: &Stretch<'a, '_>,
    far: &Stretch<'a, '_>,
) -> Option<Flip> {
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
        move_out(survey, [far_t, far_s, near_s])
            .or_else(|| move_out(survey, [near_t, near_s, far_s]))
    } else {
        let [after, last] = [[far_t, near_s], [near_t, far_s]]
            .map(|corners| corners.map(|corner| survey.rings().dart(corner)));
        is_parted.then_some(Flip::Separation(SeparationFlip { after, last }))
    }
}

/// Moves what hangs between two corners of a face to a third, unless it is nothing or has that inside it.
fn move_out<'a>(survey: &'a Survey<'a>, corners: [Cursor<'a>; 3]) -> Option<Flip> {
    if corners[0] == corners[1] {
        return None;
    }
    let [start, end, target] = corners.map(|corner| survey.corner_at(corner));
    let [after, last, to] = corners.map(|corner| survey.rings().dart(corner));
    let is_outside = survey.view().distance(start, target) > survey.view().distance(start, end);
    is_outside.then_some(Flip::Articulation(ArticulationFlip { after, last, to, mirror: false }))
}
