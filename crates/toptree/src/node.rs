//! One port, as a node of a tree in which no degree exceeds three.
//!
//! A node has three exits: to the previous port of its vertex, across its edge, and to the next port.

use crate::{Cluster, Side};

pub(crate) type Index = u32;
pub(crate) const NONE: Index = Index::MAX;

/// One of six directions round a node, anticlockwise: the exits are even, the wedges between them odd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Direction(u8);

impl Direction {
    pub(crate) const PREV: Self = Self(0);
    pub(crate) const ACROSS: Self = Self(2);
    /// The wedge between this port and the next, where exposed paths start and end.
    pub(crate) const CORNER: Self = Self(3);
    pub(crate) const NEXT: Self = Self(4);
    pub(crate) const EXITS: [Self; 3] = [Self::PREV, Self::ACROSS, Self::NEXT];

    pub(crate) fn is_exit(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The place of an exit in [`Node::hung`].
    pub(crate) fn slot(self) -> usize {
        usize::from(self.0 / 2)
    }

    pub(crate) fn anticlockwise(self) -> Self {
        Self(if self.0 == 5 { 0 } else { self.0 + 1 })
    }

    pub(crate) fn clockwise(self) -> Self {
        Self(if self.0 == 0 { 5 } else { self.0 - 1 })
    }

    fn mirrored(self) -> Self {
        Self((10 - self.0) % 6)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node<C> {
    /// The parent in the splay tree of this node's path or, at its root, the node that the path hangs from.
    pub(crate) parent: Index,
    /// The splay subtrees before and after this node on its path.
    pub(crate) children: [Index; 2],
    /// For each exit that this node's path does not use, the root of the path that hangs there.
    pub(crate) hung: [Index; 3],
    /// Where the path comes in and goes out. A path that starts a tree, or ends, does so in a wedge.
    pub(crate) through: [Direction; 2],
    /// The previous and the next port round the vertex.
    pub(crate) ring: [Index; 2],
    /// The port at the other end of the edge.
    pub(crate) twin: Index,
    /// This node is reversed already, and its `children` are still to be.
    pub(crate) reverse_pending: bool,
    /// This node is mirrored already, and its `children` and `hung` paths are still to be.
    pub(crate) mirror_pending: bool,
    pub(crate) half_edge: C,
    /// What the path meets at this node, between coming in and going out.
    pub(crate) piece: C,
    /// The stretch of path in this splay subtree, with all that hangs off it.
    pub(crate) summary: C,
}

impl<C: Cluster> Node<C> {
    pub(crate) fn alone(index: Index, half_edge: C) -> Self {
        Self {
            parent: NONE,
            children: [NONE; 2],
            hung: [NONE; 3],
            through: [Direction::CORNER; 2],
            ring: [index; 2],
            twin: NONE,
            reverse_pending: false,
            mirror_pending: false,
            piece: half_edge.rake(Side::Right),
            summary: half_edge.rake(Side::Right),
            half_edge,
        }
    }

    pub(crate) fn reverse(&mut self) {
        self.children.reverse();
        self.through.reverse();
        self.piece.reverse();
        self.summary.reverse();
        self.reverse_pending ^= true;
    }

    pub(crate) fn mirror(&mut self) {
        self.hung.reverse();
        self.ring.reverse();
        self.through = self.through.map(Direction::mirrored);
        self.half_edge.mirror();
        self.piece.mirror();
        self.summary.mirror();
        self.mirror_pending ^= true;
    }
}
