//! The local search for few crossings: a drawing of a core, whose vertices and edges are taken out and put back.

use planar_search::{Core, Random, Walk};
use planarity_static::{HalfEdgeGraph, embed};

use crate::UNCROSSABLE;
use crate::counts::{Counts, Passage};
use crate::face_search::{FaceSearch, MOST_NEIGHBOURS};
use crate::landmarks::{LandmarkRouter, measuring_work};
use crate::map::{Corner, Map};
use crate::routing::Router;

/// The first and last temperatures, in crossings.
const HOT: f64 = 1.0;
const COLD: f64 = 0.35;
/// From here on no move goes uphill.
const DESCENT: f64 = 0.95;
/// One move in this many is of a neighbour of a crossed edge's end, and not of the end itself.
const NEIGHBOUR_ODDS: usize = 3;

/// Adding and removing a segment take about as long as looking at this many darts.
const SEGMENT_WORK: u64 = 30;
/// A first drawing that looks at no more darts than this has exact routes.
const SMALL_START: u64 = 1 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Drawing<'a> {
    pub(crate) core: &'a Core,
    map: Map,
    /// For each edge, the dart that leaves its first end.
    first_darts: Vec<usize>,
    counts: Counts,
    router: Router,
    face_search: FaceSearch,
    bound: u64,
    /// The edges and neighbours of the vertex that is being moved.
    star: Vec<usize>,
    neighbours: Vec<(usize, u64)>,
}

/// No drawing of the core costs less: it has as many crossings as the surplus, at best of the two lightest edges.
pub(crate) fn least_cost(core: &Core) -> u64 {
    let mut weights = core.weights.clone();
    weights.sort_unstable();
    core.surplus as u64 * weights[0] * weights[1]
}

impl<'a> Drawing<'a> {
    /// A drawing of the `planar` edges alone, which connect the core. The others are to be inserted.
    pub(crate) fn new(core: &'a Core, planar: &[usize]) -> Self {
        let ends: Vec<_> = planar.iter().map(|&edge| core.edges[edge]).collect();
        let embedding = embed(core.vertex_count, &ends).ok().flatten().expect("it is planar");
        let graph = HalfEdgeGraph::from_rotations(ends.len(), embedding.rotations());
        let mut first_darts = vec![0; core.edges.len()];
        (0..).zip(planar).for_each(|(segment, &edge)| first_darts[edge] = 2 * segment);
        Self {
            core,
            map: Map::new(graph, planar, &core.weights),
            first_darts,
            counts: Counts::new(core.edges.len()),
            router: Router::default(),
            face_search: FaceSearch::default(),
            bound: least_cost(core),
            star: Vec::new(),
            neighbours: Vec::new(),
        }
    }

    pub(crate) fn cost(&self) -> u64 {
        self.counts.cost
    }

    /// Exact until an edge is erased.
    pub(crate) fn face_count(&self) -> usize {
        self.map.face_bound()
    }

    pub(crate) fn best_routes(&self) -> &[Vec<Passage>] {
        &self.counts.best_routes
    }

    /// Adds an edge of the first drawing, and returns how many segments it crosses. Once exact searches have
    /// cost more than `landmarks` would in a large map, those find the routes.
    pub(crate) fn add(
        &mut self,
        edge: usize,
        landmarks: &mut Option<LandmarkRouter>,
        random: &mut Random,
    ) -> usize {
        if self.router.work > SMALL_START.max(measuring_work(&self.map) as u64) {
            landmarks.get_or_insert_default();
        }
        let ends = self.ends(edge);
        let corners = match landmarks {
            Some(landmarks) => landmarks.route(&self.map, ends, &mut self.router.crossed),
            None => self.router.route(&self.map, ends, 0, random),
        };
        self.draw_route(edge, corners);
        self.router.crossed.len()
    }

    /// Call it when every edge has been added.
    pub(crate) fn finish_start(&mut self) {
        self.router.work = 0;
        self.keep_if_best();
    }

    /// Draws an edge the cheapest way. An end without edges is put into the face `home`.
    fn insert(&mut self, edge: usize, home: usize, random: &mut Random) {
        let corners = self.router.route(&self.map, self.ends(edge), home, random);
        self.draw_route(edge, corners);
        self.router.work += SEGMENT_WORK * (self.router.crossed.len() as u64 + 1);
    }

    fn draw_route(&mut self, edge: usize, [mut from, end]: [Corner; 2]) {
        let (map, weight, mut first) = (&mut self.map, self.core.weights[edge], None);
        for &dart in &self.router.crossed {
            self.counts.add_crossing([edge, map.edge(dart)], weight * u64::from(map.weight(dart)));
            let (near, far) = map.subdivide(dart);
            first = first.or(Some(map.join(from, near, edge, weight)));
            from = far;
        }
        let last = map.join(from, end, edge, weight);
        self.first_darts[edge] = first.unwrap_or(last);
    }

    fn keep_if_best(&mut self) {
        let Self { map, first_darts, counts, .. } = self;
        counts.keep_if_best(|edge| {
            let darts = std::iter::successors(Some(first_darts[edge]), |&dart| map.onward(dart));
            darts.skip(1).map(|dart| {
                let to_the_right = map.graph.next_around_face(dart ^ 1);
                Passage {
                    node: map.graph.source(dart),
                    other_edge: map.edge(to_the_right),
                    other_comes_from_left: to_the_right & 1 == 0,
                }
            })
        });
    }

    fn erase(&mut self, edge: usize) {
        let mut dart = self.first_darts[edge];
        let mut onward = self.map.onward(dart);
        self.map.cut(dart);
        while let Some(next) = onward {
            (dart, onward) = (next, self.map.onward(next));
            let crossing = self.map.graph.source(dart);
            self.map.cut(dart);
            let other = self.map.smooth(crossing);
            let cost = self.core.weights[edge] * u64::from(self.map.weight(other));
            self.counts.remove_crossing([edge, self.map.edge(other)], cost);
        }
    }

    fn ends(&self, edge: usize) -> [usize; 2] {
        self.core.edges[edge].into()
    }

    fn other_end(&self, edge: usize, vertex: usize) -> usize {
        let [u, v] = self.ends(edge);
        u ^ v ^ vertex
    }

    /// Lists the vertex's edges in `star`, unless it has too many to be moved.
    fn gather(&mut self, vertex: usize) -> bool {
        self.star.clear();
        let edges = self.map.graph.rotation(vertex).map(|dart| self.map.edge(dart));
        self.star.extend(edges.take(MOST_NEIGHBOURS + 1));
        self.star.len() <= MOST_NEIGHBOURS
    }

    /// Takes out the vertex whose edges are in `star`, and puts it back at a cost within `slack` of the least.
    fn move_vertex(&mut self, vertex: usize, slack: u64, random: &mut Random) {
        let before = self.counts.cost;
        self.neighbours.clear();
        for place in 0..self.star.len() {
            let edge = self.star[place];
            self.erase(edge);
            self.neighbours.push((self.other_end(edge, vertex), self.core.weights[edge]));
        }
        let known = before - self.counts.cost;
        let home = self.face_search.choose(&self.map, &self.neighbours, known, slack, random);
        while !self.star.is_empty() {
            // An edge that must not be crossed goes first, before another can get in its way.
            let is_uncrossable = |&edge: &usize| self.core.weights[edge] >= UNCROSSABLE;
            let place = self.star.iter().position(is_uncrossable);
            let edge =
                self.star.swap_remove(place.unwrap_or_else(|| random.below(self.star.len())));
            self.insert(edge, home, random);
        }
    }
}

impl Walk for Drawing<'_> {
    fn size(&self) -> usize {
        self.core.edges.len().min(3 * self.counts.crossed.len())
    }

    fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        let temperature = if cooling < DESCENT { HOT + (COLD - HOT) * cooling } else { 0.0 };
        let slack = random.slack(self.counts.mean_cost() * temperature);
        // Vertices far from every crossing have nothing to gain.
        let edge = self.counts.crossed[random.below(self.counts.crossed.len())];
        let mut vertex = self.ends(edge)[random.below(2)];
        let mut is_movable = self.gather(vertex);
        if is_movable && random.below(NEIGHBOUR_ODDS) == 0 {
            vertex = self.other_end(self.star[random.below(self.star.len())], vertex);
            is_movable = self.gather(vertex);
        }
        if !is_movable {
            self.erase(edge);
            self.insert(edge, 0, random);
        } else if slack > 0 || self.star.iter().any(|&edge| self.counts.is_crossed(edge)) {
            self.move_vertex(vertex, slack, random);
        }
        self.keep_if_best();
        SEGMENT_WORK / 2
            + std::mem::take(&mut self.router.work)
            + std::mem::take(&mut self.face_search.work)
    }

    fn best(&self) -> u64 {
        self.counts.best_cost
    }

    fn bound(&self) -> u64 {
        self.bound
    }
}
