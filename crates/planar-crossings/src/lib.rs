//! Finds a way to draw a graph with few crossings. A [`Planarizer`] searches, and its
//! [`Planarization`] says which edges cross. To remove edges instead, use `planar-subgraph`.
//!
//! ```
//! let petersen: Vec<_> = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]).collect();
//! let drawing = planar_crossings::Planarizer::new().planarize(10, &petersen)?;
//! assert_eq!(drawing.crossing_count(), 2);
//! # Ok::<(), planar_crossings::Error>(())
//! ```
//!
//! # The method
//!
//! The graph is cut down to its *cores*, the parts that make it non-planar, and each is drawn by itself. A large planar
//! subgraph is embedded, and the other edges are routed across it. Then simulated annealing takes one vertex after
//! another out, and puts it back into a face from which its neighbours are few crossings away. Chimani, Ilsen and
//! Wiedera make that move downhill only, in *Star-struck by fixed embeddings: modern crossing number heuristics*.
//!
//! The subgraph is the greedy one, one that a search has improved, or one that grows like a disc, which
//! suits meshes. A *book drawing*, which has the vertices on a line and each edge above or below it, is taken instead
//! if it is better, as it is for complete graphs.
//!
//! A move looks only as far as the vertex has crossings, so its cost does not grow with the graph.

mod book;
mod counts;
mod density;
mod error;
mod expand;
mod face_search;
mod landmarks;
mod map;
mod planarizer;
mod routing;
mod start;
mod sweep;
mod untangle;
mod walk;

pub use error::{Error, MAX_CROSSINGS};
pub use planar_search::Budget;
pub use planarizer::{Planarization, Planarizer, Progress};

/// The weight of an edge that must not be crossed. It is more than any drawing may cost.
const UNCROSSABLE: u64 = 2 * MAX_CROSSINGS as u64;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
