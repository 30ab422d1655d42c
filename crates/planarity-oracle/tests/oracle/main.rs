//! The yardstick's own tests.

mod census;
mod checkers;
mod graphs;
mod planarity;
mod trace;
