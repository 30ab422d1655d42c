//! What the other crates are tested against. It shares no code with them.
//!
//! - [`is_planar`] is a static planarity test.
//! - [`check_embedding`] and [`check_kuratowski`] check a proof of either verdict.
//! - [`graphs`] generates seeded graphs, and [`census`] lists every small one.
//! - [`nearest`] finds the fewest removals and crossings of a tiny graph, and checks a drawing.
//! - [`plane`] is a naive embedding, with flips.
//! - [`trace`] generates sequences of updates and queries, and knows their answers.
//!
//! ```
//! use planarity_oracle::{graphs, is_planar, rng};
//!
//! let graph = graphs::nested(40, &mut rng(1));
//! assert!(is_planar(graph.vertex_count, &graph.edges));
//! ```

pub mod census;
mod disjoint_sets;
mod embedding;
pub mod graphs;
mod hopcroft_tarjan;
mod kuratowski;
pub mod nearest;
pub mod plane;
pub mod trace;

pub use disjoint_sets::components;
pub use embedding::{EmbeddingError, check_embedding};
pub use hopcroft_tarjan::is_planar;
pub use kuratowski::{Kuratowski, KuratowskiError, check_kuratowski};

/// The random number generator that [`rng`] returns.
pub type Rng64 = rand_pcg::Pcg64Mcg;

/// A random number generator that gives the same stream for the same seed.
pub fn rng(seed: u64) -> Rng64 {
    rand::SeedableRng::seed_from_u64(seed)
}
