//! Splits a subgraph into paths between its branch vertices.

use super::Path;
use crate::adjacency::tail;

/// The subgraph's darts at one vertex. Their exclusive or names the only one, or the other of two.
#[derive(Clone, Copy, Default)]
struct Star {
    degree: u32,
    darts: u32,
}

/// Prunes the trees that hang from `subgraph`, a list of distinct edges, and cuts what remains at the vertices of
/// degree three or more. Linear time, given that the paths are few.
pub(super) fn split(
    vertex_count: usize,
    edges: &[(usize, usize)],
    subgraph: &[usize],
) -> Vec<Path> {
    let darts = || subgraph.iter().flat_map(|edge| [2 * edge, 2 * edge + 1]);
    let mut stars = vec![Star::default(); vertex_count];
    for dart in darts() {
        let star = &mut stars[tail(edges, dart)];
        star.degree += 1;
        star.darts ^= dart as u32;
    }
    for vertex in 0..vertex_count {
        let mut leaf = vertex;
        while stars[leaf].degree == 1 {
            let back = std::mem::take(&mut stars[leaf]).darts ^ 1;
            leaf = tail(edges, back as usize);
            stars[leaf].degree -= 1;
            stars[leaf].darts ^= back;
        }
    }

    let mut paths = Vec::new();
    // The darts by which the paths found would be walked in reverse.
    let mut far_ends = Vec::new();
    for mut dart in darts() {
        let (start, mut vertex) = (tail(edges, dart), tail(edges, dart ^ 1));
        if stars[start].degree < 3 || stars[vertex].degree == 0 || far_ends.contains(&dart) {
            continue;
        }
        let mut path = Path { vertices: vec![start, vertex], edges: vec![dart / 2] };
        while stars[vertex].degree == 2 {
            dart = stars[vertex].darts as usize ^ (dart ^ 1);
            vertex = tail(edges, dart ^ 1);
            path.vertices.push(vertex);
            path.edges.push(dart / 2);
        }
        far_ends.push(dart ^ 1);
        paths.push(path);
    }
    paths
}
