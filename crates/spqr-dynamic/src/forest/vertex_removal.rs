//! Deleting a vertex: edge by edge, or by one rebuild of a block where that is less work.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Content, Edge, Forest, Slot, Vertex};
use crate::arena::Id;

// What each thing adds to the forest's `work`. The unit is one slot followed in a search, and these
// are ratios of measured times.
/// A slot is taken from its node, or given to another block.
pub(super) const MOVE: u64 = 2;
/// A slot goes through the static decomposition.
pub(super) const DECOMPOSITION: u64 = 12;
/// The least that deleting an edge takes.
pub(super) const DELETION: u64 = 40;

impl Forest {
    pub(crate) fn remove_vertex(&mut self, vertex: Id<Vertex>) {
        let mut by_block = FxHashMap::<_, SmallVec<[_; 8]>>::default();
        for edge in self.edges_at(vertex) {
            let block = self[edge].slot.map(|slot| self.block_at(slot));
            if let Some(block) = block.filter(|&block| self[block].edge_count > 1) {
                by_block.entry(block).or_default().push(edge);
            }
        }
        for edges in by_block.values() {
            self.remove_in_block(vertex, edges);
        }
        // Only loops and bridges are left.
        while let Some(dart) = self[vertex].first_dart {
            self.remove_edge(dart.edge());
        }
        self.components.remove(self[vertex].component);
        self.vertices.remove(vertex);
    }

    /// Removes all but the first of the edges that `vertex` has in one block. The block is connected
    /// without the vertex, so however it splits, the edges still to go stay together.
    ///
    /// What the deletions will cost is not known beforehand. They go on for as long as those made,
    /// and the least that the others can take, come to less than a rebuild.
    fn remove_in_block(&mut self, vertex: Id<Vertex>, edges: &[Id<Edge>]) {
        let spared = self[edges[0]].slot.expect("the edge is in a block");
        let rebuild = (MOVE + DECOMPOSITION) * self[self.block_at(spared)].edge_count as u64;
        let start = self.work;
        for (position, &edge) in edges.iter().enumerate().skip(1) {
            if self.work - start + DELETION * (edges.len() - position) as u64 > rebuild {
                return self.make_pendant(vertex, spared);
            }
            self.remove_edge(edge);
        }
    }

    /// Removes the other edges at `vertex` in the block of `spared`, and decomposes what is left of
    /// the block. That is still connected, so it can hang from the same head.
    fn make_pendant(&mut self, vertex: Id<Vertex>, spared: Id<Slot>) {
        let block = self.block_at(spared);
        let head = self[block].head;
        let mut kept = Vec::new();
        for node in self.nodes_of(block).collect::<Vec<_>>() {
            for slot in self.remove_node(node) {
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
        self.store_blocks(&palm, |v| vertices[v as usize], |_, edge| kept[edge as usize]);
    }
}
