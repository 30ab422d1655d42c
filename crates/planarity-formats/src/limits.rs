//! The largest input that is read. Anything past a limit gives [`ErrorKind::TooLarge`] as soon as it
//! shows. No memory is set aside on the word of a header: it grows with what has been read.
//! A gzip stream that unpacks to hundreds of times its size is refused too. A later release may raise a limit.

use crate::error::{Error, ErrorKind, Result};

/// Vertices in one graph.
pub const VERTICES: usize = 100_000_000;
/// Edges listed for one graph.
pub const EDGES: usize = 300_000_000;
/// Rows of a matrix, or series in a table of observations.
pub const SERIES: usize = 50_000;
/// Numbers in a table of observations.
pub const OBSERVED_VALUES: usize = 1_000_000_000;
/// Bytes in a label.
pub const LABEL_BYTES: usize = 64 << 10;
/// Bytes in a line of a trace.
pub const TRACE_LINE_BYTES: usize = 64 << 10;
/// Bytes in a row of a table, a line of DIMACS, or a tag or text of GraphML.
pub const LINE_BYTES: usize = 16 << 20;
/// Bytes in a line of graph6 or sparse6, which is a whole graph.
pub const GRAPH6_LINE_BYTES: usize = 256 << 20;
/// Cells in a row of a table, empty ones included.
pub const CELLS: usize = 100_000;
/// GraphML or GEXF elements inside one another.
pub const XML_DEPTH: usize = 256;
/// Brackets inside one another, in DOT, JSON or pasted text.
pub(crate) const BRACKET_DEPTH: usize = 256;
/// Bytes in a file that is held whole to be read.
pub(crate) const DOCUMENT_BYTES: usize = 1 << 30;
/// How many times its own size a gzip stream may unpack to, beyond [`GZIP_ALLOWANCE_BYTES`].
pub(crate) const GZIP_RATIO: u64 = 250;
/// Bytes that a gzip stream may unpack to, however small it is.
pub(crate) const GZIP_ALLOWANCE_BYTES: u64 = 32 << 20;
/// Memory that the cells of a workbook may take, beyond twice its unpacked size.
#[cfg(feature = "workbooks")]
pub(crate) const CELL_ALLOWANCE_BYTES: usize = 128 << 20;

/// Refuses a `count` of `things` above `limit`.
#[inline]
pub(crate) fn check(count: usize, limit: usize, things: &str) -> Result<()> {
    if count <= limit { Ok(()) } else { Err(exceeded(limit, things)) }
}

/// Refuses `made` things where a few `given` ones stand for far more, as two sets do for the edges
/// between them.
pub(crate) fn check_growth(made: usize, given: usize, things: &str) -> Result<()> {
    check(made, given.saturating_mul(16).saturating_add(1 << 22), things)
}

#[cold]
fn exceeded(limit: usize, things: &str) -> Error {
    Error::new(ErrorKind::TooLarge, format!("more than the limit of {limit} {things}"))
}

/// Makes room for `extra` values in a vector that will never hold more than `most`.
pub(crate) fn reserve(values: &mut Vec<f64>, extra: usize, most: usize) -> Result<()> {
    if values.capacity() - values.len() >= extra {
        return Ok(());
    }
    let growth = values.len().min(most - values.len()).max(extra);
    values
        .try_reserve_exact(growth)
        .map_err(|_| Error::new(ErrorKind::TooLarge, "the numbers do not fit in memory"))
}
