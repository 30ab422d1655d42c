//! The B-tree over the blocks: its nodes, the way up from each, and handing down what is pending.
//!
//! Recursion here is as deep as the tree, which has under 14 levels.

use std::ops::Range;

use super::run::{self, Node, Run, Unmatched};
use super::{Block, Branch, Tours};
use crate::flag::{Flag, Graph};
use crate::prefetch::prefetch;
use crate::table::Table;

/// Where a node hangs. That of a root names no branch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Link {
    pub(super) parent: u32,
    slot: u32,
}

impl Link {
    pub(super) const ROOT: Self = Self { parent: u32::MAX, slot: 0 };

    fn is_root(self) -> bool {
        self.parent == Self::ROOT.parent
    }

    pub(super) fn slot(self) -> usize {
        self.slot as usize
    }

    /// The parent of the node that hangs here.
    pub(super) fn above(self, node: Node) -> Node {
        Node { index: self.parent, height: node.height + 1 }
    }
}

/// The leaves or the branches.
#[derive(Clone, Debug, Default)]
pub(super) struct Arena<T> {
    pub(super) items: Table<T>,
    /// Apart from the items, so that they stay in the cache.
    pub(super) links: Table<Link>,
    pub(super) unused: Table<u32>,
}

impl<T: Default> Arena<T> {
    pub(super) fn allocate(&mut self) -> u32 {
        self.unused.pop().unwrap_or_else(|| {
            self.items.push(T::default());
            self.links.push(Link::ROOT);
            self.items.len() as u32 - 1
        })
    }

    #[inline]
    fn gather(&mut self) {
        self.items.gather();
        self.links.gather();
        self.unused.gather();
    }
}

impl Tours {
    /// Lets the tables grow for good. Amortised O(1).
    #[inline]
    pub(crate) fn gather_tables(&mut self) {
        self.leaves.gather();
        self.branches.gather();
    }

    pub(super) fn block(&self, leaf: u32) -> &Block {
        &self.leaves.items[leaf]
    }

    pub(super) fn block_mut(&mut self, leaf: u32) -> &mut Block {
        &mut self.leaves.items[leaf]
    }

    pub(super) fn branch(&self, index: u32) -> &Branch {
        &self.branches.items[index]
    }

    pub(super) fn branch_mut(&mut self, index: u32) -> &mut Branch {
        &mut self.branches.items[index]
    }

    pub(super) fn link(&self, node: Node) -> Link {
        (if node.is_leaf() { &self.leaves.links } else { &self.branches.links })[node.index]
    }

    pub(super) fn make_root(&mut self, node: Node) {
        let links = if node.is_leaf() { &mut self.leaves.links } else { &mut self.branches.links };
        links[node.index] = Link::ROOT;
    }

    /// Higher nodes are few, and stay in the cache.
    #[inline(always)]
    pub(super) fn prefetch_node(&self, node: Node) {
        match node.height {
            0 => self.block(node.index).prefetch(),
            1 => self.branch(node.index).prefetch(),
            _ => {}
        }
    }

    #[inline(always)]
    pub(crate) fn prefetch_home(&self, flag: Flag) {
        prefetch(&self.homes[flag.index()]);
    }

    /// The links from a leaf up to its root, each with the branch that it names.
    #[inline(always)]
    pub(super) fn climb(&self, leaf: u32) -> impl Iterator<Item = (Link, &Branch)> {
        let mut next = self.leaves.links[leaf];
        std::iter::from_fn(move || {
            planarity_steps::count();
            let link = Some(next).filter(|link| !link.is_root())?;
            next = self.branches.links[link.parent];
            Some((link, self.branch(link.parent)))
        })
    }

    /// The child in a slot of a branch, after handing it what is pending.
    #[inline(always)]
    pub(super) fn enter(&mut self, parent: u32, slot: usize) -> Node {
        planarity_steps::count();
        let run = self.branch(parent).run(slot);
        let node = run.node;
        self.prefetch_node(node);
        if run.is_pending() {
            let run = *run;
            self.branch_mut(parent).runs_mut()[slot].pending = Default::default();
            self.push(&run);
        }
        node
    }

    /// Hands down all that is pending above a node.
    pub(super) fn push_down_to(&mut self, node: Node) {
        let link = self.link(node);
        if link != Link::ROOT {
            self.prefetch_node(link.above(node));
            self.push_down_to(link.above(node));
            self.enter(link.parent, self.link(node).slot());
        }
    }

    /// Makes a node agree with its run.
    #[inline(never)]
    pub(super) fn push(&mut self, run: &Run) {
        if run.node.is_leaf() {
            self.push_to_block(run);
            self.block_mut(run.node.index).redraw();
        } else {
            self.push_to_children(run);
            self.branch_mut(run.node.index).redraw();
            if run.pending.mirror {
                self.adopt(run.node);
            }
        }
    }

    /// The same for a leaf, without redrawing it.
    pub(super) fn push_to_block(&mut self, run: &Run) {
        let block = self.block_mut(run.node.index);
        // The corners first, so that they are fetched from memory together with the profiles.
        if run.pending.mirror {
            block.mirror();
        }
        for tree in Graph::BOTH {
            if run.surplus(tree, block.profiles[tree as usize].rise()) != 0 {
                block.redirect(tree, run.unmatched[tree as usize], run.pending.mirror);
            }
        }
    }

    /// The same for a branch, without redrawing it.
    pub(super) fn push_to_children(&mut self, run: &Run) {
        let branch = self.branch_mut(run.node.index);
        run::hand_down(run, branch.total().depths, branch.runs_mut());
    }

    /// Tells the children of a branch where they hang.
    pub(super) fn adopt(&mut self, node: Node) {
        let links =
            if node.height == 1 { &mut self.leaves.links } else { &mut self.branches.links };
        for (slot, run) in (0..).zip(self.branches.items[node.index].runs()) {
            links[run.node.index] = Link { parent: node.index, slot };
        }
    }

    /// Records that the steps at `places` are in `leaf`.
    pub(super) fn settle(&mut self, leaf: u32, places: Range<usize>) {
        let block = &self.leaves.items[leaf];
        for step in places.map(|place| block.step(place)) {
            self.homes[step.corner.index()] = leaf;
            self.homes[step.origin().index()] = leaf;
        }
    }

    /// The run of a node as it stands.
    pub(super) fn summary(&self, node: Node) -> Run {
        if !node.is_leaf() {
            return self.branch(node.index).summary(node);
        }
        let block = self.block(node.index);
        let unmatched = block
            .profiles
            .each_ref()
            .map(|profile| Unmatched { closes: -profile.lowest(0, 63), rise: profile.rise() });
        Run { node, len: block.len() as u32, unmatched, ..Run::default() }
    }

    /// The run of a leaf whose block has changed.
    pub(super) fn summarise_leaf(&mut self, leaf: u32) -> Run {
        self.block_mut(leaf).redraw();
        self.summary(Node::leaf(leaf))
    }

    /// Renews the summaries from a changed leaf up. Nothing is pending above it.
    pub(super) fn summarise_upwards(&mut self, leaf: u32) {
        let mut run = self.summarise_leaf(leaf);
        let mut link = self.link(run.node);
        while !link.is_root() {
            let branch = self.branch_mut(link.parent);
            planarity_steps::count();
            branch.replace(link.slot(), run);
            run = branch.summary(link.above(run.node));
            link = self.branches.links[link.parent];
        }
    }
}
