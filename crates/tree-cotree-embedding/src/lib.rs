//! A plane graph under edge insertions, deletions and flips, at a cost that does not depend on a
//! degree, the length of a face or the size of what is flipped.
//!
//! An [`Embedding`] changes only as it is told to, so use it when the drawing is yours to decide. To
//! have the flips found for you, use `flip-finder`, which is built on the queries in [`survey`] and
//! the steps in [`rings`]. `docs/concepts.md` in the repository explains darts, corners, faces and flips with pictures.
//!
//! ```
//! use tree_cotree_embedding::Embedding;
//!
//! let mut plane = Embedding::new();
//! let [a, b, c] = [plane.add_vertex()?, plane.add_vertex()?, plane.add_vertex()?];
//! let first = plane.add_edge(a, b)?;
//! plane.add_edge(b, c)?;
//! let (at_c, at_a) = plane.linkable(c, a)?.expect("a path has one face");
//! plane.add_edge(at_c, at_a)?;
//!
//! assert_eq!(plane.faces().count(), 2);
//! assert_eq!(plane.darts_around_face(first.dart())?.count(), 3);
//! # Ok::<(), tree_cotree_embedding::Error>(())
//! ```
//!
//! The interface is that of Holm and Rotenberg, *Dynamic Planar Embeddings of Dynamic Graphs*.
//!
//! Items hidden from these docs, and the feature `count-steps`, serve the project's own tests.
//! They may change in any release.

mod embedding;
mod error;
mod flag;
mod handles;
mod marks;
mod mates;
mod plane;
mod prefetch;
pub mod rings;
pub mod survey;
mod table;
mod tour;
#[cfg(feature = "petgraph")]
pub mod visit;
mod walks;

pub use embedding::{ArticulationFlip, Checkpoint, Embedding, Place, SIZE_LIMIT, SeparationFlip};
pub use error::Error;
pub use handles::{Dart, EdgeId, VertexId};
#[doc(hidden)]
pub use plane::{Shortcuts, Walking};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
