//! The planar graph and its finder.

mod deletions;
mod in_the_way;
mod maximal;
mod oracle;
mod shortcuts;
mod shrunk;
mod walks;
