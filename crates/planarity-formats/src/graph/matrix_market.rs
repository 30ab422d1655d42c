//! Matrix Market, from Boisvert, Pozo and Remington, *The Matrix Market Exchange Formats*.

use super::{Edges, Fit, Graph, Opening};
use crate::{
    Labels, Note, Options, Setting,
    error::{At, Result, bail, invalid, quote},
    limits,
    number::{Numbers, count, guess, vertex_from_one},
    text::{content_lines, first_words},
};

fn banner(text: &str) -> Option<String> {
    let first =
        text.trim_start().lines().next().filter(|line| line.starts_with('%'))?.to_ascii_lowercase();
    first.trim_start_matches(['%', ' ']).starts_with("matrixmarket").then_some(first)
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let without_banner = || fit_entries(opening).when(!opening.options.has_columns());
    banner(opening.text).map_or_else(without_banner, |_| Fit::Certain)
}

fn fit_entries(opening: &Opening) -> Fit {
    let mut lines =
        opening.lines().map(|line| line.split_ascii_whitespace().map(count).map(Result::ok));
    let size: Option<Vec<_>> = lines.next().and_then(|line| line.take(4).collect());
    let Some(&[rows, columns, entries]) = size.as_deref() else { return Fit::No };
    let (is_named, listed) = (opening.is_named(&["mtx", "mm"]), lines.clone().count());
    let is_inside = |index: Option<Option<usize>>, most| {
        index.flatten().is_some_and(|index| (1..=most).contains(&index))
    };
    let fits = (rows == columns || is_named)
        && lines
            .clone()
            .all(|mut entry| is_inside(entry.next(), rows) && is_inside(entry.next(), columns))
        && (opening.is_cut && listed < entries || !opening.is_cut && listed == entries);
    Fit::likely_if(is_named || lines.all(|entry| entry.count() == 2)).when(fits && entries > 0)
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let banner = banner(text).unwrap_or_default();
    let says = |word| banner.split_ascii_whitespace().any(|said| said == word);
    let mut lines = content_lines(text);
    let Some((line, size)) = lines.next() else { bail!("the size of the matrix is missing") };
    let (rows, columns, entries) = read_size(size, says("array")).at(line)?;
    // The columns of a matrix that is not square are vertices of their own.
    let offset = if rows == columns { 0 } else { rows };
    limits::check(offset.saturating_add(columns), limits::VERTICES, "vertices").at(line)?;
    let is_triangle =
        rows == columns && ["symmetric", "skew-symmetric", "hermitian"].into_iter().any(says);
    let (mut edges, mut numbers, mut listed) = (Edges::new(options), Numbers::with_point(), 0);
    let mut first_zero = None;
    let first_row =
        |column| if is_triangle { column + usize::from(says("skew-symmetric")) } else { 0 };
    let mut places = (0..columns).flat_map(|j| (first_row(j)..rows).map(move |i| (i, j)));
    for (line, entry) in lines {
        let mut words = entry.split_ascii_whitespace();
        let mut index = |size| vertex_from_one(words.next().unwrap_or_default(), size).at(line);
        let (i, j) = match entries {
            Some(_) => (index(rows)?, index(columns)?),
            None => {
                places.next().ok_or_else(|| invalid!("the matrix has no more entries").at(line))?
            }
        };
        let (value, imaginary) = (words.next(), words.next());
        if imaginary.is_some() && !says("complex") {
            bail!(line, "expected one entry, found {}", quote(entry));
        }
        let mut parts = value.into_iter().chain(imaginary);
        let is_edge = if entries.is_none() {
            parts
                .try_fold(false, |any, part| numbers.value(part, line).map(|it| any || it != 0.0))?
        } else if value.is_some() && parts.all(|part| guess(part) == Some(0.0)) {
            first_zero.get_or_insert(line);
            options.zero_edges != Some(false)
        } else {
            true
        };
        if is_edge {
            edges.add((i, offset + j), value.filter(|_| imaginary.is_none()), line)?;
        }
        listed += 1;
    }
    if entries.map_or_else(|| places.next().is_some(), |entries| entries != listed) {
        bail!(line, "the file lists {listed} entries, which is not what this line promises");
    }
    let mut graph = edges.into_symmetric_graph(Labels::numbered(1, offset + columns))?;
    let message = format!("the matrix is not square, so column j is vertex {offset} + j");
    graph.details.notes.extend((offset > 0).then(|| Note::without_setting(Some(line), message)));
    if first_zero.is_some() && options.zero_edges.is_none() {
        let message = "each stored zero was read as an edge, though it may stand for none";
        graph.details.notes.push(Note::warning(first_zero, message, Setting::ZeroEdges.choices()));
    }
    Ok(graph)
}

/// The rows, the columns and the number of entries. An array has no such number: it lists them all, column by column.
fn read_size(line: &str, is_array: bool) -> Result<(usize, usize, Option<usize>)> {
    let numbers = first_words(line, 4).into_iter().map(count).collect::<Result<Vec<_>>>()?;
    match numbers[..] {
        [rows, columns] if is_array && rows > 0 => Ok((rows, columns, None)),
        [rows, columns, entries] if !is_array => Ok((rows, columns, Some(entries))),
        _ => bail!("expected the size of the matrix, found {}", quote(line)),
    }
}
