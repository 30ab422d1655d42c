//! Draws one component as paths of straight pieces.

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use super::forces::{CurveForces, Stage};
use super::path::{EdgePath, Node, vertices};
use super::{clearance, symmetry};
use crate::geometry::{Point, Vector};
use crate::mesh::Mesh;
use crate::orientation::{self, Handedness};
use crate::packing::GAP;
use crate::schedule::Schedule;
use crate::sorting::{cheapest, sort_by_number};
use crate::{layout, relaxation};

/// Several outer faces are tried: one for every `SWEEPS_PER_TRIAL` sweeps, while the trials have no more nodes than
/// this in all.
const TRIAL_NODES: usize = 1_500;
const SWEEPS_PER_TRIAL: usize = 300;

/// The stages after the first drawing, each with what the number of sweeps is divided by.
const STAGES: [(Stage, usize); 4] =
    [(Stage::Bending, 8), (Stage::Bending, 8), (Stage::Straightening, 10), (Stage::Aligning, 40)];

/// A stage has at least this many sweeps, however large the graph.
const FEWEST_SWEEPS: usize = 4;

/// A piece is halved if it is longer than this.
const LONG_PIECE: f64 = 2.8;

/// Or if it is longer than this, and its path turns by more radians than the second at one of its ends.
const SHARP_PIECE: (f64, f64) = (0.7, 0.2);

/// A component with a node at each crossing and bend.
pub(super) struct Planarized {
    /// The nodes and pieces before any is split, and a dart of the outer face.
    pub(super) graph: HalfEdgeGraph,
    pub(super) outer: usize,
    pub(super) nodes: Vec<Node>,
    pub(super) paths: Vec<EdgePath>,
    /// Whether the outer face is the caller's choice.
    pub(super) is_outer_given: bool,
    /// Once it is drawn: where each node is, and the radius of a disc round it that meets nothing but its own pieces.
    pub(super) points: Vec<Point>,
    pub(super) clearances: Vec<f64>,
}

/// Calls `draw` for each component, with the number of sweeps that suits the whole graph.
pub(super) fn draw_each<T>(
    components: Vec<Planarized>,
    schedule: &mut Schedule,
    draw: impl Fn(Planarized, usize, &mut Schedule) -> T,
) -> Vec<T> {
    let size = |component: &Planarized| component.nodes.len();
    let sweeps = layout::sweeps_for(components.iter().map(size).sum());
    schedule.stages(components, size, |schedule, component| draw(component, sweeps, schedule))
}

impl Planarized {
    pub(super) fn draw(mut self, sweeps: usize, schedule: &mut Schedule) -> Self {
        if self.nodes.len() <= 2 {
            return self.in_a_row(1.0);
        }
        let mesh = self.mesh(sweeps, schedule);
        self.drawn_as(&mesh)
    }

    /// Draws one node, or two at this distance.
    pub(super) fn in_a_row(self, distance: f64) -> Self {
        let points = (0..self.nodes.len()).map(|x| Point::ORIGIN + Vector::X * x as f64 * distance);
        Self { points: points.collect(), clearances: vec![GAP; self.nodes.len()], ..self }
    }

    /// Draws three or more nodes.
    pub(super) fn mesh(&mut self, sweeps: usize, schedule: &mut Schedule) -> Mesh {
        match self.paths.iter().all(|path| path.nodes.len() == 2) {
            true => layout::draw(self.graph.clone(), self.outer, sweeps, schedule),
            false => self.bend(sweeps, schedule),
        }
    }

    pub(super) fn drawn_as(self, mesh: &Mesh) -> Self {
        let points = orientation::in_reading_order(mesh, Handedness::Free).collect();
        let clearances = (0..self.nodes.len()).map(|node| mesh.clearance(node, GAP)).collect();
        Self { points, clearances, ..self }
    }

    /// Returns the energy that is left.
    fn relax(&self, mesh: &mut Mesh, stage: Stage, sweeps: usize, schedule: &mut Schedule) -> f64 {
        let mut curves = CurveForces::new(mesh, &self.nodes, &self.paths, stage);
        relaxation::run(mesh, sweeps, schedule, &mut |at, forces, renews| {
            curves.add(at, forces, renews)
        })
    }

    fn bend(&mut self, sweeps: usize, schedule: &mut Schedule) -> Mesh {
        let mut mesh = schedule.stage(0.4, |schedule| self.rough_mesh(sweeps, schedule));
        let stages = STAGES.map(|(stage, divisor)| (stage, (sweeps / divisor).max(FEWEST_SWEEPS)));
        let relax = |schedule: &mut Schedule, (stage, sweeps)| {
            if stage == Stage::Bending {
                self.add_bends(&mut mesh);
            }
            self.relax(&mut mesh, stage, sweeps, schedule);
        };
        schedule.stages(stages.to_vec(), |&(_, sweeps)| sweeps, relax);

        let vertices = Vec::from_iter(vertices(&self.nodes).map(|(node, _)| node));
        let points = |nodes: &[usize]| Vec::from_iter(nodes.iter().map(|&node| mesh.points[node]));
        let lines = self.paths.iter().map(|path| (path.ends(), points(&path.nodes)));
        let scale = orientation::scale(clearance::of_vertices(&mesh.points, &vertices, lines));
        let mirror = symmetry::mirror_line(&points(&vertices));
        let across = mirror.map_or_else(|| orientation::horizontal(&mesh), Vector::perp);
        orientation::turn_and_scale(&mut mesh, across * scale);
        debug_assert!(mesh.is_valid());
        mesh
    }

    /// The best of the drawings with one of the longest faces outside, as far as there is time for several.
    fn rough_mesh(&self, sweeps: usize, schedule: &mut Schedule) -> Mesh {
        let graph = &self.graph;
        let mut faces = graph.faces();
        let own = graph.face(self.outer).min();
        sort_by_number(&mut faces, |&start| match Some(start) == own {
            true => f64::NEG_INFINITY,
            false => -(graph.face(start).count() as f64),
        });
        let trials = (sweeps / SWEEPS_PER_TRIAL).min(TRIAL_NODES / self.nodes.len());
        faces.truncate(if self.is_outer_given { 1 } else { trials.max(1) });
        let first_sweeps = sweeps / faces.len().min(4);
        let drafts = schedule.equal_stages(faces, |schedule, outer| {
            let mut mesh =
                schedule.stage(0.4, |it| layout::spread(graph.clone(), outer, first_sweeps, it));
            let sweeps = (sweeps / 16).max(FEWEST_SWEEPS);
            schedule.stage(0.5, |it| self.relax(&mut mesh, Stage::Spreading, sweeps, it));
            (self.relax(&mut mesh, Stage::Stiffening, sweeps, schedule), mesh)
        });
        cheapest(drafts).expect("there is a face")
    }

    /// Halves the pieces that are long or end in a sharp turn.
    fn add_bends(&mut self, mesh: &mut Mesh) {
        let points = &mesh.points;
        let mut wanted = Vec::new();
        for path in self.paths.iter().filter(|path| !path.is_loop()) {
            let turns = Vec::from_iter([0.0].into_iter().chain(path.turns(points)).chain([0.0]));
            for ((u, v), turns) in path.pieces().zip(turns.windows(2)) {
                let is_sharp = turns.iter().any(|turn| turn.abs() > SHARP_PIECE.1);
                let longest = if is_sharp { SHARP_PIECE.0 } else { LONG_PIECE };
                wanted.extend(((points[v] - points[u]).length() > longest).then_some((u, v)));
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
        for path in &mut self.paths {
            let rest = path.pieces().flat_map(|ends| [bends.get(&ends).copied(), Some(ends.1)]);
            path.nodes = [path.nodes[0]].into_iter().chain(rest.flatten()).collect();
        }
        bends
    }
}
