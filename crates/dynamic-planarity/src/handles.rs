//! Converts between the indices of a static graph and the handles of a dynamic one.

use std::ops::Deref;
use std::{fmt, slice, vec};

use slotmap::{Key, SecondaryMap};

/// The [`VertexId`](crate::VertexId)s or [`EdgeId`](crate::EdgeId)s of a graph, numbered from 0.
///
/// It is a slice, so `handles[index]` is a handle, and [`index_of`](Self::index_of) goes the other
/// way. It does not follow later changes to the graph.
///
/// ```
/// use dynamic_planarity::{Graph, Loaded, PlanarGraph};
///
/// let Loaded { mut graph, edges, .. } = PlanarGraph::from_edges(3, &[(0, 1), (1, 2)])?;
/// for &edge in &edges {
///     assert_eq!(edges.index_of(edge).map(|index| edges[index]), Some(edge));
/// }
/// for edge in edges {
///     graph.remove_edge(edge)?;
/// }
/// assert_eq!(graph.edge_count(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Handles<H: Key> {
    handles: Vec<H>,
    /// The inverse of `handles`.
    indices: SecondaryMap<H, u32>,
}

impl<H: Key> Handles<H> {
    pub(crate) fn new(handles: impl IntoIterator<Item = H>) -> Self {
        let handles = Vec::from_iter(handles);
        Self { indices: handles.iter().copied().zip(0..).collect(), handles }
    }

    /// The index of a handle, or `None` for one that is not among them. O(1).
    pub fn index_of(&self, handle: H) -> Option<usize> {
        self.indices.get(handle).map(|&index| index as usize)
    }
}

impl<H: Key> Deref for Handles<H> {
    type Target = [H];

    fn deref(&self) -> &[H] {
        &self.handles
    }
}

impl<H: Key> fmt::Debug for Handles<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.handles.fmt(f)
    }
}

impl<H: Key> IntoIterator for Handles<H> {
    type Item = H;
    type IntoIter = vec::IntoIter<H>;

    fn into_iter(self) -> Self::IntoIter {
        self.handles.into_iter()
    }
}

impl<'a, H: Key> IntoIterator for &'a Handles<H> {
    type Item = &'a H;
    type IntoIter = slice::Iter<'a, H>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
