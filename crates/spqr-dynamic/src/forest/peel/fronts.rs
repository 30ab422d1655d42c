//! Finds what comes off a rigid skeleton that has lost the slot (u, v).
//!
//! What is left is biconnected, and each of its separation pairs parts u from v. So two disjoint
//! paths join u and v, and every pair has one vertex on each. A *front* is such a pair, or at first
//! u or v itself, with all that is behind it peeled off.
//!
//! ```text
//!          a0 ======== b0
//!   u ...  |    core    |  ... v
//!          a1 ======== b1
//! ```
//!
//! Any other pair between the fronts blocks a further path from a0 to b1, or one from a1 to b0. If
//! a race for either runs out, it has found the smaller side of such a pair, and that front moves
//! up to it. If both succeed, the core is triconnected or a triangle once each front has a slot.
//! One further path from front to front would not show that: a0 could have two, and still be half
//! of a pair.

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::race::{Outcome, Race};
use crate::arena::Id;
use crate::forest::numbering::recycle;
use crate::forest::spokes::Spoke;
use crate::forest::{Slot, Vertex};

/// What lies behind a front that has moved.
pub(super) struct Piece {
    /// The slots with a peeled end.
    pub(super) slots: SmallVec<[Id<Slot>; 8]>,
    pub(super) front: [Id<Vertex>; 2],
    /// One of `slots` at each vertex of the front.
    pub(super) anchors: [Id<Slot>; 2],
}

/// Kept so that a deletion need not allocate. Vertices go by their numbers in the race.
#[derive(Clone, Debug, Default)]
pub(super) struct Fronts {
    /// The two paths, from the front of side 0 to that of side 1, both included.
    paths: [VecDeque<u32>; 2],
    /// The vertices behind each front.
    peeled: [Vec<u32>; 2],
}

impl Fronts {
    /// The piece, if any, that comes off at each end of the lost slot, or `None` if the race goes
    /// over its budget. `spokes` has a spoke at each end.
    pub(super) fn find_pieces(
        &mut self,
        race: &mut Race<'_>,
        ends: [Id<Vertex>; 2],
        spokes: [Id<Spoke>; 2],
    ) -> Option<[Option<Piece>; 2]> {
        let ends = [0, 1].map(|side| race.number(ends[side], spokes[side]));
        let settled = self.lay_paths(race, ends).and_then(|()| self.close_in(race));
        let pieces = settled.map(|()| [0, 1].map(|side| self.piece(race, side)));
        self.peeled.iter_mut().for_each(recycle);
        for path in &mut self.paths {
            let mut list = Vec::from(std::mem::take(path));
            recycle(&mut list);
            *path = list.into();
        }
        pieces
    }

    fn lay_paths(&mut self, race: &mut Race<'_>, ends: [u32; 2]) -> Option<()> {
        let mut lay_path = || match race.run(ends) {
            Outcome::Met(ancestor) => Some(race.lay_path(ends, ancestor)),
            Outcome::RanOut(_) => unreachable!("the skeleton is still biconnected"),
            Outcome::OverBudget => None,
        };
        let firsts = [lay_path()?, lay_path()?];
        for (path, mut vertex) in self.paths.iter_mut().zip(firsts) {
            path.extend([ends[0], vertex]);
            while vertex != ends[1] {
                vertex = race.visit(vertex).towards[1];
                path.push_back(vertex);
            }
        }
        Some(())
    }

    /// Moves the fronts up until no separation pair is left between them.
    fn close_in(&mut self, race: &mut Race<'_>) -> Option<()> {
        let mut joined = SmallVec::<[_; 4]>::new();
        while let Some(sources) = self.crossings().into_iter().find(|pair| !joined.contains(pair)) {
            match race.run(sources) {
                Outcome::Met(_) => joined.push(sources),
                Outcome::RanOut(side) => self.advance(race, side),
                Outcome::OverBudget => return None,
            }
        }
        Some(())
    }

    fn front(&self, side: usize) -> [u32; 2] {
        self.paths.each_ref().map(|path| path[if side == 0 { 0 } else { path.len() - 1 }])
    }

    /// The pairs of vertices that a further path must join. A vertex that is in both fronts is in
    /// every pair between them, and then only the other path can be cut.
    fn crossings(&self) -> [[u32; 2]; 2] {
        let ([a0, a1], [b0, b1]) = (self.front(0), self.front(1));
        if a0 == b0 {
            [[a1, b1]; 2]
        } else if a1 == b1 {
            [[a0, b0]; 2]
        } else {
            [[a0, b1], [a1, b0]]
        }
    }

    /// Peels all that a side passed before it ran out.
    fn advance(&mut self, race: &mut Race<'_>, side: usize) {
        let mut turn = 0;
        while let Some(vertex) = race.passed(side, turn) {
            if !std::mem::replace(&mut race.visit(vertex).is_peeled, true) {
                self.peeled[side].push(vertex);
            }
            turn += 1;
        }
        let pop = [VecDeque::pop_front, VecDeque::pop_back][side];
        for path in 0..2 {
            while race.visit(self.front(side)[path]).is_peeled {
                pop(&mut self.paths[path]);
            }
        }
    }

    fn piece(&self, race: &mut Race<'_>, side: usize) -> Option<Piece> {
        if self.peeled[side].is_empty() {
            return None;
        }
        let front = self.front(side).map(|number| race.vertex(number));
        let mut piece = Piece { slots: SmallVec::new(), front, anchors: [Id::UNSET; 2] };
        for &vertex in &self.peeled[side] {
            for spoke in race.spokes.around(race.visit(vertex).spoke) {
                let at_front = front.iter().position(|&end| end == race.spokes[spoke].far);
                if let Some(end) = at_front {
                    piece.anchors[end] = spoke.slot();
                }
                // A slot between two peeled vertices is met twice.
                if at_front.is_some() || spoke == spoke.slot().spokes()[0] {
                    piece.slots.push(spoke.slot());
                }
            }
        }
        Some(piece)
    }
}
