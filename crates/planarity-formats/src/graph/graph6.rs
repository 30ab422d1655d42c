//! The graph6 and sparse6 formats of Brendan McKay's nauty: one graph a line, six bits a character.

use super::{Fit, Graph, Opening};
use crate::{
    Labels,
    error::{At, Error, Result, bail},
    limits,
    text::{AnyText, filled_lines},
};

/// The character that stands for six zero bits.
pub(super) const ZERO: u8 = b'?';
/// The character that stands for six one bits, and announces a longer vertex count.
pub(super) const ONES: u8 = b'~';

/// The header that `line` starts with.
fn header(line: &str) -> Option<&'static str> {
    let headers = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
    headers.into_iter().find(|header| line.trim_ascii_start().starts_with(header))
}

pub(super) fn without_header(line: &str) -> &str {
    &line.trim_ascii()[header(line).map_or(0, str::len)..]
}

fn is_digit(byte: u8) -> bool {
    (ZERO..=ONES).contains(&byte)
}

/// Whether `line` has only the characters of one of nauty's formats.
fn has_alphabet(line: &str) -> bool {
    let line = without_header(line);
    line.strip_prefix([':', ';', '&']).unwrap_or(line).bytes().all(is_digit)
}

/// Whether `line`, which has the alphabet, is as long as a graph must be.
fn is_whole(line: &str) -> bool {
    let line = without_header(line);
    line.starts_with([':', ';', '&'])
        || split_vertex_count(line.as_bytes())
            .is_ok_and(|(count, body)| matrix_length(count) == body.len() as u64)
}

/// How well the opening fits sparse6 if that is asked `for_sparse`, or else graph6.
pub(super) fn fit(opening: &Opening, for_sparse: bool) -> Fit {
    let mut lines = filled_lines(opening.text).map(|(_, line)| line);
    // A row of an edge list has a separator, and of those only the bar is a character of graph6.
    // Brackets are among them too, and open pasted text.
    let has_looks = lines.clone().take(16).all(has_alphabet)
        && lines.next().is_some_and(|first| {
            let is_plain = !first.contains('|') && !first.starts_with(['[', '{']);
            is_plain || opening.is_cut && first.len() > 1000 || is_whole(first)
        });
    let start = opening.text.trim_start();
    let is_named_sparse = opening.is_named(&["s6", "sparse6"]);
    let is_named_dense = opening.is_named(&["g6", "graph6"]);
    let is_sparse = is_named_sparse
        || !is_named_dense && (start.starts_with(':') || start.starts_with(">>sparse6"));
    let is_named_table = opening.is_named(&["csv", "tsv", "edges", "edgelist", "el"]);
    let fits = is_named_sparse || is_named_dense || has_looks && !is_named_table;
    Fit::Certain.when(fits && is_sparse == for_sparse)
}

/// Reads the next graph into `graph`, and says whether there is one. A header on the first line goes into `first_header`.
pub(super) fn read(
    text: &mut AnyText,
    graph: &mut Graph,
    first_header: &mut Option<&'static str>,
) -> Result<bool> {
    while text.advance(limits::GRAPH6_LINE_BYTES)? {
        if text.line_number() == 1 {
            *first_header = header(text.line());
        }
        let line = without_header(text.line());
        if !line.is_empty() && !line.starts_with('#') {
            graph.edges.clear();
            let vertex_count = decode(line, &mut graph.edges).at(text.line_number())?;
            graph.labels = Labels::numbered(0, vertex_count);
            return Ok(true);
        }
    }
    Ok(false)
}

fn decode(line: &str, edges: &mut Vec<(usize, usize)>) -> Result<usize> {
    let sparse = line.strip_prefix(':');
    let digits = sparse.unwrap_or(line);
    if let Some(at) = digits.bytes().position(|byte| !is_digit(byte)) {
        match digits[at..].chars().next().unwrap_or_default() {
            '&' if at == 0 => bail!("digraph6 is not read"),
            ';' if at == 0 => bail!("incremental sparse6 is not read"),
            other => bail!("{other:?} is not a character of graph6 or sparse6"),
        }
    }
    let (vertex_count, body) = split_vertex_count(digits.as_bytes())?;
    match sparse {
        Some(_) => decode_sparse(vertex_count, body, edges)?,
        None => decode_matrix(vertex_count, body, edges)?,
    }
    Ok(vertex_count)
}

fn split_vertex_count(digits: &[u8]) -> Result<(usize, &[u8])> {
    let split = match digits {
        [ONES, ONES, rest @ ..] => rest.split_at_checked(6),
        [ONES, rest @ ..] => rest.split_at_checked(3),
        _ => digits.split_at_checked(1),
    };
    let Some((count, body)) = split else { bail!("the line ends inside its vertex count") };
    let count = count.iter().fold(0u64, |count, digit| count << 6 | u64::from(digit - ZERO));
    let count = usize::try_from(count).unwrap_or(usize::MAX);
    limits::check(count, limits::VERTICES, "vertices")?;
    Ok((count, body))
}

pub(super) fn matrix_length(vertex_count: usize) -> u64 {
    (vertex_count as u64 * vertex_count.saturating_sub(1) as u64 / 2).div_ceil(6)
}

/// The bits are the upper triangle of the adjacency matrix, column by column.
fn decode_matrix(vertex_count: usize, body: &[u8], edges: &mut Vec<(usize, usize)>) -> Result<()> {
    let (expected, found) = (matrix_length(vertex_count), body.len());
    if expected != found as u64 {
        bail!(
            "{vertex_count} vertices take {expected} characters after the count in graph6, not {found}"
        );
    }
    if 6 * found > limits::EDGES {
        let ones = body.iter().map(|digit| (digit - ZERO).count_ones() as usize).sum();
        limits::check(ones, limits::EDGES, "edges")?;
    }
    // Column `v` has `v` bits, of which the first is bit `column_start` of the body.
    let (mut v, mut column_start) = (1, 0);
    for (index, digit) in body.iter().enumerate() {
        let mut bits = (digit - ZERO) << 2;
        while bits != 0 {
            let offset = bits.leading_zeros() as usize;
            bits ^= 0x80 >> offset;
            while 6 * index + offset >= column_start + v {
                (column_start, v) = (column_start + v, v + 1);
            }
            edges.push((6 * index + offset - column_start, v));
        }
    }
    if edges.last().is_some_and(|&(_, v)| v >= vertex_count) {
        bail!("the padding at the end of the graph6 line is not zero");
    }
    Ok(())
}

/// The bits are pairs of a flag, which steps to the next vertex, and a vertex: one to jump ahead to,
/// or an earlier one to join to the current.
fn decode_sparse(vertex_count: usize, body: &[u8], edges: &mut Vec<(usize, usize)>) -> Result<()> {
    let width = usize::BITS - vertex_count.saturating_sub(1).leading_zeros();
    let (mut bits, mut held, mut v) = (0u64, 0, 0);
    for (index, digit) in body.iter().enumerate() {
        (bits, held) = (bits << 6 | u64::from(digit - ZERO), held + 6);
        while held > width {
            held -= width + 1;
            v += (bits >> (held + width)) as usize & 1;
            let other = (bits >> held) as usize & ((1 << width) - 1);
            if other.max(v) >= vertex_count {
                // Only the padding of the last character may lead past the last vertex.
                let is_padding = index + 1 == body.len();
                return is_padding.then_some(()).ok_or_else(|| {
                    Error::invalid("the sparse6 line goes on past its last vertex")
                });
            }
            if other > v {
                v = other;
            } else {
                limits::check(edges.len() + 1, limits::EDGES, "edges")?;
                edges.push((other, v));
            }
        }
    }
    Ok(())
}
