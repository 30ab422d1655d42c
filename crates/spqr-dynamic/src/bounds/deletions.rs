//! The bounds on deleting an edge or a vertex.

use planarity_oracle::graphs::{self, Graph};
use rand::seq::IndexedRandom;

use super::{Edges, LARGE, SMALL, assert_growth, seeded, steps_in, vertex_bound};
use crate::Decomposition;

fn build(edges: &Edges) -> Decomposition {
    Decomposition::from_edges(vertex_bound(edges), edges).unwrap()
}

/// The steps of deleting the first edge.
fn first_deletion(edges: &Edges) -> f64 {
    let mut graph = build(edges);
    steps_in(|| graph.remove_edge(graph.edge(0).unwrap()))
}

/// The mean steps of deleting a random edge and putting it back.
fn mean_update(graph: &mut Decomposition) -> f64 {
    const UPDATES: usize = 1000;
    let (rng, edges) = (&mut seeded(), graph.edges().collect::<Vec<_>>());
    let update = |_| {
        // An edge that is put back takes the index that it has just given up.
        let edge = graph.edge(edges.choose(rng).unwrap().index()).unwrap();
        let (u, v) = graph.endpoints(edge).unwrap();
        graph.remove_edge(edge).unwrap();
        graph.add_edge(u, v).unwrap();
    };
    steps_in(|| (0..UPDATES).for_each(update)) / UPDATES as f64
}

fn assert_flat(name: &str, cost: impl Fn(usize) -> f64) {
    let [small, large] = [SMALL, LARGE].map(cost);
    println!("{name}: {small:.0} then {large:.0} steps");
    assert!(large <= 1.3 * small, "{name}");
}

fn grid(n: usize) -> Edges {
    graphs::triangulated_grid(n.isqrt(), &mut seeded()).edges
}

#[test]
fn a_deletion_costs_only_what_it_touches() {
    // Each hangs something small from the middle of a long ladder, and takes it away again.
    let costs = |n: usize| {
        let (a, b, [x, y]) = (n / 2, n / 2 + 1, [n, n + 1]);
        let parallel = vec![(a, b)];
        let series = vec![(a, x), (x, y), (y, b)];
        let rigid = vec![(x, y), (a, x), (a, y), (b, x), (b, y)];
        [parallel, series, rigid].map(|extra| {
            let edges = [extra.clone(), graphs::ladder(n / 2).edges].concat();
            let mut graph = Decomposition::from_edges(n + 2, &edges).unwrap();
            let extra: Vec<_> = graph.edges().take(extra.len()).collect();
            steps_in(|| extra.iter().for_each(|&edge| graph.remove_edge(edge).unwrap()))
        })
    };
    assert_eq!(costs(LARGE), costs(SMALL));
}

#[test]
fn removing_a_hub_is_linear() {
    assert_growth(1.3, |edges| {
        let hub = vertex_bound(edges);
        let spokes = (0..hub).map(|rim| (hub, rim)).collect();
        let mut graph =
            Decomposition::from_edges(hub + 1, &[edges.clone(), spokes].concat()).unwrap();
        let steps = steps_in(|| graph.remove_vertex(graph.vertex(hub).unwrap()));
        assert_eq!(graph.edge_count(), edges.len());
        steps
    });
}

#[test]
fn churn_in_a_giant_skeleton_costs_the_same_at_any_size() {
    let mesh = |n: usize| graphs::mesh(n.isqrt(), &mut seeded()).edges;
    let under_a_hub = |n| [grid(n), graphs::star(n).edges].concat();
    let k3n = |n| graphs::complete_bipartite(3, n).edges;
    let families: [(_, &dyn Fn(usize) -> Edges); 4] =
        [("grid", &grid), ("mesh", &mesh), ("a grid under a hub", &under_a_hub), ("K3,n", &k3n)];
    for (name, family) in families {
        assert_flat(name, |n| mean_update(&mut build(&family(n))));
    }
}

#[test]
fn a_hub_at_each_end_delays_no_search() {
    // The lost edge joins the hubs of two wheels, and three short paths join their rims.
    assert_flat("two wheels", |n| {
        let wheel = graphs::wheel(n).edges;
        let mut edges = vec![(2 * n, 2 * n + 1), (2 * n, n - 1), (2 * n + 1, 2 * n - 1)];
        for (offset, rim) in [(0, 0), (n, 1)] {
            edges.extend(wheel.iter().map(|&(u, v)| (offset + u, offset + v)));
            edges.extend([0, 1].map(|v| (2 * n + rim, offset + v)));
        }
        edges.extend((0..4).map(|v| (v, n + v)));
        first_deletion(&edges)
    });
}

#[test]
fn the_large_part_stays_in_its_node() {
    // A small grid is fixed to a large one by two shared vertices, and by the first edge.
    for reversed in [false, true] {
        assert_flat("a grid that comes off", |n| {
            let small = grid(25)
                .into_iter()
                .map(|ends| <[_; 2]>::from(ends).map(|v| if v < 2 { v } else { n + v }).into());
            let tie = if reversed { (n + 24, 3) } else { (3, n + 24) };
            let mut graph = build(&[vec![tie], grid(n), small.collect()].concat());
            let largest = |graph: &Decomposition| {
                let node = graph.nodes().max_by_key(|node| node.edge_count()).unwrap();
                (node.index(), node.edge_count())
            };
            let (node, len) = largest(&graph);
            let steps = steps_in(|| graph.remove_edge(graph.edge(0).unwrap()));
            assert!(largest(&graph).0 == node && largest(&graph).1 < len - 40);
            steps
        });
    }
}

#[test]
fn the_largest_piece_is_never_walked() {
    let with = |extra: Edges, graph: Graph| [extra, graph.edges].concat();
    assert_flat("a long cycle", |n| first_deletion(&with(vec![(0, 3)], graphs::cycle(n))));
    assert_flat("a wide parallel node", |n| first_deletion(&graphs::many_paths(n).edges));
    assert_flat("a block that falls apart", |n| {
        let loop_of_blocks = vec![(n / 2, n), (n, n + 1), (n, n + 1), (n + 1, n / 2 + 1)];
        first_deletion(&with(loop_of_blocks, graphs::ladder(n / 2)))
    });
}

#[test]
fn a_deletion_that_changes_everything_costs_about_a_build() {
    // Without a rail, a prism unrolls into a ladder. Without a rim edge, a wheel opens into a fan.
    let prism = graphs::prism(LARGE / 2).edges.into_iter().rev().collect();
    for edges in [prism, graphs::wheel(LARGE).edges] {
        let ratio = first_deletion(&edges) / steps_in(|| build(&edges));
        println!("{ratio:.2} builds");
        assert!(ratio <= 2.1);
    }
}

#[test]
fn a_vertex_of_low_degree_costs_what_its_edges_do() {
    assert_flat("vertices of a grid", |n| {
        let mut graph = build(&grid(n));
        let vertices = (3..18).step_by(3).map(|row| graph.vertex(row * n.isqrt() + 9).unwrap());
        let vertices: Vec<_> = vertices.collect();
        steps_in(|| vertices.iter().for_each(|&vertex| graph.remove_vertex(vertex).unwrap()))
    });
}

#[test]
fn a_vertex_whose_edges_are_expensive_costs_a_few_builds() {
    // The other paths between the ends of a spoke lead far along the prism.
    let spokes = (1..LARGE - 1).step_by(LARGE / 32).map(|v| (LARGE, v));
    let edges = [spokes.collect(), graphs::prism(LARGE / 2).edges].concat();
    let mut graph = build(&edges);
    let steps = steps_in(|| graph.remove_vertex(graph.vertex(LARGE).unwrap()));
    let ratio = steps / steps_in(|| build(&edges));
    println!("{ratio:.2} builds");
    assert!(ratio <= 4.0);
}

#[test]
fn deletions_among_insertions_leave_both_cheap() {
    // The grid grows row by row, with a deletion after every eighth insertion.
    assert_flat("a growing grid", |n| {
        let edges = grid(n);
        let mut graph = Decomposition::from_edges(n, &[]).unwrap();
        let vertices: Vec<_> = graph.vertices().collect();
        let steps = steps_in(|| {
            for (position, &(u, v)) in edges.iter().enumerate() {
                graph.add_edge(vertices[u], vertices[v]).unwrap();
                if position % 8 == 7 && position > 8 * n.isqrt() {
                    let earlier = graph.edge(position - 5 * n.isqrt()).unwrap();
                    let (u, v) = graph.endpoints(earlier).unwrap();
                    graph.remove_edge(earlier).unwrap();
                    graph.add_edge(u, v).unwrap();
                }
            }
        });
        steps / edges.len() as f64
    });
}
