//! Between the indices of a static graph and the handles of a dynamic one.

use std::ops::Deref;

use slotmap::{Key, SecondaryMap};

/// The [`VertexId`](crate::VertexId)s or [`EdgeId`](crate::EdgeId)s of a graph, numbered from 0.
///
/// It is a slice, so `handles[index]` is a handle, and [`index_of`](Self::index_of) goes the other
/// way. It does not follow later changes to the graph.
#[derive(Clone, Debug)]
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

    /// The index of a handle, or `None` for one that was made later. O(1).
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
