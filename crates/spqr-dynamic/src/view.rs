//! Borrowed views of blocks, nodes and skeleton edges. They cannot outlive a change to the graph,
//! so they are never stale.

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::arena::Id;
use crate::forest::{self, Content, Forest, Slot};
use crate::{EdgeId, EmbeddingCount, VertexId};

/// The shape of a node's skeleton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NodeKind {
    /// An S node: a cycle of three or more edges. Never next to another.
    Series,
    /// A P node: three or more edges between two vertices. Never next to another.
    Parallel,
    /// An R node: a simple triconnected graph.
    Rigid,
}

macro_rules! view {
    ($(#[$doc:meta])* $name:ident, $record:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<'a> {
            forest: &'a Forest,
            id: Id<$record>,
        }

        impl<'a> $name<'a> {
            pub(crate) fn new(forest: &'a Forest, id: Id<$record>) -> Self {
                Self { forest, id }
            }

            /// A small number that no other of its type in the decomposition has. The numbers may
            /// have gaps, and any change to the graph may reassign them. O(1).
            pub fn index(self) -> usize {
                self.id.index()
            }
        }

        impl Eq for $name<'_> {}

        impl PartialEq for $name<'_> {
            fn eq(&self, other: &Self) -> bool {
                self.id == other.id && std::ptr::eq(self.forest, other.forest)
            }
        }

        impl Hash for $name<'_> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.id.hash(state);
            }
        }

        impl fmt::Debug for $name<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.id).finish()
            }
        }
    };
}

view! {
    /// A bridge, or a maximal biconnected subgraph. Loops and isolated vertices are in no block.
    Block, forest::Block
}

view! {
    /// A node of a block's SPQR tree.
    ///
    /// Its *skeleton* is a small picture of the block, in which each virtual edge stands for all
    /// that lies on that side of the tree.
    Node, forest::Node
}

view! {
    /// An edge of a skeleton: either [real](Self::real), or virtual and so with a
    /// [twin](Self::twin).
    SkeletonEdge, Slot
}

/// The ends of `slot` whose top slot it is. Over a block's slots, that is each vertex once.
fn top_ends(forest: &Forest, slot: Id<Slot>) -> impl Iterator<Item = Id<forest::Vertex>> {
    let block = forest.block_at(slot);
    forest[slot].ends.into_iter().filter(move |&end| forest.top(end, block) == slot)
}

impl<'a> Block<'a> {
    /// How many edges it has: one for a bridge. O(1).
    pub fn edge_count(self) -> usize {
        self.forest[self.id].edge_count as usize
    }

    /// Its edges, in time linear in the block.
    pub fn edges(self) -> impl Iterator<Item = EdgeId> + 'a {
        let Self { forest, id } = self;
        forest.slots_of(id).filter_map(|slot| SkeletonEdge::new(forest, slot).real())
    }

    /// Its vertices, each once, in time linear in the block.
    pub fn vertices(self) -> impl Iterator<Item = VertexId> + 'a {
        let Self { forest, id } = self;
        let vertices = forest.slots_of(id).flat_map(|slot| top_ends(forest, slot));
        vertices.map(|vertex| VertexId::new(forest, vertex))
    }

    /// The nodes of its SPQR tree, in time linear in the block. A block of fewer than three edges
    /// has none.
    pub fn nodes(self) -> impl Iterator<Item = Node<'a>> + 'a {
        self.forest.nodes_of(self.id).filter_map(|node| Node::visible(self.forest, node))
    }

    /// How many planar embeddings the block has, **given that it is planar**, which is not checked.
    /// Linear in the block.
    ///
    /// ```
    /// # use spqr_dynamic::Decomposition;
    /// // Four paths between vertices 0 and 1 can go round in 3! orders.
    /// let edges = [(0, 1), (0, 2), (2, 1), (0, 3), (3, 1), (0, 4), (4, 1)];
    /// let graph = Decomposition::from_edges(5, &edges)?;
    /// assert_eq!(graph.blocks().next().unwrap().embedding_count().to_u128(), Some(6));
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn embedding_count(self) -> EmbeddingCount {
        EmbeddingCount::of(self.nodes())
    }
}

impl<'a> Node<'a> {
    /// `None` for the stand-in that holds a block of one or two edges.
    pub(crate) fn visible(forest: &'a Forest, id: Id<forest::Node>) -> Option<Self> {
        (forest[id].len >= 3).then(|| Self::new(forest, id))
    }

    /// The shape of its skeleton. O(1).
    pub fn kind(self) -> NodeKind {
        self.forest[self.id].kind
    }

    /// The block whose tree it is in. O(1).
    pub fn block(self) -> Block<'a> {
        Block::new(self.forest, self.forest.block_of(self.id))
    }

    /// How many edges its skeleton has, real and virtual. O(1).
    pub fn edge_count(self) -> usize {
        self.forest[self.id].len as usize
    }

    /// The edges of its skeleton, in O(1) each. In a series node they come in order round the
    /// cycle, each starting where the one before it ends.
    ///
    /// ```
    /// # use spqr_dynamic::{Decomposition, NodeKind};
    /// // The diagonal of a square is in a parallel node, between two triangles.
    /// let graph = Decomposition::from_edges(4, &[(0, 2), (0, 1), (1, 2), (2, 3), (3, 0)])?;
    /// let node = graph.skeleton_edge(graph.edge(0).unwrap())?.unwrap().node();
    /// let neighbours = node.edges().filter_map(|edge| edge.twin()).map(|twin| twin.node());
    /// assert!(neighbours.map(|node| node.kind()).eq([NodeKind::Series; 2]));
    /// # Ok::<(), spqr_dynamic::Error>(())
    /// ```
    pub fn edges(self) -> impl Iterator<Item = SkeletonEdge<'a>> + 'a {
        self.forest.ring(self.id).map(|slot| SkeletonEdge::new(self.forest, slot))
    }

    /// The vertices of its skeleton, each once, in time linear in the skeleton.
    pub fn vertices(self) -> impl Iterator<Item = VertexId> + 'a {
        let Self { forest, id } = self;
        let poles = forest[id].parent.into_iter().flat_map(|parent| forest[parent].ends);
        let others = forest.ring(id).flat_map(|slot| top_ends(forest, slot));
        poles.chain(others).map(|vertex| VertexId::new(forest, vertex))
    }
}

impl<'a> SkeletonEdge<'a> {
    /// The node whose skeleton it is in. O(1).
    pub fn node(self) -> Node<'a> {
        Node::new(self.forest, self.forest[self.id].node)
    }

    /// Its two vertices, not always in the order in which a real edge was given. O(1).
    pub fn endpoints(self) -> (VertexId, VertexId) {
        self.forest[self.id].ends.map(|end| VertexId::new(self.forest, end)).into()
    }

    /// The graph's edge that this is, or `None` if it is virtual. O(1).
    pub fn real(self) -> Option<EdgeId> {
        match self.forest[self.id].content {
            Content::Real(edge) => Some(EdgeId::new(self.forest, edge)),
            Content::Virtual { .. } => None,
        }
    }

    /// The virtual edge with the same ends in the neighbouring node, or `None` if this edge is
    /// real. O(1).
    pub fn twin(self) -> Option<Self> {
        self.forest.twin(self.id).map(|twin| Self::new(self.forest, twin))
    }
}
