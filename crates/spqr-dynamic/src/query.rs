//! Questions about how two vertices are connected.

use crate::arena::Id;
use crate::forest::{BlockStep, Forest, Vertex};
use crate::{Block, Decomposition, Error, Node, NodeKind, SkeletonEdge, VertexId};

/// One block on a [critical path](Decomposition::critical_path).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passage<'a> {
    /// The block.
    pub block: Block<'a>,
    /// Where the path enters the block: its first vertex, or a cut vertex.
    pub entry: VertexId,
    /// Where the path leaves the block: a cut vertex, or its last vertex.
    pub exit: VertexId,
    /// The shortest path in the block's tree from a node that holds `entry` to one that holds
    /// `exit`. If several nodes hold both it is one of them, the parallel one if there is one.
    /// Empty if the block has no tree.
    pub nodes: Vec<Node<'a>>,
    /// The virtual edge by which the path leaves each of `nodes` but the last.
    pub virtual_edges: Vec<SkeletonEdge<'a>>,
}

impl<'a> Passage<'a> {
    fn new(forest: &'a Forest, step: BlockStep) -> Self {
        let (first, exits) = match forest.common_node(step) {
            Some(node) => {
                let twin = forest.slot_between(node, step.ends).and_then(|slot| forest.twin(slot));
                let bundle = twin.filter(|&twin| forest.kind_at(twin) == NodeKind::Parallel);
                (bundle.map_or(node, |twin| forest[twin].node), Vec::new())
            }
            None => {
                let exits = forest.node_path(step);
                (forest[exits[0]].node, exits)
            }
        };
        let later = exits.iter().map(|&exit| Node::new(forest, forest[forest.across(exit)].node));
        Self {
            block: Block::new(forest, step.block),
            entry: VertexId::new(forest, step.ends[0]),
            exit: VertexId::new(forest, step.ends[1]),
            nodes: Node::visible(forest, first).into_iter().chain(later).collect(),
            virtual_edges: exits.iter().map(|&exit| SkeletonEdge::new(forest, exit)).collect(),
        }
    }
}

impl Decomposition {
    /// Is there a path between `u` and `v`? O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn connected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        let [u, v] = self.resolve_pair(u, v)?;
        Ok(self.forest[u].component == self.forest[v].component)
    }

    /// Are there two paths between `u` and `v` that share no edge and no other vertex? So it is
    /// false for the ends of a bridge. True if `u == v`. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn biconnected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        let step = self.only_step(u, v)?;
        Ok(u == v || step.is_some_and(|step| self.forest[step.block].edge_count > 1))
    }

    /// Are there three paths between `u` and `v` that share no edge and no other vertex? True if
    /// `u == v`. O(1).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    ///
    /// ```
    /// # use spqr_dynamic::Decomposition;
    /// let graph = Decomposition::from_edges(4, &[(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)])?;
    /// let v: Vec<_> = graph.vertices().collect();
    /// assert!(graph.triconnected(v[0], v[2])?);
    /// assert!(!graph.triconnected(v[1], v[3])?);
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn triconnected(&self, u: VertexId, v: VertexId) -> Result<bool, Error> {
        let forest = &self.forest;
        let Some(step) = self.only_step(u, v)? else { return Ok(u == v) };
        let Some(node) = forest.common_node(step) else { return Ok(false) };
        Ok(match forest[node].kind {
            NodeKind::Parallel | NodeKind::Rigid => forest[node].len >= 3,
            NodeKind::Series => {
                forest.slot_between(node, step.ends).is_some_and(|slot| forest.twin(slot).is_some())
            }
        })
    }

    /// Does removing this vertex leave more components than there are now? Linear in its degree.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn is_cut_vertex(&self, vertex: VertexId) -> Result<bool, Error> {
        Ok(self.blocks_at(vertex)?.nth(1).is_some())
    }

    /// Of the other vertices that lie on every path from `u` to `v`, the nearest to `u`. `None` if
    /// the two share a block or are not connected. Linear in the number of blocks between them.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    pub fn cut_vertex_between(&self, u: VertexId, v: VertexId) -> Result<Option<VertexId>, Error> {
        let steps = self.steps(u, v)?.unwrap_or_default();
        Ok(steps.get(1).map(|step| VertexId::new(&self.forest, step.ends[0])))
    }

    /// Two other vertices whose removal parts `u` from `v`, where one would not do. `None` if the
    /// two are adjacent, triconnected or not biconnected. Linear in the length of their
    /// [critical path](Self::critical_path).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    ///
    /// ```
    /// # use spqr_dynamic::Decomposition;
    /// let square = Decomposition::from_edges(4, &[(0, 1), (1, 2), (2, 3), (3, 0)])?;
    /// let v: Vec<_> = square.vertices().collect();
    /// assert_eq!(square.separation_pair_between(v[0], v[2])?, Some((v[1], v[3])));
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn separation_pair_between(
        &self,
        u: VertexId,
        v: VertexId,
    ) -> Result<Option<(VertexId, VertexId)>, Error> {
        let forest = &self.forest;
        let Some(step) = self.only_step(u, v)? else { return Ok(None) };
        let pair = match forest.common_node(step) {
            None => Some(forest[forest.node_path(step)[0]].ends),
            Some(node) => (forest[node].kind == NodeKind::Series)
                .then(|| forest.cycle_neighbours(step.ends[0], node))
                .filter(|neighbours| !neighbours.contains(&step.ends[1])),
        };
        let pair = pair.map(|pair| pair.map(|end| VertexId::new(forest, end)));
        Ok(pair.map(|[a, b]| (a.min(b), a.max(b))))
    }

    /// The critical path of Holm and Rotenberg, *Fully-dynamic Planarity Testing in
    /// Polylogarithmic Time*: the blocks from `u` to `v`, and in each the nodes from where the path
    /// enters to where it leaves. These are what an edge between the two would merge.
    ///
    /// `None` if they are not connected, and empty if `u == v`. Linear in the length of the answer.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`].
    ///
    /// ```
    /// # use spqr_dynamic::{Decomposition, NodeKind::*};
    /// let edges = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (3, 4)];
    /// let graph = Decomposition::from_edges(5, &edges)?;
    /// let v: Vec<_> = graph.vertices().collect();
    /// let path = graph.critical_path(v[1], v[4])?.unwrap();
    /// assert!(path[0].nodes.iter().map(|node| node.kind()).eq([Series, Parallel, Series]));
    /// assert_eq!((path[1].entry, path[1].block.edge_count()), (v[3], 1));
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn critical_path(
        &self,
        u: VertexId,
        v: VertexId,
    ) -> Result<Option<Vec<Passage<'_>>>, Error> {
        let passage = |step| Passage::new(&self.forest, step);
        Ok(self.steps(u, v)?.map(|steps| steps.into_iter().map(passage).collect()))
    }

    pub(crate) fn resolve_pair(&self, u: VertexId, v: VertexId) -> Result<[Id<Vertex>; 2], Error> {
        Ok([u.resolve(&self.forest)?, v.resolve(&self.forest)?])
    }

    /// The way between two vertices, if they are distinct and share a block.
    fn only_step(&self, u: VertexId, v: VertexId) -> Result<Option<BlockStep>, Error> {
        let ends = self.resolve_pair(u, v)?;
        Ok(self.forest.common_block(ends).filter(|_| u != v).map(|block| BlockStep { block, ends }))
    }

    fn steps(&self, u: VertexId, v: VertexId) -> Result<Option<Vec<BlockStep>>, Error> {
        let ends = self.resolve_pair(u, v)?;
        Ok(self.connected(u, v)?.then(|| self.forest.block_path(ends)))
    }
}
