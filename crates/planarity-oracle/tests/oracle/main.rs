//! The yardstick's own tests.

mod census;
mod checkers;
mod graphs;
mod nearest;
mod planarity;
mod trace;
