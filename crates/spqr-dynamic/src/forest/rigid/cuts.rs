//! Finds what comes off a rigid skeleton that has lost the slot (u, v).
//!
//! What is left is biconnected, and each of its separation pairs parts u from v. So two disjoint
//! paths join u and v, and every pair has one vertex on each. A *cut* is such a pair, or at first
//! u or v itself, with all that is behind it cut off.
//!
//! ```text
//!          a0 ======== b0
//!   u ...  |    core    |  ... v
//!          a1 ======== b1
//! ```
//!
//! Any other pair between the cuts blocks a further path from a0 to b1, or one from a1 to b0. If
//! a search for either runs out, it has found the smaller side of such a pair, and that cut moves
//! up to it. If both succeed, the core is triconnected or a triangle once each cut has a slot.
//! One further path from cut to cut would not show that: a0 could have two, and still be half
//! of a pair.

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::search::{Outcome, PathSearch};
use crate::arena::Id;
use crate::forest::half_edges::HalfEdge;
use crate::forest::numbering::{KEPT_CAPACITY, recycle};
use crate::forest::{Slot, Vertex};

/// What lies behind a cut that has moved.
pub(super) struct Piece {
    /// The slots with an end that is cut off.
    pub(super) slots: SmallVec<[Id<Slot>; 8]>,
    pub(super) cut: [Id<Vertex>; 2],
    /// One of `slots` at each vertex of the cut.
    pub(super) end_slots: [Id<Slot>; 2],
}

/// Kept so that a deletion need not allocate. Vertices go by their numbers in the search.
#[derive(Clone, Debug, Default)]
pub(super) struct Cuts {
    /// The two paths, from the cut of side 0 to that of side 1, both included.
    paths: [VecDeque<u32>; 2],
    /// The vertices behind each cut.
    cut_off: [Vec<u32>; 2],
}

impl Cuts {
    /// The piece, if any, that comes off at each end of the lost slot, or `None` if the search goes
    /// over its budget. `halves` has a half-edge at each end.
    pub(super) fn find_pieces(
        &mut self,
        search: &mut PathSearch<'_>,
        ends: [Id<Vertex>; 2],
        halves: [Id<HalfEdge>; 2],
    ) -> Option<[Option<Piece>; 2]> {
        let ends = [0, 1].map(|side| search.number(ends[side], halves[side]));
        let settled = self.lay_paths(search, ends).and_then(|()| self.narrow(search));
        let pieces = settled.map(|()| [0, 1].map(|side| self.piece(search, side)));
        self.cut_off.iter_mut().for_each(recycle);
        for path in &mut self.paths {
            path.clear();
            path.shrink_to(KEPT_CAPACITY);
        }
        pieces
    }

    fn lay_paths(&mut self, search: &mut PathSearch<'_>, ends: [u32; 2]) -> Option<()> {
        let mut lay_path = || match search.run(ends) {
            Outcome::Met(ancestor) => Some(search.lay_path(ends, ancestor)),
            Outcome::RanOut(_) => unreachable!("the skeleton is still biconnected"),
            Outcome::OverBudget => None,
        };
        let firsts = [lay_path()?, lay_path()?];
        for (path, mut vertex) in self.paths.iter_mut().zip(firsts) {
            path.extend([ends[0], vertex]);
            while vertex != ends[1] {
                vertex = search.visit(vertex).towards[1];
                path.push_back(vertex);
            }
        }
        Some(())
    }

    /// Moves the cuts up until no separation pair is left between them.
    fn narrow(&mut self, search: &mut PathSearch<'_>) -> Option<()> {
        let mut joined = SmallVec::<[_; 4]>::new();
        while let Some(sources) = self.crossings().into_iter().find(|pair| !joined.contains(pair)) {
            match search.run(sources) {
                Outcome::Met(_) => joined.push(sources),
                Outcome::RanOut(side) => self.advance(search, side),
                Outcome::OverBudget => return None,
            }
        }
        Some(())
    }

    fn cut(&self, side: usize) -> [u32; 2] {
        self.paths.each_ref().map(|path| path[if side == 0 { 0 } else { path.len() - 1 }])
    }

    /// The pairs of vertices that a further path must join. A vertex that is in both cuts is in
    /// every pair between them, and then only the other path can be cut.
    fn crossings(&self) -> [[u32; 2]; 2] {
        let ([a0, a1], [b0, b1]) = (self.cut(0), self.cut(1));
        if a0 == b0 {
            [[a1, b1]; 2]
        } else if a1 == b1 {
            [[a0, b0]; 2]
        } else {
            [[a0, b1], [a1, b0]]
        }
    }

    /// Cuts off all that a side passed before it ran out.
    fn advance(&mut self, search: &mut PathSearch<'_>, side: usize) {
        let mut turn = 0;
        while let Some(vertex) = search.passed(side, turn) {
            if !std::mem::replace(&mut search.visit(vertex).is_cut_off, true) {
                self.cut_off[side].push(vertex);
            }
            turn += 1;
        }
        let pop = [VecDeque::pop_front, VecDeque::pop_back][side];
        for path in 0..2 {
            while search.visit(self.cut(side)[path]).is_cut_off {
                pop(&mut self.paths[path]);
            }
        }
    }

    fn piece(&self, search: &mut PathSearch<'_>, side: usize) -> Option<Piece> {
        if self.cut_off[side].is_empty() {
            return None;
        }
        let cut = self.cut(side).map(|number| search.vertex(number));
        let mut piece = Piece { slots: SmallVec::new(), cut, end_slots: [Id::UNSET; 2] };
        for &vertex in &self.cut_off[side] {
            for half in search.halves.around(search.visit(vertex).half) {
                let at_cut = cut.iter().position(|&end| end == search.halves[half].far);
                if let Some(end) = at_cut {
                    piece.end_slots[end] = half.slot();
                }
                // A slot between two vertices that are cut off is met twice.
                if at_cut.is_some() || half == half.slot().halves()[0] {
                    piece.slots.push(half.slot());
                }
            }
        }
        Some(piece)
    }
}
