//! B-tree nodes and the moves of children between them. A move keeps the children's parents and
//! the sizes and masks of the nodes it names; the ancestors are the caller's to bring up to date.

use std::ops::Range;

use super::flags::{Flags, Masks};
use super::{NONE, Tours};

/// The most children a node can have.
pub(super) const CAPACITY: usize = 32;
/// The fewest children a node can have, unless it is a root. An inner root has at least two.
pub(super) const MINIMUM: usize = CAPACITY / 4;

// The height is O(log n / log log n) only while the fan-out keeps up with the logarithm of the largest graph.
const _: () = assert!(CAPACITY >= crate::SIZE_LIMIT.ilog2() as usize);

#[derive(Clone, Debug, Default)]
pub(super) struct Node {
    /// For each child, the flags of the items under it.
    pub(super) masks: Masks,
    /// Zero for a leaf, whose children are items; otherwise one more than that of every child.
    pub(super) height: u8,
    len: u8,
    slots: [u32; CAPACITY],
}

impl Node {
    pub(super) fn len(&self) -> usize {
        usize::from(self.len)
    }

    pub(super) fn children(&self) -> &[u32] {
        &self.slots[..self.len()]
    }

    pub(super) fn child(&self, index: usize) -> u32 {
        self.slots[index]
    }

    pub(super) fn index_of(&self, child: u32) -> usize {
        self.children().iter().position(|&slot| slot == child).expect("a parent holds its child")
    }

    /// Moves the first `count` children to the end.
    pub(super) fn rotate(&mut self, count: usize) {
        let len = self.len();
        self.slots[..len].rotate_left(count);
        let front = self.masks.drain(0..count);
        self.masks.splice(len - count, front, count);
    }

    fn splice(&mut self, index: usize, children: &[u32], masks: Masks) {
        let (len, count) = (self.len(), children.len());
        if index < len {
            self.slots.copy_within(index..len, index + count);
        }
        self.slots[index..index + count].copy_from_slice(children);
        self.masks.splice(index, masks, count);
        self.len += count as u8;
    }

    fn drain(&mut self, range: Range<usize>) -> Masks {
        let len = self.len();
        if range.end < len {
            self.slots.copy_within(range.end..len, range.start);
        }
        self.len -= range.len() as u8;
        self.masks.drain(range)
    }
}

impl Tours {
    pub(super) fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    pub(super) fn parent(&self, node: u32) -> u32 {
        self.parents[node as usize]
    }

    pub(super) fn root_above(&self, mut node: u32) -> u32 {
        while self.parent(node) != NONE {
            planarity_steps::count();
            node = self.parent(node);
        }
        node
    }

    /// An empty node with no parent.
    pub(super) fn allocate(&mut self, height: u8) -> u32 {
        if let Some(node) = self.free.pop() {
            self.nodes[node as usize].height = height;
            self.parents[node as usize] = NONE;
            return node;
        }
        self.nodes.push(Node { height, ..Node::default() });
        self.parents.push(NONE);
        self.sizes.push(0);
        self.nodes.len() as u32 - 1
    }

    /// Gives an empty node consecutive children: nodes, or items with the given flags.
    pub(super) fn fill(&mut self, node: u32, children: Range<u32>, item_flags: &[Flags]) {
        if self.node(node).height > 0 {
            return children.enumerate().for_each(|(index, child)| self.adopt(node, index, child));
        }
        let leaf = &mut self.nodes[node as usize];
        leaf.len = children.len() as u8;
        self.sizes[node as usize] = children.len() as u32;
        for (index, item) in children.enumerate() {
            planarity_steps::count();
            leaf.slots[index] = item;
            leaf.masks.set(index, item_flags[item as usize]);
            self.leaves[item as usize] = node;
        }
    }

    /// Gives a node one more child, which stands for `size` items with these flags.
    pub(super) fn insert_child(
        &mut self,
        node: u32,
        index: usize,
        child: u32,
        flags: Flags,
        size: u32,
    ) {
        let target = &mut self.nodes[node as usize];
        target.splice(index, &[child], Masks::single(flags));
        let parents = if target.height == 0 { &mut self.leaves } else { &mut self.parents };
        parents[child as usize] = node;
        self.sizes[node as usize] += size;
    }

    /// As `insert_child`, for a child that is a node.
    pub(super) fn adopt(&mut self, node: u32, index: usize, child: u32) {
        self.insert_child(node, index, child, self.node(child).masks.any(), self.size(child));
    }

    /// Makes a node forget a child, which it had counted as `size` items.
    pub(super) fn remove_child(&mut self, node: u32, index: usize, size: u32) {
        self.nodes[node as usize].drain(index..index + 1);
        self.sizes[node as usize] -= size;
    }

    /// Moves a run of children to an index of another node of the same height.
    pub(super) fn transfer(&mut self, from: u32, range: Range<usize>, to: u32, index: usize) {
        let nodes = self.nodes.get_disjoint_mut([from as usize, to as usize]);
        let [source, target] = nodes.expect("two different nodes");
        let children = &source.slots[range.clone()];
        let mut size = 0;
        if source.height == 0 {
            children.iter().for_each(|&item| self.leaves[item as usize] = to);
            size = children.len() as u32;
        } else {
            for &child in children {
                self.parents[child as usize] = to;
                size += self.sizes[child as usize];
            }
        }
        target.splice(index, children, { source.masks }.drain(range.clone()));
        source.drain(range);
        self.sizes[from as usize] -= size;
        self.sizes[to as usize] += size;
    }

    /// Tells the ancestors of a node that it gained `growth` items and may have other flags.
    pub(super) fn propagate(&mut self, node: u32, growth: i32) {
        self.resize_ancestors(node, growth);
        self.publish_flags(node);
    }

    pub(super) fn resize_ancestors(&mut self, mut node: u32, growth: i32) {
        while self.parent(node) != NONE {
            planarity_steps::count();
            node = self.parent(node);
            self.sizes[node as usize] = self.size(node).wrapping_add_signed(growth);
        }
    }

    /// Copies a node's flags to its parent's masks, and so on up while that changes anything.
    pub(super) fn publish_flags(&mut self, mut node: u32) {
        while self.parent(node) != NONE {
            planarity_steps::count();
            let (flags, above) = (self.node(node).masks.any(), self.parent(node));
            let parent = &mut self.nodes[above as usize];
            let before = parent.masks.any();
            parent.masks.set(parent.index_of(node), flags);
            if parent.masks.any() == before {
                return;
            }
            node = above;
        }
    }
}
