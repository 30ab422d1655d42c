//! The forces of a curved drawing. They keep the nodes apart, straighten the paths, and make them cross at right angles.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::mem::discriminant;

use super::path::{EdgePath, Node, vertices};
use crate::NONE;
use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, Vector, angle};
use crate::kd_tree::KdTree;
use crate::mesh::Mesh;
use crate::nearby::Nearby;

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

/// A path longer than this is stiffer, by up to the second factor, or it would wriggle.
const SHORT_PATH: (f64, f64) = (3.0, 6.0);

/// How hard a crossing is held square: always, and for the fourth power of its error in radians.
const SQUARENESS: (f64, f64) = (0.3, 9.0);

/// Two edges at a vertex are pushed apart while their angle is below both this share of an even spread and this many
/// radians.
const NARROW_ANGLE: (f64, f64) = (0.6, 0.7);
const ANGLE_STIFFNESS: f64 = 3.0;

/// A path that turns less than this many radians in all is one to straighten.
const NEARLY_STRAIGHT: f64 = 0.3;

/// The stages of a drawing, in order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Stage {
    /// The nodes find their places, while the paths hardly resist bending.
    Spreading,
    /// The paths are still too coarse to take all their stiffness.
    Stiffening,
    /// The paths have their full stiffness.
    Bending,
    /// Paths that are nearly straight get stiffer, since a slight bend looks like a mistake.
    Straightening,
    /// Nearly straight paths are pulled on to the line between their ends.
    Aligning,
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
    path: usize,
    tension: f64,
    /// Its share of the stretch between two nodes that are not bends.
    share: f64,
}

pub(super) struct CurveForces<'a> {
    nodes: &'a [Node],
    paths: &'a [EdgePath],
    stage: Stage,
    pieces: Vec<Piece>,
    /// The neighbours of each node, anticlockwise.
    neighbours: Vec<Vec<usize>>,
    /// The paths that pass through each node, or `NONE`.
    passing: Vec<[usize; 2]>,
    /// Each vertex, with the repulsion of all the others on it.
    field: Vec<(usize, (Vector, f64))>,
    near_nodes: Nearby,
    near_pieces: Nearby,
}

impl<'a> CurveForces<'a> {
    pub(super) fn new(mesh: &Mesh, nodes: &'a [Node], paths: &'a [EdgePath], stage: Stage) -> Self {
        let ring = |node| {
            let darts = mesh.graph.rotation(node).filter(|&dart| mesh.is_real(dart));
            darts.map(|dart| mesh.graph.target(dart)).collect()
        };
        let neighbours: Vec<Vec<usize>> = (0..nodes.len()).map(ring).collect();
        let (mut passing, mut pieces) = (vec![[NONE; 2]; nodes.len()], Vec::new());
        for (number, EdgePath { nodes: path, .. }) in paths.iter().enumerate() {
            for &node in &path[1..path.len() - 1] {
                passing[node] = [number, passing[node][0]];
            }
            let mut start = 0;
            for end in (1..path.len()).filter(|&place| nodes[path[place]] != Node::Bend) {
                let degree = neighbours[path[start]].len().max(neighbours[path[end]].len());
                // Springs in a row are slacker than one, so each piece pulls harder to make up for that.
                let count = (end - start) as f64;
                let (tension, share) = ((HUB / degree as f64).min(1.0) * count, 1.0 / count);
                let piece =
                    |two: &[usize]| Piece { ends: (two[0], two[1]), path: number, tension, share };
                pieces.extend(path[start..=end].windows(2).map(piece));
                start = end;
            }
        }
        let (near_nodes, near_pieces) = (Nearby::new(nodes.len()), Nearby::new(pieces.len()));
        let field = Vec::new();
        Self { nodes, paths, stage, pieces, neighbours, passing, field, near_nodes, near_pieces }
    }

    /// Adds the forces of one sweep, as `relaxation::run` asks for them.
    pub(super) fn add(&mut self, points: &[Point], forces: &mut Forces, renews_lists: bool) {
        if renews_lists {
            self.renew_lists(points);
        }
        for &(vertex, (force, stiffness)) in &self.field {
            forces.push(vertex, force * CHARGE, stiffness * CHARGE);
        }
        for (u, v) in self.near_nodes.pairs() {
            forces.repel(points, u, v, barrier_round(self.nodes[u]));
        }
        self.pieces.iter().for_each(|piece| self.stretch(piece, points, forces));
        for (piece, node) in self.near_pieces.pairs() {
            self.repel_from_piece(node, &self.pieces[piece], points, forces);
        }
        for path in self.paths.iter().filter(|path| path.nodes.len() > 2) {
            self.unbend(path, points, forces);
        }
        self.open_corners(points, forces);
    }

    /// Lists the nodes of its own kind near each vertex and crossing, and those of other paths near each piece.
    fn renew_lists(&mut self, points: &[Point]) {
        let vertices = || vertices(self.nodes).map(|(node, _)| node);
        let tree = KdTree::new(&Vec::from_iter(vertices().map(|node| points[node])));
        self.field = vertices().map(|node| (node, tree.field(points[node]))).collect();
        let (near_nodes, near_pieces) = (&mut self.near_nodes, &mut self.near_pieces);
        let tree = KdTree::new(points);
        near_nodes.clear();
        for (u, node) in self.nodes.iter().enumerate().filter(|&(_, &node)| node != Node::Bend) {
            let is_alike = |v: usize| v < u && discriminant(node) == discriminant(&self.nodes[v]);
            near_nodes.add(&tree, u, (points[u], points[u]), barrier_round(*node).range, is_alike);
        }
        near_pieces.clear();
        for (piece, &Piece { ends: (u, v), path, .. }) in self.pieces.iter().enumerate() {
            let (first, last) = self.paths[path].ends();
            let is_other =
                |node: usize| node != first && node != last && !self.passing[node].contains(&path);
            // A loop comes back beside itself, and must not close up.
            let is_own_bend = |node: usize| first == last && ![first, u, v].contains(&node);
            let ends = (points[u], points[v]);
            near_pieces.add(&tree, piece, ends, VERTEX_FROM_EDGE.range, |node| {
                is_other(node) || is_own_bend(node)
            });
        }
    }

    /// Pulls the ends of a piece together, short of meeting.
    fn stretch(&self, piece: &Piece, points: &[Point], forces: &mut Forces) {
        let &Piece { ends: (u, v), path, tension, share } = piece;
        forces.pull(points, u, v, tension);
        let within = Barrier { strength: 0.1 * share.powi(3), range: share };
        forces.repel(points, u, v, if self.paths[path].is_loop() { WITHIN_LOOP } else { within });
    }

    fn repel_from_piece(&self, node: usize, piece: &Piece, points: &[Point], forces: &mut Forces) {
        let (u, v) = piece.ends;
        // Several short pieces push about as hard as one long one.
        let weight = ((points[u] - points[v]).length() / 2.0).clamp(piece.share, 1.0);
        let Barrier { strength, range } =
            if self.nodes[node].is_vertex() { VERTEX_FROM_EDGE } else { EDGE_FROM_EDGE };
        let barrier = Barrier { strength: strength * weight, range };
        forces.repel_from_edge(points, node, (u, v), barrier);
    }

    /// A path's energy at a node is its stiffness times the square of its turn, over the length that it has to turn in.
    fn unbend(&self, path: &EdgePath, points: &[Point], forces: &mut Forces) {
        let stage = self.stage;
        let length: f64 = path.pieces().map(|(u, v)| (points[u] - points[v]).length()).sum();
        let mut stiffness = stage.stiffness() * (length / SHORT_PATH.0).clamp(1.0, SHORT_PATH.1);
        if path.is_loop() {
            stiffness = LOOP_STIFFNESS;
            for three in path.nodes.windows(3).filter(|three| three[0] != three[2]) {
                forces.repel(points, three[0], three[2], ACROSS_LOOP);
            }
        } else if stage >= Stage::Straightening {
            let bentness = path.turns(points).map(f64::abs).sum::<f64>() / NEARLY_STRAIGHT;
            stiffness *= 1.0 + 10.0 / (1.0 + bentness.powi(4));
            if stage == Stage::Aligning && bentness < 1.0 {
                return forces.line_up(points, &path.nodes, 10.0 * stiffness);
            }
        }

        for (&[before, node, after], turn) in path.nodes.array_windows().zip(path.turns(points)) {
            let arm = |other: usize| points[other] - points[node];
            let shortness = |other: usize| 1.0 / arm(other).length().max(0.05);
            // A crossing is rounded off no further than its shortest piece allows.
            let tightness = match self.nodes[node] {
                Node::Crossing(_) if stage >= Stage::Bending => {
                    self.neighbours[node].iter().copied().map(shortness).fold(0.0, f64::max)
                }
                _ => (shortness(before) + shortness(after)) / 2.0,
            };
            let corner_stiffness = stiffness * tightness.max(0.5);
            forces.open_corner(points, [before, node, after], -turn, corner_stiffness);
            for other in [before, after] {
                let strain = stiffness * (turn * shortness(other) / 2.0).powi(2);
                let force = arm(other).normalize_or_zero() * strain;
                forces.push(other, force, 2.0 * strain * shortness(other));
                forces.push(node, -force, 2.0 * strain * shortness(other));
            }
        }
    }

    /// Squares the crossings, and widens the narrowest angles at the vertices.
    fn open_corners(&self, points: &[Point], forces: &mut Forces) {
        for (node, ring) in self.neighbours.iter().enumerate() {
            if self.nodes[node] == Node::Bend || ring.len() == 1 {
                continue;
            }
            let least = (NARROW_ANGLE.0 * TAU / ring.len() as f64).min(NARROW_ANGLE.1);
            for (&a, &b) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                let arm = |other: usize| points[other] - points[node];
                let angle = angle(arm(a), arm(b)).rem_euclid(TAU);
                if !self.nodes[node].is_vertex() {
                    let lack = FRAC_PI_2 - angle;
                    let stiffness = SQUARENESS.0 + SQUARENESS.1 * lack.powi(4).min(2.0);
                    forces.open_corner(points, [a, node, b], lack, stiffness);
                } else if angle < least {
                    forces.open_corner(points, [a, node, b], least - angle, ANGLE_STIFFNESS);
                }
            }
        }
    }
}

fn barrier_round(node: Node) -> Barrier {
    if node.is_vertex() { BETWEEN_VERTICES } else { BETWEEN_CROSSINGS }
}
