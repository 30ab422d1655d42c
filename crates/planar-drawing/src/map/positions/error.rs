//! Why positions are no drawing without crossings.

use std::fmt::Display;

use crate::Error;

/// The positions do not show a plane graph. An edge is given by its two ends.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.naming(|vertex| vertex))]
#[non_exhaustive]
pub enum PositionError {
    /// The graph itself is invalid or too large.
    Graph(#[from] Error),
    /// A coordinate is infinite or NaN.
    #[non_exhaustive]
    NotFinite {
        /// The first vertex that has one.
        vertex: usize,
    },
    /// A coordinate is not zero, but under 10<sup>−288</sup> of the largest, so that the tests cannot be exact.
    #[non_exhaustive]
    OutOfScale {
        /// The first vertex that has one.
        vertex: usize,
    },
    /// Two vertices have one position.
    #[non_exhaustive]
    SamePlace {
        /// Two such vertices.
        vertices: [usize; 2],
    },
    /// A vertex lies on an edge that does not end at it.
    #[non_exhaustive]
    VertexOnEdge {
        /// The vertex.
        vertex: usize,
        /// The edge.
        edge: (usize, usize),
    },
    /// Two edges cross.
    #[non_exhaustive]
    Crossing {
        /// Two such edges.
        edges: [(usize, usize); 2],
    },
}

impl PositionError {
    /// The message, with your own name for each vertex in place of its number.
    pub fn naming<N: Display>(&self, name: impl Fn(usize) -> N) -> String {
        let edge = |(u, v)| format!("({}, {})", name(u), name(v));
        match *self {
            Self::Graph(ref error) => error.to_string(),
            Self::NotFinite { vertex } => format!("a coordinate of {} is not finite", name(vertex)),
            Self::OutOfScale { vertex } => {
                format!("a coordinate of {} is too small beside the largest", name(vertex))
            }
            Self::SamePlace { vertices: [u, v] } => {
                format!("the vertices {} and {} are in one place", name(u), name(v))
            }
            Self::VertexOnEdge { vertex, edge: ends } => {
                format!("the vertex {} lies on the edge {}", name(vertex), edge(ends))
            }
            Self::Crossing { edges: [a, b] } => {
                format!("the edges {} and {} cross", edge(a), edge(b))
            }
        }
    }
}
