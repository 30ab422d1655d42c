//! The forces that make room for boxes: springs that push other boxes and other edges out of each.

use super::shapes::{Index, Overlap, Shape};
use crate::curved::component::Planarized;
use crate::curved::forces::{CurveForces, Stage};
use crate::curved::path::EdgePath;
use crate::forces::{Forces, Push};
use crate::geometry::{Point, Vector, from_segment};
use crate::mesh::Mesh;

use crate::schedule::Schedule;

/// The springs get stiffer round by round, so that the nodes can first slide past each other.
const STIFFNESSES: [f64; 6] = [10.0, 30.0, 100.0, 100.0, 300.0, 1_000.0];

/// Up to this many rounds follow, at the second stiffness, while the drawing still needs this much enlargement.
const EXTRA_ROUNDS: (usize, f64, f64) = (6, 300.0, 1.3);

/// A round has at least this many sweeps.
const FEWEST_SWEEPS: usize = 20;

/// A large drawing spreads too slowly under the springs alone. If it needs more than this much enlargement, and a round
/// has left more than the second share of that need, it is enlarged by the third factor.
const STALLED: (f64, f64, f64) = (1.8, 0.75, 1.3);

/// The lists of what is near a box reach this far beyond it, as the nodes move while a list is in use.
const MARGIN: f64 = 0.2;

/// The most shapes that push a box at one time, and the most that are looked at to find them.
const MOST_NEAR: (usize, usize) = (32, 256);

/// Every node resists a step with this share of the springs' stiffness. Without that, one that has just left a box
/// would leap back into it.
const DAMPING: f64 = 0.3;

/// A piece gets a bend if it needs more than this factor of enlargement to leave a box, and is longer than the second.
const PRESSED: (f64, f64) = (1.15, 0.7);

/// A box round a node.
pub(super) struct NodeBox {
    pub(super) node: usize,
    pub(super) half: Vector,
    /// If it holds the label of a path, that path.
    pub(super) path: Option<usize>,
}

/// Moves the nodes, and adds bends, until little or nothing is in the way of the `boxes`.
pub(super) fn make_room(
    graph: &mut Planarized,
    mesh: &mut Mesh,
    boxes: &[NodeBox],
    sweeps: usize,
    schedule: &mut Schedule,
) {
    let stiffnesses = STIFFNESSES.into_iter().chain([EXTRA_ROUNDS.1; EXTRA_ROUNDS.0]);
    let (sweeps, mut last_need) = ((sweeps / 8).max(FEWEST_SWEEPS), f64::INFINITY);
    schedule.equal_stages(stiffnesses.enumerate(), |schedule, (round, stiffness)| {
        let (pressed, need) = Springs::new(boxes, &graph.paths).survey(&mesh.points);
        let is_stalled = need > STALLED.0.max(STALLED.1 * std::mem::replace(&mut last_need, need));
        if round >= STIFFNESSES.len() && need < EXTRA_ROUNDS.2 {
            return;
        }
        graph.split(mesh, &pressed);
        if is_stalled {
            mesh.try_map(|point| Point::ORIGIN + point.vector() * STALLED.2);
        }
        let stage = if round < 2 { Stage::Bending } else { Stage::Straightening };
        let mut springs = Springs::new(boxes, &graph.paths);
        let curve_forces = CurveForces::new(mesh, &graph.nodes, &graph.paths);
        curve_forces.relax_with(
            mesh,
            stage,
            sweeps,
            schedule,
            &mut |points, forces, renews_lists| {
                if renews_lists {
                    springs.list_pairs(points);
                }
                springs.push(points, forces, stiffness);
            },
        );
    });
}

struct Springs<'a> {
    boxes: &'a [NodeBox],
    paths: &'a [EdgePath],
    /// The ends of each piece, and its path.
    pieces: Vec<([usize; 2], usize)>,
    /// A box, and a box or piece that is near it. The pieces are numbered after the boxes.
    pairs: Vec<(usize, usize)>,
}

impl<'a> Springs<'a> {
    fn new(boxes: &'a [NodeBox], paths: &'a [EdgePath]) -> Self {
        let pieces = (0..)
            .zip(paths)
            .flat_map(|(number, path)| path.pieces().map(move |ends| (ends.into(), number)));
        Self { boxes, paths, pieces: pieces.collect(), pairs: Vec::new() }
    }

    fn push(&self, points: &[Point], forces: &mut Forces, stiffness: f64) {
        for node in 0..points.len() {
            forces.push(node, Vector::ZERO, DAMPING * stiffness);
        }
        for &(own, other) in &self.pairs {
            let Some(Overlap { direction, gap, reach }) = self.overlap(own, other, points) else {
                continue;
            };
            let (node, [a, b]) = (self.boxes[own].node, self.ends(other));
            let along =
                if a == b { 0.0 } else { from_segment(points[node], points[a], points[b]).1 };
            let push = Push { direction, force: stiffness * (reach - gap), stiffness };
            forces.push_apart(node, (a, b), along, push);
        }
    }

    /// The pieces that are deep in a box and long enough to bend round it, and the enlargement that would free every box.
    fn survey(mut self, points: &[Point]) -> (Vec<(usize, usize)>, f64) {
        self.list_pairs(points);
        let (mut pieces, mut worst) = (Vec::new(), 1.0_f64);
        for &(own, other) in &self.pairs {
            let by = self.overlap(own, other, points).map_or(1.0, Overlap::enlargement);
            let [a, b] = self.ends(other);
            worst = worst.max(by);
            if by > PRESSED.0 && (points[a] - points[b]).length() > PRESSED.1 {
                pieces.push((a, b));
            }
        }
        pieces.sort_unstable();
        pieces.dedup();
        (pieces, worst)
    }

    fn overlap(&self, own: usize, other: usize, points: &[Point]) -> Option<Overlap> {
        self.shape(other, points).overlap(self.shape(own, points))
    }

    fn list_pairs(&mut self, points: &[Point]) {
        let count = self.boxes.len() + self.pieces.len();
        let shapes: Vec<_> = (0..count).map(|number| self.shape(number, points)).collect();
        let (index, mut pairs) = (Index::new(&shapes), Vec::new());
        for own in 0..self.boxes.len() {
            let grown = shapes[own].grown(MARGIN);
            let near = index.near(grown).take(MOST_NEAR.1).filter(|&other| {
                other > own && self.repels(own, other) && shapes[other].overlap(grown).is_some()
            });
            pairs.extend(near.take(MOST_NEAR.0).map(|other| (own, other)));
        }
        self.pairs = pairs;
    }

    /// A vertex's own edges may be in its box, but for the far side of a loop. So may a label's own edge.
    fn repels(&self, own: usize, other: usize) -> bool {
        let Some(&(ends, path)) = other.checked_sub(self.boxes.len()).map(|it| &self.pieces[it])
        else {
            return true;
        };
        let (node, (first, last)) = (self.boxes[own].node, self.paths[path].ends());
        let is_own_edge = (node == first) != (node == last) || self.boxes[own].path == Some(path);
        !is_own_edge && !ends.contains(&node)
    }

    fn ends(&self, number: usize) -> [usize; 2] {
        match self.boxes.get(number) {
            Some(it) => [it.node; 2],
            None => self.pieces[number - self.boxes.len()].0,
        }
    }

    fn shape(&self, number: usize, points: &[Point]) -> Shape {
        let ends = self.ends(number).map(|node| points[node].vector());
        Shape { ends, half: self.boxes.get(number).map_or(Vector::ZERO, |it| it.half) }
    }
}
