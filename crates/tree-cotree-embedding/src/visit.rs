//! The `visit` traits of `petgraph` 0.8, so that its algorithms run on a graph without a copy.
//!
//! The graph is undirected, and the weight of a vertex or an edge is its handle. Like a `StableGraph`,
//! it has holes in its indices once vertices have been removed. Asking for the index of a removed
//! vertex panics, and asking for its edges gives none. Reaching the edges of a vertex takes O(log n).
//!
//! ```
//! # use tree_cotree_embedding::Embedding;
//! let path = Embedding::from_rotations(&[(0, 1), (1, 2)], [vec![0], vec![1, 2], vec![3]])?;
//! let v: Vec<_> = path.vertices().collect();
//! assert_eq!(petgraph::algo::dijkstra(&path, v[0], None, |_| 1)[&v[2]], 2);
//! # Ok::<(), tree_cotree_embedding::Error>(())
//! ```

pub use petgraph;
use petgraph::visit::{EdgeRef, NodeIndexable, NodeRef};

use crate::{EdgeId, Embedding, VertexId};

/// An edge, as seen from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EdgeReference {
    edge: EdgeId,
    ends: (VertexId, VertexId),
}

impl EdgeReference {
    /// An edge with its source and its target.
    pub fn new(edge: EdgeId, ends: (VertexId, VertexId)) -> Self {
        Self { edge, ends }
    }
}

impl EdgeRef for EdgeReference {
    type NodeId = VertexId;
    type EdgeId = EdgeId;
    type Weight = EdgeId;

    fn source(&self) -> VertexId {
        self.ends.0
    }

    fn target(&self) -> VertexId {
        self.ends.1
    }

    fn weight(&self) -> &EdgeId {
        &self.edge
    }

    fn id(&self) -> EdgeId {
        self.edge
    }
}

impl NodeRef for VertexId {
    type NodeId = Self;
    type Weight = Self;

    fn id(&self) -> Self {
        *self
    }

    fn weight(&self) -> &Self {
        self
    }
}

impl NodeIndexable for Embedding {
    fn node_bound(&self) -> usize {
        self.vertices.bound()
    }

    fn to_index(&self, vertex: VertexId) -> usize {
        self.vertices.index(vertex).expect("only a vertex of the graph has an index") as usize
    }

    fn from_index(&self, index: usize) -> VertexId {
        self.vertices.key(index as u32)
    }
}

/// Implements the [`visit`](crate::visit) traits for a graph that is built on an [`Embedding`].
///
/// The type needs the methods `vertex_count`, `edge_count`, `vertices`, `edges`, `edges_at` and
/// `endpoints`, as an embedding has them. After it comes the field, if any, that has the same
/// vertices and is `NodeIndexable` already.
#[macro_export]
macro_rules! impl_visit_traits {
    ($graph:ty $(, $field:ident)?) => {
        const _: () = {
            use ::std::collections::HashSet;

            use $crate::visit::EdgeReference;
            use $crate::visit::petgraph::visit::{self, EdgeRef};
            use $crate::visit::petgraph::{Direction, Undirected};
            use $crate::{EdgeId, VertexId};

            impl visit::GraphBase for $graph {
                type NodeId = VertexId;
                type EdgeId = EdgeId;
            }

            impl visit::Data for $graph {
                type NodeWeight = VertexId;
                type EdgeWeight = EdgeId;
            }

            impl visit::GraphProp for $graph {
                type EdgeType = Undirected;
            }

            impl visit::NodeCount for $graph {
                fn node_count(&self) -> usize {
                    <$graph>::vertex_count(self)
                }
            }

            impl visit::EdgeCount for $graph {
                fn edge_count(&self) -> usize {
                    <$graph>::edge_count(self)
                }
            }

            impl visit::Visitable for $graph {
                type Map = HashSet<VertexId>;

                fn visit_map(&self) -> Self::Map {
                    HashSet::new()
                }

                fn reset_map(&self, map: &mut Self::Map) {
                    map.clear();
                }
            }

            $(impl visit::NodeIndexable for $graph {
                fn node_bound(&self) -> usize {
                    visit::NodeIndexable::node_bound(&self.$field)
                }

                fn to_index(&self, vertex: VertexId) -> usize {
                    visit::NodeIndexable::to_index(&self.$field, vertex)
                }

                fn from_index(&self, index: usize) -> VertexId {
                    visit::NodeIndexable::from_index(&self.$field, index)
                }
            })?

            impl<'a> visit::IntoNodeIdentifiers for &'a $graph {
                type NodeIdentifiers = Box<dyn Iterator<Item = VertexId> + 'a>;

                fn node_identifiers(self) -> Self::NodeIdentifiers {
                    Box::new(<$graph>::vertices(self))
                }
            }

            impl<'a> visit::IntoNodeReferences for &'a $graph {
                type NodeRef = VertexId;
                type NodeReferences = Box<dyn Iterator<Item = VertexId> + 'a>;

                fn node_references(self) -> Self::NodeReferences {
                    Box::new(<$graph>::vertices(self))
                }
            }

            impl<'a> visit::IntoEdgeReferences for &'a $graph {
                type EdgeRef = EdgeReference;
                type EdgeReferences = Box<dyn Iterator<Item = EdgeReference> + 'a>;

                fn edge_references(self) -> Self::EdgeReferences {
                    let reference = |edge| Some(EdgeReference::new(edge, self.endpoints(edge).ok()?));
                    Box::new(<$graph>::edges(self).filter_map(reference))
                }
            }

            impl<'a> visit::IntoEdges for &'a $graph {
                type Edges = Box<dyn Iterator<Item = EdgeReference> + 'a>;

                fn edges(self, vertex: VertexId) -> Self::Edges {
                    visit::IntoEdgesDirected::edges_directed(self, vertex, Direction::Outgoing)
                }
            }

            impl<'a> visit::IntoEdgesDirected for &'a $graph {
                type EdgesDirected = Box<dyn Iterator<Item = EdgeReference> + 'a>;

                fn edges_directed(self, vertex: VertexId, way: Direction) -> Self::EdgesDirected {
                    // petgraph lists a loop once.
                    let mut loops = HashSet::new();
                    Box::new(self.edges_at(vertex).into_iter().flatten().filter_map(move |edge| {
                        let (u, v) = self.endpoints(edge).ok()?;
                        let other = if u == vertex { v } else { u };
                        let ends = if way == Direction::Outgoing { (vertex, other) } else { (other, vertex) };
                        (u != v || loops.insert(edge)).then(|| EdgeReference::new(edge, ends))
                    }))
                }
            }

            impl<'a> visit::IntoNeighbors for &'a $graph {
                type Neighbors = Box<dyn Iterator<Item = VertexId> + 'a>;

                fn neighbors(self, vertex: VertexId) -> Self::Neighbors {
                    Box::new(visit::IntoEdges::edges(self, vertex).map(|edge| edge.target()))
                }
            }

            impl<'a> visit::IntoNeighborsDirected for &'a $graph {
                type NeighborsDirected = Box<dyn Iterator<Item = VertexId> + 'a>;

                fn neighbors_directed(self, vertex: VertexId, _: Direction) -> Self::NeighborsDirected {
                    visit::IntoNeighbors::neighbors(self, vertex)
                }
            }
        };
    };
}

impl_visit_traits!(Embedding);
