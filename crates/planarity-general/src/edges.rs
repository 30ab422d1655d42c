//! All the edges of a graph, blocked or not, by their handles.

use std::ops::{Index, IndexMut};

use slotmap::{Key, SlotMap};

use crate::{EdgeId, VertexId};

#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Edge {
    pub(crate) ends: [VertexId; 2],
    /// Its handle in the planar subgraph, unless it is blocked.
    pub(crate) embedded: Option<EdgeId>,
}

impl Edge {
    fn is_present(&self) -> bool {
        !self.ends[0].is_null()
    }
}

/// An edge that a rollback may bring back keeps its slot, *suspended*: with null ends.
#[derive(Debug, Default)]
pub(crate) struct Edges {
    pub(crate) slots: SlotMap<EdgeId, Edge>,
    suspended_count: usize,
}

/// A copy has no checkpoint, and so no suspended edge.
impl Clone for Edges {
    fn clone(&self) -> Self {
        let mut slots = self.slots.clone();
        if self.suspended_count > 0 {
            slots.retain(|_, edge| edge.is_present());
        }
        slots.into()
    }
}

impl From<SlotMap<EdgeId, Edge>> for Edges {
    fn from(slots: SlotMap<EdgeId, Edge>) -> Self {
        Self { slots, suspended_count: 0 }
    }
}

impl Edges {
    pub(crate) fn len(&self) -> usize {
        self.slots.len() - self.suspended_count
    }

    pub(crate) fn get(&self, id: EdgeId) -> Option<&Edge> {
        self.slots.get(id).filter(|edge| edge.is_present())
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (EdgeId, &Edge)> + Clone {
        let mut present = self.slots.iter().filter(|(_, edge)| edge.is_present());
        (0..self.len()).map(move |_| present.next().expect("the count is right"))
    }

    pub(crate) fn suspend(&mut self, id: EdgeId) {
        self.slots[id].ends = Default::default();
        self.suspended_count += 1;
    }

    pub(crate) fn restore(&mut self, id: EdgeId, edge: Edge) {
        self.slots[id] = edge;
        self.suspended_count -= 1;
    }

    /// Frees the slot of a suspended edge.
    pub(crate) fn release(&mut self, id: EdgeId) {
        self.slots.remove(id);
        self.suspended_count -= 1;
    }
}

impl Index<EdgeId> for Edges {
    type Output = Edge;

    fn index(&self, id: EdgeId) -> &Edge {
        &self.slots[id]
    }
}

impl IndexMut<EdgeId> for Edges {
    fn index_mut(&mut self, id: EdgeId) -> &mut Edge {
        &mut self.slots[id]
    }
}
