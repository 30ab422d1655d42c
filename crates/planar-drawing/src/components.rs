//! Splits a multigraph into connected simple graphs.

use crate::NONE;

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

/// The neighbours of each vertex, without repeats or the vertex itself.
fn neighbours(vertex_count: usize, edges: &[((usize, usize), usize)]) -> Vec<Vec<usize>> {
    let mut neighbours = vec![Vec::new(); vertex_count];
    for &((u, v), _) in edges.iter().filter(|((u, v), _)| u != v) {
        neighbours[u].push(v);
        neighbours[v].push(u);
    }
    neighbours
}

pub(crate) fn split(vertex_count: usize, edges: &[(usize, usize)]) -> Vec<Component> {
    let neighbours = neighbours(vertex_count, &distinct_edges(edges));
    let mut numbers = vec![NONE; vertex_count];
    let mut components = Vec::new();
    for start in 0..vertex_count {
        if numbers[start] != NONE {
            continue;
        }
        numbers[start] = 0;
        let mut component = Component { vertices: vec![start], edges: Vec::new() };
        let mut number = 0;
        while let Some(&vertex) = component.vertices.get(number) {
            for &neighbour in &neighbours[vertex] {
                if numbers[neighbour] == NONE {
                    numbers[neighbour] = component.vertices.len();
                    component.vertices.push(neighbour);
                }
                if numbers[neighbour] > number {
                    component.edges.push((number, numbers[neighbour]));
                }
            }
            number += 1;
        }
        components.push(component);
    }
    components
}
