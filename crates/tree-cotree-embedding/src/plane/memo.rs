//! A small cache of recent answers. A flip finder asks about the same few corners again and again.

use crate::tour::{Span, Spot};

const SLOTS: usize = 256;

#[derive(Clone, Debug)]
pub(super) struct Table<V> {
    /// The epoch and key that each value is good for. Empty until first used.
    slots: Vec<([u64; 2], V)>,
}

impl<V> Default for Table<V> {
    fn default() -> Self {
        Self { slots: Vec::new() }
    }
}

fn slot(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

impl<V: Copy> Table<V> {
    #[inline]
    pub(super) fn get(&self, epoch: u64, key: u64) -> Option<V> {
        self.slots.get(slot(key)).filter(|(tag, _)| *tag == [epoch, key]).map(|&(_, value)| value)
    }

    #[inline]
    pub(super) fn put(&mut self, epoch: u64, key: u64, value: V) -> V {
        self.slots.resize(SLOTS, ([epoch, key], value));
        self.slots[slot(key)] = ([epoch, key], value);
        value
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Memo {
    /// Rises whenever a component is taken up, which forgets all that came before.
    pub(super) epoch: u64,
    pub(super) spots: Table<Spot>,
    pub(super) spans: Table<Span>,
}
