//! Why a graph cannot be clustered.

use std::fmt::Display;

/// Why a graph cannot be clustered. An edge is given by its two ends.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.naming(|vertex| vertex))]
#[non_exhaustive]
pub enum Error {
    /// An edge names a vertex that does not exist, or the graph is too large.
    Graph(#[from] planarity_static::Error),
    /// The graph does not have the 3n − 6 edges of a maximal planar one.
    #[non_exhaustive]
    EdgeCount {
        /// The number that it should have.
        expected: usize,
        /// The number that it has.
        found: usize,
    },
    /// A vertex has no edge.
    #[non_exhaustive]
    Isolated {
        /// The first such vertex.
        vertex: usize,
    },
    /// An edge is a loop, or parallel to another.
    #[non_exhaustive]
    NotSimple {
        /// The first such edge.
        ends: (usize, usize),
    },
    /// The graph is not planar.
    NotPlanar,
    /// There is not one weight, or one distance, for each edge.
    #[non_exhaustive]
    ValueCount {
        /// The number of edges.
        expected: usize,
        /// The number of values.
        found: usize,
    },
    /// A weight is infinite or NaN.
    #[non_exhaustive]
    InvalidWeight {
        /// The first such edge.
        ends: (usize, usize),
    },
    /// No distances were given, and a weight is not between −1 and 1.
    #[non_exhaustive]
    NotCorrelation {
        /// The first such edge.
        ends: (usize, usize),
        /// Its weight.
        weight: f64,
    },
    /// A distance is negative, infinite or NaN.
    #[non_exhaustive]
    InvalidDistance {
        /// The first such edge.
        ends: (usize, usize),
        /// Its distance.
        distance: f64,
    },
    /// The distances for the linkage do not fit in memory.
    OutOfMemory,
}

impl Error {
    /// The message, with your own name for each vertex in place of its number.
    pub fn naming<N: Display>(&self, name: impl Fn(usize) -> N) -> String {
        const NOT_MAXIMAL: &str = "the graph is not maximal planar";
        let edge = |(u, v)| format!("the edge ({}, {})", name(u), name(v));
        match *self {
            Self::Graph(ref error) => error.to_string(),
            Self::EdgeCount { expected, found } => {
                format!("{NOT_MAXIMAL}: it has {found} edges, and would have {expected}")
            }
            Self::Isolated { vertex } => format!("{NOT_MAXIMAL}: {} has no edge", name(vertex)),
            Self::NotSimple { ends } => {
                format!("{NOT_MAXIMAL}: {} is a loop or is there twice", edge(ends))
            }
            Self::NotPlanar => format!("{NOT_MAXIMAL}: it is not planar"),
            Self::ValueCount { expected, found } => {
                format!("expected a value for each of {expected} edges, but found {found}")
            }
            Self::InvalidWeight { ends } => format!("the weight of {} is not finite", edge(ends)),
            Self::NotCorrelation { ends, weight } => format!(
                "the weights give no distances: {} weighs {weight}, which is no correlation",
                edge(ends)
            ),
            Self::InvalidDistance { ends, distance } => {
                format!("the distance of {} is {distance}, not finite and 0 or more", edge(ends))
            }
            Self::OutOfMemory => "there is not enough memory for the hierarchy".into(),
        }
    }
}

pub(super) fn check_count(expected: usize, found: usize) -> Result<(), Error> {
    if expected == found { Ok(()) } else { Err(Error::ValueCount { expected, found }) }
}
