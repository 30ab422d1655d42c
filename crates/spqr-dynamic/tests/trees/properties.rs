//! The trees after any sequence of operations.

use crate::brute_force;
use crate::script::{Script, check};
use crate::shape::{assert_equals_fresh_build, edge_list, shape};

fn equals_fresh_build<const N: usize>(script: Script<N>) {
    script.run(assert_equals_fresh_build);
}

fn equals_brute_force<const N: usize>(script: Script<N>) {
    let graph = script.run(|_| {});
    assert_eq!(shape(&graph), brute_force::shape(&edge_list(&graph).1));
}

#[test]
fn small_trees_equal_a_fresh_build() {
    check(4000, equals_fresh_build::<12> as fn(_));
}

#[test]
fn larger_trees_equal_a_fresh_build() {
    check(150, equals_fresh_build::<80> as fn(_));
}

#[test]
fn trees_equal_what_brute_force_finds() {
    check(3000, equals_brute_force::<14> as fn(_));
}
