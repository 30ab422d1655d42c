//! Splits a multigraph into connected simple graphs.

use planarity_static::HalfEdgeGraph;

/// A connected simple graph. Its vertices are numbered breadth first, which keeps neighbours close in memory.
pub(crate) struct Component {
    /// The caller's name for each vertex.
    pub(crate) vertices: Vec<usize>,
    pub(crate) edges: Vec<(usize, usize)>,
}

/// The distinct edges as `(low, high)`, in order, each with the number of times it occurs.
pub(crate) fn distinct_edges(edges: &[(usize, usize)]) -> Vec<((usize, usize), usize)> {
    let mut sorted: Vec<_> = edges.iter().map(|&(u, v)| (u.min(v), u.max(v))).collect();
    sorted.sort_unstable();
    sorted.chunk_by(|a, b| a == b).map(|copies| (copies[0], copies.len())).collect()
}

/// The distinct edges that are not loops, as `(low, high)` and in order.
pub(crate) fn simple_edges(edges: &[(usize, usize)]) -> Vec<(usize, usize)> {
    distinct_edges(edges).into_iter().map(|(ends, _)| ends).filter(|(u, v)| u != v).collect()
}

pub(crate) fn split(vertex_count: usize, edges: &[(usize, usize)]) -> Vec<Component> {
    let graph = HalfEdgeGraph::from_edges(vertex_count, &simple_edges(edges));
    let mut numbers = vec![0; vertex_count];
    let component = |order: Vec<(usize, usize)>| {
        let vertices = Vec::from_iter(order.into_iter().map(|(vertex, _)| vertex));
        (0..).zip(&vertices).for_each(|(number, &vertex)| numbers[vertex] = number);
        let darts = vertices.iter().flat_map(|&vertex| graph.rotation(vertex));
        let ends = darts.map(|dart| (numbers[graph.source(dart)], numbers[graph.target(dart)]));
        Component { edges: ends.filter(|(u, v)| u < v).collect(), vertices }
    };
    graph.breadth_first(0..vertex_count).into_iter().map(component).collect()
}

/// The component of each vertex, numbered in the order of their lowest vertices, and how many there are.
pub(crate) fn component_numbers(graph: &HalfEdgeGraph) -> (Vec<usize>, usize) {
    let components = graph.breadth_first(0..graph.vertex_count());
    let mut numbers = vec![0; graph.vertex_count()];
    for (number, component) in components.iter().enumerate() {
        component.iter().for_each(|&(vertex, _)| numbers[vertex] = number);
    }
    (numbers, components.len())
}
