//! What can be wrong with the input.

use flip_finder::SIZE_LIMIT;

/// Why the input was refused. All of it is checked before any work is done.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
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
    /// A vertex that is wanted on the outer face does not exist.
    #[error("there is no vertex {vertex}")]
    #[non_exhaustive]
    NoSuchVertex {
        /// The first such vertex.
        vertex: usize,
    },
    /// There are more than 2²⁸ vertices, or the subgraph could join more than 2²⁸ pairs of them.
    #[error("a graph has at most {SIZE_LIMIT} vertices and as many edges")]
    TooLarge,
    /// There is not one weight for each edge, or for each entry above the diagonal.
    #[error("expected {expected} weights, but found {found}")]
    WeightCount {
        /// The number of edges, or of entries above the diagonal.
        expected: usize,
        /// The number of weights given.
        found: usize,
    },
    /// A weight is NaN, which has no rank.
    #[error("the weight between vertices {} and {} is not a number", endpoints.0, endpoints.1)]
    NotANumber {
        /// The index of the first such weight.
        index: usize,
        /// The vertices that it is between.
        endpoints: (usize, usize),
    },
    /// A weight is infinite, so a [`Search`](crate::Search) cannot add it up.
    #[error("the weight between vertices {} and {} is infinite", endpoints.0, endpoints.1)]
    InfiniteWeight {
        /// The index of the first such weight.
        index: usize,
        /// The vertices that it is between.
        endpoints: (usize, usize),
    },
    /// The values do not fill a whole number of rows.
    #[error("{value_count} values do not make whole rows of {series_count} series")]
    RaggedTable {
        /// The number of values given.
        value_count: usize,
        /// The number of series given.
        series_count: usize,
    },
    /// A table has fewer than two rows.
    #[error("a correlation needs at least two observations of each series")]
    TooFewObservations,
    /// An observation is infinite or NaN.
    #[error("observation {row} of series {series} is not a finite number")]
    NotFinite {
        /// The row of the first such value, from 0.
        row: usize,
        /// Its column, from 0.
        series: usize,
    },
    /// A series never changes, so its correlations are undefined.
    #[error("series {series} is constant, so it has no correlation with any other")]
    ConstantSeries {
        /// The first such column, from 0.
        series: usize,
    },
    /// The correlations do not fit in memory.
    #[error("there is not enough memory for the correlations of {series_count} series")]
    OutOfMemory {
        /// The number of series given.
        series_count: usize,
    },
}
