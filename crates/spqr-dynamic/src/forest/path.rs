//! Paths between two vertices in both kinds of tree, in time linear in the path found.

use super::{Block, Forest, Node, SHORT, Slot, Vertex};
use crate::arena::Id;

/// A block on the way from one vertex to another, and where the way enters and leaves it.
#[derive(Clone, Copy)]
pub(crate) struct BlockStep {
    pub(crate) block: Id<Block>,
    pub(crate) ends: [Id<Vertex>; 2],
}

/// The two halves of the path between `starts` in a rooted tree. Each runs from its start up to
/// their lowest common ancestor, which ends both.
///
/// If the climb from `starts[side]` meets an element for which `is_goal(side, element)`, that half
/// stops there and the other is that element alone.
///
/// Depths are not stored, so the two climb in turn, and each watches for the place where the other
/// stood at the last power of two. That overshoots by a constant factor and marks nothing.
fn climb<T: Copy + Eq>(
    starts: [T; 2],
    parent: impl Fn(T) -> Option<T>,
    is_goal: impl Fn(usize, T) -> bool,
) -> [Vec<T>; 2] {
    let mut halves = starts.map(|start| {
        let mut half = Vec::with_capacity(SHORT);
        half.push(start);
        half
    });
    let mut checkpoints = [0; 2];
    'climbing: for round in 1usize.. {
        for (side, other) in [(0, 1), (1, 0)] {
            let top = halves[side][halves[side].len() - 1];
            if is_goal(side, top) {
                halves[other] = vec![top];
                return halves;
            } else if top == halves[other][checkpoints[other]] {
                halves[other].truncate(checkpoints[other] + 1);
                break 'climbing;
            }
            halves[side].extend(parent(top));
        }
        if round.is_power_of_two() {
            checkpoints = halves.each_ref().map(|half| half.len() - 1);
        }
    }
    let pairs = halves[0].iter().rev().zip(halves[1].iter().rev());
    let overshoot = pairs.take_while(|(a, b)| a == b).count() - 1;
    for half in &mut halves {
        half.truncate(half.len() - overshoot);
    }
    halves
}

impl Forest {
    pub(crate) fn block_above(&self, vertex: Id<Vertex>) -> Option<Id<Block>> {
        self[vertex].top.map(|top| self.labelled(top.label))
    }

    /// The block that holds two distinct vertices. O(1).
    pub(crate) fn common_block(&self, [u, v]: [Id<Vertex>; 2]) -> Option<Id<Block>> {
        let (above_u, above_v) = (self.block_above(u), self.block_above(v));
        let holds_v = above_u.filter(|&block| above_v == above_u || self[block].head == v);
        holds_v.or(above_v.filter(|&block| self[block].head == u))
    }

    /// The topmost node of `block` that holds two distinct vertices of the block. O(1).
    pub(crate) fn common_node(
        &self,
        BlockStep { block, ends: [u, v] }: BlockStep,
    ) -> Option<Id<Node>> {
        let [top_u, top_v] = [u, v].map(|end| self[self.top(end, block)].node);
        if top_u == top_v || self.is_pole(v, top_u) {
            Some(top_u)
        } else {
            self.is_pole(u, top_v).then_some(top_v)
        }
    }

    /// The blocks between two vertices of one component, in order.
    pub(crate) fn block_path(&self, ends: [Id<Vertex>; 2]) -> Vec<BlockStep> {
        let head_above = |vertex| self.block_above(vertex).map(|block| self[block].head);
        let [mut stops, mut falling] = climb(ends, head_above, |_, _| false);
        falling.pop();
        // Two vertices of one block need no detour through its head.
        if let ([.., before, _], [.., after]) = (&stops[..], &falling[..])
            && self.block_above(*before) == self.block_above(*after)
        {
            stops.pop();
        }
        stops.extend(falling.into_iter().rev());
        let step = |&ends: &[_; 2]| BlockStep {
            block: self.common_block(ends).expect("successive stops share a block"),
            ends,
        };
        stops.array_windows().map(step).collect()
    }

    /// The shortest path from a node that holds `ends[0]` to one that holds `ends[1]`, as the slot
    /// by which it leaves each node but the last. The two must have no common node.
    pub(crate) fn node_path(&self, BlockStep { block, ends }: BlockStep) -> Vec<Id<Slot>> {
        let tops = ends.map(|end| self[self.top(end, block)].node);
        let parent = |node: Id<Node>| self[node].parent.map(|slot| self[self.across(slot)].node);
        let [rising, falling] =
            climb(tops, parent, |side, node| self.is_pole(ends[1 - side], node));
        let rising = rising[..rising.len() - 1].iter().flat_map(|&node| self[node].parent);
        let falling = falling[..falling.len() - 1].iter().flat_map(|&node| self[node].parent);
        rising.chain(falling.rev().map(|slot| self.across(slot))).collect()
    }
}
