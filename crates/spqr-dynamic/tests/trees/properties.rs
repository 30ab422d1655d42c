//! The trees after any sequence of operations.

use std::collections::VecDeque;

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{census, rng};
use rand::Rng;
use rand::seq::{IteratorRandom, SliceRandom};
use spqr_dynamic::Decomposition;

use crate::brute_force;
use crate::script::{Script, check, seed};
use crate::shape::{assert_equals_fresh_build, edge_list, shape};

fn equals_fresh_build<const N: usize>(script: Script<N>) {
    script.run(assert_equals_fresh_build);
}

fn equals_brute_force<const N: usize>(script: Script<N>) {
    let graph = script.run(|_| {});
    assert_eq!(shape(&graph), brute_force::shape(&edge_list(&graph).1));
}

#[test]
fn small_trees_equal_a_fresh_build() {
    check(4000, equals_fresh_build::<12> as fn(_));
}

#[test]
fn larger_trees_equal_a_fresh_build() {
    check(150, equals_fresh_build::<80> as fn(_));
}

#[test]
fn trees_equal_what_brute_force_finds() {
    check(3000, equals_brute_force::<14> as fn(_));
}

#[test]
fn every_graph_of_seven_vertices_equals_what_brute_force_finds() {
    let rng = &mut rng(seed());
    census::for_each(7, |edges| {
        let edges = Graph { vertex_count: 7, edges: edges.to_vec() }.shuffled(rng).edges;
        assert_eq!(
            shape(&Decomposition::from_edges(7, &edges).unwrap()),
            brute_force::shape(&edges)
        );
    });
}

#[test]
fn deep_trees_equal_a_fresh_build_as_they_grow_and_shrink() {
    let rng = &mut rng(seed());
    for round in 0..30 {
        let generate = [graphs::nested, graphs::road_like, graphs::random_triangulation][round % 3];
        let Graph { vertex_count, edges } = generate(120, rng).shuffled(rng);
        let mut graph = Decomposition::from_edges(vertex_count, &[]).unwrap();
        let vertices: Vec<_> = graph.vertices().collect();
        let mut added = Vec::new();
        for (u, v) in edges {
            added.push(graph.add_edge(vertices[u], vertices[v]).unwrap());
            graph.check_invariants();
            assert_equals_fresh_build(&graph);
        }
        added.shuffle(rng);
        for edge in added {
            graph.remove_edge(edge).unwrap();
            graph.check_invariants();
            assert_equals_fresh_build(&graph);
        }
    }
}

#[test]
fn any_one_deletion_from_any_graph_of_seven_vertices_equals_a_fresh_build() {
    let rng = &mut rng(seed());
    census::for_each(7, |edges| {
        let edges = Graph { vertex_count: 7, edges: edges.to_vec() }.shuffled(rng).edges;
        let whole = Decomposition::from_edges(7, &edges).unwrap();
        for edge in whole.edges() {
            let mut graph = whole.clone();
            graph.remove_edge(edge).unwrap();
            graph.check_invariants();
            assert_equals_fresh_build(&graph);
        }
    });
}

#[test]
fn large_skeletons_equal_a_fresh_build_under_churn() {
    let rng = &mut rng(seed());
    for round in 0..60 {
        let Graph { vertex_count, edges } = match round % 6 {
            0 => graphs::random_cubic(40, rng),
            1 => graphs::mesh(7, rng),
            2 => graphs::wheel(40),
            3 => graphs::prism(20),
            4 => graphs::complete_bipartite(3, 20),
            _ => graphs::random(30, 60, rng),
        }
        .shuffled(rng);
        // Some skeletons are built whole, and others grow for a while after the build.
        let (built, later) = edges.split_at(edges.len() - round / 6);
        let mut graph = Decomposition::from_edges(vertex_count, built).unwrap();
        let mut vertices: Vec<_> = graph.vertices().collect();
        let mut absent = VecDeque::from(later.to_vec());
        for _ in 0..60 {
            while let Some((u, v)) =
                (absent.len() > round % 5).then(|| absent.pop_front()).flatten()
            {
                graph.add_edge(vertices[u], vertices[v]).unwrap();
                graph.check_invariants();
            }
            let edge = graph.edges().choose(rng).unwrap();
            let ends = |edge| graph.endpoints(edge).map(|(u, v)| (u.index(), v.index())).unwrap();
            if rng.random_ratio(1, 10) {
                let gone = ends(edge).0;
                absent.extend(graph.edges_at(vertices[gone]).unwrap().map(ends));
                graph.remove_vertex(vertices[gone]).unwrap();
                vertices[gone] = graph.add_vertex().unwrap();
            } else {
                absent.push_back(ends(edge));
                graph.remove_edge(edge).unwrap();
            }
            graph.check_invariants();
            assert_equals_fresh_build(&graph);
        }
    }
}
