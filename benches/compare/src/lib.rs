//! What the benchmarks share.
//!
//! `cargo bench -p planarity-benches` times each layer alone, and the facade on each family of
//! traces. `cargo xtask bench` runs the facade beside a [`peer`], which is a static tester
//! that is run again after each change, and writes tables and a plot.

pub mod peer;
mod pricing;
mod replay;

pub use pricing::{WrongAnswer, price_retesting};
pub use replay::Replay;

use planarity_oracle::graphs::Graph;
use spqr_dynamic::Decomposition;

/// Builds the block-cut and SPQR trees of a graph by inserting its edges one at a time.
pub fn grow_decomposition(graph: &Graph) -> Decomposition {
    let mut trees = Decomposition::new();
    let vertices: Vec<_> =
        (0..graph.vertex_count).map(|_| trees.add_vertex().expect("it fits")).collect();
    for &(u, v) in &graph.edges {
        trees.add_edge(vertices[u], vertices[v]).expect("the vertices are live");
    }
    trees
}
