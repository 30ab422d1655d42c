//! Improves a drawing by letting its vertices give way to forces, as far as their triangles allow.

use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, Vector};
use crate::kd_tree::KdTree;
use crate::mesh::Mesh;
use crate::nearby::{LIST_SWEEPS, Nearby};
use crate::schedule::Schedule;

/// The strengths of the forces, which suit one kind of graph.
struct Strengths {
    between_vertices: Barrier,
    from_edges: Barrier,
    /// The edges of a hub are slack, so that its neighbours can stand far enough away to fit round it. This is the
    /// tension of an edge, given the lower and the higher degree of its ends. It is capped at one.
    tension: fn(f64, f64) -> f64,
    /// The cost of moving a vertex, in the moves that the work is counted in.
    cost: usize,
}

const SPARSE: Strengths = Strengths {
    between_vertices: Barrier { strength: 0.5, range: 1.4 },
    from_edges: Barrier { strength: 0.4, range: 1.3 },
    tension: |low, high| 16.0 * (low - 2.0).max(1.0) / (high * high),
    cost: 2,
};

/// In a large graph that is nearly all triangles, fans of long edges would take the page and leave the vertices in
/// clumps. So here edges may run closer, and vertices keep further apart.
const DENSE: Strengths = Strengths {
    between_vertices: Barrier { strength: 8.0, range: 3.0 },
    from_edges: Barrier { strength: 0.2, range: 1.3 },
    tension: |_, high| 2.0 / high.sqrt(),
    cost: 5,
};

/// The fewest vertices for which `DENSE` does better.
const DENSE_FROM: usize = 60;

/// The strength of the repulsion that has no range.
const CHARGE: f64 = 0.15;

/// The dummy edges are tidied once in this many sweeps.
const TIDY_SWEEPS: usize = 2;

/// A drawing has settled when no vertex has wanted to move further than this, in so many sweeps in a row.
const SETTLED: (f64, usize) = (0.002, 8);

/// The share of its balancing step that a vertex takes. Its neighbours move too, so all of it would overshoot.
const STEP: f64 = 0.7;

/// The state of a run of sweeps, in each of which every vertex moves once.
pub(crate) struct Motion {
    pub(crate) forces: Forces,
    velocities: Vec<Vector>,
}

impl Motion {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        let count = mesh.points.len();
        Self { forces: Forces::new(count), velocities: vec![Vector::ZERO; count] }
    }

    /// The step that `vertex` would like to take, when it keeps the share `momentum` of its last one.
    pub(crate) fn wanted_step(&mut self, vertex: usize, momentum: f64) -> Vector {
        self.velocities[vertex] * momentum + self.forces.take_step(vertex) * STEP
    }

    /// Takes a share of `step`. A vertex that is held back loses its speed, or it would keep pressing on the obstacle.
    pub(crate) fn advance(&mut self, mesh: &mut Mesh, vertex: usize, step: Vector, share: f64) {
        let moved = mesh.try_place(vertex, mesh.points[vertex] + step * share);
        self.velocities[vertex] = if moved && share == 1.0 { step } else { Vector::ZERO };
    }
}

/// Momentum speeds up the slow, wide motions. It fades over the last sweeps, so that the drawing comes to rest.
pub(crate) fn momentum(sweeps_left: usize) -> f64 {
    (sweeps_left as f64 / (sweeps_left as f64 + 8.0)).min(0.96)
}

/// Moves each vertex up to `sweeps` times, until the drawing has settled, and returns the energy that is left.
/// `add_forces` is told when to renew its lists of what is near.
pub(crate) fn run(
    mesh: &mut Mesh,
    sweeps: usize,
    schedule: &mut Schedule,
    add_forces: &mut dyn FnMut(&[Point], &mut Forces, bool),
) -> f64 {
    let (mut motion, mut sweep, mut calm_sweeps) = (Motion::new(mesh), 0, 0);
    schedule.sweeps(0..sweeps, mesh.vertex_count(), |sweeps_left| {
        if sweep % TIDY_SWEEPS == 0 {
            mesh.tidy_dummy_edges();
        }
        motion.forces.energy = 0.0;
        add_forces(mesh.inner_points(), &mut motion.forces, sweep % LIST_SWEEPS == 0);
        (sweep, calm_sweeps) = (sweep + 1, calm_sweeps + 1);
        let momentum = momentum(sweeps_left);
        for vertex in 0..mesh.vertex_count() {
            let step = motion.wanted_step(vertex, momentum);
            if step.length_squared() > SETTLED.0 * SETTLED.0 {
                calm_sweeps = 0;
            }
            let share = mesh.make_room_for(vertex, step);
            motion.advance(mesh, vertex, step, share);
        }
        calm_sweeps < SETTLED.1
    });
    mesh.tidy_dummy_edges();
    motion.forces.energy
}

/// Relaxes a drawing with straight edges, for the work of `sweeps` moves of each vertex.
pub(crate) fn relax(mesh: &mut Mesh, sweeps: usize, schedule: &mut Schedule) {
    let vertex_count = mesh.vertex_count();
    let is_dense = vertex_count >= DENSE_FROM && mesh.real_darts > 5 * vertex_count;
    let Strengths { between_vertices, from_edges, tension, cost } =
        if is_dense { DENSE } else { SPARSE };
    // What is nearly a tree is quick to sweep, and slow to unfold.
    let cost = if 2 * mesh.real_darts < 5 * vertex_count { 1 } else { cost };
    let edges = Vec::from_iter(mesh.graph.edges().take(mesh.real_darts / 2));
    let mut degrees = vec![0.0_f64; vertex_count];
    (0..mesh.real_darts).for_each(|dart| degrees[mesh.graph.source(dart)] += 1.0);
    let of_ends = edges.iter().map(|&(u, v)| (degrees[u], degrees[v]));
    let tensions = Vec::from_iter(of_ends.map(|(a, b)| tension(a.min(b), a.max(b)).min(1.0)));

    let (mut near_vertices, mut near_edges) = (Nearby::new(vertex_count), Nearby::new(edges.len()));
    let mut field = Vec::new();
    run(mesh, sweeps / cost, schedule, &mut |points, forces, renews_lists| {
        if renews_lists {
            let tree = KdTree::new(points);
            field = points.iter().map(|&point| tree.field(point)).collect();
            near_vertices.clear();
            for (u, &point) in points.iter().enumerate() {
                near_vertices.add(&tree, u, (point, point), between_vertices.range, |v| v < u);
            }
            near_edges.clear();
            for (edge, &(u, v)) in edges.iter().enumerate() {
                let ends = (points[u], points[v]);
                near_edges.add(&tree, edge, ends, from_edges.range, |w| w != u && w != v);
            }
        }
        for (vertex, &(force, stiffness)) in field.iter().enumerate() {
            forces.push(vertex, force * CHARGE, stiffness * CHARGE);
        }
        near_vertices.pairs().for_each(|(u, v)| forces.repel(points, u, v, between_vertices));
        for (&(u, v), &tension) in edges.iter().zip(&tensions) {
            forces.pull(points, u, v, tension);
        }
        for (edge, vertex) in near_edges.pairs() {
            forces.repel_from_edge(points, vertex, edges[edge], from_edges);
        }
    });
}
