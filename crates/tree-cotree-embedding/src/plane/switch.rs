//! When a graph is kept by [walks](crate::walks), and when by tours.
//!
//! The walks have a budget of steps. Each call adds about what it would have cost on the tours, which
//! is O(log n) for the call and for each of O(log n) flips. Steps that it does not take are saved, up
//! to about the cost of building the tours. A graph builds them when its savings run out, or when it
//! outgrows [`MOST_ITEMS`]. So the walks never cost much more than the tours would have.
//!
//! It then keeps the tours for Ω(n) attempts at an edge. Those pay for trying the walks again, for the
//! next build, and for the O(n) flips that an embedding chosen by the walks may cost the tours.

use super::{Plane, SearchState, Shortcuts};
use crate::mates::{Mates, Vertex};
use crate::tour::Tours;
use crate::walks::{MOST_ITEMS, Walks};

// Times log₂ n: the steps that each kind of work earns.
pub(crate) const INSERTION: usize = 8;
pub(super) const DELETION: usize = 24;
/// Telling whether two vertices share a face, and then searching if they do not.
pub(super) const LINK: usize = 8;
const SEARCH: usize = 24;
const FLIP: usize = 28;
/// Times log₂ n: the most flips that earn steps in one search.
const MOST_FLIPS: usize = 4;
/// The most steps that can be saved: this many, and this many more for each vertex and edge.
const LEAST_SAVINGS: usize = 2_000;
const SAVINGS_PER_ITEM: usize = 6;
/// After the k-th build the tours are kept for 2ᵏ n attempts, where k counts up to this.
const MOST_DOUBLINGS: u32 = 8;

/// For tests: when a small graph is kept by walks.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Walking {
    #[default]
    WhileCheaper,
    Always,
    Never,
    /// For a few calls at a time, so that a short test meets many changes in both directions.
    Briefly,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Account {
    /// The steps by which the savings fall short of the most that can be saved.
    deficit: usize,
    /// The attempts since the tours were built, and how often they have been built.
    attempts: usize,
    builds: u32,
}

impl Plane {
    /// Takes the rings as they are, with no edge mirrored. False if they do not lie in the plane. O(n).
    pub(crate) fn load(&mut self) -> bool {
        if !self.may_walk() {
            self.walks = None;
            return self.load_tours(|_, flag| flag).is_ok();
        }
        self.walks = Walks::new(&self.mates, |flag| flag);
        self.walks.is_some()
    }

    /// Builds the tours if there are none, in O(n).
    #[inline]
    pub(crate) fn need_tours(&mut self) {
        if self.walks.is_some() {
            self.build_tours();
        }
    }

    /// Whether an edge between two vertices fits, and if so the number of flips that it takes.
    /// `None` if the graph has tours, or has had to build them.
    pub(crate) fn attempt_by_walks(
        &mut self,
        ends: [Vertex; 2],
        makes_flips: bool,
    ) -> Option<Option<usize>> {
        if self.walks.is_none() {
            self.count_attempt_on_tours();
        }
        self.walks.as_ref()?;
        let most_work = LINK + SEARCH + FLIP * MOST_FLIPS * self.log_size();
        let most_steps =
            self.income(most_work).saturating_add(self.most_savings() - self.account.deficit);
        let walks = self.walks.as_mut()?;
        let fits = walks.search(&self.mates, ends, most_steps);
        let found = walks.flips_found();
        let work = LINK + found.map_or(0, |flips| SEARCH + FLIP * flips);
        let is_made = makes_flips && matches!(fits, Ok(true));
        let flips = if is_made { walks.make_flips(&mut self.mates) } else { found.unwrap_or(0) };
        self.pay_for_walks(work.min(most_work));
        fits.ok().map(|fits| fits.then_some(flips))
    }

    /// Ends a call that has done this much work, and builds the tours if it could not be paid for.
    #[inline]
    pub(crate) fn pay_for_walks(&mut self, work: usize) {
        let Some(walks) = &mut self.walks else { return };
        walks.rewind_clock();
        let owed = self.account.deficit + walks.take_steps();
        self.account.deficit = owed.saturating_sub(self.income(work));
        if self.account.deficit > self.most_savings() || !self.may_walk() {
            self.build_tours();
        }
    }

    pub(super) fn may_walk(&self) -> bool {
        self.mates.edge_capacity().max(self.mates.vertex_capacity() as usize) <= MOST_ITEMS
            && self.searches.shortcuts.walks != Walking::Never
            && !self.searches.budget.is_frozen
    }

    pub(crate) fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        (self.searches.shortcuts, self.searches.memo, self.account.deficit) =
            (shortcuts, Default::default(), 0);
        self.pay_for_walks(0);
    }

    #[cold]
    fn build_tours(&mut self) {
        let Some(walks) = self.walks.take() else { return };
        self.load_tours(|mates, flag| walks.orient(mates, flag))
            .expect("the walks keep the graph plane");
        self.account =
            Account { builds: self.account.builds.saturating_add(1), ..Account::default() };
    }

    fn count_attempt_on_tours(&mut self) {
        self.account.attempts = self.account.attempts.saturating_add(1);
        let stay = match self.searches.shortcuts.walks {
            Walking::Briefly => 3,
            _ => size(&self.mates).saturating_mul(1 << self.account.builds.min(MOST_DOUBLINGS)),
        };
        if self.account.attempts > stay && self.may_walk() {
            self.walks = Walks::new(&self.mates, |flag| self.tours.orient(flag));
            self.tours = Tours::default();
            self.searches =
                SearchState { shortcuts: self.searches.shortcuts, ..SearchState::default() };
        }
    }

    fn income(&self, work: usize) -> usize {
        match self.searches.shortcuts.walks {
            Walking::Briefly => 0,
            Walking::Always => usize::MAX,
            Walking::WhileCheaper | Walking::Never => work * self.log_size(),
        }
    }

    fn log_size(&self) -> usize {
        (size(&self.mates) | 1).ilog2() as usize
    }

    fn most_savings(&self) -> usize {
        let least =
            if self.searches.shortcuts.walks == Walking::Briefly { 0 } else { LEAST_SAVINGS };
        least + SAVINGS_PER_ITEM * size(&self.mates)
    }
}

/// The most vertices and edges that the graph has had.
fn size(mates: &Mates) -> usize {
    mates.edge_capacity() + mates.vertex_capacity() as usize
}
