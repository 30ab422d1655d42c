//! When to search by leaps along the tour, and when on the top trees.
//!
//! A leap takes O(log n) and most searches need two or three, but some need one for each corner of a
//! face. So a search has O(log m) leaps of its own, and every update puts O(log m) more into savings
//! that any search may spend. One that runs out builds the top trees. While those are there, a long
//! search goes to them at once, and they are dropped when the savings are full again. That takes
//! Ω(m / log m) updates, which pay for the next build.

use super::Plane;
use crate::flag::Graph;
use crate::marks::Marks;

// Each is about what the top trees would cost instead, so neither way loses by much.
/// Times log₂ m: the leaps that a search has of its own, and those that an update saves.
const LEAPS_PER_SEARCH: usize = 4;
const LEAPS_PER_UPDATE: usize = 12;
/// Times m: full savings.
const SAVINGS_PER_EDGE: usize = 16;

#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    /// What the current search has left of its own, and whether it may go on to the savings.
    own: usize,
    may_use_savings: bool,
    savings: usize,
    /// For tests: there are no leaps and no scans, so that every search runs on the top trees.
    pub(super) is_frozen: bool,
}

impl Budget {
    /// Pays for one leap, if there are any left.
    pub(super) fn spend(&mut self) -> Result<(), OutOfLeaps> {
        let purse =
            if self.own > 0 || !self.may_use_savings { &mut self.own } else { &mut self.savings };
        *purse = purse.checked_sub(1).ok_or(OutOfLeaps)?;
        Ok(())
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct OutOfLeaps;

impl Plane {
    pub(super) fn start_search(&mut self, tree: Graph) {
        let has_top_trees = self.marks[tree as usize].is_some();
        self.budget.own = self.allowance(if has_top_trees { 2 } else { LEAPS_PER_SEARCH });
        self.budget.may_use_savings = !has_top_trees;
    }

    pub(super) fn earn(&mut self, updates: usize) {
        let full = SAVINGS_PER_EDGE.saturating_mul(self.rings.edge_capacity());
        let earned = self.allowance(LEAPS_PER_UPDATE).saturating_mul(updates);
        self.budget.savings = full.min(self.budget.savings.saturating_add(earned));
        if self.budget.savings == full {
            self.marks = [None, None];
        }
    }

    pub(super) fn has_top_trees(&self) -> bool {
        self.marks.iter().any(Option::is_some)
    }

    pub(crate) fn freeze_budget(&mut self, is_frozen: bool) {
        self.budget = Budget { is_frozen, ..Budget::default() };
    }

    /// The top trees for a search in one spanning tree, built in O(m log m) if need be.
    pub(super) fn marks(&mut self, tree: Graph) -> &mut Marks {
        let marks = self.marks[tree as usize].take().unwrap_or_else(|| {
            let mut marks = Box::new(Marks::new(tree));
            self.for_each_tour(|steps| marks.add_tour(steps));
            marks
        });
        self.marks[tree as usize].insert(marks)
    }

    fn allowance(&self, leaps: usize) -> usize {
        if self.budget.is_frozen {
            0
        } else {
            leaps * (self.rings.edge_capacity() + 2).ilog2() as usize
        }
    }
}
