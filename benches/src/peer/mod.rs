//! The static tester that we are measured against: the Edge Addition Planarity Suite if it was
//! installed when this crate was built, and otherwise `planarity-static`.

#[cfg_attr(libplanarity, path = "suite.rs")]
#[cfg_attr(not(libplanarity), path = "own.rs")]
mod tester;

use std::time::Duration;

use planarity_oracle::graphs::Graph;

/// Which tester this is.
pub const NAME: &str = tester::NAME;

/// Whether a simple graph is planar, and how long it took to tell.
///
/// The time leaves out copying the graph, and is zero where counting vertices and edges decides.
pub fn test(graph: &Graph) -> (bool, Duration) {
    let is_tiny = graph.vertex_count < 5;
    if is_tiny || graph.edges.len() > 3 * graph.vertex_count - 6 {
        return (is_tiny, Duration::ZERO);
    }
    tester::test(graph)
}
