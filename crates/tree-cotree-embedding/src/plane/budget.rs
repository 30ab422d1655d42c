//! When to search by leaps along the tour, and when on the top trees.
//!
//! A leap takes O(log n) and most searches need two or three, but some need one for each corner of a
//! face. So a search has O(log m) leaps of its own, and every update puts O(log m) more into savings
//! that any search may spend. One that runs out builds the top trees. While those are there, a long
//! search goes to them at once, and they are dropped when the savings are full again. That takes
//! Ω(m / log m) updates, which pay for the next build.
//!
//! Here m is the most edges that the graph has ever had. A build costs O(m log m), however many
//! vertices there are and however far the graph has shrunk.

use super::top_trees::TopTrees;
use super::{Component, Plane, SearchState, load};
use crate::flag::Graph;
use crate::marks::Marks;

// Each is about what the top trees would cost instead, so neither way loses by much.
/// Times log₂ m: the leaps that a search has of its own, and those that an update saves.
const LEAPS_PER_SEARCH: usize = 4;
const LEAPS_PER_UPDATE: usize = 12;
/// Times m: full savings.
const SAVINGS_PER_EDGE: usize = 16;
/// Times m: the notes that are more expensive to follow than a new build. Ω(m) updates have left them.
const MOST_LAG_PER_EDGE: usize = 2;

#[derive(Clone, Debug, Default)]
pub(super) struct Budget {
    /// What the current search has left of its own, and whether it may go on to the savings.
    own: usize,
    may_use_savings: bool,
    savings: usize,
    /// m, as of the last update.
    size: usize,
    /// For tests: there are no leaps and no scans, so that every search runs on the top trees.
    pub(super) is_frozen: bool,
}

impl Budget {
    /// Pays for one leap, if there are any left.
    pub(super) fn spend(&mut self) -> Result<(), OutOfLeaps> {
        let leaps =
            if self.own > 0 || !self.may_use_savings { &mut self.own } else { &mut self.savings };
        *leaps = leaps.checked_sub(1).ok_or(OutOfLeaps)?;
        Ok(())
    }

    pub(super) fn earn(&mut self, updates: usize, size: usize) {
        self.size = size;
        let earned = self.allowance(LEAPS_PER_UPDATE).saturating_mul(updates);
        self.savings = self.full_savings().min(self.savings.saturating_add(earned));
    }

    fn full_savings(&self) -> usize {
        SAVINGS_PER_EDGE.saturating_mul(self.size)
    }

    fn allowance(&self, leaps: usize) -> usize {
        if self.is_frozen { 0 } else { leaps * (self.size + 2).ilog2() as usize }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct OutOfLeaps;

impl SearchState {
    pub(super) fn start_search(&mut self, tree: Graph) {
        let has_top_trees = self.top_trees.exist_for(tree);
        self.budget.own = self.budget.allowance(if has_top_trees { 2 } else { LEAPS_PER_SEARCH });
        self.budget.may_use_savings = !has_top_trees;
    }

    #[inline]
    pub(super) fn drop_idle_top_trees(&mut self) {
        let Self { top_trees, budget, .. } = self;
        if top_trees.exist()
            && (budget.savings == budget.full_savings()
                || top_trees.lag() > MOST_LAG_PER_EDGE * budget.size)
        {
            self.top_trees = TopTrees::default();
        }
    }
}

impl Plane {
    pub(super) fn earn(&mut self, updates: usize) {
        self.searches.budget.earn(updates, self.mates.edge_capacity());
    }

    pub(crate) fn force_top_trees(&mut self, is_frozen: bool) {
        let size = self.searches.budget.size;
        self.searches.budget = Budget { is_frozen, size, ..Budget::default() };
        self.pay_for_walks(0);
    }
}

impl Component<'_> {
    /// The top trees for a search in one spanning tree, built in O(m log m) if need be.
    pub(super) fn marks(&mut self, tree: Graph) -> &mut Marks {
        self.searches.top_trees.get_or(tree, || {
            let mut marks = Marks::new(tree);
            load::for_each_tour(self.mates, self.tours, |steps| marks.add_tour(steps));
            marks
        })
    }
}
