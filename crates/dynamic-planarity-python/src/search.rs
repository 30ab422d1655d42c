//! Planar subgraphs, and drawings with few crossings.

use std::num::NonZeroUsize;
use std::time::Instant;

use dynamic_planarity::crossings::Planarizer;
use dynamic_planarity::subgraph::Search;
use pyo3::prelude::*;

use crate::fixed::Fixed;
use crate::matrix::{fault, filter, ranking};
use crate::value_error;
use crate::worker::{self, Job, Running};

const PERCENT: u64 = 100;

/// The seconds, the steps and the seed.
#[derive(Clone, Copy, FromPyObject)]
pub(crate) struct Budget(Option<f64>, Option<u64>, u64);

impl Budget {
    fn steps(self) -> Option<u64> {
        self.1.or(self.0.map(|_| u64::MAX))
    }

    fn seed(self) -> u64 {
        self.2
    }

    /// Starts the clock. Given the share of the steps that is spent, the function reports the
    /// progress, and gives the share of the time that is spent.
    fn pace(self, job: &Job) -> impl Fn(f64) -> f64 {
        let start = Instant::now();
        move |done| {
            let share = |seconds: f64| (start.elapsed().as_secs_f64() / seconds).min(1.0);
            let spent = self.0.map_or(0.0, share);
            if job.report((done.max(spent) * PERCENT as f64) as u64, PERCENT) { spent } else { 1.0 }
        }
    }
}

/// The edges kept.
#[pyfunction]
pub(crate) fn greedy_subgraph(
    graph: &Fixed,
    weights: Option<Vec<f64>>,
    rank: &str,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let (Fixed { vertex_count, edges }, ranking) = (graph.clone(), ranking(rank)?);
    worker::start(threads, move |job| {
        let filter = filter(job, vertex_count, ranking);
        let kept = match weights {
            Some(weights) => filter.weighted_subgraph(vertex_count, &edges, &weights),
            None => filter.subgraph(vertex_count, &edges),
        };
        kept.map_err(fault)
    })
}

/// The edges kept, and whether no subgraph is better.
#[pyfunction]
pub(crate) fn search_subgraph(
    graph: &Fixed,
    weights: Option<Vec<f64>>,
    rank: &str,
    budget: Budget,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let (Fixed { vertex_count, edges }, ranking) = (graph.clone(), ranking(rank)?);
    worker::start(threads, move |job| {
        let pace = budget.pace(job);
        let mut search = Search::new().ranking(ranking).seed(budget.seed());
        if let Some(steps) = budget.steps() {
            search = search.steps(steps);
        }
        let search = search.on_progress(|progress| pace(progress.done));
        let found = match weights {
            Some(weights) => search.weighted_subgraph(vertex_count, &edges, &weights),
            None => search.subgraph(vertex_count, &edges),
        };
        let found = found.map_err(fault)?;
        job.report(PERCENT, PERCENT);
        Ok((found.kept, found.is_optimal))
    })
}

/// The crossings along each edge, and whether no drawing has fewer.
#[pyfunction]
pub(crate) fn planarize(
    graph: &Fixed,
    budget: Budget,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let Fixed { vertex_count, edges } = graph.clone();
    worker::start(threads, move |job| {
        let pace = budget.pace(job);
        let mut planarizer = Planarizer::new().seed(budget.seed());
        if let Some(steps) = budget.steps() {
            planarizer = planarizer.steps(steps);
        }
        let planarizer = planarizer.on_progress(|progress| pace(progress.done));
        let found = planarizer.planarize(vertex_count, &edges).map_err(value_error)?;
        job.report(PERCENT, PERCENT);
        Ok((found.routes().to_vec(), found.is_optimal()))
    })
}
