//! When a graph is kept by plain walks, and that nobody can tell but by its speed.

use flip_finder::{Dart, EdgeId, PlanarGraph, VertexId};
use planarity_oracle::{graphs, rng};
use rand::Rng;

const SEED: u64 = 1;

fn with_vertices(count: usize) -> (PlanarGraph, Vec<VertexId>) {
    let mut graph = PlanarGraph::new();
    let vertices = (0..count).map(|_| graph.add_vertex().unwrap()).collect();
    (graph, vertices)
}

fn path(count: usize) -> (PlanarGraph, Vec<VertexId>, Vec<EdgeId>) {
    let (mut graph, vertices) = with_vertices(count);
    let edges = vertices.windows(2).map(|pair| graph.add_edge(pair[0], pair[1]).unwrap()).collect();
    (graph, vertices, edges)
}

fn rotations(graph: &PlanarGraph) -> Vec<Vec<Dart>> {
    graph.vertices().map(|vertex| graph.darts_around_vertex(vertex).unwrap().collect()).collect()
}

#[test]
fn a_graph_builds_its_tours_when_it_outgrows_the_walks() {
    let (mut by_vertices, vertices, _) = path(1 << 16);
    let (mut by_edges, before) = (by_vertices.clone(), rotations(&by_vertices));
    assert!(by_vertices.embedding().has_walks());
    assert_eq!(by_vertices.connected(vertices[0], vertices[(1 << 16) - 1]), Ok(true));
    by_vertices.add_vertex().unwrap();
    assert!(!by_vertices.embedding().has_walks());
    assert_eq!(rotations(&by_vertices)[..1 << 16], before);

    for has_walks in [true, false] {
        by_edges.add_edge(vertices[0], vertices[0]).unwrap();
        assert_eq!(by_edges.embedding().has_walks(), has_walks);
    }
    by_edges.check_invariants();
}

#[test]
fn long_walks_build_the_tours_and_many_attempts_pay_for_going_back() {
    let (mut graph, vertices, edges) = path(4_000);
    let cuts = (1..80).rev().map(|cut| 50 * cut).take_while(|&at| {
        graph.remove_edge(edges[at]).unwrap();
        graph.embedding().has_walks()
    });
    assert!((2..40).contains(&cuts.count()), "deletions alone must be able to build the tours");

    let attempts = (0..100_000).take_while(|_| {
        assert_eq!(graph.can_add_edge(vertices[0], vertices[1]), Ok(true));
        !graph.embedding().has_walks()
    });
    assert!((8_000..40_000).contains(&attempts.count()));
    graph.check_invariants();
}

/// Each update is cheap, but makes the next read at the far end climb the whole path.
#[test]
fn a_deep_tree_that_keeps_changing_gets_tours() {
    let (mut graph, vertices, _) = path(20_000);
    let leaf = graph.add_vertex().unwrap();
    for _ in 0..1_000 {
        let edge = graph.add_edge(vertices[10_000], leaf).unwrap();
        graph.remove_edge(edge).unwrap();
    }
    assert!(!graph.embedding().has_walks());
}

#[test]
fn reading_changes_no_later_result() {
    println!("seed {SEED}");
    let [unread, read] = [false, true].map(|reads| {
        let rng = &mut rng(SEED);
        let (mut graph, vertices, mut edges) = path(1_500);
        let mut history = Vec::new();
        for _ in 0..1_500 {
            let [u, v] = [(); 2].map(|()| vertices[rng.random_range(0..vertices.len())]);
            edges.extend(graph.add_edge(u, v));
            graph.remove_edge(edges.swap_remove(rng.random_range(0..edges.len()))).unwrap();
            if reads {
                graph.connected(u, v).unwrap();
                graph.next_around_face(edges[0].dart()).unwrap();
            }
            history.push((graph.flip_count(), graph.embedding().has_walks()));
        }
        (history, rotations(&graph))
    });
    assert!(unread.0.iter().any(|&(_, has_walks)| has_walks != unread.0[0].1), "it never switched");
    assert!(unread == read);
}

/// The cache of reads has 15 bits for its version.
#[test]
fn a_read_is_not_taken_from_long_ago() {
    for changes in (1 << 15) - 3..(1 << 15) + 2 {
        let (mut graph, v, edges) = path(5);
        assert_eq!(graph.connected(v[0], v[4]), Ok(true));
        graph.remove_edge(edges[1]).unwrap();
        let mut edge = edges[0];
        for _ in 1..changes {
            graph.remove_edge(edge).unwrap();
            edge = graph.add_edge(v[0], v[1]).unwrap();
        }
        assert_eq!([v[0], v[2]].map(|other| graph.connected(other, v[4])), [Ok(false), Ok(true)]);
    }
}

#[test]
fn threads_that_read_at_once_see_one_embedding() {
    println!("seed {SEED}");
    let rng = &mut rng(SEED);
    let nest = graphs::nested(2_000, rng).shuffled(rng);
    let (mut graph, vertices) = with_vertices(nest.vertex_count);
    nest.edges.iter().for_each(|&(u, v)| _ = graph.add_edge(vertices[u], vertices[v]).unwrap());
    assert!(graph.embedding().has_walks() && graph.flip_count() > 0);
    let alone = rotations(&graph.clone());
    std::thread::scope(|scope| {
        (0..4).for_each(|_| _ = scope.spawn(|| assert!(rotations(&graph) == alone)));
    });
}

#[cfg(feature = "count-steps")]
#[test]
fn reading_a_deep_tree_climbs_each_edge_once() {
    let (graph, vertices, _) = path(10_000);
    assert!(graph.embedding().has_walks());
    let before = planarity_steps::total();
    vertices.iter().rev().for_each(|&vertex| _ = graph.darts_around_vertex(vertex));
    assert!(planarity_steps::total() - before < 3 * 10_000);
}
