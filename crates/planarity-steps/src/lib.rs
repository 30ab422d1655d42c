#![doc = include_str!("../README.md")]

#[cfg(feature = "enabled")]
thread_local! {
    static STEPS: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

/// Counts one step.
#[inline(always)]
pub fn count() {
    count_many(1);
}

/// Counts the steps of work that has no loop of its own to count in, such as a copy.
#[inline(always)]
#[cfg_attr(not(feature = "enabled"), expect(unused_variables))]
pub fn count_many(steps: usize) {
    #[cfg(feature = "enabled")]
    STEPS.set(STEPS.get() + steps as u64);
}

/// The steps counted on this thread so far.
#[cfg(feature = "enabled")]
pub fn total() -> u64 {
    STEPS.get()
}
