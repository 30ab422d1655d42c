//! Block-cut and SPQR trees of a multigraph, kept up to date as edges come and go.
//!
//! A [`Decomposition`] splits a graph at its cut vertices into [`Block`]s, and each block at its
//! separation pairs into a tree of [`Node`]s: cycles, bundles of parallel edges and triconnected
//! graphs. The trees answer questions of 2- and 3-connectivity and describe every planar embedding.
//! The graph need not be planar, and this crate does not test whether it is. Given a planar
//! embedding, an [`InsertionIndex`] tells quickly which edges could be added without a crossing.
//!
//! ```
//! use spqr_dynamic::Decomposition;
//!
//! let mut graph = Decomposition::from_edges(4, &[(0, 1), (1, 2), (2, 3), (3, 0)])?;
//! let v: Vec<_> = graph.vertices().collect();
//! assert!(!graph.triconnected(v[0], v[1])?);
//!
//! graph.add_edge(v[0], v[2])?;
//! let diagonal = graph.add_edge(v[1], v[3])?;
//! assert!(graph.triconnected(v[0], v[1])?);
//!
//! graph.remove_edge(diagonal)?;
//! assert_eq!(graph.separation_pair_between(v[1], v[3])?, Some((v[0], v[2])));
//! # Ok::<(), spqr_dynamic::Error>(())
//! ```
//!
//! # Costs
//!
//! Let m be the greatest number of vertices plus edges that the graph has had. A build takes O(m).
//! Any k insertions into an empty graph take O(k log m) together, and any k insertions in a row
//! into any other graph take O((k + m) log m).
//!
//! A [deletion](Decomposition::remove_edge) costs what it changes, plus a search round the edge
//! that stays within a few faces of a mesh or a road network. It is **not** polylogarithmic in the
//! worst case: deleting and inserting the same edge of a long cycle costs Θ(m) each time. No call
//! takes more than O(m).
//!
//! A deletion can undo what insertions have paid for, but only as much as it costs itself. With
//! deletions that take D together mixed in, k insertions take O((k + m + D) log m).
//!
//! The edges of rigid skeletons are in a hash table, whose operations are counted as O(1).

mod arena;
#[cfg(test)]
mod bounds;
mod count;
mod decomposition;
mod error;
mod forest;
mod groups;
mod handle;
mod index;
mod query;
mod split;
mod view;

pub use count::{Counts, EmbeddingCount};
pub use decomposition::Decomposition;
pub use error::Error;
pub use handle::{EdgeId, VertexId};
pub use index::InsertionIndex;
pub use query::Passage;
pub use view::{Block, Node, NodeKind, SkeletonEdge};

/// Stands for a missing number. The size limit keeps it out of the range of real ones.
const NONE: u32 = u32::MAX;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
