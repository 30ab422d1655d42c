//! The graph that users hold: building it, changing it and listing its parts.

use rustc_hash::FxHashSet;

use crate::error::SIZE_LIMIT;
use crate::forest::Forest;
use crate::{Block, Counts, EdgeId, Error, Node, NodeKind, SkeletonEdge, VertexId};

/// A multigraph with its block-cut forest and the SPQR tree of each block, always up to date.
///
/// The graph may be disconnected or non-planar, and may have loops and parallel edges. In the
/// bounds, m is the number of vertices plus edges; see the [crate's page](crate#costs) for what
/// "amortised" covers.
#[derive(Clone, Debug, Default)]
pub struct Decomposition {
    pub(crate) forest: Forest,
}

impl Decomposition {
    /// An empty graph. O(1).
    pub fn new() -> Self {
        Self::default()
    }

    /// Decomposes a graph in O(m). Each vertex and edge keeps its number as its handle's `index`.
    ///
    /// # Errors
    ///
    /// [`Error::EndpointOutOfRange`] if an edge has an end that is not below `vertex_count`, and
    /// [`Error::TooLarge`].
    ///
    /// ```
    /// # use spqr_dynamic::Decomposition;
    /// // A square with a diagonal, and a tail.
    /// let edges = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (3, 4)];
    /// let counts = Decomposition::from_edges(5, &edges)?.counts();
    /// assert_eq!((counts.blocks, counts.series, counts.parallel, counts.rigid), (2, 2, 1, 0));
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn from_edges(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Self, Error> {
        if vertex_count.max(edges.len()) > SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let mut higher_ends = edges.iter().map(|&(u, v)| u.max(v)).enumerate();
        if let Some((edge, vertex)) = higher_ends.find(|&(_, vertex)| vertex >= vertex_count) {
            return Err(Error::EndpointOutOfRange { edge, vertex, vertex_count });
        }
        let edges: Vec<_> = edges.iter().map(|&(u, v)| [u as u32, v as u32]).collect();
        Ok(Self { forest: Forest::build(vertex_count, &edges) })
    }

    /// Adds an isolated vertex, in amortised O(1).
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    pub fn add_vertex(&mut self) -> Result<VertexId, Error> {
        if self.vertex_count() == SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let vertex = self.forest.add_vertex();
        Ok(VertexId::new(&self.forest, vertex))
    }

    /// Adds an edge, in [amortised](crate#costs) O(log m), also where it joins components or
    /// blocks. A single call can take O(m).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] and [`Error::TooLarge`].
    ///
    /// ```
    /// # use spqr_dynamic::Decomposition;
    /// let mut graph = Decomposition::new();
    /// let [a, b, c] = [graph.add_vertex()?, graph.add_vertex()?, graph.add_vertex()?];
    /// graph.add_edge(a, b)?;
    /// graph.add_edge(b, c)?;
    /// assert_eq!(graph.block_count(), 2);
    /// graph.add_edge(c, a)?;
    /// assert_eq!(graph.block_count(), 1);
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn add_edge(&mut self, u: VertexId, v: VertexId) -> Result<EdgeId, Error> {
        let ends = self.resolve_pair(u, v)?;
        if self.edge_count() == SIZE_LIMIT {
            return Err(Error::TooLarge);
        }
        let edge = self.forest.add_edge(ends);
        Ok(EdgeId::new(&self.forest, edge))
    }

    /// Removes an edge. This is **not** polylogarithmic: it is O(m) at worst, and more exactly
    /// linear in the following.
    ///
    /// | the edge is | the cost |
    /// | --- | --- |
    /// | a loop | constant |
    /// | in a parallel node | constant |
    /// | in a rigid node | a search for three disjoint paths between its ends, and the parts that come off the skeleton; never more than the skeleton |
    /// | in a series node | that cycle, a deletion from each of its neighbours, and all but the largest of the blocks that its block splits into |
    /// | a bridge | the smaller of the two components left |
    ///
    /// Where two series or two parallel nodes come to be neighbours they merge, which adds the
    /// smaller of the two skeletons. The first deletion from a rigid skeleton that insertions have
    /// grown also passes over it once, which is amortised O(1) on top of their work.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`].
    ///
    /// ```
    /// # use spqr_dynamic::{Decomposition, Error};
    /// let mut graph = Decomposition::from_edges(3, &[(0, 1), (1, 2), (2, 0)])?;
    /// let edge = graph.edge(0).unwrap();
    /// graph.remove_edge(edge)?;
    /// assert_eq!(graph.block_count(), 2);
    /// assert_eq!(graph.remove_edge(edge), Err(Error::UnknownEdge(edge)));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn remove_edge(&mut self, edge: EdgeId) -> Result<(), Error> {
        self.forest.remove_edge(edge.resolve(&self.forest)?);
        Ok(())
    }

    /// Removes a vertex and its edges. In each block that costs what
    /// [`remove_edge`](Self::remove_edge) does for those edges, or a constant times one rebuild of
    /// the block where that is less. So it is O(m) at worst, whatever the degree.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn remove_vertex(&mut self, vertex: VertexId) -> Result<(), Error> {
        self.forest.remove_vertex(vertex.resolve(&self.forest)?);
        Ok(())
    }

    /// How many vertices the graph has. O(1).
    pub fn vertex_count(&self) -> usize {
        self.forest.vertices.len()
    }

    /// How many edges the graph has, loops among them. O(1).
    pub fn edge_count(&self) -> usize {
        self.forest.edges.len()
    }

    /// How many connected components the graph has, isolated vertices among them. O(1).
    pub fn component_count(&self) -> usize {
        self.forest.components.len()
    }

    /// How many blocks the graph has, bridges among them. O(1).
    pub fn block_count(&self) -> usize {
        self.forest.block_count()
    }

    /// Counts the components, the blocks and the nodes of each kind, at the cost of
    /// [`nodes`](Self::nodes).
    pub fn counts(&self) -> Counts {
        let (components, blocks) = (self.component_count(), self.block_count());
        let mut counts = Counts { components, blocks, ..Counts::default() };
        for node in self.nodes() {
            match node.kind() {
                NodeKind::Series => counts.series += 1,
                NodeKind::Parallel => counts.parallel += 1,
                NodeKind::Rigid => counts.rigid += 1,
            }
        }
        counts
    }

    /// Whether the handle names a vertex of the graph. O(1).
    pub fn contains_vertex(&self, vertex: VertexId) -> bool {
        vertex.resolve(&self.forest).is_ok()
    }

    /// Whether the handle names an edge of the graph. O(1).
    pub fn contains_edge(&self, edge: EdgeId) -> bool {
        edge.resolve(&self.forest).is_ok()
    }

    /// The vertex with this [index](VertexId::index), if there is one. O(1).
    pub fn vertex(&self, index: usize) -> Option<VertexId> {
        self.forest.vertices.at(index).map(|id| VertexId::new(&self.forest, id))
    }

    /// The edge with this [index](EdgeId::index), if there is one. O(1).
    pub fn edge(&self, index: usize) -> Option<EdgeId> {
        self.forest.edges.at(index).map(|id| EdgeId::new(&self.forest, id))
    }

    /// The vertices in order of index. Linear in the most there have ever been.
    pub fn vertices(&self) -> impl Iterator<Item = VertexId> + Clone {
        self.forest.vertices.ids().map(|id| VertexId::new(&self.forest, id))
    }

    /// The edges in order of index. Linear in the most there have ever been.
    pub fn edges(&self) -> impl Iterator<Item = EdgeId> + Clone {
        self.forest.edges.ids().map(|id| EdgeId::new(&self.forest, id))
    }

    /// The blocks. Linear in the most vertices and edges there have ever been.
    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.forest.block_ids().map(|id| Block::new(&self.forest, id))
    }

    /// The nodes of all the SPQR trees. Linear in the most edges there have ever been.
    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        self.forest.nodes.ids().filter_map(|id| Node::visible(&self.forest, id))
    }

    /// An edge's two vertices, in the order given. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`].
    pub fn endpoints(&self, edge: EdgeId) -> Result<(VertexId, VertexId), Error> {
        let ends = self.forest[edge.resolve(&self.forest)?].ends;
        Ok(ends.map(|end| VertexId::new(&self.forest, end)).into())
    }

    /// The block that holds an edge, or `None` for a loop. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`].
    pub fn block_of(&self, edge: EdgeId) -> Result<Option<Block<'_>>, Error> {
        let slot = self.forest[edge.resolve(&self.forest)?].slot;
        Ok(slot.map(|slot| Block::new(&self.forest, self.forest.block_at(slot))))
    }

    /// Where an edge is in its block's tree, or `None` for a loop or in a block of fewer than
    /// three edges. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`].
    pub fn skeleton_edge(&self, edge: EdgeId) -> Result<Option<SkeletonEdge<'_>>, Error> {
        let forest = &self.forest;
        let slot = forest[edge.resolve(forest)?].slot;
        let shown = slot.filter(|&slot| Node::visible(forest, forest[slot].node).is_some());
        Ok(shown.map(|slot| SkeletonEdge::new(forest, slot)))
    }

    /// The edges at a vertex, in no particular order and with each loop twice. O(1) for each.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn edges_at(
        &self,
        vertex: VertexId,
    ) -> Result<impl Iterator<Item = EdgeId> + Clone, Error> {
        let edges = self.forest.edges_at(vertex.resolve(&self.forest)?);
        Ok(edges.flat_map(|id| {
            let [u, v] = self.forest[id].ends;
            std::iter::repeat_n(EdgeId::new(&self.forest, id), 1 + usize::from(u == v))
        }))
    }

    /// The blocks that hold a vertex, each once: its neighbours in the block-cut tree. Linear in
    /// its degree.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn blocks_at(&self, vertex: VertexId) -> Result<impl Iterator<Item = Block<'_>>, Error> {
        let forest = &self.forest;
        let slots = forest.edges_at(vertex.resolve(forest)?).filter_map(|edge| forest[edge].slot);
        let mut seen = FxHashSet::default();
        let blocks = slots.map(|slot| forest.block_at(slot)).filter(move |&id| seen.insert(id));
        Ok(blocks.map(|id| Block::new(forest, id)))
    }

    /// Panics unless the stored records are consistent and the trees canonical. O(m).
    #[doc(hidden)]
    pub fn check_invariants(&self) {
        self.forest.check_invariants();
    }
}
