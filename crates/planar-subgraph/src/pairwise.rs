//! Pearson correlations of series with gaps.
//!
//! With its gaps as zeros, the sums of a series over the rows that another has are its dot products
//! with that one's mask of ones, so they go as fast as those of a table without gaps.

use std::array;

use crate::Error;
use crate::correlation::{
    Block, Panels, WIDTH, by_blocks, check_table, column, dot_products, is_constant, standardise,
};

/// A variance under this share of the sum of squares has lost too many digits to a difference.
const LEAST_VARIANCE: f64 = 1e-3;

/// Like [`correlations`](crate::correlations), for a table in which NaN is a gap. Each pair is
/// correlated over the rows that both have, as pandas does.
///
/// A pair gets NaN if it has fewer than `min_overlap` such rows, or if either series is constant over
/// them; see [`Filter::allow_gaps`](crate::Filter::allow_gaps). For n series of t observations it takes
/// O(n² t) time, about six times that of `correlations` where there are gaps, and 4n² + 24nt bytes.
///
/// ```
/// let table = [
///     1.0, 10.0, 7.0, //
///     2.0, f64::NAN, 7.0, //
///     3.0, 30.0, 7.0, //
///     4.0, 40.0, 7.0,
/// ];
/// let upper = planar_subgraph::pairwise_correlations(3, &table, 3)?;
/// assert!((upper[0] - 1.0).abs() < 1e-15 && upper[1].is_nan() && upper[2].is_nan());
/// # Ok::<(), planar_subgraph::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::RaggedTable`], [`Error::TooFewObservations`], [`Error::OutOfMemory`], or
/// [`Error::NotFinite`] for an infinity.
pub fn pairwise_correlations(
    series_count: usize,
    values: &[f64],
    min_overlap: usize,
) -> Result<Vec<f64>, Error> {
    check_table(series_count, values, |value| !value.is_infinite())?;
    let mut table = Table { series_count, values, min_overlap, ..Table::default() };
    (0..series_count).for_each(|series| table.push(&column(series_count, values, series)));
    by_blocks(series_count, |left, right| table.block(left, right))
}

/// The usual `min_overlap` for a table of so many rows: 10, or half the rows if that is fewer, but at
/// least 3, and never more than there are.
///
/// ```
/// assert_eq!([2, 5, 15, 250].map(planar_subgraph::default_min_overlap), [2, 3, 8, 10]);
/// ```
pub fn default_min_overlap(row_count: usize) -> usize {
    row_count.div_ceil(2).clamp(3, 10).min(row_count)
}

#[derive(Default)]
struct Table<'a> {
    series_count: usize,
    values: &'a [f64],
    min_overlap: usize,
    /// Each series standardised over its own rows, its squares, and its ones; all 0 in a gap.
    standard: Panels,
    squares: Panels,
    masks: Panels,
    /// For each series, whether it varies, and has every row and enough of them.
    is_whole: Vec<bool>,
}

impl Table<'_> {
    fn push(&mut self, series: &[f64]) {
        let mut present: Vec<_> = series.iter().copied().filter(|value| !value.is_nan()).collect();
        let varies = !is_constant(&present);
        self.is_whole.push(varies && present.len() >= series.len().max(self.min_overlap));
        if varies {
            standardise(&mut present);
        }
        // A constant series is all gaps.
        let mut present = present.into_iter().filter(|_| varies);
        let cells: Vec<_> =
            series.iter().map(|value| if value.is_nan() { None } else { present.next() }).collect();
        self.standard.push(cells.iter().map(|cell| cell.unwrap_or(0.0)));
        self.squares.push(cells.iter().map(|cell| cell.map_or(0.0, |value| value * value)));
        self.masks.push(cells.iter().map(|cell| f64::from(cell.is_some())));
    }

    fn block(&self, left: usize, right: usize) -> Block {
        let products = |one: &Panels, other: &Panels| dot_products(&one[left], &other[right]);
        let xy = products(&self.standard, &self.standard);
        let is_whole =
            |panel: usize, place: usize| self.is_whole.get(panel * WIDTH + place) != Some(&false);
        if (0..WIDTH).all(|place| is_whole(left, place) && is_whole(right, place)) {
            return xy;
        }
        let counts = products(&self.masks, &self.masks);
        let (x, xx) = (products(&self.standard, &self.masks), products(&self.squares, &self.masks));
        let (y, yy) = (products(&self.masks, &self.standard), products(&self.masks, &self.squares));
        array::from_fn(|i| {
            array::from_fn(|j| {
                let [count, x, y, xx, yy, xy] =
                    [&counts, &x, &y, &xx, &yy, &xy].map(|sums| sums[i][j]);
                let (spread_x, spread_y) = (xx - x * x / count, yy - y * y / count);
                if is_whole(left, i) && is_whole(right, j) {
                    xy
                } else if count < self.min_overlap.max(2) as f64 {
                    f64::NAN
                } else if spread_x > LEAST_VARIANCE * xx.max(1e-6)
                    && spread_y > LEAST_VARIANCE * yy.max(1e-6)
                {
                    (xy - x * y / count) / (spread_x * spread_y).sqrt()
                } else {
                    self.directly(left * WIDTH + i, right * WIDTH + j)
                }
            })
        })
    }

    /// The correlation of one pair, from the rows that it shares alone.
    fn directly(&self, one: usize, other: usize) -> f64 {
        let rows = self.values.chunks(self.series_count).map(|row| (row[one], row[other]));
        let (mut xs, mut ys): (Vec<_>, Vec<_>) =
            rows.filter(|(x, y)| !x.is_nan() && !y.is_nan()).unzip();
        if is_constant(&xs) || is_constant(&ys) {
            return f64::NAN;
        }
        standardise(&mut xs);
        standardise(&mut ys);
        xs.iter().zip(ys).map(|(x, y)| x * y).sum()
    }
}
