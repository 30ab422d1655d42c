//! What each form of a matrix is read into.

use crate::{Labels, error::Result, limits};

#[derive(Clone, Debug)]
pub(crate) struct Entries {
    pub(crate) labels: Labels,
    /// The entries above the diagonal, in row-major order.
    pub(crate) upper: Vec<f64>,
    /// The largest magnitude on the diagonal, or NaN if that was not given.
    pub(crate) diagonal: f64,
}

/// The diagonal is no part of a [`Matrix`](super::Matrix), so it is left out.
impl PartialEq for Entries {
    fn eq(&self, other: &Self) -> bool {
        self.labels == other.labels && self.upper == other.upper
    }
}

impl Entries {
    /// A matrix with no entry known yet.
    pub(super) fn unknown(labels: Labels) -> Result<Self> {
        limits::check(labels.len(), limits::SERIES, "rows in a matrix")?;
        let (count, mut upper) = (pair_count(labels.len()), Vec::new());
        limits::reserve(&mut upper, count, count)?;
        upper.resize(count, f64::NAN);
        Ok(Self { labels, upper, diagonal: f64::NAN })
    }

    /// Takes note of an entry on the diagonal.
    pub(crate) fn see_diagonal(&mut self, value: f64) {
        self.diagonal = self.diagonal.max(value.abs());
    }

    /// The entry of two different rows.
    pub(super) fn at(&mut self, i: usize, j: usize) -> &mut f64 {
        &mut self.upper[position(self.labels.len(), i.min(j), i.max(j))]
    }
}

pub(crate) fn pair_count(size: usize) -> usize {
    size.saturating_mul(size.saturating_sub(1)) / 2
}

/// Where the entry of row `i` and column `j > i` is kept.
pub(crate) fn position(size: usize, i: usize, j: usize) -> usize {
    i * (2 * size - i - 1) / 2 + (j - i - 1)
}
