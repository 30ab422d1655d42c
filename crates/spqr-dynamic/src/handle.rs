//! The handles that users hold.

use crate::Error;
use crate::arena::Id;
use crate::forest::{Edge, Forest, Vertex};

macro_rules! handle {
    ($(#[$doc:meta])* $name:ident, $record:ty, $arena:ident, $unknown:path) => {
        $(#[$doc])*
        ///
        /// It is valid until what it names is removed, and gives an error from then on. It means
        /// something only to the decomposition that issued it and to clones of that one. Keep your
        /// own data in a map keyed by it, or in a `Vec` at its [`index`](Self::index).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name {
            index: u32,
            version: u32,
        }

        impl $name {
            /// A small number for indexing tables: 0, 1, 2 and so on in order of addition, except
            /// that a number freed by a removal is given out again. O(1).
            pub fn index(self) -> usize {
                self.index as usize
            }

            pub(crate) fn new(forest: &Forest, id: Id<$record>) -> Self {
                Self { index: id.number(), version: forest.$arena.version(id) }
            }

            pub(crate) fn resolve(self, forest: &Forest) -> Result<Id<$record>, Error> {
                let id = forest.$arena.at(self.index());
                id.filter(|&id| forest.$arena.version(id) == self.version).ok_or($unknown(self))
            }
        }
    };
}

handle! {
    /// A vertex of a [`Decomposition`](crate::Decomposition).
    VertexId, Vertex, vertices, Error::UnknownVertex
}

handle! {
    /// An edge of a [`Decomposition`](crate::Decomposition).
    EdgeId, Edge, edges, Error::UnknownEdge
}
