//! Draws a triangulation from coarse to fine, which spreads even a large one evenly in near-linear time.
//!
//! Edges are contracted, a constant share in each round, until one vertex is left inside the frame. The rounds are
//! then undone. Each vertex returns to a point that sees all its neighbours, and after each round a few sweeps give
//! every vertex room for those it still stands for.

use planarity_static::HalfEdgeGraph;

use crate::contraction::{Contraction, Star, contract_round, middle_of_kernel, stars};
use crate::forces::Barrier;
use crate::geometry::Point;
use crate::mesh::{Mesh, frame};
use crate::relaxation::{Motion, momentum};
use crate::schedule::Schedule;
use crate::sorting::cheapest;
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
    graph: HalfEdgeGraph,
    real_darts: usize,
    sweeps: usize,
    schedule: &mut Schedule,
) -> Option<Mesh> {
    let vertex_count = graph.vertex_count() - 3;
    // The frame is too far away to get in the way of even a straight path.
    let frame = frame(Point::ORIGIN, 10_000.0 + 4.0 * vertex_count as f64);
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
        round.iter().rev().try_for_each(|contraction| hierarchy.expand(contraction))?;
        // Sweeps in the order of memory are kinder to the cache.
        hierarchy.present.sort_unstable();
        // Coarse rounds are cheap and settle the overall shape, so they get more sweeps.
        let coarseness = (vertex_count / hierarchy.present.len()).isqrt();
        let (count, size) = ((sweeps / 12 * coarseness).clamp(3, 200), hierarchy.present.len());
        schedule.stage(size as f64 / sizes_left as f64, |schedule| {
            schedule.sweeps(2..count, size, |sweeps_left| {
                hierarchy.sweep(&mut motion, momentum(sweeps_left));
                true
            });
        });
        sizes_left -= size;
    }
    Some(hierarchy.mesh)
}

impl Hierarchy {
    fn coarsen(&mut self) -> Vec<Vec<Contraction>> {
        let Self { mesh, masses, present } = self;
        let (mut edges, mut rounds) = (EdgeSet::new(mesh.graph.edges()), Vec::new());
        while present.len() > 1 {
            rounds.push(contract_round(mesh, present, &mut edges, |mesh, vertex, edges| {
                // Each vertex goes to its lightest neighbour.
                let with_mass = |star: Star| (masses[mesh.graph.target(star[0] as usize)], star);
                let star = cheapest(stars(mesh, vertex, LOW_DEGREE, edges).map(with_mass))?;
                share_mass(mesh, masses, vertex, 1.0);
                Some(star)
            }));
            present.retain(|&vertex| mesh.graph.rotation(vertex).next().is_some());
        }
        rounds
    }

    fn expand(&mut self, contraction: &Contraction) -> Option<()> {
        let &Contraction { vertex, ref star, .. } = contraction;
        contraction.undo(&mut self.mesh.graph);
        share_mass(&self.mesh, &mut self.masses, vertex, -1.0);
        self.present.push(vertex);
        let middle = middle_of_kernel(&self.mesh, star, self.masses[vertex].sqrt());
        self.mesh.try_place(vertex, middle).then_some(())
    }

    /// Every edge pulls, and every vertex pushes the far sides of its triangles away, harder the more it weighs.
    fn sweep(&mut self, motion: &mut Motion, momentum: f64) {
        let Mesh { graph, points, .. } = &self.mesh;
        for &vertex in &self.present {
            for dart in graph.rotation(vertex) {
                let (head, apex) = (graph.target(dart), graph.apex(dart));
                if head < vertex {
                    motion.forces.pull(points, vertex, head, 1.0);
                }
                let masses = [vertex, head, apex]
                    .map(|corner| *self.masses.get(corner).unwrap_or(&self.masses[vertex]));
                let mass = masses.iter().sum::<f64>() / 3.0;
                let barrier = Barrier { strength: 0.1 * mass * mass, range: f64::INFINITY };
                motion.forces.repel_from_edge(points, vertex, (head, apex), barrier);
            }
        }
        for &vertex in &self.present {
            let step = motion.wanted_step(vertex, momentum);
            let (share, _) = self.mesh.room_for(vertex, step);
            motion.advance(&mut self.mesh, vertex, step, share);
        }
    }
}

/// Adds the mass of a vertex to its neighbours, or with the `sign` -1 takes it back.
fn share_mass(mesh: &Mesh, masses: &mut [f64], vertex: usize, sign: f64) {
    let neighbours = mesh.graph.neighbours(vertex).filter(|&other| !mesh.is_frame(other));
    let share = sign * masses[vertex] / neighbours.clone().count() as f64;
    neighbours.for_each(|other| masses[other] += share);
}
