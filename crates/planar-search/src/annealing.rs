//! Shares a budget among several local searches, called *walks*. They take turns in rounds, and between two rounds the
//! caller is asked how much of its time is spent.

use crate::Random;

/// The work of the first round and of the longest: some tens of microseconds, and a few milliseconds.
const ROUND: (u64, u64) = (1 << 12, 1 << 20);
/// A round is about this many times shorter than all those before it, so a time limit is hardly overrun.
const ROUND_DIVISOR: u64 = 64;

/// Without a number of steps, a walk of size s does this many times s² of work, up to `LONGEST_SEARCH` for all together.
const DEFAULT_EFFORT: u64 = 3_000;
const LONGEST_SEARCH: u64 = 1_500_000_000;

/// A default budget of more work than this starts with a [`Trial`].
const LONG_SEARCH: u64 = 100_000_000;

// These are shares of that budget.
/// A descent has stalled after the first without a gain, and is given up as endless after the second.
const DESCENT: (f64, f64) = (1.0 / 64.0, 1.0 / 4.0);
const QUICK_ANNEALING: f64 = 3.0 / 32.0;

/// A gain counts in the descent, and in the annealing, if it is more than one part in so many of what there is to gain.
const GAIN_DIVISORS: (u64, u64) = (1_000, 200);

/// With this many steps for each unit of size, one more copy of a walk gains more than a longer walk.
const STEPS_WORTH_A_COPY: u64 = 1_000;
const MOST_COPIES: u64 = 8;

/// A local search for the least of some cost, which keeps the best state that it has met.
pub trait Walk: Clone + Send {
    /// How much there is to move, at least 1. The budget is shared out in proportion.
    fn size(&self) -> usize;

    /// Tries one move, when `cooling`, from 0 to 1, of the way from hot to cold is done. It may fall back
    /// again. Returns the work that the move took, in darts looked at.
    fn step(&mut self, cooling: f64, random: &mut Random) -> u64;

    /// The least cost so far.
    fn best(&self) -> u64;

    /// A cost that nothing can be below. The walk ends there.
    fn bound(&self) -> u64;
}

/// How far [`anneal`] has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Status {
    /// The moves tried so far.
    pub steps: u64,
    /// The share of the budget that is spent, from 0 to 1.
    pub done: f64,
    /// The sum of the walks' least costs.
    pub best: u64,
}

/// Runs the walks, and returns the best copy of each.
///
/// They take `steps` moves in all, or without that a budget that grows with their sizes. Every few
/// milliseconds, `report` is called on this thread. It returns the share of the caller's own allowance,
/// such as of time, that is spent. The walks cool as that rises from its first value, and stop at 1.
///
/// The result depends only on the walks, the seed and what `report` returns, unless `steps` is
/// `u64::MAX`: then only `report` ends the search, and each of rayon's threads is given a copy to run.
pub fn anneal<W: Walk>(
    walks: Vec<W>,
    steps: Option<u64>,
    seed: u64,
    mut report: impl FnMut(Status) -> f64,
) -> Vec<W> {
    let mut groups = copies(walks, steps, &mut Random::new(seed));
    let start = report(status(&groups));
    let (mut spent, mut longest_round, mut worked) = (start, 0.0, 0);
    loop {
        let mut running: Vec<_> = groups.iter_mut().flat_map(Copies::running).collect();
        // One move can take long, so the last is not started late.
        if spent + longest_round / 2.0 >= 1.0 || running.is_empty() {
            return groups.into_iter().map(Copies::into_best).collect();
        }
        let cooling = (spent - start) / (1.0 - start);
        let round = (worked / ROUND_DIVISOR).clamp(ROUND.0, ROUND.1);
        let total_size: u64 = running.iter().map(|run| run.size).sum();
        for_each(&mut running, |run| run.advance(round * run.size / total_size, cooling));
        worked += round;
        let before = std::mem::replace(&mut spent, report(status(&groups)));
        longest_round = (spent - before).max(longest_round);
    }
}

/// The copies of one walk.
struct Copies<W>(Vec<Run<W>>);

struct Run<W> {
    walk: W,
    size: u64,
    random: Random,
    steps: u64,
    work: u64,
    /// The work that the rounds so far have allowed. An expensive move may overdraw it.
    allowed: u64,
    most_steps: u64,
    most_work: u64,
    trial: Trial,
}

/// Finds out whether a long search is worth making. The walk first goes only downhill until that stalls. A quick
/// annealing must then gain something, or the walk ends. `start` is the share of the budget that was spent when that
/// part began or last gained, and `before` is how far the cost was above the bound then.
#[derive(Clone, Copy, PartialEq)]
enum Trial {
    Descending { start: f64, before: u64 },
    Annealing { start: f64, before: u64 },
    Passed,
    Failed,
}

impl Trial {
    fn cooling(self, done: f64) -> f64 {
        match self {
            Self::Descending { .. } => 1.0,
            Self::Annealing { start, .. } => (done - start) / QUICK_ANNEALING,
            _ => done,
        }
    }

    /// `excess` is how far the least cost so far is above the bound.
    fn after_step(self, done: f64, excess: u64) -> Self {
        let has_gained = |before: u64, divisor: u64| before - excess > before / divisor;
        match self {
            Self::Descending { .. } if done > DESCENT.1 => Self::Passed,
            Self::Descending { before, .. } if has_gained(before, GAIN_DIVISORS.0) => {
                Self::Descending { start: done, before: excess }
            }
            Self::Descending { start, .. } if done > start + DESCENT.0 => {
                Self::Annealing { start: done, before: excess }
            }
            Self::Annealing { before, .. } if has_gained(before, GAIN_DIVISORS.1) => Self::Passed,
            Self::Annealing { start, .. } if done > start + QUICK_ANNEALING => Self::Failed,
            _ => self,
        }
    }
}

fn copies<W: Walk>(walks: Vec<W>, steps: Option<u64>, random: &mut Random) -> Vec<Copies<W>> {
    let open_size = |walk: &W| if is_optimal(walk) { 0 } else { walk.size() as u64 };
    let total_size = walks.iter().map(open_size).sum::<u64>().max(1);
    let open_count = walks.iter().filter(|walk| !is_optimal(*walk)).count().max(1) as u64;
    let copies_of = |walk: W| {
        let size = open_size(&walk);
        let share =
            |all: u64| (u128::from(all) * u128::from(size)).div_ceil(total_size.into()) as u64;
        let (copies, most_steps, most_work) = match steps {
            _ if size == 0 => (1, 0, 0),
            None => {
                (1, u64::MAX, DEFAULT_EFFORT.saturating_mul(size * size).min(share(LONGEST_SEARCH)))
            }
            Some(u64::MAX) => (thread_count().div_ceil(open_count), u64::MAX, u64::MAX),
            Some(steps) => {
                let copies = (share(steps) / size / STEPS_WORTH_A_COPY).clamp(1, MOST_COPIES);
                (copies, share(steps) / copies, u64::MAX)
            }
        };
        let is_long = steps.is_none() && most_work > LONG_SEARCH;
        let trial = if is_long {
            Trial::Descending { start: 0.0, before: u64::MAX }
        } else {
            Trial::Passed
        };
        let run = |walk| {
            let random = random.fork();
            Run { walk, size, random, steps: 0, work: 0, allowed: 0, most_steps, most_work, trial }
        };
        Copies(std::iter::repeat_n(walk, copies as usize).map(run).collect())
    };
    walks.into_iter().map(copies_of).collect()
}

fn is_optimal(walk: &impl Walk) -> bool {
    walk.best() <= walk.bound()
}

fn status<W: Walk>(groups: &[Copies<W>]) -> Status {
    let runs = || groups.iter().flat_map(|it| &it.0);
    let open = groups.iter().filter(|it| !it.is_optimal()).flat_map(|it| &it.0);
    Status {
        steps: runs().map(|run| run.steps).sum(),
        done: open.filter(|run| run.has_budget()).map(Run::done).fold(1.0, f64::min),
        best: groups.iter().filter_map(|it| it.0.iter().map(|run| run.walk.best()).min()).sum(),
    }
}

impl<W: Walk> Copies<W> {
    fn is_optimal(&self) -> bool {
        self.0.iter().any(|run| is_optimal(&run.walk))
    }

    fn running(&mut self) -> impl Iterator<Item = &mut Run<W>> {
        let is_open = !self.is_optimal();
        self.0.iter_mut().filter(move |run| is_open && run.has_budget())
    }

    fn into_best(self) -> W {
        self.0.into_iter().map(|run| run.walk).min_by_key(W::best).expect("there is a copy")
    }
}

impl<W: Walk> Run<W> {
    fn has_budget(&self) -> bool {
        self.steps < self.most_steps && self.work < self.most_work && self.trial != Trial::Failed
    }

    fn done(&self) -> f64 {
        (self.steps as f64 / self.most_steps as f64).max(self.work as f64 / self.most_work as f64)
    }

    fn advance(&mut self, work: u64, cooling: f64) {
        self.allowed += work.max(1);
        while self.work < self.allowed && self.has_budget() && !is_optimal(&self.walk) {
            let cooling = self.trial.cooling(self.done()).max(cooling);
            self.work += self.walk.step(cooling, &mut self.random).max(1);
            self.steps += 1;
            if self.trial != Trial::Passed {
                self.trial = self
                    .trial
                    .after_step(self.done(), self.walk.best().saturating_sub(self.walk.bound()));
            }
        }
    }
}

fn thread_count() -> u64 {
    #[cfg(feature = "parallel")]
    return rayon::current_num_threads() as u64;
    #[cfg(not(feature = "parallel"))]
    1
}

fn for_each<T: Send>(jobs: &mut [T], work: impl Fn(&mut T) + Send + Sync) {
    // Waking a thread for every round would cost a lone walk more than a little.
    #[cfg(feature = "parallel")]
    if jobs.len() > 1 && thread_count() > 1 {
        use rayon::prelude::*;
        return jobs.par_iter_mut().for_each(work);
    }
    jobs.iter_mut().for_each(work);
}
