//! Inserting an edge, after Di Battista and Tamassia, *On-Line Maintenance of Triconnected
//! Components with SPQR-Trees*.
//!
//! Why this is amortised O(log m). Each node on the tree path is merged away or loses a slot, and
//! each block on the block path is merged away, which pays for finding both paths. All other work
//! is on the smaller side of a merge or a split. Insertions only ever merge components, blocks and
//! rigid nodes, so an edge is on the smaller side O(log m) times; and they only ever split a series
//! node once it is made, so the same holds there.
//!
//! A deletion does the reverse, but visits all but the largest part of whatever it splits or
//! merges. So one that costs c leaves later insertions O(c log m) more to do.

use super::path::BlockStep;
use super::{Edge, Forest, Node, ShortVec, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    pub(crate) fn add_edge(&mut self, ends @ [u, v]: [Id<Vertex>; 2]) -> Id<Edge> {
        let edge = self.link_edge(ends);
        if self[u].component != self[v].component {
            self.add_bridge(edge);
        } else if u != v {
            let slot = self.new_real_slot(edge, ends);
            if let Some(block) = self.common_block(ends) {
                self[block].edge_count += 1;
                self.insert_in_block(BlockStep { block, ends }, slot);
            } else {
                self.join_blocks(&self.block_path(ends), slot);
            }
        }
        self.update_tops();
        self.sweep_aliases();
        edge
    }

    /// Puts a loose slot between two vertices of a block. It ends up in a parallel or rigid node.
    pub(super) fn insert_in_block(&mut self, step: BlockStep, slot: Id<Slot>) {
        match self.common_node(step) {
            Some(node) => self.insert_in_node(node, step.ends, slot),
            None => self.fuse_path(&self.node_path(step), step.ends, slot),
        }
    }

    /// Puts a loose slot between two vertices of `node`.
    fn insert_in_node(&mut self, node: Id<Node>, ends: [Id<Vertex>; 2], slot: Id<Slot>) {
        let parallel = match (self[node].kind, self.slot_between(node, ends)) {
            (NodeKind::Parallel, _) => return self.attach(slot, node),
            (NodeKind::Rigid, None) => {
                if self.keeps_halves(node) {
                    self.link_halves(slot, ends, ends.map(|end| self.slot_at(end, node)));
                }
                return self.append(slot, node);
            }
            (_, Some(parallel)) => parallel,
            (NodeKind::Series, None) => {
                let [first, beyond] = ends.map(|end| self.slot_leaving(end, node));
                self.split_cycle(first, self[beyond].previous)
            }
        };
        let bundle = self.bundle_beside(parallel);
        self.attach(slot, bundle);
    }

    /// Fuses the path that leaves its nodes by `exits`, and a loose slot between its ends, into one
    /// rigid node.
    fn fuse_path(&mut self, exits: &[Id<Slot>], [u, v]: [Id<Vertex>; 2], slot: Id<Slot>) {
        let entries: ShortVec<_> = exits.iter().map(|&exit| self.across(exit)).collect();
        let beside = [self.trim_end(u, exits[0]), self.trim_end(v, entries[entries.len() - 1])];
        for (&entry, &exit) in entries.iter().zip(&exits[1..]) {
            self.trim_between(entry, exit);
        }

        let nodes: ShortVec<_> = exits[..1].iter().chain(&entries).map(|&s| self[s].node).collect();
        let rigid = nodes.iter().copied().filter(|&node| self[node].kind == NodeKind::Rigid);
        let largest = rigid.max_by_key(|&node| self[node].len);
        let fused =
            largest.unwrap_or_else(|| self.new_node(NodeKind::Rigid, self.block_of(nodes[0])));
        if self.keeps_halves(fused) {
            nodes.iter().for_each(|&node| self.add_halves(node));
            exits.iter().for_each(|&exit| self.join_halves(exit, self.across(exit)));
            self.link_halves(slot, [u, v], beside);
        }
        for &twin in exits.iter().chain(&entries) {
            self.detach(twin);
            self.slots.remove(twin);
        }
        // Only the topmost node's parent was not on the path.
        let mut parents = nodes.iter().filter_map(|&node| self[node].parent);
        self[fused].parent = parents.find(|&parent| self.slots.contains(parent));
        for &node in nodes.iter().filter(|&&node| node != fused) {
            self.remove_node(node).into_iter().for_each(|moved| self.attach(moved, fused));
        }
        self.append(slot, fused);
    }

    /// Leaves a series node at the end of the path as a triangle on `vertex` and `exit`. Returns a
    /// slot at `vertex` in the node at that end, whatever its kind.
    fn trim_end(&mut self, vertex: Id<Vertex>, exit: Id<Slot>) -> Id<Slot> {
        let Slot { node, next, previous, .. } = self[exit];
        if self[node].kind != NodeKind::Series {
            return self.slot_at(vertex, node);
        }
        let leaving = self.slot_leaving(vertex, node);
        let arriving = self[leaving].previous;
        self.shorten(leaving, previous);
        self.shorten(next, arriving);
        self[exit].next
    }

    /// Leaves in a node inside the path only what becomes rigid.
    fn trim_between(&mut self, entry: Id<Slot>, exit: Id<Slot>) {
        let Node { kind, len, .. } = self[self[entry].node];
        match kind {
            NodeKind::Series => {
                for (from, to) in [(entry, exit), (exit, entry)] {
                    if self[from].next != to {
                        self.shorten(self[from].next, self[to].previous);
                    }
                }
            }
            NodeKind::Parallel if len > 3 => {
                self.move_to_new_node(&[entry, exit], self[entry].ends, kind);
            }
            NodeKind::Parallel | NodeKind::Rigid => {}
        }
    }

    /// Replaces the run of a cycle from `first` to `last` by one slot.
    fn shorten(&mut self, first: Id<Slot>, last: Id<Slot>) {
        if first != last {
            self.split_cycle(first, last);
        }
    }
}
