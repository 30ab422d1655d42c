//! Draws a triangulation from coarse to fine, which spreads even a large one evenly in near-linear time.
//!
//! Edges are contracted, a constant share in each round, until one vertex is left inside the frame. The rounds are
//! then undone. Each vertex returns to a point that sees all its neighbours, and after each round a few sweeps give
//! every vertex room for those it still stands for.

use crate::contraction::{Star, contract, darts, expand, middle_of_kernel, stars};
use crate::forces::Barrier;
use crate::geometry::{Point, Vector};
use crate::mesh::Mesh;
use crate::pace::Pace;
use crate::plane_graph::PlaneGraph;
use crate::relaxation::{Motion, momentum};
use crate::triangulation::EdgeSet;

/// At least a quarter of a triangulation's vertices have no higher degree than this.
const LOW_DEGREE: usize = 6;

struct Hierarchy {
    mesh: Mesh,
    /// The number of vertices that each stands for. Contraction shares a vertex out among its neighbours.
    masses: Vec<f64>,
    /// The vertices that are not contracted, without the frame.
    present: Vec<usize>,
}

/// A drawing of `graph` for the work of about `sweeps` moves of each vertex, or `None` if some vertex found no
/// grid point to return to.
pub(crate) fn draw(
    graph: PlaneGraph,
    real_darts: usize,
    sweeps: usize,
    pace: &mut Pace,
) -> Option<Mesh> {
    let vertex_count = graph.vertex_count() - 3;
    // The frame is too far away to get in the way of even a straight path.
    let radius = 10_000.0 + 4.0 * vertex_count as f64;
    let frame = [(0.0, 2.0), (1.75, -1.0), (-1.75, -1.0)]
        .map(|(x, y)| Point::ORIGIN + Vector { x, y } * radius);
    let points = std::iter::repeat_n(Point::ORIGIN, vertex_count).chain(frame).collect();
    let mut hierarchy = Hierarchy {
        mesh: Mesh { graph, points, real_darts },
        masses: vec![1.0; vertex_count],
        present: (0..vertex_count).collect(),
    };

    let rounds = hierarchy.coarsen();
    // A vertex is present from the round that brings it back.
    let mut sizes_left =
        (1..).zip(&rounds).map(|(later, round)| 1 + later * round.len()).sum::<usize>();
    let mut motion = Motion::new(&hierarchy.mesh);
    for round in rounds.into_iter().rev() {
        for (vertex, star) in round.into_iter().rev() {
            hierarchy.expand(vertex, &star)?;
        }
        // Sweeps in the order of memory are kinder to the cache.
        hierarchy.present.sort_unstable();
        // Coarse rounds are cheap and settle the overall shape, so they get more sweeps.
        let coarseness = (vertex_count / hierarchy.present.len()).isqrt();
        let (count, size) = ((sweeps / 12 * coarseness).clamp(3, 200), hierarchy.present.len());
        pace.stage(size as f64 / sizes_left as f64, |pace| {
            pace.sweeps(2..count, size, |sweeps_left| {
                hierarchy.sweep(&mut motion, momentum(sweeps_left));
                true
            });
        });
        sizes_left -= size;
    }
    Some(hierarchy.mesh)
}

impl Hierarchy {
    fn coarsen(&mut self) -> Vec<Vec<(usize, Star)>> {
        let mut edges = EdgeSet::new(self.mesh.graph.edges());
        // The last round in which a neighbour was contracted. Such a vertex sits that round out.
        let mut touched = vec![0; self.mesh.points.len()];
        let mut rounds = Vec::new();
        while self.present.len() > 1 {
            let (mut round, number) = (Vec::new(), rounds.len() + 1);
            for vertex in std::mem::take(&mut self.present) {
                let star = if touched[vertex] == number {
                    None
                } else {
                    self.contractible(vertex, &edges)
                };
                if let Some(star) = star {
                    darts(&star).for_each(|dart| touched[self.mesh.graph.head(dart)] = number);
                    self.share_mass(vertex, &star, 1.0);
                    contract(&mut self.mesh.graph, vertex, &star, &mut edges);
                    round.push((vertex, star));
                } else {
                    self.present.push(vertex);
                }
            }
            rounds.push(round);
        }
        rounds
    }

    /// The star of a vertex of low degree, towards its lightest neighbour.
    fn contractible(&self, vertex: usize, edges: &EdgeSet) -> Option<Star> {
        let mass = |star: &Star| self.masses[self.mesh.graph.head(star[0] as usize)];
        stars(&self.mesh, vertex, LOW_DEGREE, edges).min_by(|a, b| mass(a).total_cmp(&mass(b)))
    }

    fn expand(&mut self, vertex: usize, star: &Star) -> Option<()> {
        expand(&mut self.mesh.graph, vertex, star);
        self.share_mass(vertex, star, -1.0);
        self.present.push(vertex);
        let middle = middle_of_kernel(&self.mesh, star, self.masses[vertex].sqrt());
        self.mesh.try_place(vertex, middle).then_some(())
    }

    fn share_mass(&mut self, vertex: usize, star: &Star, sign: f64) {
        let heirs = darts(star)
            .map(|dart| self.mesh.graph.head(dart))
            .filter(|&head| !self.mesh.is_frame(head));
        let share = sign * self.masses[vertex] / heirs.clone().count() as f64;
        heirs.for_each(|heir| self.masses[heir] += share);
    }

    /// Every edge pulls, and every vertex pushes the far sides of its triangles away, harder the more it weighs.
    fn sweep(&mut self, motion: &mut Motion, momentum: f64) {
        let Mesh { graph, points, .. } = &self.mesh;
        for &vertex in &self.present {
            for dart in graph.darts_around(vertex) {
                let (head, apex) = (graph.head(dart), graph.apex(dart));
                if head < vertex {
                    motion.forces.pull(points, vertex, head, 1.0);
                }
                let masses = [vertex, head, apex]
                    .map(|corner| *self.masses.get(corner).unwrap_or(&self.masses[vertex]));
                let mass = masses.iter().sum::<f64>() / 3.0;
                let barrier = Barrier { strength: 0.1 * mass * mass, range: f64::INFINITY };
                motion.forces.part_from_edge(points, vertex, (head, apex), barrier);
            }
        }
        for &vertex in &self.present {
            let step = motion.wish(vertex, momentum);
            let (share, _) = self.mesh.room_for(vertex, step);
            motion.advance(&mut self.mesh, vertex, step, share);
        }
    }
}
