//! Takes a vertex out of a triangulation by contracting one of its edges, and puts it back.
//!
//! However the rest has been drawn meanwhile, there is a place for the vertex near the one that it was contracted into.

use arrayvec::ArrayVec;

use crate::geometry::{Point, Vector};
use crate::mesh::Mesh;
use crate::plane_graph::PlaneGraph;
use crate::triangulation::EdgeSet;

/// The highest degree of a vertex that can be contracted.
pub(crate) const MOST_DARTS: usize = 12;

/// The darts round a vertex, which is contracted along the first of them.
pub(crate) type Star = ArrayVec<u32, MOST_DARTS>;

pub(crate) fn darts(star: &Star) -> impl Iterator<Item = usize> + Clone {
    star.iter().map(|&dart| dart as usize)
}

/// The stars of a vertex whose contraction leaves the graph simple, if its degree is at most `most`. A vertex away from
/// the frame has one, because the edges among its neighbours do not cross.
pub(crate) fn stars(
    mesh: &Mesh,
    vertex: usize,
    most: usize,
    edges: &EdgeSet,
) -> impl Iterator<Item = Star> {
    let mut darts = mesh.graph.darts_around(vertex);
    let mut star: Star = darts.by_ref().take(most).map(|dart| dart as u32).collect();
    if darts.next().is_some() {
        star.clear();
    }
    (0..star.len()).filter_map(move |first| {
        let mut star = star.clone();
        star.rotate_left(first);
        let head = |place: usize| mesh.graph.head(star[place] as usize);
        let stays_simple = (2..star.len() - 1).all(|place| !edges.contains(head(0), head(place)));
        (stays_simple && !mesh.is_frame(head(0))).then_some(star)
    })
}

pub(crate) fn contract(graph: &mut PlaneGraph, vertex: usize, star: &Star, edges: &mut EdgeSet) {
    let (back, last) = (star[0] as usize ^ 1, star.len() - 1);
    for dart in darts(star) {
        edges.remove(vertex, graph.head(dart));
        graph.detach(dart);
    }
    for dart in darts(star).take(last).skip(2) {
        edges.insert(graph.tail(back), graph.head(dart));
        graph.attach_after(dart, graph.previous_at_tail(back));
    }
    for place in [0, 1, last] {
        graph.detach(star[place] as usize ^ 1);
    }
}

/// Undoes the last contraction that is not yet undone. The vertex is still to be placed.
pub(crate) fn expand(graph: &mut PlaneGraph, vertex: usize, star: &Star) {
    let last = star.len() - 1;
    for place in [last, 1, 0] {
        graph.restore(star[place] as usize ^ 1);
    }
    darts(star).take(last).skip(2).for_each(|dart| graph.detach(dart));
    darts(star).for_each(|dart| graph.attach(dart, vertex));
}

/// The middle of the region that sees the whole polygon round `star`. The vertex that took its place touches it. Where
/// the polygon has a corner of the frame, the region is cut off at `least_reach` or the furthest other corner.
pub(crate) fn middle_of_kernel(mesh: &Mesh, star: &Star, least_reach: f64) -> Point {
    let origin = mesh.far_side(star[0] as usize).0;
    let heads = darts(star).map(|dart| mesh.graph.head(dart)).filter(|&head| !mesh.is_frame(head));
    let reach = heads.map(|head| (mesh.points[head] - origin).length()).fold(least_reach, f64::max);
    let square =
        [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(|(x, y)| Vector { x, y } * reach);
    let mut kernel = square.to_vec();
    for dart in darts(star) {
        let (a, b) = mesh.far_side(dart);
        kernel = clip(&kernel, |corner| (b - a).cross(corner + (origin - a)));
    }
    let share = 1.0 / kernel.len() as f64;
    origin + kernel.iter().fold(Vector::default(), |sum, &corner| sum + corner * share)
}

/// The part of a convex polygon where the affine function `height` is positive.
fn clip(polygon: &[Vector], height: impl Fn(Vector) -> f64) -> Vec<Vector> {
    let mut clipped = Vec::with_capacity(polygon.len() + 1);
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (start, end) = (height(from), height(to));
        if start > 0.0 {
            clipped.push(from);
        }
        if (start > 0.0) != (end > 0.0) {
            clipped.push(from + (to - from) * (start / (start - end)));
        }
    }
    clipped
}
