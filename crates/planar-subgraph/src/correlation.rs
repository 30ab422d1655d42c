//! Pearson correlations, as the dot products of centred series of length one.

use std::ops::Index;

use crate::{Error, threads, triangle};

/// The series in a panel. The products of two panels fit in the registers.
pub(crate) const WIDTH: usize = 4;
/// The panels whose rows one job fills. They stay in the cache while the other panels pass.
const PANELS_PER_JOB: usize = 8;

/// `WIDTH` series side by side, observation by observation. The last panel is padded with zeros.
type Panel = Vec<[f64; WIDTH]>;
/// A number for each series of one panel with each of another.
pub(crate) type Block = [[f64; WIDTH]; WIDTH];

#[derive(Default)]
pub(crate) struct Panels {
    panels: Vec<Panel>,
    series_count: usize,
}

impl Panels {
    pub(crate) fn push(&mut self, series: impl ExactSizeIterator<Item = f64>) {
        let (panel, place) = (self.series_count / WIDTH, self.series_count % WIDTH);
        if place == 0 {
            self.panels.push(vec![[0.0; WIDTH]; series.len()]);
        }
        self.panels[panel].iter_mut().zip(series).for_each(|(row, value)| row[place] = value);
        self.series_count += 1;
    }
}

impl Index<usize> for Panels {
    type Output = Panel;

    fn index(&self, panel: usize) -> &Panel {
        &self.panels[panel]
    }
}

/// The Pearson correlation of each pair of series, in the order that
/// [`Filter::pmfg`](crate::Filter::pmfg) takes them.
///
/// `values` holds the table row by row: observation `r` of series `s` is at `r * series_count + s`.
/// For n series of t observations it takes O(n² t) time, on every core, and 4n² + 8nt bytes. Each
/// sum is taken in one fixed order, so the result is the same to the last bit on any number of threads.
///
/// ```
/// let table = [
///     1.0, 10.0, 7.0, //
///     2.0, 20.0, 7.0, //
///     1.0, 10.0, 5.0, //
///     2.0, 20.0, 5.0,
/// ];
/// assert_eq!(planar_subgraph::correlations(3, &table)?, [1.0, 0.0, 0.0]);
/// # Ok::<(), planar_subgraph::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::RaggedTable`], [`Error::TooFewObservations`], [`Error::NotFinite`],
/// [`Error::ConstantSeries`] or [`Error::OutOfMemory`].
pub fn correlations(series_count: usize, values: &[f64]) -> Result<Vec<f64>, Error> {
    check_table(series_count, values, f64::is_finite)?;
    let mut panels = Panels::default();
    for series in 0..series_count {
        let mut column = column(series_count, values, series);
        if is_constant(&column) {
            return Err(Error::ConstantSeries { series });
        }
        standardise(&mut column);
        panels.push(column.into_iter());
    }
    by_blocks(series_count, |left, right| dot_products(&panels[left], &panels[right]))
}

/// The entries above the diagonal, given the block of them for each two panels.
pub(crate) fn by_blocks(
    series_count: usize,
    block: impl Fn(usize, usize) -> Block + Sync,
) -> Result<Vec<f64>, Error> {
    let mut upper = Vec::new();
    let entry_count = triangle::entry_count(series_count)
        .filter(|&count| upper.try_reserve_exact(count).is_ok())
        .ok_or(Error::OutOfMemory { series_count })?;
    upper.resize(entry_count, 0.0);

    let mut rest = upper.as_mut_slice();
    let mut rows: Vec<_> =
        (0..series_count).rev().filter_map(|length| rest.split_off_mut(..length)).collect();
    threads::for_each(rows.chunks_mut(PANELS_PER_JOB * WIDTH).enumerate(), |(job, rows)| {
        let first = job * PANELS_PER_JOB;
        let panel_count = series_count.div_ceil(WIDTH) - first;
        fill_rows(rows, panel_count, |left, right| block(first + left, first + right));
    });
    Ok(upper)
}

pub(crate) fn check_table(
    series_count: usize,
    values: &[f64],
    is_allowed: impl Fn(f64) -> bool,
) -> Result<(), Error> {
    if !values.len().is_multiple_of(series_count) {
        return Err(Error::RaggedTable { value_count: values.len(), series_count });
    }
    if values.len() / 2 < series_count {
        return Err(Error::TooFewObservations);
    }
    values.iter().position(|&value| !is_allowed(value)).map_or(Ok(()), |index| {
        Err(Error::NotFinite { row: index / series_count, series: index % series_count })
    })
}

pub(crate) fn column(series_count: usize, values: &[f64], series: usize) -> Vec<f64> {
    values[series..].iter().step_by(series_count).copied().collect()
}

pub(crate) fn is_constant(series: &[f64]) -> bool {
    series.iter().all(|&value| value == series[0])
}

/// Gives a series that is not constant the mean zero and the length one.
pub(crate) fn standardise(series: &mut [f64]) {
    // Dividing by a power of two is exact, and keeps the squares from overflowing or vanishing.
    // Measuring from the first value keeps a large offset from swamping the mean.
    let largest = series.iter().fold(f64::MIN_POSITIVE, |largest, value| value.abs().max(largest));
    let scale = f64::from_bits(largest.to_bits() & f64::INFINITY.to_bits());
    let first = series[0] / scale;
    series.iter_mut().for_each(|value| *value = *value / scale - first);

    let mean = series.iter().sum::<f64>() / series.len() as f64;
    let length = series.iter().map(|value| (value - mean) * (value - mean)).sum::<f64>().sqrt();
    series.iter_mut().for_each(|value| *value = (*value - mean) / length);
}

/// Fills consecutive rows of the triangle, of which the first is that of the first series in panel 0.
fn fill_rows(rows: &mut [&mut [f64]], panel_count: usize, block: impl Fn(usize, usize) -> Block) {
    for right in 0..panel_count {
        for (left, rows) in rows.chunks_mut(WIDTH).enumerate().take(right + 1) {
            let products = block(left, right);
            for ((series, row), products) in (left * WIDTH..).zip(rows).zip(products) {
                for (other, product) in (right * WIDTH..).zip(products) {
                    let column = other.checked_sub(series + 1);
                    if let Some(entry) = column.and_then(|column| row.get_mut(column)) {
                        *entry = product.clamp(-1.0, 1.0);
                    }
                }
            }
        }
    }
}

pub(crate) fn dot_products(left: &Panel, right: &Panel) -> Block {
    let mut sums = [[0.0; WIDTH]; WIDTH];
    for (left, right) in left.iter().zip(right) {
        for (sums, left) in sums.iter_mut().zip(left) {
            for (sum, right) in sums.iter_mut().zip(right) {
                *sum += left * right;
            }
        }
    }
    sums
}
