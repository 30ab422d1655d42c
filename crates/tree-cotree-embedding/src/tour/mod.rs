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
//! The steps are kept in flat [blocks](block) at the leaves of a [B-tree](tree), whose [branches](branch)
//! count the unmatched brackets of each [run] under them. That answers [questions](navigate) about
//! either tree, and allows [edits](edit), in O(log n) worst case.

mod block;
mod brackets;
mod branch;
mod check;
mod edit;
mod navigate;
mod rebuild;
mod run;
mod tree;
mod twist;

pub(crate) use block::Step;
pub(crate) use navigate::{Span, Spot};
pub(crate) use twist::{Arcs, MOST_TWISTS};

use block::Block;
use branch::Branch;
use run::{Node, Run};
use tree::Arena;

/// Names a component until the next update.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Root(Node);

#[derive(Clone, Debug, Default)]
pub(crate) struct Tours {
    leaves: Arena<Block>,
    branches: Arena<Branch>,
    /// For each flag, the leaf of the step that arrives or leaves by it.
    homes: Vec<u32>,
    /// Empty between edits, and kept so that none has to allocate.
    row: Vec<Run>,
    stack: Vec<Run>,
    done: Vec<Run>,
}
