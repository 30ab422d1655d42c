//! Repeats short measurements, so that one interruption does not decide them.

use std::hint::black_box;
use std::time::Instant;

const ENOUGH_SECONDS: f64 = 0.2;

/// Repeats `measure` until enough time has passed, and returns the result of median `seconds`.
pub(crate) fn median_run<T>(mut measure: impl FnMut() -> T, seconds: impl Fn(&T) -> f64) -> T {
    let (start, mut runs) = (Instant::now(), vec![]);
    while runs.is_empty() || start.elapsed().as_secs_f64() < ENOUGH_SECONDS {
        runs.push(measure());
    }
    runs.sort_by(|a, b| seconds(a).total_cmp(&seconds(b)));
    runs.swap_remove(runs.len() / 2)
}

/// The median seconds that `work` takes, without dropping its result.
pub(crate) fn seconds<T>(work: impl Fn() -> T) -> f64 {
    let measure = || {
        let start = Instant::now();
        let _result = black_box(work());
        start.elapsed().as_secs_f64()
    };
    median_run(measure, |&seconds| seconds)
}
