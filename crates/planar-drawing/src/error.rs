//! Why a graph cannot be drawn.

/// The most vertices a drawing may have. A later release may raise it.
pub const MAX_VERTICES: usize = 50_000_000;

/// It keeps the darts, with those of the dummy edges, within a `u32`.
pub(crate) const MAX_EDGES: usize = 1_000_000_000;

/// The graph has no layout.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Every drawing of the graph has a crossing.
    #[error("the graph is not planar")]
    NotPlanar,
    /// An edge names a vertex that does not exist.
    #[error("edge {edge} ends at vertex {vertex}, which is not among the {vertex_count} to draw")]
    EndpointOutOfRange {
        /// The index of the first such edge.
        edge: usize,
        /// The endpoint that is too high.
        vertex: usize,
        /// The number of vertices in the graph.
        vertex_count: usize,
    },
    /// The graph has more than [`MAX_VERTICES`] vertices, or a map more than 10<sup>9</sup> edges.
    #[error("a drawing has at most {MAX_VERTICES} vertices and {MAX_EDGES} edges")]
    TooLarge,
    /// The rotations do not hold both darts of each edge just once.
    #[error("dart {dart} appears twice, or is too high for the number of darts in the rotations")]
    #[non_exhaustive]
    MisplacedDart {
        /// The first such dart.
        dart: usize,
    },
    /// The rotations embed the graph in another surface than the plane.
    #[error("with the edges in these orders round the vertices, some would have to cross")]
    NotPlane,
    /// The map has no such dart.
    #[error("there is no dart {dart}")]
    #[non_exhaustive]
    NoSuchDart {
        /// The first such dart.
        dart: usize,
    },
    /// A vertex that is wanted on the outer face does not exist.
    #[error("there is no vertex {vertex}")]
    #[non_exhaustive]
    NoSuchVertex {
        /// The first such vertex.
        vertex: usize,
    },
    /// The vertices that are wanted on the outer face cannot all be there.
    #[error("no face can have all those vertices")]
    NoCommonFace,
    /// The previous positions are not one for each vertex.
    #[error("{positions} previous positions were given for {vertices} vertices")]
    #[non_exhaustive]
    PositionCount {
        /// The number of positions.
        positions: usize,
        /// The number of vertices.
        vertices: usize,
    },
    /// A previous position is NaN, infinite or beyond 10<sup>100</sup>, or a fixed vertex has none.
    #[error("vertex {vertex} lacks a finite previous position")]
    #[non_exhaustive]
    BadPosition {
        /// The first such vertex.
        vertex: usize,
    },
    /// No drawing was found in which the fixed vertices stay where they were. There may yet be one.
    #[error("no drawing without crossings was found that keeps the fixed vertices in place")]
    FixedVertices,
    /// The routes are not one for each edge.
    #[error("{routes} routes were given for {edges} edges")]
    #[non_exhaustive]
    RouteCount {
        /// The number of routes.
        routes: usize,
        /// The number of edges.
        edges: usize,
    },
    /// The routes do not pass each crossing from 0 up just twice.
    #[error("crossing {crossing} must be in the routes twice, but its count there is {passes}")]
    #[non_exhaustive]
    UnpairedCrossing {
        /// The lowest such crossing.
        crossing: usize,
        /// How often it appears.
        passes: usize,
    },
    /// Every drawing with the crossings of the routes, in their order, has others too.
    #[error("no drawing has just the crossings of these routes")]
    ImpossibleRoutes,
    /// A side of a box is negative, NaN or beyond 10<sup>100</sup>.
    #[error("the width and height of a box must be finite and not negative")]
    BadSize,
}

pub(crate) fn validate(vertex_count: usize, edges: &[(usize, usize)]) -> Result<(), Error> {
    if vertex_count > MAX_VERTICES {
        return Err(Error::TooLarge);
    }
    for (edge, &(u, v)) in edges.iter().enumerate() {
        if u.max(v) >= vertex_count {
            return Err(Error::EndpointOutOfRange { edge, vertex: u.max(v), vertex_count });
        }
    }
    Ok(())
}

/// A map keeps loops and parallel edges, so their number is limited too.
pub(crate) fn validate_map(vertex_count: usize, edges: &[(usize, usize)]) -> Result<(), Error> {
    validate(vertex_count, edges)?;
    if edges.len() > MAX_EDGES { Err(Error::TooLarge) } else { Ok(()) }
}

/// For each vertex, whether it is among `vertices`.
pub(crate) fn marks(vertex_count: usize, vertices: &[usize]) -> Result<Vec<bool>, Error> {
    let mut marks = vec![false; vertex_count];
    for &vertex in vertices {
        *marks.get_mut(vertex).ok_or(Error::NoSuchVertex { vertex })? = true;
    }
    Ok(marks)
}
