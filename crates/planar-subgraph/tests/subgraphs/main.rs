//! The crate's tests, in one binary.

mod correlation;
mod greedy;
mod search;
