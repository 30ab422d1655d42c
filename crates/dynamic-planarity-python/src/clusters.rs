//! The clusters of a maximal planar graph.

use std::num::NonZeroUsize;

use dynamic_planarity::subgraph::clusters::{Dbht, Error};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

use crate::fixed::Fixed;
use crate::value_error;
use crate::worker::{self, Running};

/// Gives the labels, the rows of the linkage, the bubbles, and whether the weights look like distances.
#[pyfunction]
pub(crate) fn dbht(
    graph: &Fixed,
    weights: Vec<f64>,
    distances: Option<Vec<f64>>,
    names: Vec<String>,
    threads: Option<NonZeroUsize>,
) -> PyResult<Running> {
    let Fixed { vertex_count, edges } = graph.clone();
    worker::start(threads, move |job| {
        let mut dbht =
            Dbht::new().on_progress(|done| job.report_or_leave((100.0 * done) as u64, 100));
        if let Some(distances) = &distances {
            dbht = dbht.distances(distances);
        }
        let found = dbht.cluster(vertex_count, &edges, &weights).map_err(|error| {
            let message = error.naming(|vertex| &names[vertex]);
            match error {
                Error::OutOfMemory => PyMemoryError::new_err(message),
                Error::NotCorrelation { .. } => value_error(message + " (see distances=)"),
                _ => value_error(message),
            }
        })?;
        let rows =
            found.merges.iter().map(|row| (row.parts[0], row.parts[1], row.height, row.size));
        Ok((
            found.labels,
            Vec::from_iter(rows),
            found.tree.bubbles().to_vec(),
            found.looks_like_distances,
        ))
    })
}
