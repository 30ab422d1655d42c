//! The static test, against graphs whose verdict is known by construction.

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{Rng64, check_kuratowski, is_planar, rng};
use quickcheck::{Gen, QuickCheck};
use rand::Rng;

fn planar(graph: &Graph) -> bool {
    is_planar(graph.vertex_count, &graph.edges)
}

/// Checks a property of a seed. `quickcheck` prints the seed that fails.
fn for_many_seeds(property: fn(u64) -> bool) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(2000).quickcheck(property);
}

/// A planar graph and a few random edges.
fn nearly_planar(rng: &mut Rng64) -> Graph {
    let n = rng.random_range(5..40);
    let mut graph = graphs::nested(n, rng);
    graph.edges.extend(graphs::random(n, rng.random_range(1..5), rng).edges);
    graph.shuffled(rng)
}

#[test]
fn complete_graphs() {
    for a in 0..9 {
        assert_eq!(planar(&graphs::complete(a)), a < 5, "K{a}");
        for b in 0..9 {
            assert_eq!(planar(&graphs::complete_bipartite(a, b)), a.min(b) < 3, "K{a},{b}");
        }
    }
}

#[test]
fn subgraphs_of_a_triangulation_are_planar() {
    for_many_seeds(|seed| {
        let rng = &mut rng(seed);
        let graph = graphs::random_triangulation(rng.random_range(0..80), rng).shuffled(rng);
        is_planar(graph.vertex_count, &graph.edges[..rng.random_range(0..=graph.edges.len())])
    });
}

#[test]
fn a_triangulation_takes_only_loops_and_parallel_edges() {
    for_many_seeds(|seed| {
        let rng = &mut rng(seed);
        let n = rng.random_range(1..80);
        let mut graph = graphs::random_triangulation(n, rng);
        let (u, v) = (rng.random_range(0..n), rng.random_range(0..n));
        let fits = u == v || graph.edges.contains(&(u, v)) || graph.edges.contains(&(v, u));
        graph.edges.push((u, v));
        planar(&graph.shuffled(rng)) == fits
    });
}

#[test]
fn names_loops_copies_and_planar_components_change_nothing() {
    for_many_seeds(|seed| {
        let rng = &mut rng(seed);
        let mut graph = nearly_planar(rng);
        let (before, n) = (planar(&graph), graph.vertex_count);
        for _ in 0..30 {
            let (u, v) = graph.edges[rng.random_range(0..graph.edges.len())];
            graph.edges.extend([(u, v), (u, u)]);
        }
        graph.edges.extend(graphs::nested(10, rng).edges.iter().map(|&(u, v)| (n + u, n + v)));
        graph.vertex_count += 12;
        planar(&graph.shuffled(rng)) == before
    });
}

#[test]
fn a_minimal_refused_subgraph_is_a_kuratowski_subdivision() {
    for_many_seeds(|seed| {
        let mut graph = nearly_planar(&mut rng(seed));
        if planar(&graph) {
            return true;
        }
        for index in (0..graph.edges.len()).rev() {
            let edge = graph.edges.remove(index);
            if planar(&graph) {
                graph.edges.push(edge);
            }
        }
        check_kuratowski(&graph.edges, &Vec::from_iter(0..graph.edges.len())).is_ok()
    });
}

#[test]
fn a_million_vertices_overflow_no_stack() {
    let n = 1_000_000;
    for graph in [graphs::path(n), graphs::star(n), graphs::ladder(n / 2)] {
        assert!(planar(&graph));
    }
    let mut graph = graphs::cycle(n);
    graph.edges.extend((0..3).map(|i| (i * n / 6, (i + 3) * n / 6)));
    assert!(!planar(&graph));
}

#[test]
#[should_panic(expected = "edge (0, 2) among 2 vertices")]
fn an_unknown_vertex_is_named() {
    is_planar(2, &[(0, 2)]);
}
