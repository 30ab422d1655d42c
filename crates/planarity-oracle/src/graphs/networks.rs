//! Graphs that are mostly one large triconnected part, planar or not.

use rand::Rng;
use rand::seq::SliceRandom;

use super::{Graph, cycle, ladder, triangulated_grid};

/// A cycle through `0..n - 1`, and the last vertex joined to each of the others.
pub fn wheel(n: usize) -> Graph {
    let rim = n.saturating_sub(1);
    let spokes = (0..rim).map(|v| (rim, v));
    Graph { vertex_count: n, edges: cycle(rim).edges.into_iter().chain(spokes).collect() }
}

/// A [`ladder`] whose rails are closed into cycles, if it has three rungs or more.
pub fn prism(rungs: usize) -> Graph {
    let mut graph = ladder(rungs);
    if rungs >= 3 {
        graph.edges.extend([(2 * rungs - 2, 0), (2 * rungs - 1, 1)]);
    }
    graph
}

/// A [`triangulated_grid`] thinned at random to two edges a vertex. It may be disconnected.
pub fn mesh(side: usize, rng: &mut impl Rng) -> Graph {
    let mut graph = triangulated_grid(side, rng);
    graph.edges.shuffle(rng);
    graph.edges.truncate(2 * graph.vertex_count);
    graph
}

/// Three edges at each vertex, their ends paired at random, so a few may be loops or parallel. If
/// `n` is odd, one vertex has two. It is seldom planar.
pub fn random_cubic(n: usize, rng: &mut impl Rng) -> Graph {
    let mut ends: Vec<_> = (0..3 * n).map(|end| end / 3).collect();
    ends.shuffle(rng);
    Graph { vertex_count: n, edges: ends.as_chunks().0.iter().map(|&[u, v]| (u, v)).collect() }
}
