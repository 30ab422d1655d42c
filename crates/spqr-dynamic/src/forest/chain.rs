//! Splitting a block into a chain of blocks, where a series node has lost an edge.

use super::{Block, Forest, Node, ShortVec, Slot};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    /// Makes a block of each slot left in `node`, whose ring has its gap at the end.
    pub(super) fn repair_series(&mut self, node: Id<Node>) {
        let (whole, parent) = (self.block_of(node), self[node].parent);
        let Block { head, head_slot, .. } = self[whole];
        let pole_tops = parent.map(|parent| self[parent].ends.map(|end| self.top(end, whole)));
        let chain = self.remove_node(node);
        let blocks = self.assign_blocks(whole, &chain);

        // The links hang from one another towards the one that holds the old head.
        let at_head = chain.iter().position(|&link| self[link].ends.contains(&head));
        let highest = at_head.unwrap_or_else(|| {
            let holder = self.block_at(head_slot);
            blocks.iter().take_while(|&&block| block != holder).count()
        });
        for (position, (&link, &block)) in chain.iter().zip(&blocks).enumerate() {
            let ends = self[link].ends;
            self[block].head =
                if position == highest { head } else { ends[usize::from(position < highest)] };
            self[block].head_slot = head_slot;
            let Some(twin) = self.twin(link) else {
                let bridge = self.new_node(NodeKind::Parallel, block);
                self.attach(link, bridge);
                self.update_tops();
                continue;
            };
            let tops = pole_tops.filter(|_| parent == Some(link)).unwrap_or([twin; 2]);
            for (end, top) in ends.into_iter().zip(tops) {
                self.set_top(end, block, top);
            }
            let neighbour = self[twin].node;
            self[neighbour].parent.take_if(|parent| *parent == twin);
            self.slots.remove(link);
            // The neighbour is not a series node, so this goes no deeper.
            self.remove_slot(twin);
        }
    }

    /// Gives each link a block, labelled and counted but without a head. The largest takes over
    /// `whole`, so it is never walked to its end.
    fn assign_blocks(&mut self, whole: Id<Block>, chain: &[Id<Slot>]) -> ShortVec<Id<Block>> {
        let largest = self.largest_link(chain);
        let block_for = |&link: &Id<Slot>| {
            if link == largest {
                return whole;
            }
            let block = self.new_block(Id::UNSET, 1);
            if let Some(twin) = self.twin(link) {
                self[block].edge_count = self.relabel_beyond(twin, block);
            }
            self[whole].edge_count -= self[block].edge_count;
            block
        };
        chain.iter().map(block_for).collect()
    }

    /// Tours what lies beyond all the links at the same pace, until only one tour is unfinished.
    /// Each goes from both its ends, so that twice as many reads wait for memory together.
    fn largest_link(&self, chain: &[Id<Slot>]) -> Id<Slot> {
        let tour = |&link: &Id<Slot>| self.twin(link).map(|entry| (link, self[entry].next, entry));
        let mut tours: ShortVec<_> = chain.iter().filter_map(tour).collect();
        let mut largest = chain[0];
        while let Some(&(link, ..)) = tours.first() {
            largest = link;
            if tours.len() == 1 {
                break;
            }
            tours.retain_mut(|(_, ahead, behind)| {
                let next = self.tour_next(*ahead);
                let is_last = next == *behind;
                (*ahead, *behind) = (next, self.tour_previous(*behind));
                !is_last && ahead != behind
            });
        }
        largest
    }
}
