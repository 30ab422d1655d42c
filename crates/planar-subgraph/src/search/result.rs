//! A planar subgraph, and how far it can be from the best.

use super::reduced::Reduced;
use super::values::EdgeValues;
use crate::{Error, Filter, Ranking};

/// A graph with more edges than this in all, and more than `DENSE` for each vertex, is not split into its non-planar parts.
/// That would take several times the time and memory of the greedy choice, and hardly raise the bound.
const MANY_EDGES: usize = 100_000;
const DENSE: usize = 16;

/// What a [`Search`](crate::Search) found, or [`Filter::subgraph_with_bound`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subgraph {
    /// The indices of its edges, by the [`Ranking`] of their weights and then in rising order.
    pub kept: Vec<usize>,
    /// Whether the [lower bound](Self::lower_bound) proves that no maximal planar subgraph is worth more. Otherwise one
    /// may or may not be.
    pub is_optimal: bool,
    /// The bits of two numbers, which as `f64` would not be `Eq`.
    loss: u64,
    lower_bound: u64,
}

impl Subgraph {
    pub(super) fn new(kept: Vec<usize>, is_optimal: bool, loss: f64, lower_bound: f64) -> Self {
        Self { kept, is_optimal, loss: loss.to_bits(), lower_bound: lower_bound.to_bits() }
    }

    /// What the edges that are left out are [worth](crate::Search::ranking) in sum. Without weights it is their number.
    pub fn loss(&self) -> f64 {
        f64::from_bits(self.loss)
    }

    /// A [loss](Self::loss) that every maximal planar subgraph has at least, up to rounding. It comes from Euler's
    /// formula for each non-planar part, and is often far below the least.
    pub fn lower_bound(&self) -> f64 {
        f64::from_bits(self.lower_bound)
    }
}

impl Filter<'_> {
    /// What [`weighted_subgraph`](Self::weighted_subgraph) gives, or without `weights` [`subgraph`](Self::subgraph), and
    /// with it a lower bound on what must be left out. That takes O(n + m log m) more time, and O(m) memory.
    ///
    /// Weights that are not all finite have no sum: the loss is then NaN and the bound minus infinity, unless every edge is kept.
    ///
    /// ```
    /// let k6: Vec<_> = (0..6).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let subgraph = planar_subgraph::Filter::new().subgraph_with_bound(6, &k6, None)?;
    /// assert_eq!((subgraph.loss(), subgraph.lower_bound(), subgraph.is_optimal), (3.0, 3.0, true));
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`weighted_subgraph`](Self::weighted_subgraph).
    pub fn subgraph_with_bound(
        self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: Option<&[f64]>,
    ) -> Result<Subgraph, Error> {
        let (ranking, outside) = (self.ranking, self.outside.clone());
        let kept = match weights {
            Some(weights) => self.weighted_subgraph(vertex_count, edges, weights)?,
            None => self.subgraph(vertex_count, edges)?,
        };
        let values = match weights {
            _ if kept.len() == edges.len() => return Ok(Subgraph::new(kept, true, 0.0, 0.0)),
            Some(weights) if !weights.iter().all(|weight| weight.is_finite()) => {
                return Ok(Subgraph::new(kept, false, f64::NAN, f64::NEG_INFINITY));
            }
            Some(weights) => EdgeValues::new(weights, ranking),
            None => EdgeValues::new(&vec![1.0; edges.len()], Ranking::Weight),
        };
        let least_loss = match edges.len() > MANY_EDGES.max(DENSE.saturating_mul(vertex_count)) {
            true => least_loss_of_whole(vertex_count, edges, &values),
            false => Reduced::new(vertex_count, edges, &outside, &values)?.least_loss(),
        };
        Ok(values.subgraph(kept, least_loss))
    }
}

/// A planar subgraph joins at most 3n − 6 pairs of vertices, and at best the heaviest.
fn least_loss_of_whole(vertex_count: usize, edges: &[(usize, usize)], values: &EdgeValues) -> u64 {
    let gains = (0..edges.len()).map(|edge| values.gain(edge).max(0).cast_unsigned());
    let pairs = edges.iter().zip(gains).filter(|((u, v), _)| u != v);
    let mut pairs = Vec::from_iter(pairs.map(|(&(u, v), gain)| ([u.min(v), u.max(v)], gain)));
    pairs.sort_unstable();
    let bundles = pairs.chunk_by(|a, b| a.0 == b.0);
    let mut sums = Vec::from_iter(bundles.map(|bundle| bundle.iter().map(|it| it.1).sum::<u64>()));
    sums.sort_unstable();
    sums.iter().rev().skip(3 * vertex_count.max(3) - 6).sum()
}
