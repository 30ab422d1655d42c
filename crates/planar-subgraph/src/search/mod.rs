//! A larger planar subgraph than the greedy one, by local search.

mod dense;
mod exchange;
mod obstacles;
mod reduced;
mod result;
mod triangulation;
mod values;
mod walks;
mod weights;

use std::fmt;

use crate::{Budget, Error, Filter, Ranking};
use reduced::Reduced;
pub use result::Subgraph;
use values::EdgeValues;
use walks::CoreWalk;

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
    budget: Budget,
    outside: Vec<usize>,
    report: Box<dyn FnMut(SearchProgress) -> f64 + 'a>,
}

/// How far a [`Search`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SearchProgress {
    /// The moves tried so far.
    pub steps: u64,
    /// The share of the search's own steps or seconds that is spent, from 0 to 1.
    pub done: f64,
    /// The worth of the edges that the best subgraph so far leaves out, once there is one. Without
    /// weights it is their number.
    pub left_out: Option<f64>,
}

impl Default for Search<'_> {
    fn default() -> Self {
        Self {
            ranking: Ranking::default(),
            steps: None,
            seed: 0,
            budget: Budget::default(),
            outside: Vec::new(),
            report: Box::new(|_| 0.0),
        }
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

    /// Sets what an edge is worth. Of the maximal planar subgraphs, the search looks for the one whose edges are worth
    /// most in sum, and its result is never worth less than the greedy one.
    ///
    /// | ranking | an edge of weight w is worth |
    /// | --- | --- |
    /// | `Weight` | w |
    /// | `AbsoluteWeight` | the absolute value of w |
    /// | `Distance` | the greatest weight less w, plus the absolute value of the least weight |
    ///
    /// As the result is maximal, an edge of negative worth is kept too wherever there is room for it.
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

    /// Sets the seconds, the steps and the seed together. The greedy subgraph is finished however few the seconds are.
    ///
    /// ```
    /// # use planar_subgraph::{Budget, Search};
    /// # let edges: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let subgraph = Search::new().budget(Budget::new(Some(0.5), None, 0)).subgraph(5, &edges)?;
    /// assert_eq!(subgraph.kept.len(), 9);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    pub fn budget(self, budget: Budget) -> Self {
        Self { steps: budget.steps(), seed: budget.seed(), budget, ..self }
    }

    /// Looks only at the subgraphs that can be drawn with all these vertices on the outer face.
    pub fn outside(self, vertices: &[usize]) -> Self {
        Self { outside: vertices.to_vec(), ..self }
    }

    /// Sets a function to call, on the calling thread, every few milliseconds of the search.
    ///
    /// It returns how much of your own allowance is spent, from 0 to 1, or just 0. The search paces itself
    /// by that, and at 1 it stops with the best so far. The greedy subgraph is always finished first.
    pub fn on_progress(self, report: impl FnMut(SearchProgress) -> f64 + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// The largest planar subgraph found. Parallel edges count one each, and loops are always kept.
    ///
    /// # Errors
    ///
    /// [`Error::EndpointOutOfRange`], [`Error::NoSuchVertex`] or [`Error::TooLarge`].
    pub fn subgraph(
        self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Subgraph, Error> {
        let weights = vec![1.0; edges.len()];
        self.ranking(Ranking::Weight).weighted_subgraph(vertex_count, edges, &weights)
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
        if let Some(index) = weights.iter().take(edges.len()).position(|it| it.is_infinite()) {
            return Err(Error::InfiniteWeight { index, endpoints: edges[index] });
        }
        let before = self.spent(0, 0.0, None);
        let filter = Filter::new().ranking(self.ranking).outside(&self.outside);
        let greedy = filter.weighted_subgraph(vertex_count, edges, weights)?;
        let after = self.spent(0, 0.0, None);
        let (pass, values) = (after - before, EdgeValues::new(weights, self.ranking));
        if greedy.len() == edges.len() || after + OTHER_PASSES * pass >= 1.0 {
            // There is no time for a better bound than that some edge must go.
            let least_gain = (0..edges.len()).map(|edge| values.gain(edge)).min();
            return Ok(values.subgraph(greedy, least_gain.unwrap_or(0).max(0).cast_unsigned()));
        }

        let reduced = Reduced::new(vertex_count, edges, &self.outside, &values)?;
        let is_dropped = self.search(&reduced, &values, pass);
        let rank = |&edge: &usize| self.ranking.key(weights[edge]);
        let mut order = Vec::from_iter(0..edges.len());
        order.sort_by_cached_key(rank);
        order.sort_by_cached_key(|&edge| u64::from(is_dropped[edge]));
        let ordered: Vec<_> = order.iter().map(|&edge| edges[edge]).collect();
        let found = Filter::new().outside(&self.outside).subgraph(vertex_count, &ordered)?;
        let mut found: Vec<_> = found.into_iter().map(|place| order[place]).collect();
        found.sort_unstable();
        found.sort_by_cached_key(rank);

        let kept = if values.exceeds(&found, &greedy) { found } else { greedy };
        Ok(values.subgraph(kept, reduced.least_loss()))
    }

    /// Reports the progress, and gives the share of the seconds or of the caller's allowance that is spent.
    fn spent(&mut self, steps: u64, done: f64, left_out: Option<f64>) -> f64 {
        let time = self.budget.time_spent();
        (self.report)(SearchProgress { steps, done: done.max(time), left_out }).max(time)
    }

    /// For each edge whether to drop it. The share `reserve` of the caller's allowance is left for what follows.
    fn search(&mut self, reduced: &Reduced, values: &EdgeValues, reserve: f64) -> Vec<bool> {
        let walks = reduced.cores.iter().map(CoreWalk::new).collect();
        let walks = planar_search::anneal(walks, self.steps, self.seed, |status| {
            let left_out = Some(values.in_units_of_weight(status.best));
            self.spent(status.steps, status.done, left_out) / (1.0 - reserve)
        });

        let mut is_dropped: Vec<_> =
            (0..values.edge_count()).map(|edge| values.gain(edge) <= 0).collect();
        for (core, walk) in reduced.cores.iter().zip(walks) {
            let cuts = core.cuts.iter().zip(walk.into_best());
            let darts = cuts.filter(|&(_, is_left_out)| is_left_out).flat_map(|(cut, _)| cut);
            let edges = darts.filter_map(|dart| reduced.edges.get(dart / 2));
            edges.for_each(|&edge| is_dropped[edge] = true);
        }
        is_dropped
    }
}
