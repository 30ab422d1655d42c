//! When to search by leaps along the tour, and when on the top trees.
//!
//! A leap takes O(log n) and most searches need two or three, but some need one for each corner of a
//! face. So every update and search earns O(log m) leaps, which later searches may spend.
//! A search that runs out goes to the top trees, and builds them if they are not there. They are
//! dropped when the savings are full again. That takes Ω(m / log m) operations, which pay for the next build.

use super::Plane;
use crate::flag::Graph;
use crate::marks::Marks;

/// An operation earns this many leaps times log₂ m: somewhat less time than the top trees would cost it.
const WAGE: usize = 24;
/// Full savings for each edge: about the time it takes to build the top trees.
const SAVINGS_PER_EDGE: usize = 64;

#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    leaps: usize,
    /// For tests: nothing is earned and nothing scanned, so that every search runs on the top trees.
    pub(super) is_frozen: bool,
}

impl Budget {
    /// Pays for one leap, if there are savings left.
    pub(super) fn spend(&mut self) -> Result<(), OutOfLeaps> {
        self.leaps = self.leaps.checked_sub(1).ok_or(OutOfLeaps)?;
        Ok(())
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct OutOfLeaps;

impl Plane {
    pub(super) fn earn(&mut self, operations: usize) {
        if !self.budget.is_frozen {
            let edges = self.rings.edge_capacity();
            let (wage, full) =
                (WAGE * (edges + 2).ilog2() as usize, SAVINGS_PER_EDGE.saturating_mul(edges));
            self.budget.leaps =
                full.min(self.budget.leaps.saturating_add(wage.saturating_mul(operations)));
            if self.budget.leaps == full {
                self.marks = [None, None];
            }
        }
    }

    pub(crate) fn freeze_budget(&mut self, is_frozen: bool) {
        self.budget = Budget { leaps: 0, is_frozen };
    }

    /// The top trees for searches in one spanning tree, built in O(m log m) if need be.
    pub(super) fn marks(&mut self, tree: Graph) -> &mut Marks {
        let marks = self.marks[tree as usize].take().unwrap_or_else(|| {
            let mut marks = Box::new(Marks::new(tree));
            self.for_each_tour(|steps| marks.add_tour(steps));
            marks
        });
        self.marks[tree as usize].insert(marks)
    }
}
