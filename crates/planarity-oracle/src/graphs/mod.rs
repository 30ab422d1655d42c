//! Graph generators. Each accepts any size, zero included, and takes about linear time in its output.
//!
//! All but [`random`] and [`random_cubic`] give simple graphs, and all but those, [`mesh`], [`complete`]
//! and [`complete_bipartite`] give connected planar ones. Vertices and edges come in the order of
//! construction; [`Graph::shuffled`] hides it.

mod fixed;
mod networks;
mod seeded;

pub use crate::kuratowski::{Kuratowski, KuratowskiError, check_kuratowski};
pub use fixed::{complete, complete_bipartite, cycle, ladder, many_blocks, many_paths, path, star};
pub use networks::{mesh, prism, random_cubic, wheel};
pub use seeded::{nested, random, random_triangulation, road_like, triangulated_grid};

use rand::Rng;
use rand::seq::SliceRandom;

/// A multigraph on the vertices `0..vertex_count`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Graph {
    /// The number of vertices.
    pub vertex_count: usize,
    /// The ends of each edge.
    pub edges: Vec<(usize, usize)>,
}

impl Graph {
    /// The same graph with its vertices renamed and its edges reordered and turned at random, in
    /// O(n + m) time.
    #[must_use]
    pub fn shuffled(mut self, rng: &mut impl Rng) -> Self {
        let mut names: Vec<usize> = (0..self.vertex_count).collect();
        names.shuffle(rng);
        self.edges.shuffle(rng);
        for edge in &mut self.edges {
            let (u, v) = (names[edge.0], names[edge.1]);
            *edge = if rng.random() { (u, v) } else { (v, u) };
        }
        self
    }

    pub(crate) fn add_vertex(&mut self) -> usize {
        self.vertex_count += 1;
        self.vertex_count - 1
    }
}
