//! The edits to an SPQR tree that insertions and deletions are made of. Each keeps the parents
//! right and leaves the top slots to `update_tops`.

use std::iter::successors;

use super::vertex_removal::MOVE;
use super::{Block, Forest, Node, ShortVec, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    /// Moves `slots`, which lead from `ends[0]` to `ends[1]`, into a new neighbour of their node.
    /// Returns the virtual slot that takes their place. A rigid node gives up only one slot.
    pub(super) fn move_to_new_node(
        &mut self,
        slots: &[Id<Slot>],
        ends: [Id<Vertex>; 2],
        kind: NodeKind,
    ) -> Id<Slot> {
        let old = self[slots[0]].node;
        let new = self.new_node(kind, self.block_of(old));
        for &slot in slots {
            self.detach(slot);
            self.attach(slot, new);
        }
        let [in_old, in_new] = self.new_twins(ends);
        if self[old].has_halves {
            self.replace_halves(slots[0], in_old);
        }
        self.attach(in_old, old);
        self.attach(in_new, new);
        self[new].parent = match self[old].parent {
            Some(parent) if self[parent].node == new => self[old].parent.replace(in_old),
            _ => Some(in_new),
        };
        in_old
    }

    /// The parallel node that takes a new slot with the ends of `slot`, which is in a series or rigid
    /// node. It is made if there is none.
    pub(super) fn bundle_beside(&mut self, slot: Id<Slot>) -> Id<Node> {
        let in_bundle = match self.twin(slot) {
            Some(twin) if self.kind_at(twin) == NodeKind::Parallel => twin,
            _ => {
                self.move_to_new_node(&[slot], self[slot].ends, NodeKind::Parallel);
                slot
            }
        };
        self[in_bundle].node
    }

    /// Splits a series node in two, one with the slots from `first` to `last` and one with the
    /// rest, at the cost of the shorter. Returns one of the two new virtual slots.
    pub(super) fn split_cycle(&mut self, first: Id<Slot>, last: Id<Slot>) -> Id<Slot> {
        let mut arcs = [(first, last), (self[last].next, self[first].previous)];
        let mut walkers = arcs.map(|(first, _)| first);
        let mut turns = 0;
        while walkers[0] != arcs[0].1 {
            walkers = [walkers[1], self[walkers[0]].next];
            arcs.reverse();
            turns += 1;
        }
        let (first, last) = arcs[0];
        let onward = successors(Some(first), |&slot| Some(self[slot].next));
        let shorter: ShortVec<_> = onward.take(turns / 2 + 1).collect();
        self.move_to_new_node(&shorter, [self[first].ends[0], self[last].ends[1]], NodeKind::Series)
    }

    /// Merges the nodes on the two sides of a virtual slot, at the cost of the smaller. They must
    /// both be series or both parallel, unless the smaller has only one other slot.
    pub(super) fn merge_across(&mut self, slot: Id<Slot>) {
        let mut twins = [slot, self.across(slot)];
        if self[self[twins[0]].node].len > self[self[twins[1]].node].len {
            twins.reverse();
        }
        let [small, large] = twins.map(|twin| self[twin].node);
        let mut reached = self[twins[1]].ends[0];
        let runs_forward = self[twins[0]].ends[1] == reached;
        for twin in twins {
            self.detach(twin);
        }
        while self[small].len > 0 {
            let first = self[small].first;
            let moved = if runs_forward { first } else { self[first].previous };
            self.detach(moved);
            if self[moved].ends[0] != reached {
                self[moved].ends.reverse();
            }
            reached = self[moved].ends[1];
            if self[large].has_halves {
                self.replace_halves(twins[1], moved);
            }
            self.attach(moved, large);
        }
        if self[large].parent == Some(twins[1]) {
            self[large].parent = self[small].parent;
        }
        self.nodes.remove(small);
        for twin in twins {
            self.slots.remove(twin);
        }
    }

    /// Re-roots the tree that holds the virtual slot `slot` and hangs it from that slot's twin.
    pub(super) fn hang_by(&mut self, mut slot: Id<Slot>) {
        loop {
            let node = self[slot].node;
            let Some(former_parent) = self[node].parent.replace(slot) else { return };
            self.pending.push(former_parent);
            slot = self.across(former_parent);
        }
    }

    /// Moves the node of the virtual slot `entry`, and all that lies beyond it, into `block`.
    /// Returns how many real edges that is.
    pub(super) fn relabel_beyond(&mut self, entry: Id<Slot>, block: Id<Block>) -> u32 {
        let mut edge_count = 0;
        let mut slot = self[entry].next;
        while slot != entry {
            let Slot { node, ends, .. } = self[slot];
            self[node].label = block.into();
            for end in ends {
                if let Some(top) = self[end].top.as_mut().filter(|top| top.slot == slot) {
                    top.label = block.into();
                }
            }
            edge_count += u32::from(self.twin(slot).is_none());
            slot = self.tour_next(slot);
        }
        self.work += MOVE * u64::from(edge_count);
        edge_count
    }
}
