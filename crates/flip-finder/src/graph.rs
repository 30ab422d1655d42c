//! Theorem 2 of the paper: a planar graph that refuses the edges it has no room for.

use tree_cotree_embedding::{Checkpoint, EdgeId, Embedding, Error, VertexId};

use crate::link::Attempt;
use crate::observe::{Flip, Observer};
use crate::shortcuts::{Context, History, QUERIES_FOR_ONE_THAT_FLIPS, Shortcuts};

/// A multigraph that is always planar, with an embedding that flips to make room for new edges.
///
/// The same calls give the same embedding on every run. Each component is embedded in a sphere of its
/// own. In the costs below, n is the most vertices and edges the graph has ever had.
///
/// An error changes nothing, except that a refusal may flip the embedding.
///
/// With the `serde` feature it is stored as its [`Embedding`]. With the `petgraph` feature it has that
/// crate's `visit` traits.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct PlanarGraph {
    embedding: Embedding,
    #[cfg_attr(feature = "serde", serde(skip))]
    finder: FinderState,
}

/// What the finder keeps from one attempt to the next.
#[derive(Clone, Copy, Debug, Default)]
struct FinderState {
    flips: FlipCount,
    queries: u8,
    shortcuts: Shortcuts,
    history: History,
}

#[derive(Clone, Copy, Debug, Default)]
struct FlipCount(u64);

impl Observer for FlipCount {
    fn before_flip(&mut self, _: &Embedding, _: Flip) {
        self.0 += 1;
    }

    fn after_walks(&mut self, flips: usize) {
        self.0 += flips as u64;
    }
}

impl PlanarGraph {
    /// An empty graph. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// The graph with its current embedding. O(1).
    pub fn embedding(&self) -> &Embedding {
        &self.embedding
    }

    /// Adds a vertex without edges. Amortised O(1).
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`](crate::SIZE_LIMIT) vertices already.
    pub fn add_vertex(&mut self) -> Result<VertexId, Error> {
        self.embedding.add_vertex()
    }

    /// Removes a vertex and its edges. O(1), and a [`remove_edge`](Self::remove_edge) for each edge.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// let [u, v] = [graph.add_vertex()?, graph.add_vertex()?];
    /// let edge = graph.add_edge(u, v)?;
    /// graph.remove_vertex(u)?;
    /// assert!(!graph.contains_edge(edge));
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error> {
        self.embedding.remove_vertex(vertex)
    }

    /// Adds an edge if the graph stays planar with it. Amortised O(log³ n), also for a refusal.
    ///
    /// ```
    /// # use flip_finder::Error;
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// assert_eq!(graph.add_edge(v[2], v[5]), Err(Error::NotPlanar));
    /// let edge = graph.add_edge(v[0], v[1])?;
    /// assert_eq!(graph.endpoints(edge)?, (v[0], v[1]));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPlanar`] if it would not. The graph is then as it was, but its embedding may have
    /// been flipped. [`Error::UnknownVertex`] if either vertex is not in the graph; [`Error::TooLarge`]
    /// if there are [`SIZE_LIMIT`](crate::SIZE_LIMIT) edges already.
    pub fn add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        let places = self.attempt(u, v).make_room()?;
        tracing::trace!(?u, ?v, refused = places.is_none(), "insertion");
        let (at_u, at_v) = places.ok_or(Error::NotPlanar)?;
        self.embedding.add_edge(at_u, at_v)
    }

    /// Whether [`add_edge`](Self::add_edge) would take this edge. Amortised O(log³ n).
    ///
    /// It may flip the embedding, where that pays for finding out.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// assert!(!graph.can_add_edge(v[2], v[5])?);
    /// graph.remove_edge(first)?;
    /// assert!(graph.can_add_edge(v[2], v[5])?);
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        let FinderState { queries, shortcuts, .. } = &mut self.finder;
        *queries = queries.wrapping_add(1);
        if shortcuts.query_flips && queries.is_multiple_of(QUERIES_FOR_ONE_THAT_FLIPS) {
            return Ok(self.attempt(u, v).make_room()?.is_some());
        }
        self.attempt(u, v).has_room()
    }

    /// Removes an edge, and makes no flip. O(log n) worst case.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
        self.embedding.remove_edge(edge)
    }

    /// As [`Embedding::checkpoint`].
    pub fn checkpoint(&mut self) -> Checkpoint {
        self.embedding.checkpoint()
    }

    /// Undoes every change and flip since a checkpoint, and closes it and all later ones. It takes
    /// amortised O(log² n) for each.
    ///
    /// All handles are then as they were, and so is the order round every vertex. Handles made since
    /// the checkpoint name nothing. Later calls may choose other flips than they would have.
    ///
    /// **The amortised bounds of the other calls do not hold across rollbacks.** They count on an
    /// expensive call leaving the graph in a state that makes later ones cheap, and a rollback lets the
    /// same expensive call be made again and again.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// let [u, v] = [graph.add_vertex()?, graph.add_vertex()?];
    /// let checkpoint = graph.checkpoint();
    /// graph.add_edge(u, v)?;
    /// graph.remove_vertex(u)?;
    /// graph.rollback(checkpoint)?;
    /// assert_eq!(graph.degree(u), Ok(0));
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn rollback(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
        self.finder.flips.0 += self.embedding.rollback(checkpoint)? as u64;
        Ok(())
    }

    /// As [`Embedding::commit`].
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn commit(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
        self.embedding.commit(checkpoint)
    }

    /// The number of flips made since the graph was created or loaded. O(1).
    ///
    /// While it stays the same, so does the order of the edges that stay round each vertex.
    pub fn flip_count(&self) -> u64 {
        self.finder.flips.0
    }

    /// Panics if the structure is inconsistent. For tests: O(n log n).
    pub fn check_invariants(&self) {
        self.embedding.check_invariants();
    }

    /// For tests: switches the finder's shortcuts.
    #[doc(hidden)]
    pub fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        self.finder.shortcuts = shortcuts;
    }

    /// For tests: the embedding, to set its switches.
    #[doc(hidden)]
    pub fn embedding_mut(&mut self) -> &mut Embedding {
        &mut self.embedding
    }

    fn attempt(&mut self, u: VertexId, v: VertexId) -> Attempt<'_> {
        let FinderState { flips, shortcuts, history, .. } = &mut self.finder;
        let context = Context { shortcuts: *shortcuts, history, observer: flips };
        Attempt { embedding: &mut self.embedding, context, u, v }
    }
}

impl From<Embedding> for PlanarGraph {
    /// Starts from a given embedding, with the same handles. O(1).
    fn from(embedding: Embedding) -> Self {
        Self { embedding, ..Self::default() }
    }
}

impl From<PlanarGraph> for Embedding {
    /// Takes the embedding, with the same handles. O(1).
    fn from(graph: PlanarGraph) -> Self {
        graph.embedding
    }
}

#[cfg(feature = "petgraph")]
tree_cotree_embedding::impl_visit_traits!(PlanarGraph, embedding);
