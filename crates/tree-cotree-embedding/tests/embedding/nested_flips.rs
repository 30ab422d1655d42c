//! A batch of nested flips does what the same flips do one by one.

use planarity_oracle::{Rng64, rng};
use rand::Rng;
use tree_cotree_embedding::{Dart, Embedding, Error, SeparationFlip};

/// A ladder in which every rung is doubled by a path, so that each rung has several curves round the rest.
/// The flips are from the outermost in.
fn ladder(rungs: usize, rng: &mut Rng64) -> (Embedding, Vec<SeparationFlip>) {
    // Level i has the vertices s, t and m, and the edges s-t, s-m, m-t, and the rails from s and t onwards.
    let (mut edges, mut rotations) = (Vec::new(), Vec::new());
    for i in 0..rungs {
        let ([s, t, m], dart) = ([3 * i, 3 * i + 1, 3 * i + 2], 10 * i);
        let rails = if i + 1 < rungs { [(s, s + 3), (t, t + 3)] } else { [(s, s + 3), (t, s + 3)] };
        edges.extend([(s, t), (s, m), (m, t), rails[0], rails[1]]);
        let back = |offset| dart.checked_sub(offset);
        rotations.push(
            [back(3), Some(dart), Some(dart + 2), Some(dart + 6)].into_iter().flatten().collect(),
        );
        rotations.push(
            [Some(dart + 8), Some(dart + 5), Some(dart + 1), back(1)]
                .into_iter()
                .flatten()
                .collect(),
        );
        rotations.push(vec![dart + 3, dart + 4]);
    }
    rotations.push(vec![10 * rungs - 3, 10 * rungs - 1]);
    // The first vertex is the root of the spanning tree, and where the tour starts.
    let (count, shift) = (rotations.len(), rng.random_range(0..rotations.len()));
    rotations.rotate_right(shift);
    let edges: Vec<_> =
        edges.iter().map(|(u, v)| ((u + shift) % count, (v + shift) % count)).collect();
    let embedding = Embedding::from_rotations(&edges, rotations).unwrap();
    let handles: Vec<_> = embedding.edges().collect();
    let dart = |number: usize| {
        if number.is_multiple_of(2) {
            handles[number / 2].dart()
        } else {
            handles[number / 2].dart().rev()
        }
    };

    let mut flips = Vec::new();
    for first in (0..rungs).map(|i| 10 * i) {
        for (after_s, last_t) in [(first, first + 5), (first + 2, first + 8)] {
            let after_t = embedding.prev_around_vertex(dart(first + 8)).unwrap();
            let flip = SeparationFlip {
                after: [dart(after_s), after_t],
                last: [dart(first + 6), dart(last_t)],
            };
            flips.extend(std::iter::repeat_n(flip, rng.random_range(0..5) / 2));
        }
    }
    (embedding, flips)
}

fn turns(embedding: &Embedding) -> Vec<Dart> {
    let darts = embedding.edges().flat_map(|edge| [edge.dart(), edge.dart().rev()]);
    darts.map(|dart| embedding.next_around_vertex(dart).unwrap()).collect()
}

/// From the innermost out, which leaves the darts just outside each curve as they are.
fn one_by_one(embedding: &mut Embedding, flips: &[SeparationFlip]) {
    let next =
        |flip: &SeparationFlip| flip.last.map(|dart| embedding.next_around_vertex(dart).unwrap());
    let outside: Vec<_> = flips.iter().map(|flip| (flip.after, next(flip))).collect();
    for (after, next) in outside.into_iter().rev() {
        let last = next.map(|dart| embedding.prev_around_vertex(dart).unwrap());
        embedding.separation_flip(SeparationFlip { after, last }).unwrap();
    }
}

/// The flips of the other sides of the same curves, which nest the other way.
fn complements(flips: &[SeparationFlip]) -> Vec<SeparationFlip> {
    flips.iter().rev().map(|flip| SeparationFlip { after: flip.last, last: flip.after }).collect()
}

#[test]
fn a_batch_equals_its_flips_one_by_one() {
    for seed in 0..60 {
        println!("seed {seed}");
        let rng = &mut rng(seed);
        let (mut batched, flips) = ladder([3, 12, 90][seed as usize % 3], rng);
        let flips = if seed % 2 == 0 { flips } else { complements(&flips) };
        if seed % 5 == 0 {
            batched.force_top_trees(true);
            let ends: Vec<_> = batched.vertices().take(6).collect();
            batched.linkable(ends[0], ends[5]).unwrap();
        }
        let mut single = batched.clone();
        batched.separation_flips(&flips).unwrap();
        batched.check_invariants();
        one_by_one(&mut single, &flips);
        assert_eq!(turns(&batched), turns(&single));
    }
}

#[test]
fn flips_that_do_not_nest_are_all_refused() {
    let (mut embedding, mut flips) = ladder(30, &mut rng(1));
    let before = turns(&embedding);
    flips.push(flips[0]);
    assert_eq!(embedding.separation_flips(&flips), Err(Error::InvalidFlip));
    assert_eq!(embedding.separation_flips(&[]), Ok(()));
    assert_eq!(turns(&embedding), before);
}
