//! How long a search may take, and its seed.

use std::sync::LazyLock;
use std::time::Instant;

/// The limits of a search, and the seed of its random moves.
///
/// The search ends when its seconds or its steps are spent, whichever comes first. With neither, it does an amount of
/// work that grows with the graph. The default has neither, and the seed 0.
///
/// ```
/// let budget = planar_search::Budget::new(Some(60.0), None, 0);
/// assert!(budget.time_spent() < 1.0);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Budget {
    timer: Option<Timer>,
    steps: Option<u64>,
    seed: u64,
}

#[derive(Clone, Copy, Debug)]
struct Timer {
    clock: fn() -> f64,
    start: f64,
    seconds: f64,
}

impl Budget {
    /// A budget whose `seconds` count from now. A number of seconds that is not positive is spent at once.
    ///
    /// # Panics
    ///
    /// If there are `seconds` and the standard library has no clock, as on `wasm32-unknown-unknown`. Use
    /// [`with_clock`](Self::with_clock) there.
    pub fn new(seconds: Option<f64>, steps: Option<u64>, seed: u64) -> Self {
        static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);
        Self::with_clock(|| EPOCH.elapsed().as_secs_f64(), seconds, steps, seed)
    }

    /// Like [`new`](Self::new), with a `clock` that gives the seconds since any fixed time.
    pub fn with_clock(
        clock: fn() -> f64,
        seconds: Option<f64>,
        steps: Option<u64>,
        seed: u64,
    ) -> Self {
        let timer = seconds.map(|seconds| Timer { clock, start: clock(), seconds });
        Self { timer, steps, seed }
    }

    /// The share of the seconds that has passed, from 0 to 1. Without seconds it stays 0.
    pub fn time_spent(&self) -> f64 {
        match self.timer {
            None => 0.0,
            Some(Timer { clock, start, seconds }) if seconds > 0.0 => {
                ((clock() - start) / seconds).clamp(0.0, 1.0)
            }
            Some(_) => 1.0,
        }
    }

    /// The steps as [`anneal`](crate::anneal) takes them: `u64::MAX` if only the seconds end the search.
    pub fn steps(&self) -> Option<u64> {
        self.steps.or(self.timer.map(|_| u64::MAX))
    }

    /// The seed of the random moves.
    pub fn seed(&self) -> u64 {
        self.seed
    }
}
