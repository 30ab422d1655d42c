//! Why a graph is refused.

/// The most crossings that the first drawing of a graph may have.
///
/// A graph is refused at once if its numbers of vertices and edges force more, or if a part of some thousands of
/// edges is by itself on course for more; otherwise as soon as the whole first drawing is. The complete graph on
/// 77 vertices is within the limit.
pub const MAX_CROSSINGS: usize = 500_000;

/// Why a graph was refused.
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
    /// There are more than 2²⁸ vertices or edges.
    #[error("a graph has at most 268435456 vertices and as many edges")]
    TooLarge,
    /// The drawing would have more than [`MAX_CROSSINGS`].
    #[error(
        "the graph is too dense to planarise: its drawing would have more than {MAX_CROSSINGS} crossings"
    )]
    TooDense,
}
