//! A graph that stays planar: it makes room for a new edge by flipping its embedding, or refuses the edge.
//!
//! This is section 4 and Theorem 2 of Holm and Rotenberg, *Fully-dynamic Planarity Testing in
//! Polylogarithmic Time*. Use [`PlanarGraph`] when a non-planar edge is a mistake to be turned away.
//! To keep such edges and be told when the graph is planar again, use `planarity-general`.
//!
//! An *embedding* is the order of the edges round each vertex, and a *flip* moves or mirrors a part of it.
//! `docs/concepts.md` in the repository explains both with pictures, and follows an insertion through this crate.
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
//!
//! [`make_linkable`] makes the flips in a bare [`Embedding`], and leaves the insertion to you.
//!
//! ```
//! use flip_finder::{Embedding, make_linkable};
//!
//! // Two loops at one vertex, with a leaf inside each.
//! let rotations = [vec![0, 4, 1, 2, 6, 3], vec![5], vec![7]];
//! let mut plane = Embedding::from_rotations(&[(0, 0), (0, 0), (0, 1), (0, 2)], rotations)?;
//! let v: Vec<_> = plane.vertices().collect();
//! assert_eq!(plane.linkable(v[1], v[2])?, None);
//!
//! let (a, b) = make_linkable(&mut plane, v[1], v[2])?.expect("a leaf can move");
//! plane.add_edge(a, b)?;
//! # Ok::<(), flip_finder::Error>(())
//! ```
//!
//! Items hidden from these docs, and the feature `count-steps`, serve the project's own tests.
//! They may change in any release.

mod graph;
mod in_the_way;
mod link;
#[doc(hidden)]
pub mod observe;
mod paper;
mod read;
mod shortcuts;

pub use graph::PlanarGraph;
pub use link::make_linkable;
pub use tree_cotree_embedding::{Checkpoint, Dart, EdgeId, Embedding, Error, SIZE_LIMIT, VertexId};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
