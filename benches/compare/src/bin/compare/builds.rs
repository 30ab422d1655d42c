//! Times the static test and the SPQR trees, beside one test by the peer.

use std::collections::HashMap;
use std::time::Instant;

use planarity_compare::{grow_decomposition, peer};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
use rand::Rng;
use rand::seq::SliceRandom;
use spqr_dynamic::Decomposition;

use crate::report::Row;
use crate::timing::{median_run, seconds};
use crate::units::{count, ratio, time};

/// Each size of graph is grown as many times as make up this many vertices.
const VERTICES_GROWN: usize = 1_000_000;

fn peer_seconds(graph: &Graph) -> f64 {
    median_run(|| peer::test(graph).1.as_secs_f64(), |&seconds| seconds)
}

/// The peer's time, and each of ours with its ratio to that.
fn beside_peer(shape: &str, size: usize, peer: f64, ours: &[f64]) -> Row {
    let ours = ours.iter().map(|&seconds| format!("{} ({})", time(seconds), ratio(seconds / peer)));
    [shape.to_owned(), count(size), time(peer)].into_iter().chain(ours).collect()
}

pub(crate) fn measure_builds(size: usize, seed: u64) -> [Row; 2] {
    let rng = &mut rng(seed);
    let grid = graphs::triangulated_grid(size.isqrt(), rng);
    [("grid", grid), ("roads", graphs::road_like(size, rng))].map(|(shape, mut graph)| {
        graph.edges.shuffle(rng);
        let (vertex_count, edges) = (graph.vertex_count, &graph.edges);
        let peer = peer_seconds(&graph);
        let test = seconds(|| planarity_static::is_planar(vertex_count, edges).unwrap());
        let embed = seconds(|| planarity_static::embed(vertex_count, edges).unwrap());
        let spqr = seconds(|| Decomposition::from_edges(vertex_count, edges).unwrap());
        beside_peer(shape, size, peer, &[test, embed, spqr])
    })
}

/// The peer's one test isolates a Kuratowski subgraph too.
pub(crate) fn measure_witnesses(size: usize, seed: u64) -> [Row; 3] {
    let rng = &mut rng(seed);
    let shapes = [
        ("grid", crossed(graphs::triangulated_grid(size.isqrt(), rng), rng)),
        ("roads", crossed(graphs::road_like(size, rng), rng)),
        ("Möbius ladder", moebius_ladder(size / 2)),
    ];
    shapes.map(|(shape, mut graph)| {
        graph.edges.shuffle(rng);
        let witness = || planarity_static::kuratowski(graph.vertex_count, &graph.edges).unwrap();
        beside_peer(shape, size, peer_seconds(&graph), &[seconds(|| witness().unwrap())])
    })
}

/// `latest` holds the seconds of an insertion for each shape, at the size that was measured last.
pub(crate) fn measure_insertions(
    size: usize,
    seed: u64,
    latest: &mut HashMap<&str, f64>,
) -> [Row; 4] {
    let shuffled = |mut graph: Graph| {
        graph.edges.shuffle(&mut rng(seed));
        graph
    };
    let shapes = [
        ("cycle", graphs::cycle(size)),
        ("halved cycle", halved_cycle(size)),
        ("shuffled cycle", shuffled(graphs::cycle(size))),
        ("shuffled ladder", shuffled(graphs::ladder(size / 2))),
    ];
    shapes.map(|(shape, graph)| {
        let (total, peer) = (growing_seconds(&graph), peer_seconds(&graph));
        let each = total / graph.edges.len() as f64;
        let before = latest.insert(shape, each).unwrap_or(each);
        vec![shape.to_owned(), count(size), time(each), ratio(each / before), ratio(total / peer)]
    })
}

/// The median of several runs, whose results are all kept until the last is over. Were they dropped,
/// a small graph would be built in the cached memory of the run before, and only a large one would
/// pay for new pages.
fn growing_seconds(graph: &Graph) -> f64 {
    let run = |_| {
        let start = Instant::now();
        (std::hint::black_box(grow_decomposition(graph)), start.elapsed())
    };
    let mut runs: Vec<_> = (0..VERTICES_GROWN.div_ceil(graph.vertex_count)).map(run).collect();
    runs.sort_by_key(|&(_, time)| time);
    runs[runs.len() / 2].1.as_secs_f64()
}

/// Adds new edges at random until the graph is not planar.
fn crossed(mut graph: Graph, rng: &mut impl Rng) -> Graph {
    while peer::test(&graph).0 {
        let [u, v] = [(); 2].map(|()| rng.random_range(0..graph.vertex_count));
        if u != v && !graph.edges.contains(&(u, v)) && !graph.edges.contains(&(v, u)) {
            graph.edges.push((u, v));
        }
    }
    graph
}

/// A ladder whose ends are joined with a twist. Every Kuratowski subgraph runs its whole length.
fn moebius_ladder(rungs: usize) -> Graph {
    let mut graph = graphs::ladder(rungs);
    graph.edges.extend([(0, 2 * rungs - 1), (1, 2 * rungs - 2)]);
    graph
}

/// A cycle, and then chords from the longest down. Each splits a series node in the middle, which is
/// the most expensive place.
fn halved_cycle(size: usize) -> Graph {
    let mut graph = graphs::cycle(size);
    for length in (1..=(size - 2).ilog2()).rev().map(|level| 1 << level) {
        graph.edges.extend((0..size - length).step_by(length).map(|u| (u, u + length)));
    }
    graph
}
