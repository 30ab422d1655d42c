//! Draws one component as strands of straight pieces.

use rustc_hash::FxHashMap;

use super::rods::{Rods, Stage};
use super::strand::{Node, Strand};
use super::{clearance, symmetry};
use crate::geometry::{Point, Vector};
use crate::layout::{self, Part};
use crate::mesh::Mesh;
use crate::pace::Pace;
use crate::packing::GAP;
use crate::pose::{self, Handedness};
use crate::sorting::sort_by_number;

/// The outer faces that are tried share this many nodes, and there is one for every so many sweeps.
const TRIAL_NODES: usize = 1_500;
const SWEEPS_PER_TRIAL: usize = 300;

/// A stage has at least this many sweeps, however large the graph.
const FEWEST_SWEEPS: usize = 4;

/// A piece is halved if it is longer than this.
const LONG_PIECE: f64 = 2.8;

/// Or if it is longer than this, and its strand turns by more radians than the second at one of its ends.
const SHARP_PIECE: (f64, f64) = (0.7, 0.2);

/// A component that is yet to be drawn.
pub(super) struct Plan {
    pub(super) part: Part,
    pub(super) nodes: Vec<Node>,
    pub(super) strands: Vec<Strand>,
    /// Whether the outer face is the caller's choice.
    pub(super) is_outer_given: bool,
}

/// A component whose pieces do not cross.
pub(super) struct DrawnComponent {
    pub(super) points: Vec<Point>,
    /// For each node, the radius of a disc that meets no other node and no piece but its own.
    pub(super) clearances: Vec<f64>,
    pub(super) nodes: Vec<Node>,
    pub(super) strands: Vec<Strand>,
}

impl Plan {
    pub(super) fn draw(mut self, sweeps: usize, pace: &mut Pace) -> DrawnComponent {
        if self.nodes.len() <= 2 {
            return self.in_a_row(1.0);
        }
        let mesh = self.mesh(sweeps, pace);
        self.into_drawn(&mesh)
    }

    /// Draws one node, or two at this distance.
    pub(super) fn in_a_row(self, distance: f64) -> DrawnComponent {
        let place = |x| Point::ORIGIN + Vector { x: x as f64 * distance, y: 0.0 };
        let points = (0..self.nodes.len()).map(place).collect();
        let clearances = vec![GAP; self.nodes.len()];
        DrawnComponent { points, clearances, nodes: self.nodes, strands: self.strands }
    }

    /// Draws three or more nodes.
    pub(super) fn mesh(&mut self, sweeps: usize, pace: &mut Pace) -> Mesh {
        match self.strands.iter().all(|strand| strand.nodes.len() == 2) {
            true => layout::draw(self.part.graph.clone(), self.part.outer, sweeps, pace),
            false => self.bend(sweeps, pace),
        }
    }

    pub(super) fn into_drawn(self, mesh: &Mesh) -> DrawnComponent {
        DrawnComponent {
            points: pose::in_reading_order(mesh, Handedness::Free).collect(),
            clearances: (0..self.nodes.len()).map(|node| mesh.clearance(node, GAP)).collect(),
            nodes: self.nodes,
            strands: self.strands,
        }
    }

    fn bend(&mut self, sweeps: usize, pace: &mut Pace) -> Mesh {
        let mut mesh = pace.stage(0.4, |pace| self.rough_mesh(sweeps, pace));
        let stages = [
            (Stage::Bending, 8),
            (Stage::Bending, 8),
            (Stage::Straightening, 10),
            (Stage::Ruling, 40),
        ];
        let stages = stages.map(|(stage, divisor)| (stage, (sweeps / divisor).max(FEWEST_SWEEPS)));
        pace.stages(
            stages.to_vec(),
            |&(_, sweeps)| sweeps,
            |pace, (stage, sweeps)| {
                if stage == Stage::Bending {
                    self.add_bends(&mut mesh);
                }
                Rods::new(&mesh, &self.nodes, &self.strands).relax(&mut mesh, stage, sweeps, pace);
            },
        );
        let scale = pose::scale(self.vertex_clearances(&mesh));
        let vertices = mesh.points.iter().zip(&self.nodes).filter(|(_, node)| node.is_vertex());
        let mirror = symmetry::mirror_line(&Vec::from_iter(vertices.map(|(&point, _)| point)));
        let across = mirror.map_or_else(|| pose::horizontal(&mesh), Vector::perpendicular);
        pose::stand(&mut mesh, across * scale);
        debug_assert!(mesh.is_valid());
        mesh
    }

    /// The best of the drawings with one of the longest faces outside, as far as there is time for several.
    fn rough_mesh(&self, sweeps: usize, pace: &mut Pace) -> Mesh {
        let graph = &self.part.graph;
        let mut faces = graph.faces();
        let own = graph.face(self.part.outer).min();
        sort_by_number(&mut faces, |&start| match Some(start) == own {
            true => f64::NEG_INFINITY,
            false => -(graph.face(start).count() as f64),
        });
        let trials = (sweeps / SWEEPS_PER_TRIAL).min(TRIAL_NODES / self.nodes.len());
        faces.truncate(if self.is_outer_given { 1 } else { trials.max(1) });
        let first_sweeps = sweeps / faces.len().min(4);
        let drafts = pace.stages(
            faces,
            |_| 1,
            |pace, outer| {
                let mut mesh = pace
                    .stage(0.4, |pace| layout::untangle(graph.clone(), outer, first_sweeps, pace));
                let rods = Rods::new(&mesh, &self.nodes, &self.strands);
                let sweeps = (sweeps / 16).max(FEWEST_SWEEPS);
                pace.stage(0.5, |pace| rods.relax(&mut mesh, Stage::Spreading, sweeps, pace));
                (rods.relax(&mut mesh, Stage::Stiffening, sweeps, pace), mesh)
            },
        );
        drafts.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a face").1
    }

    /// Halves the pieces that are long or end in a sharp turn.
    fn add_bends(&mut self, mesh: &mut Mesh) {
        let points = &mesh.points;
        let mut wanted = Vec::new();
        for strand in self.strands.iter().filter(|strand| strand.ends().0 != strand.ends().1) {
            let turns: Vec<f64> =
                [0.0].into_iter().chain(strand.turns(points)).chain([0.0]).collect();
            for (two, turns) in strand.nodes.windows(2).zip(turns.windows(2)) {
                let is_sharp = turns.iter().any(|turn| turn.abs() > SHARP_PIECE.1);
                if (points[two[1]] - points[two[0]]).length()
                    > if is_sharp { SHARP_PIECE.0 } else { LONG_PIECE }
                {
                    wanted.push((two[0], two[1]));
                }
            }
        }
        self.split(mesh, &wanted);
    }

    /// Puts a bend in each of the `pieces` where the mesh allows, and returns those by the pieces' ends.
    pub(super) fn split(
        &mut self,
        mesh: &mut Mesh,
        pieces: &[(usize, usize)],
    ) -> FxHashMap<(usize, usize), usize> {
        let bends = mesh.split(pieces);
        self.nodes.resize(mesh.vertex_count(), Node::Bend);
        for strand in &mut self.strands {
            let mut nodes = vec![strand.nodes[0]];
            for pair in strand.nodes.windows(2) {
                nodes.extend(bends.get(&(pair[0], pair[1])));
                nodes.push(pair[1]);
            }
            strand.nodes = nodes;
        }
        bends
    }

    fn vertex_clearances(&self, mesh: &Mesh) -> Vec<f64> {
        let (mut numbers, mut points) = (vec![0; self.nodes.len()], Vec::new());
        for (node, number) in numbers.iter_mut().enumerate() {
            if self.nodes[node].is_vertex() {
                *number = points.len();
                points.push(mesh.points[node]);
            }
        }
        let lines = self.strands.iter().map(|strand| {
            let (first, last) = strand.ends();
            (
                (numbers[first], numbers[last]),
                strand.nodes.iter().map(|&node| mesh.points[node]).collect(),
            )
        });
        clearance::of_vertices(&points, lines)
    }
}
