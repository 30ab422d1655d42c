//! The slots at each vertex of a rigid skeleton: what a search inside one skeleton follows.

use std::iter::successors;
use std::ops::{Index, IndexMut};

use super::{Forest, Node, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;
use crate::steps::step;

/// One end of a slot of a rigid node. Spoke 2k + i is at end i of slot k.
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
/// that is in no rigid node mean nothing, and may be missing.
#[derive(Clone, Debug, Default)]
pub(super) struct Spokes(Vec<Spoke>);

impl Spokes {
    /// The spoke of `slot` at one of its ends.
    pub(super) fn at(&self, slot: Id<Slot>, vertex: Id<Vertex>) -> Id<Spoke> {
        let spokes = slot.spokes();
        spokes[usize::from(self[spokes[0]].far == vertex)]
    }

    /// The ring of `start`, from there on.
    pub(super) fn around(&self, start: Id<Spoke>) -> impl Iterator<Item = Id<Spoke>> {
        successors(Some(start), move |&spoke| Some(self[spoke].next).filter(|&next| next != start))
    }

    /// Gives a slot its two spokes, each alone in a ring.
    fn create(&mut self, slot: Id<Slot>, [u, v]: [Id<Vertex>; 2]) {
        let [at_u, at_v] = slot.spokes();
        let alone = |spoke, far| Spoke { next: spoke, previous: spoke, far };
        if self.0.len() <= at_v.index() {
            self.0.resize(at_v.index() + 1, alone(at_v, u));
        }
        self[at_u] = alone(at_u, v);
        self[at_v] = alone(at_v, u);
    }

    /// Makes one ring of two.
    fn splice(&mut self, a: Id<Spoke>, b: Id<Spoke>) {
        let (after_a, after_b) = (self[a].next, self[b].next);
        self[a].next = after_b;
        self[after_b].previous = a;
        self[b].next = after_a;
        self[after_a].previous = b;
    }

    /// Takes a slot out of the rings at both its ends.
    pub(super) fn unlink(&mut self, slot: Id<Slot>) {
        for spoke in slot.spokes() {
            let Spoke { next, previous, .. } = self[spoke];
            self[previous].next = next;
            self[next].previous = previous;
        }
    }
}

impl Forest {
    /// Puts `slot` in the rings at `ends`. Each of `beside` is a slot in one of those rings.
    pub(super) fn link_spokes(
        &mut self,
        slot: Id<Slot>,
        ends: [Id<Vertex>; 2],
        beside: [Id<Slot>; 2],
    ) {
        self.spokes.create(slot, self.slots[slot].ends);
        self.join_rings(slot, ends, beside);
    }

    /// Gives `new` the place in the rings of `old`, which has the same ends.
    pub(super) fn replace_spokes(&mut self, old: Id<Slot>, new: Id<Slot>) {
        self.link_spokes(new, self[new].ends, [old; 2]);
        self.spokes.unlink(old);
    }

    /// Joins the rings on the two sides of a tree edge, and takes the twins out of them.
    pub(super) fn glue_spokes(&mut self, slot: Id<Slot>, twin: Id<Slot>) {
        self.join_rings(slot, self[slot].ends, [twin; 2]);
        self.spokes.unlink(slot);
        self.spokes.unlink(twin);
    }

    fn join_rings(&mut self, slot: Id<Slot>, ends: [Id<Vertex>; 2], others: [Id<Slot>; 2]) {
        for (end, other) in ends.into_iter().zip(others) {
            self.spokes.splice(self.spokes.at(other, end), self.spokes.at(slot, end));
        }
    }

    /// Makes all the rings of a skeleton, in time linear in it. A series or parallel node needs
    /// them just before it is fused into a rigid one.
    pub(super) fn weave(&mut self, node: Id<Node>) {
        let Node { kind, first, len, .. } = self[node];
        let mut first_spokes = Vec::new();
        let mut slot = first;
        for position in 0..len {
            let Slot { ends, next, previous, .. } = self[slot];
            self.spokes.create(slot, ends);
            match kind {
                NodeKind::Rigid => {
                    for (end, spoke) in ends.into_iter().zip(slot.spokes()) {
                        match first_spokes.get(self.numbering.number(end) as usize) {
                            Some(&other) => self.spokes.splice(other, spoke),
                            None => first_spokes.push(spoke),
                        }
                    }
                }
                _ if position == 0 => {}
                NodeKind::Parallel => self.join_rings(slot, ends, [first; 2]),
                NodeKind::Series => {
                    self.spokes.splice(previous.spokes()[1], slot.spokes()[0]);
                    if next == first {
                        self.spokes.splice(slot.spokes()[1], first.spokes()[0]);
                    }
                }
            }
            slot = next;
        }
        self.numbering.clear();
    }
}

impl Index<Id<Spoke>> for Spokes {
    type Output = Spoke;

    fn index(&self, spoke: Id<Spoke>) -> &Spoke {
        step();
        &self.0[spoke.index()]
    }
}

impl IndexMut<Id<Spoke>> for Spokes {
    fn index_mut(&mut self, spoke: Id<Spoke>) -> &mut Spoke {
        step();
        &mut self.0[spoke.index()]
    }
}
