//! Tests a graph for planarity in linear time, and proves the answer either way: [`embed`] gives a planar
//! embedding, and [`kuratowski`] a subdivision of K5 or K3,3. [`is_outerplanar`] asks whether every vertex can
//! lie on the outer face as well, and has its proofs in [`embed_outerplanar`] and [`outerplanar_obstruction`].
//! A [`HalfEdgeGraph`] lets you walk round the faces of an embedding, and edit it.
//!
//! Use it for a graph that does not change. It starts afresh on every call, so for a graph that gains and
//! loses edges the `dynamic-planarity` crate is the better tool.
//!
//! A graph is a vertex count and a slice of edges, which are named by their index. Loops, parallel edges and
//! several components are all allowed. Nothing recurses, and the same input always gives the same output.
//!
//! ```
//! use planarity_static::{KuratowskiKind, is_planar, kuratowski};
//!
//! let utilities = [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4), (2, 5)];
//! assert!(is_planar(6, &utilities[1..])?);
//! assert!(!is_planar(6, &utilities)?);
//! assert_eq!(kuratowski(6, &utilities)?.map(|witness| witness.kind), Some(KuratowskiKind::K33));
//! # Ok::<(), planarity_static::Error>(())
//! ```
//!
//! The method is that of Boyer and Myrvold, *On the Cutting Edge: Simplified O(n) Planarity by Edge Addition*.

mod adjacency;
mod dart_lists;
mod edge_addition;
mod error;
mod half_edges;
mod kuratowski;
mod outerplanar;
mod port;
mod rotation_system;
mod search;
mod touched;

pub use error::Error;
pub use half_edges::HalfEdgeGraph;
pub use kuratowski::{Kuratowski, KuratowskiKind, Path, kuratowski};
pub use outerplanar::{
    Obstruction, ObstructionKind, embed_outerplanar, is_outerplanar, outerplanar_obstruction,
};
pub use rotation_system::{RotationSystem, embed};
pub use touched::Touched;

use adjacency::Adjacency;
use edge_addition::EdgeAddition;
use search::Forest;

/// Stands for a missing vertex or dart. The size limits keep it out of their range.
const NONE: u32 = u32::MAX;

/// Tells whether the graph is planar, in O(vertices + edges) time and memory.
///
/// # Errors
///
/// [`Error::EndpointOutOfRange`] if an endpoint is not below `vertex_count`, and [`Error::TooLarge`].
///
/// # Examples
///
/// ```
/// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
/// assert!(!planarity_static::is_planar(5, &k5)?);
/// assert!(planarity_static::is_planar(5, &k5[1..])?);
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn is_planar(vertex_count: usize, edges: &[(usize, usize)]) -> Result<bool, Error> {
    error::validate(vertex_count, edges)?;
    // K5 has five vertices and K3,3 nine edges.
    if vertex_count < 5 || edges.len() < 9 {
        return Ok(true);
    }
    let touched = Touched::new(vertex_count, edges);
    let forest = Forest::new(&Adjacency::new(touched.vertex_count(), touched.edges()));
    Ok(EdgeAddition::new(&forest, ()).run().is_ok())
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
