//! The planar graph and its finder.

mod deletions;
mod in_the_way;
mod maximal;
mod oracle;
mod shortcuts;
mod shrunk;
#[cfg(feature = "count-steps")]
mod undo;
mod walks;
