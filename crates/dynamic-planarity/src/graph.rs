//! What the two graph types share, for code that takes either.

use crate::load::{self, LoadError, Loaded};
use crate::{DynamicGraph, EdgeId, Error, Handles, PlanarGraph, VertexId};

/// [`DynamicGraph`] or [`PlanarGraph`]. Import it to load a whole graph, or to copy one out.
///
/// It is sealed: no other type can implement it.
pub trait Graph: Sealed {
    /// The graph with these edges, and its handles in the order given.
    ///
    /// For n vertices and m edges it takes O(n + m), unless it makes a [`DynamicGraph`] that is not
    /// planar. That takes O(n + m log³ m) at worst, as adding the edges one by one does. It is faster
    /// if a few edges are to blame: up to 32 Kuratowski subgraphs are taken out, in linear time each,
    /// and if the rest is planar then only their edges are added one by one.
    ///
    /// Which edges are blocked is not specified, nor is the order in which the graph lists its edges.
    ///
    /// ```
    /// use dynamic_planarity::{Graph, Loaded, PlanarGraph};
    ///
    /// let Loaded { graph, vertices, edges, .. } = PlanarGraph::from_edges(3, &[(0, 1), (1, 2)])?;
    /// let (_, end) = graph.endpoints(edges[1])?;
    /// assert_eq!(vertices.index_of(end), Some(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`LoadError::Invalid`] if an end is not below `vertex_count`; [`LoadError::TooLarge`] past
    /// [`SIZE_LIMIT`](crate::SIZE_LIMIT) vertices or edges; for a [`PlanarGraph`],
    /// [`LoadError::NotPlanar`] with the proof.
    fn from_edges(vertex_count: usize, edges: &[(usize, usize)])
    -> Result<Loaded<Self>, LoadError>;

    /// A copy of the graph, blocked edges included, in the form that the static calls take. O(n).
    ///
    /// ```
    /// use dynamic_planarity::{Graph, PlanarGraph};
    ///
    /// let mut path = PlanarGraph::from_edges(3, &[(0, 1), (1, 2)])?;
    /// path.graph.remove_vertex(path.vertices[0])?;
    /// let list = path.graph.to_edge_list();
    /// assert_eq!((list.vertices.len(), list.endpoints), (2, vec![(0, 1)]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn to_edge_list(&self) -> EdgeList;
}

/// The result of [`Graph::to_edge_list`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EdgeList {
    /// The handle of each vertex.
    pub vertices: Handles<VertexId>,
    /// The handle of each edge.
    pub edges: Handles<EdgeId>,
    /// The two vertices of each edge, as indices of `vertices`.
    pub endpoints: Vec<(usize, usize)>,
}

impl EdgeList {
    fn new(graph: &impl Sealed, vertices: Handles<VertexId>, edges: Handles<EdgeId>) -> Self {
        let index = |vertex| vertices.index_of(vertex).expect("every vertex is listed");
        let ends = edges.iter().map(|&edge| graph.ends(edge).expect("the edge is in the graph"));
        let endpoints = ends.map(|(u, v)| (index(u), index(v))).collect();
        Self { vertices, edges, endpoints }
    }
}

/// Keeps other crates from implementing [`Graph`], and holds what only this one calls.
pub trait Sealed: Sized {
    #[doc(hidden)]
    fn ends(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error>;
    #[doc(hidden)]
    fn incident(&self, vertex: VertexId) -> Result<impl Iterator<Item = EdgeId>, Error>;
}

macro_rules! implement_graph {
    ($graph:ty, $load:path) => {
        impl Graph for $graph {
            fn from_edges(
                vertex_count: usize,
                edges: &[(usize, usize)],
            ) -> Result<Loaded<Self>, LoadError> {
                $load(vertex_count, edges)
            }

            fn to_edge_list(&self) -> EdgeList {
                EdgeList::new(self, Handles::new(self.vertices()), Handles::new(self.edges()))
            }
        }

        impl Sealed for $graph {
            fn ends(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
                self.endpoints(edge)
            }

            fn incident(&self, vertex: VertexId) -> Result<impl Iterator<Item = EdgeId>, Error> {
                self.edges_at(vertex)
            }
        }
    };
}

implement_graph!(DynamicGraph, load::dynamic_graph);
implement_graph!(PlanarGraph, load::planar_graph);
