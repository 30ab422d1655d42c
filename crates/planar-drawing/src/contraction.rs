//! Takes a vertex out of a triangulation by contracting one of its edges, and puts it back.
//!
//! However the rest has been drawn meanwhile, there is a place for the vertex near the one that it was contracted into.

use arrayvec::ArrayVec;
use planarity_static::HalfEdgeGraph;

use crate::geometry::{Point, Vector};
use crate::mesh::Mesh;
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
    let mut darts = mesh.graph.rotation(vertex);
    let mut star: Star = darts.by_ref().take(most).map(|dart| dart as u32).collect();
    if darts.next().is_some() {
        star.clear();
    }
    (0..star.len()).filter_map(move |first| {
        let mut star = star.clone();
        star.rotate_left(first);
        let head = |place: usize| mesh.graph.target(star[place] as usize);
        let stays_simple = (2..star.len() - 1).all(|place| !edges.contains(head(0), head(place)));
        (stays_simple && !mesh.is_frame(head(0))).then_some(star)
    })
}

/// What it takes to put a vertex back.
pub(crate) struct Contraction {
    pub(crate) vertex: usize,
    pub(crate) star: Star,
    /// For the first, second and last dart of the star, whose edges go, the dart that was before its reverse.
    corners: [u32; 3],
}

/// Contracts the `candidates` for which `choose` gives a star, but none that is a neighbour of one contracted before it.
pub(crate) fn contract_round(
    mesh: &mut Mesh,
    candidates: &[usize],
    edges: &mut EdgeSet,
    mut choose: impl FnMut(&Mesh, usize, &EdgeSet) -> Option<Star>,
) -> Vec<Contraction> {
    let (mut round, mut is_touched) = (Vec::new(), vec![false; mesh.points.len()]);
    for &vertex in candidates {
        if !is_touched[vertex]
            && let Some(star) = choose(mesh, vertex, edges)
        {
            mesh.graph.neighbours(vertex).for_each(|neighbour| is_touched[neighbour] = true);
            round.push(Contraction::new(&mut mesh.graph, vertex, star, edges));
        }
    }
    round
}

impl Contraction {
    fn new(graph: &mut HalfEdgeGraph, vertex: usize, star: Star, edges: &mut EdgeSet) -> Self {
        let (back, last) = (star[0] as usize ^ 1, star.len() - 1);
        for dart in darts(&star) {
            edges.remove(vertex, graph.target(dart));
            graph.detach(dart);
        }
        for dart in darts(&star).take(last).skip(2) {
            edges.insert(graph.source(back), graph.target(dart));
            graph.attach_after(dart, graph.prev_around_vertex(back));
        }
        let reverses = [0, 1, last].map(|place| star[place] as usize ^ 1);
        let corners = reverses.map(|dart| graph.prev_around_vertex(dart) as u32);
        reverses.into_iter().for_each(|dart| graph.detach(dart));
        Self { vertex, star, corners }
    }

    /// All later contractions must have been undone. The vertex is still to be placed.
    pub(crate) fn undo(&self, graph: &mut HalfEdgeGraph) {
        let (star, last) = (&self.star, self.star.len() - 1);
        for (place, corner) in [0, 1, last].into_iter().zip(self.corners) {
            graph.attach_after(star[place] as usize ^ 1, corner as usize);
        }
        darts(star).take(last).skip(2).for_each(|dart| graph.detach(dart));
        darts(star).for_each(|dart| graph.attach(dart, self.vertex));
    }
}

/// The middle of the *kernel* of the polygon round `star`, which is the region from which all of that can be seen. It is
/// never empty. If the polygon has a corner of the frame, it is cut off at `least_reach` or the furthest other corner.
pub(crate) fn middle_of_kernel(mesh: &Mesh, star: &Star, least_reach: f64) -> Point {
    let origin = mesh.far_side(star[0] as usize).0;
    let heads =
        darts(star).map(|dart| mesh.graph.target(dart)).filter(|&head| !mesh.is_frame(head));
    let reach = heads.map(|head| (mesh.points[head] - origin).length()).fold(least_reach, f64::max);
    let square = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)];
    let mut kernel = square.map(|corner| Vector::from(corner) * reach).to_vec();
    for dart in darts(star) {
        let (a, b) = mesh.far_side(dart);
        kernel = clip(&kernel, |corner| (b - a).perp_dot(corner + (origin - a)));
    }
    let share = 1.0 / kernel.len() as f64;
    origin + kernel.iter().map(|&corner| corner * share).sum::<Vector>()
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
