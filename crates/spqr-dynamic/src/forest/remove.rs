//! Deleting an edge or a vertex.

use rustc_hash::FxHashMap;

use super::{Content, Edge, Forest, Node, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;
use crate::split::for_each_block;

/// Each deletion can cost as much as decomposing the whole block again, so a vertex with more
/// edges than this in one block loses them all at once.
const MOST_SINGLE_DELETIONS: u32 = 4;

impl Forest {
    pub(crate) fn remove_vertex(&mut self, vertex: Id<Vertex>) {
        let mut degrees = FxHashMap::default();
        let mut crowded = Vec::new();
        for slot in self.edges_at(vertex).filter_map(|edge| self[edge].slot) {
            let degree = degrees.entry(self.block_at(slot)).or_insert(0);
            if *degree == MOST_SINGLE_DELETIONS {
                crowded.push(slot);
            }
            *degree += 1;
        }
        for spared in crowded {
            self.make_pendant(vertex, spared);
        }
        while let Some(dart) = self[vertex].first_dart {
            self.remove_edge(dart.edge());
        }
        self.components.remove(self[vertex].component);
        self.vertices.remove(vertex);
    }

    /// Removes the other edges at `vertex` in the block of `spared`, and decomposes what is left of
    /// the block. That is still connected, so it can hang from the same head.
    fn make_pendant(&mut self, vertex: Id<Vertex>, spared: Id<Slot>) {
        let block = self.block_at(spared);
        let head = self[block].head;
        let mut kept = Vec::new();
        for node in self.nodes_of(block).collect::<Vec<_>>() {
            for slot in self.dismantle(node) {
                if let Content::Real(edge) = self[slot].content {
                    if slot == spared || !self[slot].ends.contains(&vertex) {
                        kept.push(slot);
                        continue;
                    }
                    self.unlink_edge(edge);
                }
                self.slots.remove(slot);
            }
        }
        self.blocks.remove(block);
        let (palm, vertices) = self.search(head, &kept);
        self.plant_blocks(&palm, |v| vertices[v as usize], |_, edge| kept[edge as usize]);
    }

    pub(crate) fn remove_edge(&mut self, edge: Id<Edge>) {
        let Edge { ends, slot, .. } = self[edge];
        self.unlink_edge(edge);
        let Some(slot) = slot else { return };
        let block = self.block_at(slot);
        self[block].edge_count -= 1;
        if self[block].edge_count == 0 {
            let lower = ends[usize::from(ends[0] == self[block].head)];
            self[lower].home = None;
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
        self.detach(slot);
        self.slots.remove(slot);
        match self[node].kind {
            NodeKind::Series => self.break_cycle(node),
            NodeKind::Parallel => self.thin_bundle(node),
            NodeKind::Rigid => self.decompose_again(node),
        }
        self.settle_homes();
    }

    /// Repairs a parallel node that has lost a slot.
    fn thin_bundle(&mut self, node: Id<Node>) {
        let Node { first, len, .. } = self[node];
        self.unsettled.push(first);
        if len == 2 {
            let mut pair = [first, self[first].next];
            pair.sort_by_key(|&slot| self.twin(slot).is_none());
            if self.twin(pair[0]).is_some() {
                self.merge_across(pair[0]);
                self.merge_if_alike(pair[1]);
            }
        }
    }

    /// Replaces a rigid node that has lost a slot by the tree of what is left, which is still
    /// biconnected.
    fn decompose_again(&mut self, node: Id<Node>) {
        let (block, parent) = (self.block_of(node), self[node].parent);
        let slots = self.dismantle(node);
        let (palm, vertices) = self.search(self[slots[0]].ends[0], &slots);
        for_each_block(&palm, |tree| {
            self.plant(tree, block, |v| vertices[v as usize], |_, edge| slots[edge as usize]);
        });
        if let Some(parent) = parent {
            self.hang_by(parent);
        }
        for slot in slots {
            self.merge_if_alike(slot);
        }
    }

    /// Keeps the tree canonical across `slot`.
    fn merge_if_alike(&mut self, slot: Id<Slot>) {
        let kind = self.kind_at(slot);
        if kind != NodeKind::Rigid && self.twin(slot).is_some_and(|twin| self.kind_at(twin) == kind)
        {
            self.merge_across(slot);
        }
    }
}
