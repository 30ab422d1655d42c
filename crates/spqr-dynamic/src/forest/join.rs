//! Inserting an edge that closes a cycle through several blocks.

use super::path::BlockStep;
use super::{Forest, ShortVec, Slot};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    /// Merges the blocks of `steps` round a new series node, which has a slot for each of them and
    /// the loose slot `closing`. The largest block keeps its label and its root.
    pub(super) fn join_blocks(&mut self, steps: &[BlockStep], closing: Id<Slot>) {
        let largest = steps.iter().max_by_key(|step| self[step.block].edge_count);
        let kept @ BlockStep { block, .. } = *largest.expect("the ends are in different blocks");
        let edge_count = steps.iter().map(|step| self[step.block].edge_count).sum::<u32>() + 1;
        // Every block but the topmost hangs from a vertex by which the path leaves or enters it.
        let rising = steps.iter().take_while(|step| self[step.block].head == step.ends[1]).count();
        let highest = steps[rising.min(steps.len() - 1)].block;
        let head = self[highest].head;

        // A bridge is its own side. Taken apart from the other blocks, these reads overlap.
        let mut sides: ShortVec<_> = steps.iter().map(|step| self[step.block].head_slot).collect();
        let nodes: ShortVec<_> = sides.iter().map(|&side| self[side].node).collect();
        for ((&step, side), node) in steps.iter().zip(&mut sides).zip(nodes) {
            if self[step.block].edge_count == 1 {
                self.nodes.remove(node);
            } else {
                *side = self.open_block(step, step.block != block);
            }
        }
        let tops = [(head, highest), (kept.ends[0], block), (kept.ends[1], block)];
        let tops = tops.map(|(vertex, block)| (vertex, self.top(vertex, block)));
        self[block].head = head;
        self[block].edge_count = edge_count;
        for (vertex, top) in tops {
            self.set_top(vertex, block, top);
        }

        let cycle = self.new_node(NodeKind::Series, block);
        for (step, side) in steps.iter().zip(sides) {
            self[side].ends = step.ends;
            self.attach(side, cycle);
            if step.block == block {
                self[cycle].parent = self.twin(side).map(|_| side);
            } else if self.twin(side).is_some() {
                self.make_alias(step.block, block);
            } else {
                self.blocks.remove(step.block);
            }
        }
        self[closing].ends.reverse();
        self.attach(closing, cycle);
    }

    /// Returns a loose slot that stands for a whole block, not a bridge, between the ends of `step`.
    fn open_block(&mut self, step: BlockStep, is_to_hang: bool) -> Id<Slot> {
        let [outside, inside] = self.new_twins(step.ends);
        self.insert_in_block(step, inside);
        if is_to_hang {
            self.hang_by(inside);
        }
        self.update_tops();
        outside
    }
}
