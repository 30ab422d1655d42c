//! The forces that make room for boxes: springs that push other boxes and other edges out of each.

use super::shapes::{Index, Overlap, Shape};
use crate::curved::strand::Strand;
use crate::forces::Forces;
use crate::geometry::{Point, Vector, from_segment};
use crate::nearby::LIST_SWEEPS;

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

pub(super) struct Room<'a> {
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
    pub(super) fn new(boxes: &'a [NodeBox], strands: &'a [Strand], stiffness: f64) -> Self {
        let pieces = strands.iter().enumerate().flat_map(|(strand, Strand { nodes, .. })| {
            nodes.windows(2).map(move |two| ([two[0], two[1]], strand))
        });
        Self { boxes, strands, pieces: pieces.collect(), stiffness, pairs: Vec::new(), sweep: 0 }
    }

    pub(super) fn push(&mut self, points: &[Point], forces: &mut Forces) {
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

    /// The pieces that are deep in a box, and long enough to bend round it.
    pub(super) fn pressed_pieces(mut self, points: &[Point]) -> Vec<(usize, usize)> {
        self.list_pairs(points);
        let is_deep = |&&(own, other): &&(usize, usize)| {
            self.overlap(own, other, points).is_some_and(|it| it.enlargement() > PRESSED.0)
        };
        let ends = self.pairs.iter().filter(is_deep).map(|&(_, other)| self.ends(other).into());
        let mut pieces: Vec<(usize, usize)> = ends
            .filter(|&(a, b): &(usize, usize)| (points[a] - points[b]).length() > PRESSED.1)
            .collect();
        pieces.sort_unstable();
        pieces.dedup();
        pieces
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
