//! Checkpoints. The suite `differential` compares rollbacks with copies on long random scripts.

use dynamic_planarity::{DynamicGraph, Error, Graph, Loaded, PlanarGraph};

use crate::{for_any_graph, multigraph};

/// Replaces every second edge by its reverse, and removes a vertex.
fn churn(graph: &mut DynamicGraph) {
    for edge in Vec::from_iter(graph.edges().step_by(2)) {
        let (u, v) = graph.endpoints(edge).unwrap();
        graph.remove_edge(edge).unwrap();
        graph.add_edge(v, u).unwrap();
    }
    let old = graph.vertices().next().unwrap();
    let new = graph.add_vertex().unwrap();
    graph.add_edge(old, new).unwrap();
    graph.remove_vertex(old).unwrap();
}

fn contents(graph: &DynamicGraph) -> String {
    graph.check_invariants();
    let rotations = graph.vertices().flat_map(|vertex| graph.darts_around_vertex(vertex));
    let rotations: Vec<Vec<_>> = rotations.map(Vec::from_iter).collect();
    format!("{graph:?} {rotations:?} {:?}", Vec::from_iter(graph.faces()))
}

#[test]
fn checkpoints_nest_and_a_copy_has_none() {
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        let mut graph = DynamicGraph::from_edges(n, &edges).unwrap().graph;
        let (first, outer) = (contents(&graph), graph.checkpoint());
        churn(&mut graph);
        let (second, inner) = (contents(&graph), graph.checkpoint());
        churn(&mut graph);
        let mut copy = graph.clone();
        assert_eq!(copy.rollback(outer), Err(Error::UnknownCheckpoint));
        assert_eq!(contents(&copy), contents(&graph));
        #[cfg(feature = "serde")]
        {
            let stored = serde_json::to_string(&graph).unwrap();
            let loaded: DynamicGraph = serde_json::from_str(&stored).unwrap();
            assert_eq!(format!("{loaded:?}"), format!("{graph:?}"));
        }

        graph.rollback(inner).unwrap();
        assert_eq!(
            (graph.commit(inner), contents(&graph)),
            (Err(Error::UnknownCheckpoint), second)
        );
        let kept = graph.checkpoint();
        churn(&mut graph);
        graph.commit(kept).unwrap();
        graph.rollback(outer).unwrap();
        assert_eq!(contents(&graph), first);
    });
}

#[test]
fn a_rollback_that_reorders_edges_counts_its_flips() {
    let paths: Vec<_> = (2..8).flat_map(|middle| [(0, middle), (middle, 1)]).collect();
    let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(8, &paths).unwrap();
    let order: Vec<_> = graph.darts_around_vertex(vertices[0]).unwrap().collect();
    let checkpoint = graph.checkpoint();
    graph.add_edge(graph.target(order[0]).unwrap(), graph.target(order[3]).unwrap()).unwrap();
    let flips = graph.flip_count();
    graph.rollback(checkpoint).unwrap();
    assert!(flips > 0 && graph.flip_count() == 2 * flips);
    assert!(graph.darts_around_vertex(vertices[0]).unwrap().eq(order));
}

#[test]
fn trials_leave_no_memory_behind() {
    let peak = |rounds: usize| {
        let Loaded { mut graph, vertices, .. } = DynamicGraph::from_edges(2, &[(0, 1)]).unwrap();
        let memory = allocation_counter::measure(|| {
            for round in 0..rounds {
                let (checkpoint, edge) = (graph.checkpoint(), graph.edges().next().unwrap());
                graph.remove_edge(edge).unwrap();
                graph.add_edge(vertices[0], vertices[1]).unwrap();
                [DynamicGraph::commit, DynamicGraph::rollback][round % 2](&mut graph, checkpoint)
                    .unwrap();
            }
        });
        memory.bytes_max
    };
    assert_eq!(peak(10), peak(1000));
}
