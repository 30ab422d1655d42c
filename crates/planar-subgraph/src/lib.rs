//! Greedy maximal planar subgraphs, and the planar maximally filtered graph (PMFG) of a matrix.
//!
//! A [`Filter`] tries edges from the best to the worst, and accepts each one that leaves the graph
//! planar. The result is exactly what one planarity test for each edge would give. It is maximal,
//! in that no edge can be added, but need not be the largest or heaviest, which is NP-hard to find.
//! A [`Search`] spends more time to come closer, and [`clusters`] finds the clusters of a PMFG.
//!
//! ```
//! use planar_subgraph::{Filter, correlations};
//!
//! // Four observations of five series.
//! let table = [
//!     0.1, 0.3, -0.2, 0.5, 0.0, //
//!     0.4, 0.5, 0.1, -0.1, 0.2, //
//!     -0.3, -0.2, 0.6, 0.2, 0.1, //
//!     0.2, 0.1, -0.4, 0.3, 0.7,
//! ];
//! let edges = Filter::new().pmfg(5, &correlations(5, &table)?)?;
//! assert_eq!(edges.len(), 3 * 5 - 6);
//! assert_eq!((edges[0].source, edges[0].target), (0, 1));
//! # Ok::<(), planar_subgraph::Error>(())
//! ```
//!
//! With the default feature `parallel` the work is shared out in rayon's current thread pool.
//!
//! The PMFG is from Tumminello, Aste, Di Matteo and Mantegna, *A tool for filtering information in
//! complex systems*.

pub mod clusters;
mod correlation;
mod error;
mod filter;
mod greedy;
mod growing;
mod pairwise;
mod pending;
mod ranking;
mod search;
mod threads;
mod triangle;

pub use correlation::correlations;
pub use error::Error;
pub use filter::{Filter, WeightedEdge};
pub use greedy::Progress;
pub use pairwise::{default_min_overlap, pairwise_correlations};
pub use planar_search::Budget;
pub use ranking::Ranking;
pub use search::{Search, SearchProgress, Subgraph};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
