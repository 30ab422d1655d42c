//! Takes a graph apart: into its distinct edges, its components, or a subgraph.

use planarity_static::HalfEdgeGraph;

use crate::NONE;

/// A connected simple graph. Its vertices are numbered breadth first, which keeps neighbours close in memory.
pub(crate) struct Component {
    /// The caller's name for each vertex.
    pub(crate) vertices: Vec<usize>,
    pub(crate) graph: HalfEdgeGraph,
    /// A dart with the outer face on its left. It means nothing for a lone vertex.
    pub(crate) outer: usize,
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

/// The components of a simple graph, in the order of their lowest vertices. `outer` has a dart for each, or is empty.
pub(crate) fn split(graph: &HalfEdgeGraph, outer: &[Option<usize>]) -> Vec<Component> {
    let mut numbers = vec![NONE; graph.dart_count()];
    let component = |(place, order): (usize, Vec<(usize, usize)>)| {
        let (vertices, mut count) = (Vec::from_iter(order.into_iter().map(|it| it.0)), 0);
        for dart in vertices.iter().flat_map(|&vertex| graph.rotation(vertex)) {
            if numbers[dart] == NONE {
                (numbers[dart], numbers[dart ^ 1], count) = (2 * count, 2 * count + 1, count + 1);
            }
        }
        let rotation = |&vertex: &usize| graph.rotation(vertex).map(|dart| numbers[dart]);
        let graph = HalfEdgeGraph::from_rotations(count, vertices.iter().map(rotation));
        let outer = outer.get(place).copied().flatten().map_or(0, |dart| numbers[dart]);
        Component { vertices, graph, outer }
    };
    graph.breadth_first(0..graph.vertex_count()).into_iter().enumerate().map(component).collect()
}

/// The graph with only the edges that are kept, in their order, and the number that each dart has there.
pub(crate) fn subgraph(
    graph: &HalfEdgeGraph,
    is_kept: &[bool],
) -> (HalfEdgeGraph, Vec<Option<usize>>) {
    let mut new = 0..;
    let number = |dart: usize| if is_kept[dart / 2] { new.next() } else { None };
    let numbers = Vec::from_iter((0..graph.dart_count()).map(number));
    let rotation = |vertex| graph.rotation(vertex).filter_map(|dart| numbers[dart]);
    let rotations = (0..graph.vertex_count()).map(rotation);
    (HalfEdgeGraph::from_rotations(new.start / 2, rotations), numbers)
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
