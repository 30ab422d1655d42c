//! Splitting and joining B-trees, and keeping every node's child count within its limits. The empty
//! sequence is `NONE`.

use super::nodes::{CAPACITY, MINIMUM};
use super::{NONE, Tours};

/// An end of a sequence.
#[derive(Clone, Copy)]
enum Side {
    Front,
    Back,
}

impl Side {
    /// The index at this end of `0..=last`.
    fn index(self, last: usize) -> usize {
        match self {
            Self::Front => 0,
            Self::Back => last,
        }
    }
}

impl Tours {
    /// Splits a sequence before an index of a leaf, and returns the two roots. The flags of the
    /// leaf need not have been published.
    pub(super) fn split(&mut self, leaf: u32, index: usize) -> [u32; 2] {
        let (mut node, mut index) = (leaf, index);
        let mut size = self.size(node);
        let mut parts = [NONE; 2];
        loop {
            planarity_steps::count();
            let parent = std::mem::replace(&mut self.parents[node as usize], NONE);
            let [front, back] = self.divide(node, index);
            parts = [
                self.extend(front, Side::Back, parts[0]),
                self.extend(back, Side::Front, parts[1]),
            ];
            if parent == NONE {
                return [self.mend(parts[0], Side::Back), self.mend(parts[1], Side::Front)];
            }
            index = self.node(parent).index_of(node);
            let node_size = std::mem::replace(&mut size, self.size(parent));
            self.remove_child(parent, index, node_size);
            node = parent;
        }
    }

    /// Concatenates two sequences, and returns the root.
    pub(super) fn join(&mut self, front: u32, back: u32) -> u32 {
        if front == NONE || back == NONE {
            return if front == NONE { back } else { front };
        }
        let (tall, side, short) = if self.node(front).height >= self.node(back).height {
            (front, Side::Back, back)
        } else {
            (back, Side::Front, front)
        };
        let mut peer = tall;
        while self.node(peer).height > self.node(short).height {
            planarity_steps::count();
            peer = self.node(peer).child(side.index(self.node(peer).len() - 1));
        }
        let (peer_len, short_len) = (self.node(peer).len(), self.node(short).len());
        let growth = self.size(short) as i32;
        if peer_len + short_len <= CAPACITY {
            self.transfer(short, 0..short_len, peer, side.index(peer_len));
            self.free.push(short);
            self.propagate(peer, growth);
            return tall;
        }
        let parent = self.parent_with_room(peer);
        self.adopt(parent, side.index(self.node(parent).len()), short);
        self.propagate(parent, growth);
        if peer_len.min(short_len) < MINIMUM {
            self.refill(parent, side.index(self.node(parent).len() - 1));
        }
        self.root_above(parent)
    }

    /// Halves a node unless it has room for `count` more children. With `parent_with_room` it
    /// recurses at most as deep as the B-tree is high.
    pub(super) fn make_room(&mut self, node: u32, count: usize) {
        let len = self.node(node).len();
        if len + count <= CAPACITY {
            return;
        }
        planarity_steps::count();
        let parent = self.parent_with_room(node);
        let sibling = self.allocate(self.node(node).height);
        let index = self.node(parent).index_of(node);
        self.adopt(parent, index + 1, sibling);
        self.transfer(node, len / 2..len, sibling, 0);
        self.refresh_pair(parent, index);
    }

    /// Restores the balance after a node has lost children.
    pub(super) fn refill_upwards(&mut self, mut node: u32) {
        while self.node(node).len() < MINIMUM {
            planarity_steps::count();
            let parent = self.parent(node);
            if parent == NONE {
                self.shorten(node);
                return;
            }
            self.refill(parent, self.node(parent).index_of(node));
            node = parent;
        }
    }

    /// A node's parent, new if it had none, with room for one more child.
    fn parent_with_room(&mut self, node: u32) -> u32 {
        if self.parent(node) == NONE {
            let root = self.allocate(self.node(node).height + 1);
            self.adopt(root, 0, node);
        }
        self.make_room(self.parent(node), 1);
        self.parent(node)
    }

    /// Parts a node's children at an index, moving the fewer. Either part may be an empty node.
    fn divide(&mut self, node: u32, index: usize) -> [u32; 2] {
        let len = self.node(node).len();
        let other = self.allocate(self.node(node).height);
        if 2 * index < len {
            self.transfer(node, 0..index, other, 0);
            [other, node]
        } else {
            self.transfer(node, index..len, other, 0);
            [node, other]
        }
    }

    /// Adds a child, if there is one, at an end of a node. Frees the node if that leaves it empty.
    fn extend(&mut self, node: u32, side: Side, child: u32) -> u32 {
        let len = self.node(node).len();
        if child != NONE {
            self.adopt(node, side.index(len), child);
        } else if len == 0 {
            self.free.push(node);
            return NONE;
        }
        node
    }

    /// Refills the nodes that a split left along one side of a tree, and returns the root.
    fn mend(&mut self, root: u32, side: Side) -> u32 {
        if root == NONE {
            return NONE;
        }
        let root = self.shorten(root);
        let mut node = root;
        while self.node(node).height > 0 {
            planarity_steps::count();
            let index = side.index(self.node(node).len() - 1);
            let child = self.node(self.node(node).child(index));
            // An inner node needs a child to spare, as the next round may merge two of them.
            if child.len() < MINIMUM + usize::from(child.height > 0) {
                self.refill(node, index);
            }
            node = self.node(node).child(side.index(self.node(node).len() - 1));
        }
        self.shorten(root)
    }

    /// Merges a child with a sibling, or shares their children evenly if they are too many.
    fn refill(&mut self, parent: u32, index: usize) {
        let index = index.saturating_sub(1);
        let [front, back] = [index, index + 1].map(|index| self.node(parent).child(index));
        let (front_len, back_len) = (self.node(front).len(), self.node(back).len());
        let total = front_len + back_len;
        let front_share = match total <= CAPACITY {
            true if front_len < back_len => 0,
            true => total,
            false => total / 2,
        };
        if front_share < front_len {
            self.transfer(front, front_share..front_len, back, 0);
        } else {
            self.transfer(back, 0..front_share - front_len, front, front_len);
        }
        self.refresh_pair(parent, index);
        if total <= CAPACITY {
            let emptied = index + usize::from(front_share > 0);
            self.free.push(self.node(parent).child(emptied));
            self.remove_child(parent, emptied, 0);
        }
    }

    /// Updates a node's masks after a move between its children at `index` and `index + 1`.
    fn refresh_pair(&mut self, parent: u32, index: usize) {
        for index in [index, index + 1] {
            let flags = self.node(self.node(parent).child(index)).masks.any();
            self.nodes[parent as usize].masks.set(index, flags);
        }
    }

    /// Frees inner roots that have one child, and returns the root that remains.
    fn shorten(&mut self, mut root: u32) -> u32 {
        while self.node(root).height > 0 && self.node(root).len() == 1 {
            planarity_steps::count();
            let child = self.node(root).child(0);
            self.remove_child(root, 0, self.size(child));
            self.free.push(root);
            self.parents[child as usize] = NONE;
            root = child;
        }
        root
    }
}
