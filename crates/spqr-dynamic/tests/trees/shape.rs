//! A description of a decomposition that does not depend on how it came about.

use spqr_dynamic::{Decomposition, NodeKind, SkeletonEdge};

/// A skeleton edge: its ends, the lesser first, and its name if it is real.
pub(crate) type EdgeShape = ([usize; 2], Option<usize>);

/// Sorted throughout. The skeletons determine the tree, since nodes that share two vertices are
/// either two neighbours or a parallel node and its neighbours.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct BlockShape {
    pub(crate) edges: Vec<usize>,
    pub(crate) nodes: Vec<(NodeKind, Vec<EdgeShape>)>,
}

pub(crate) fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().collect();
    items.sort();
    items
}

/// Edges are named by their rank in order of index, as in `edge_list`.
pub(crate) fn shape(graph: &Decomposition) -> Vec<BlockShape> {
    let edges: Vec<_> = graph.edges().collect();
    let name = |edge| edges.binary_search(&edge).unwrap();
    let edge_shape = |edge: SkeletonEdge<'_>| {
        let (u, v) = edge.endpoints();
        ([u.min(v).index(), u.max(v).index()], edge.real().map(name))
    };
    sorted(graph.blocks().map(|block| BlockShape {
        edges: sorted(block.edges().map(name)),
        nodes: sorted(
            block.nodes().map(|node| (node.kind(), sorted(node.edges().map(edge_shape)))),
        ),
    }))
}

/// The graph as a static one. A removed vertex below the last becomes an isolated one.
pub(crate) fn edge_list(graph: &Decomposition) -> (usize, Vec<(usize, usize)>) {
    let ends = graph.edges().map(|edge| graph.endpoints(edge).unwrap());
    let vertex_count = graph.vertices().last().map_or(0, |last| last.index() + 1);
    (vertex_count, ends.map(|(u, v)| (u.index(), v.index())).collect())
}

pub(crate) fn assert_equals_fresh_build(graph: &Decomposition) {
    let (vertex_count, edges) = edge_list(graph);
    let fresh = Decomposition::from_edges(vertex_count, &edges).unwrap();
    fresh.check_invariants();
    assert_eq!(shape(graph), shape(&fresh), "{edges:?}");
    let gaps = vertex_count - graph.vertex_count();
    assert_eq!(graph.component_count() + gaps, fresh.component_count());
}
