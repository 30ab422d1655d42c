//! How a node or a vertex finds its block in O(1), although a merge of blocks visits neither.
//!
//! Relabelling the smaller block would follow its tree, and wait for memory at every step. So the
//! record of a block that is merged away stays behind as an *alias*, which points straight at the
//! block that now has its edges. A later merge redirects only the aliases of the smaller block.

use super::{Block, Forest, Node, TopSlot, Vertex};
use crate::arena::Id;

/// A block, or an alias of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Label(Id<Block>);

impl From<Id<Block>> for Label {
    fn from(block: Id<Block>) -> Self {
        Self(block)
    }
}

impl Forest {
    /// A block whose head has no top slot yet.
    pub(super) fn new_block(&mut self, head: Id<Vertex>, edge_count: u32) -> Id<Block> {
        let head_slot = Id::UNSET;
        self.blocks.insert(Block { head, head_slot, edge_count, target: None, next_alias: None })
    }

    pub(super) fn labelled(&self, Label(record): Label) -> Id<Block> {
        self[record].target.unwrap_or(record)
    }

    pub(crate) fn block_of(&self, node: Id<Node>) -> Id<Block> {
        self.labelled(self[node].label)
    }

    pub(crate) fn block_count(&self) -> usize {
        self.blocks.len() - self.alias_count
    }

    pub(crate) fn block_ids(&self) -> impl Iterator<Item = Id<Block>> {
        self.blocks.ids().filter(|&record| self[record].target.is_none())
    }

    /// Makes `block`, and each of its aliases, an alias of `target`.
    pub(super) fn make_alias(&mut self, block: Id<Block>, target: Id<Block>) {
        let mut last = block;
        self[last].target = Some(target);
        while let Some(alias) = self[last].next_alias {
            self[alias].target = Some(target);
            last = alias;
        }
        self[last].next_alias = self[target].next_alias.replace(block);
        self.alias_count += 1;
    }

    /// Frees all the aliases, once there are enough to pay for a pass over the whole forest. Only
    /// blocks that keep splitting and merging again make them without end, so after a deletion it
    /// takes fewer, and they take little memory.
    pub(super) fn sweep_aliases(&mut self) {
        let size = self.vertices.index_bound() + self.edges.index_bound();
        if self.alias_count <= size / if self.has_shrunk { 32 } else { 2 } {
            return;
        }
        for node in self.nodes.ids().collect::<Vec<_>>() {
            self[node].label = self.block_of(node).into();
        }
        for vertex in self.vertices.ids().collect::<Vec<_>>() {
            let relabel = |top: TopSlot| TopSlot { label: self.labelled(top.label).into(), ..top };
            self[vertex].top = self[vertex].top.map(relabel);
        }
        for record in self.blocks.ids().collect::<Vec<_>>() {
            self[record].next_alias = None;
            if self[record].target.is_some() {
                self.blocks.remove(record);
            }
        }
        self.alias_count = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splitting_and_merging_for_ever_takes_bounded_memory() {
        // Two triangles, and one of the two edges that make them one block.
        let edges = [[0, 1], [1, 2], [2, 0], [3, 4], [4, 5], [5, 3], [0, 3]];
        let mut forest = Forest::build(6, &edges);
        for _ in 0..100 {
            let edge = forest.add_edge([1, 4].map(Id::new));
            forest.check_invariants();
            forest.remove_edge(edge);
            forest.check_invariants();
        }
        assert!(forest.blocks.index_bound() <= 6 + edges.len());
    }
}
