//! A search from two vertices at once for one more path between them, given disjoint paths that
//! are already laid: an augmenting path, where each vertex can carry one.
//!
//! Each of the two *sides* is the mirror image of the other. A side *enters* a vertex by a slot,
//! and once it has *passed* the vertex it may leave by any slot. A free vertex is passed as soon as
//! it is entered. One on a laid path is not: the side goes back along that path instead, and passes
//! the vertex before.
//!
//! ```text
//!   source === p === x === ...      Entering x passes p, and so all back to the source.
//!        \          /
//!         `--- y --'
//! ```

use std::hint::black_box;

use crate::NONE;
use crate::arena::Id;
use crate::forest::Vertex;
use crate::forest::half_edges::{HalfEdge, HalfEdges};
use crate::forest::numbering::{Numbering, recycle};

/// A vertex follows this many slots and then queues again, so that one of high degree delays no other.
const SLOTS_A_TURN: usize = 8;

/// About as many reads as a processor keeps under way.
const TURNS_A_FETCH: usize = 32;

/// Starting a search takes about as long as following this many slots.
const START_COST: usize = 4;

/// How far a side has got with a vertex, above the stamp of the search.
const ENTERED: u32 = 1;
const PASSED: u32 = 2;

/// What is known of a vertex. Vertices go by their numbers in the [`Numbering`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    /// Any half-edge at the vertex.
    pub(super) half: Id<HalfEdge>,
    /// On a laid path, its neighbour towards each side's end. Otherwise `NONE`.
    pub(super) towards: [u32; 2],
    /// For each side, a search's stamp plus `ENTERED` or `PASSED`.
    marks: [u32; 2],
    /// For each side, the vertex that it was entered from; itself if it was passed first.
    entered_from: [u32; 2],
    /// Behind a cut, where no search goes.
    pub(super) is_cut_off: bool,
}

/// A passed vertex, and the stretch of its ring that is yet to be followed.
#[derive(Clone, Copy, Debug)]
struct Turn {
    vertex: u32,
    next: Id<HalfEdge>,
    last: Id<HalfEdge>,
}

pub(super) enum Outcome {
    /// There is one more path, through this vertex.
    Met(u32),
    /// This side has passed all that it can, and the other has spent as much.
    RanOut(usize),
    OverBudget,
}

/// The lists of a search, kept so that a deletion need not allocate. Empty between deletions.
#[derive(Clone, Debug, Default)]
pub(super) struct SearchLists {
    visits: Vec<Visit>,
    /// For each side, every turn of the latest search, taken or not.
    queues: [Vec<Turn>; 2],
    /// The steps of the path being laid, each from side 0 towards side 1.
    hops: Vec<[u32; 2]>,
}

/// The searches of one deletion.
pub(super) struct PathSearch<'a> {
    pub(super) halves: &'a HalfEdges,
    numbering: &'a mut Numbering,
    lists: &'a mut SearchLists,
    /// No mark from an earlier search is above it. The budget keeps it from overflowing.
    stamp: u32,
    /// The slots followed in all searches so far.
    pub(super) spent: usize,
    budget: usize,
}

impl<'a> PathSearch<'a> {
    pub(super) fn new(
        halves: &'a HalfEdges,
        numbering: &'a mut Numbering,
        lists: &'a mut SearchLists,
        budget: usize,
    ) -> Self {
        Self { halves, numbering, lists, stamp: 0, spent: 0, budget }
    }

    /// The number of the vertex that `half` is at.
    #[inline]
    pub(super) fn number(&mut self, vertex: Id<Vertex>, half: Id<HalfEdge>) -> u32 {
        let number = self.numbering.number(vertex);
        if number as usize == self.lists.visits.len() {
            self.lists.visits.push(Visit {
                half,
                towards: [NONE; 2],
                marks: [0; 2],
                entered_from: [NONE; 2],
                is_cut_off: false,
            });
        }
        number
    }

    pub(super) fn vertex(&self, number: u32) -> Id<Vertex> {
        self.numbering.vertices()[number as usize]
    }

    pub(super) fn visit(&mut self, vertex: u32) -> &mut Visit {
        planarity_steps::count();
        &mut self.lists.visits[vertex as usize]
    }

    /// The vertex of one of a side's turns in the latest search. Each that it passed has a turn.
    pub(super) fn passed(&self, side: usize, turn: usize) -> Option<u32> {
        self.lists.queues[side].get(turn).map(|turn| turn.vertex)
    }

    /// Searches from two distinct vertices. The side that has followed fewer slots goes next.
    pub(super) fn run(&mut self, sources: [u32; 2]) -> Outcome {
        self.spent += START_COST;
        self.stamp += PASSED;
        for (side, source) in sources.into_iter().enumerate() {
            self.lists.queues[side].clear();
            self.pass(side, source);
        }
        let [mut turns_taken, mut fetched, mut spent] = [[0; 2]; 3];
        while self.spent <= self.budget {
            let side = usize::from(spent[1] < spent[0]);
            if turns_taken[side] == fetched[side] {
                fetched[side] += self.fetch(&self.lists.queues[side][fetched[side]..]);
            }
            let (turn, before) = (self.lists.queues[side][turns_taken[side]], self.spent);
            if let Some(ancestor) = self.take_turn(side, turn) {
                return Outcome::Met(ancestor);
            }
            spent[side] += self.spent - before;
            turns_taken[side] += 1;
            if turns_taken[side] == self.lists.queues[side].len() {
                return Outcome::RanOut(side);
            }
        }
        Outcome::OverBudget
    }

    /// Brings what the next few turns will read into the cache, and returns how many turns. In a
    /// tight loop the reads arrive together, where each turn would wait for its own.
    fn fetch(&self, turns: &[Turn]) -> usize {
        let turns = &turns[..turns.len().min(TURNS_A_FETCH)];
        let far_ends =
            turns.iter().flat_map(|turn| [turn.next, turn.last]).map(|s| self.halves[s].far);
        black_box(far_ends.clone().fold(0, |bits, far| bits ^ far.number()));
        black_box(far_ends.fold(0, |bits, far| bits ^ self.numbering.entry(far)));
        turns.len()
    }

    /// Like `enter` and `pass`, returns the vertex where the sides meet, if they now do.
    #[inline]
    fn take_turn(&mut self, side: usize, mut turn: Turn) -> Option<u32> {
        let before = self.visit(turn.vertex).towards[side];
        if before != NONE
            && let Some(ancestor) = self.pass(side, before)
        {
            return Some(ancestor);
        }
        for _ in 0..SLOTS_A_TURN {
            self.spent += 1;
            let ancestor = self.enter(side, turn.vertex, turn.next);
            if ancestor.is_some() || turn.next == turn.last {
                return ancestor;
            }
            turn.next = self.halves[turn.next].next;
        }
        self.lists.queues[side].push(turn);
        None
    }

    /// Follows a half-edge at the passed vertex `from`.
    #[inline]
    fn enter(&mut self, side: usize, from: u32, half: Id<HalfEdge>) -> Option<u32> {
        let (arrival, stamp) = (half.opposite(), self.stamp);
        let vertex = self.number(self.halves[half].far, arrival);
        let visit = self.visit(vertex);
        if visit.marks[side] > stamp || visit.is_cut_off {
            return None;
        }
        let before = visit.towards[side];
        visit.entered_from[side] = from;
        visit.marks[side] = stamp + if before == NONE { PASSED } else { ENTERED };
        if visit.marks[1 - side] == stamp + PASSED {
            return Some(vertex);
        } else if before != NONE {
            return self.pass(side, before);
        }
        let HalfEdge { next, previous: last, .. } = self.halves[arrival];
        self.lists.queues[side].push(Turn { vertex, next, last });
        None
    }

    /// Passes a source, or a vertex of a laid path whose successor has been entered.
    fn pass(&mut self, side: usize, vertex: u32) -> Option<u32> {
        let stamp = self.stamp;
        let visit = self.visit(vertex);
        if visit.marks[side] == stamp + PASSED || visit.is_cut_off {
            return None;
        }
        if visit.marks[side] <= stamp {
            visit.entered_from[side] = vertex;
        }
        visit.marks[side] = stamp + PASSED;
        let (last, has_met) = (visit.half, visit.marks[1 - side] > stamp);
        self.lists.queues[side].push(Turn { vertex, next: self.halves[last].next, last });
        has_met.then_some(vertex)
    }

    /// Lays the path that the latest search found, rerouting the others where it went back along
    /// them. Returns the vertex that follows `sources[0]` on it.
    pub(super) fn lay_path(&mut self, sources: [u32; 2], ancestor: u32) -> u32 {
        // The halves join where one side has passed the vertex and the other has entered it.
        let passer = usize::from(self.visit(ancestor).marks[0] != self.stamp + PASSED);
        self.lists.hops.clear();
        for (side, source) in sources.into_iter().enumerate() {
            self.trace(side, ancestor, side == passer, source);
        }
        let mut first = NONE;
        while let Some([from, to]) = self.lists.hops.pop() {
            if from == to {
                self.visit(from).towards = [NONE; 2];
                continue;
            }
            self.visit(from).towards[1] = to;
            self.visit(to).towards[0] = from;
            if from == sources[0] {
                first = to;
            }
        }
        first
    }

    /// Notes the hops by which a side came to enter or pass `vertex`. A hop from a vertex to itself
    /// takes it off its path.
    fn trace(&mut self, side: usize, mut vertex: u32, mut is_passed: bool, source: u32) {
        while vertex != source {
            let after = self.visit(vertex).towards[1 - side];
            let entered = if is_passed && after != NONE { after } else { vertex };
            vertex = self.visit(entered).entered_from[side];
            self.lists.hops.push(if side == 0 { [vertex, entered] } else { [entered, vertex] });
            is_passed = true;
        }
    }
}

impl Drop for PathSearch<'_> {
    fn drop(&mut self) {
        self.numbering.clear();
        recycle(&mut self.lists.visits);
        recycle(&mut self.lists.hops);
        self.lists.queues.iter_mut().for_each(recycle);
    }
}
