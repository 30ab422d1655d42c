//! Our own static tester as the peer.

use std::time::{Duration, Instant};

use planarity_oracle::graphs::Graph;

pub(super) const NAME: &str = "planarity-static";

pub(super) fn test(graph: &Graph) -> (bool, Duration) {
    let start = Instant::now();
    let verdict = planarity_static::is_planar(graph.vertex_count, &graph.edges);
    (verdict.expect("the graph is valid"), start.elapsed())
}
