//! The forces that make room for boxes: springs that push other boxes and other edges out of each.

use super::shapes::{Index, Overlap, Shape};
use crate::curved::component::Plan;
use crate::curved::rods::{Rods, Stage};
use crate::curved::strand::Strand;
use crate::forces::Forces;
use crate::geometry::{Point, Vector, from_segment};
use crate::mesh::Mesh;
use crate::nearby::LIST_SWEEPS;
use crate::pace::Pace;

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
const MARGIN: Vector = Vector { x: 0.2, y: 0.2 };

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
    /// If it holds the label of a strand, that strand.
    pub(super) strand: Option<usize>,
}

/// Moves the nodes, and adds bends, until little or nothing is in the way of the `boxes`.
pub(super) fn make(
    plan: &mut Plan,
    mesh: &mut Mesh,
    boxes: &[NodeBox],
    sweeps: usize,
    pace: &mut Pace,
) {
    let stiffnesses = STIFFNESSES.into_iter().chain([EXTRA_ROUNDS.1; EXTRA_ROUNDS.0]);
    let (sweeps, mut last_need) = ((sweeps / 8).max(FEWEST_SWEEPS), f64::INFINITY);
    pace.stages(
        stiffnesses.enumerate().collect(),
        |_| 1,
        |pace, (round, stiffness)| {
            let (pressed, need) = Room::new(boxes, &plan.strands, stiffness).survey(&mesh.points);
            let is_stalled =
                need > STALLED.0.max(STALLED.1 * std::mem::replace(&mut last_need, need));
            if round >= STIFFNESSES.len() && need < EXTRA_ROUNDS.2 {
                return;
            }
            plan.split(mesh, &pressed);
            if is_stalled {
                mesh.try_map(|point| Point::ORIGIN + (point - Point::ORIGIN) * STALLED.2);
            }
            let stage = if round < 2 { Stage::Bending } else { Stage::Straightening };
            let mut room = Room::new(boxes, &plan.strands, stiffness);
            let push = &mut |points: &[Point], forces: &mut _| room.push(points, forces);
            Rods::new(mesh, &plan.nodes, &plan.strands).relax_with(mesh, stage, sweeps, pace, push);
        },
    );
}

struct Room<'a> {
    boxes: &'a [NodeBox],
    strands: &'a [Strand],
    /// The ends of each piece, and its strand.
    pieces: Vec<([usize; 2], usize)>,
    stiffness: f64,
    /// A box, and a box or piece that is near it. The pieces are numbered after the boxes.
    pairs: Vec<(usize, usize)>,
    sweep: usize,
}

impl<'a> Room<'a> {
    fn new(boxes: &'a [NodeBox], strands: &'a [Strand], stiffness: f64) -> Self {
        let pieces = strands.iter().enumerate().flat_map(|(strand, Strand { nodes, .. })| {
            nodes.windows(2).map(move |two| ([two[0], two[1]], strand))
        });
        Self { boxes, strands, pieces: pieces.collect(), stiffness, pairs: Vec::new(), sweep: 0 }
    }

    fn push(&mut self, points: &[Point], forces: &mut Forces) {
        if self.sweep.is_multiple_of(LIST_SWEEPS) {
            self.list_pairs(points);
        }
        self.sweep += 1;
        for node in 0..points.len() {
            forces.push(node, Vector::default(), DAMPING * self.stiffness);
        }
        for &(own, other) in &self.pairs {
            let Some(overlap) = self.overlap(own, other, points) else { continue };
            let (node, [a, b]) = (self.boxes[own].node, self.ends(other));
            let along =
                if a == b { 0.0 } else { from_segment(points[node], points[a], points[b]).1 };
            let force = self.stiffness * (overlap.reach - overlap.gap);
            forces.part(node, (a, b), along, overlap.direction, force, self.stiffness);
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
            pieces.extend(
                (by > PRESSED.0 && (points[a] - points[b]).length() > PRESSED.1).then_some((a, b)),
            );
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
            let grown = Shape { half: shapes[own].half + MARGIN, ..shapes[own] };
            let near = index.near(grown).take(MOST_NEAR.1).filter(|&other| {
                other > own && self.repels(own, other) && shapes[other].overlap(grown).is_some()
            });
            pairs.extend(near.take(MOST_NEAR.0).map(|other| (own, other)));
        }
        self.pairs = pairs;
    }

    /// A vertex's own edges may be in its box, but for the far side of a loop. So may a label's own edge.
    fn repels(&self, own: usize, other: usize) -> bool {
        let Some(&(ends, strand)) = other.checked_sub(self.boxes.len()).map(|it| &self.pieces[it])
        else {
            return true;
        };
        let (node, (first, last)) = (self.boxes[own].node, self.strands[strand].ends());
        let is_own_edge =
            (node == first) != (node == last) || self.boxes[own].strand == Some(strand);
        !is_own_edge && !ends.contains(&node)
    }

    fn ends(&self, number: usize) -> [usize; 2] {
        match self.boxes.get(number) {
            Some(it) => [it.node; 2],
            None => self.pieces[number - self.boxes.len()].0,
        }
    }

    fn shape(&self, number: usize, points: &[Point]) -> Shape {
        let ends = self.ends(number).map(|node| points[node] - Point::ORIGIN);
        Shape { ends, half: self.boxes.get(number).map_or(Vector::default(), |it| it.half) }
    }
}
