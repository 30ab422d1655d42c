//! The SPQR trees, each rooted at a node that holds its block's head.

use crate::NONE;
use crate::arena::Id;
use crate::forest::{Forest, Node, Slot, Vertex};

#[derive(Clone, Copy)]
pub(super) struct RootedNode {
    pub(super) node: Id<Node>,
    /// The parent's position, or `NONE`.
    pub(super) parent: u32,
    /// The slot whose twin is in the parent.
    pub(super) upward: Option<Id<Slot>>,
}

impl RootedNode {
    /// The vertices that the node shares with what is above it, each with a slot at that vertex.
    /// For a root that is the block's head alone.
    pub(super) fn poles(self, forest: &Forest) -> [Option<(Id<Vertex>, Id<Slot>)>; 2] {
        match self.upward {
            Some(upward) => forest[upward].ends.map(|end| Some((end, upward))),
            None => {
                let block = forest[forest.block_of(self.node)];
                [Some((block.head, block.head_slot)), None]
            }
        }
    }

    /// The slots but the upward one.
    pub(super) fn downward(self, forest: &Forest) -> impl Iterator<Item = Id<Slot>> {
        forest.ring(self.node).filter(move |&slot| Some(slot) != self.upward)
    }
}

pub(super) struct Rooting {
    /// Parents before children.
    pub(super) nodes: Vec<RootedNode>,
    /// For each vertex, the position of the one node that holds it but not as a pole. `NONE` at
    /// the root of a block-cut tree.
    pub(super) tops: Vec<u32>,
}

impl Rooting {
    pub(super) fn new(forest: &Forest, vertex_bound: usize) -> Self {
        let roots = forest.block_ids().map(|block| forest[forest[block].head_slot].node);
        let mut nodes: Vec<_> =
            roots.map(|node| RootedNode { node, parent: NONE, upward: None }).collect();
        let mut tops = vec![NONE; vertex_bound];
        for position in 0..forest.nodes.len() as u32 {
            let rooted = nodes[position as usize];
            let poles = rooted.poles(forest).map(|pole| pole.map(|(vertex, _)| vertex));
            for slot in rooted.downward(forest) {
                for end in forest[slot].ends.into_iter().filter(|&end| !poles.contains(&Some(end)))
                {
                    tops[end.index()] = position;
                }
                if let upward @ Some(twin) = forest.twin(slot) {
                    nodes.push(RootedNode { node: forest[twin].node, parent: position, upward });
                }
            }
        }
        Self { nodes, tops }
    }
}
