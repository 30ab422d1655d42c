//! What the two graph types share, for code that takes either.

use std::fmt::Debug;

use crate::addable;
use crate::load::{self, LoadError, Loaded};
use crate::{
    Checkpoint, Dart, DynamicGraph, EdgeId, Embedding, Error, Handles, PlanarGraph, VertexId,
};

/// Declares, or implements, the methods that both types have of their own. Each is documented once, on
/// the type that is named before it.
macro_rules! inherent_methods {
    ($mode:ident) => {
        inherent_methods! { $mode
            Embedding: fn vertex_count(self: &Self) -> usize;
            Embedding: fn edge_count(self: &Self) -> usize;
            Embedding: fn vertices(self: &Self) -> impl ExactSizeIterator<Item = VertexId> + Clone;
            Embedding: fn edges(self: &Self) -> impl ExactSizeIterator<Item = EdgeId> + Clone;
            Embedding: fn contains_vertex(self: &Self, vertex: VertexId) -> bool;
            Embedding: fn contains_edge(self: &Self, edge: EdgeId) -> bool;
            Embedding: fn endpoints(self: &Self, edge: EdgeId) -> Result<(VertexId, VertexId), Error>;
            Embedding: fn source(self: &Self, dart: Dart) -> Result<VertexId, Error>;
            Embedding: fn target(self: &Self, dart: Dart) -> Result<VertexId, Error>;
            Embedding: fn degree(self: &Self, vertex: VertexId) -> Result<usize, Error>;
            Embedding: fn edges_at(self: &Self, vertex: VertexId)
                -> Result<impl Iterator<Item = EdgeId> + Clone, Error>;
            Embedding: fn connected(self: &Self, u: VertexId, v: VertexId) -> Result<bool, Error>;

            Embedding: fn next_around_vertex(self: &Self, dart: Dart) -> Result<Dart, Error>;
            Embedding: fn prev_around_vertex(self: &Self, dart: Dart) -> Result<Dart, Error>;
            Embedding: fn next_around_face(self: &Self, dart: Dart) -> Result<Dart, Error>;
            Embedding: fn prev_around_face(self: &Self, dart: Dart) -> Result<Dart, Error>;
            Embedding: fn darts_around_vertex(self: &Self, vertex: VertexId)
                -> Result<impl Iterator<Item = Dart> + Clone, Error>;
            Embedding: fn darts_around_face(self: &Self, dart: Dart)
                -> Result<impl Iterator<Item = Dart> + Clone, Error>;
            Embedding: fn faces(self: &Self) -> impl Iterator<Item = Dart> + Clone;
            PlanarGraph: fn flip_count(self: &Self) -> u64;
            DynamicGraph, PlanarGraph:
                fn edges_in_the_way(self: &Self, u: VertexId, v: VertexId) -> Result<Vec<EdgeId>, Error>;

            DynamicGraph: fn add_vertex(self: &mut Self) -> Result<VertexId, Error>;
            DynamicGraph: fn remove_vertex(self: &mut Self, vertex: VertexId) -> Result<(), Error>;
            DynamicGraph, PlanarGraph:
                fn add_edge(self: &mut Self, u: VertexId, v: VertexId) -> Result<EdgeId, Error>;
            DynamicGraph:
                fn can_add_edge(self: &mut Self, u: VertexId, v: VertexId) -> Result<bool, Error>;
            DynamicGraph, PlanarGraph: fn remove_edge(self: &mut Self, edge: EdgeId) -> Result<(), Error>;

            Embedding: fn checkpoint(self: &mut Self) -> Checkpoint;
            DynamicGraph, PlanarGraph:
                fn rollback(self: &mut Self, checkpoint: Checkpoint) -> Result<(), Error>;
            Embedding: fn commit(self: &mut Self, checkpoint: Checkpoint) -> Result<(), Error>;
        }
    };
    (declare $($home:ident $(, $other:ident)?: fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[doc = concat!(
            "See [`", stringify!($home), "::", stringify!($name), "`](crate::", stringify!($home), "::", stringify!($name), ")",
            $(" and [`", stringify!($other), "::", stringify!($name), "`]",)? "."
        )]
        fn $name($($argument: $type),*) -> $result;
    )*};
    (forward $($home:ident $(, $other:ident)?: fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $name($($argument: $type),*) -> $result {
            Self::$name($($argument),*)
        }
    )*};
}

/// [`DynamicGraph`] or [`PlanarGraph`]: what code that takes either can do, and loading a whole graph.
///
/// The two differ in [`add_edge`](Self::add_edge), which blocks or refuses an edge with no room. The
/// walks round vertices and faces see only the edges that are not blocked.
///
/// ```
/// use dynamic_planarity::{DynamicGraph, Error, Graph, PlanarGraph};
///
/// /// Puts a new vertex in a face, and joins it to all the corners.
/// fn stellate(graph: &mut impl Graph) -> Result<(), Error> {
///     let face = graph.faces().next().expect("the graph has an edge");
///     let corners: Vec<_> = graph.darts_around_face(face)?.flat_map(|dart| graph.source(dart)).collect();
///     let centre = graph.add_vertex()?;
///     corners.into_iter().try_for_each(|corner| graph.try_add_edge(centre, corner).map(drop))
/// }
///
/// let triangle = [(0, 1), (1, 2), (2, 0)];
/// let (mut any, mut planar) = (DynamicGraph::from_edges(3, &triangle)?, PlanarGraph::from_edges(3, &triangle)?);
/// stellate(&mut any.graph)?;
/// stellate(&mut planar.graph)?;
/// assert_eq!((any.graph.faces().count(), planar.graph.faces().count()), (4, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It is sealed: no other type can implement it. It implies `Clone + Debug + Default + Send + Sync`.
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

    /// The graph in the embedding of a drawing with straight edges, in which y grows upwards. It takes
    /// O(n log n), and its tests are exact. For an embedding that is given by the order round each
    /// vertex, convert an [`Embedding::from_rotations`].
    ///
    /// ```
    /// use dynamic_planarity::{Graph, PlanarGraph};
    ///
    /// let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)];
    /// assert!(PlanarGraph::from_positions(&square, &[(0, 1), (0, 2)]).is_ok());
    /// let refusal = PlanarGraph::from_positions(&square, &[(0, 2), (1, 3)]).unwrap_err();
    /// assert_eq!(refusal.to_string(), "the edges (0, 2) and (1, 3) cross");
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`PlaneMap::from_positions`](crate::drawing::PlaneMap::from_positions).
    #[cfg(feature = "drawing")]
    fn from_positions(
        positions: &[(f64, f64)],
        edges: &[(usize, usize)],
    ) -> Result<Loaded<Self>, crate::drawing::PositionError> {
        let map = crate::drawing::PlaneMap::from_positions(positions, edges)?;
        // The rotations are plane, so only their size can be refused.
        let embedding = Embedding::from_rotations(edges, map.rotations());
        Ok(Loaded::of(embedding.map_err(|_| crate::drawing::Error::TooLarge)?.into()))
    }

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
    fn to_edge_list(&self) -> EdgeList {
        let (vertices, edges) = (Handles::new(self.vertices()), Handles::new(self.edges()));
        let index = |vertex| vertices.index_of(vertex).expect("every vertex is listed");
        let ends =
            edges.iter().map(|&edge| self.endpoints(edge).expect("the edge is in the graph"));
        let endpoints = ends.map(|(u, v)| (index(u), index(v))).collect();
        EdgeList { vertices, edges, endpoints }
    }

    /// The vertices that are not joined to `vertex` and could be, in the order of `vertices`: those
    /// for which `can_add_edge` would say yes. It changes nothing, and takes O(n log n).
    ///
    /// ```
    /// use dynamic_planarity::{Graph, Loaded, PlanarGraph};
    ///
    /// // Three houses and three wells, with one path still to lay.
    /// let paths = [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)];
    /// let Loaded { graph, vertices, .. } = PlanarGraph::from_edges(6, &paths)?;
    /// assert_eq!(graph.addable_from(vertices[2])?, vertices[..2]);
    /// assert_eq!(graph.addable_matrix(&vertices)?[2 * 6..3 * 6], [true, true, false, false, false, false]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    fn addable_from(&self, vertex: VertexId) -> Result<Vec<VertexId>, Error> {
        addable::from(self, vertex)
    }

    /// [`addable_from`](Self::addable_from) for all pairs of these vertices, as a symmetric matrix, row
    /// by row. It takes O(n log n), and O(log n) at worst and a byte for each entry.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if a vertex is not in the graph.
    fn addable_matrix(&self, vertices: &[VertexId]) -> Result<Vec<bool>, Error> {
        addable::matrix(self, vertices)
    }

    /// Gives each pair in turn to [`try_add_edge`](Self::try_add_edge), and returns the handle of each
    /// edge that went in. Amortised O(log³ n) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`], or [`Error::TooLarge`] if all the edges would be too many. None is
    /// added then.
    fn try_add_edges(
        &mut self,
        pairs: &[(VertexId, VertexId)],
    ) -> Result<Vec<Option<EdgeId>>, Error> {
        let mut ends = pairs.iter().flat_map(|&(u, v)| [u, v]);
        if let Some(unknown) = ends.find(|&end| !self.contains_vertex(end)) {
            return Err(Error::UnknownVertex(unknown));
        }
        if self.edge_count() + pairs.len() > crate::SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        Ok(pairs.iter().map(|&(u, v)| self.try_add_edge(u, v).ok()).collect())
    }

    inherent_methods!(declare);

    /// See [`DynamicGraph::try_add_edge`]. For a [`PlanarGraph`] it is `add_edge`.
    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error>;

    /// See [`DynamicGraph::is_planar`]. A [`PlanarGraph`] always is.
    fn is_planar(&self) -> bool;

    /// See [`DynamicGraph::is_component_planar`]. In a [`PlanarGraph`] each is.
    fn is_component_planar(&self, vertex: VertexId) -> Result<bool, Error>;

    /// See [`DynamicGraph::is_blocked`]. No edge of a [`PlanarGraph`] is.
    fn is_blocked(&self, edge: EdgeId) -> Result<bool, Error>;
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

/// Keeps other crates from implementing [`Graph`].
pub trait Sealed: Clone + Debug + Default + From<Embedding> + Send + Sync {}

impl Sealed for DynamicGraph {}

impl Graph for DynamicGraph {
    fn from_edges(
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Loaded<Self>, LoadError> {
        load::dynamic_graph(vertex_count, edges)
    }

    inherent_methods!(forward);

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        Self::try_add_edge(self, u, v)
    }

    fn is_planar(&self) -> bool {
        Self::is_planar(self)
    }

    fn is_component_planar(&self, vertex: VertexId) -> Result<bool, Error> {
        Self::is_component_planar(self, vertex)
    }

    fn is_blocked(&self, edge: EdgeId) -> Result<bool, Error> {
        Self::is_blocked(self, edge)
    }
}

impl Sealed for PlanarGraph {}

impl Graph for PlanarGraph {
    fn from_edges(
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Loaded<Self>, LoadError> {
        load::planar_graph(vertex_count, edges)
    }

    inherent_methods!(forward);

    fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        Self::add_edge(self, u, v)
    }

    fn is_planar(&self) -> bool {
        true
    }

    fn is_component_planar(&self, vertex: VertexId) -> Result<bool, Error> {
        self.degree(vertex).map(|_| true)
    }

    fn is_blocked(&self, edge: EdgeId) -> Result<bool, Error> {
        Self::endpoints(self, edge).map(|_| false)
    }
}
