//! The slots at each vertex of a rigid skeleton: what a search inside one skeleton follows.
//!
//! Only deletions read these *half-edges*, so a graph that only grows does without. A large node that
//! the static algorithm makes gets them at once, in case it loses a slot, but insertions drop them if no
//! deletion comes soon. Any other node gets them when it first loses a slot, and keeps them. Whatever
//! put each slot in that node has paid O(1) towards it.

use std::iter::successors;
use std::ops::{Index, IndexMut};

use super::{Forest, Node, Slot, Vertex};
use crate::arena::Id;

/// One end of a slot, in a node that has half-edges. Half-edge 2k + i is at end i of slot k.
///
/// The half-edges at one vertex of one skeleton form a ring, in no particular order. The ring has no
/// head and does not name its node, so re-rooting a tree and fusing nodes leave it as it is.
#[derive(Clone, Copy, Debug)]
pub(super) struct HalfEdge {
    pub(super) next: Id<HalfEdge>,
    pub(super) previous: Id<HalfEdge>,
    /// The slot's other end.
    pub(super) far: Id<Vertex>,
}

impl Id<HalfEdge> {
    pub(super) fn slot(self) -> Id<Slot> {
        Id::new(self.index() / 2)
    }

    /// The half-edge at the slot's other end.
    pub(super) fn opposite(self) -> Self {
        Id::new(self.index() ^ 1)
    }
}

impl Id<Slot> {
    pub(super) fn halves(self) -> [Id<HalfEdge>; 2] {
        [0, 1].map(|side| Id::new(2 * self.index() + side))
    }
}

/// Apart from the slots, so that series and parallel nodes never load them. The entries of a slot
/// whose node has no half-edges mean nothing, and may be missing.
#[derive(Clone, Debug, Default)]
pub(super) struct HalfEdges {
    records: Vec<HalfEdge>,
    /// How many more insertions will maintain half-edges, if no edge is removed first.
    insertions_left: usize,
}

/// After a build of m edges, `insertions_left` is m divided by this.
const EDGES_AN_INSERTION: usize = 64;

impl HalfEdges {
    /// For a build of so many edges.
    pub(super) fn for_build(edge_count: usize) -> Self {
        Self { records: Vec::new(), insertions_left: edge_count / EDGES_AN_INSERTION }
    }

    /// The half-edge of `slot` at one of its ends.
    pub(super) fn at(&self, slot: Id<Slot>, vertex: Id<Vertex>) -> Id<HalfEdge> {
        let halves = slot.halves();
        halves[usize::from(self[halves[0]].far == vertex)]
    }

    /// The ring of `start`, from there on.
    pub(super) fn around(&self, start: Id<HalfEdge>) -> impl Iterator<Item = Id<HalfEdge>> {
        successors(Some(start), move |&half| Some(self[half].next).filter(|&next| next != start))
    }

    /// Makes entries for the slots with an index below `bound`. It leaves some spare capacity, or
    /// the first deletion after a build would move them all.
    fn cover(&mut self, bound: usize, filler: HalfEdge) {
        if self.records.capacity() < 2 * bound {
            self.records.reserve(2 * (bound + bound / 8) - self.records.len());
        }
        self.records.resize(2 * bound, filler);
    }

    fn connect(&mut self, half: Id<HalfEdge>, next: Id<HalfEdge>) {
        self[half].next = next;
        self[next].previous = half;
    }

    /// Puts a half-edge that is alone into the ring of `other`.
    fn insert(&mut self, half: Id<HalfEdge>, other: Id<HalfEdge>) {
        self.connect(half, self[other].next);
        self.connect(other, half);
    }

    /// Takes a slot out of the rings at both its ends.
    pub(super) fn unlink(&mut self, slot: Id<Slot>) {
        for half in slot.halves() {
            self.connect(self[half].previous, self[half].next);
        }
    }
}

impl Forest {
    /// Whether an insertion into a rigid node is to maintain its half-edges. If not, it loses them.
    pub(super) fn keeps_halves(&mut self, node: Id<Node>) -> bool {
        if !self.has_shrunk {
            self[node].has_halves &= self.halves.insertions_left > 0;
            self.halves.insertions_left = self.halves.insertions_left.saturating_sub(1);
        }
        self[node].has_halves
    }

    /// Gives a slot its two half-edges, each alone in a ring.
    #[inline]
    fn new_halves(&mut self, slot: Id<Slot>) {
        let ([u, v], [at_u, at_v]) = (self[slot].ends, slot.halves());
        let alone = |half, far| HalfEdge { next: half, previous: half, far };
        if self.halves.records.len() <= at_v.index() {
            self.halves.cover(self.slots.index_bound(), alone(at_v, u));
        }
        self.halves[at_u] = alone(at_u, v);
        self.halves[at_v] = alone(at_v, u);
    }

    /// Puts `slot` in the rings at `ends`. Each of `beside` is a slot in one of those rings.
    pub(super) fn link_halves(
        &mut self,
        slot: Id<Slot>,
        ends: [Id<Vertex>; 2],
        beside: [Id<Slot>; 2],
    ) {
        self.new_halves(slot);
        for (end, other) in ends.into_iter().zip(beside) {
            self.halves.insert(self.halves.at(slot, end), self.halves.at(other, end));
        }
    }

    /// Gives `new` the place in the rings of `old`, which has the same ends.
    pub(super) fn replace_halves(&mut self, old: Id<Slot>, new: Id<Slot>) {
        self.link_halves(new, self[new].ends, [old; 2]);
        self.halves.unlink(old);
    }

    /// Joins the rings on the two sides of a tree edge, without the twins.
    pub(super) fn join_halves(&mut self, slot: Id<Slot>, twin: Id<Slot>) {
        for end in self[slot].ends {
            let [here, there] = [slot, twin].map(|side| self.halves[self.halves.at(side, end)]);
            self.halves.connect(here.previous, there.next);
            self.halves.connect(there.previous, here.next);
        }
    }

    /// Makes the rings of a node, unless it has them, in time linear in it. One slot at each vertex
    /// becomes pending, which is all that the top slots of a new node need.
    pub(super) fn add_halves(&mut self, node: Id<Node>) {
        if std::mem::replace(&mut self[node].has_halves, true) {
            return;
        }
        self.numbering.cover(self.vertices.index_bound());
        let mut latest_halves = Vec::new();
        let mut slot = self[node].first;
        for _ in 0..self[node].len {
            self.new_halves(slot);
            for (end, half) in self[slot].ends.into_iter().zip(slot.halves()) {
                if let Some(latest) = latest_halves.get_mut(self.numbering.number(end) as usize) {
                    self.halves.insert(half, std::mem::replace(latest, half));
                } else {
                    latest_halves.push(half);
                    self.pending.push(slot);
                }
            }
            slot = self[slot].next;
        }
        self.numbering.clear();
    }
}

impl Index<Id<HalfEdge>> for HalfEdges {
    type Output = HalfEdge;

    fn index(&self, half: Id<HalfEdge>) -> &HalfEdge {
        planarity_steps::count();
        &self.records[half.index()]
    }
}

impl IndexMut<Id<HalfEdge>> for HalfEdges {
    fn index_mut(&mut self, half: Id<HalfEdge>) -> &mut HalfEdge {
        planarity_steps::count();
        &mut self.records[half.index()]
    }
}
