//! The Euler tour of each component, which walks round its spanning tree and its dual's at once.
//!
//! The tour follows the edges of the primal tree and steps over the others, which are the edges of
//! the dual tree. It meets each corner once and each edge twice. With an opening bracket at an edge's
//! first step and a closing one at its second, it spells both trees, rooted at its start:
//!
//! ```text
//! primal   (   (       )   )     the corners of a vertex are those at its depth in its brackets
//! dual       [   [ ]     ]       and likewise for a face
//! ```
//!
//! Runs of steps are kept in flat [blocks](block) at the leaves of an [AVL tree](tree), whose nodes
//! count their unmatched brackets. That answers [questions](navigate) about either tree, and allows
//! [edits](edit), in O(log n) worst case.

mod block;
mod brackets;
mod check;
mod edit;
mod navigate;
mod tree;

pub(crate) use block::Step;
pub(crate) use navigate::{Span, Spot};

use block::Block;
use tree::{Node, NodeIndex};

/// Names a component until the next update.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Root(NodeIndex);

#[derive(Clone, Debug, Default)]
pub(crate) struct Tours {
    /// Leaves have even indices, and leaf `2k` holds block `k`.
    nodes: Vec<Node>,
    blocks: Vec<Block>,
    unused_leaves: Vec<NodeIndex>,
    unused_branches: Vec<NodeIndex>,
    /// For each flag, the leaf of the step that arrives or leaves by it.
    homes: Vec<NodeIndex>,
}
