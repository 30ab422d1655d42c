//! Relaxes strands as if they were elastic rods, held square where they cross.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::mem::discriminant;

use super::strand::{Node, Strand};
use crate::NONE;
use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, Vector};
use crate::kd_tree::KdTree;
use crate::mesh::Mesh;
use crate::nearby::{LIST_SWEEPS, Nearby};
use crate::pace::Pace;
use crate::relaxation::{Motion, TIDY_SWEEPS, momentum};

const BETWEEN_VERTICES: Barrier = Barrier { strength: 6.0, range: 2.0 };
const BETWEEN_CROSSINGS: Barrier = Barrier { strength: 0.3, range: 0.9 };
const VERTEX_FROM_EDGE: Barrier = Barrier { strength: 1.3, range: 1.3 };
const EDGE_FROM_EDGE: Barrier = Barrier { strength: 0.1, range: 0.8 };

/// Between the ends of a piece of a loop and across its corners, as nothing else holds it open.
const WITHIN_LOOP: Barrier = Barrier { strength: 0.5, range: 1.0 };
const ACROSS_LOOP: Barrier = Barrier { strength: 0.3, range: 1.0 };
const LOOP_STIFFNESS: f64 = 0.005;

/// The strength of the repulsion between vertices that has no range.
const CHARGE: f64 = 0.3;

/// Above this degree, a vertex's edges are slack.
const HUB: f64 = 5.0;

/// A strand longer than this is stiffer, by up to the second factor, or it would wriggle.
const SHORT_STRAND: (f64, f64) = (3.0, 6.0);

/// How hard a crossing is held square: always, and for the fourth power of its error in radians.
const SQUARENESS: (f64, f64) = (0.3, 9.0);

/// How hard two edges at a vertex are parted, while their angle is below both this share of an even spread and this
/// many radians.
const FANNING: (f64, f64, f64) = (3.0, 0.6, 0.7);

/// A strand that turns less than this many radians in all is one to straighten.
const NEARLY_STRAIGHT: f64 = 0.3;

/// The stages of a drawing, in order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Stage {
    /// The nodes find their places, with strands as limp as string.
    Spreading,
    /// The strands are still too coarse to take all their stiffness.
    Stiffening,
    Bending,
    /// Strands that are nearly straight get stiffer, since a slight bend looks like a slip of the pen.
    Straightening,
    /// And are then pulled right on to the line between their ends.
    Ruling,
}

impl Stage {
    fn stiffness(self) -> f64 {
        match self {
            Self::Spreading => 0.1,
            Self::Stiffening => 1.0,
            _ => 4.0,
        }
    }
}

struct Piece {
    ends: (usize, usize),
    strand: usize,
    tension: f64,
    /// Its share of the stretch between two nodes that are not bends.
    share: f64,
}

pub(super) struct Rods<'a> {
    nodes: &'a [Node],
    strands: &'a [Strand],
    vertices: Vec<usize>,
    pieces: Vec<Piece>,
    /// The neighbours of each node, anticlockwise.
    rings: Vec<Vec<usize>>,
    /// The strands that pass through each node, or `NONE`.
    passing: Vec<[usize; 2]>,
}

impl<'a> Rods<'a> {
    pub(super) fn new(mesh: &Mesh, nodes: &'a [Node], strands: &'a [Strand]) -> Self {
        let ring = |node| {
            let darts = mesh.graph.darts_around(node).filter(|&dart| mesh.is_real(dart));
            darts.map(|dart| mesh.graph.head(dart)).collect()
        };
        let rings: Vec<Vec<usize>> = (0..nodes.len()).map(ring).collect();
        let (mut passing, mut pieces) = (vec![[NONE; 2]; nodes.len()], Vec::new());
        for (strand, Strand { nodes: path, .. }) in strands.iter().enumerate() {
            for &node in &path[1..path.len() - 1] {
                passing[node] = [strand, passing[node][0]];
            }
            let mut start = 0;
            for end in (1..path.len()).filter(|&place| nodes[path[place]] != Node::Bend) {
                let degree = rings[path[start]].len().max(rings[path[end]].len());
                // Springs in a row are slacker than one, which bends must not make them.
                let count = (end - start) as f64;
                let (tension, share) = ((HUB / degree as f64).min(1.0) * count, 1.0 / count);
                let piece =
                    |two: &[usize]| Piece { ends: (two[0], two[1]), strand, tension, share };
                pieces.extend(path[start..=end].windows(2).map(piece));
                start = end;
            }
        }
        let vertices = (0..nodes.len()).filter(|&node| nodes[node].is_vertex()).collect();
        Self { nodes, strands, vertices, pieces, rings, passing }
    }

    /// Moves each node up to `sweeps` times, and returns the energy that is left.
    pub(super) fn relax(
        &self,
        mesh: &mut Mesh,
        stage: Stage,
        sweeps: usize,
        pace: &mut Pace,
    ) -> f64 {
        self.relax_with(mesh, stage, sweeps, pace, &mut |_, _| {})
    }

    /// As `relax`, with `more` forces in each sweep.
    pub(super) fn relax_with(
        &self,
        mesh: &mut Mesh,
        stage: Stage,
        sweeps: usize,
        pace: &mut Pace,
        more: &mut dyn FnMut(&[Point], &mut Forces),
    ) -> f64 {
        let (mut motion, mut field, mut sweep) = (Motion::new(mesh), Vec::new(), 0);
        let (mut near_nodes, mut near_pieces) =
            (Nearby::new(self.nodes.len()), Nearby::new(self.pieces.len()));
        pace.sweeps(0..sweeps, self.nodes.len(), |sweeps_left| {
            if sweep % TIDY_SWEEPS == 0 {
                mesh.tidy_scaffolding();
            }
            let (points, forces) = (&mesh.points[..self.nodes.len()], &mut motion.forces);
            forces.energy = 0.0;
            if sweep % LIST_SWEEPS == 0 {
                let charges: Vec<Point> = self.vertices.iter().map(|&node| points[node]).collect();
                let tree = KdTree::new(&charges);
                field = charges.iter().map(|&point| tree.field(point)).collect();
                self.list_nearby(points, &mut near_nodes, &mut near_pieces);
            }
            for (&vertex, &(force, stiffness)) in self.vertices.iter().zip(&field) {
                forces.push(vertex, force * CHARGE, stiffness * CHARGE);
            }
            for (u, v) in near_nodes.pairs() {
                forces.part_vertices(points, u, v, self.barrier_round(u));
            }
            self.pieces.iter().for_each(|piece| self.stretch(piece, points, forces));
            for (piece, node) in near_pieces.pairs() {
                self.part_from_piece(node, &self.pieces[piece], points, forces);
            }
            for strand in self.strands.iter().filter(|strand| strand.nodes.len() > 2) {
                self.unbend(strand, stage, points, forces);
            }
            self.open_corners(points, forces);
            more(points, forces);
            motion.sweep(mesh, momentum(sweeps_left));
            sweep += 1;
            !motion.has_settled()
        });
        mesh.tidy_scaffolding();
        motion.forces.energy
    }

    /// Lists the nodes of its own kind near each vertex and crossing, and those of other strands near each piece.
    fn list_nearby(&self, points: &[Point], near_nodes: &mut Nearby, near_pieces: &mut Nearby) {
        let tree = KdTree::new(points);
        near_nodes.clear();
        for (u, node) in self.nodes.iter().enumerate().filter(|&(_, &node)| node != Node::Bend) {
            let is_alike = |v: usize| v < u && discriminant(node) == discriminant(&self.nodes[v]);
            near_nodes.add(&tree, u, (points[u], points[u]), self.barrier_round(u).range, is_alike);
        }
        near_pieces.clear();
        for (piece, &Piece { ends: (u, v), strand, .. }) in self.pieces.iter().enumerate() {
            let (first, last) = self.strands[strand].ends();
            let is_other = |node: usize| {
                node != first && node != last && !self.passing[node].contains(&strand)
            };
            // A loop comes back beside itself, and must not close up.
            let is_own_bend = |node: usize| first == last && ![first, u, v].contains(&node);
            let ends = (points[u], points[v]);
            near_pieces.add(&tree, piece, ends, VERTEX_FROM_EDGE.range, |node| {
                is_other(node) || is_own_bend(node)
            });
        }
    }

    fn barrier_round(&self, node: usize) -> Barrier {
        if self.nodes[node].is_vertex() { BETWEEN_VERTICES } else { BETWEEN_CROSSINGS }
    }

    /// Pulls the ends of a piece together, short of meeting.
    fn stretch(&self, piece: &Piece, points: &[Point], forces: &mut Forces) {
        let &Piece { ends: (u, v), strand, tension, share } = piece;
        let (first, last) = self.strands[strand].ends();
        forces.pull(points, u, v, tension);
        let within = Barrier { strength: 0.1 * share.powi(3), range: share };
        forces.part_vertices(points, u, v, if first == last { WITHIN_LOOP } else { within });
    }

    fn part_from_piece(&self, node: usize, piece: &Piece, points: &[Point], forces: &mut Forces) {
        let (u, v) = piece.ends;
        // Several short pieces push about as hard as one long one.
        let weight = ((points[u] - points[v]).length() / 2.0).clamp(piece.share, 1.0);
        let Barrier { strength, range } =
            if self.nodes[node].is_vertex() { VERTEX_FROM_EDGE } else { EDGE_FROM_EDGE };
        forces.part_from_edge(points, node, (u, v), Barrier { strength: strength * weight, range });
    }

    /// A rod's energy at a node is its stiffness times the square of its turn, over the length that it has to turn in.
    fn unbend(&self, strand: &Strand, stage: Stage, points: &[Point], forces: &mut Forces) {
        let (first, last) = strand.ends();
        let length: f64 =
            strand.nodes.windows(2).map(|two| (points[two[0]] - points[two[1]]).length()).sum();
        let mut stiffness =
            stage.stiffness() * (length / SHORT_STRAND.0).clamp(1.0, SHORT_STRAND.1);
        if first == last {
            stiffness = LOOP_STIFFNESS;
            for three in strand.nodes.windows(3).filter(|three| three[0] != three[2]) {
                forces.part_vertices(points, three[0], three[2], ACROSS_LOOP);
            }
        } else if stage >= Stage::Straightening {
            let bentness = strand.turns(points).map(f64::abs).sum::<f64>() / NEARLY_STRAIGHT;
            stiffness *= 1.0 + 10.0 / (1.0 + bentness.powi(4));
            if stage == Stage::Ruling && bentness < 1.0 {
                return forces.line_up(points, &strand.nodes, 10.0 * stiffness);
            }
        }

        for (three, turn) in strand.nodes.windows(3).zip(strand.turns(points)) {
            let (before, node, after) = (three[0], three[1], three[2]);
            let arm = |other: usize| points[other] - points[node];
            let shortness = |other: usize| 1.0 / arm(other).length().max(0.05);
            // A crossing is rounded off no further than its shortest piece allows.
            let tightness = match self.nodes[node] {
                Node::Crossing(_) if stage >= Stage::Bending => {
                    self.rings[node].iter().copied().map(shortness).fold(0.0, f64::max)
                }
                _ => (shortness(before) + shortness(after)) / 2.0,
            };
            forces.open_corner(
                points,
                [before, node, after],
                -turn,
                stiffness * tightness.max(0.5),
            );
            for other in [before, after] {
                let strain = stiffness * (turn * shortness(other) / 2.0).powi(2);
                let force: Vector = arm(other).direction() * strain;
                forces.push(other, force, 2.0 * strain * shortness(other));
                forces.push(node, force * -1.0, 2.0 * strain * shortness(other));
            }
        }
    }

    /// Squares the crossings, and widens the narrowest angles at the vertices.
    fn open_corners(&self, points: &[Point], forces: &mut Forces) {
        for (node, ring) in self.rings.iter().enumerate() {
            if self.nodes[node] == Node::Bend || ring.len() == 1 {
                continue;
            }
            let least = (FANNING.1 * TAU / ring.len() as f64).min(FANNING.2);
            for (&a, &b) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                let arm = |other: usize| points[other] - points[node];
                let angle = arm(a).angle_to(arm(b)).rem_euclid(TAU);
                if !self.nodes[node].is_vertex() {
                    let lack = FRAC_PI_2 - angle;
                    let stiffness = SQUARENESS.0 + SQUARENESS.1 * lack.powi(4).min(2.0);
                    forces.open_corner(points, [a, node, b], lack, stiffness);
                } else if angle < least {
                    forces.open_corner(points, [a, node, b], least - angle, FANNING.0);
                }
            }
        }
    }
}
