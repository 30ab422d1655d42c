//! A count of elementary steps, so that tests can check bounds without a clock.
//!
//! Every access to a stored record is a step, so no walk can go uncounted.

#[cfg(any(test, feature = "count-steps"))]
thread_local!(static STEPS: std::cell::Cell<u64> = const { std::cell::Cell::new(0) });

/// Counts one step. Compiles to nothing without the `count-steps` feature.
#[inline(always)]
pub(crate) fn step() {
    #[cfg(any(test, feature = "count-steps"))]
    STEPS.set(STEPS.get() + 1);
}

/// The steps that this thread has taken so far.
#[cfg(any(test, feature = "count-steps"))]
#[doc(hidden)]
pub fn steps_taken() -> u64 {
    STEPS.get()
}
