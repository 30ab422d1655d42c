//! Inserting an edge that closes a cycle through several blocks.

use super::path::Leg;
use super::{Forest, Slot, Trail};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    /// Merges the blocks of `legs` round a new series node, which has a slot for each of them and
    /// the loose slot `closing`. The largest block keeps its label and its root.
    pub(super) fn join_blocks(&mut self, legs: &[Leg], closing: Id<Slot>) {
        let largest = legs.iter().max_by_key(|leg| self[leg.block].edge_count);
        let kept @ Leg { block, .. } = *largest.expect("the ends are in different blocks");
        let edge_count = legs.iter().map(|leg| self[leg.block].edge_count).sum::<u32>() + 1;
        // Every block but the topmost hangs from a vertex by which the path leaves or enters it.
        let rising = legs.iter().take_while(|leg| self[leg.block].head == leg.ends[1]).count();
        let top = legs[rising.min(legs.len() - 1)].block;
        let head = self[top].head;

        // A bridge is its own side. Taken apart from the other blocks, these reads overlap.
        let mut sides: Trail<_> = legs.iter().map(|leg| self[leg.block].head_home).collect();
        let nodes: Trail<_> = sides.iter().map(|&side| self[side].node).collect();
        for ((&leg, side), node) in legs.iter().zip(&mut sides).zip(nodes) {
            if self[leg.block].edge_count == 1 {
                self.nodes.remove(node);
            } else {
                *side = self.open_block(leg, leg.block != block);
            }
        }
        let homes = [(head, top), (kept.ends[0], block), (kept.ends[1], block)];
        let homes = homes.map(|(vertex, block)| (vertex, self.home(vertex, block)));
        self[block].head = head;
        self[block].edge_count = edge_count;
        for (vertex, home) in homes {
            self.set_home(vertex, block, home);
        }

        let cycle = self.new_node(NodeKind::Series, block);
        for (leg, side) in legs.iter().zip(sides) {
            self[side].ends = leg.ends;
            self.attach(side, cycle);
            if leg.block == block {
                self[cycle].parent = self.twin(side).map(|_| side);
            } else if self.twin(side).is_some() {
                self.bequeath(leg.block, block);
            } else {
                self.blocks.remove(leg.block);
            }
        }
        self[closing].ends.reverse();
        self.attach(closing, cycle);
    }

    /// Returns a loose slot that stands for a whole block, not a bridge, between the ends of `leg`.
    fn open_block(&mut self, leg: Leg, is_to_hang: bool) -> Id<Slot> {
        let [outside, inside] = self.new_twins(leg.ends);
        self.insert_in_block(leg, inside);
        if is_to_hang {
            self.hang_by(inside);
        }
        self.settle_homes();
        outside
    }
}
