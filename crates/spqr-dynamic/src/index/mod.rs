//! "Could this edge go in?" for a planar graph that is not changing.
//!
//! A new edge keeps the graph planar exactly if, in each rigid node of its critical path, the
//! vertex or virtual edge by which it enters shares a face with the one by which it leaves. The
//! path rises to a lowest common ancestor and falls again. How high an edge from each vertex can
//! rise is worked out beforehand, so a query has only to find that ancestor and test one node.

mod ancestry;
mod blocks;
mod faces;
mod incidence;
mod rooting;
mod rotations;

use std::borrow::Borrow;

use self::ancestry::{Ancestry, CommonAncestor};
use self::blocks::BlockIndex;
use self::rotations::Rotations;
use crate::{Decomposition, Error, NONE};

/// A snapshot of a planar graph that tells whether an edge could be added and leave it planar.
///
/// The answer is about the graph and not about the embedding that the index was built from: it is
/// yes if *any* embedding has room. The index borrows nothing and never changes, so any number of
/// threads can share it.
///
/// ```
/// use spqr_dynamic::InsertionIndex;
///
/// // K3,3 without the edge (2, 5). Edge k has the darts 2k, which leaves its first end, and 2k + 1.
/// let edges = [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)];
/// let rotations: [&[usize]; 6] =
///     [&[0, 4, 2], &[6, 8, 10], &[12, 14], &[1, 13, 7], &[3, 9, 15], &[5, 11]];
/// let index = InsertionIndex::new(6, &edges, rotations)?;
/// assert!(index.can_add_edge(0, 1)?);
/// assert!(!index.can_add_edge(2, 5)?);
/// # Ok::<(), spqr_dynamic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InsertionIndex {
    /// `None` at the index of a removed vertex.
    vertices: Vec<Option<BlockPosition>>,
    /// The block-cut forest without its blocks: a vertex's parent is the head of the block above.
    heads: Ancestry,
    blocks: BlockIndex,
}

/// Where a vertex stands in the block-cut forest.
#[derive(Clone, Copy, Debug)]
struct BlockPosition {
    /// The block above it, or `NONE`.
    block: u32,
    /// The depth of its highest ancestor that it could be joined to.
    least_depth: u32,
}

impl InsertionIndex {
    /// Builds the index from a graph and any planar embedding of it, in time linear in the graph.
    ///
    /// Edge k has the darts 2k, which leaves `edges[k].0`, and 2k + 1, which leaves `edges[k].1`.
    /// `rotations` lists, for each vertex in turn, the darts that leave it in anticlockwise order.
    /// It can be a `&Vec<Vec<usize>>` or an iterator of iterators.
    ///
    /// # Errors
    ///
    /// Those of [`Decomposition::from_edges`] and of
    /// [`from_decomposition`](Self::from_decomposition).
    pub fn new(
        vertex_count: usize,
        edges: &[(usize, usize)],
        rotations: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<Self, Error> {
        Self::from_decomposition(&Decomposition::from_edges(vertex_count, edges)?, rotations)
    }

    /// Like [`new`](Self::new), for a graph that is decomposed already. Linear in the most vertices
    /// and edges that it has had.
    ///
    /// Vertices and edges are numbered by their handles' `index`. There is a rotation for each
    /// number up to that of the last vertex, which is empty where a vertex has been removed.
    ///
    /// # Errors
    ///
    /// [`Error::RotationCount`], [`Error::MisplacedDart`], [`Error::RepeatedDart`] or
    /// [`Error::MissingDart`] if the rotations are not those of this graph, and
    /// [`Error::CrossingRotations`] if they are but its edges cross.
    pub fn from_decomposition(
        graph: &Decomposition,
        rotations: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<Self, Error> {
        Ok(Self::build(graph, &Rotations::new(&graph.forest, rotations)?))
    }

    fn build(Decomposition { forest }: &Decomposition, rotations: &Rotations) -> Self {
        let blocks = BlockIndex::new(forest, rotations);
        let mut parents = vec![NONE; rotations.vertex_bound()];
        let mut vertices = vec![None; rotations.vertex_bound()];
        for vertex in forest.vertices.ids() {
            let above = forest.block_above(vertex);
            parents[vertex.index()] = above.map_or(NONE, |block| forest[block].head.number());
            let block = above.map_or(NONE, |block| block.number());
            vertices[vertex.index()] = Some(BlockPosition { block, least_depth: 0 });
        }
        let (heads, top_down) = Ancestry::new(&parents);
        for vertex in top_down {
            let head = parents[vertex as usize];
            let above = vertices.get(head as usize).copied().flatten();
            let passable = above.filter(|_| blocks.reaches_pole(vertex, head));
            if let Some(position) = &mut vertices[vertex as usize] {
                position.least_depth =
                    passable.map_or(heads.depth(vertex), |head| head.least_depth);
            }
        }
        Self { vertices, heads, blocks }
    }

    /// Would the graph still be planar with an edge between `u` and `v`? It would with a loop or a
    /// parallel edge. O(log n) at worst for n vertices, whatever their degrees, and allocates
    /// nothing.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchVertex`].
    #[inline]
    pub fn can_add_edge(&self, u: usize, v: usize) -> Result<bool, Error> {
        let position =
            |w: usize| self.vertices.get(w).copied().flatten().ok_or(Error::NoSuchVertex(w));
        let positions = [position(u)?, position(v)?];
        Ok(u == v || self.can_join([u as u32, v as u32], positions))
    }

    fn can_join(&self, ends: [u32; 2], [at_u, at_v]: [BlockPosition; 2]) -> bool {
        if at_u.block == at_v.block {
            return at_u.block == NONE || self.blocks.can_join(ends);
        }
        let Some(CommonAncestor { depth, children, .. }) = self.heads.meet(ends) else {
            return true;
        };
        let least_depth = at_u.least_depth.max(at_v.least_depth);
        let blocks = children.map(|child| Some(self.vertices.get(child as usize)?.as_ref()?.block));
        if blocks[0] == blocks[1] {
            // The path turns inside a block, and misses its head.
            least_depth <= depth + 1 && self.blocks.can_join(children)
        } else {
            least_depth <= depth
        }
    }
}
