//! The local search for a dense core, such as a correlation matrix: a triangulation of all its vertices.
//!
//! Hardly any edge that such a core leaves out is near enough to be exchanged. So here the moves are drawn
//! from the triangulation: an edge is flipped, or a vertex of degree three goes to another triangle.

use std::collections::BinaryHeap;
use std::sync::Arc;

use planar_search::{Core, Random};
use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashSet;

use super::triangulation::Triangulation;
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

/// A vertex is tried in one of the first so many triangles at a partner. The moves keep changing which those are.
const FEW_DARTS: usize = 12;

/// A move is so quick that a step has many rounds, each with one of either kind.
const ROUNDS_PER_STEP: u64 = 16;
const ROUND_WORK: u64 = 10;

#[derive(Clone, Debug)]
pub(super) struct Dense<'a> {
    core: &'a Core,
    weights: Arc<Weights>,
    mesh: Triangulation,
    loss: u64,
    pub(super) best_loss: u64,
    /// The best triangulation, once the walk has left it.
    best: Option<HalfEdgeGraph>,
    temperature: f64,
    uphill_share: f64,
}

impl<'a> Dense<'a> {
    pub(super) fn suits(core: &Core) -> bool {
        let per_vertex = core.edges.len() / core.vertex_count;
        per_vertex >= EDGES_PER_VERTEX && per_vertex >= core.vertex_count / 2 / PAIRS_PER_EDGE
    }

    pub(super) fn new(core: &'a Core) -> Self {
        let weights = Weights::new(core);
        let mesh = grow(core, &weights);
        let kept: i64 = mesh.graph.edges().map(|(u, v)| weights.between(u, v)).sum();
        let loss = core.weights.iter().sum::<u64>() - kept.cast_unsigned();
        Self {
            core,
            weights: Arc::new(weights),
            mesh,
            loss,
            best_loss: loss,
            best: None,
            // It is steered up from here.
            temperature: core.weights[0] as f64 * 1e-3,
            uphill_share: HOT,
        }
    }

    /// For each edge of the core, whether the best subgraph lacks it.
    pub(super) fn best_left_out(&self) -> Vec<bool> {
        let best = self.best.as_ref().unwrap_or(&self.mesh.graph);
        let kept: FxHashSet<_> = best.edges().flat_map(|(u, v)| [(u, v), (v, u)]).collect();
        self.core.edges.iter().map(|ends| !kept.contains(ends)).collect()
    }

    pub(super) fn size(&self) -> usize {
        self.mesh.graph.dart_count()
    }

    pub(super) fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        self.uphill_share = HOT * libm::pow(COLD / HOT, cooling);
        for _ in 0..ROUNDS_PER_STEP {
            self.try_flip(random);
            self.try_shift(random);
        }
        ROUNDS_PER_STEP * ROUND_WORK
    }

    fn try_flip(&mut self, random: &mut Random) {
        let Self { mesh, weights, .. } = self;
        let dart = random.below(mesh.graph.dart_count());
        let ([a, b, c], d) = (mesh.corners(dart), mesh.graph.apex(dart ^ 1));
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
        let darts = mesh.graph.rotation(partners[random.below(among)]);
        let to = darts.cycle().nth(random.below(FEW_DARTS)).expect("every vertex has darts");
        let (old, new) = (spokes.map(|dart| mesh.graph.target(dart)), mesh.corners(to));
        let gain = weights.of_spokes(vertex, new) - weights.of_spokes(vertex, old);
        if !new.contains(&vertex) && self.accepts(gain, random) {
            self.mesh.remove(spokes);
            self.mesh.insert(vertex, spokes, to);
        }
    }

    /// Whether to make a move. If so, its gain is counted.
    fn accepts(&mut self, gain: i64, random: &mut Random) -> bool {
        if gain < 0 {
            self.temperature *= 1.0 + STEERING * self.uphill_share;
            if gain.unsigned_abs() > random.slack(self.temperature) {
                return false;
            }
            self.temperature /= 1.0 + STEERING;
            self.best.get_or_insert_with(|| self.mesh.graph.clone());
        }
        self.loss = self.loss.wrapping_add_signed(-gain);
        if self.loss < self.best_loss {
            (self.best_loss, self.best) = (self.loss, None);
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

    // Each triangle, named by one of its darts, has one offer. It is renewed when it comes up and its vertex is gone.
    let mut offers = BinaryHeap::new();
    let mut to_renew = vec![0, 1];
    while !waiting.is_empty() {
        offers.extend(to_renew.drain(..).map(|dart| (best_in(mesh.corners(dart), &waiting), dart)));
        let Some((Some((_, vertex)), dart)) = offers.pop() else { unreachable!("a vertex waits") };
        to_renew.push(dart);
        if let Ok(place) = waiting.binary_search(&vertex) {
            let spokes = [(); 3].map(|()| mesh.graph.add_edge());
            mesh.insert(waiting.remove(place), spokes, dart);
            to_renew.extend(&spokes[1..]);
        }
    }
    mesh
}
