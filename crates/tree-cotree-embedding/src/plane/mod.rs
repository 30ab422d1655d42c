//! The plane graph itself, by dense indices and with no checks of its arguments.
//!
//! It keeps three views of one embedding in step:
//!
//! | view | knows | an update costs |
//! | --- | --- | --- |
//! | [`Rings`] | who is next to whom | O(1) |
//! | [`Tours`] | components, left and right, paths in both spanning trees | O(log n) |
//! | [`Marks`] | where a path first touches given faces | amortised O(log² n) |
//!
//! The last is dear and seldom needed, so it exists only while the [`Budget`] says that it pays.

mod budget;
mod check;
mod detours;
mod last_flip;
mod load;
mod memo;
mod nearby;
mod paths;
mod search;
mod update;
mod wall;

pub(crate) use last_flip::LastFlip;
pub(crate) use paths::Component;

use crate::marks::Marks;
use crate::rings::Rings;
use crate::tour::Tours;
use budget::Budget;
use detours::Detour;
use memo::Memo;

#[derive(Clone, Debug, Default)]
pub(crate) struct Plane {
    pub(crate) rings: Rings,
    pub(crate) tours: Tours,
    /// For searches in the graph, and in its dual.
    marks: [Option<Box<Marks>>; 2],
    budget: Budget,
    detours: Vec<Detour>,
    memo: Memo,
}
