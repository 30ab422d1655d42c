//! Tests of the documented bounds, by counting steps.

mod deletions;

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{Rng64, rng};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::{Decomposition, InsertionIndex};

const SMALL: usize = 1 << 9;
const LARGE: usize = 1 << 14;

type Edges = Vec<(usize, usize)>;

fn seeded() -> Rng64 {
    const SEED: u64 = 3;
    println!("seed {SEED}");
    rng(SEED)
}

fn steps_in<T>(work: impl FnOnce() -> T) -> f64 {
    let before = planarity_steps::total();
    work();
    (planarity_steps::total() - before) as f64
}

/// The spans of `0..n` for n a power of two, longest first.
fn halvings(n: usize) -> impl DoubleEndedIterator<Item = (usize, usize)> {
    let lengths = (1..=n.ilog2()).rev().map(|power| 1 << power);
    lengths.flat_map(move |length| (0..n).step_by(length).map(move |start| (start, start + length)))
}

/// Orders of insertion on n vertices, each bad for some simpler design.
fn workloads(n: usize) -> Vec<(&'static str, Edges)> {
    let rng = &mut seeded();
    let after = |first: Graph, then: Edges| [first.edges, then].concat();
    let rungs: Edges = (1..n / 2).map(|i| (i, n - i)).collect();
    let mut shuffled_rungs = rungs.clone();
    shuffled_rungs.shuffle(rng);
    let outwards =
        || (1..n / 2).flat_map(|i| [(n / 2 - i, n / 2 - i + 1), (n / 2 + i - 1, n / 2 + i)]);
    let strip_outwards = outwards().zip([2, -1].into_iter().cycle()).skip(2);
    let strip_outwards = strip_outwards.map(|((u, _), by)| (u, u.strict_add_signed(by)));
    let strip_by_halves = halvings(n).rev().flat_map(|(start, end)| {
        let middle = (start + end) / 2;
        [
            (middle - 1, middle),
            (middle.max(start + 2) - 2, middle),
            (middle - 1, (middle + 1).min(end - 1)),
        ]
    });
    vec![
        ("a path grown at both ends", outwards().collect()),
        ("paths joined in pairs", halvings(n).rev().map(|(start, end)| (start, end - 1)).collect()),
        (
            "a cycle cut in halves",
            after(graphs::cycle(n), halvings(n).map(|(s, e)| (s, e % n)).collect()),
        ),
        ("a cycle cut into a fan", after(graphs::cycle(n), (2..n).map(|v| (0, v)).collect())),
        ("a fan the other way", after(graphs::cycle(n), (2..n).rev().map(|v| (0, v)).collect())),
        ("a ladder rung by rung", after(graphs::cycle(n), rungs)),
        ("a ladder in random order", after(graphs::cycle(n), shuffled_rungs)),
        ("a ladder braced", after(graphs::ladder(n / 2), (3..n).map(|v| (v - 3, v)).collect())),
        ("a block grown at both ends", after(graphs::path(n), strip_outwards.collect())),
        ("blocks joined in pairs", strip_by_halves.collect()),
        (
            "a star made a wheel",
            after(graphs::star(n), (1..n).map(|v| (v, v % (n - 1) + 1)).collect()),
        ),
        (
            "a bundle tied together",
            after(graphs::many_paths(n / 2 - 1), (4..n).map(|v| (v - 2, v)).collect()),
        ),
        (
            "a hub with parallel edges",
            after(graphs::complete_bipartite(3, n - 3), graphs::star(n).edges),
        ),
        ("nested", graphs::nested(n, rng).shuffled(rng).edges),
        ("road-like", graphs::road_like(n, rng).shuffled(rng).edges),
        ("random", graphs::random(n, 3 * n, rng).edges),
    ]
}

fn vertex_bound(edges: &Edges) -> usize {
    edges.iter().map(|&(u, v)| u.max(v) + 1).max().unwrap_or(0)
}

/// Asserts that `cost` grows by at most `factor` from the small size to the large on each workload.
fn assert_growth(factor: f64, cost: impl Fn(&Edges) -> f64) {
    for ((name, small), (_, large)) in workloads(SMALL).iter().zip(&workloads(LARGE)) {
        let [small, large] = [small, large].map(|edges| cost(edges) / edges.len() as f64);
        println!("{name}: {small:.0} then {large:.0} steps an edge");
        assert!(large <= factor * small, "{name}");
    }
}

#[test]
fn an_insertion_is_amortised_logarithmic() {
    // The logarithm grows by 1.56, its square by 2.4 and the size by 32.
    assert_growth(1.7, |edges| {
        let mut graph = Decomposition::from_edges(vertex_bound(edges), &[]).unwrap();
        let vertices: Vec<_> = graph.vertices().collect();
        let insert =
            |&(u, v): &(usize, usize)| _ = graph.add_edge(vertices[u], vertices[v]).unwrap();
        let steps = steps_in(|| edges.iter().for_each(insert));
        graph.check_invariants();
        steps
    });
}

#[test]
fn a_build_is_linear() {
    assert_growth(1.15, |edges| steps_in(|| Decomposition::from_edges(vertex_bound(edges), edges)));
}

#[test]
fn a_critical_path_costs_its_length() {
    // Vertex 0 is a pole of every node of a fan, and a ladder's tree is one long path.
    let fan = |n| [graphs::path(n).edges, graphs::star(n).edges].concat();
    let ladder = |n| graphs::ladder(n / 2).edges;
    let path = |n| graphs::path(n).edges;
    for (family, has_hub) in [(fan as fn(usize) -> Edges, true), (ladder, false), (path, false)] {
        let most_steps = |n: usize| {
            let graph = Decomposition::from_edges(n, &family(n)).unwrap();
            let v: Vec<_> = graph.vertices().collect();
            let cost = |i: usize| {
                steps_in(|| graph.critical_path(v[i], v[if has_hub { 0 } else { i - 5 }]))
            };
            (5..n).map(cost).fold(0.0, f64::max)
        };
        assert_eq!(most_steps(LARGE), most_steps(SMALL));
    }
}

#[test]
fn the_index_is_built_in_linear_time_and_answers_in_logarithmic() {
    let rng = &mut seeded();
    let mut tried = 0;
    for (name, edges) in workloads(LARGE) {
        let n = vertex_bound(&edges);
        let Some(embedding) = planarity_static::embed(n, &edges).unwrap() else { continue };
        tried += 1;
        let graph = Decomposition::from_edges(n, &edges).unwrap();
        let rotations = embedding.rotations();
        let mut index = None;
        let build = steps_in(|| index = InsertionIndex::from_decomposition(&graph, rotations).ok());
        assert!(build <= 200.0 * edges.len() as f64, "{name}: {build} steps to build");
        let index = index.unwrap();
        for u in 0..n {
            for v in [0, n - 1, rng.random_range(0..n)] {
                let steps = steps_in(|| index.can_add_edge(u, v));
                assert!(steps <= f64::from(2 * n.ilog2() + 12), "{name}: {steps} steps to answer");
            }
        }
    }
    assert!(tried >= 10);
}
