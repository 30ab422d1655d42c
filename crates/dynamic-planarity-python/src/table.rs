//! Matrices and observations, and their planar maximally filtered graph.
//!
//! Python hands the numbers over as bytes, a few rows or columns at a time, so that an array of any
//! type and order is copied only once, into the form that the library takes.

use std::sync::Arc;

use dynamic_planarity::formats::rules::{self, MatrixBuilder, mark_gaps};
use dynamic_planarity::formats::{ErrorKind, Matrix, Options, Setting};
use dynamic_planarity::subgraph::{default_min_overlap, pairwise_correlations};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::files::options::{self, Keywords};
use crate::files::{Notes, notes};
use crate::search::{fault, filter, ranking};
use crate::worker::{self, ONE_THREAD, Running, Threads};
use crate::{name_of, value_error};

/// A matrix with fewer pairs than this takes milliseconds, and the filter would not share them between threads.
const FEW_PAIRS: usize = 1 << 14;

/// A symmetric matrix, or observations with one column a series. NaN is a gap.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct Table {
    column_count: usize,
    /// Row by row. Of a matrix there are only the entries above the diagonal.
    values: Arc<Vec<f64>>,
    is_matrix: bool,
    #[pyo3(get)]
    looks_like_distances: bool,
}

impl Table {
    pub(crate) fn of_matrix(matrix: Matrix) -> Self {
        let (column_count, looks_like_distances) = (matrix.size(), matrix.looks_like_distances());
        Self {
            column_count,
            values: matrix.into_parts().1.into(),
            is_matrix: true,
            looks_like_distances,
        }
    }

    pub(crate) fn of_observations(column_count: usize, values: Vec<f64>) -> Self {
        Self { column_count, values: values.into(), is_matrix: false, looks_like_distances: false }
    }
}

#[pymethods]
impl Table {
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, size_of_val(&self.values[..]), |bytes| {
            let cells = bytes.as_chunks_mut().0.iter_mut();
            cells.zip(&*self.values).for_each(|(cell, value)| *cell = value.to_ne_bytes());
            Ok(())
        })
    }

    /// Gives the edges, and the number of pairs that had no value.
    fn pmfg(&self, rank: &str, threads: Threads, min_overlap: Option<usize>) -> PyResult<Running> {
        let (size, is_matrix, ranking) = (self.column_count, self.is_matrix, ranking(rank));
        let mut values = self.values.clone();
        let threads = if is_matrix && values.len() < FEW_PAIRS { ONE_THREAD } else { threads };
        worker::start(threads, move |job| {
            if !is_matrix {
                let least = min_overlap.unwrap_or(default_min_overlap(values.len() / size.max(1)));
                values = pairwise_correlations(size, &values, least).map_err(fault)?.into();
            }
            let edges =
                filter(job, size, ranking).allow_gaps().pmfg(size, &values).map_err(fault)?;
            let edges = Vec::from_iter(edges.iter().map(|it| (it.source, it.target, it.weight)));
            job.give((edges, values.iter().filter(|value| value.is_nan()).count()));
            Ok(())
        })
    }
}

/// Takes the lines of a table in turn: the rows or columns of a matrix, or the columns of observations.
#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct TableBuilder {
    options: Options,
    row_count: usize,
    column_count: usize,
    lines_taken: usize,
    /// A table has either this or `observations`.
    matrix: Option<MatrixBuilder>,
    observations: Vec<f64>,
}

#[pymethods]
impl TableBuilder {
    #[new]
    fn new(
        shape: (usize, usize),
        is_matrix: bool,
        by_columns: bool,
        keywords: Keywords<'_>,
    ) -> PyResult<Self> {
        let ((row_count, column_count), options) = (shape, options::parse(keywords)?);
        let count = row_count.saturating_mul(column_count) / (1 + usize::from(is_matrix));
        let no_memory = || PyMemoryError::new_err(format!("there is no memory for {count} values"));
        let (matrix, observations) = if is_matrix {
            match MatrixBuilder::new(row_count, &options) {
                Ok(rows) => (Some(if by_columns { rows.by_columns() } else { rows }), Vec::new()),
                Err(error) if error.kind() == ErrorKind::TooLarge => return Err(no_memory()),
                Err(error) => return Err(value_error(error)),
            }
        } else {
            // Unlike `resize`, `vec!` leaves the pages untouched. But it aborts if there is no memory.
            Vec::<f64>::new().try_reserve_exact(count).map_err(|_| no_memory())?;
            (None, vec![0.0; count])
        };
        Ok(Self { options, row_count, column_count, lines_taken: 0, matrix, observations })
    }

    fn extend(&mut self, lines: &[u8], labels: &Bound<'_, PyAny>) -> PyResult<()> {
        let pair = |i, j| format!("{} and {}", name_of(labels, i), name_of(labels, j));
        for line in from_bytes(lines).chunks(self.row_count.max(1)) {
            if let Some(matrix) = &mut self.matrix {
                matrix.push(line, pair).map_err(|error| match error.setting() {
                    Some(Setting::Tolerance) => value_error(format!(
                        "{error} (see tolerance=, or observations=True for raw series)"
                    )),
                    _ => value_error(error),
                })?;
            } else if let Some(row) = line.iter().position(|value| value.is_infinite()) {
                let label = name_of(labels, self.lines_taken);
                return Err(value_error(format!("series {label} is infinite in row {row}")));
            } else {
                let cells = self.observations.iter_mut().skip(self.lines_taken);
                cells.step_by(self.column_count).zip(line).for_each(|(cell, &value)| *cell = value);
            }
            self.lines_taken += usize::from(line.len() == self.row_count);
        }
        Ok(())
    }

    fn finish(&mut self) -> PyResult<(Table, Notes)> {
        if let Some(matrix) = self.matrix.take() {
            let matrix = matrix.finish().map_err(value_error)?;
            let notes = notes("", matrix.notes());
            return Ok((Table::of_matrix(matrix), notes));
        }
        let mut values = std::mem::take(&mut self.observations);
        if self.lines_taken * self.row_count != values.len() {
            return Err(value_error("the table changed its shape while it was read"));
        }
        let doubt = mark_gaps(&mut values, self.column_count, &self.options);
        Ok((Table::of_observations(self.column_count, values), notes("", &doubt)))
    }
}

/// The places of the entries of an adjacency matrix that are edges.
#[pyfunction]
pub(crate) fn edge_entries(entries: &[u8]) -> Vec<usize> {
    let entries = from_bytes(entries);
    (0..entries.len()).filter(|&place| rules::is_edge(entries[place])).collect()
}

fn from_bytes(bytes: &[u8]) -> Vec<f64> {
    bytes.as_chunks().0.iter().map(|&number| f64::from_ne_bytes(number)).collect()
}
