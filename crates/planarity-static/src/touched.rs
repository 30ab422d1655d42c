//! A graph without the vertices that no edge touches, of which a file's header may claim any number.

use std::borrow::Cow;

/// So many vertices cost less than leaving them out would.
const FEW: usize = 1 << 10;

/// A graph renumbered so that work on it takes time and memory for its edges only.
///
/// The vertices that no edge touches are left out if they are most of the graph. The edges keep their indices, and
/// the vertices their order.
///
/// ```
/// let touched = planarity_static::Touched::new(1_000_000, &[(7, 500_000)]);
/// assert_eq!((touched.vertex_count(), touched.edges()), (2, &[(0, 1)][..]));
/// assert_eq!((touched.original(1), touched.place(7), touched.place(8)), (500_000, Some(0), None));
/// ```
#[derive(Clone, Debug)]
pub struct Touched<'a> {
    vertex_count: usize,
    edges: Cow<'a, [(usize, usize)]>,
    /// The original number of each vertex, rising, unless all were kept.
    kept: Option<Vec<usize>>,
}

impl<'a> Touched<'a> {
    /// Takes O(m log m) time for m edges. A graph with an endpoint out of range stays as it is, so that the call
    /// which is given it reports that.
    pub fn new(vertex_count: usize, edges: &'a [(usize, usize)]) -> Self {
        if vertex_count <= FEW + 2 * edges.len()
            || edges.iter().any(|&(u, v)| u.max(v) >= vertex_count)
        {
            return Self { vertex_count, edges: edges.into(), kept: None };
        }
        let mut kept: Vec<_> = edges.iter().flat_map(|&(u, v)| [u, v]).collect();
        kept.sort_unstable();
        kept.dedup();
        let place = |vertex| kept.partition_point(|&other| other < vertex);
        let edges = edges.iter().map(|&(u, v)| (place(u), place(v))).collect();
        Self { vertex_count: kept.len(), edges, kept: Some(kept) }
    }

    /// The number of vertices that were kept.
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The edges, between the new numbers of their ends.
    pub fn edges(&self) -> &[(usize, usize)] {
        &self.edges
    }

    /// The original number of a vertex, which must be below [`vertex_count`](Self::vertex_count). O(1).
    pub fn original(&self, vertex: usize) -> usize {
        self.kept.as_ref().map_or(vertex, |kept| kept[vertex])
    }

    /// The new number of one of the original vertices, if it was kept. O(log m).
    pub fn place(&self, original: usize) -> Option<usize> {
        self.kept.as_ref().map_or(Some(original), |kept| kept.binary_search(&original).ok())
    }
}
