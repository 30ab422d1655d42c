//! The plane graph itself, by dense indices and with no checks of its arguments.
//!
//! It keeps three views of one embedding in step:
//!
//! | view | knows | an update costs |
//! | --- | --- | --- |
//! | [`Mates`] | who is next to whom | O(1) |
//! | [`Tours`] | components, left and right, paths in both spanning trees | O(log n) |
//! | [`TopTrees`] | where a path first touches given faces | amortised O(log² n) |
//!
//! The last is dear and seldom needed, so it exists only while the [`Budget`] says that it pays.

mod budget;
mod check;
mod detours;
mod flips;
mod load;
mod memo;
mod nearby;
mod paths;
mod search;
mod top_trees;
mod update;

pub(crate) use flips::Curve;
pub(crate) use paths::Component;

use crate::mates::Mates;
use crate::tour::Tours;
use budget::Budget;
use detours::Detour;
use memo::Memo;
use top_trees::TopTrees;

#[derive(Clone, Debug, Default)]
pub(crate) struct Plane {
    pub(crate) mates: Mates,
    pub(crate) tours: Tours,
    aids: Aids,
}

/// What is kept only for the sake of searches.
#[derive(Clone, Debug, Default)]
struct Aids {
    top_trees: TopTrees,
    budget: Budget,
    detours: Vec<Detour>,
    memo: Memo,
}

impl Plane {
    /// Does the work that deletions have put off, before an insertion, flip or search. Amortised O(1).
    #[inline]
    fn tidy(&mut self) {
        self.tours.gather_tables();
        self.aids.drop_idle_top_trees();
    }

    /// Also does what earlier searches have paid for, which may change the spanning trees.
    pub(crate) fn prepare_search(&mut self) {
        self.tidy();
        self.straighten();
        self.aids.memo.fit(self.mates.edge_capacity());
    }
}
