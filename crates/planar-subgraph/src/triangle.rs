//! The entries above the diagonal of a square matrix, in row-major order.

/// The number of entries above the diagonal, unless that overflows.
pub(crate) fn entry_count(size: usize) -> Option<usize> {
    Some(size.checked_mul(size.saturating_sub(1))? / 2)
}

/// The row and column of an entry.
pub(crate) fn position(size: usize, index: usize) -> (usize, usize) {
    // From the end the rows have 1, 2, 3, … entries. The root is exact below 2⁴⁹ entries.
    let from_end = size * (size - 1) / 2 - 1 - index;
    let rows_below = ((8.0 * from_end as f64 + 1.0).sqrt() as usize - 1) / 2;
    let columns_after = from_end - rows_below * (rows_below + 1) / 2;
    (size - 2 - rows_below, size - 1 - columns_after)
}
