//! The lightest cut between the two vertices at which a planar part hangs, found as a shortest path of faces.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use planarity_static::{HalfEdgeGraph, embed};

/// The darts of a lightest cut between the ends of the last edge, which is not counted, in their order
/// across a plane drawing. Each leaves the side of that edge's first end. The graph is planar and biconnected.
pub(crate) fn lightest(
    vertex_count: usize,
    edges: &[(usize, usize)],
    weight: impl Fn(usize) -> u64,
) -> Vec<usize> {
    let poles = edges.len() - 1;
    let embedding = embed(vertex_count, edges).ok().flatten().expect("the part is planar");
    let graph = HalfEdgeGraph::from_rotations(edges.len(), embedding.rotations());
    let (start, goal) = (2 * poles + 1, 2 * poles);

    // For each dart of a face that has been reached, the dart that was crossed to get there.
    let mut entered_by = vec![None; graph.dart_count()];
    let mut queue = BinaryHeap::from([Reverse((0, start ^ 1))]);
    while entered_by[goal].is_none() {
        let Reverse((cost, crossed)) = queue.pop().expect("a biconnected graph has no bridge");
        let mut dart = crossed ^ 1;
        while entered_by[dart].is_none() {
            entered_by[dart] = Some(crossed);
            if dart / 2 != poles && entered_by[dart ^ 1].is_none() {
                queue.push(Reverse((cost + weight(dart / 2), dart)));
            }
            dart = graph.next_around_face(dart);
        }
    }
    let way_back = std::iter::successors(entered_by[goal], |&dart| entered_by[dart]);
    way_back.take_while(|dart| dart / 2 != poles).collect()
}
