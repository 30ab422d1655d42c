//! Repairing a rigid node that has lost a slot, at the cost of what changes and of a search nearby.
//!
//! The new nodes form a path. [`cuts`] uses [`search`] to find a piece at each end of
//! that path and a rigid core between them. Only the pieces are decomposed again, and the core
//! stays in the old node.

mod cuts;
mod search;

use self::cuts::{Cuts, Piece};
use self::search::{PathSearch, SearchLists};
use super::{Block, Forest, Node, Slot};
use crate::NodeKind;
use crate::arena::Id;
use crate::split::for_each_block;

/// The searches may follow this many slots for each in the skeleton. That takes a fraction of the
/// time of the static decomposition, which takes over beyond it.
const BUDGET_A_SLOT: usize = 4;

/// And this many more, since the static decomposition has a fixed cost too.
const BASE_BUDGET: usize = 128;

/// A core with no more slots than this, those of the cuts aside, is a triangle.
const TRIANGLE: usize = 3;

#[derive(Clone, Debug, Default)]
pub(super) struct Scratch {
    lists: SearchLists,
    cuts: Cuts,
}

impl Forest {
    /// `lost` is detached from `node`, but still has its half-edges, as the other slots do.
    pub(super) fn repair_rigid(&mut self, node: Id<Node>, lost: Id<Slot>) {
        let Some(pieces) = self.find_pieces(node, lost) else {
            return self.decompose_again(node);
        };
        for piece in pieces.into_iter().flatten() {
            self.split_off(node, &piece);
        }
    }

    /// `None` if the search is too long, or leaves no rigid core.
    fn find_pieces(&mut self, node: Id<Node>, lost: Id<Slot>) -> Option<[Option<Piece>; 2]> {
        let len = self[node].len as usize;
        let ends = lost.halves().map(|half| self.halves[half.opposite()].far);
        let halves = lost.halves().map(|half| self.halves[half].next);
        self.halves.unlink(lost);
        self.pending.extend(halves.map(Id::slot));

        self.numbering.cover(self.vertices.index_bound());
        let Scratch { lists, cuts } = &mut self.scratch;
        let budget = BUDGET_A_SLOT * len + BASE_BUDGET;
        let mut search = PathSearch::new(&self.halves, &mut self.numbering, lists, budget);
        let pieces = cuts.find_pieces(&mut search, ends, halves);
        self.work += search.spent as u64;
        pieces.filter(|pieces| {
            len - pieces.iter().flatten().map(|piece| piece.slots.len()).sum::<usize>() > TRIANGLE
        })
    }

    /// Moves a piece out of `node`, into a tree of its own that a virtual slot stands for.
    fn split_off(&mut self, node: Id<Node>, Piece { slots, cut, end_slots }: &Piece) {
        let [inner, outer] = self.new_twins(*cut);
        let parent = self[node].parent.take_if(|parent| slots.contains(parent));
        if let Some(chord) = self.slot_between(node, *cut) {
            self.pending.push(chord);
            let bundle = self.bundle_beside(chord);
            self.attach(inner, bundle);
        } else {
            self.link_halves(inner, *cut, *end_slots);
            self.attach(inner, node);
        }
        for &slot in slots {
            self.halves.unlink(slot);
            self.detach(slot);
        }

        if let [_, _] = slots[..] {
            self.store_triangle(node, outer, *end_slots);
        } else {
            self.store_subgraph(self.block_of(node), &[&slots[..], &[outer]].concat());
        }
        if let Some(parent) = parent {
            self.hang_by(parent);
        }
        self.hang_by(if parent.is_some() { inner } else { outer });
        for &slot in slots {
            self.merge_if_alike(slot);
        }
    }

    /// A shortcut for the commonest piece, a vertex with two slots left, which gains up to a sixth.
    /// `sides[i]` is at end i of the cut, which `base` runs against.
    fn store_triangle(&mut self, core: Id<Node>, base: Id<Slot>, sides: [Id<Slot>; 2]) {
        let triangle = self.new_node(NodeKind::Series, self.block_of(core));
        let mut reached = self[base].ends[1];
        self.attach(base, triangle);
        for side in sides {
            if self[side].ends[0] != reached {
                self[side].ends.reverse();
            }
            reached = self[side].ends[1];
            self.attach(side, triangle);
        }
    }

    /// Replaces a rigid node by the tree of all that is left of it.
    fn decompose_again(&mut self, node: Id<Node>) {
        let (block, parent) = (self.block_of(node), self[node].parent);
        let slots = self.remove_node(node);
        self.store_subgraph(block, &slots);
        if let Some(parent) = parent {
            self.hang_by(parent);
        }
        for slot in slots {
            self.merge_if_alike(slot);
        }
    }

    /// Adds to `block` the tree of loose slots that make up a biconnected graph.
    fn store_subgraph(&mut self, block: Id<Block>, slots: &[Id<Slot>]) {
        let (palm, vertices) = self.search(self[slots[0]].ends[0], slots);
        for_each_block(&palm, |tree| {
            self.store_tree(tree, block, |v| vertices[v as usize], |_, edge| slots[edge as usize]);
        });
    }
}

#[cfg(test)]
mod tests {
    use planarity_oracle::graphs;

    use super::*;

    #[test]
    fn the_searches_stop_at_their_budget() {
        // Every path between the ends of a chord across a prism leads half way round it.
        let prism = graphs::prism(1000).edges.into_iter().map(|(u, v)| [u as u32, v as u32]);
        let mut forest =
            Forest::build(2000, &[[0, 1000]].into_iter().chain(prism).collect::<Vec<_>>());
        let chord = forest.edges[Id::new(0)].slot.unwrap();
        let node = forest[chord].node;
        forest.detach(chord);
        let before = forest.work;
        assert!(forest.find_pieces(node, chord).is_none());
        assert!(forest.work - before <= 4 * 3000 + 150);
    }
}
