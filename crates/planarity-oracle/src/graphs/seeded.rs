//! Graphs drawn at random.

use rand::Rng;
use rand::seq::SliceRandom;
use rustc_hash::FxHashMap;

use super::{Graph, path};
use crate::disjoint_sets::DisjointSets;

/// `m` edges with independent uniform ends among `n` vertices, so loops and parallel edges occur.
/// There are no edges if `n` is zero.
pub fn random(n: usize, m: usize, rng: &mut impl Rng) -> Graph {
    let count = if n == 0 { 0 } else { m };
    let edges = (0..count).map(|_| (rng.random_range(0..n), rng.random_range(0..n))).collect();
    Graph { vertex_count: n, edges }
}

/// A square grid with a random diagonal in each cell. Column `x` of row `y` is `y * side + x`.
pub fn triangulated_grid(side: usize, rng: &mut impl Rng) -> Graph {
    grid(side * side, side, 1.0, rng)
}

/// `n` vertices in rows of `width`, with a diagonal in about `diagonal_share` of the cells.
fn grid(n: usize, width: usize, diagonal_share: f64, rng: &mut impl Rng) -> Graph {
    let mut edges = Vec::new();
    for v in 0..n {
        let (right, below) = (v + 1, v + width);
        let has_right = right % width != 0 && right < n;
        if has_right {
            edges.push((v, right));
        }
        if below < n {
            edges.push((v, below));
        }
        if has_right && below + 1 < n && rng.random_bool(diagonal_share) {
            edges.push(if rng.random() { (v, below + 1) } else { (right, below) });
        }
    }
    Graph { vertex_count: n, edges }
}

/// A maximal planar graph on `n` vertices: each is put in a random face, and then random diagonals
/// are exchanged. The distribution is not uniform.
pub fn random_triangulation(n: usize, rng: &mut impl Rng) -> Graph {
    if n < 3 {
        return path(n);
    }
    // The third vertex of the face on the left of each dart.
    let mut apex = FxHashMap::default();
    let face = |a, b, c| [((a, b), c), ((b, c), a), ((c, a), b)];
    apex.extend([face(0, 1, 2), face(2, 1, 0)].into_iter().flatten());
    let mut edges = vec![(0, 1), (1, 2), (2, 0)];
    for v in 3..n {
        let (a, b) = edges[rng.random_range(0..edges.len())];
        let (a, b) = if rng.random() { (a, b) } else { (b, a) };
        let c = apex[&(a, b)];
        apex.extend([face(a, b, v), face(b, c, v), face(c, a, v)].into_iter().flatten());
        edges.extend([(a, v), (b, v), (c, v)]);
    }
    for _ in 0..2 * edges.len() {
        let index = rng.random_range(0..edges.len());
        let (a, b) = edges[index];
        let (c, d) = (apex[&(a, b)], apex[&(b, a)]);
        if c != d && !apex.contains_key(&(c, d)) {
            apex.remove(&(a, b));
            apex.remove(&(b, a));
            apex.extend([face(a, d, c), face(b, c, d)].into_iter().flatten());
            edges[index] = (c, d);
        }
    }
    Graph { vertex_count: n, edges }
}

/// Deep nests of series, parallel and rigid parts on `n` vertices, often with blocks hung on them.
///
/// Such a graph has many embeddings, so a new edge often needs flips. How deep the nests go and how
/// many blocks there are varies from call to call.
pub fn nested(n: usize, rng: &mut impl Rng) -> Graph {
    let mut graph = path(n.min(2));
    // Replacing only recent edges is what makes the nests deep.
    let window = [3, 8, 100][rng.random_range(0..3)];
    let block_share = [0.0, 0.0, 0.1, 0.4][rng.random_range(0..4)];
    while graph.vertex_count < n {
        let edge_count = graph.edges.len();
        let index = rng.random_range(edge_count.saturating_sub(window)..edge_count);
        let (s, mut t) = graph.edges[index];
        if graph.vertex_count + 2 <= n && rng.random_bool(block_share) {
            t = graph.add_vertex();
        } else if rng.random_bool(0.75) {
            graph.edges.remove(index);
        }
        let size = [1, 1, 2, 2, 3, 5][rng.random_range(0..6)].min(n - graph.vertex_count);
        add_part(&mut graph, (s, t), size, rng);
    }
    graph
}

/// Joins `s` to `t` through `size` new vertices, by most of a triangulation that has the edge `st`.
fn add_part(graph: &mut Graph, (s, t): (usize, usize), size: usize, rng: &mut impl Rng) {
    let first_edge = graph.edges.len();
    let middle = graph.add_vertex();
    graph.edges.extend([(s, middle), (middle, t)]);
    let mut faces = vec![[s, t, middle]; 2];
    for _ in 1..size {
        let v = graph.add_vertex();
        let mut face = faces.swap_remove(rng.random_range(0..faces.len()));
        face.shuffle(rng);
        let [a, b, c] = face;
        graph.edges.extend([(a, v), (b, v)]);
        if rng.random_bool(0.75) {
            graph.edges.push((c, v));
        }
        faces.extend([[a, b, v], [b, c, v], [c, a, v]]);
    }
    graph.edges[first_edge..].shuffle(rng);
}

/// A street plan on `n` vertices with the proportions of New York's: 1.38 edges a vertex, a bridge
/// for every fifth vertex, chains of degree two, and one giant rigid part.
pub fn road_like(n: usize, rng: &mut impl Rng) -> Graph {
    let (bends, dead_ends) = (n * 6 / 100, n * 16 / 100);
    let junctions = n - bends - dead_ends;
    let mut graph = grid(junctions, junctions.isqrt(), 0.05, rng);

    // Keep a spanning tree, and 0.38 further streets a vertex.
    graph.edges.shuffle(rng);
    let mut components = DisjointSets::new(junctions);
    let (tree, spare): (Vec<_>, Vec<_>) =
        graph.edges.iter().partition(|&&(u, v)| components.join(u, v));
    graph.edges = tree;
    graph.edges.extend(spare.into_iter().take(n * 38 / 100));

    for _ in 0..dead_ends {
        let from = rng.random_range(0..graph.vertex_count);
        let end = graph.add_vertex();
        graph.edges.push((from, end));
    }
    for _ in 0..bends {
        let index = rng.random_range(0..graph.edges.len());
        let bend = graph.add_vertex();
        let end = std::mem::replace(&mut graph.edges[index].1, bend);
        graph.edges.push((bend, end));
    }
    graph
}
