//! No single deletion is expensive, whatever came before it, and none leaves anything behind.

use flip_finder::observe::Shortcuts;
use flip_finder::{EdgeId, Embedding, PlanarGraph};
use planarity_oracle::{graphs, rng};
use rand::seq::SliceRandom;

const SEED: u64 = 1;

/// A mesh with top trees, whose tables have no room to spare, and its edges in random order.
fn mesh_on_top_trees(side: usize) -> (PlanarGraph, Vec<EdgeId>) {
    println!("seed {SEED}");
    let rng = &mut rng(SEED);
    let mesh = graphs::triangulated_grid(side, rng).shuffled(rng);
    let mut graph = PlanarGraph::new();
    let vertices: Vec<_> = (0..mesh.vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
    let add = |&(u, v): &(usize, usize)| graph.add_edge(vertices[u], vertices[v]).unwrap();
    let mut edges: Vec<_> = mesh.edges.iter().map(add).collect();
    edges.shuffle(rng);

    let mut embedding = Embedding::from(graph);
    embedding.force_top_trees(true);
    let mut graph = PlanarGraph::from(embedding);
    graph.set_shortcuts(Shortcuts::NONE);
    graph.can_add_edge(vertices[0], vertices[1]).unwrap();
    (graph.clone(), edges)
}

#[test]
fn no_deletion_copies_a_table_or_drops_one() {
    let (mut graph, edges) = mesh_on_top_trees(70);
    let mut allocated = 0;
    for edge in edges {
        let memory = allocation_counter::measure(|| graph.remove_edge(edge).unwrap());
        let freed = memory.bytes_total as i64 - memory.bytes_current;
        // Only the scratch rows and the lists of chunks, of O(log n) entries, ever move.
        assert!(freed < 8_000, "a deletion gave up {freed} bytes");
        allocated += memory.bytes_total;
    }
    assert!(allocated > 1_000_000, "the tables never had to grow");
    graph.check_invariants();
}

#[cfg(feature = "count-steps")]
#[test]
fn the_costliest_deletion_takes_logarithmic_steps() {
    for side in [16, 100] {
        let (mut graph, edges) = mesh_on_top_trees(side);
        let most = 20 * u64::from(edges.len().ilog2());
        for edge in edges {
            let before = planarity_steps::total();
            graph.remove_edge(edge).unwrap();
            let steps = planarity_steps::total() - before;
            assert!(steps <= most, "{steps} steps in a mesh of side {side}");
        }
    }
}

#[test]
fn the_top_trees_forget_a_deleted_edge() {
    let peak = |rounds: usize| {
        let (mut graph, mut edges) = mesh_on_top_trees(6);
        let memory = allocation_counter::measure(|| {
            for place in (0..edges.len()).cycle().take(rounds) {
                let (u, v) = graph.endpoints(edges[place]).unwrap();
                graph.remove_edge(edges[place]).unwrap();
                edges[place] = graph.add_edge(u, v).unwrap();
            }
        });
        memory.bytes_max
    };
    let (short, long) = (peak(100), peak(5_000));
    assert!(long <= short * 3 / 2, "peaks of {short} and {long} bytes");
}
