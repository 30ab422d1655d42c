//! Shapes that the oracle's families lack: some that defeat leaps along the tour, and a huge pile.

use planarity_oracle::Rng64;
use planarity_oracle::graphs::{self, Graph};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::script::{Edge, Step};

/// Makes something on about this many vertices.
type Generator<T> = fn(usize, &mut Rng64) -> T;

/// Each has a name, a generator, and the number of its first queries that are not measured.
///
/// The updates that build a graph pay for a few searches of linear length. That keeps to the amortised
/// bound, but over few queries it looks like a linear walk. A real one costs as much afterwards too.
pub(super) const SHAPES: [(&str, Generator<Vec<Step>>, usize); 6] = [
    ("alternating-bipyramid", alternating_bipyramid, ROUNDS),
    ("bipyramid", |n, rng| poles(n, true, false, rng), ROUNDS),
    ("alternating-poles", |n, rng| poles(n, false, false, rng), ROUNDS),
    ("shuffled-poles", |n, rng| poles(n, false, true, rng), ROUNDS),
    ("zigzag", zigzag, ROUNDS),
    ("huge-pile", huge_pile, 0),
];

/// Graphs on which a deletion from the SPQR trees should take the same steps at any size.
pub(super) const SPQR_SHAPES: [(&str, Generator<Graph>); 4] = [
    ("mesh", |n, rng| graphs::mesh(n.isqrt(), rng)),
    ("triangulated grid", |n, rng| graphs::triangulated_grid(n.isqrt(), rng)),
    ("street plan", graphs::road_like),
    ("K3,n", |n, _| graphs::complete_bipartite(3, n)),
];

/// Pairs of queries. If each takes Ω(n) leaps, the same number spends the savings at every size.
const ROUNDS: usize = 1_000;

/// A bipyramid whose spanning tree takes spokes from the two poles in turn, so that a query
/// between the poles needs Ω(n) leaps.
fn alternating_bipyramid(n: usize, _: &mut Rng64) -> Vec<Step> {
    let (rim, mut edges) = (n - 2, Vec::new());
    for v in 0..rim {
        edges.push((rim + v % 2, v));
        edges.extend(v.checked_sub(1).map(|previous| (previous, v)));
        edges.push((rim + 1 - v % 2, v));
    }
    edges.push((rim - 1, 0));
    let probes = [(rim, rim + 1), (rim + 1, rim)].map(Step::can).repeat(ROUNDS);
    edges.into_iter().map(Step::add).chain(probes).collect()
}

/// Builds a graph, and then probes it while one edge after another is out.
fn probe_between_updates(
    edges: &[Edge],
    rounds: usize,
    probe: impl Fn(&mut Rng64) -> Edge,
    rng: &mut Rng64,
) -> Vec<Step> {
    let mut script = Step::add_all(edges);
    for _ in 0..rounds {
        let edge = edges[rng.random_range(0..edges.len())];
        let [without, with] = [probe(rng), probe(rng)].map(Step::can);
        script.extend([Step::del(edge), without, Step::add(edge), with]);
    }
    script
}

/// Two poles on opposite sides of a cycle, both joined to all of it or each to every other vertex.
fn poles(n: usize, both: bool, shuffled: bool, rng: &mut Rng64) -> Vec<Step> {
    let mut edges = graphs::cycle(n - 2).edges;
    for v in 0..n - 2 {
        edges.push((n - 2 + v % 2, v));
        edges.extend(both.then_some((n - 1 - v % 2, v)));
    }
    if shuffled {
        edges.shuffle(rng);
    }
    let probe = |rng: &mut Rng64| if rng.random() { (n - 2, n - 1) } else { (n - 1, n - 2) };
    probe_between_updates(&edges, ROUNDS, probe, rng)
}

/// A closed strip of triangles. Its zigzag is the spanning tree, and meets the two long faces in turn.
fn zigzag(n: usize, rng: &mut Rng64) -> Vec<Step> {
    let mut edges = graphs::cycle(n).edges;
    edges.extend((0..n).map(|v| (v, (v + 2) % n)));
    let across =
        |rng: &mut Rng64| (2 * rng.random_range(0..n / 2), 2 * rng.random_range(0..n / 2) + 1);
    probe_between_updates(&edges, ROUNDS, across, rng)
}

/// 1.6 n long edges on a mesh, over 10⁵ at the largest size. The mesh changes under them, and then they go.
fn huge_pile(n: usize, rng: &mut Rng64) -> Vec<Step> {
    let mesh = graphs::triangulated_grid(n.isqrt(), rng).shuffled(rng);
    let mut pile = graphs::random(mesh.vertex_count, n * 8 / 5, rng).edges;
    let mut script = probe_between_updates(&mesh.edges, n / 8, |_| (0, 1), rng);
    script.splice(mesh.edges.len()..mesh.edges.len(), Step::add_all(&pile));
    pile.shuffle(rng);
    script.extend(pile.into_iter().map(Step::del));
    script
}
