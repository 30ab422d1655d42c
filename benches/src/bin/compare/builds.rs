//! Times the static test and the SPQR trees, beside one test by the peer.

use planarity_benches::peer;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
use rand::seq::SliceRandom;
use spqr_dynamic::Decomposition;

use crate::timing::{median_run, seconds};

/// The seconds that each way of reading one whole graph takes.
pub(crate) struct Builds {
    pub(crate) shape: &'static str,
    pub(crate) size: usize,
    pub(crate) peer: f64,
    pub(crate) test: f64,
    pub(crate) embed: f64,
    pub(crate) spqr: f64,
}

/// The seconds that it takes to grow the SPQR trees of a graph edge by edge.
pub(crate) struct Insertions {
    pub(crate) shape: &'static str,
    pub(crate) size: usize,
    pub(crate) edges: usize,
    pub(crate) total: f64,
    pub(crate) peer: f64,
}

fn peer_seconds(graph: &Graph) -> f64 {
    median_run(|| peer::test(graph).1.as_secs_f64(), |&seconds| seconds)
}

pub(crate) fn measure_builds(size: usize, seed: u64) -> [Builds; 2] {
    let rng = &mut rng(seed);
    let grid = graphs::triangulated_grid(size.isqrt(), rng);
    [("grid", grid), ("roads", graphs::road_like(size, rng))].map(|(shape, mut graph)| {
        graph.edges.shuffle(rng);
        let (vertex_count, edges) = (graph.vertex_count, &graph.edges);
        Builds {
            shape,
            size,
            peer: peer_seconds(&graph),
            test: seconds(|| planarity_static::is_planar(vertex_count, edges).unwrap()),
            embed: seconds(|| planarity_static::embed(vertex_count, edges).unwrap()),
            spqr: seconds(|| Decomposition::from_edges(vertex_count, edges).unwrap()),
        }
    })
}

pub(crate) fn measure_insertions(size: usize, seed: u64) -> [Insertions; 3] {
    let mut ladder = graphs::ladder(size / 2);
    ladder.edges.shuffle(&mut rng(seed));
    let shapes =
        [("cycle", graphs::cycle(size)), ("halved cycle", halved_cycle(size)), ("ladder", ladder)];
    shapes.map(|(shape, graph)| Insertions {
        shape,
        size,
        edges: graph.edges.len(),
        total: seconds(|| planarity_benches::grow_decomposition(&graph)),
        peer: peer_seconds(&graph),
    })
}

/// A cycle, and then chords from the longest down. Each splits a series node in the middle, which is
/// the dearest place.
fn halved_cycle(size: usize) -> Graph {
    let mut graph = graphs::cycle(size);
    for length in (1..=(size - 2).ilog2()).rev().map(|level| 1 << level) {
        graph.edges.extend((0..size - length).step_by(length).map(|u| (u, u + length)));
    }
    graph
}
