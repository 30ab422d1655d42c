//! Tells distances from similarities.

use super::Matrix;

/// The triples among so many rows, evenly spaced, are looked at.
const SAMPLED_ROWS: usize = 32;
/// Rounding, and values worked out pair by pair, may spoil one triple in so many.
const RARE: usize = 50;
/// An entry below this share of the largest is zero but for rounding.
const NEARLY_ZERO: f64 = 1e-3;

impl Matrix {
    /// Whether the entries seem to be distances, of which the least marks the most alike pair, and
    /// not similarities. It takes time linear in the entries.
    ///
    /// They do if none is negative, the diagonal is zero, and their square roots keep the triangle
    /// inequality, as those of any metric, of squared lengths and of 1 − r do. Where the diagonal
    /// was not given, they must also be impossible as correlations. A matrix of under five rows
    /// never does, since all of its pairs fit in the plane whichever it is.
    ///
    /// ```
    /// use planarity_formats::{Options, read_matrix};
    ///
    /// let file = "0 1 2 3 4\n1 0 1 2 3\n2 1 0 1 2\n3 2 1 0 1\n4 3 2 1 0\n";
    /// assert!(read_matrix(file.as_bytes(), &Options::default())?.looks_like_distances());
    /// # Ok::<(), planarity_formats::Error>(())
    /// ```
    pub fn looks_like_distances(&self) -> bool {
        let triples = self.sampled_triples();
        let zero = NEARLY_ZERO * triples.iter().fold(0.0, |most, triple| triple[2].max(most));
        let is_rare = |holds: fn([f64; 3]) -> bool| {
            RARE * triples.iter().filter(|&&triple| holds(triple)).count() <= triples.len()
        };
        let has_zero_diagonal = self.entries.diagonal <= zero;
        self.size() > 4
            && !triples.is_empty()
            && (has_zero_diagonal
                || self.entries.diagonal.is_nan() && !is_rare(cannot_be_correlations))
            && is_rare(|[a, b, c]| a.sqrt() + b.sqrt() < 0.99 * c.sqrt())
            && !self.upper().iter().any(|&entry| entry < -zero)
    }

    /// The entries among three rows in rising order, unless one is a gap or none is positive.
    fn sampled_triples(&self) -> Vec<[f64; 3]> {
        let count = self.size().min(SAMPLED_ROWS);
        let row = |index: usize| index * self.size() / count;
        let entry = |i, j| self.get(row(i), row(j)).filter(|entry| !entry.is_nan());
        let rows =
            (0..count).flat_map(|i| (0..i).flat_map(move |j| (0..j).map(move |k| (i, j, k))));
        rows.filter_map(|(i, j, k)| {
            let [a, b, c] = [entry(i, j)?, entry(j, k)?, entry(i, k)?].map(|entry| entry.max(0.0));
            let triple = [a.min(b).min(c), c.clamp(a.min(b), a.max(b)), a.max(b).max(c)];
            (triple[2] > 0.0).then_some(triple)
        })
        .collect()
    }
}

/// Correlations are at most 1, and their matrix has no negative determinant.
fn cannot_be_correlations([a, b, c]: [f64; 3]) -> bool {
    c > 1.0 || 1.0 + 2.0 * a * b * c - a * a - b * b - c * c < -0.02
}
