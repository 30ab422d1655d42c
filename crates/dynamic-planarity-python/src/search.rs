//! Planar subgraphs, and drawings with few crossings.

use std::num::NonZeroUsize;

use dynamic_planarity::Budget;
use dynamic_planarity::crossings::Planarizer;
use dynamic_planarity::subgraph::{Search, Subgraph};
use pyo3::prelude::*;

use crate::fixed::Fixed;
use crate::matrix::{fault, filter, ranking};
use crate::value_error;
use crate::worker::{self, Job, Running};

/// The seconds, the steps and the seed.
type Limits = (Option<f64>, Option<u64>, u64);

/// Reports the share that is done, in per cent. Gives the library 1, which means "stop", if nobody waits any more.
pub(crate) fn report_share(job: &Job, done: f64) -> f64 {
    f64::from(!job.report((done * 100.0) as u64, 100))
}

/// The edges kept, what the others are worth, a lower bound on that, and whether no subgraph is better.
fn parts(found: Subgraph) -> (Vec<usize>, f64, f64, bool) {
    let (loss, lower_bound) = (found.loss(), found.lower_bound());
    (found.kept, loss, lower_bound, found.is_optimal)
}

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
        filter
            .subgraph_with_bound(vertex_count, &edges, weights.as_deref())
            .map(parts)
            .map_err(fault)
    })
}

#[pyfunction]
pub(crate) fn search_subgraph(
    graph: &Fixed,
    weights: Option<Vec<f64>>,
    rank: &str,
    limits: Limits,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let (Fixed { vertex_count, edges }, ranking) = (graph.clone(), ranking(rank)?);
    worker::start(threads, move |job| {
        let search =
            Search::new().ranking(ranking).budget(Budget::new(limits.0, limits.1, limits.2));
        let search = search.on_progress(|now| report_share(job, now.done));
        let found = match weights {
            Some(weights) => search.weighted_subgraph(vertex_count, &edges, &weights),
            None => search.subgraph(vertex_count, &edges),
        };
        let found = found.map_err(fault)?;
        report_share(job, 1.0);
        Ok(parts(found))
    })
}

/// The crossings along each edge, whether no drawing has fewer, and the lower bound.
#[pyfunction]
pub(crate) fn planarize(
    graph: &Fixed,
    limits: Limits,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let Fixed { vertex_count, edges } = graph.clone();
    worker::start(threads, move |job| {
        let planarizer = Planarizer::new().budget(Budget::new(limits.0, limits.1, limits.2));
        let planarizer = planarizer.on_progress(|now| report_share(job, now.done));
        let found = planarizer.planarize(vertex_count, &edges).map_err(value_error)?;
        report_share(job, 1.0);
        Ok((found.routes().to_vec(), found.is_optimal(), found.lower_bound()))
    })
}
