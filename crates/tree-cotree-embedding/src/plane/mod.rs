//! The plane graph itself, by dense indices and with no checks of its arguments.
//!
//! It keeps several views of one embedding in step:
//!
//! | view | knows | an update costs |
//! | --- | --- | --- |
//! | [`Mates`] | which edges are next to each other | O(1) |
//! | [`Walks`] | faces, components, left and right, paths | O(n) |
//! | [`Tours`] | components, left and right, paths in both spanning trees | O(log n) |
//! | [`TopTrees`] | where a path first touches given faces | amortised O(log² n) |
//!
//! A graph has either walks or tours, and [switches](switch) between them. The top trees are expensive
//! and seldom needed, so they exist only beside tours, and while the [`Budget`] says that they pay.

mod budget;
mod check;
mod detours;
mod flips;
mod load;
mod memo;
mod nearby;
mod paths;
mod search;
mod switch;
mod top_trees;
mod update;

pub(crate) use flips::LocatedCurve;
pub(crate) use paths::Component;
pub(crate) use switch::INSERTION;
pub use switch::Walking;

use crate::flag::Flag;
use crate::mates::Mates;
use crate::tour::Tours;
use crate::walks::Walks;
use budget::Budget;
use detours::Detour;
use memo::Memo;
use switch::Account;
use top_trees::TopTrees;

#[derive(Clone, Debug)]
pub(crate) struct Plane {
    pub(crate) mates: Mates,
    /// While there are walks, `tours` and `searches` hold no graph.
    pub(crate) walks: Option<Walks>,
    account: Account,
    pub(crate) tours: Tours,
    searches: SearchState,
}

/// For tests: a switch for each shortcut of an embedding. A *gain* is how many times as long a family
/// of `cargo xtask bench` takes at 10⁵ vertices without it.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcuts {
    pub walks: Walking,
    /// Looking for a shared face on the rings, before searching for it. Gain 1.2 on `blocks`.
    pub nearby: bool,
    /// Keeping the last answers of the tours. Gain 1.15 on `parallels`, and 1.3 on `bridges`.
    pub memo: bool,
    /// Changing the spanning trees after a long search. Gain 2.3 on queries between the poles of a bipyramid.
    pub detours: bool,
}

impl Shortcuts {
    pub const ALL: Self =
        Self { walks: Walking::WhileCheaper, nearby: true, memo: true, detours: true };
    pub const NONE: Self =
        Self { walks: Walking::Never, nearby: false, memo: false, detours: false };
}

impl Default for Shortcuts {
    fn default() -> Self {
        Self::ALL
    }
}

impl Default for Plane {
    fn default() -> Self {
        Self {
            mates: Mates::default(),
            walks: Some(Walks::default()),
            account: Account::default(),
            tours: Tours::default(),
            searches: SearchState::default(),
        }
    }
}

/// What is kept only for the sake of searches.
#[derive(Clone, Debug, Default)]
struct SearchState {
    top_trees: TopTrees,
    budget: Budget,
    detours: Vec<Detour>,
    memo: Memo,
    shortcuts: Shortcuts,
}

impl Plane {
    /// Of a flag and the one on its far side, that which is on the left of its dart.
    pub(crate) fn orient(&self, flag: Flag) -> Flag {
        match &self.walks {
            Some(walks) => walks.orient(&self.mates, flag),
            None => self.tours.orient(flag),
        }
    }

    pub(crate) fn connected(&self, flags: [Flag; 2]) -> bool {
        match &self.walks {
            Some(walks) => walks.connected(flags.map(|flag| self.mates.vertex(flag))),
            None => self.tours.root(flags[0]) == self.tours.root(flags[1]),
        }
    }

    /// Does the work that deletions have put off, before an insertion, flip or search. Amortised O(1).
    #[inline]
    fn tidy(&mut self) {
        self.tours.gather_tables();
        self.searches.drop_idle_top_trees();
    }

    /// Also does what earlier searches have paid for, which may change the spanning trees.
    pub(crate) fn prepare_search(&mut self) {
        self.need_tours();
        self.tidy();
        self.straighten();
        if self.searches.shortcuts.memo {
            self.searches.memo.fit(self.mates.edge_capacity());
        }
    }
}
