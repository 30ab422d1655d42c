//! The edges in a new edge's way, against the oracle.

use flip_finder::{EdgeId, PlanarGraph, VertexId};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};

const SEED: u64 = 5;

type Edge = (usize, usize);

/// Adds each edge that fits.
fn build(model: &Graph) -> (PlanarGraph, Vec<VertexId>, Vec<(EdgeId, Edge)>) {
    let mut graph = PlanarGraph::new();
    let vertices: Vec<_> = (0..model.vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
    let add = |&(u, v): &Edge| Some((graph.add_edge(vertices[u], vertices[v]).ok()?, (u, v)));
    let edges = model.edges.iter().filter_map(add).collect();
    (graph, vertices, edges)
}

/// Whether the graph stays planar with a path from `u` to `v` through the middles of these edges.
fn can_cross(vertex_count: usize, edges: &[Edge], (mut u, v): Edge, crossed: &[usize]) -> bool {
    let mut edges = edges.to_vec();
    for (middle, &edge) in (vertex_count..).zip(crossed) {
        let end = std::mem::replace(&mut edges[edge].1, middle);
        edges.extend([(middle, end), (std::mem::replace(&mut u, middle), middle)]);
    }
    edges.push((u, v));
    is_planar(vertex_count + crossed.len(), &edges)
}

#[test]
fn the_way_can_be_taken_and_no_shorter_one_can() {
    println!("seed {SEED}");
    let (rng, mut lengths) = (&mut rng(SEED), [0; 4]);
    for round in 0..160 {
        // With loops and parallel edges; and with many cut vertices and separation pairs.
        let model = match round % 2 {
            0 => graphs::random(12 + round % 9, 50, rng),
            _ => {
                let mut model = graphs::nested(18, rng).shuffled(rng);
                model.edges.extend(graphs::random(model.vertex_count, round % 40, rng).edges);
                model
            }
        };
        let (n, (graph, vertices, edges)) = (model.vertex_count, build(&model));
        let (handles, edges): (Vec<_>, Vec<_>) = edges.into_iter().unzip();
        for pair in graphs::random(n, 30, rng).edges {
            let way = graph.edges_in_the_way(vertices[pair.0], vertices[pair.1]).unwrap();
            let index = |edge| handles.iter().position(|handle| handle == edge).unwrap();
            let way: Vec<_> = way.iter().map(index).collect();
            let fits = |crossed: &[usize]| can_cross(n, &edges, pair, crossed);
            let all = || 0..edges.len();
            let has_shorter = match way.len() {
                0 => false,
                1 => fits(&[]),
                2 => all().any(|a| fits(&[a])),
                _ => all().any(|a| all().any(|b| a != b && fits(&[a, b]))),
            };
            assert!(fits(&way) && !has_shorter, "{way:?} for {pair:?} in {edges:?}");
            lengths[way.len().min(3)] += 1;
        }
    }
    assert!(lengths.iter().all(|&count| count > 0), "{lengths:?}");
}

#[cfg(feature = "count-steps")]
#[test]
fn the_cost_follows_the_faces_searched_even_at_hubs() {
    use tree_cotree_embedding::{Shortcuts, Walking};

    println!("seed {SEED}");
    let steps = |model: &Graph, (u, v): Edge| {
        let (mut graph, vertices, _) = build(model);
        // Walks count their steps in another unit, and only the smaller graphs would have them.
        graph.embedding_mut().set_shortcuts(Shortcuts { walks: Walking::Never, ..Shortcuts::ALL });
        // The first read of a graph may have work of its own.
        graph.edges_in_the_way(vertices[u], vertices[v]).unwrap();
        let before = planarity_steps::total();
        assert!(!graph.edges_in_the_way(vertices[u], vertices[v]).unwrap().is_empty());
        planarity_steps::total() - before
    };
    let nearby = |side: usize| {
        let middle = side * side / 2 + side / 2;
        steps(&graphs::triangulated_grid(side, &mut rng(SEED)), (middle, middle + 3))
    };
    assert!(nearby(150) < 2 * nearby(30));

    let across_two_hubs = |rim: usize| {
        let mut model = graphs::cycle(rim);
        model.vertex_count += 2;
        model.edges.extend((0..rim).flat_map(|vertex| [(vertex, rim), (vertex, rim + 1)]));
        steps(&model, (0, rim / 2))
    };
    assert!(across_two_hubs(4000) < 15 * across_two_hubs(400));
}
