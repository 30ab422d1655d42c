//! The forces that make room for boxes: springs that push other boxes and other edges out of each.

use super::shapes::{Index, Overlap, Shape};
use crate::curved::component::Planarized;
use crate::curved::forces::{CurveForces, Stage};
use crate::curved::path::EdgePath;
use crate::forces::{Forces, Push};
use crate::geometry::{Point, Vector, from_segment};
use crate::mesh::Mesh;
use crate::relaxation;
use crate::schedule::Schedule;

/// The springs get stiffer round by round, so that the nodes can first slide past each other.
const STIFFNESSES: [f64; 6] = [10.0, 30.0, 100.0, 100.0, 300.0, 1_000.0];

/// Further rounds follow at these, while the drawing still needs more than `SMALL_NEED`. Its *need* is the factor by which
/// it would have to be enlarged to free every box.
const EXTRA_STIFFNESSES: [f64; 6] = [300.0; 6];
const SMALL_NEED: f64 = 1.3;

/// A round has at least this many sweeps.
const FEWEST_SWEEPS: usize = 20;

/// A large drawing spreads too slowly under the springs alone. So it is enlarged by `GROWTH` if its need is above
/// `LARGE_NEED`, and also above this share of what it was a round before.
const STALLED: f64 = 0.75;
const LARGE_NEED: f64 = 1.8;
const GROWTH: f64 = 1.3;

/// The lists of what is near a box reach this far beyond it, as the nodes move while a list is in use.
const MARGIN: f64 = 0.2;

/// The most boxes that one box or piece pushes at a time.
const MOST_NEAR: usize = 32;

/// Every node resists a step with this share of the springs' stiffness. Without that, one that has just left a box
/// would leap back into it.
const DAMPING: f64 = 0.3;

/// A piece gets a bend if it needs more than this factor of enlargement to leave a box, and is longer than the second.
const PRESSED: (f64, f64) = (1.15, 0.7);

/// A box round a node, or a piece of a path.
#[derive(Clone, Copy)]
pub(super) struct Body {
    /// The node twice, or the ends of the piece.
    pub(super) ends: [usize; 2],
    /// From the middle of a box to a corner.
    pub(super) half: Vector,
    /// The path that it is a piece of, or whose label it holds.
    pub(super) path: Option<usize>,
}

impl Body {
    fn shape(&self, points: &[Point]) -> Shape {
        Shape { ends: self.ends.map(|node| points[node].vector()), half: self.half }
    }
}

/// Moves the nodes, and adds bends, until little or nothing is in the way of the `boxes`.
pub(super) fn make_room(
    component: &mut Planarized,
    mesh: &mut Mesh,
    boxes: &[Body],
    sweeps: usize,
    schedule: &mut Schedule,
) {
    let stiffnesses = STIFFNESSES.into_iter().chain(EXTRA_STIFFNESSES);
    let (sweeps, mut last_need) = ((sweeps / 8).max(FEWEST_SWEEPS), f64::INFINITY);
    schedule.equal_stages(stiffnesses.enumerate(), |schedule, (round, stiffness)| {
        let (pressed, need) =
            survey(&near_pairs(boxes, &component.paths, &mesh.points), &mesh.points);
        let is_stalled = need > LARGE_NEED.max(STALLED * std::mem::replace(&mut last_need, need));
        if round >= STIFFNESSES.len() && need < SMALL_NEED {
            return;
        }
        component.split(mesh, &pressed);
        if is_stalled {
            mesh.try_map(|point| Point::ORIGIN + point.vector() * GROWTH);
        }
        let stage = if round < 2 { Stage::Bending } else { Stage::Straightening };
        let mut curves = CurveForces::new(mesh, &component.nodes, &component.paths, stage);
        let mut pairs = Vec::new();
        relaxation::run(mesh, sweeps, schedule, &mut |points, forces, renews_lists| {
            curves.add(points, forces, renews_lists);
            if renews_lists {
                pairs = near_pairs(boxes, &component.paths, points);
            }
            push_out(&pairs, points, forces, stiffness);
        });
    });
}

/// Each box with each box or piece that is near it, and must keep out of it.
fn near_pairs(boxes: &[Body], paths: &[EdgePath], points: &[Point]) -> Vec<[Body; 2]> {
    let index = Index::new(&Vec::from_iter(boxes.iter().map(|it| it.shape(points).grown(MARGIN))));
    let near = |body: Body| index.near(body.shape(points)).map(move |own| [boxes[own], body]);
    let mut pairs = Vec::new();
    for &body in boxes {
        pairs.extend(near(body).filter(|[own, _]| own.ends < body.ends).take(MOST_NEAR));
    }
    for (number, path) in paths.iter().enumerate() {
        // A vertex's own edges may be in its box, except for the far side of a loop. So may a label's own edge.
        let keeps_out = |[own, piece]: &[Body; 2]| {
            let (node, (first, last)) = (own.ends[0], path.ends());
            (node == first) == (node == last)
                && own.path != piece.path
                && !piece.ends.contains(&node)
        };
        for ends in path.pieces() {
            let piece = Body { ends: ends.into(), half: Vector::ZERO, path: Some(number) };
            pairs.extend(near(piece).filter(keeps_out).take(MOST_NEAR));
        }
    }
    pairs
}

fn push_out(pairs: &[[Body; 2]], points: &[Point], forces: &mut Forces, stiffness: f64) {
    (0..points.len()).for_each(|node| forces.push(node, Vector::ZERO, DAMPING * stiffness));
    for [own, other] in pairs {
        let Some(overlap) = other.shape(points).overlap(own.shape(points)) else { continue };
        let (node, [a, b]) = (own.ends[0], other.ends);
        let along = if a == b { 0.0 } else { from_segment(points[node], points[a], points[b]).1 };
        let (direction, force) = (overlap.direction, stiffness * (overlap.reach - overlap.gap));
        forces.push_apart(node, (a, b), along, Push { direction, force, stiffness });
    }
}

/// The pieces that are deep in a box and long enough to bend round it, and the need of the drawing.
fn survey(pairs: &[[Body; 2]], points: &[Point]) -> (Vec<(usize, usize)>, f64) {
    let (mut pieces, mut worst) = (Vec::new(), 1.0_f64);
    for [own, other] in pairs {
        let need = other.shape(points).overlap(own.shape(points)).map_or(1.0, Overlap::enlargement);
        let [a, b] = other.ends;
        worst = worst.max(need);
        if need > PRESSED.0 && (points[a] - points[b]).length() > PRESSED.1 {
            pieces.push((a, b));
        }
    }
    pieces.sort_unstable();
    pieces.dedup();
    (pieces, worst)
}
