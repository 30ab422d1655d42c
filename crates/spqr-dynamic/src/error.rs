//! What can go wrong.

use crate::{EdgeId, VertexId};

/// The most vertices, and the most edges, that a graph may have. Keeps every index within `u32`.
pub(crate) const CAPACITY: usize = 1 << 28;

/// Why a call was refused. A refused call changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The handle names a vertex that has been removed.
    #[error("vertex {} has been removed from the graph", .0.index())]
    StaleVertex(VertexId),
    /// The handle names an edge that has been removed.
    #[error("edge {} has been removed from the graph", .0.index())]
    StaleEdge(EdgeId),
    /// No vertex has this index.
    #[error("the graph has no vertex {0}")]
    NoSuchVertex(usize),
    /// The graph would have more than 2<sup>28</sup> vertices or edges.
    #[error("a graph can have at most {CAPACITY} vertices and as many edges")]
    TooLarge,
    /// There are more or fewer rotations than vertices.
    #[error("there must be exactly {expected} rotations, one for each vertex")]
    RotationCount {
        /// How many there should be.
        expected: usize,
    },
    /// A rotation lists a dart that does not exist, or that leaves another vertex.
    #[error("the rotation of vertex {vertex} lists dart {dart}, which does not leave that vertex")]
    MisplacedDart {
        /// The dart listed.
        dart: usize,
        /// The vertex whose rotation lists it.
        vertex: usize,
    },
    /// A rotation lists this dart twice.
    #[error("dart {0} is listed twice")]
    RepeatedDart(usize),
    /// No rotation lists this dart.
    #[error("dart {0} is in no rotation")]
    MissingDart(usize),
    /// The rotations embed the graph in some other surface than the plane.
    #[error("the rotations are not a planar embedding of the graph")]
    NotPlanar,
}
