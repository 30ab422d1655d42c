//! The planar graph and its finder.

mod deletions;
mod maximal;
mod oracle;
mod shortcuts;
mod shrunk;
