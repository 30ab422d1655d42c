//! Improves a drawing by letting its vertices give way to forces, as far as their triangles allow.

use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, UNIT, Vector};
use crate::mesh::Mesh;

const BETWEEN_VERTICES: Barrier = Barrier { strength: 0.5, range: 1.4 };
const FROM_EDGES: Barrier = Barrier { strength: 0.4, range: 1.3 };

/// The strength of the repulsion that has no range.
const CHARGE: f64 = 0.15;

/// The share of its balancing step that a vertex takes. Its neighbours move too, so all of it would overshoot.
const STEP: f64 = 0.7;

/// Every two vertices repel each other, which straightens trees and paths, if the work allows this many sweeps of it.
const FEWEST_FULL_SWEEPS: usize = 40;

/// Beyond this many sweeps without that repulsion, the rough forces do more harm than good.
const MOST_ROUGH_SWEEPS: usize = 400;

/// About how many pairs of vertices cost as much as the rest of one vertex's move.
const PAIRS_PER_MOVE: usize = 200;

/// The state of a run of sweeps, in each of which every vertex moves once.
pub(crate) struct Motion {
    pub(crate) forces: Forces,
    velocities: Vec<Vector>,
}

impl Motion {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        Self {
            forces: Forces::new(mesh.points.len()),
            velocities: vec![Vector::default(); mesh.points.len()],
        }
    }

    /// The step that `vertex` would like to take, when it keeps the share `momentum` of its last one.
    pub(crate) fn wish(&mut self, vertex: usize, momentum: f64) -> Vector {
        self.velocities[vertex] * momentum + self.forces.take_step(vertex) * STEP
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
pub(crate) fn relax(mesh: &mut Mesh, sweeps: usize) {
    let vertex_count = mesh.vertex_count();
    let full_sweeps = sweeps * PAIRS_PER_MOVE / (PAIRS_PER_MOVE + vertex_count);
    let all_pairs = full_sweeps >= FEWEST_FULL_SWEEPS;
    let sweeps = if all_pairs { full_sweeps } else { sweeps.min(MOST_ROUGH_SWEEPS) };
    let springs = springs(mesh);
    let mut motion = Motion::new(mesh);
    for sweeps_left in (0..sweeps).rev() {
        mesh.tidy_scaffolding();
        for &Spring { ends: (u, v), tension } in &springs {
            motion.forces.pull(&mesh.points, u, v, tension);
        }
        if all_pairs {
            repel_all(&mesh.points[..vertex_count], &springs, &mut motion.forces);
        } else {
            repel_adjacent(mesh, &mut motion.forces);
        }
        for vertex in 0..vertex_count {
            let step = motion.wish(vertex, momentum(sweeps_left));
            let (mut share, obstacle) = mesh.room_for(vertex, step);
            if obstacle.is_some_and(|side| mesh.try_swap(side)) {
                (share, _) = mesh.room_for(vertex, step);
            }
            motion.advance(mesh, vertex, step, share);
        }
    }
    mesh.tidy_scaffolding();
}

struct Spring {
    ends: (usize, usize),
    tension: f64,
}

/// The edges of a hub are slack, so that its neighbours can stand far enough away to fit round it.
fn springs(mesh: &Mesh) -> Vec<Spring> {
    let graph = &mesh.graph;
    let mut degrees = vec![0.0_f64; mesh.vertex_count()];
    (0..mesh.real_darts).for_each(|dart| degrees[graph.tail(dart)] += 1.0);
    let spring = |dart| {
        let (u, v) = (graph.tail(dart), graph.head(dart));
        let ease = 4.0 / degrees[u].max(degrees[v]).max(4.0);
        Spring { ends: (u, v), tension: ease * ease }
    };
    (0..mesh.real_darts).step_by(2).map(spring).collect()
}

/// Parts every vertex from all others and from every edge in range. Quadratic time.
fn repel_all(points: &[Point], springs: &[Spring], forces: &mut Forces) {
    forces.part_all(points, CHARGE);

    let mut by_x: Vec<(usize, Point)> = points.iter().copied().enumerate().collect();
    by_x.sort_by_key(|(_, point)| point.x);
    let near = |a: Point, b: Point, barrier: Barrier| {
        let range = (barrier.range * UNIT as f64) as i64;
        let first = by_x.partition_point(|(_, point)| point.x < a.x.min(b.x) - range);
        let strip =
            by_x[first..].iter().take_while(move |(_, point)| point.x <= a.x.max(b.x) + range);
        let heights = a.y.min(b.y) - range..a.y.max(b.y) + range;
        strip.filter(move |(_, point)| heights.contains(&point.y)).map(|&(vertex, _)| vertex)
    };
    for (u, &point) in points.iter().enumerate() {
        for v in near(point, point, BETWEEN_VERTICES).filter(|&v| v < u) {
            forces.part_vertices(points, u, v, BETWEEN_VERTICES);
        }
    }
    for &Spring { ends: (u, v), .. } in springs {
        for vertex in
            near(points[u], points[v], FROM_EDGES).filter(|&vertex| vertex != u && vertex != v)
        {
            forces.part_from_edge(points, vertex, (u, v), FROM_EDGES);
        }
    }
}

/// Parts only what shares a triangle. Linear time, but rougher, as forces come and go with the scaffolding.
fn repel_adjacent(mesh: &Mesh, forces: &mut Forces) {
    let Mesh { graph, points, .. } = mesh;
    for dart in (0..graph.dart_count()).step_by(2) {
        let (u, v) = (graph.tail(dart), graph.head(dart));
        forces.part_vertices(points, u, v, BETWEEN_VERTICES);
        if mesh.is_real(dart) {
            for side in [dart, dart ^ 1] {
                forces.part_from_edge(points, graph.apex(side), (u, v), FROM_EDGES);
            }
        }
    }
}
