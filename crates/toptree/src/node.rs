//! One port, as a node of a tree in which no degree exceeds three.
//!
//! A node has three exits: to the previous port of its vertex, across its edge, and to the next port.

use crate::Side;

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

    /// The exits that a path passes between coming in and going out: those on its right in the order
    /// that it meets them, and then those on its left. If it turns back, all are on its right.
    #[inline]
    pub(crate) fn passed(entry: Self, exit: Self) -> impl Iterator<Item = (Self, Side)> {
        let (start, end) = (entry.0, exit.0 + if exit.0 > entry.0 { 0 } else { 6 });
        let on_right = (start / 2 + 1..end.div_ceil(2)).map(|slot| (slot, Side::Right));
        let on_left = (end / 2 + 1..(start + 6).div_ceil(2)).rev().map(|slot| (slot, Side::Left));
        on_right.chain(on_left).map(|(slot, side)| (Self(2 * (slot % 3)), side))
    }

    fn mirrored(self) -> Self {
        Self((10 - self.0) % 6)
    }
}

/// What has happened to a node since its summaries were last read: four bits for each of their two layers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stale(u8);

impl Stale {
    /// Its splay subtree has changed. So has that of every node above it.
    pub(crate) const SUMMARY: u8 = 1;
    /// What the path meets at the node itself has changed too.
    pub(crate) const PIECE: u8 = 2;
    pub(crate) const REVERSE: u8 = 4;
    pub(crate) const MIRROR: u8 = 8;

    pub(crate) fn add(&mut self, stale: u8) {
        self.0 |= stale * 0x11;
    }

    pub(crate) fn add_to<const LAYER: u8>(&mut self, stale: u8) {
        self.0 |= stale << (4 * LAYER);
    }

    fn toggle(&mut self, stale: u8) {
        self.0 ^= stale * 0x11;
    }

    pub(crate) fn of<const LAYER: u8>(self) -> u8 {
        self.0 >> (4 * LAYER) & 0xf
    }

    pub(crate) fn clear<const LAYER: u8>(&mut self, stale: u8) {
        self.0 &= !(stale << (4 * LAYER));
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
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
    pub(crate) stale: Stale,
}

impl Node {
    pub(crate) fn alone(index: Index) -> Self {
        let mut stale = Stale(0);
        stale.add(Stale::SUMMARY | Stale::PIECE);
        Self {
            parent: NONE,
            children: [NONE; 2],
            hung: [NONE; 3],
            through: [Direction::CORNER; 2],
            ring: [index; 2],
            twin: NONE,
            reverse_pending: false,
            mirror_pending: false,
            stale,
        }
    }

    pub(crate) fn reverse(&mut self) {
        self.children.reverse();
        self.through.reverse();
        self.stale.toggle(Stale::REVERSE);
        self.reverse_pending ^= true;
    }

    pub(crate) fn mirror(&mut self) {
        self.hung.reverse();
        self.ring.reverse();
        self.through = self.through.map(Direction::mirrored);
        self.stale.toggle(Stale::MIRROR);
        self.mirror_pending ^= true;
    }
}
