//! Connected components, worked out afresh.

use crate::script::Edge;

/// The least vertex in the component of each vertex.
pub(crate) fn components(vertex_count: usize, edges: impl IntoIterator<Item = Edge>) -> Vec<usize> {
    // No vertex has a parent above itself.
    let mut parents: Vec<usize> = (0..vertex_count).collect();
    for (u, v) in edges {
        let [u, v] = [u, v].map(|mut vertex| {
            while parents[vertex] != vertex {
                parents[vertex] = parents[parents[vertex]];
                vertex = parents[vertex];
            }
            vertex
        });
        parents[u.max(v)] = u.min(v);
    }
    for vertex in 0..vertex_count {
        parents[vertex] = parents[parents[vertex]];
    }
    parents
}
