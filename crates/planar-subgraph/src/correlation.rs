//! Pearson correlations, as the dot products of centred series of length one.

use crate::{Error, cores, triangle};

/// The series in a panel. The products of two panels fit in the registers.
const WIDTH: usize = 4;
/// The panels whose rows one job fills. They stay in the cache while the other panels pass.
const PANELS_PER_JOB: usize = 8;

/// `WIDTH` series side by side, observation by observation. The last panel is padded with zeros.
type Panel = Vec<[f64; WIDTH]>;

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
    check_table(series_count, values)?;
    let panels = panels(series_count, values)?;

    let mut upper = Vec::new();
    let entry_count = triangle::entry_count(series_count)
        .filter(|&count| upper.try_reserve_exact(count).is_ok())
        .ok_or(Error::OutOfMemory { series_count })?;
    upper.resize(entry_count, 0.0);

    let mut rest = upper.as_mut_slice();
    let mut rows: Vec<_> =
        (0..series_count).rev().filter_map(|length| rest.split_off_mut(..length)).collect();
    cores::for_each(rows.chunks_mut(PANELS_PER_JOB * WIDTH).enumerate(), |(job, rows)| {
        fill_rows(rows, &panels[job * PANELS_PER_JOB..]);
    });
    Ok(upper)
}

fn check_table(series_count: usize, values: &[f64]) -> Result<(), Error> {
    if !values.len().is_multiple_of(series_count) {
        return Err(Error::RaggedTable { value_count: values.len(), series_count });
    }
    if values.len() / 2 < series_count {
        return Err(Error::TooFewObservations);
    }
    values.iter().position(|value| !value.is_finite()).map_or(Ok(()), |index| {
        Err(Error::NotFinite { row: index / series_count, series: index % series_count })
    })
}

fn panels(series_count: usize, values: &[f64]) -> Result<Vec<Panel>, Error> {
    let mut panels: Vec<Panel> = Vec::new();
    for series in 0..series_count {
        let mut column: Vec<f64> = values[series..].iter().step_by(series_count).copied().collect();
        if column.iter().all(|&value| value == column[0]) {
            return Err(Error::ConstantSeries { series });
        }
        standardise(&mut column);
        if series % WIDTH == 0 {
            panels.push(vec![[0.0; WIDTH]; column.len()]);
        }
        for (row, value) in panels[series / WIDTH].iter_mut().zip(column) {
            row[series % WIDTH] = value;
        }
    }
    Ok(panels)
}

/// Gives a series that is not constant the mean zero and the length one.
fn standardise(series: &mut [f64]) {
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

/// Fills consecutive rows of the triangle, of which the first is that of the first series in `panels`.
fn fill_rows(rows: &mut [&mut [f64]], panels: &[Panel]) {
    for (right, right_panel) in panels.iter().enumerate() {
        for (left, rows) in rows.chunks_mut(WIDTH).enumerate().take(right + 1) {
            let products = dot_products(&panels[left], right_panel);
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

fn dot_products(left: &Panel, right: &Panel) -> [[f64; WIDTH]; WIDTH] {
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
