//! Flips by their definitions, and the fewest that bring two vertices into a face.
//!
//! An embedding is its `turns`: the next dart anticlockwise after each dart.

use rustc_hash::FxHashSet;

use crate::rotations::{Rotations, faces, share_a_face};

/// The most embeddings that one search keeps.
const MOST_EMBEDDINGS: usize = 20_000;

/// The darts after `after[i]` up to `last[i]`, and all that they lead to without passing those corners.
pub(super) fn part(turns: &[usize], after: &[usize], last: &[usize]) -> Vec<bool> {
    let mut inside = vec![false; turns.len()];
    let mut fringe: Vec<usize> = after.iter().map(|&dart| turns[dart]).collect();
    while let Some(dart) = fringe.pop() {
        if !std::mem::replace(&mut inside[dart], true) {
            fringe.push(dart ^ 1);
            fringe.extend((!last.contains(&dart)).then_some(turns[dart]));
        }
    }
    inside
}

/// The embedding with a part mirrored in its place.
fn mirrored(turns: &[usize], inside: &[bool], after: &[usize], last: &[usize]) -> Vec<usize> {
    let mut new = turns.to_vec();
    for dart in (0..turns.len()).filter(|dart| inside[*dart] && !last.contains(dart)) {
        new[turns[dart]] = dart;
    }
    for (&after, &last) in after.iter().zip(last) {
        (new[after], new[turns[after]]) = (last, turns[last]);
    }
    new
}

/// Every embedding that is one flip away, critical or not.
fn neighbours(rings: &[Vec<usize>], turns: &[usize]) -> Vec<Vec<usize>> {
    let (face, mut found) = (faces(turns), Vec::new());
    let corner_pairs = |vertex: usize| {
        let ring = &rings[vertex];
        ring.iter().flat_map(move |&a| ring.iter().map(move |&b| (a, b))).filter(|(a, b)| a != b)
    };
    for (s, ring) in rings.iter().enumerate() {
        for (after, last) in corner_pairs(s) {
            if face[after] == face[last] {
                let inside = part(turns, &[after], &[last]);
                let mirror = mirrored(turns, &inside, &[after], &[last]);
                for (start, last) in [(turns, last), (&mirror[..], turns[after])] {
                    for &to in ring.iter().filter(|&&to| !inside[to]) {
                        let mut moved = start.to_vec();
                        moved.swap(after, last);
                        moved.swap(last, to);
                        found.push(moved);
                    }
                }
                continue;
            }
            for (far_after, far_last) in (0..s).flat_map(corner_pairs) {
                if (face[far_after], face[far_last]) == (face[last], face[after]) {
                    let (after, last) = ([after, far_after], [last, far_last]);
                    found.push(mirrored(turns, &part(turns, &after, &last), &after, &last));
                }
            }
        }
    }
    found
}

/// The fewest flips after which `u` and `v` share a face, given that they share none now and that
/// `enough` flips do it. `None` if there are too many embeddings to tell.
pub(super) fn fewest_flips(start: &Rotations, u: usize, v: usize, enough: u64) -> Option<u64> {
    let rings = &start.rings;
    let mut level = vec![start.turns()];
    let mut seen: FxHashSet<_> = level.iter().cloned().collect();
    for flips in 1..enough {
        let mut next = Vec::new();
        for turns in level.iter().flat_map(|turns| neighbours(rings, turns)) {
            if seen.insert(turns.clone()) {
                if share_a_face(&turns, &rings[u], &rings[v]) {
                    return Some(flips);
                }
                next.push(turns);
            }
            if seen.len() > MOST_EMBEDDINGS {
                return None;
            }
        }
        level = next;
    }
    Some(enough)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flips_reach_every_plane_embedding_and_no_other() {
        // Four parallel edges have 3! embeddings, and a pendant edge at one end has four places in each.
        let rings = [vec![0, 2, 4, 6, 8], vec![7, 5, 3, 1], vec![9]];
        let mut all = vec![vec![2, 7, 4, 1, 6, 3, 8, 5, 0, 9]];
        for index in 0..24 {
            for turns in neighbours(&rings, &all[index]) {
                if !all.contains(&turns) {
                    all.push(turns);
                }
            }
        }
        assert_eq!(all.len(), 24);
    }
}
