//! Questions to the tour, with a small cache of the answers. A flip finder asks about the same few
//! corners again and again. Each takes O(log n), or O(1) if it was asked a moment ago.

use super::Component;
use crate::flag::{Flag, Graph};
use crate::tour::{Span, Spot};

/// A cache has a slot for this many edges, so that a small graph has small ones, or none.
const EDGES_PER_SLOT: usize = 8;
const MOST_SLOTS: usize = 128;

#[derive(Clone, Debug, Default)]
pub(super) struct Memo {
    /// Rises whenever a component is taken up, which forgets all that came before.
    epoch: u64,
    spots: Cache<Spot>,
    returns: Cache<Spot>,
    departures: Cache<Spot>,
    common_depths: Cache<i32>,
    /// The last two nodes found at each depth. Each answers for every corner under it.
    levels: Cache<[Span; 2]>,
}

impl Component<'_> {
    #[inline]
    pub(crate) fn locate(&mut self, flag: Flag) -> Spot {
        let (memo, tours) = (&mut self.searches.memo, &mut *self.tours);
        memo.spots.get_or([memo.epoch, flag.index() as u64], || tours.locate(flag).0)
    }

    /// The first corner after `from` at `depth`, which is less than that of `from`.
    #[inline]
    pub(super) fn next_return(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let (memo, tours) = (&mut self.searches.memo, &mut *self.tours);
        let key = memo.key(tree, from.rank, depth as u32);
        let corner = memo.returns.get_or(key, || tours.next_return(tree, from, depth));
        self.mates.prefetch_edge(corner.flag);
        corner
    }

    /// The last corner before `from` at `depth`, which is less than that of `from`.
    #[inline]
    pub(super) fn last_departure(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let (memo, tours) = (&mut self.searches.memo, &mut *self.tours);
        memo.departures.get_or(memo.key(tree, from.rank, depth as u32), || {
            let climb = tours.last_climb(tree, from, depth);
            tours.before(self.root, &climb)
        })
    }

    /// The depth of the lowest common ancestor of the nodes of two corners.
    #[inline]
    pub(super) fn common_depth(&mut self, tree: Graph, a: &Spot, b: &Spot) -> i32 {
        let (memo, tours) = (&mut self.searches.memo, &mut *self.tours);
        memo.common_depths.get_or(memo.key(tree, a.rank, b.rank), || tours.common_depth(tree, a, b))
    }

    /// The ancestor at `depth` of the node of `corner`.
    #[inline]
    pub(super) fn ancestor(&mut self, tree: Graph, corner: &Spot, depth: i32) -> Span {
        let (len, memo, tours) = (self.len(), &mut self.searches.memo, &mut *self.tours);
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
    pub(super) fn forget(&mut self) {
        self.epoch += 1;
    }

    /// Makes room to suit a graph with this many edges. O(1).
    pub(super) fn fit(&mut self, edge_count: usize) {
        let slots = (edge_count / EDGES_PER_SLOT).min(MOST_SLOTS).checked_ilog2();
        let slots = slots.map_or(0, |log| 1 << log);
        if self.spots.slots.len() < slots {
            for cache in [&mut self.spots, &mut self.returns, &mut self.departures] {
                cache.grow(slots);
            }
            self.common_depths.grow(slots);
            self.levels.grow(slots);
        }
    }

    /// Ranks and depths are below 2³¹.
    fn key(&self, tree: Graph, first: u32, second: u32) -> Key {
        [self.epoch, u64::from(first) << 32 | u64::from(second) << 1 | tree as u64]
    }
}

/// Each key has one slot, where it displaces whatever was there.
#[derive(Clone, Debug, Default)]
struct Cache<V> {
    /// None, or a power of two. No epoch is zero.
    slots: Vec<(Key, V)>,
}

impl<V: Copy + Default> Cache<V> {
    fn grow(&mut self, slots: usize) {
        self.slots = vec![Default::default(); slots];
    }

    #[inline]
    fn slot(&self, [_, question]: Key) -> usize {
        let hash = question.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - MOST_SLOTS.ilog2());
        hash as usize & self.slots.len().wrapping_sub(1)
    }

    #[inline]
    fn get(&self, key: Key) -> Option<V> {
        self.slots.get(self.slot(key)).filter(|(tag, _)| *tag == key).map(|&(_, value)| value)
    }

    #[inline]
    fn put(&mut self, key: Key, value: V) -> V {
        let slot = self.slot(key);
        if let Some(slot) = self.slots.get_mut(slot) {
            *slot = (key, value);
        }
        value
    }

    #[inline]
    fn get_or(&mut self, key: Key, find: impl FnOnce() -> V) -> V {
        self.get(key).unwrap_or_else(|| self.put(key, find()))
    }
}
