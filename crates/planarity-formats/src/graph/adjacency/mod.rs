//! Formats that give the neighbours of each vertex in turn.

pub(super) mod dense;
pub(super) mod lists;
mod marked;
pub(super) mod metis;
mod multiline;
pub(super) mod neighbours;
pub(super) mod rows;
pub(super) mod showg;
