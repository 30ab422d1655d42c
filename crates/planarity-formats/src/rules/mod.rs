//! The rules by which the readers turn arcs and matrices into edges and pairs, for data that is in
//! memory already. With them, an array or a directed graph gives the same result as its file.
//! [`csv_cell`] is the rule by which a label is written.

pub(crate) mod arcs;
mod symmetry;

use crate::{Error, Options, Setting};

pub use crate::gaps::mark_gaps;
pub use crate::graph::write::edge_list::csv_cell;
pub use arcs::{Edge, pair_arcs};
pub use symmetry::MatrixBuilder;

/// Passes a last digit rounded the other way at six decimals, and the noise of single precision.
const TOLERANCE: f64 = 2e-6;

/// Whether an entry of an adjacency matrix is an edge: it is not zero, infinite, or NaN for a gap.
pub fn is_edge(entry: f64) -> bool {
    entry != 0.0 && entry.is_finite()
}

pub(crate) fn tolerance(options: &Options) -> Result<f64, Error> {
    Some(options.tolerance.unwrap_or(TOLERANCE))
        .filter(|&tolerance| tolerance >= 0.0)
        .ok_or_else(|| Error::invalid("the tolerance must be 0 or more").see(Setting::Tolerance))
}

/// Whether a value and its mirror image differ by more than rounding would explain, among values
/// that reach `scale`. A gap differs from nothing.
pub(crate) fn differ(value: f64, mirror: f64, tolerance: f64, scale: f64) -> bool {
    value != mirror && (value - mirror).abs() > tolerance * scale.max(value.abs()).max(mirror.abs())
}

pub(crate) fn not_symmetric(cause: String) -> Error {
    Error::invalid(format!("the matrix is not symmetric: {cause}")).see(Setting::Tolerance)
}
