//! Deleting an edge.

use super::vertex_removal::DELETION;
use super::{Edge, Forest, Node, Slot};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    pub(crate) fn remove_edge(&mut self, edge: Id<Edge>) {
        let Edge { ends, slot, .. } = self[edge];
        self.unlink_edge(edge);
        self.has_shrunk = true;
        self.work += DELETION;
        let Some(slot) = slot else { return };
        let block = self.block_at(slot);
        self[block].edge_count -= 1;
        if self[block].edge_count == 0 {
            let lower = ends[usize::from(ends[0] == self[block].head)];
            self[lower].top = None;
            self.nodes.remove(self[slot].node);
            self.slots.remove(slot);
            self.blocks.remove(block);
            self.split_component(ends);
        } else {
            self.remove_slot(slot);
        }
    }

    /// Removes a slot that is neither a bridge nor its node's parent.
    pub(super) fn remove_slot(&mut self, slot: Id<Slot>) {
        let node = self[slot].node;
        if self[node].kind == NodeKind::Rigid {
            self.add_halves(node);
        }
        self.detach(slot);
        self.slots.remove(slot);
        match self[node].kind {
            NodeKind::Series => self.repair_series(node),
            NodeKind::Parallel => self.repair_parallel(node),
            NodeKind::Rigid => self.repair_rigid(node, slot),
        }
        self.update_tops();
    }

    /// Repairs a parallel node that has lost a slot.
    fn repair_parallel(&mut self, node: Id<Node>) {
        let Node { first, len, .. } = self[node];
        self.pending.push(first);
        if len == 2 {
            let second = self[first].next;
            let pair = if self.twin(first).is_none() && self.twin(second).is_some() {
                [second, first]
            } else {
                [first, second]
            };
            if self.twin(pair[0]).is_some() {
                self.merge_across(pair[0]);
                self.merge_if_alike(pair[1]);
            }
        }
    }

    /// Keeps the tree canonical across `slot`.
    pub(super) fn merge_if_alike(&mut self, slot: Id<Slot>) {
        let kind = self.kind_at(slot);
        if kind != NodeKind::Rigid && self.twin(slot).is_some_and(|twin| self.kind_at(twin) == kind)
        {
            self.merge_across(slot);
        }
    }
}
