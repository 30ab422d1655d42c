//! The planar graph and its finder.

mod cut_vertices;
mod deletions;
mod maximal;
mod oracle;
mod shortcuts;
