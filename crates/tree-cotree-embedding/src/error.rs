use crate::{EdgeId, SIZE_LIMIT, VertexId};

/// Why a call was refused. The graph has the vertices and edges that it had.
///
/// The embedding and both graph types share this type. Each method names the variants that it returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The vertex has been removed, or was never in this graph.
    #[error("vertex {0:?} is not in the graph")]
    UnknownVertex(VertexId),
    /// The edge has been removed, or was never in this graph.
    #[error("edge {0:?} is not in the graph")]
    UnknownEdge(EdgeId),
    /// The graph would have more than [`SIZE_LIMIT`] vertices or edges.
    #[error("a graph has at most {SIZE_LIMIT} vertices and as many edges")]
    TooLarge,
    /// No embedding of the graph has room for the edge.
    #[error("the edge would make the graph non-planar")]
    NotPlanar,
    /// The edge is blocked: it is in the graph but not in its embedding.
    #[error("edge {0:?} is blocked, so it has no place in the embedding")]
    Blocked(EdgeId),
    /// Two places in one component share no face, so an edge between them would cross another.
    #[error("the ends of the edge share no face")]
    DifferentFaces,
    /// The vertex has no edges, so it has no corner and no face.
    #[error("vertex {0:?} has no edges")]
    Isolated(VertexId),
    /// The corner or vertex is in another component than the one surveyed.
    #[error("the corner or vertex is in another component")]
    DifferentComponents,
    /// The corners do not bound a part of the graph that can be flipped in this way.
    #[error("the corners do not bound a part that can be flipped")]
    InvalidFlip,
    /// A rotation system misses a dart, repeats one, or lists one at the wrong vertex.
    #[error("the rotations do not list each dart once, at its own vertex")]
    InvalidRotations,
    /// A rotation system cannot be drawn without crossings.
    #[error("the rotations do not describe a plane embedding")]
    CrossingRotations,
    /// The checkpoint has been rolled back or committed, or belongs to another graph.
    #[error("the checkpoint is not open in this graph")]
    UnknownCheckpoint,
}
