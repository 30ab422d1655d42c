//! The generators keep their promises.

use std::collections::BTreeSet;

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};

fn neighbours(graph: &Graph) -> Vec<BTreeSet<usize>> {
    let mut neighbours = vec![BTreeSet::new(); graph.vertex_count];
    for &(u, v) in &graph.edges {
        assert!(neighbours[u].insert(v) && neighbours[v].insert(u), "not simple: {graph:?}");
    }
    neighbours
}

fn is_connected(graph: &Graph) -> bool {
    let mut neighbours = neighbours(graph);
    let mut reached = BTreeSet::from([0]);
    let mut stack = Vec::from_iter(0..graph.vertex_count.min(1));
    while let Some(v) = stack.pop() {
        stack.extend(std::mem::take(&mut neighbours[v]).into_iter().filter(|&w| reached.insert(w)));
    }
    reached.len() >= graph.vertex_count
}

#[test]
fn planar_generators_are_simple_connected_and_planar() {
    for seed in 0..400 {
        let (n, rng) = (seed as usize % 100, &mut rng(seed));
        let cases = [
            (graphs::path(n), n),
            (graphs::cycle(n), n),
            (graphs::star(n), n),
            (graphs::ladder(n), 2 * n),
            (graphs::prism(n), 2 * n),
            (graphs::wheel(n), n),
            (graphs::many_blocks(n), 3 * n + 1),
            (graphs::many_paths(n + 1), 2 * n + 4),
            (graphs::nested(n, rng), n),
            (graphs::road_like(n, rng), n),
            (graphs::random_triangulation(n, rng), n),
            (graphs::triangulated_grid(n % 10, rng), (n % 10).pow(2)),
        ];
        for (graph, vertex_count) in cases {
            assert_eq!(graph.vertex_count, vertex_count, "seed {seed}");
            assert!(is_connected(&graph), "seed {seed}: {graph:?}");
            assert!(is_planar(vertex_count, &graph.edges), "seed {seed}: {graph:?}");
        }
    }
}

#[test]
fn edge_counts() {
    let rng = &mut rng(1);
    assert_eq!(graphs::random(7, 30, rng).edges.len(), 30);
    assert_eq!(graphs::random(0, 30, rng).edges.len(), 0);
    assert_eq!(graphs::random_triangulation(100, rng).edges.len(), 294);
    assert_eq!(graphs::triangulated_grid(10, rng).edges.len(), 2 * 90 + 81);
    assert_eq!(graphs::mesh(10, rng).edges.len(), 200);
    assert_eq!(graphs::wheel(10).edges.len(), 18);
    assert_eq!(graphs::prism(10).edges.len(), 30);
    let ends = graphs::random_cubic(10, rng).edges.into_iter().flat_map(|(u, v)| [u, v]);
    assert!((0..10).all(|v| ends.clone().filter(|&end| end == v).count() == 3));
}

#[test]
fn roads_have_dead_ends_and_chains() {
    let graph = graphs::road_like(10_000, &mut rng(1));
    let neighbours = neighbours(&graph);
    let with_degree = |degree| neighbours.iter().filter(|around| around.len() == degree).count();
    assert_eq!(graph.edges.len(), 13_799);
    assert!((1400..2000).contains(&with_degree(1)), "{}", with_degree(1));
    assert!((1500..2800).contains(&with_degree(2)), "{}", with_degree(2));
}
