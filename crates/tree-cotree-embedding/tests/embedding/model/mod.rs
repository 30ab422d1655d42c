//! The embedding against the naive one: every update, every refusal and every query.

mod queries;
mod twin;

use planarity_oracle::{Rng64, rng};
use quickcheck::{Gen, QuickCheck};
use rand::Rng;
use tree_cotree_embedding::{Shortcuts, Walking};
use twin::Twin;

/// Applies one operation for each seed, so that shrinking can drop any of them.
fn run(
    vertices: usize,
    walks: Walking,
    on_top_trees: impl Fn(usize) -> bool,
    seeds: &[u64],
    check_every: usize,
) -> Twin {
    let mut twin = Twin::new(vertices);
    twin.real.set_shortcuts(Shortcuts { walks, ..Shortcuts::ALL });
    for (i, &seed) in seeds.iter().enumerate() {
        if i == 0 || on_top_trees(i) != on_top_trees(i - 1) {
            twin.real.force_top_trees(on_top_trees(i));
        }
        let rng: &mut Rng64 = &mut rng(seed ^ i as u64);
        twin.change(rng);
        twin.real.check_invariants();
        if i % check_every == 0 {
            twin.compare_rotations();
            queries::compare(&mut twin, rng);
        }
    }
    twin
}

fn quickcheck(property: fn(u8, Vec<u64>)) {
    let seed = 1;
    println!("seed {seed}");
    QuickCheck::new().rng(Gen::from_size_and_seed(120, seed)).tests(60).quickcheck(property);
}

#[test]
fn walks_and_tours_in_turn_agree_with_the_naive_embedding() {
    quickcheck(|vertices, seeds| {
        _ = run(usize::from(vertices % 24) + 1, Walking::Briefly, |_| false, &seeds, 1);
    });
}

#[test]
fn leaps_agree_with_the_naive_embedding() {
    quickcheck(|vertices, seeds| {
        _ = run(usize::from(vertices % 24) + 1, Walking::Never, |_| false, &seeds, 1)
    });
}

#[test]
fn top_trees_agree_with_the_naive_embedding() {
    quickcheck(|vertices, seeds| {
        _ = run(usize::from(vertices % 24) + 1, Walking::Never, |_| true, &seeds, 1)
    });
}

#[test]
fn tours_of_many_blocks_agree_while_the_top_trees_come_and_go() {
    let check = |seed| {
        println!("seed {seed}");
        let seeds: Vec<u64> = rng(seed).random_iter().take(1500).collect();
        let twin = run(
            150,
            [Walking::Never, Walking::Briefly][seed as usize],
            |i| i / 100 % 4 == 1,
            &seeds,
            15,
        );
        assert!(twin.real.edge_count() > 150, "the tours stayed short");
        assert!(twin.flips.iter().all(|&count| count > 20), "too few flips: {:?}", twin.flips);
    };
    std::thread::scope(|scope| (0..2).for_each(|seed| _ = scope.spawn(move || check(seed))));
}
