//! The crate's tests, in one binary.

mod clusters;
mod correlation;
mod greedy;
mod search;
