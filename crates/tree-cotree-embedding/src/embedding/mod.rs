//! The public interface of the plane graph. It turns handles into indices, and checks each change first.

mod flips;
mod link;
mod load;
mod read;
#[cfg(feature = "serde")]
mod stored;
mod undo;
mod update;

use std::fmt;

pub use flips::{ArticulationFlip, SeparationFlip};
pub use undo::Checkpoint;
pub use update::Place;

use crate::handles::Handles;
use crate::plane::{Plane, Shortcuts};
use crate::{EdgeId, VertexId};

/// The most vertices, and the most edges, that a graph can have: 2²⁸. A later release may raise it.
// Up to here the sums in the top trees fit in 32 bits.
pub const SIZE_LIMIT: usize = 1 << 28;

/// A plane multigraph that changes only as it is told to: by insertions across a face, deletions and flips.
///
/// Each component is embedded in a sphere of its own, so no face is shared between components, and a
/// vertex without edges has none. In the costs below, n is the most vertices and edges it has ever had.
///
/// A small graph is kept by plain walks, which are faster there but can take a step for every edge. It
/// builds the logarithmic structure when that would be cheaper, when it has more than 2¹⁶ vertices or
/// edges, and for a flip or a [survey](Self::survey). So the worst-case costs below hold for a small graph
/// only in that its size is bounded: one call on it may take some milliseconds.
///
/// After an error the embedding is as it was.
///
/// With the `serde` feature it can be stored in O(n log n) and loaded in O(n), by this release or any
/// later one. Its handles and rotations come back the same, but later calls may choose other handles
/// and corners than they would have. Loading rejects a record that is not a plane graph.
#[derive(Default)]
pub struct Embedding {
    pub(crate) plane: Plane,
    pub(crate) vertices: Handles<VertexId>,
    pub(crate) edges: Handles<EdgeId>,
    journal: undo::Journal,
}

impl Clone for Embedding {
    /// The copy has the same handles, and no checkpoint.
    fn clone(&self) -> Embedding {
        let Self { plane, vertices, edges, journal } = self;
        let (plane, journal) = (plane.clone(), journal.clone());
        let mut copy = Self { plane, vertices: vertices.clone(), edges: edges.clone(), journal };
        copy.drop_journal();
        copy
    }
}

impl fmt::Debug for Embedding {
    /// Shows the darts round each vertex.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rotation =
            |vertex| self.darts_around_vertex(vertex).into_iter().flatten().collect::<Vec<_>>();
        f.debug_map().entries(self.vertices().map(|vertex| (vertex, rotation(vertex)))).finish()
    }
}

impl Embedding {
    /// An empty graph. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Panics if the structure is inconsistent or not plane. For tests: O(n log n).
    pub fn check_invariants(&self) {
        self.plane.check(self.edges.len());
    }

    /// For tests: switches the shortcuts.
    #[doc(hidden)]
    pub fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        self.plane.set_shortcuts(shortcuts);
    }

    /// For tests: whether the graph is kept by walks now.
    #[doc(hidden)]
    pub fn has_walks(&self) -> bool {
        self.plane.walks.is_some()
    }

    /// For tests: sends every search to the top trees, or goes back to normal.
    #[doc(hidden)]
    pub fn force_top_trees(&mut self, forced: bool) {
        self.plane.force_top_trees(forced);
    }
}
