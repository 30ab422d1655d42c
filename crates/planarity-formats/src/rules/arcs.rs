//! Pairs the two directions of an edge. An *arc* is an edge as it is listed, from one end to the other.

use super::{TOLERANCE, differ};
use crate::{
    BothWays, Setting,
    error::{Error, Result, bail},
    limits,
};

/// Marks an arc that its reverse has absorbed.
const DROPPED: u32 = u32::MAX;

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
    let edges = Arcs { ends: arcs, weights, undirected: &[] }.pair(both_ways).map_err(|pair| {
        let ((u, v), [there, here]) = (arcs[pair[1]], pair.map(|arc| weights[arc]));
        let (u, v) = (name(u), name(v));
        let cause = format!("the edge from {u} to {v} weighs {here}, but {there} the other way");
        Error::ambiguous(Setting::BothWays, cause)
    })?;
    Ok(match edges {
        Some(edges) => edges.collect(),
        None => (0..arcs.len()).map(|arc| Edge { arc, weight_from: arc }).collect(),
    })
}

pub(crate) struct Arcs<'a> {
    pub(crate) ends: &'a [(usize, usize)],
    /// Empty, or one for each arc.
    pub(crate) weights: &'a [f64],
    /// The rising indices of edges that are known to be undirected, and so have no reverse.
    pub(crate) undirected: &'a [u32],
}

impl Arcs<'_> {
    /// The edges, or `None` if each arc is one. The error is an arc and its reverse, in the order
    /// listed, whose weights cannot be merged.
    pub(crate) fn pair(
        &self,
        both_ways: BothWays,
    ) -> std::result::Result<Option<impl Iterator<Item = Edge> + Clone + use<>>, [usize; 2]> {
        let may_pair = both_ways != BothWays::Keep
            && self.undirected.len() < self.ends.len()
            && self.ends.iter().any(|(u, v)| u < v)
            && self.ends.iter().any(|(u, v)| u > v);
        let sources = if may_pair { self.weight_sources(both_ways)? } else { Vec::new() };
        Ok(sources.contains(&DROPPED).then(|| {
            let kept = sources.into_iter().enumerate().filter(|&(_, source)| source != DROPPED);
            kept.map(|(arc, source)| Edge { arc, weight_from: source as usize })
        }))
    }

    /// For each arc, the one whose weight it takes, or `DROPPED`.
    fn weight_sources(&self, both_ways: BothWays) -> std::result::Result<Vec<u32>, [usize; 2]> {
        let mut sources: Vec<_> = (0..self.ends.len() as u32).collect();
        let weight = |arc: &u32| self.weights.get(*arc as usize).map_or(0.0, |weight| weight + 0.0);
        let is_forward = |arc: &&u32| self.ends[**arc as usize].0 < self.ends[**arc as usize].1;
        let (mut group, mut forward, mut backward) = (Vec::new(), Vec::new(), Vec::new());
        for same_ends in
            self.sorted_by_ends().chunk_by(|a, b| a[..2] == b[..2]).filter(|same| same.len() > 1)
        {
            group.clear();
            group.extend(same_ends.iter().map(|entry| entry[2]));
            group.sort_unstable_by(|a, b| weight(a).total_cmp(&weight(b)).then(a.cmp(b)));
            forward.clear();
            backward.clear();
            // Equal weights pair first, so that parallel edges of different weights each find their own reverse.
            for equal in group.chunk_by(|a, b| weight(a) == weight(b)) {
                let ahead = equal.iter().filter(is_forward);
                let back = equal.iter().filter(|each| !is_forward(each));
                let pairs = ahead.clone().zip(back.clone());
                let pairs = pairs.map(|(a, b)| sources[*a.max(b) as usize] = DROPPED).count();
                forward.extend(ahead.skip(pairs).copied());
                backward.extend(back.skip(pairs).copied());
            }
            for (a, b) in forward.iter().zip(&backward) {
                let (first, second) = (*a.min(b) as usize, *a.max(b) as usize);
                if both_ways != BothWays::Merge {
                    let is_a = (weight(a) > weight(b)) == (both_ways == BothWays::Max);
                    sources[first] = if is_a { *a } else { *b };
                } else if !differ_by_rounding(weight(a), weight(b)) {
                    return Err([first, second]);
                }
                sources[second] = DROPPED;
            }
        }
        Ok(sources)
    }

    /// `[lesser end, greater end, index]` of the arcs that can pair, with equal ends side by side.
    fn sorted_by_ends(&self) -> Vec<[u32; 3]> {
        let entries = || {
            let mut undirected = self.undirected.iter().peekable();
            let all = self.ends.iter().zip(0..);
            let directed = all.filter(move |(_, index)| undirected.next_if_eq(&index).is_none());
            directed
                .filter(|((u, v), _)| u != v)
                .map(|(&(u, v), index)| [u.min(v) as u32, u.max(v) as u32, index])
        };
        // Buckets go by the number of edges, as the number of vertices may be a header's idle claim.
        let mask = self.ends.len().next_power_of_two() - 1;
        let mut cursors = vec![0u32; mask + 1];
        entries().for_each(|entry| cursors[entry[0] as usize & mask] += 1);
        let mut total = 0;
        for cursor in &mut cursors {
            total += std::mem::replace(cursor, total);
        }
        let mut sorted = vec![[0; 3]; total as usize];
        for entry in entries() {
            let cursor = &mut cursors[entry[0] as usize & mask];
            sorted[*cursor as usize] = entry;
            *cursor += 1;
        }
        sorted
            .chunk_by_mut(|a, b| (a[0] ^ b[0]) as usize & mask == 0)
            .for_each(<[_]>::sort_unstable);
        sorted
    }
}

/// Whole numbers have not been rounded, so they must be equal.
fn differ_by_rounding(a: f64, b: f64) -> bool {
    (a - b).is_finite() && (a.fract() != 0.0 || b.fract() != 0.0) && !differ(a, b, TOLERANCE, 0.0)
}
