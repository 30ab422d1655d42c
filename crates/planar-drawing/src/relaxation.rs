//! Improves a drawing by letting its vertices give way to forces, as far as their triangles allow.

use crate::forces::{Barrier, Forces};
use crate::geometry::Vector;
use crate::kd_tree::KdTree;
use crate::mesh::Mesh;
use crate::nearby::{LIST_SWEEPS, Nearby};
use crate::pace::Pace;

/// The strengths of the forces, which suit one kind of graph.
struct Balance {
    between_vertices: Barrier,
    from_edges: Barrier,
    /// The edges of a hub are slack, so that its neighbours can stand far enough away to fit round it. This is the
    /// tension of an edge, given the lower and the higher degree of its ends. It is capped at one.
    tension: fn(f64, f64) -> f64,
    /// The cost of moving a vertex, in the moves that the work is counted in.
    cost: usize,
}

const SPARSE: Balance = Balance {
    between_vertices: Barrier { strength: 0.5, range: 1.4 },
    from_edges: Barrier { strength: 0.4, range: 1.3 },
    tension: |low, high| 16.0 * (low - 2.0).max(1.0) / (high * high),
    cost: 2,
};

/// In a large graph that is nearly all triangles, fans of long edges would take the page and leave the vertices in
/// clumps. So here edges may run closer, and vertices keep further apart.
const DENSE: Balance = Balance {
    between_vertices: Barrier { strength: 8.0, range: 3.0 },
    from_edges: Barrier { strength: 0.2, range: 1.3 },
    tension: |_, high| 2.0 / high.sqrt(),
    cost: 5,
};

/// The fewest vertices for which `DENSE` does better.
const DENSE_FROM: usize = 60;

/// The strength of the repulsion that has no range.
const CHARGE: f64 = 0.15;

/// The scaffolding is tidied once in this many sweeps.
pub(crate) const TIDY_SWEEPS: usize = 2;

/// A drawing has settled when no vertex has wanted to move further than this, in so many sweeps in a row.
const SETTLED: (f64, usize) = (0.002, 8);

/// The share of its balancing step that a vertex takes. Its neighbours move too, so all of it would overshoot.
const STEP: f64 = 0.7;

/// The state of a run of sweeps, in each of which every vertex moves once.
pub(crate) struct Motion {
    pub(crate) forces: Forces,
    velocities: Vec<Vector>,
    /// The latest sweeps in which every step was short.
    calm_sweeps: usize,
}

impl Motion {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        Self {
            forces: Forces::new(mesh.points.len()),
            velocities: vec![Vector::default(); mesh.points.len()],
            calm_sweeps: 0,
        }
    }

    /// The step that `vertex` would like to take, when it keeps the share `momentum` of its last one.
    pub(crate) fn wish(&mut self, vertex: usize, momentum: f64) -> Vector {
        self.velocities[vertex] * momentum + self.forces.take_step(vertex) * STEP
    }

    /// Moves every vertex under the forces on it, swapping scaffolding out of its way.
    pub(crate) fn sweep(&mut self, mesh: &mut Mesh, momentum: f64) {
        self.calm_sweeps += 1;
        for vertex in 0..mesh.vertex_count() {
            let step = self.wish(vertex, momentum);
            if step.dot(step) > SETTLED.0 * SETTLED.0 {
                self.calm_sweeps = 0;
            }
            let (mut share, obstacle) = mesh.room_for(vertex, step);
            if obstacle.is_some_and(|side| mesh.try_swap(side)) {
                (share, _) = mesh.room_for(vertex, step);
            }
            self.advance(mesh, vertex, step, share);
        }
    }

    pub(crate) fn has_settled(&self) -> bool {
        self.calm_sweeps >= SETTLED.1
    }

    /// Takes a share of `step`. A vertex that is held back loses its speed, or it would keep pressing on the obstacle.
    pub(crate) fn advance(&mut self, mesh: &mut Mesh, vertex: usize, step: Vector, share: f64) {
        let moved = mesh.try_place(vertex, mesh.points[vertex] + step * share);
        self.velocities[vertex] = if moved && share == 1.0 { step } else { Vector::default() };
    }
}

/// Momentum speeds up the slow, wide motions. It fades over the last sweeps, so that the drawing comes to rest.
pub(crate) fn momentum(sweeps_left: usize) -> f64 {
    (sweeps_left as f64 / (sweeps_left as f64 + 8.0)).min(0.96)
}

/// Relaxes the user's edges, with the scaffolding giving way, for the work of `sweeps` moves of each vertex.
pub(crate) fn relax(mesh: &mut Mesh, sweeps: usize, pace: &mut Pace) {
    let vertex_count = mesh.vertex_count();
    let is_dense = vertex_count >= DENSE_FROM && mesh.real_darts > 5 * vertex_count;
    let balance = if is_dense { &DENSE } else { &SPARSE };
    let springs = springs(mesh, balance);
    let mut motion = Motion::new(mesh);
    let &Balance { between_vertices, from_edges, .. } = balance;
    let (mut near_vertices, mut near_edges) =
        (Nearby::new(vertex_count), Nearby::new(springs.len()));
    let (mut field, mut sweep) = (Vec::new(), 0);
    // What is nearly a tree is quick to sweep, and slow to unfold.
    let cost = if 2 * mesh.real_darts < 5 * vertex_count { 1 } else { balance.cost };
    pace.sweeps(0..sweeps / cost, vertex_count, |sweeps_left| {
        if sweep % TIDY_SWEEPS == 0 {
            mesh.tidy_scaffolding();
        }
        let (points, forces) = (&mesh.points[..vertex_count], &mut motion.forces);
        if sweep % LIST_SWEEPS == 0 {
            let tree = KdTree::new(points);
            field = points.iter().map(|&point| tree.field(point)).collect();
            near_vertices.clear();
            for (u, &point) in points.iter().enumerate() {
                near_vertices.add(&tree, u, (point, point), between_vertices.range, |v| v < u);
            }
            near_edges.clear();
            for (edge, &Spring { ends: (u, v), .. }) in springs.iter().enumerate() {
                let ends = (points[u], points[v]);
                near_edges.add(&tree, edge, ends, from_edges.range, |w| w != u && w != v);
            }
        }
        for (vertex, &(force, stiffness)) in field.iter().enumerate() {
            forces.push(vertex, force * CHARGE, stiffness * CHARGE);
        }
        for (u, v) in near_vertices.pairs() {
            forces.part_vertices(points, u, v, between_vertices);
        }
        for &Spring { ends: (u, v), tension } in &springs {
            forces.pull(points, u, v, tension);
        }
        for (edge, vertex) in near_edges.pairs() {
            forces.part_from_edge(points, vertex, springs[edge].ends, from_edges);
        }
        sweep += 1;
        motion.sweep(mesh, momentum(sweeps_left));
        !motion.has_settled()
    });
    mesh.tidy_scaffolding();
}

struct Spring {
    ends: (usize, usize),
    tension: f64,
}

fn springs(mesh: &Mesh, balance: &Balance) -> Vec<Spring> {
    let graph = &mesh.graph;
    let mut degrees = vec![0.0_f64; mesh.vertex_count()];
    (0..mesh.real_darts).for_each(|dart| degrees[graph.tail(dart)] += 1.0);
    let spring = |dart| {
        let (u, v) = (graph.tail(dart), graph.head(dart));
        let tension = (balance.tension)(degrees[u].min(degrees[v]), degrees[u].max(degrees[v]));
        Spring { ends: (u, v), tension: tension.min(1.0) }
    };
    (0..mesh.real_darts).step_by(2).map(spring).collect()
}
