//! What can be wrong with the input.

const MAX_VERTICES: usize = (1 << 30) - 1;
const MAX_EDGES: usize = (1 << 31) - 1;

/// The input does not describe a graph that this crate can hold.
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
    /// The graph has 2<sup>30</sup> or more vertices, or 2<sup>31</sup> or more edges.
    #[error("a graph has at most {MAX_VERTICES} vertices and {MAX_EDGES} edges")]
    TooLarge,
}

/// Once this passes, every vertex, dart and port fits in a `u32`.
pub(crate) fn validate(vertex_count: usize, edges: &[(usize, usize)]) -> Result<(), Error> {
    if vertex_count > MAX_VERTICES || edges.len() > MAX_EDGES {
        return Err(Error::TooLarge);
    }
    match edges
        .iter()
        .map(|&(u, v)| u.max(v))
        .enumerate()
        .find(|&(_, vertex)| vertex >= vertex_count)
    {
        Some((edge, vertex)) => Err(Error::EndpointOutOfRange { edge, vertex, vertex_count }),
        None => Ok(()),
    }
}
