//! Top trees: a changing forest that keeps your own summary of any path, with all that hangs off it.
//!
//! The forest is *ordered*. A vertex is a ring of [`Port`]s, and an edge links two of them; a port
//! with no edge is *free*. So a summary can tell what lies left of a path from what lies right of
//! it, a vertex can be split or merged, and a tree can be mirrored, whatever the degrees.
//!
//! ```text
//!            left
//!         \       |
//!    a ----o------o------o---- b        expose(a, b) is the summary of this whole picture
//!                / \      \
//!            right
//! ```
//!
//! Implement [`Cluster`] to say what a summary is, and use a [`Forest`] of it. Every operation takes
//! amortised O(log n) time and calls to [`Cluster`], for n ports. Queries rearrange the tree, so they
//! take `&mut self`. Summaries are worked out only when one is read, so a run of changes shares the
//! work. If you only need to know which vertices are connected, and never cut, a union-find
//! structure is far cheaper.
//!
//! ```
//! use toptree::{Cluster, Forest, Side};
//!
//! /// The length of the path.
//! #[derive(Clone)]
//! struct Length(u32);
//!
//! impl Cluster for Length {
//!     fn compress(&self, next: &Self) -> Self { Length(self.0 + next.0) }
//!     fn rake(&self, _: Side) -> Self { Length(0) }
//!     fn reverse(&mut self) {}
//!     fn mirror(&mut self) {}
//! }
//!
//! let mut forest = Forest::new();
//! let [a, b, c] = [0; 3].map(|_| forest.add_vertex(Length(0)));
//! for (u, v, length) in [(a, b, 3), (b, c, 4)] {
//!     let at_u = forest.add_port(u, Length(length))?;
//!     let at_v = forest.add_port(v, Length(0))?;
//!     forest.link(at_u, at_v)?;
//! }
//! assert_eq!(forest.expose(a, c)?.0, 7);
//!
//! // The port that takes the path past a length of 5 leads to c.
//! let (port, _) = forest.search(a, c, |so_far| so_far.0 > 5)?.expect("the path is longer");
//! forest.update(port, |length| length.0 = 1)?;
//! assert_eq!(forest.expose(a, c)?.0, 4);
//! # Ok::<(), toptree::Error>(())
//! ```
//!
//! The interface follows Alstrup, Holm, de Lichtenberg and Thorup, *Maintaining Information in Fully
//! Dynamic Trees with Top Trees*; the hierarchy is self-adjusting, as in Tarjan and Werneck,
//! *Self-Adjusting Top Trees*.

mod cluster;
mod error;
mod forest;
mod hierarchy;
mod node;
mod rings;
mod summaries;

pub use cluster::{Cluster, Side};
pub use error::Error;
pub use forest::{Forest, Port};
