//! Finding the slot between two vertices of a rigid skeleton in O(1).
//!
//! A vertex has no more slots in a skeleton than edges in the graph, so most rings of spokes are
//! short enough to read, and a *sketch* of each vertex's neighbours mostly spares even that. Only
//! the slots between two *hubs* need a table.

use rustc_hash::FxHashMap;

use super::{Forest, Node, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

/// A vertex is a hub from the time that it has this many edges, and stays one.
const HUB_DEGREE: u8 = 40;

/// A rigid node and two vertices, the lesser first.
type Key = (Id<Node>, Id<Vertex>, Id<Vertex>);

fn key(node: Id<Node>, [u, v]: [Id<Vertex>; 2]) -> Key {
    if u.index() < v.index() { (node, u, v) } else { (node, v, u) }
}

/// The bit that stands for a vertex in the sketches of its neighbours, by Fibonacci hashing.
fn bit(vertex: Id<Vertex>) -> u64 {
    1 << (vertex.number().wrapping_mul(0x9e37_79b9) >> 26)
}

#[derive(Clone, Debug, Default)]
pub(super) struct Hubs {
    /// For each vertex, how many edges it has listed, or `HUB_DEGREE` for a hub.
    degrees: Vec<u8>,
    /// For each vertex that is in a rigid node, a [`bit`] for each neighbour that it has there. Bits
    /// are never cleared, so only a missing one proves anything.
    sketches: Vec<u64>,
    /// Exactly the slots of rigid nodes whose ends are both hubs.
    slots: FxHashMap<Key, Id<Slot>>,
}

impl Hubs {
    /// Starts the count for a new vertex.
    pub(super) fn add_vertex(&mut self, vertex: Id<Vertex>) {
        match self.degrees.get_mut(vertex.index()) {
            Some(degree) => *degree = 0,
            None => self.degrees.push(0),
        }
    }

    /// Returns whether this edge makes the vertex a hub.
    pub(super) fn count_edge(&mut self, vertex: Id<Vertex>) -> bool {
        let degree = &mut self.degrees[vertex.index()];
        let before = std::mem::replace(degree, HUB_DEGREE.min(*degree + 1));
        before == HUB_DEGREE - 1
    }

    pub(super) fn discount_edge(&mut self, vertex: Id<Vertex>) {
        let degree = &mut self.degrees[vertex.index()];
        *degree -= u8::from(*degree < HUB_DEGREE);
    }

    /// Notes that two vertices are about to be neighbours in a rigid node.
    pub(super) fn sketch(&mut self, [u, v]: [Id<Vertex>; 2]) {
        if self.sketches.len() < self.degrees.len() {
            self.sketches.resize(self.degrees.len(), 0);
        }
        self.sketches[u.index()] |= bit(v);
        self.sketches[v.index()] |= bit(u);
    }

    fn may_be_neighbours(&self, [u, v]: [Id<Vertex>; 2]) -> bool {
        (self.sketches[u.index()] & bit(v) != 0) & (self.sketches[v.index()] & bit(u) != 0)
    }

    pub(super) fn are_hubs(&self, ends: [Id<Vertex>; 2]) -> bool {
        ends.iter().all(|end| self.degrees[end.index()] == HUB_DEGREE)
    }

    /// Notes that a slot has entered a rigid node.
    pub(super) fn list(&mut self, node: Id<Node>, ends: [Id<Vertex>; 2], slot: Id<Slot>) {
        if self.are_hubs(ends) {
            self.slots.insert(key(node, ends), slot);
        }
    }

    /// Notes that a slot has left a rigid node.
    pub(super) fn strike_off(&mut self, node: Id<Node>, ends: [Id<Vertex>; 2]) {
        if self.are_hubs(ends) {
            self.slots.remove(&key(node, ends));
        }
    }

    pub(super) fn reserve(&mut self, additional: usize) {
        self.slots.reserve(additional);
    }

    pub(super) fn listed_count(&self) -> usize {
        self.slots.len()
    }

    /// Whether the count kept for a vertex with `degree` edges is right.
    pub(super) fn has_counted(&self, vertex: Id<Vertex>, degree: usize) -> bool {
        let counted = self.degrees[vertex.index()];
        counted == HUB_DEGREE || usize::from(counted) == degree
    }
}

impl Forest {
    /// The slot between two vertices of a rigid node, given a slot of that node at each.
    pub(super) fn rigid_slot_between(
        &self,
        node: Id<Node>,
        ends: [Id<Vertex>; 2],
        beside: [Id<Slot>; 2],
    ) -> Option<Id<Slot>> {
        if !self.hubs.may_be_neighbours(ends) {
            return None;
        }
        let degrees = ends.map(|end| self.hubs.degrees[end.index()]);
        let lesser = usize::from(degrees[1] < degrees[0]);
        if degrees[lesser] == HUB_DEGREE {
            return self.hubs.slots.get(&key(node, ends)).copied();
        }
        let mut ring = self.spokes.around(self.spokes.at(beside[lesser], ends[lesser]));
        ring.find(|&spoke| self.spokes[spoke].far == ends[1 - lesser]).map(Id::slot)
    }

    /// Lists the slots of a vertex that has just become a hub. It is in O(`HUB_DEGREE`) nodes, and
    /// each of them is on the way up from one of its edges.
    pub(super) fn list_new_hub(&mut self, hub: Id<Vertex>) {
        let mut pending: Vec<_> = self.edges_at(hub).filter_map(|edge| self[edge].slot).collect();
        let mut seen = Vec::new();
        while let Some(slot) = pending.pop() {
            let node = self[slot].node;
            if seen.contains(&node) {
                continue;
            }
            seen.push(node);
            if self[node].kind == NodeKind::Rigid {
                for spoke in self.spokes.around(self.spokes.at(slot, hub)) {
                    self.hubs.list(node, [hub, self.spokes[spoke].far], spoke.slot());
                }
            }
            let parent = self[node].parent.filter(|_| self.is_pole(hub, node));
            pending.extend(parent.map(|parent| self.across(parent)));
        }
    }
}
