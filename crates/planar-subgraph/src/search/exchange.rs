//! The local search for a sparse core. It keeps a connected planar subgraph, and exchanges its edges for those left out.

use flip_finder::{EdgeId, PlanarGraph, VertexId};
use planar_search::{Core, Random};
use slotmap::SecondaryMap;

use super::obstacles::Obstacles;

/// The first temperature, as a share of a heavy edge's weight, and the last, of a light one's.
const HOT: f64 = 0.32;
const COLD: f64 = 0.16;
/// From here on the walk goes back to the best subgraph, and never uphill. That matters where the uphill moves
/// have undone more than there was time to mend.
const DESCENT: f64 = 0.92;

/// A move with flips costs more than an exchange, so it is made about once for this many darts looked at,
/// and for at most half of the steps.
const FLIP_INTERVAL: usize = 600;
/// The mean number of steps from an end of the new edge to the edge that is lifted out for them.
const MEAN_WANDER: usize = 3;
/// An update of the dynamic graph takes about as long as looking at this many darts.
const UPDATE_WORK: u64 = 150;
const STEP_WORK: u64 = 20;

#[derive(Clone, Debug)]
pub(super) struct Exchange<'a> {
    core: &'a Core,
    graph: PlanarGraph,
    vertices: Vec<VertexId>,
    /// For each edge of the core, its handle unless it is left out.
    handles: Vec<Option<EdgeId>>,
    numbers: SecondaryMap<EdgeId, usize>,
    left_out: Vec<usize>,
    loss: u64,
    obstacles: Obstacles<'a>,
    /// The first temperature, and the logarithm of the last over it.
    hot: f64,
    fall: f64,
    is_descending: bool,
    pub(super) best: Best,
}

/// The best subgraph so far, which catches up in time linear in what has changed since.
#[derive(Clone, Debug)]
pub(super) struct Best {
    pub(super) loss: u64,
    /// For each edge of the core, whether the subgraph lacks it.
    pub(super) is_left_out: Vec<bool>,
    is_stale: Vec<bool>,
    stale: Vec<usize>,
}

impl<'a> Exchange<'a> {
    /// Starts from the greedy subgraph.
    pub(super) fn new(core: &'a Core) -> Self {
        let mut graph = PlanarGraph::new();
        let vertices = (0..core.vertex_count)
            .map(|_| graph.add_vertex().expect("the size was checked"))
            .collect();
        let mut weights = core.weights.clone();
        weights.sort_unstable();
        let edge_count = core.edges.len();
        let mut walk = Self {
            core,
            graph,
            vertices,
            handles: vec![None; edge_count],
            numbers: SecondaryMap::new(),
            left_out: Vec::new(),
            loss: weights.iter().sum(),
            obstacles: Obstacles::new(&core.weights),
            hot: 0.0,
            fall: 0.0,
            is_descending: false,
            best: Best {
                loss: u64::MAX,
                is_left_out: vec![true; edge_count],
                is_stale: vec![false; edge_count],
                stale: Vec::new(),
            },
        };
        walk.left_out = (0..edge_count).filter(|&edge| !walk.put_in(edge)).collect();
        let kept = &weights[walk.left_out.len()..];
        let (light, heavy) = (kept[kept.len() / 4] as f64, kept[kept.len() * 3 / 4] as f64);
        (walk.hot, walk.fall) = (HOT * heavy, libm::log(COLD * light / (HOT * heavy)));
        walk.keep_if_best();
        walk
    }

    fn ends(&self, edge: usize) -> [VertexId; 2] {
        let (u, v) = self.core.edges[edge];
        [self.vertices[u], self.vertices[v]]
    }

    /// Whether there was room for it, after any flips.
    fn put_in(&mut self, edge: usize) -> bool {
        let [u, v] = self.ends(edge);
        let Ok(handle) = self.graph.add_edge(u, v) else { return false };
        self.numbers.insert(handle, edge);
        self.handles[edge] = Some(handle);
        self.loss -= self.core.weights[edge];
        self.best.note(edge);
        true
    }

    fn take_out(&mut self, edge: usize) {
        let handle = self.handles[edge].take().expect("an obstacle is in the graph");
        self.graph.remove_edge(handle).expect("the handle is live");
        self.left_out.push(edge);
        self.loss += self.core.weights[edge];
        self.best.note(edge);
    }

    fn try_left_out(&mut self, place: usize) -> bool {
        let fits = self.put_in(self.left_out[place]);
        if fits {
            self.left_out.swap_remove(place);
        }
        fits
    }

    /// Tries an edge in every embedding, with a nearby edge of up to the weight `limit` lifted out meanwhile.
    /// That one need not be in the way: it may only keep a part from flipping.
    fn try_flips(&mut self, place: usize, limit: u64, random: &mut Random) {
        let (embedding, end) =
            (self.graph.embedding(), self.ends(self.left_out[place])[random.below(2)]);
        let (rings, mut cursor) =
            (embedding.rings(), embedding.cursor(end).expect("the subgraph is connected"));
        while random.below(MEAN_WANDER) > 0 {
            cursor =
                rings.next_around_vertex(if random.below(2) == 0 { cursor } else { cursor.rev() });
        }
        let nearby = self.numbers[rings.dart(cursor).edge()];
        let is_lifted = self.core.weights[nearby] <= limit;
        if is_lifted {
            self.take_out(nearby);
        }
        let fits = self.try_left_out(place);
        if is_lifted {
            self.try_left_out(if fits { place } else { self.left_out.len() - 1 });
        }
    }

    /// Returns the work done.
    fn return_to_best(&mut self) -> u64 {
        let changed = self.best.stale.clone();
        for &edge in &changed {
            if self.best.is_left_out[edge] && self.handles[edge].is_some() {
                self.take_out(edge);
            }
        }
        let mut left_out = std::mem::take(&mut self.left_out);
        left_out.retain(|&edge| self.best.is_left_out[edge] || !self.put_in(edge));
        self.left_out = left_out;
        UPDATE_WORK * changed.len() as u64
    }

    fn keep_if_best(&mut self) {
        if self.loss < self.best.loss {
            self.best.loss = self.loss;
            for edge in self.best.stale.drain(..) {
                self.best.is_stale[edge] = false;
                self.best.is_left_out[edge] = self.handles[edge].is_none();
            }
        }
    }

    pub(super) fn size(&self) -> usize {
        self.core.edges.len().min(10 * self.left_out.len())
    }

    pub(super) fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        let was_descending = std::mem::replace(&mut self.is_descending, cooling >= DESCENT);
        if self.is_descending && !was_descending {
            return self.return_to_best();
        }
        let temperature =
            if self.is_descending { 0.0 } else { self.hot * libm::exp(self.fall * cooling) };
        let place = random.below(self.left_out.len());
        let edge = self.left_out[place];
        let limit = self.core.weights[edge] + random.slack(temperature);
        let (embedding, ends) = (self.graph.embedding(), self.ends(edge));
        let (obstacles, looked_at) =
            self.obstacles.between(embedding, &self.numbers, ends, limit, random);
        let mut work = 2 * looked_at + STEP_WORK;
        if (random.below(FLIP_INTERVAL) as u64) < looked_at.min(FLIP_INTERVAL as u64 / 2) {
            work += 3 * UPDATE_WORK;
            self.try_flips(place, limit, random);
        } else if let Some(obstacles) = obstacles {
            work += UPDATE_WORK * (1 + obstacles.len() as u64);
            obstacles.into_iter().for_each(|obstacle| self.take_out(obstacle));
            assert!(self.try_left_out(place), "its ends share a face now");
        }
        self.keep_if_best();
        work
    }
}

impl Best {
    fn note(&mut self, edge: usize) {
        if !std::mem::replace(&mut self.is_stale[edge], true) {
            self.stale.push(edge);
        }
    }
}
