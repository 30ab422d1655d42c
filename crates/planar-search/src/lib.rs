//! What the searches for a large planar subgraph and for few crossings share. Use `planar-subgraph`
//! or `planar-crossings` for those jobs, and this crate to write a search of your own.
//!
//! [`cores`] cuts a graph down to the parts that make it non-planar. [`anneal`] shares a budget among
//! a [`Walk`] on each. It reads no clock itself; a [`Budget`] tells it what share of the seconds is spent.

mod annealing;
mod budget;
mod cut;
mod cycles;
mod numbering;
mod random;
mod reduction;

pub use annealing::{Status, Walk, anneal};
pub use budget::Budget;
pub use random::Random;
pub use reduction::{Core, cores, small_cores};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
