//! Memory follows the size of the graph, and not the number of updates.

use dynamic_planarity::{DynamicGraph, PlanarGraph, spqr};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
use rand::Rng;

use crate::SEED;

const SHORT_RUN: usize = 10_000;
const LONG_RUN: usize = 20 * SHORT_RUN;

/// Graphs whose edges are toggled. With about half of them in, each is sometimes not planar.
fn hosts() -> [(&'static str, Graph); 3] {
    let rng = &mut rng(SEED);
    let shapes = [
        ("grid", graphs::triangulated_grid(12, rng)),
        ("nested", graphs::nested(150, rng)),
        ("triangulation", graphs::random_triangulation(150, rng)),
    ];
    shapes.map(|(name, mut host)| {
        host.edges.extend(graphs::random(host.vertex_count, 12, rng).edges);
        (name, host)
    })
}

/// The three types share these methods' names, but no trait.
macro_rules! assert_flat_under_churn {
    ($type:ty) => {
        let churn = |host: &Graph, steps: usize| {
            let (mut graph, mut rng) = (<$type>::default(), rng(SEED));
            let mut vertices: Vec<_> =
                (0..host.vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
            let mut edges = vec![None; host.edges.len()];
            for _ in 0..steps {
                let index = rng.random_range(0..edges.len());
                let (u, v) = host.edges[index];
                if rng.random_ratio(1, 50) {
                    graph.remove_vertex(vertices[u]).unwrap();
                    vertices[u] = graph.add_vertex().unwrap();
                    let at_u =
                        host.edges.iter().zip(&mut edges).filter(|(e, _)| e.0 == u || e.1 == u);
                    at_u.for_each(|(_, edge)| *edge = None);
                } else if let Some(edge) = edges[index].take() {
                    graph.remove_edge(edge).unwrap();
                } else {
                    edges[index] = graph.add_edge(vertices[u], vertices[v]).ok();
                }
            }
        };
        for (name, host) in hosts() {
            let [short, long] = [SHORT_RUN, LONG_RUN]
                .map(|steps| allocation_counter::measure(|| churn(&host, steps)).bytes_max);
            println!("{name}, seed {SEED}: peaks of {short} and {long} bytes");
            // A longer run meets rarer states, and a table may double for one of them.
            assert!(long <= short * 3 / 2);
        }
    };
}

#[test]
fn a_dynamic_graph_does_not_grow_under_churn() {
    assert_flat_under_churn!(DynamicGraph);
}

#[test]
fn a_planar_graph_does_not_grow_under_churn() {
    assert_flat_under_churn!(PlanarGraph);
}

#[test]
fn the_spqr_trees_do_not_grow_under_churn() {
    assert_flat_under_churn!(spqr::Decomposition);
}

#[test]
fn a_small_graph_is_small_also_after_it_has_searched() {
    let mut graph = PlanarGraph::new();
    let memory = allocation_counter::measure(|| {
        graph.set_shortcuts(flip_finder::observe::Shortcuts::NONE);
        let vertices = [(); 5].map(|()| graph.add_vertex().unwrap());
        let k5 = graphs::complete(5).edges.into_iter();
        assert_eq!(
            k5.filter(|&(u, v)| graph.add_edge(vertices[u], vertices[v]).is_ok()).count(),
            9
        );
    });
    assert!(memory.bytes_current < 5_000, "{} bytes", memory.bytes_current);
}
