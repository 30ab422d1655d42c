//! Counts: of the parts of a decomposition, and of the embeddings of a block.

use crate::{Node, NodeKind};

/// How many parts of each sort a [`Decomposition`](crate::Decomposition) has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Counts {
    /// Connected components, isolated vertices among them.
    pub components: usize,
    /// Blocks, bridges among them.
    pub blocks: usize,
    /// S nodes.
    pub series: usize,
    /// P nodes.
    pub parallel: usize,
    /// R nodes.
    pub rigid: usize,
}

/// The number of planar rotation systems of a planar block; mirror images count separately.
///
/// Each rigid node can be mirrored and each parallel node's k edges can go round in (k − 1)!
/// orders. The product soon outgrows any integer type, so it is kept as its factors.
#[derive(Clone, Debug)]
pub struct EmbeddingCount {
    factors: Vec<u32>,
}

impl EmbeddingCount {
    pub(crate) fn of<'a>(nodes: impl Iterator<Item = Node<'a>>) -> Self {
        let greatest_factor = |node: Node<'_>| match node.kind() {
            NodeKind::Series => 1,
            NodeKind::Parallel => node.edge_count() as u32 - 1,
            NodeKind::Rigid => 2,
        };
        Self { factors: nodes.flat_map(|node| 2..=greatest_factor(node)).collect() }
    }

    /// The count, or `None` if it does not fit. O(1).
    pub fn to_u128(&self) -> Option<u128> {
        self.factors().try_fold(1u128, |product, factor| product.checked_mul(factor.into()))
    }

    /// The count's logarithm to base 2, in time linear in the factors.
    pub fn log2(&self) -> f64 {
        self.factors().fold(0.0, |sum, factor| sum + f64::from(factor).log2())
    }

    /// Numbers above 1 whose product is the count, for multiplying out in a big-integer type.
    /// O(1) each, and there are fewer than the block has edges.
    pub fn factors(&self) -> impl Iterator<Item = u32> + Clone {
        self.factors.iter().copied()
    }
}
