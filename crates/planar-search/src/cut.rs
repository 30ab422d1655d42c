//! The lightest cut between the poles of a planar part, as a shortest path in its dual.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The darts of a lightest cut between the ends of the last edge, which is not counted, in their order
/// across a plane drawing. Each leaves the side of that edge's first end. The graph is planar and biconnected.
pub(crate) fn lightest(
    vertex_count: usize,
    edges: &[(usize, usize)],
    weight: impl Fn(usize) -> u64,
) -> Vec<usize> {
    let poles = edges.len() - 1;
    let next = next_around_face(vertex_count, edges);
    let (start, goal) = (2 * poles + 1, 2 * poles);

    // For each dart of a face that has been reached, the dart that was crossed to get there.
    let mut entered_by = vec![None; next.len()];
    let mut queue = BinaryHeap::from([Reverse((0, start ^ 1))]);
    while entered_by[goal].is_none() {
        let Reverse((cost, crossed)) = queue.pop().expect("a biconnected graph has no bridge");
        let mut dart = crossed ^ 1;
        while entered_by[dart].is_none() {
            entered_by[dart] = Some(crossed);
            if dart / 2 != poles && entered_by[dart ^ 1].is_none() {
                queue.push(Reverse((cost + weight(dart / 2), dart)));
            }
            dart = next[dart];
        }
    }
    let way_back = std::iter::successors(entered_by[goal], |&dart| entered_by[dart]);
    way_back.take_while(|dart| dart / 2 != poles).collect()
}

fn next_around_face(vertex_count: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    let embedding = planarity_static::embed(vertex_count, edges).ok().flatten();
    let mut next = vec![0; 2 * edges.len()];
    for rotation in embedding.expect("the part is planar").rotations() {
        for (before, dart) in rotation.clone().zip(rotation.cycle().skip(1)) {
            next[dart ^ 1] = before;
        }
    }
    next
}
