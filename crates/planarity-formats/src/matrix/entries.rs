//! What each form of a matrix is read into.

use crate::{Labels, error::Result, limits};

pub(super) struct Entries {
    pub(super) labels: Labels,
    /// The entries above the diagonal, in row-major order.
    pub(super) upper: Vec<f64>,
}

impl Entries {
    /// A matrix with no entry known yet.
    pub(super) fn unknown(labels: Labels) -> Result<Self> {
        limits::check(labels.len(), limits::SERIES, "rows in a matrix")?;
        let (count, mut upper) = (pair_count(labels.len()), Vec::new());
        limits::reserve(&mut upper, count, count)?;
        upper.resize(count, f64::NAN);
        Ok(Self { labels, upper })
    }

    /// The entry of two different rows.
    pub(super) fn at(&mut self, i: usize, j: usize) -> &mut f64 {
        &mut self.upper[position(self.labels.len(), i.min(j), i.max(j))]
    }
}

pub(super) fn pair_count(size: usize) -> usize {
    size.saturating_mul(size.saturating_sub(1)) / 2
}

/// Where the entry of row `i` and column `j > i` is kept.
pub(super) fn position(size: usize, i: usize, j: usize) -> usize {
    i * (2 * size - i - 1) / 2 + (j - i - 1)
}

/// Whether an entry and its mirror image differ by more than rounding would explain, in a matrix
/// whose entries reach `scale`. A gap differs from nothing.
pub(super) fn differ(value: f64, mirror: f64, tolerance: f64, scale: f64) -> bool {
    value != mirror && (value - mirror).abs() > tolerance * scale.max(value.abs()).max(mirror.abs())
}
