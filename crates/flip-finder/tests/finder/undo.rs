//! A rollback costs what it undoes.

use flip_finder::PlanarGraph;
use planarity_oracle::graphs;

#[test]
fn a_trial_with_flips_takes_few_steps_in_a_graph_of_any_size() {
    let steps = |size: usize| {
        let (model, mut graph) = (graphs::many_paths(size), PlanarGraph::new());
        let vertices: Vec<_> =
            (0..model.vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
        model
            .edges
            .iter()
            .for_each(|&(u, v)| _ = graph.add_edge(vertices[u], vertices[v]).unwrap());
        let mut trial = || {
            let (checkpoint, flips) = (graph.checkpoint(), graph.flip_count());
            graph.add_edge(vertices[size / 4], vertices[size / 2]).unwrap();
            graph.remove_vertex(vertices[size / 3]).unwrap();
            let before = planarity_steps::total();
            graph.rollback(checkpoint).unwrap();
            assert!(graph.flip_count() > flips);
            planarity_steps::total() - before
        };
        (0..20).map(|_| trial()).sum::<u64>()
    };
    let (small, large) = (steps(300), steps(30_000));
    assert!(large < 3 * small, "{small} and {large} steps");
}
