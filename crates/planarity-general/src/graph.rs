//! Theorem 1 of the paper: the updates of a graph that need not be planar.

use std::fmt;

use flip_finder::{Embedding, PlanarGraph};
use slotmap::SecondaryMap;

use crate::edges::{Edge, Edges};
use crate::piles::Piles;
use crate::undo::{Change, Journal};
use crate::{EdgeId, Error, SIZE_LIMIT, VertexId};

/// A multigraph that takes every edge, and knows whether it and each of its components is planar.
///
/// It keeps an embedding of all its edges but the *blocked* ones, which only non-planar components
/// have. The same calls give the same embedding on every run. In the costs below, n is the most
/// vertices and edges the graph has ever had.
///
/// An error changes nothing, except that a refusal may flip the embedding.
///
/// With the `serde` feature it can be stored as an [`Embedding`] can, with its blocked edges too.
/// Loading checks that those are in non-planar components, so it takes O(n log³ n) if there are any.
/// With the `petgraph` feature it has that crate's `visit` traits, which see the blocked edges too.
#[derive(Clone, Default)]
pub struct DynamicGraph {
    /// All the vertices, and the edges that are not blocked. Every component with blocked edges has
    /// one that this has no room for.
    pub(crate) planar: PlanarGraph,
    pub(crate) edges: Edges,
    /// The inverse of [`Edge::embedded`].
    pub(crate) owners: SecondaryMap<EdgeId, EdgeId>,
    pub(crate) piles: Piles,
    /// A blocked edge that has been refused since an embedded edge was last removed, and so still would be.
    pub(crate) refused: Option<EdgeId>,
    pub(crate) journal: Journal,
}

impl fmt::Debug for DynamicGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let edges = fmt::from_fn(|f| {
            f.debug_map().entries(self.edges.iter().map(|(id, edge)| (id, edge.ends))).finish()
        });
        f.debug_struct("DynamicGraph")
            .field("vertices", &self.vertices().collect::<Vec<_>>())
            .field("edges", &edges)
            .field("blocked", &self.blocked_edges().collect::<Vec<_>>())
            .finish()
    }
}

impl DynamicGraph {
    /// An empty graph. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a vertex without edges. Amortised O(1).
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if there are [`SIZE_LIMIT`] vertices already.
    pub fn add_vertex(&mut self) -> Result<VertexId, Error> {
        self.planar
            .add_vertex()
            .inspect(|&vertex| _ = self.journal.note(Change::AddedVertex(vertex)))
    }

    /// Removes a vertex and its edges. O(1), and a [`remove_edge`](Self::remove_edge) for each edge.
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// let [u, v] = [graph.add_vertex()?, graph.add_vertex()?];
    /// let edge = graph.add_edge(u, v)?;
    /// graph.remove_vertex(u)?;
    /// assert!(!graph.contains_edge(edge));
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if the vertex is not in the graph.
    pub fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error> {
        loop {
            let Some(edge) = self.edges_at(vertex)?.next() else { break };
            self.remove_edge(edge)?;
        }
        if let Some(index) = &mut self.piles.index {
            index.remove_vertex(vertex);
        }
        self.planar.remove_vertex(vertex)
    }

    /// Adds an edge, which is [blocked](Self::is_blocked) if there is no room for it. Amortised O(log³ n).
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// let last = graph.add_edge(v[2], v[5])?;
    /// assert!(graph.is_blocked(last)? && !graph.is_planar());
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph; [`Error::TooLarge`] if there are
    /// [`SIZE_LIMIT`] edges already.
    pub fn add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        self.check_room()?;
        let embedded = self.embed([u, v])?;
        Ok(self.record(Edge { ends: [u, v], embedded }))
    }

    /// Adds an edge only if its component is then planar. Amortised O(log³ n), also for a refusal.
    ///
    /// ```
    /// # use planarity_general::Error;
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// assert_eq!(graph.try_add_edge(v[2], v[5]), Err(Error::NotPlanar));
    /// assert!(graph.is_planar());
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotPlanar`] if it would not be. The graph is then as it was, but its embedding may have
    /// been flipped. [`Error::UnknownVertex`] if either vertex is not in the graph; [`Error::TooLarge`]
    /// if there are [`SIZE_LIMIT`] edges already.
    pub fn try_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        self.check_room()?;
        let embedded =
            if self.are_in_planar_components(u, v)? { self.embed([u, v])? } else { None };
        embedded.map(|_| self.record(Edge { ends: [u, v], embedded })).ok_or(Error::NotPlanar)
    }

    /// Whether [`try_add_edge`](Self::try_add_edge) would take this edge. Amortised O(log³ n).
    ///
    /// It may flip the embedding, where that pays for finding out.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn can_add_edge(&mut self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Ok(self.are_in_planar_components(u, v)? && self.planar.can_add_edge(u, v)?)
    }

    /// Removes an edge. Amortised O(log³ n), or amortised O(log² n) while the graph is planar.
    ///
    /// If its component has blocked edges, they are tried until one is refused, which may flip the
    /// embedding. Each that goes in was paid for when it was blocked, so a pile is never scanned.
    ///
    /// ```
    /// # let mut graph = planarity_general::DynamicGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # let first = graph.add_edge(v[0], v[3])?;
    /// # for (a, b) in [(0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// let last = graph.add_edge(v[2], v[5])?;
    /// graph.remove_edge(first)?;
    /// assert!(graph.is_planar() && !graph.is_blocked(last)?);
    /// # Ok::<(), planarity_general::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if the edge is not in the graph.
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
        let removed = *self.edges.get(edge).ok_or(Error::UnknownEdge(edge))?;
        let Edge { ends: [u, v], embedded } = removed;
        if self.journal.note(Change::RemovedEdge(edge, removed)) {
            self.edges.suspend(edge);
        } else {
            self.edges.slots.remove(edge);
        }
        self.refused.take_if(|refused| *refused == edge || embedded.is_some());
        if let Some(embedded) = embedded {
            self.planar.remove_edge(embedded)?;
        }
        let may_have_split = self.detach(edge, removed);
        if !self.is_planar() {
            if may_have_split && !self.reconnect([u, v])? {
                self.retry_pile(v)?;
            }
            self.retry_pile(u)?;
        }
        self.review_piles();
        Ok(())
    }

    /// Panics if the structure is inconsistent. For tests: O(n log n).
    pub fn check_invariants(&self) {
        self.planar.check_invariants();
        assert!(self.edges_match_embedding(), "the edges and the embedding disagree");
        self.check_piles();
    }

    /// For tests: the planar subgraph, whose vertices and edges must be left as they are.
    #[doc(hidden)]
    pub fn planar_subgraph_mut(&mut self) -> &mut PlanarGraph {
        &mut self.planar
    }

    /// Whether the edges said to be embedded are those of the planar subgraph, one for one.
    pub(crate) fn edges_match_embedding(&self) -> bool {
        let embedded =
            self.edges.iter().filter_map(|(id, edge)| Some((id, edge.embedded?, edge.ends)));
        embedded.clone().count() == self.planar.edge_count()
            && embedded.into_iter().all(|(id, embedded, [u, v])| {
                self.planar.endpoints(embedded) == Ok((u, v))
                    && self.owners.get(embedded) == Some(&id)
            })
    }

    /// Moves edges from a component's pile to the embedding, until one is refused.
    pub(crate) fn retry_pile(&mut self, vertex: VertexId) -> Result<(), Error> {
        if let Some([end, _]) = self.refused.map(|refused| self.edges[refused].ends)
            && self.connected(end, vertex)?
        {
            return Ok(());
        }
        while let Some(edge) = self.top_of_pile(vertex)
            && self.retry(edge)?
        {}
        Ok(())
    }

    /// Moves a blocked edge to the embedding, unless it is refused.
    fn retry(&mut self, edge: EdgeId) -> Result<bool, Error> {
        let ends = self.edges[edge].ends;
        let embedded = self.embed(ends)?;
        tracing::trace!(?edge, refused = embedded.is_none(), "pile retry");
        let Some(embedded) = embedded else {
            self.refused = Some(edge);
            return Ok(false);
        };
        self.piles.unblock(edge, ends);
        self.edges[edge].embedded = Some(embedded);
        self.owners.insert(embedded, edge);
        self.journal.note(Change::Unblocked(edge));
        Ok(true)
    }

    /// Whether the ends of a removed edge are still connected. If only a listed edge connects them, it is embedded.
    fn reconnect(&mut self, [u, v]: [VertexId; 2]) -> Result<bool, Error> {
        if self.connected(u, v)? {
            return Ok(true);
        }
        self.listed_edge_between_components().map_or(Ok(false), |edge| self.retry(edge))
    }

    fn are_in_planar_components(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        Ok(self.is_component_planar(u)? & self.is_component_planar(v)?)
    }

    /// Blocked edges count too, so that the embedding always has room to take one in.
    fn check_room(&self) -> Result<(), Error> {
        if self.edges.slots.len() < SIZE_LIMIT { Ok(()) } else { Err(Error::TooLarge) }
    }

    /// Puts an edge in the planar subgraph, unless that refuses it.
    fn embed(&mut self, [u, v]: [VertexId; 2]) -> Result<Option<EdgeId>, Error> {
        match self.planar.add_edge(u, v) {
            Err(Error::NotPlanar) => Ok(None),
            result => result.map(Some),
        }
    }

    /// Gives a handle to a new edge, which has just been embedded or refused.
    fn record(&mut self, edge: Edge) -> EdgeId {
        let id = self.edges.slots.insert(edge);
        self.journal.note(Change::AddedEdge(id));
        self.attach(id, edge);
        if edge.embedded.is_none() {
            self.refused = Some(id);
        }
        self.review_piles();
        id
    }

    /// Enters one of `edges` in `owners` and the piles.
    #[inline]
    pub(crate) fn attach(&mut self, id: EdgeId, edge: Edge) {
        if let Some(index) = &mut self.piles.index {
            index.add_edge(id, edge.ends);
        }
        match edge.embedded {
            Some(embedded) => _ = self.owners.insert(embedded, id),
            None => self.piles.block(id, edge.ends),
        }
    }

    /// The inverse of `attach`. It tells whether a component may have split.
    #[inline]
    pub(crate) fn detach(&mut self, id: EdgeId, edge: Edge) -> bool {
        match edge.embedded {
            Some(embedded) => _ = self.owners.remove(embedded),
            None => self.piles.unblock(id, edge.ends),
        }
        self.piles.index.as_mut().map_or(edge.embedded.is_some(), |index| index.remove_edge(id))
    }
}

impl From<Embedding> for DynamicGraph {
    /// Starts from a given embedding, in O(n). The vertices keep their handles. The edges get new
    /// ones, which [`edges`](Self::edges) gives in the same order as the old.
    fn from(embedding: Embedding) -> Self {
        let mut graph = Self::new();
        for embedded in embedding.edges() {
            let (u, v) = embedding.endpoints(embedded).expect("the edge is in the embedding");
            graph.record(Edge { ends: [u, v], embedded: Some(embedded) });
        }
        Self { planar: embedding.into(), ..graph }
    }
}

#[cfg(feature = "petgraph")]
tree_cotree_embedding::impl_visit_traits!(DynamicGraph, planar);
