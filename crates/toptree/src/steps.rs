//! A count of elementary steps, so that tests can check a bound without a clock.
//!
//! The crates above this one add to the same count. Without the `count-steps` feature it compiles
//! to nothing.

#[cfg(feature = "count-steps")]
thread_local! {
    static STEPS: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

/// Counts one step.
#[inline(always)]
pub fn count() {
    #[cfg(feature = "count-steps")]
    STEPS.set(STEPS.get() + 1);
}

/// The steps counted on this thread so far.
#[cfg(feature = "count-steps")]
pub fn total() -> u64 {
    STEPS.get()
}
