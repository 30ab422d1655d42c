//! What can go wrong.

use crate::{EdgeId, VertexId};

/// The most vertices, and the most edges, that a graph may have. Keeps every index within `u32`.
pub(crate) const SIZE_LIMIT: usize = 1 << 28;

/// Why a call was refused. A refused call changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The vertex has been removed, or was never in this graph.
    #[error("vertex {} is not in the graph", .0.index())]
    UnknownVertex(VertexId),
    /// The edge has been removed, or was never in this graph.
    #[error("edge {} is not in the graph", .0.index())]
    UnknownEdge(EdgeId),
    /// An edge names a vertex that does not exist.
    #[error("edge {edge} ends at vertex {vertex}, but the graph has only {vertex_count} vertices")]
    EndpointOutOfRange {
        /// The index of the first such edge.
        edge: usize,
        /// The endpoint that is too high.
        vertex: usize,
        /// The number of vertices given.
        vertex_count: usize,
    },
    /// No vertex of an [`InsertionIndex`](crate::InsertionIndex) has this index.
    #[error("the graph has no vertex {0}")]
    NoSuchVertex(usize),
    /// The graph would have more than 2<sup>28</sup> vertices or edges.
    #[error("a graph has at most {SIZE_LIMIT} vertices and as many edges")]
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
    #[error("the rotations do not describe a plane embedding")]
    CrossingRotations,
}
