//! The static testers that we are measured against: the Edge Addition Planarity Suite if it was
//! installed when this crate was built, and `planarity-static`.

mod own;
#[cfg(libplanarity)]
mod suite;

use std::time::Duration;

use planarity_oracle::graphs::Graph;

#[cfg(not(libplanarity))]
use own as tester;
#[cfg(libplanarity)]
use suite as tester;

/// The tester of [`test()`].
pub const NAME: &str = tester::NAME;

/// The tester of [`fastest_test`].
pub const FASTEST: &str = if cfg!(libplanarity) {
    "the faster of planarity-static and the Edge Addition Planarity Suite"
} else {
    own::NAME
};

/// Whether a simple graph is planar, and how long it took to tell.
///
/// The time leaves out copying the graph, and is zero where counting vertices and edges decides.
pub fn test(graph: &Graph) -> (bool, Duration) {
    test_by(tester::test, graph)
}

/// The same, by whichever tester is faster on this graph. Panics if they disagree.
pub fn fastest_test(graph: &Graph) -> (bool, Duration) {
    let [own, other] = [test_by(own::test, graph), test(graph)];
    assert_eq!(own.0, other.0, "the static testers disagree");
    own.min(other)
}

fn test_by(tester: fn(&Graph) -> (bool, Duration), graph: &Graph) -> (bool, Duration) {
    let is_tiny = graph.vertex_count < 5;
    if is_tiny || graph.edges.len() > 3 * graph.vertex_count - 6 {
        return (is_tiny, Duration::ZERO);
    }
    tester(graph)
}
