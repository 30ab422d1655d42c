//! The walk for a dense core, such as a correlation matrix: a triangulation of all its vertices.
//!
//! Hardly any edge that such a core leaves out is near enough to be exchanged. So here the moves are drawn
//! from the triangulation: an edge is flipped, or a vertex of degree three goes to another triangle.

use std::collections::BinaryHeap;
use std::sync::Arc;

use planar_search::{Core, Random, Walk};

use super::triangulation::{Triangulation, next};
use super::weights::Weights;

/// A core is dense from this many edges a vertex, if one pair in this many is an edge. The walk keeps a table of all pairs.
const EDGES_PER_VERTEX: usize = 5;
const PAIRS_PER_EDGE: usize = 32;

/// The share of uphill moves that the temperature is steered to let through, at first and at last. What
/// counts here is how the weights differ, and their sizes do not tell that.
const HOT: f64 = 0.1;
const COLD: f64 = 0.002;
/// The share by which an uphill move lowers the temperature.
const STEERING: f64 = 0.01;

/// A move is so quick that a step has many rounds, each with one of either kind.
const ROUNDS_PER_STEP: u64 = 16;
const ROUND_WORK: u64 = 10;

#[derive(Clone, Debug)]
pub(super) struct Dense<'a> {
    core: &'a Core,
    weights: Arc<Weights>,
    mesh: Triangulation,
    loss: u64,
    best_loss: u64,
    /// The corners of the best triangulation, once the walk has left it.
    best_corners: Option<Vec<u32>>,
    temperature: f64,
    uphill_share: f64,
    bound: u64,
}

impl<'a> Dense<'a> {
    pub(super) fn suits(core: &Core) -> bool {
        let per_vertex = core.edges.len() / core.vertex_count;
        per_vertex >= EDGES_PER_VERTEX && per_vertex >= core.vertex_count / 2 / PAIRS_PER_EDGE
    }

    pub(super) fn new(core: &'a Core, bound: u64) -> Self {
        let weights = Weights::new(core);
        let mesh = grow(core, &weights);
        let darts = (0..mesh.dart_count()).map(|dart| mesh.corners(dart));
        let kept: i64 =
            darts.filter(|[u, v, _]| u < v).map(|[u, v, _]| weights.between(u, v)).sum();
        let loss = core.weights.iter().sum::<u64>() - kept.cast_unsigned();
        Self {
            core,
            weights: Arc::new(weights),
            mesh,
            loss,
            best_loss: loss,
            best_corners: None,
            // It is steered up from here.
            temperature: core.weights[0] as f64 * 1e-3,
            uphill_share: HOT,
            bound,
        }
    }

    /// For each edge of the core, whether the best subgraph lacks it.
    pub(super) fn best_left_out(&self) -> Vec<bool> {
        let corners = self.best_corners.as_deref().unwrap_or(self.mesh.sources());
        let count = self.core.vertex_count;
        let mut is_left_out = vec![true; count * count];
        for dart in 0..corners.len() {
            is_left_out[corners[dart] as usize * count + corners[next(dart)] as usize] = false;
        }
        self.core.edges.iter().map(|&(u, v)| is_left_out[u * count + v]).collect()
    }

    fn try_flip(&mut self, random: &mut Random) {
        let Self { mesh, weights, .. } = self;
        let dart = random.below(mesh.dart_count());
        let ([a, b, c], [_, _, d]) = (mesh.corners(dart), mesh.corners(mesh.twin(dart)));
        let gain = weights.between(c, d) - weights.between(a, b);
        if !mesh.has_edge(c, d) && self.accepts(gain, random) {
            self.mesh.flip(dart);
        }
    }

    /// Tries a vertex of degree three in a triangle at one of its partners, most often one of the first.
    fn try_shift(&mut self, random: &mut Random) {
        let Self { mesh, weights, .. } = self;
        let vertex = random.below(self.core.vertex_count);
        let Some(spokes) = mesh.only_three_darts(vertex) else { return };
        let partners = weights.partners(vertex);
        let among = 1 + random.below(partners.len());
        let to = mesh.random_dart(partners[random.below(among)], random);
        let (old, new) = (spokes.map(|dart| mesh.corners(dart)[1]), mesh.corners(to));
        let gain = weights.of_spokes(vertex, new) - weights.of_spokes(vertex, old);
        if !new.contains(&vertex) && self.accepts(gain, random) {
            self.mesh.shift(spokes, to);
        }
    }

    /// Whether to make a move. If so it is booked.
    fn accepts(&mut self, gain: i64, random: &mut Random) -> bool {
        if gain < 0 {
            self.temperature *= 1.0 + STEERING * self.uphill_share;
            if gain.unsigned_abs() > random.slack(self.temperature) {
                return false;
            }
            self.temperature /= 1.0 + STEERING;
            self.best_corners.get_or_insert_with(|| self.mesh.sources().to_vec());
        }
        self.loss = self.loss.wrapping_add_signed(-gain);
        if self.loss < self.best_loss {
            (self.best_loss, self.best_corners) = (self.loss, None);
        }
        true
    }
}

/// Puts in one vertex after another, each time where one gains most. That is the filter of Massara, Di Matteo and
/// Aste, *Network filtering for big data: triangulated maximally filtered graph*.
fn grow(core: &Core, weights: &Weights) -> Triangulation {
    let (a, b) = core.edges[0];
    let mut waiting = Vec::from_iter((0..core.vertex_count).filter(|&c| c != a && c != b));
    let best_in = |corners, waiting: &[usize]| {
        waiting.iter().map(|&vertex| (weights.of_spokes(vertex, corners), vertex)).max()
    };
    let (_, c) = best_in([a, b, b], &waiting).expect("a core has five vertices");
    waiting.retain(|&vertex| vertex != c);
    let mut mesh = Triangulation::new(core.vertex_count, [a, b, c]);

    // Each triangle, by its first dart, has one offer. It is renewed when it comes up and its vertex is gone.
    let mut offers = BinaryHeap::new();
    let mut to_renew = vec![0, 3];
    while !waiting.is_empty() {
        offers.extend(to_renew.drain(..).map(|dart| (best_in(mesh.corners(dart), &waiting), dart)));
        let Some((Some((_, vertex)), dart)) = offers.pop() else { unreachable!("a vertex waits") };
        to_renew.push(dart);
        if let Ok(place) = waiting.binary_search(&vertex) {
            to_renew.extend([mesh.dart_count(), mesh.dart_count() + 3]);
            mesh.add(waiting.remove(place), dart);
        }
    }
    mesh
}

impl Walk for Dense<'_> {
    fn size(&self) -> usize {
        self.mesh.dart_count()
    }

    fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        self.uphill_share = HOT * libm::pow(COLD / HOT, cooling);
        for _ in 0..ROUNDS_PER_STEP {
            self.try_flip(random);
            self.try_shift(random);
        }
        ROUNDS_PER_STEP * ROUND_WORK
    }

    fn best(&self) -> u64 {
        self.best_loss
    }

    fn bound(&self) -> u64 {
        self.bound
    }
}
