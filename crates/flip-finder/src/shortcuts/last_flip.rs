//! One flip that brings u and v into a face, by a bounded look at their faces.
//!
//! Such a flip goes through a face of each, at vertices that the two have in common. Where both faces
//! are small, comparing their boundaries finds it, however large those vertices are.
//!
//! If a vertex s comes before a vertex t, clockwise round both faces from u and from v, then the curve
//! through s, t and the faces parts u from v. If one face meets s twice, what hangs there can move.
//!
//! It need not be the flip that the paper would make: Corollary `lazygreedy-simple` lets the last one
//! be any critical flip.

use std::iter::successors;

use arrayvec::ArrayVec;
use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Survey};
use tree_cotree_embedding::{ArticulationFlip, SeparationFlip};

use super::tuning::{SMALL_FACE, SMALL_VERTEX};
use crate::observe::Flip;

/// The boundary of a face, clockwise from a corner of u or v to its next, without those two.
#[derive(Default)]
struct SmallFace<'a> {
    corners: ArrayVec<Cursor<'a>, SMALL_FACE>,
    vertices: ArrayVec<u32, SMALL_FACE>,
}

/// The faces round the vertex of a corner that are small.
fn small_faces<'a>(rings: Rings<'a>, first: Cursor<'a>) -> impl Iterator<Item = SmallFace<'a>> {
    let corners = successors(Some(first), move |&corner| Some(rings.next_around_vertex(corner)));
    corners.take(rings.source_degree(first)).filter_map(move |corner| {
        let (mut face, mut next) = (SmallFace::default(), rings.prev_around_face(corner));
        while rings.source_index(next) != rings.source_index(first) {
            face.corners.try_push(next).ok()?;
            face.vertices.push(rings.source_index(next) as u32);
            next = rings.prev_around_face(next);
        }
        Some(face)
    })
}

/// Looks for a last flip for the vertices of two corners, which share no face now. O(log n).
///
/// If it finds none, it tells how many faces of each vertex it has seen to be long.
pub(super) fn last_flip<'a>(
    survey: &'a Survey<'a>,
    ends: [Corner<'a>; 2],
) -> Result<Flip, [usize; 2]> {
    let (rings, [at_u, at_v]) = (survey.rings(), ends.map(Cursor::from));
    let degrees = [at_u, at_v].map(|corner| rings.source_degree(corner));
    if degrees.iter().any(|&degree| degree > SMALL_VERTEX) {
        return Err([0; 2]);
    }
    let (round_u, mut round_v) =
        (ArrayVec::<_, SMALL_VERTEX>::from_iter(small_faces(rings, at_u)), 0);
    let flip = small_faces(rings, at_v).find_map(|far| {
        round_v += 1;
        round_u.iter().find_map(|near| flip_between(survey, near, &far))
    });
    flip.ok_or([degrees[0] - round_u.len(), degrees[1] - round_v])
}

/// The flip through a face of u and one of v, at their common vertices s and t nearest to v.
fn flip_between<'a>(
    survey: &'a Survey<'a>,
    near: &SmallFace<'a>,
    far: &SmallFace<'a>,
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
