//! Loading, explaining and converting, against the oracle; and memory.

mod explain;
mod load;
mod memory;
#[cfg(feature = "petgraph")]
mod petgraph;
mod questions;
#[cfg(feature = "serde")]
mod stored;
mod undo;
mod vocabulary;

use std::fmt::Debug;

use dynamic_planarity::{DynamicGraph, PlanarGraph};
use quickcheck::{Gen, QuickCheck};

const SEED: u64 = 1930;

/// Checks a property of small multigraphs, of which many are planar and many are not.
fn for_any_graph(property: fn(u8, Vec<(u8, u8)>)) {
    println!("seed {SEED}");
    QuickCheck::new().rng(Gen::from_size_and_seed(70, SEED)).tests(400).quickcheck(property);
}

fn multigraph(size: u8, pairs: &[(u8, u8)]) -> (usize, Vec<(usize, usize)>) {
    let n = 1 + size % 20;
    (n.into(), pairs.iter().map(|&(u, v)| ((u % n).into(), (v % n).into())).collect())
}

#[test]
fn both_graph_types_have_the_common_traits() {
    fn empty<G: Clone + Debug + Default + Send + Sync>() -> G {
        G::default()
    }
    assert_eq!(empty::<DynamicGraph>().vertex_count(), 0);
    assert_eq!(empty::<PlanarGraph>().vertex_count(), 0);
}
