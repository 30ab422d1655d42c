//! A larger planar subgraph than the greedy one, by local search.

mod dense;
mod exchange;
mod obstacles;
mod triangulation;
mod walks;
mod weights;
mod worth;

use std::fmt;

use crate::{Error, Filter, Ranking};
use walks::CoreWalk;
use worth::Worth;

/// Starting the search and finishing it take at least as long as this many greedy passes.
const OTHER_PASSES: f64 = 1.5;

/// Looks for the planar subgraph with the most edges, or the most weight, by simulated annealing.
///
/// A move puts in an edge that is left out, with whatever flips that takes, or in exchange for the few
/// edges in its way. It costs those updates of a dynamic planar graph, and a walk round the faces near the
/// edge's ends. Where the graph is dense, as a correlation matrix is, the moves rearrange a triangulation
/// instead. The result is maximal, and never worse than that of a [`Filter`].
///
/// The same seed and [steps](Self::steps) give the same result on every machine and any number of
/// threads, though another release may give another.
///
/// ```
/// // The Petersen graph.
/// let edges: Vec<_> = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]).collect();
/// let subgraph = planar_subgraph::Search::new().subgraph(10, &edges)?;
/// assert_eq!((subgraph.kept.len(), subgraph.is_optimal), (13, true));
/// # Ok::<(), planar_subgraph::Error>(())
/// ```
#[must_use]
pub struct Search<'a> {
    ranking: Ranking,
    steps: Option<u64>,
    seed: u64,
    pace: Box<dyn FnMut(SearchProgress) -> f64 + 'a>,
}

/// How far a [`Search`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SearchProgress {
    /// The moves tried so far.
    pub steps: u64,
    /// The share of the search's own budget that is spent, from 0 to 1.
    pub done: f64,
    /// The worth of the edges that the best subgraph so far leaves out, once there is one. Without
    /// weights it is their number.
    pub left_out: Option<f64>,
}

/// What a [`Search`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subgraph {
    /// The indices of its edges, by the [`Ranking`] of their weights and then in rising order.
    pub kept: Vec<usize>,
    /// Whether a bound proves that no planar subgraph is worth more. Otherwise one may or may not be.
    pub is_optimal: bool,
}

impl Default for Search<'_> {
    fn default() -> Self {
        Self { ranking: Ranking::default(), steps: None, seed: 0, pace: Box::new(|_| 0.0) }
    }
}

impl fmt::Debug for Search<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { ranking, steps, seed, .. } = self;
        let mut fields = f.debug_struct("Search");
        fields.field("ranking", ranking).field("steps", steps).field("seed", seed);
        fields.finish_non_exhaustive()
    }
}

impl<'a> Search<'a> {
    /// A search with the seed 0, and a budget that grows with the non-planar part of the graph: from a
    /// fraction of a second for a hundred edges up to some tens of seconds.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets what an edge is worth: its weight, its absolute weight, or for a distance the least and the
    /// greatest distance together less its own. Weights of which none is positive count as negated distances.
    ///
    /// An edge that is worth nothing, or less, is kept only where room is left at the end.
    pub fn ranking(self, ranking: Ranking) -> Self {
        Self { ranking, ..self }
    }

    /// Sets how many moves are tried. With `u64::MAX` only [`on_progress`](Self::on_progress) ends the
    /// search, and each of rayon's threads searches by itself.
    pub fn steps(self, steps: u64) -> Self {
        Self { steps: Some(steps), ..self }
    }

    /// Sets the seed of the random moves.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets a function to call, on the calling thread, every few milliseconds of the search.
    ///
    /// It returns how much of your own allowance is spent, from 0 to 1, or just 0. The search paces itself
    /// by that, and at 1 it stops with the best so far. The greedy subgraph is always finished first.
    ///
    /// ```
    /// # let edges: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let (start, seconds) = (std::time::Instant::now(), 0.5);
    /// let search = planar_subgraph::Search::new().steps(u64::MAX);
    /// let subgraph = search.on_progress(|_| start.elapsed().as_secs_f64() / seconds).subgraph(5, &edges)?;
    /// assert_eq!(subgraph.kept.len(), 9);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    pub fn on_progress(self, pace: impl FnMut(SearchProgress) -> f64 + 'a) -> Self {
        Self { pace: Box::new(pace), ..self }
    }

    /// The largest planar subgraph found. Parallel edges count one each, and loops are always kept.
    ///
    /// # Errors
    ///
    /// [`Error::EndpointOutOfRange`] or [`Error::TooLarge`].
    pub fn subgraph(
        self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Subgraph, Error> {
        self.ranking(Ranking::Weight).weighted_subgraph(
            vertex_count,
            edges,
            &vec![1.0; edges.len()],
        )
    }

    /// The planar subgraph of most [worth](Self::ranking) found.
    ///
    /// # Errors
    ///
    /// Those of [`Filter::weighted_subgraph`], and [`Error::InfiniteWeight`].
    pub fn weighted_subgraph(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: &[f64],
    ) -> Result<Subgraph, Error> {
        if let Some((index, (&endpoints, _))) =
            edges.iter().zip(weights).enumerate().find(|(_, (_, weight))| weight.is_infinite())
        {
            return Err(Error::InfiniteWeight { index, endpoints });
        }
        let waiting = SearchProgress { steps: 0, done: 0.0, left_out: None };
        let before = (self.pace)(waiting);
        let greedy =
            Filter::new().ranking(self.ranking).weighted_subgraph(vertex_count, edges, weights)?;
        let after = (self.pace)(waiting);
        let (pass, is_whole) = (after - before, greedy.len() == edges.len());
        if is_whole || after + OTHER_PASSES * pass >= 1.0 {
            return Ok(Subgraph { kept: greedy, is_optimal: is_whole });
        }

        let worth = Worth::new(weights, self.ranking);
        let (is_dropped, bound) = self.search(vertex_count, edges, &worth, pass)?;
        let rank = |&edge: &usize| (self.ranking.key(weights[edge]), edge);
        let mut order = Vec::from_iter(0..edges.len());
        order.sort_by_cached_key(|edge| (is_dropped[*edge], rank(edge)));
        let ordered: Vec<_> = order.iter().map(|&edge| edges[edge]).collect();
        let found = Filter::new().subgraph(vertex_count, &ordered)?;
        let mut found: Vec<_> = found.into_iter().map(|place| order[place]).collect();
        found.sort_by_cached_key(rank);

        let kept = if worth.of_all(&found) > worth.of_all(&greedy) { found } else { greedy };
        Ok(Subgraph { is_optimal: worth.of_all(&kept) >= bound, kept })
    }

    /// For each edge whether to drop it, and a worth that no planar subgraph exceeds. The share `reserve`
    /// of the caller's allowance is left for what follows.
    fn search(
        &mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        worth: &Worth,
        reserve: f64,
    ) -> Result<(Vec<bool>, i64), Error> {
        let wanted: Vec<_> = (0..edges.len()).filter(|&edge| worth.of(edge) > 0).collect();
        let ends: Vec<_> = wanted.iter().map(|&edge| edges[edge]).collect();
        let cores = planar_search::cores(vertex_count, &ends, |edge| worth.of(wanted[edge]) as u64)
            .map_err(|_| Error::TooLarge)?;

        let walks = cores.iter().map(CoreWalk::new).collect();
        let walks = planar_search::anneal(walks, self.steps, self.seed, |status| {
            let left_out = Some(worth.in_units_of_weight(status.best));
            let progress = SearchProgress { steps: status.steps, done: status.done, left_out };
            (self.pace)(progress) / (1.0 - reserve)
        });

        let mut is_dropped: Vec<_> = (0..edges.len()).map(|edge| worth.of(edge) <= 0).collect();
        let least_loss: u64 = walks.iter().map(planar_search::Walk::bound).sum();
        for (core, walk) in cores.iter().zip(walks) {
            let cuts = core.cuts.iter().zip(walk.into_best());
            for dart in cuts.filter(|&(_, is_left_out)| is_left_out).flat_map(|(cut, _)| cut) {
                is_dropped[wanted[dart / 2]] = true;
            }
        }
        Ok((is_dropped, worth.of_all(&wanted) - least_loss as i64))
    }
}
