//! Questions to the tour, with a small cache of the answers. A flip finder asks about the same few
//! corners again and again. Each takes O(log n), or O(1) if it was asked a moment ago.

use super::{Component, Plane};
use crate::flag::{Flag, Graph};
use crate::tour::{Span, Spot};

const SLOTS: usize = 128;

#[derive(Clone, Debug, Default)]
pub(super) struct Memo {
    /// Rises whenever a component is taken up, which forgets all that came before.
    pub(super) epoch: u64,
    spots: Table<Spot>,
    returns: Table<Spot>,
    departures: Table<Spot>,
    common_depths: Table<i32>,
    /// The last two nodes found at each depth. Each answers for every corner under it.
    levels: Table<[Span; 2]>,
}

impl Component<'_> {
    #[inline]
    pub(crate) fn locate(&mut self, flag: Flag) -> Spot {
        let Plane { memo, tours, .. } = self.plane;
        memo.spots.get_or([memo.epoch, flag.index() as u64], || tours.locate(flag).0)
    }

    /// The first corner after `from` at `depth`, which is less than that of `from`.
    #[inline]
    pub(super) fn next_return(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let Plane { memo, tours, .. } = self.plane;
        let key = memo.key(tree, from.rank, depth as u32);
        memo.returns.get_or(key, || tours.next_return(tree, from, depth))
    }

    /// The last corner before `from` at `depth`, which is less than that of `from`.
    #[inline]
    pub(super) fn last_departure(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let Plane { memo, tours, .. } = self.plane;
        memo.departures.get_or(memo.key(tree, from.rank, depth as u32), || {
            let climb = tours.last_climb(tree, from, depth);
            tours.before(self.root, &climb)
        })
    }

    /// The depth of the lowest common ancestor of the nodes of two corners.
    #[inline]
    pub(super) fn common_depth(&mut self, tree: Graph, a: &Spot, b: &Spot) -> i32 {
        let Plane { memo, tours, .. } = self.plane;
        memo.common_depths.get_or(memo.key(tree, a.rank, b.rank), || tours.common_depth(tree, a, b))
    }

    /// The ancestor at `depth` of the node of `corner`.
    #[inline]
    pub(super) fn ancestor(&mut self, tree: Graph, corner: &Spot, depth: i32) -> Span {
        let (len, Plane { memo, tours, .. }) = (self.len(), &mut *self.plane);
        let key = memo.key(tree, 0, depth as u32);
        let recent = memo.levels.get(key);
        if let Some(&known) = recent.iter().flatten().find(|node| node.covers(corner)) {
            return known;
        }
        let node = match depth {
            0 => Span { first: tours.select(self.root, len - 1), start: 0, end: len },
            _ => tours.ancestor(tree, corner, depth),
        };
        memo.levels.put(key, [node, recent.map_or(node, |[last, _]| last)]);
        node
    }
}

/// An epoch, and a question asked in it.
type Key = [u64; 2];

impl Memo {
    /// Ranks and depths are below 2³¹.
    fn key(&self, tree: Graph, first: u32, second: u32) -> Key {
        [self.epoch, u64::from(first) << 32 | u64::from(second) << 1 | tree as u64]
    }
}

/// Each key has one slot, where it displaces whatever was there.
#[derive(Clone, Debug)]
struct Table<V> {
    /// Empty until first used.
    slots: Vec<(Key, V)>,
}

impl<V> Default for Table<V> {
    fn default() -> Self {
        Self { slots: Vec::new() }
    }
}

fn slot([_, question]: Key) -> usize {
    (question.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOTS.ilog2())) as usize
}

impl<V: Copy> Table<V> {
    #[inline]
    fn get(&self, key: Key) -> Option<V> {
        self.slots.get(slot(key)).filter(|(tag, _)| *tag == key).map(|&(_, value)| value)
    }

    #[inline]
    fn put(&mut self, key: Key, value: V) -> V {
        match self.slots.get_mut(slot(key)) {
            Some(slot) => *slot = (key, value),
            None => self.slots = vec![(key, value); SLOTS],
        }
        value
    }

    #[inline]
    fn get_or(&mut self, key: Key, find: impl FnOnce() -> V) -> V {
        self.get(key).unwrap_or_else(|| self.put(key, find()))
    }
}
