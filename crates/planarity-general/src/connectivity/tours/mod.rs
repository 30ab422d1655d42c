//! Euler tours, each a cyclic sequence of items kept in a B-tree.
//!
//! A tour holds one item for each vertex of a tree and two arcs for each edge; between an edge's
//! arcs lies everything on one side of it. A node has Θ(w) children for words of w ≥ log n bits, with a
//! word for each flag. That puts a root O(log n / log log n) hops from any item, and lets most links and
//! cuts stay inside one leaf. A step is a move of up to w children. Operations take O(log n) steps in the worst
//! case unless they say otherwise. A root names its tour until the next link or cut.

mod balance;
mod check;
mod flags;
mod nodes;

use std::ops::ControlFlow;

pub(super) use flags::{Flag, Flags};
use nodes::{CAPACITY, Node};

use super::{NONE, entry};

/// Disjoint tours over items that the caller numbers.
#[derive(Clone, Debug, Default)]
pub(super) struct Tours {
    /// The leaf that holds each item in use.
    leaves: Vec<u32>,
    nodes: Vec<Node>,
    /// Each node's parent, apart from `nodes` so that walks to a root stay in the cache.
    parents: Vec<u32>,
    /// How many items are under each node.
    sizes: Vec<u32>,
    /// The nodes in no tour. They are empty.
    free: Vec<u32>,
}

impl Tours {
    /// Builds the first tours in linear time: the items `0..flags.len()`, cut at `tour_ends`.
    pub(super) fn load(&mut self, tour_ends: &[u32], flags: &[Flags]) {
        // Room is left in each node so that the first updates do not all split one.
        const FILL: usize = CAPACITY * 3 / 4;
        self.leaves.resize(flags.len(), NONE);
        self.nodes.reserve(flags.len() / (FILL - 2) + tour_ends.len());
        let mut start = 0;
        for &end in tour_ends {
            // With no free nodes, the nodes of a row get consecutive numbers.
            let mut row = start..end;
            for height in 0.. {
                let first = self.nodes.len() as u32;
                for remaining in (1..=row.len().div_ceil(FILL)).rev() {
                    let node = self.allocate(height);
                    let share = row.len() / remaining;
                    self.fill(node, row.start..row.start + share as u32, flags);
                    row.start += share as u32;
                }
                row = first..self.nodes.len() as u32;
                if row.len() == 1 {
                    break;
                }
            }
            start = end;
        }
    }

    /// Starts a tour of one item.
    pub(super) fn add_alone(&mut self, item: u32, flag: Option<Flag>) {
        entry(&mut self.leaves, item, NONE);
        let leaf = self.allocate(0);
        self.insert_child(leaf, 0, item, flag.into(), 1);
    }

    /// Drops an item's tour if it holds nothing else, and tells whether it did.
    pub(super) fn remove_if_alone(&mut self, item: u32) -> bool {
        let leaf = self.leaves[item as usize];
        let alone = self.size(leaf) == 1;
        if alone {
            self.remove_child(leaf, 0, 1);
            self.free.push(leaf);
        }
        alone
    }

    pub(super) fn root(&self, item: u32) -> u32 {
        self.root_above(self.leaves[item as usize])
    }

    /// How many items are under a node.
    pub(super) fn size(&self, node: u32) -> u32 {
        self.sizes[node as usize]
    }

    /// Joins the tours of two vertex items by two new arcs, the first of which gets `flag`.
    pub(super) fn link(&mut self, ends: [u32; 2], arcs: [u32; 2], flag: Option<Flag>) {
        entry(&mut self.leaves, arcs[0].max(arcs[1]), NONE);
        let [mut host, mut guest] = ends;
        if self.size(self.root(host)) < self.size(self.root(guest)) {
            std::mem::swap(&mut host, &mut guest);
        }
        // Turn the smaller tour so that it runs from one arc to the other.
        let (leaf, index) = self.room_before(guest, 2);
        self.insert_child(leaf, index, arcs[0], flag.into(), 1);
        self.insert_child(leaf, index, arcs[1], Flags::default(), 1);
        self.propagate(leaf, 2);
        let tour = self.start_at(leaf, index + 1);

        let size = self.size(tour) as usize;
        if self.node(tour).height == 0 && size <= CAPACITY / 2 {
            let (leaf, index) = self.room_before(host, size);
            self.transfer(tour, 0..size, leaf, index);
            self.free.push(tour);
            self.propagate(leaf, size as i32);
        } else {
            let (leaf, index) = self.locate(host);
            let [before, after] = self.split(leaf, index);
            let front = self.join(before, tour);
            self.join(front, after);
        }
    }

    /// Drops the two arcs of an edge, which parts their tour in two.
    pub(super) fn cut(&mut self, arcs: [u32; 2]) {
        let (leaf, index) = self.locate(arcs[0]);
        if self.leaves[arcs[1] as usize] == leaf {
            let other = self.node(leaf).index_of(arcs[1]);
            return self.cut_within_leaf(leaf, index.min(other), index.max(other));
        }
        let [before, after] = self.split_dropping(arcs[0]);
        let other_is_after = self.root(arcs[1]) == after;
        let [front, back] = self.split_dropping(arcs[1]);
        if other_is_after {
            self.join(back, before);
        } else {
            self.join(after, front);
        }
    }

    pub(super) fn set_flag(&mut self, item: u32, flag: Flag, value: bool) {
        let (leaf, index) = self.locate(item);
        let masks = &mut self.nodes[leaf as usize].masks;
        let before = masks.any();
        masks.set_one(index, flag, value);
        if masks.any() != before {
            self.publish_flags(leaf);
        }
    }

    /// Whether any item under a node has a flag, in O(1) time.
    pub(super) fn has_flag(&self, node: u32, flag: Flag) -> bool {
        self.node(node).masks.any().contains(flag)
    }

    /// The first item under a node that has a flag.
    pub(super) fn first_flagged(&self, node: u32, flag: Flag) -> Option<u32> {
        self.visit_flagged(node, flag, &mut ControlFlow::Break).break_value()
    }

    /// Visits in order the items under a node that have a flag, in O(log n) time each. It recurses
    /// as deep as the B-tree is high.
    pub(super) fn visit_flagged<T>(
        &self,
        node: u32,
        flag: Flag,
        visit: &mut impl FnMut(u32) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let node = self.node(node);
        for index in node.masks.indices(flag) {
            planarity_steps::count();
            match node.height {
                0 => visit(node.child(index))?,
                _ => self.visit_flagged(node.child(index), flag, visit)?,
            }
        }
        ControlFlow::Continue(())
    }

    /// An item's leaf and its index there.
    fn locate(&self, item: u32) -> (u32, usize) {
        let leaf = self.leaves[item as usize];
        (leaf, self.node(leaf).index_of(item))
    }

    /// As `locate`, once the leaf has room for `count` more items, at most half its capacity.
    fn room_before(&mut self, item: u32, count: usize) -> (u32, usize) {
        self.make_room(self.leaves[item as usize], count);
        self.locate(item)
    }

    /// Turns a tour so that it starts at an index of a leaf, and returns its root.
    fn start_at(&mut self, leaf: u32, index: usize) -> u32 {
        if self.parent(leaf) == NONE {
            self.nodes[leaf as usize].rotate(index);
            return leaf;
        }
        let [before, after] = self.split(leaf, index);
        self.join(after, before)
    }

    fn cut_within_leaf(&mut self, leaf: u32, first: usize, last: usize) {
        let inner = self.allocate(0);
        self.transfer(leaf, first + 1..last, inner, 0);
        self.remove_child(leaf, first, 1);
        self.remove_child(leaf, first, 1);
        self.propagate(leaf, -((last - first + 1) as i32));
        self.refill_upwards(leaf);
    }

    /// Splits a tour into what is before an item and what is after it.
    fn split_dropping(&mut self, item: u32) -> [u32; 2] {
        let (leaf, index) = self.locate(item);
        self.remove_child(leaf, index, 1);
        self.resize_ancestors(leaf, -1);
        self.split(leaf, index)
    }
}
