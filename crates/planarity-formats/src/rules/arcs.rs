//! Pairs the two directions of an edge. An *arc* is an edge as it is listed, from one end to the other.

use super::{TOLERANCE, differ};
use crate::{
    BothWays, Setting,
    error::{Error, Result, bail},
    limits,
};

/// An edge that [`pair_arcs`] made of one arc or of two, which it gives by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The arc that is listed first.
    pub arc: usize,
    /// The arc whose weight the edge takes.
    pub weight_from: usize,
}

/// The undirected edges of a list of arcs, in the order of the list, in O(m log m) time for m arcs.
///
/// An arc and its reverse are one edge, as `both_ways` says. An arc that is listed again in the same
/// direction is a parallel edge. Weights that differ only by rounding count as equal. `name` gives
/// the name of a vertex for an error.
///
/// ```
/// use planarity_formats::{BothWays, rules::pair_arcs};
///
/// let (arcs, weights) = ([(0, 1), (1, 2), (1, 0)], [2.0, 5.0, 3.0]);
/// let edges = pair_arcs(&arcs, Some(&weights), BothWays::Max, |vertex| vertex.to_string())?;
/// assert_eq!((edges.len(), edges[0].arc, edges[0].weight_from), (2, 0, 2));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
///
/// # Errors
///
/// With [`BothWays::Merge`], an ambiguity if the weights of an arc and its reverse differ. It is
/// also an error if there is not one weight for each arc, or if the graph is past the [`limits`].
pub fn pair_arcs(
    arcs: &[(usize, usize)],
    weights: Option<&[f64]>,
    both_ways: BothWays,
    name: impl Fn(usize) -> String,
) -> Result<Vec<Edge>> {
    limits::check(arcs.len(), limits::EDGES, "edges")?;
    let last_vertex = arcs.iter().map(|&(u, v)| u.max(v)).max().unwrap_or(0);
    limits::check(last_vertex, u32::MAX as usize, "vertices")?;
    if weights.is_some_and(|weights| weights.len() != arcs.len()) {
        bail!("there is not one weight for each arc");
    }
    let weights = weights.unwrap_or_default();
    let listed = Arcs { ends: arcs, weights, undirected: &[], both_ways };
    let mut partners = listed.partners().map_err(|pair| {
        let ((u, v), [there, here]) = (arcs[pair[1]], pair.map(|arc| weights[arc]));
        let (u, v) = (name(u), name(v));
        let cause = format!("the edge from {u} to {v} weighs {here}, but {there} the other way");
        Error::ambiguous(Setting::BothWays, cause)
    })?;
    partners.extend(partners.len() as u32..arcs.len() as u32);
    Ok(merged(&partners, weights, both_ways).collect())
}

pub(crate) struct Arcs<'a> {
    pub(crate) ends: &'a [(usize, usize)],
    /// Empty, or one for each arc.
    pub(crate) weights: &'a [f64],
    /// The rising indices of edges that are known to be undirected, and so have no reverse.
    pub(crate) undirected: &'a [u32],
    pub(crate) both_ways: BothWays,
}

impl Arcs<'_> {
    /// For each arc, the reverse that it pairs with, or else itself. It is empty if no arc pairs. The error is an arc and
    /// its reverse, in the order listed, whose weights cannot be merged.
    pub(crate) fn partners(&self) -> std::result::Result<Vec<u32>, [usize; 2]> {
        let may_pair = self.both_ways != BothWays::Keep
            && self.undirected.len() < self.ends.len()
            && self.ends.iter().any(|(u, v)| u < v)
            && self.ends.iter().any(|(u, v)| u > v);
        let (mut partners, mut sorted) =
            (vec![], if may_pair { self.sorted_by_ends() } else { vec![] });
        let weight = |arc: &[u32; 3]| self.weights.get(arc[2] as usize).map_or(0.0, |it| it + 0.0);
        let is_forward = |arc: &[u32; 3]| self.ends[arc[2] as usize].0 == arc[0] as usize;
        let mut pair = |a: [u32; 3], b: [u32; 3]| {
            partners.extend(partners.len() as u32..self.ends.len() as u32);
            (partners[a[2] as usize], partners[b[2] as usize]) = (b[2], a[2]);
        };
        let (mut forward, mut backward) = (Vec::new(), Vec::new());
        for group in sorted.chunk_by_mut(|a, b| a[..2] == b[..2]).filter(|group| group.len() > 1) {
            group.sort_by(|a, b| weight(a).total_cmp(&weight(b)));
            forward.clear();
            backward.clear();
            // Equal weights pair first, so that parallel edges of different weights each find their own reverse.
            for equal in group.chunk_by(|a, b| weight(a) == weight(b)) {
                let ahead = equal.iter().copied().filter(is_forward);
                let back = equal.iter().copied().filter(|arc| !is_forward(arc));
                let pairs = ahead.clone().zip(back.clone()).map(|(a, b)| pair(a, b)).count();
                forward.extend(ahead.skip(pairs));
                backward.extend(back.skip(pairs));
            }
            for (&a, &b) in forward.iter().zip(&backward) {
                if self.both_ways == BothWays::Merge && !differ_by_rounding(weight(&a), weight(&b))
                {
                    return Err([a[2].min(b[2]) as usize, a[2].max(b[2]) as usize]);
                }
                pair(a, b);
            }
        }
        Ok(partners)
    }

    /// `[lesser end, greater end, index]` of the arcs that can pair, with equal ends side by side. A counting sort comes
    /// first, which takes a fifth off the time to read a large edge list.
    fn sorted_by_ends(&self) -> Vec<[u32; 3]> {
        let mut undirected = self.undirected.iter().peekable();
        let entries = (self.ends.iter().zip(0..))
            .filter(move |((u, v), index)| undirected.next_if_eq(&index).is_none() && u != v)
            .map(|(&(u, v), index)| [u.min(v) as u32, u.max(v) as u32, index]);
        // There are about as many buckets as edges, since a header may claim any number of vertices.
        let mask = self.ends.len().next_power_of_two() - 1;
        let (bucket, mut ends) =
            (|entry: &[u32; 3]| entry[0] as usize & mask, vec![0u32; mask + 1]);
        entries.clone().for_each(|entry| ends[bucket(&entry)] += 1);
        (1..ends.len()).for_each(|at| ends[at] += ends[at - 1]);
        let mut sorted = vec![[0; 3]; ends[mask] as usize];
        for entry in entries {
            ends[bucket(&entry)] -= 1;
            sorted[ends[bucket(&entry)] as usize] = entry;
        }
        sorted.chunk_by_mut(|a, b| bucket(a) == bucket(b)).for_each(<[_]>::sort_unstable);
        sorted
    }
}

/// An edge for each arc whose partner does not come before it.
pub(crate) fn merged(
    partners: &[u32],
    weights: &[f64],
    both_ways: BothWays,
) -> impl Iterator<Item = Edge> + Clone {
    let pairs = partners.iter().map(|&other| other as usize).enumerate();
    pairs.filter(|(arc, other)| arc <= other).map(move |(arc, other)| {
        let takes_other = both_ways == BothWays::Max && weights.get(other) > weights.get(arc)
            || both_ways == BothWays::Min && weights.get(other) < weights.get(arc);
        Edge { arc, weight_from: if takes_other { other } else { arc } }
    })
}

/// Whole numbers have not been rounded, so they must be equal.
fn differ_by_rounding(a: f64, b: f64) -> bool {
    (a - b).is_finite() && (a.fract() != 0.0 || b.fract() != 0.0) && !differ(a, b, TOLERANCE, 0.0)
}
