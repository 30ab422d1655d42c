//! Graphs that their size determines.

use super::Graph;

/// The path through `0..n` in order.
pub fn path(n: usize) -> Graph {
    Graph { vertex_count: n, edges: (1..n).map(|v| (v - 1, v)).collect() }
}

/// The cycle through `0..n` in order; a path if `n` is below three.
pub fn cycle(n: usize) -> Graph {
    let mut graph = path(n);
    if n >= 3 {
        graph.edges.push((n - 1, 0));
    }
    graph
}

/// Vertex 0 joined to each of `1..n`.
pub fn star(n: usize) -> Graph {
    Graph { vertex_count: n, edges: (1..n).map(|v| (0, v)).collect() }
}

/// A ladder with the even vertices on one rail, and rung `i` between `2i` and `2i + 1`.
pub fn ladder(rungs: usize) -> Graph {
    let rails = (2..2 * rungs).map(|v| (v - 2, v));
    let edges = (0..rungs).map(|i| (2 * i, 2 * i + 1)).chain(rails).collect();
    Graph { vertex_count: 2 * rungs, edges }
}

/// The complete graph on `n` vertices.
pub fn complete(n: usize) -> Graph {
    Graph { vertex_count: n, edges: (0..n).flat_map(|v| (0..v).map(move |u| (u, v))).collect() }
}

/// Each of the first `a` vertices joined to each of the next `b`.
pub fn complete_bipartite(a: usize, b: usize) -> Graph {
    let edges = (0..a).flat_map(|u| (a..a + b).map(move |v| (u, v))).collect();
    Graph { vertex_count: a + b, edges }
}

/// `count` copies of K4 that share vertex 0.
pub fn many_blocks(count: usize) -> Graph {
    let block = |a| [(0, a), (0, a + 1), (0, a + 2), (a, a + 1), (a, a + 2), (a + 1, a + 2)];
    let edges = (0..count).flat_map(|i| block(3 * i + 1)).collect();
    Graph { vertex_count: 3 * count + 1, edges }
}

/// `count` paths of three edges between vertices 0 and 1. Path `i` passes `2i + 2` and `2i + 3`.
/// With no paths, the two vertices are not connected.
pub fn many_paths(count: usize) -> Graph {
    let path = |a| [(0, a), (a, a + 1), (a + 1, 1)];
    Graph { vertex_count: 2 * count + 2, edges: (0..count).flat_map(|i| path(2 * i + 2)).collect() }
}
