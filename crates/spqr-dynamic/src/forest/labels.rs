//! How a node or a vertex finds its block in O(1), although a merge of blocks visits neither.
//!
//! Relabelling the smaller block would follow its tree, and wait for memory at every step. So the
//! record of a block that is merged away stays behind as an *alias*, which points straight at the
//! block that now has its edges. A later merge redirects only the aliases of the smaller block.

use super::{Block, Forest, Node, Vertex};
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
    /// A block whose head has no home yet.
    pub(super) fn new_block(&mut self, head: Id<Vertex>, edge_count: u32) -> Id<Block> {
        let head_home = Id::UNSET;
        self.blocks.insert(Block { head, head_home, edge_count, heir: None, next_alias: None })
    }

    pub(super) fn labelled(&self, Label(record): Label) -> Id<Block> {
        self[record].heir.unwrap_or(record)
    }

    pub(crate) fn block_of(&self, node: Id<Node>) -> Id<Block> {
        self.labelled(self[node].label)
    }

    pub(crate) fn block_count(&self) -> usize {
        self.blocks.len() - self.alias_count
    }

    pub(crate) fn block_ids(&self) -> impl Iterator<Item = Id<Block>> {
        self.blocks.ids().filter(|&record| self[record].heir.is_none())
    }

    /// Labels a vertex with the block above it in place of any alias.
    pub(super) fn refresh_label(&mut self, vertex: Id<Vertex>) {
        if let (Some(block), Some(home)) = (self.block_above(vertex), &mut self[vertex].home) {
            home.label = block.into();
        }
    }

    /// Makes `block`, and each of its aliases, an alias of `heir`.
    pub(super) fn bequeath(&mut self, block: Id<Block>, heir: Id<Block>) {
        let mut last = block;
        self[last].heir = Some(heir);
        while let Some(alias) = self[last].next_alias {
            self[alias].heir = Some(heir);
            last = alias;
        }
        self[last].next_alias = self[heir].next_alias.replace(block);
        self.alias_count += 1;
    }

    /// Frees all the aliases, once there are enough to pay for a pass over the whole forest. Only
    /// blocks that keep splitting and merging again make them without end, so after a deletion it
    /// takes fewer, and the room that they need stays slight.
    pub(super) fn sweep_aliases(&mut self) {
        let size = self.vertices.index_bound() + self.edges.index_bound();
        if self.alias_count <= size / if self.has_shrunk { 32 } else { 2 } {
            return;
        }
        for node in self.nodes.ids().collect::<Vec<_>>() {
            self[node].label = self.block_of(node).into();
        }
        for vertex in self.vertices.ids().collect::<Vec<_>>() {
            self.refresh_label(vertex);
        }
        for record in self.blocks.ids().collect::<Vec<_>>() {
            self[record].next_alias = None;
            if self[record].heir.is_some() {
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
    fn splitting_and_merging_for_ever_takes_bounded_room() {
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
