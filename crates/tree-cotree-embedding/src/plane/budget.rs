//! When to search by leaps along the tour, and when on the top trees.
//!
//! A leap takes O(log n) and most searches need two or three, but some need one for each corner of a
//! face. So every update and search earns a fixed number of leaps, which later searches may spend.
//! A search that runs out goes to the top trees, and builds them if they are not there. They are
//! dropped when the savings are full again. That takes Ω(m) operations, which pay for the next build.

use super::Plane;
use crate::marks::Marks;
use crate::tour::Step;

/// Leaps earned by an operation: somewhat less time than the top trees would have cost it.
const WAGE: usize = 32;
/// Full savings for each edge: about the time it takes to build the top trees.
const SAVINGS_PER_EDGE: usize = 32;

#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    leaps: usize,
    /// For tests: nothing is earned, so that every search runs on the top trees.
    is_frozen: bool,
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
            let full = SAVINGS_PER_EDGE.saturating_mul(self.rings.edge_capacity());
            self.budget.leaps =
                full.min(self.budget.leaps.saturating_add(WAGE.saturating_mul(operations)));
            if self.budget.leaps == full {
                self.marks = None;
            }
        }
    }

    pub(crate) fn freeze_budget(&mut self, is_frozen: bool) {
        self.budget = Budget { leaps: 0, is_frozen };
    }

    /// The top trees, built in O(m log m) if need be.
    pub(super) fn marks(&mut self) -> &mut Marks {
        let marks = self.marks.take().unwrap_or_else(|| {
            let mut marks = Box::<Marks>::default();
            self.for_each_tour(|steps: &[Step]| marks.add_tour(steps));
            marks
        });
        self.marks.insert(marks)
    }
}
