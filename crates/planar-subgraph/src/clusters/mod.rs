//! Clusters of a maximal planar graph, by the *directed bubble hierarchical tree* (DBHT) of Song, Di Matteo
//! and Aste, *Hierarchical Information Clustering by Means of Topologically Embedded Graphs*.
//!
//! 1. A triangle that is not a face separates the graph. Cutting at all of them leaves *bubbles*, which
//!    form a [tree](BubbleTree).
//! 2. Each edge of that tree points to the side to which its triangle is joined by more weight. A bubble
//!    with no way out *converges*, and makes a cluster.
//! 3. A vertex in converging bubbles joins the one in which it is strongest. Its *strength* in a bubble
//!    is the weight of its edges there, divided by the bubble's number of edges.
//! 4. Any other vertex joins a converging bubble that one of its own bubbles leads to: the one whose
//!    vertices from step 3 are nearest on average, by shortest paths.
//! 5. Complete linkage on those distances builds the hierarchy: within bubbles, then within clusters,
//!    then between them.
//!
//! A negative weight counts with its sign, so it pushes away. Every tie goes to the bubble that is listed
//! first. A converging bubble that step 3 leaves empty makes no cluster, unless some vertex leads to no
//! other; it is then measured by all its vertices.
//!
//! ```
//! use planar_subgraph::{Filter, clusters::Dbht};
//!
//! // Two sectors of four series each.
//! let pairs = (0..8).flat_map(|u| (u + 1..8).map(move |v| (u, v)));
//! let upper: Vec<_> = pairs.map(|(u, v)| if u / 4 == v / 4 { 0.8 } else { 0.1 }).collect();
//! let pmfg = Filter::new().pmfg(8, &upper)?;
//! let (edges, weights): (Vec<_>, Vec<_>) =
//!     pmfg.iter().map(|edge| ((edge.source, edge.target), edge.weight)).unzip();
//! assert_eq!(Dbht::new().cluster(8, &edges, &weights)?.labels, [0, 0, 0, 0, 1, 1, 1, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bubbles;
mod error;
mod hierarchy;
mod membership;
mod paths;
mod triangles;

use std::fmt;

pub use bubbles::{BubbleTree, Link};
pub use error::Error;
pub use hierarchy::Merge;
use paths::Paths;

/// How far a correlation may be beyond 1 through rounding.
const ROUNDING: f64 = 1e-6;

/// Finds the clusters and their hierarchy.
#[must_use]
pub struct Dbht<'a> {
    distances: Option<&'a [f64]>,
    report: Box<dyn FnMut(f64) + 'a>,
}

/// What [`Dbht::cluster`] gives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Clustering {
    /// The cluster of each vertex. They are numbered from 0 in the order of their first vertices.
    pub labels: Vec<usize>,
    /// The n − 1 merges of the hierarchy, by rising height. Those up to height 1 make the clusters.
    pub merges: Vec<Merge>,
    /// The bubbles.
    pub tree: BubbleTree,
    /// Whether the weights may be distances that were taken for correlations: no distances were given,
    /// and the weights rise from each edge to the next, as those of a PMFG of distances do.
    pub looks_like_distances: bool,
}

impl Default for Dbht<'_> {
    fn default() -> Self {
        Self { distances: None, report: Box::new(|_| ()) }
    }
}

impl fmt::Debug for Dbht<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dbht").finish_non_exhaustive()
    }
}

impl<'a> Dbht<'a> {
    /// Takes each weight for a correlation r, and its edge to be √(2(1 − r)) long.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives the length of each edge. The weights may then be any similarities.
    pub fn distances(self, distances: &'a [f64]) -> Self {
        Self { distances: Some(distances), ..self }
    }

    /// Sets a function to call often, on the calling thread, with the share of the work that is done.
    pub fn on_progress(self, report: impl FnMut(f64) + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// The clusters of a maximal planar graph, such as a PMFG or a TMFG.
    ///
    /// It takes O(n² log n) time for the shortest paths, shared between threads, on whose number the
    /// result does not depend. It keeps a distance for each two parts that a linkage compares: never
    /// more than n²/2, and far fewer where there are many clusters.
    ///
    /// # Errors
    ///
    /// Those of [`BubbleTree::new`]; [`Error::NotCorrelation`] or [`Error::InvalidDistance`];
    /// [`Error::OutOfMemory`].
    pub fn cluster(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: &[f64],
    ) -> Result<Clustering, Error> {
        let tree = BubbleTree::new(vertex_count, edges, weights)?;
        let lengths = self.lengths(edges, weights)?;
        let mut paths = Paths::new(vertex_count, edges, &lengths, &mut *self.report);
        let places = membership::assign(&tree, vertex_count, &mut paths);
        let merges = hierarchy::build(&places, &mut paths)?;
        let looks_like_distances = self.distances.is_none()
            && vertex_count > 4
            && weights.is_sorted()
            && weights.first() < weights.last();
        let labels = places.iter().map(|place| place.cluster).collect();
        Ok(Clustering { labels, merges, tree, looks_like_distances })
    }

    fn lengths(&self, edges: &[(usize, usize)], weights: &[f64]) -> Result<Vec<f64>, Error> {
        let Some(distances) = self.distances else {
            let length = |(&ends, &weight): (_, &f64)| {
                let length = (2.0 * (1.0 - weight)).max(0.0).sqrt();
                let is_correlation = weight.abs() <= 1.0 + ROUNDING;
                is_correlation.then_some(length).ok_or(Error::NotCorrelation { ends, weight })
            };
            return edges.iter().zip(weights).map(length).collect();
        };
        error::check_count(edges.len(), distances.len())?;
        if let Some(edge) =
            distances.iter().position(|length| !(0.0..f64::INFINITY).contains(length))
        {
            return Err(Error::InvalidDistance { ends: edges[edge], distance: distances[edge] });
        }
        // Only their ratios matter, and no sum of these overflows.
        let scale = exact_scale(distances, 0);
        Ok(distances.iter().map(|&distance| scale(distance)).collect())
    }
}

/// Multiplies by the power of two that brings the largest of some finite values just under 2^`bits`.
fn exact_scale(values: &[f64], bits: i32) -> impl Fn(f64) -> f64 + use<> {
    let (_, exponent) = libm::frexp(values.iter().fold(0.0, |most, value| value.abs().max(most)));
    move |value| libm::scalbn(value, bits - exponent)
}
