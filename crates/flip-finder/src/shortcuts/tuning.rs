//! Every switch and constant of the shortcuts.
//!
//! A *gain* is how many times as long a family of `cargo xtask bench` takes at 10⁵ vertices with that
//! one shortcut switched off. The family named is one that gains most. A shortcut that gains less than
//! 1.15 on every family should be deleted. The embedding has a few switches of its own.

/// For tests: a switch for each shortcut. They change which flips are made, but no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcuts {
    /// Leaving a small graph to its plain walks. Without it the first search builds the tours for good.
    /// Gain 5 to 20 on most families at 1,000 vertices.
    pub walks: bool,
    /// Comparing the small faces of u and v for one flip that links them.
    /// Gain 1.3 on `many-paths`.
    pub last_flip: bool,
    /// The planner. The next six are parts of it.
    /// Gain 10 on `bundles`, and 3 on `twists`.
    pub planner: bool,
    /// Planning back from v, where the way from u is not found.
    /// Gain 17 on `toggle`.
    pub from_v: bool,
    /// Scanning between two hubs on one face.
    /// Gain 1.25 on `hubs`.
    pub hub_pairs: bool,
    /// Asking the tour where a long face comes back to the scanned one.
    /// Gain 2.8 on `thetas`.
    pub long_faces: bool,
    /// Taking the first of the paper's guesses that makes progress, where no scan can tell.
    /// Gain 1.7 on `parallels`.
    pub guesses: bool,
    /// Scanning for the next flips, once the paper's procedures have made many in a row.
    /// Gain 1.15 on `chain`, and 2 on its first calls.
    pub long_runs: bool,
    /// Remembering which parts of the planner have lately failed in this graph.
    /// Gain 1.4 on `bridges`, and 1.5 on a tree of short cycles.
    pub history: bool,
    /// Making the flips of one query in eight.
    /// Gain 1.5 on `triangles` with queries in place of its updates.
    pub query_flips: bool,
    /// The bounds on one step of the planner.
    pub limits: &'static Limits,
}

impl Shortcuts {
    /// What every graph has outside the tests.
    pub const ALL: Self = Self::each(true);
    /// Leaves everything to the paper's procedures.
    pub const NONE: Self = Self::each(false);
    /// What a large graph has.
    pub const ON_TOURS: Self = Self { walks: false, ..Self::ALL };
    /// The same, with limits so low that small graphs exceed them in every way.
    pub const LOW_LIMITS: Self = Self { limits: &Limits::LOW, ..Self::ON_TOURS };

    const fn each(is_on: bool) -> Self {
        Self {
            walks: is_on,
            last_flip: is_on,
            planner: is_on,
            from_v: is_on,
            hub_pairs: is_on,
            long_faces: is_on,
            guesses: is_on,
            long_runs: is_on,
            history: is_on,
            query_flips: is_on,
            limits: &Limits::USUAL,
        }
    }
}

impl Default for Shortcuts {
    fn default() -> Self {
        Self::ALL
    }
}

/// The constants that bound one step of the planner.
#[derive(Debug, PartialEq, Eq)]
pub struct Limits {
    /// How many corners of a face are always listed, and how many at most.
    pub(super) few_stops: usize,
    pub(super) stops: usize,
    /// A vertex of higher degree is a *hub*, which nothing goes round.
    pub(super) degree: usize,
    /// How many corners of another face are always walked before the tour is asked, and how many at most.
    pub(super) short_walk: usize,
    pub(super) walk: usize,
    /// The most that one scan may cost, in corners walked.
    pub(super) steps: usize,
    /// The planner's steps in one attempt, for every four bits in the number of edges.
    allowance: usize,
    /// After this many flips of the paper's procedures in one attempt, scans look for the next ones.
    pub(crate) short_run: usize,
}

impl Limits {
    pub(super) const USUAL: Self = Self {
        few_stops: 8,
        stops: 64,
        degree: 24,
        short_walk: 8,
        walk: 48,
        steps: 1_000,
        allowance: 16,
        short_run: 24,
    };
    const LOW: Self = Self {
        few_stops: 4,
        stops: 6,
        degree: 4,
        short_walk: 2,
        walk: 3,
        steps: 200,
        allowance: 3,
        short_run: 0,
    };

    /// The steps that the planner may take in one attempt, in a graph with this many edges.
    pub(crate) fn allowance(&self, edge_count: usize) -> usize {
        self.allowance * (edge_count + 1).ilog2() as usize / 4
    }
}

/// A look at the tour costs a scan as much as walking this many corners.
pub(super) const STEPS_FOR_A_LOOK: usize = 4;

/// The look for a last flip goes round vertices and faces of at most this many corners.
pub(super) const SMALL_VERTEX: usize = 12;
pub(super) const SMALL_FACE: usize = 16;

/// A score stays this close to zero, so that it soon follows a graph that changes.
pub(super) const SCORE_LIMIT: i8 = 32;
/// A part of the planner that keeps failing is skipped, except once in this many times.
pub(super) const RETRY_PERIOD: u8 = 16;

/// A query is faster without its flips. But in some graphs one embedding suits nearly all queries, so
/// one query in this many makes its flips, which leads there in time.
pub(crate) const QUERIES_FOR_ONE_THAT_FLIPS: u8 = 8;
