//! The static testers that we are measured against: the Edge Addition Planarity Suite if it was
//! installed when this crate was built, and `planarity-static`.

#[cfg(libplanarity)]
mod suite;

use std::time::{Duration, Instant};

use planarity_oracle::graphs::Graph;

/// The tester of [`test()`].
pub const NAME: &str =
    if cfg!(libplanarity) { "the Edge Addition Planarity Suite" } else { "planarity-static" };

/// The tester of [`fastest_test`].
pub const FASTEST: &str = if cfg!(libplanarity) {
    "the faster of planarity-static and the Edge Addition Planarity Suite"
} else {
    NAME
};

/// Whether a simple graph is planar, and how long it took to tell.
///
/// The time leaves out copying the graph, and is zero where counting vertices and edges decides.
pub fn test(graph: &Graph) -> (bool, Duration) {
    #[cfg(libplanarity)]
    return test_by(suite::test, graph);
    #[cfg(not(libplanarity))]
    test_by(own_test, graph)
}

/// The same, by whichever tester is faster on this graph. Panics if they disagree.
pub fn fastest_test(graph: &Graph) -> (bool, Duration) {
    let [own, other] = [test_by(own_test, graph), test(graph)];
    assert_eq!(own.0, other.0, "the static testers disagree");
    own.min(other)
}

fn own_test(graph: &Graph) -> (bool, Duration) {
    let start = Instant::now();
    let verdict = planarity_static::is_planar(graph.vertex_count, &graph.edges);
    (verdict.expect("the graph is valid"), start.elapsed())
}

fn test_by(tester: fn(&Graph) -> (bool, Duration), graph: &Graph) -> (bool, Duration) {
    let is_tiny = graph.vertex_count < 5;
    if is_tiny || graph.edges.len() > 3 * graph.vertex_count - 6 {
        return (is_tiny, Duration::ZERO);
    }
    tester(graph)
}
