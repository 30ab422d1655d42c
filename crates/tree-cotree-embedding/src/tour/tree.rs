//! The AVL tree over the blocks: split, join, and changes that wait until somebody looks.
//!
//! Recursion here is as deep as the tree, which is under 45 levels.

use std::ops::Range;

use toptree::steps;

use super::{Block, Step, Tours};
use crate::flag::Graph;

pub(super) type NodeIndex = u32;
pub(super) const NONE: NodeIndex = NodeIndex::MAX;

/// The brackets of a run that have no partner in it. The closing ones all come first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Unmatched {
    pub(super) closes: i32,
    /// The opening ones less the closing ones.
    pub(super) rise: i32,
}

impl Unmatched {
    pub(super) fn opens(self) -> i32 {
        self.closes + self.rise
    }

    fn count(self) -> i32 {
        self.closes + self.opens()
    }

    fn then(self, next: Self) -> Self {
        Self { closes: self.closes.max(next.closes - self.rise), rise: self.rise + next.rise }
    }
}

/// `len` and `unmatched` are right as soon as nothing is pending on an ancestor.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Node {
    pub(super) parent: NodeIndex,
    pub(super) children: [NodeIndex; 2],
    pub(super) len: u32,
    pub(super) unmatched: [Unmatched; 2],
    pub(super) height: u8,
    /// What is under this node has yet to be mirrored.
    pub(super) mirror_pending: bool,
    /// What is under this node has yet to turn each tree's brackets to agree with `unmatched`.
    pub(super) redirect_pending: [bool; 2],
}

impl Node {
    pub(super) fn is_pending(&self) -> bool {
        self.mirror_pending | (self.redirect_pending != [false; 2])
    }
}

pub(super) fn is_leaf(x: NodeIndex) -> bool {
    x.is_multiple_of(2)
}

impl Tours {
    pub(super) fn node(&self, x: NodeIndex) -> &Node {
        &self.nodes[x as usize]
    }

    fn node_mut(&mut self, x: NodeIndex) -> &mut Node {
        &mut self.nodes[x as usize]
    }

    pub(super) fn block(&self, leaf: NodeIndex) -> &Block {
        &self.blocks[leaf as usize / 2]
    }

    pub(super) fn block_mut(&mut self, leaf: NodeIndex) -> &mut Block {
        &mut self.blocks[leaf as usize / 2]
    }

    /// Mirrors the run under `x`, which may be empty. O(1).
    pub(super) fn mirror_run(&mut self, x: NodeIndex) {
        if let Some(node) = self.nodes.get_mut(x as usize) {
            node.unmatched =
                node.unmatched.map(|old| Unmatched { closes: old.opens(), rise: -old.rise });
            node.mirror_pending ^= true;
        }
    }

    /// Makes the first `closes` unmatched brackets under `x` close, and the rest open. O(1).
    ///
    /// Moving a run past the partners of its brackets turns them round. Which brackets match never
    /// changes, so one number says it all, and this is how a tree gets a new root.
    pub(super) fn redirect(&mut self, x: NodeIndex, tree: Graph, closes: i32) {
        if let Some(node) = self.nodes.get_mut(x as usize) {
            let unmatched = &mut node.unmatched[tree as usize];
            let closes = closes.min(unmatched.count());
            node.redirect_pending[tree as usize] |= closes != unmatched.closes;
            *unmatched = Unmatched { closes, rise: unmatched.count() - 2 * closes };
        }
    }

    /// Hands what is pending on `x` to its children, or its block.
    #[inline(always)]
    pub(super) fn push(&mut self, x: NodeIndex) {
        steps::count();
        if self.node(x).is_pending() {
            self.push_pending(x);
        }
    }

    #[inline(never)]
    fn push_pending(&mut self, x: NodeIndex) {
        let node = self.node_mut(x);
        let (mirror, redirect) =
            (std::mem::take(&mut node.mirror_pending), std::mem::take(&mut node.redirect_pending));
        if mirror {
            node.children.reverse();
        }
        let Node { children: [first, second], unmatched, .. } = *node;
        if mirror && is_leaf(x) {
            self.block_mut(x).mirror();
        } else if mirror {
            self.mirror_run(first);
            self.mirror_run(second);
        }
        for tree in Graph::BOTH.into_iter().filter(|&tree| redirect[tree as usize]) {
            let closes = unmatched[tree as usize].closes;
            if is_leaf(x) {
                self.block_mut(x).redirect(tree, closes);
            } else {
                let [before, after] =
                    [first, second].map(|child| self.node(child).unmatched[tree as usize]);
                let matched = before.opens().min(after.closes);
                let in_first = closes.min(before.count() - matched);
                self.redirect(first, tree, in_first);
                self.redirect(second, tree, matched + closes - in_first);
            }
        }
        if is_leaf(x) {
            self.block_mut(x).redraw();
        }
    }

    /// Pushes all the way from the root to `x`.
    pub(super) fn push_down_to(&mut self, x: NodeIndex) {
        let parent = self.node(x).parent;
        if parent != NONE {
            self.push_down_to(parent);
        }
        self.push(x);
    }

    /// An empty leaf with no parent.
    pub(super) fn new_leaf(&mut self) -> NodeIndex {
        let leaf = self.unused_leaves.pop().unwrap_or_else(|| {
            let leaf = self.nodes.len() as NodeIndex;
            // A forest has fewer branches than leaves, so one comes with each.
            self.nodes.extend([Node::default(); 2]);
            self.blocks.push(Block::default());
            self.unused_branches.push(leaf + 1);
            leaf
        });
        *self.node_mut(leaf) = Node { parent: NONE, ..Node::default() };
        leaf
    }

    /// Records that the steps at `places` are in `leaf`.
    pub(super) fn settle(&mut self, leaf: NodeIndex, places: Range<usize>) {
        for place in places {
            let step: Step = self.block(leaf).step(place);
            self.homes[step.corner.index()] = leaf;
            self.homes[step.origin().index()] = leaf;
        }
    }

    pub(super) fn summarise_leaf(&mut self, leaf: NodeIndex) {
        let block = self.block_mut(leaf);
        block.redraw();
        let unmatched = block
            .profiles
            .each_ref()
            .map(|profile| Unmatched { closes: -profile.lowest(0, 63), rise: profile.rise() });
        let len = block.len() as u32;
        let node = self.node_mut(leaf);
        (node.len, node.unmatched) = (len, unmatched);
    }

    #[inline]
    pub(super) fn summarise_branch(&mut self, x: NodeIndex) {
        steps::count();
        let [first, second] = self.node(x).children.map(|child| self.node(child));
        let len = first.len + second.len;
        let unmatched = [0, 1].map(|tree| first.unmatched[tree].then(second.unmatched[tree]));
        let height = first.height.max(second.height) + 1;
        let node = self.node_mut(x);
        (node.len, node.unmatched, node.height) = (len, unmatched, height);
    }

    /// Renews the summaries from a changed leaf up, and returns the root.
    pub(super) fn summarise_upwards(&mut self, leaf: NodeIndex) -> NodeIndex {
        self.summarise_leaf(leaf);
        let mut x = leaf;
        while self.node(x).parent != NONE {
            x = self.node(x).parent;
            self.summarise_branch(x);
        }
        x
    }

    /// Moves the boundary between two neighbouring leaves so that the first has `len` steps.
    pub(super) fn share(&mut self, first: NodeIndex, second: NodeIndex, len: usize) {
        let blocks = self.blocks.get_disjoint_mut([first as usize / 2, second as usize / 2]);
        let [before, after] = blocks.expect("the leaves differ");
        let old_len = before.len();
        before.share(after, len);
        self.settle(first, old_len.min(len)..len);
        self.settle(second, 0..old_len.saturating_sub(len));
        self.summarise_leaf(first);
        self.summarise_leaf(second);
    }

    /// Cuts a leaf after `len` steps. The shorter part moves, as each step that does is a cache miss.
    pub(super) fn split_leaf(&mut self, leaf: NodeIndex, len: usize) -> [NodeIndex; 2] {
        let new = self.new_leaf();
        let [first, second] =
            if 2 * len < self.block(leaf).len() { [new, leaf] } else { [leaf, new] };
        self.share(first, second, len);
        [first, second]
    }

    /// Cuts the run under `x` after `len` steps. An empty part is [`NONE`].
    pub(super) fn split(&mut self, x: NodeIndex, len: u32) -> [NodeIndex; 2] {
        if x == NONE {
            return [NONE; 2];
        }
        self.node_mut(x).parent = NONE;
        if len == 0 {
            return [NONE, x];
        }
        if len == self.node(x).len {
            return [x, NONE];
        }
        if is_leaf(x) {
            self.push(x);
            return self.split_leaf(x, len as usize);
        }
        let [first, second] = self.open(x);
        if let Some(rest) = len.checked_sub(self.node(first).len) {
            let [middle, last] = self.split(second, rest);
            [self.join(first, middle), last]
        } else {
            let [start, middle] = self.split(first, len);
            [start, self.join(middle, second)]
        }
    }

    /// One run after another; either may be empty. O(difference in height).
    pub(super) fn join(&mut self, first: NodeIndex, second: NodeIndex) -> NodeIndex {
        if first == NONE || second == NONE {
            let only = first.min(second);
            if only != NONE {
                self.node_mut(only).parent = NONE;
            }
            return only;
        }
        let (first_height, second_height) = (self.node(first).height, self.node(second).height);
        if first_height > second_height + 1 {
            let [outer, inner] = self.open(first);
            let rest = self.join(inner, second);
            self.balance(outer, rest)
        } else if second_height > first_height + 1 {
            let [inner, outer] = self.open(second);
            let rest = self.join(first, inner);
            self.balance(rest, outer)
        } else {
            self.branch(first, second)
        }
    }

    /// Puts `new` where `old` hangs under `parent`, rebalances up to the root, and returns that.
    /// Their heights differ by at most one, and nothing is pending above them.
    pub(super) fn replace(
        &mut self,
        mut parent: NodeIndex,
        mut old: NodeIndex,
        mut new: NodeIndex,
    ) -> NodeIndex {
        self.node_mut(new).parent = NONE;
        while parent != NONE {
            let above = self.node(parent).parent;
            let [first, second] = self.open(parent);
            new = if first == old { self.balance(new, second) } else { self.balance(first, new) };
            (old, parent) = (parent, above);
        }
        new
    }

    /// Dissolves a branch and returns its children.
    #[inline]
    pub(super) fn open(&mut self, x: NodeIndex) -> [NodeIndex; 2] {
        self.push(x);
        self.unused_branches.push(x);
        self.node(x).children
    }

    /// Joins two runs whose heights differ by at most two.
    #[inline]
    fn balance(&mut self, first: NodeIndex, second: NodeIndex) -> NodeIndex {
        let (first_height, second_height) = (self.node(first).height, self.node(second).height);
        if first_height > second_height + 1 {
            let [outer, inner] = self.open(first);
            self.rotate::<0>(outer, inner, second)
        } else if second_height > first_height + 1 {
            let [inner, outer] = self.open(second);
            self.rotate::<1>(outer, inner, first)
        } else {
            self.branch(first, second)
        }
    }

    /// Balances three runs in a row, of which `outer` is at end `END` and `short` at the other.
    fn rotate<const END: usize>(
        &mut self,
        outer: NodeIndex,
        inner: NodeIndex,
        short: NodeIndex,
    ) -> NodeIndex {
        let branch = |tours: &mut Self, near, far| {
            if END == 0 { tours.branch(near, far) } else { tours.branch(far, near) }
        };
        if self.node(outer).height >= self.node(inner).height {
            let far = branch(self, inner, short);
            return branch(self, outer, far);
        }
        let halves = self.open(inner);
        let near = branch(self, outer, halves[END]);
        let far = branch(self, halves[1 - END], short);
        branch(self, near, far)
    }

    #[inline]
    pub(super) fn branch(&mut self, first: NodeIndex, second: NodeIndex) -> NodeIndex {
        let x = self.unused_branches.pop().expect("there is a branch for each leaf");
        *self.node_mut(x) = Node { parent: NONE, children: [first, second], ..Node::default() };
        self.node_mut(first).parent = x;
        self.node_mut(second).parent = x;
        self.summarise_branch(x);
        x
    }
}
