//! Tests that memory stops growing while edges are deleted and put back for ever.

use std::collections::VecDeque;

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
use rand::Rng;

use super::Forest;
use crate::arena::Id;

/// The most records that have been in use at once. Every other table is bounded by these.
fn records(forest: &Forest) -> usize {
    let Forest { vertices, edges, slots, nodes, blocks, components, .. } = forest;
    let graph = vertices.index_bound() + edges.index_bound() + components.index_bound();
    graph + slots.index_bound() + nodes.index_bound() + blocks.index_bound()
}

#[test]
fn churn_soon_needs_no_new_records() {
    const SEED: u64 = 5;
    println!("seed {SEED}");
    let rng = &mut rng(SEED);
    let shapes = [graphs::road_like(2000, rng), graphs::mesh(45, rng), graphs::ladder(1000)];
    for Graph { vertex_count, edges } in shapes {
        let edges: Vec<_> = edges.into_iter().map(|(u, v)| [u as u32, v as u32]).collect();
        let mut forest = Forest::build(vertex_count, &edges);
        let mut absent = VecDeque::new();
        let [early, late] = [300, 10_000].map(|deletions| {
            for _ in 0..deletions {
                let edge = Id::new(rng.random_range(0..edges.len()));
                if forest.edges.contains(edge) {
                    absent.push_back(forest[edge].ends);
                    forest.remove_edge(edge);
                }
                if absent.len() > 20 {
                    forest.add_edge(absent.pop_front().unwrap());
                }
            }
            records(&forest)
        });
        assert!(late <= early + early / 25, "{early} records, and then {late}");
    }
}
