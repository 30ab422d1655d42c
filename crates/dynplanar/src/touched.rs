//! A graph without the vertices that no edge touches, of which a header may claim any number.

use std::borrow::Cow;

use dynamic_planarity::formats::Graph;

/// So many vertices cost less than leaving them out would.
const FEW: usize = 1 << 10;

/// The edges keep their indices, and the vertices their order.
#[derive(Debug)]
pub(crate) struct Touched<'a> {
    pub(crate) graph: &'a Graph,
    pub(crate) edges: Cow<'a, [(usize, usize)]>,
    /// The graph's own index of each vertex, rising, unless all were kept.
    kept: Option<Vec<usize>>,
}

/// Whether most of the graph's vertices are untouched.
pub(crate) fn is_hollow(graph: &Graph) -> bool {
    graph.vertex_count() > FEW + 2 * graph.edge_count()
}

impl<'a> Touched<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        if !is_hollow(graph) {
            return Self { graph, edges: graph.edges().into(), kept: None };
        }
        let mut kept: Vec<_> = graph.edges().iter().flat_map(|&(u, v)| [u, v]).collect();
        kept.sort_unstable();
        kept.dedup();
        let place = |vertex| kept.partition_point(|&other| other < vertex);
        let edges = graph.edges().iter().map(|&(u, v)| (place(u), place(v))).collect();
        Self { graph, edges, kept: Some(kept) }
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.kept.as_ref().map_or(self.graph.vertex_count(), Vec::len)
    }

    /// The graph's own index of a vertex.
    pub(crate) fn original(&self, vertex: usize) -> usize {
        self.kept.as_ref().map_or(vertex, |kept| kept[vertex])
    }

    /// The index here of one of the graph's own vertices, if it was kept.
    pub(crate) fn place(&self, original: usize) -> Option<usize> {
        self.kept.as_ref().map_or(Some(original), |kept| kept.binary_search(&original).ok())
    }
}
