//! Matrices and observations, and their planar maximally filtered graph.
//!
//! Python hands the numbers over as bytes, a few rows or columns at a time, so that an array of any
//! type and order is copied only once, into the form that the library takes.

use std::mem::take;
use std::num::NonZeroUsize;
use std::sync::Arc;

use dynamic_planarity::formats::rules::{self, mark_gaps};
use dynamic_planarity::formats::{self, ErrorKind, Options, Setting};
use dynamic_planarity::subgraph::{
    Error, Filter, Ranking, default_min_overlap, pairwise_correlations,
};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::files::options::{self, Keywords};
use crate::files::{Notes, notes};
use crate::worker::{self, Job, Running};
use crate::{name_of, value_error};

/// So few take milliseconds, and the filter would not share them between threads.
const FEW_PAIRS: usize = 1 << 14;

/// The edges of a PMFG, and the number of pairs that had no value.
type Filtered = (Vec<(usize, usize, f64)>, usize);

#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct Matrix(pub(crate) Arc<formats::Matrix>);

#[pymethods]
impl Matrix {
    fn looks_like_distances(&self, py: Python<'_>) -> bool {
        py.detach(|| self.0.looks_like_distances())
    }

    /// The entries above the diagonal, row by row.
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        to_bytes(py, self.0.upper())
    }

    fn pmfg(&self, rank: &str, threads: Option<NonZeroUsize>) -> PyResult<Running> {
        let (matrix, ranking) = (self.0.clone(), ranking(rank)?);
        let threads = threads_for(matrix.size(), threads);
        worker::start(threads, move |job| pmfg(job, matrix.size(), matrix.upper(), ranking))
    }
}

/// A table with one column a series, row by row. NaN is a gap.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct Observations {
    pub(crate) series_count: usize,
    pub(crate) values: Arc<Vec<f64>>,
}

#[pymethods]
impl Observations {
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        to_bytes(py, &self.values)
    }

    fn pmfg(
        &self,
        rank: &str,
        threads: Option<NonZeroUsize>,
        min_overlap: Option<usize>,
    ) -> PyResult<Running> {
        let (size, values, ranking) = (self.series_count, self.values.clone(), ranking(rank)?);
        let least = min_overlap.unwrap_or(default_min_overlap(values.len() / size.max(1)));
        worker::start(threads, move |job| {
            pmfg(job, size, &pairwise_correlations(size, &values, least).map_err(fault)?, ranking)
        })
    }
}

fn threads_for(size: usize, most: Option<NonZeroUsize>) -> Option<NonZeroUsize> {
    if size * size / 2 < FEW_PAIRS { Some(NonZeroUsize::MIN) } else { most }
}

fn pmfg(job: &Job, size: usize, upper: &[f64], ranking: Ranking) -> PyResult<Filtered> {
    let edges = filter(job, size, ranking).allow_gaps().pmfg(size, upper).map_err(fault)?;
    let edges = edges.iter().map(|edge| (edge.source, edge.target, edge.weight));
    Ok((edges.collect(), upper.iter().filter(|value| value.is_nan()).count()))
}

/// Takes the rows of a square, or its columns.
#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct MatrixBuilder {
    size: usize,
    /// `None` once it is finished.
    matrix: Option<rules::MatrixBuilder>,
}

#[pymethods]
impl MatrixBuilder {
    #[new]
    fn new(size: usize, are_columns: bool, keywords: Keywords<'_>) -> PyResult<Self> {
        let matrix = rules::MatrixBuilder::new(size, &options::parse(keywords)?);
        let matrix = matrix.map_err(|error| match error.kind() {
            ErrorKind::TooLarge => no_memory(size.saturating_mul(size) / 2),
            _ => value_error(error),
        })?;
        Ok(Self { size, matrix: Some(if are_columns { matrix.by_columns() } else { matrix }) })
    }

    fn extend(&mut self, lines: &[u8], labels: &Bound<'_, PyAny>) -> PyResult<()> {
        let matrix = self.matrix.as_mut().ok_or_else(misshapen)?;
        let name = |i, j| format!("{} and {}", name_of(labels, i), name_of(labels, j));
        for line in from_bytes(lines).chunks(self.size.max(1)) {
            matrix.push(line, name).map_err(|error| match error.setting() {
                Some(Setting::Tolerance) => value_error(format!(
                    "{error} (see tolerance=, or observations=True for raw series)"
                )),
                _ => value_error(error),
            })?;
        }
        Ok(())
    }

    fn finish(&mut self) -> PyResult<(Matrix, Notes)> {
        let matrix = self.matrix.take().ok_or_else(misshapen)?.finish().map_err(value_error)?;
        let notes = notes("", matrix.notes());
        Ok((Matrix(matrix.into()), notes))
    }
}

/// Takes the columns of a table.
#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct ObservationsBuilder {
    options: Options,
    series_count: usize,
    row_count: usize,
    columns_taken: usize,
    values: Vec<f64>,
}

#[pymethods]
impl ObservationsBuilder {
    #[new]
    fn new(series_count: usize, row_count: usize, keywords: Keywords<'_>) -> PyResult<Self> {
        let (options, count) = (options::parse(keywords)?, series_count.saturating_mul(row_count));
        // Unlike `resize`, `vec!` leaves the pages untouched; but it cannot fail gently.
        Vec::<f64>::new().try_reserve_exact(count).map_err(|_| no_memory(count))?;
        Ok(Self { options, series_count, row_count, columns_taken: 0, values: vec![0.0; count] })
    }

    fn extend(&mut self, columns: &[u8], labels: &Bound<'_, PyAny>) -> PyResult<()> {
        for column in from_bytes(columns).chunks(self.row_count.max(1)) {
            let series = self.columns_taken;
            if series == self.series_count || column.len() != self.row_count {
                return Err(misshapen());
            }
            if let Some(row) = column.iter().position(|value| value.is_infinite()) {
                let label = name_of(labels, series);
                return Err(value_error(format!("series {label} is infinite in row {row}")));
            }
            let cells = self.values.iter_mut().skip(series).step_by(self.series_count);
            cells.zip(column).for_each(|(cell, &value)| *cell = value);
            self.columns_taken += 1;
        }
        Ok(())
    }

    fn finish(&mut self) -> PyResult<(Observations, Notes)> {
        let (series_count, mut values) = (self.series_count, take(&mut self.values));
        if self.columns_taken * self.row_count != values.len() {
            return Err(misshapen());
        }
        let doubt = mark_gaps(&mut values, series_count, &self.options);
        Ok((Observations { series_count, values: values.into() }, notes("", &doubt)))
    }
}

/// The places of the entries of an adjacency matrix that are edges.
#[pyfunction]
pub(crate) fn edge_entries(entries: &[u8]) -> Vec<usize> {
    let entries = from_bytes(entries);
    (0..entries.len()).filter(|&place| rules::is_edge(entries[place])).collect()
}

pub(crate) fn ranking(name: &str) -> PyResult<Ranking> {
    match name {
        "weight" => Ok(Ranking::Weight),
        "absolute" => Ok(Ranking::AbsoluteWeight),
        "distance" => Ok(Ranking::Distance),
        _ => Err(value_error(format!("rank is 'weight', 'absolute' or 'distance', not {name:?}"))),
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

fn misshapen() -> PyErr {
    value_error("the table changed its shape while it was read")
}

fn no_memory(count: usize) -> PyErr {
    PyMemoryError::new_err(format!("there is no memory for {count} values"))
}

fn from_bytes(bytes: &[u8]) -> Vec<f64> {
    bytes.as_chunks().0.iter().map(|&number| f64::from_ne_bytes(number)).collect()
}

fn to_bytes<'py>(py: Python<'py>, values: &[f64]) -> PyResult<Bound<'py, PyBytes>> {
    PyBytes::new_with(py, size_of_val(values), |bytes| {
        let cells = bytes.as_chunks_mut().0.iter_mut();
        cells.zip(values).for_each(|(cell, value)| *cell = value.to_ne_bytes());
        Ok(())
    })
}
