//! A graph that stays planar: it makes room for a new edge by flipping its embedding, or refuses the edge.
//!
//! This is section 4 and Theorem 2 of Holm and Rotenberg, *Fully-dynamic Planarity Testing in
//! Polylogarithmic Time*. Use [`PlanarGraph`] when a non-planar edge is a mistake to be turned away.
//! To keep such edges and be told when the graph is planar again, use `planarity-general`.
//!
//! ```
//! use flip_finder::{Error, PlanarGraph};
//!
//! let mut graph = PlanarGraph::new();
//! let v: Vec<_> = (0..5).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
//! for (a, b) in [(0, 1), (0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4), (2, 3), (2, 4)] {
//!     graph.add_edge(v[a], v[b])?;
//! }
//! // The tenth edge would complete K5.
//! assert_eq!(graph.add_edge(v[3], v[4]), Err(Error::NotPlanar));
//! assert_eq!(graph.faces().count(), 6);
//! # Ok::<(), Error>(())
//! ```

mod finder;
mod graph;
#[doc(hidden)]
pub mod observe;
mod read;

pub use finder::make_linkable;
pub use graph::PlanarGraph;
#[doc(hidden)]
pub use tree_cotree_embedding::steps;
pub use tree_cotree_embedding::{Dart, EdgeId, Embedding, Error, VertexId};
