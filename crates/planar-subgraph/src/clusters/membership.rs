//! Steps 3 and 4: the cluster of each vertex.

use super::BubbleTree;
use super::paths::Paths;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) cluster: usize,
    /// The converging bubble that the vertex joined in step 3, or else its strongest.
    pub(super) bubble: usize,
}

pub(super) fn assign(tree: &BubbleTree, vertex_count: usize, paths: &mut Paths) -> Vec<Place> {
    let converging = tree.converging();
    let joined = strongest(tree, vertex_count, converging.iter().copied());
    let nearest = match converging[..] {
        [only] => vec![only; vertex_count],
        _ => nearest(tree, &converging, &joined, paths),
    };
    let own = strongest(tree, vertex_count, 0..tree.bubbles().len());
    let (mut numbers, mut count) = (vec![None; tree.bubbles().len()], 0..);
    let place = |vertex: usize| {
        let number = &mut numbers[joined[vertex].unwrap_or(nearest[vertex])];
        *number = number.or_else(|| count.next());
        Some(Place { cluster: (*number)?, bubble: joined[vertex].or(own[vertex])? })
    };
    (0..vertex_count).map(place).collect::<Option<_>>().expect("every vertex is in a bubble")
}

/// For each vertex, the one of these bubbles in which it is strongest, if it is in any.
fn strongest(
    tree: &BubbleTree,
    vertex_count: usize,
    bubbles: impl Iterator<Item = usize>,
) -> Vec<Option<usize>> {
    let mut best = vec![(f64::NEG_INFINITY, None); vertex_count];
    for bubble in bubbles {
        for (&vertex, &strength) in tree.bubbles()[bubble].iter().zip(&tree.strengths[bubble]) {
            if strength > best[vertex].0 {
                best[vertex] = (strength, Some(bubble));
            }
        }
    }
    best.into_iter().map(|(_, bubble)| bubble).collect()
}

/// For each vertex, the converging bubble that it leads to whose members are nearest on average.
fn nearest(
    tree: &BubbleTree,
    converging: &[usize],
    joined: &[Option<usize>],
    paths: &mut Paths,
) -> Vec<usize> {
    let mut upstream = vec![Vec::new(); tree.bubbles().len()];
    tree.links().iter().for_each(|link| upstream[link.to].push(link.from));
    // Whether each is empty, and the vertices that it is measured by.
    let members = converging.iter().map(|&bubble| {
        let all = &tree.bubbles()[bubble];
        let own: Vec<_> =
            all.iter().copied().filter(|&vertex| joined[vertex] == Some(bubble)).collect();
        if own.is_empty() { (true, all.clone()) } else { (false, own) }
    });
    let members: Vec<_> = members.collect();
    paths.search_count += members.iter().map(|(_, members)| members.len()).sum::<usize>();

    let mut best = vec![((true, f64::INFINITY), 0); joined.len()];
    for (&target, (is_empty, members)) in converging.iter().zip(members) {
        let mut sums = vec![0.0; joined.len()];
        paths.search_from(&members, |_, row| {
            sums.iter_mut().zip(row).for_each(|(sum, far)| *sum += far)
        });
        let mut pending = vec![target];
        while let Some(bubble) = pending.pop() {
            pending.extend(&upstream[bubble]);
            for &vertex in &tree.bubbles()[bubble] {
                let remoteness = (is_empty, sums[vertex] / members.len() as f64);
                if remoteness < best[vertex].0 {
                    best[vertex] = (remoteness, target);
                }
            }
        }
    }
    best.into_iter().map(|(_, bubble)| bubble).collect()
}
