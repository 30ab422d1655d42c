//! Any graph, with a running verdict on whether it and each of its components is planar.
//!
//! This is section 5 and Theorem 1 of Holm and Rotenberg, *Fully-dynamic Planarity Testing in
//! Polylogarithmic Time*. A [`DynamicGraph`] embeds the edges that it can. The others are *blocked*: they
//! wait on a *pile* for their component until deletions make room. If you would turn such edges away,
//! `flip-finder` does that with less bookkeeping.
//!
//! ```
//! use planarity_general::DynamicGraph;
//!
//! let mut graph = DynamicGraph::new();
//! let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
//! let mut edges = Vec::new();
//! for house in 0..3 {
//!     for well in 3..6 {
//!         edges.push(graph.add_edge(v[house], v[well])?);
//!     }
//! }
//! assert!(!graph.is_planar());
//! graph.remove_edge(edges[0])?;
//! assert!(graph.is_planar());
//! # Ok::<(), planarity_general::Error>(())
//! ```
//!
//! Items hidden from these docs serve the project's own tests, and may change in any release.

mod connectivity;
mod edges;
mod graph;
mod pile_index;
mod piles;
mod read;
#[cfg(feature = "serde")]
mod stored;
mod undo;

pub use flip_finder::{Checkpoint, Dart, EdgeId, Embedding, Error, SIZE_LIMIT, VertexId};
pub use graph::DynamicGraph;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
