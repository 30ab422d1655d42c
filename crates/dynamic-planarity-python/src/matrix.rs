//! Matrices and observations, and their planar maximally filtered graph.
//!
//! Python hands the numbers over as bytes, a few rows or columns at a time, so that an array of any
//! type and order is copied only once, into the form that the library takes.

use std::num::NonZeroUsize;
use std::sync::Arc;

use dynamic_planarity::subgraph::{Error, Filter, Ranking, pairwise_correlations};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::value_error;
use crate::worker::{self, Job, Progress};

/// So few take milliseconds, and the filter would not share them between threads.
const FEW_PAIRS: usize = 1 << 14;

/// The entries above the diagonal, row by row. NaN is a gap.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct Matrix {
    pub(crate) size: usize,
    pub(crate) upper: Arc<Vec<f64>>,
}

/// A table with one column a series, row by row. NaN is a gap.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct Observations {
    pub(crate) series_count: usize,
    pub(crate) values: Arc<Vec<f64>>,
}

#[pymethods]
impl Matrix {
    /// Takes the rows of a square, or its columns. The diagonal is dropped.
    #[new]
    fn new(
        labels: &Bound<'_, PyAny>,
        lines: &Bound<'_, PyAny>,
        are_columns: bool,
        tolerance: f64,
    ) -> PyResult<Self> {
        let size = labels.len()?;
        let mut upper = zeros(size.saturating_mul(size.saturating_sub(1)) / 2)?;
        let place = |i: usize, j: usize| i * (2 * size - i - 1) / 2 + j - i - 1;
        let mut symmetry = Symmetry { tolerance, ..Symmetry::default() };
        for_each_line(lines, size, size, |line, values| {
            if line == 0 {
                let finite = values.iter().filter(|value| value.is_finite());
                symmetry.scale = finite.fold(0.0, |scale, value| value.abs().max(scale));
            }
            if let Some(other) = (0..size).find(|&at| at != line && values[at].is_infinite()) {
                let pair = name_pair(labels, (line, other))?;
                return Err(value_error(format!("the entry for {pair} is infinite")));
            }
            for (other, &value) in values[..line].iter().enumerate() {
                let entry = &mut upper[place(other, line)];
                let sides = if are_columns { [value, *entry] } else { [*entry, value] };
                *entry = symmetry.merge((other, line), sides);
            }
            upper[place(line, line + 1)..][..size - line - 1].copy_from_slice(&values[line + 1..]);
            Ok(())
        })?;
        if let Some((pair, [above, below])) = symmetry.fault() {
            return Err(value_error(format!(
                "the matrix is not symmetric: it has both {above:?} and {below:?} for {} \
                 (see tolerance=, or observations=True for raw series)",
                name_pair(labels, pair)?
            )));
        }
        Ok(Self { size, upper: upper.into() })
    }

    fn gap_count(&self, py: Python<'_>) -> usize {
        py.detach(|| self.upper.iter().filter(|value| value.is_nan()).count())
    }

    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        to_bytes(py, &self.upper)
    }

    fn pmfg(
        &self,
        py: Python<'_>,
        rank: &str,
        threads: Option<NonZeroUsize>,
        progress: Progress<'_>,
    ) -> PyResult<Vec<(usize, usize, f64)>> {
        let (size, upper, ranking) = (self.size, self.upper.clone(), ranking(rank)?);
        let is_brief = upper.len() < FEW_PAIRS;
        let work = move |job: &Job| {
            let edges =
                filter(job, size, ranking).allow_gaps().pmfg(size, &upper).map_err(fault)?;
            Ok(edges.iter().map(|edge| (edge.source, edge.target, edge.weight)).collect())
        };
        if is_brief && progress.is_none() {
            return py.detach(|| work(&Job::default()));
        }
        worker::run(py, if is_brief { Some(NonZeroUsize::MIN) } else { threads }, &progress, work)
    }
}

#[pymethods]
impl Observations {
    #[new]
    fn new(
        labels: &Bound<'_, PyAny>,
        columns: &Bound<'_, PyAny>,
        row_count: usize,
    ) -> PyResult<Self> {
        let series_count = labels.len()?;
        let mut values = zeros(series_count.saturating_mul(row_count))?;
        for_each_line(columns, series_count, row_count, |series, column| {
            if let Some(row) = column.iter().position(|value| value.is_infinite()) {
                let label = labels.get_item(series)?.repr()?;
                return Err(value_error(format!("series {label} is infinite in row {row}")));
            }
            let cells = values[series..].iter_mut().step_by(series_count);
            cells.zip(column).for_each(|(cell, &value)| *cell = value);
            Ok(())
        })?;
        Ok(Self { series_count, values: values.into() })
    }

    fn row_count(&self) -> usize {
        self.values.len().checked_div(self.series_count).unwrap_or(0)
    }

    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        to_bytes(py, &self.values)
    }

    fn correlate(
        &self,
        py: Python<'_>,
        min_overlap: usize,
        threads: Option<NonZeroUsize>,
    ) -> PyResult<Matrix> {
        let (size, values) = (self.series_count, self.values.clone());
        worker::run(py, threads, &None, move |_| {
            let upper = pairwise_correlations(size, &values, min_overlap).map_err(fault)?;
            Ok(Matrix { size, upper: upper.into() })
        })
    }
}

/// Compares the two triangles of a square as they arrive.
#[derive(Default)]
struct Symmetry {
    tolerance: f64,
    /// The largest magnitude in the first line, against which rounding is measured.
    scale: f64,
    /// Whether there is more than zeros and gaps above the diagonal, and below it.
    is_filled: [bool; 2],
    first_difference: Option<((usize, usize), [f64; 2])>,
}

impl Symmetry {
    /// The value of a pair, from its entries above and below the diagonal.
    fn merge(&mut self, pair: (usize, usize), [above, below]: [f64; 2]) -> f64 {
        self.is_filled[0] |= above.abs() > 0.0;
        self.is_filled[1] |= below.abs() > 0.0;
        if (above - below).abs() > self.tolerance * self.scale.max(above.abs()).max(below.abs()) {
            self.first_difference.get_or_insert((pair, [above, below]));
        }
        let is_blank = above == 0.0 && !self.is_filled[0] && self.tolerance.is_finite();
        if above.is_nan() || (is_blank && !below.is_nan()) { below } else { above }
    }

    /// A difference is no fault if only one triangle was filled in.
    fn fault(&self) -> Option<((usize, usize), [f64; 2])> {
        self.first_difference.filter(|_| self.is_filled == [true; 2])
    }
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

/// Calls `take` with the number and the values of each of `count` lines, which come in slabs of bytes.
fn for_each_line(
    slabs: &Bound<'_, PyAny>,
    count: usize,
    length: usize,
    mut take: impl FnMut(usize, &[f64]) -> PyResult<()>,
) -> PyResult<()> {
    let misshapen = || value_error("the table changed its shape while it was read");
    let (mut line, mut values) = (0, Vec::new());
    for slab in slabs.try_iter()? {
        let slab = slab?;
        let (numbers, _) = slab.cast::<PyBytes>()?.as_bytes().as_chunks();
        for numbers in numbers.chunks(length.max(1)) {
            if line == count || numbers.len() != length {
                return Err(misshapen());
            }
            values.clear();
            values.extend(numbers.iter().map(|&bytes| f64::from_ne_bytes(bytes)));
            take(line, &values)?;
            line += 1;
        }
    }
    if line == count || length == 0 { Ok(()) } else { Err(misshapen()) }
}

fn name_pair(labels: &Bound<'_, PyAny>, (i, j): (usize, usize)) -> PyResult<String> {
    Ok(format!("{} and {}", labels.get_item(i)?.repr()?, labels.get_item(j)?.repr()?))
}

fn zeros(count: usize) -> PyResult<Vec<f64>> {
    // Unlike `resize`, `vec!` leaves the pages untouched; but it cannot fail gently.
    let fits = Vec::<f64>::new().try_reserve_exact(count);
    fits.map_err(|_| PyMemoryError::new_err(format!("there is no memory for {count} values")))?;
    Ok(vec![0.0; count])
}

fn to_bytes<'py>(py: Python<'py>, values: &[f64]) -> PyResult<Bound<'py, PyBytes>> {
    PyBytes::new_with(py, size_of_val(values), |bytes| {
        let cells = bytes.as_chunks_mut().0.iter_mut();
        cells.zip(values).for_each(|(cell, value)| *cell = value.to_ne_bytes());
        Ok(())
    })
}
