//! Names for the places where the outer face of a block meets a vertex.

/// One of the two sides of a vertex or of a root.
///
/// The embedded part of the graph is a set of blocks. The top vertex of a block is represented in it by a
/// stand-in, the *root*, until the block is merged with the one above. A root has one child in its block, and is
/// named after it: so each vertex *owns* four ports, two of its own and two of the root above it.
///
/// A walk round an outer face enters by one port and leaves by the opposite one. It never asks which of the two
/// is clockwise, so a block can be mirrored without being touched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Port(u32);

impl Port {
    pub(crate) fn of_vertex(vertex: u32) -> [Self; 2] {
        [Self(4 * vertex), Self(4 * vertex + 1)]
    }

    pub(crate) fn of_root(child: u32) -> [Self; 2] {
        [Self(4 * child + 2), Self(4 * child + 3)]
    }

    pub(crate) fn owner(self) -> u32 {
        self.0 / 4
    }

    /// Which of its owner's four ports this is.
    pub(crate) fn slot(self) -> usize {
        self.index() % 4
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn is_root(self) -> bool {
        self.0 & 2 != 0
    }

    pub(crate) fn side(self) -> bool {
        self.0 & 1 != 0
    }

    pub(crate) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}
