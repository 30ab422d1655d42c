//! Reading and editing the ring of slots that is a node's skeleton, and keeping top slots right.

use std::iter::successors;

use super::vertex_removal::MOVE;
use super::{Block, Content, Edge, Forest, Node, RigidKey, ShortVec, Slot, TopSlot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

fn rigid_key(node: Id<Node>, [u, v]: [Id<Vertex>; 2]) -> RigidKey {
    if u.index() < v.index() { (node, u, v) } else { (node, v, u) }
}

impl Forest {
    pub(crate) fn twin(&self, slot: Id<Slot>) -> Option<Id<Slot>> {
        match self[slot].content {
            Content::Virtual { twin } => Some(twin),
            Content::Real(_) => None,
        }
    }

    /// The twin of a slot that is known to be virtual.
    pub(crate) fn across(&self, slot: Id<Slot>) -> Id<Slot> {
        self.twin(slot).expect("a tree edge is a pair of virtual slots")
    }

    pub(crate) fn kind_at(&self, slot: Id<Slot>) -> NodeKind {
        self[self[slot].node].kind
    }

    pub(crate) fn block_at(&self, slot: Id<Slot>) -> Id<Block> {
        self.block_of(self[slot].node)
    }

    pub(crate) fn ring(&self, node: Id<Node>) -> impl Iterator<Item = Id<Slot>> + Clone {
        let Node { first, len, .. } = self[node];
        successors(Some(first), |&slot| Some(self[slot].next)).take(len as usize)
    }

    /// The next slot of a tour round the whole tree, which passes through each slot once.
    pub(super) fn tour_next(&self, slot: Id<Slot>) -> Id<Slot> {
        self[self.twin(slot).unwrap_or(slot)].next
    }

    pub(super) fn tour_previous(&self, slot: Id<Slot>) -> Id<Slot> {
        let previous = self[slot].previous;
        self.twin(previous).unwrap_or(previous)
    }

    pub(crate) fn slots_of(&self, block: Id<Block>) -> impl Iterator<Item = Id<Slot>> {
        let start = self[block].head_slot;
        successors(Some(start), move |&slot| Some(self.tour_next(slot)).filter(|&s| s != start))
    }

    pub(crate) fn nodes_of(&self, block: Id<Block>) -> impl Iterator<Item = Id<Node>> {
        let node_starting_at =
            |slot: Id<Slot>| Some(self[slot].node).filter(|&n| self[n].first == slot);
        self.slots_of(block).filter_map(node_starting_at)
    }

    pub(crate) fn is_pole(&self, vertex: Id<Vertex>, node: Id<Node>) -> bool {
        self[node].parent.is_some_and(|parent| self[parent].ends.contains(&vertex))
    }

    /// The top slot of `vertex` in a block that holds it.
    pub(crate) fn top(&self, vertex: Id<Vertex>, block: Id<Block>) -> Id<Slot> {
        match self[vertex].top {
            Some(top) if self[block].head != vertex => top.slot,
            _ => self[block].head_slot,
        }
    }

    pub(super) fn set_top(&mut self, vertex: Id<Vertex>, block: Id<Block>, top: Id<Slot>) {
        if self[block].head == vertex {
            self[block].head_slot = top;
        } else {
            self[vertex].top = Some(TopSlot { slot: top, label: block.into() });
        }
    }

    /// Makes each slot in `pending` the top slot of those of its ends that are not poles.
    ///
    /// Attaching a slot makes it pending. An edit that takes away a top slot makes some other slot at
    /// that vertex pending, so it need only get the parents right and then call this.
    pub(super) fn update_tops(&mut self) {
        while let Some(slot) = self.pending.pop() {
            if self.slots.contains(slot) {
                let Slot { ends, node, .. } = self[slot];
                for end in ends {
                    if !self.is_pole(end, node) {
                        self.set_top(end, self.block_of(node), slot);
                    }
                }
            }
        }
    }

    /// A slot at `vertex` in a node that holds it.
    pub(super) fn slot_at(&self, vertex: Id<Vertex>, node: Id<Node>) -> Id<Slot> {
        let parent = self[node].parent.filter(|&parent| self[parent].ends.contains(&vertex));
        parent.unwrap_or_else(|| self.top(vertex, self.block_of(node)))
    }

    /// The slot that leaves `vertex` in a series node that holds it.
    pub(crate) fn slot_leaving(&self, vertex: Id<Vertex>, node: Id<Node>) -> Id<Slot> {
        let slot = self.slot_at(vertex, node);
        if self[slot].ends[0] == vertex { slot } else { self[slot].next }
    }

    /// The two neighbours of `vertex` in a series node that holds it.
    pub(crate) fn cycle_neighbours(&self, vertex: Id<Vertex>, node: Id<Node>) -> [Id<Vertex>; 2] {
        let leaving = self[self.slot_leaving(vertex, node)];
        [self[leaving.previous].ends[0], leaving.ends[1]]
    }

    /// A slot between two vertices of `node`.
    pub(crate) fn slot_between(&self, node: Id<Node>, ends: [Id<Vertex>; 2]) -> Option<Id<Slot>> {
        match self[node].kind {
            NodeKind::Parallel => Some(self[node].first),
            NodeKind::Rigid => self.rigid_slots.get(&rigid_key(node, ends)).copied(),
            NodeKind::Series => {
                let leaving = ends.map(|end| self.slot_leaving(end, node));
                leaving.into_iter().find(|&slot| ends.contains(&self[slot].ends[1]))
            }
        }
    }

    pub(super) fn new_node(&mut self, kind: NodeKind, block: Id<Block>) -> Id<Node> {
        self.nodes.insert(Node {
            kind,
            has_halves: false,
            label: block.into(),
            len: 0,
            first: Id::UNSET,
            parent: None,
        })
    }

    fn new_slot(&mut self, ends: [Id<Vertex>; 2], content: Content) -> Id<Slot> {
        let (next, previous) = (Id::UNSET, Id::UNSET);
        self.slots.insert(Slot { ends, node: Id::UNSET, content, next, previous })
    }

    pub(super) fn new_real_slot(&mut self, edge: Id<Edge>, ends: [Id<Vertex>; 2]) -> Id<Slot> {
        let slot = self.new_slot(ends, Content::Real(edge));
        self[edge].slot = Some(slot);
        slot
    }

    /// Two virtual slots, the first from `u` to `v` and the second back.
    pub(super) fn new_twins(&mut self, [u, v]: [Id<Vertex>; 2]) -> [Id<Slot>; 2] {
        let forth = self.new_slot([u, v], Content::Virtual { twin: Id::UNSET });
        let back = self.new_slot([v, u], Content::Virtual { twin: forth });
        self[forth].content = Content::Virtual { twin: back };
        [forth, back]
    }

    /// Puts a loose slot at the end of a node's ring, and makes it pending.
    pub(super) fn attach(&mut self, slot: Id<Slot>, node: Id<Node>) {
        self.append(slot, node);
        self.pending.push(slot);
    }

    /// Like `attach`, for a slot that need not become a top slot. If the node has half-edges, both
    /// leave those to the caller, as `detach` does.
    #[inline(always)]
    pub(super) fn append(&mut self, slot: Id<Slot>, node: Id<Node>) {
        self.put_in_ring(slot, node);
        if self[node].kind == NodeKind::Rigid {
            self.rigid_slots.insert(rigid_key(node, self[slot].ends), slot);
        }
    }

    /// Enters in the table all the slots of a rigid node that were only put in its ring. In one
    /// tight loop the table's cache misses overlap.
    pub(super) fn list_slots(&mut self, node: Id<Node>) {
        let mut slot = self[node].first;
        for _ in 0..self[node].len {
            self.rigid_slots.insert(rigid_key(node, self[slot].ends), slot);
            slot = self[slot].next;
        }
    }

    /// The part of `append` that leaves the table alone.
    #[inline]
    pub(super) fn put_in_ring(&mut self, slot: Id<Slot>, node: Id<Node>) {
        if self[node].len == 0 {
            self[node].first = slot;
            self[slot].previous = slot;
        }
        let next = self[node].first;
        let previous = self[next].previous;
        self[slot] = Slot { node, next, previous, ..self[slot] };
        self[previous].next = slot;
        self[next].previous = slot;
        self[node].len += 1;
    }

    /// Takes a slot out of its ring, and turns the ring so that the gap is at its end, where the
    /// next slot attached will go.
    pub(super) fn detach(&mut self, slot: Id<Slot>) {
        let Slot { ends, node, next, previous, .. } = self[slot];
        self[previous].next = next;
        self[next].previous = previous;
        self[node].first = next;
        self[node].len -= 1;
        if self[node].kind == NodeKind::Rigid {
            self.rigid_slots.remove(&rigid_key(node, ends));
        }
        self.work += MOVE;
    }

    /// Removes a node, and returns its slots, which are then loose.
    pub(super) fn remove_node(&mut self, node: Id<Node>) -> ShortVec<Id<Slot>> {
        let slots: ShortVec<_> = self.ring(node).collect();
        if self[node].kind == NodeKind::Rigid {
            for &slot in &slots {
                self.rigid_slots.remove(&rigid_key(node, self[slot].ends));
            }
        }
        self.work += MOVE * slots.len() as u64;
        self.nodes.remove(node);
        slots
    }
}
