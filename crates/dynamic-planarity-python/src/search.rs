//! Planar subgraphs, drawings with few crossings, and the clusters of a maximal planar graph.

use dynamic_planarity::Budget;
use dynamic_planarity::crossings::Planarizer;
use dynamic_planarity::subgraph::clusters::{self, Dbht};
use dynamic_planarity::subgraph::{Error, Filter, Ranking, Search, Subgraph};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

use crate::fixed::Fixed;
use crate::value_error;
use crate::worker::{self, Job, Running, Threads};

type Weights = Option<Vec<f64>>;
/// The seconds, the steps and the seed.
type Limits = (Option<f64>, Option<u64>, u64);

#[pymethods]
impl Fixed {
    /// Gives the edges that are kept.
    fn greedy(&self, weights: Weights, rank: &str, threads: Threads) -> PyResult<Running> {
        let (Self { vertex_count, edges }, ranking) = (self.clone(), ranking(rank));
        worker::start(threads, move |job| {
            let filter = filter(job, vertex_count, ranking);
            let kept = match weights {
                Some(weights) => filter.weighted_subgraph(vertex_count, &edges, &weights),
                None => filter.subgraph(vertex_count, &edges),
            };
            kept.map(|kept| job.give(kept)).map_err(fault)
        })
    }

    /// Gives the [`parts`] of the greedy subgraph, or with `limits` those of the best that a search finds.
    fn subgraph(
        &self,
        weights: Weights,
        rank: &str,
        limits: Option<Limits>,
        threads: Threads,
    ) -> PyResult<Running> {
        let ranking = ranking(rank);
        self.start(threads, move |job, count, edges| {
            let search =
                Search::new().ranking(ranking).on_progress(|now| job.report_share(now.done));
            let found = match (limits.map(budget), weights.as_deref()) {
                (None, weights) => {
                    filter(job, count, ranking).subgraph_with_bound(count, edges, weights)
                }
                (Some(budget), None) => search.budget(budget).subgraph(count, edges),
                (Some(budget), Some(it)) => {
                    search.budget(budget).weighted_subgraph(count, edges, it)
                }
            };
            found.map(parts).map_err(fault)
        })
    }

    /// Gives the crossings along each edge, whether no drawing has fewer, and the lower bound.
    fn planarize(&self, limits: Limits, threads: Threads) -> PyResult<Running> {
        self.start(threads, move |job, count, edges| {
            let planarizer = Planarizer::new().on_progress(|now| job.report_share(now.done));
            let found =
                planarizer.budget(budget(limits)).planarize(count, edges).map_err(value_error)?;
            Ok((found.routes().to_vec(), found.is_optimal(), found.lower_bound()))
        })
    }

    /// Gives the labels, the rows of the linkage, the bubbles, and whether the weights look like distances.
    fn dbht(
        &self,
        weights: Vec<f64>,
        distances: Weights,
        names: Vec<String>,
        threads: Threads,
    ) -> PyResult<Running> {
        self.start(threads, move |job, count, edges| {
            let mut dbht =
                Dbht::new().on_progress(|done| job.report_or_leave((100.0 * done) as u64, 100));
            if let Some(distances) = &distances {
                dbht = dbht.distances(distances);
            }
            let found = dbht.cluster(count, edges, &weights).map_err(|error| {
                let message = error.naming(|vertex| &names[vertex]);
                match error {
                    clusters::Error::OutOfMemory => PyMemoryError::new_err(message),
                    clusters::Error::NotCorrelation { .. } => {
                        value_error(message + " (see distances=)")
                    }
                    _ => value_error(message),
                }
            })?;
            let rows = found.merges.iter().map(|it| (it.parts[0], it.parts[1], it.height, it.size));
            let bubbles = found.tree.bubbles().to_vec();
            Ok((found.labels, Vec::from_iter(rows), bubbles, found.looks_like_distances))
        })
    }
}

/// The edges kept; and what the others are worth, a lower bound on that, and whether no subgraph is better.
fn parts(found: Subgraph) -> (Vec<usize>, (f64, f64, bool)) {
    let quality = (found.loss(), found.lower_bound(), found.is_optimal);
    (found.kept, quality)
}

fn budget((seconds, steps, seed): Limits) -> Budget {
    Budget::new(seconds, steps, seed)
}

/// Python has checked the name, before it read any input.
pub(crate) fn ranking(name: &str) -> Ranking {
    match name {
        "absolute" => Ranking::AbsoluteWeight,
        "distance" => Ranking::Distance,
        _ => Ranking::Weight,
    }
}

/// A filter that reports the edges accepted, out of the most that there can be.
pub(crate) fn filter(job: &Job, vertex_count: usize, ranking: Ranking) -> Filter<'_> {
    Filter::new().ranking(ranking).on_progress(move |progress| {
        let undecided = progress.candidates - progress.decided;
        let room = (3 * vertex_count).saturating_sub(6 + progress.accepted);
        let most = progress.accepted + room.min(undecided);
        job.report_or_leave(progress.accepted as u64, most as u64);
    })
}

pub(crate) fn fault(error: Error) -> PyErr {
    match error {
        Error::OutOfMemory { .. } => PyMemoryError::new_err(error.to_string()),
        _ => value_error(error),
    }
}
