//! The slots at each vertex of a rigid skeleton: what a search inside one skeleton follows.
//!
//! Only deletions read them, so a graph that only grows does without. A large node that the static
//! algorithm makes gets these *spokes* at once, in case it loses a slot, but insertions give them up if no
//! deletion comes soon. Any other node gets them when it first loses a slot, and keeps them. Whatever
//! put each slot in that node has paid O(1) towards it.

use std::iter::successors;
use std::ops::{Index, IndexMut};

use super::{Forest, Node, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

/// One end of a slot, in a node that has spokes. Spoke 2k + i is at end i of slot k.
///
/// The spokes at one vertex of one skeleton form a ring, in no particular order. The ring has no
/// head and does not name its node, so re-rooting a tree and fusing nodes leave it as it is.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spoke {
    pub(super) next: Id<Spoke>,
    pub(super) previous: Id<Spoke>,
    /// The slot's other end.
    pub(super) far: Id<Vertex>,
}

impl Id<Spoke> {
    pub(super) fn slot(self) -> Id<Slot> {
        Id::new(self.index() / 2)
    }

    /// The spoke at the slot's other end.
    pub(super) fn opposite(self) -> Self {
        Id::new(self.index() ^ 1)
    }
}

impl Id<Slot> {
    pub(super) fn spokes(self) -> [Id<Spoke>; 2] {
        [0, 1].map(|side| Id::new(2 * self.index() + side))
    }
}

/// Apart from the slots, so that series and parallel nodes never load them. The entries of a slot
/// whose node has no spokes mean nothing, and may be missing.
#[derive(Clone, Debug, Default)]
pub(super) struct Spokes {
    records: Vec<Spoke>,
    /// How many more insertions will keep up spokes, if no edge is removed first.
    patience: usize,
}

/// A build of m edges has patience for m over this many insertions.
const EDGES_AN_INSERTION: usize = 64;

impl Spokes {
    /// For a build of so many edges.
    pub(super) fn on_trial(edge_count: usize) -> Self {
        Self { records: Vec::new(), patience: edge_count / EDGES_AN_INSERTION }
    }

    /// The spoke of `slot` at one of its ends.
    pub(super) fn at(&self, slot: Id<Slot>, vertex: Id<Vertex>) -> Id<Spoke> {
        let spokes = slot.spokes();
        spokes[usize::from(self[spokes[0]].far == vertex)]
    }

    /// The ring of `start`, from there on.
    pub(super) fn around(&self, start: Id<Spoke>) -> impl Iterator<Item = Id<Spoke>> {
        successors(Some(start), move |&spoke| Some(self[spoke].next).filter(|&next| next != start))
    }

    /// Makes entries for the slots with an index below `bound`. It leaves some room over, or the
    /// first deletion after a build would move them all.
    fn cover(&mut self, bound: usize, filler: Spoke) {
        if self.records.capacity() < 2 * bound {
            self.records.reserve(2 * (bound + bound / 8) - self.records.len());
        }
        self.records.resize(2 * bound, filler);
    }

    fn connect(&mut self, spoke: Id<Spoke>, next: Id<Spoke>) {
        self[spoke].next = next;
        self[next].previous = spoke;
    }

    /// Puts a spoke that is alone into the ring of `other`.
    fn insert(&mut self, spoke: Id<Spoke>, other: Id<Spoke>) {
        self.connect(spoke, self[other].next);
        self.connect(other, spoke);
    }

    /// Takes a slot out of the rings at both its ends.
    pub(super) fn unlink(&mut self, slot: Id<Slot>) {
        for spoke in slot.spokes() {
            self.connect(self[spoke].previous, self[spoke].next);
        }
    }
}

impl Forest {
    /// Whether an insertion into a rigid node is to keep up its spokes. If not, it loses them.
    pub(super) fn keeps_spokes(&mut self, node: Id<Node>) -> bool {
        if !self.has_shrunk {
            self[node].has_spokes &= self.spokes.patience > 0;
            self.spokes.patience = self.spokes.patience.saturating_sub(1);
        }
        self[node].has_spokes
    }

    /// Gives a slot its two spokes, each alone in a ring.
    #[inline]
    fn new_spokes(&mut self, slot: Id<Slot>) {
        let ([u, v], [at_u, at_v]) = (self[slot].ends, slot.spokes());
        let alone = |spoke, far| Spoke { next: spoke, previous: spoke, far };
        if self.spokes.records.len() <= at_v.index() {
            self.spokes.cover(self.slots.index_bound(), alone(at_v, u));
        }
        self.spokes[at_u] = alone(at_u, v);
        self.spokes[at_v] = alone(at_v, u);
    }

    /// Puts `slot` in the rings at `ends`. Each of `beside` is a slot in one of those rings.
    pub(super) fn link_spokes(
        &mut self,
        slot: Id<Slot>,
        ends: [Id<Vertex>; 2],
        beside: [Id<Slot>; 2],
    ) {
        self.new_spokes(slot);
        for (end, other) in ends.into_iter().zip(beside) {
            self.spokes.insert(self.spokes.at(slot, end), self.spokes.at(other, end));
        }
    }

    /// Gives `new` the place in the rings of `old`, which has the same ends.
    pub(super) fn replace_spokes(&mut self, old: Id<Slot>, new: Id<Slot>) {
        self.link_spokes(new, self[new].ends, [old; 2]);
        self.spokes.unlink(old);
    }

    /// Joins the rings on the two sides of a tree edge, without the twins.
    pub(super) fn glue_spokes(&mut self, slot: Id<Slot>, twin: Id<Slot>) {
        for end in self[slot].ends {
            let [here, there] = [slot, twin].map(|side| self.spokes[self.spokes.at(side, end)]);
            self.spokes.connect(here.previous, there.next);
            self.spokes.connect(there.previous, here.next);
        }
    }

    /// Makes the rings of a node, unless it has them, in time linear in it.
    pub(super) fn add_spokes(&mut self, node: Id<Node>) {
        if !std::mem::replace(&mut self[node].has_spokes, true) {
            match self[node].kind {
                NodeKind::Rigid => self.add_rigid_spokes(node),
                NodeKind::Series | NodeKind::Parallel => self.add_spokes_in_order(node),
            }
        }
    }

    /// Also unsettles one slot at each vertex, which is all that the homes of a new node need.
    fn add_rigid_spokes(&mut self, node: Id<Node>) {
        self.numbering.cover(self.vertices.index_bound());
        let mut latest_spokes = Vec::new();
        let mut slot = self[node].first;
        for _ in 0..self[node].len {
            self.new_spokes(slot);
            for (end, spoke) in self[slot].ends.into_iter().zip(slot.spokes()) {
                if let Some(latest) = latest_spokes.get_mut(self.numbering.number(end) as usize) {
                    self.spokes.insert(spoke, std::mem::replace(latest, spoke));
                } else {
                    latest_spokes.push(spoke);
                    self.unsettled.push(slot);
                }
            }
            slot = self[slot].next;
        }
        self.numbering.clear();
    }

    /// For a node that is about to be fused into a rigid one. Each slot shares an end with the last.
    fn add_spokes_in_order(&mut self, node: Id<Node>) {
        let Node { kind, first, len, .. } = self[node];
        self.new_spokes(first);
        let mut slot = first;
        for _ in 1..len {
            let next = self[slot].next;
            if kind == NodeKind::Series {
                self.new_spokes(next);
                self.spokes.insert(next.spokes()[0], slot.spokes()[1]);
            } else {
                self.link_spokes(next, self[next].ends, [slot; 2]);
            }
            slot = next;
        }
        if kind == NodeKind::Series {
            self.spokes.insert(first.spokes()[0], slot.spokes()[1]);
        }
    }
}

impl Index<Id<Spoke>> for Spokes {
    type Output = Spoke;

    fn index(&self, spoke: Id<Spoke>) -> &Spoke {
        planarity_steps::count();
        &self.records[spoke.index()]
    }
}

impl IndexMut<Id<Spoke>> for Spokes {
    fn index_mut(&mut self, spoke: Id<Spoke>) -> &mut Spoke {
        planarity_steps::count();
        &mut self.records[spoke.index()]
    }
}
