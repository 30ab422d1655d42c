//! One triangle of a matrix, with or without the diagonal. The other is blank or absent.

use std::{iter::zip, ops::Range};

use super::entries::Entries;
use crate::{
    ErrorKind, Labels, Options, Setting,
    error::{At, Error, Result, bail, invalid},
    gaps::Values,
    labels::Interner,
    limits,
    number::{is_measurement, is_missing, is_word},
    table::{Row, Table, add_label, is_same_label},
};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    is_lower: bool,
    /// How many rows of the sample stand above the triangle.
    above: usize,
    /// The column in which the values start.
    left: usize,
}

/// The columns from the first value of a row to its last.
fn span(row: &Row, left: usize) -> Range<usize> {
    let mut filled = (left..row.len()).filter(|&column| !is_missing(row.get(column)));
    filled.next().map_or(left..left, |first| first..filled.next_back().unwrap_or(first) + 1)
}

/// The shape, if each row of the sample has one value more than the row above, or each one fewer.
pub(super) fn detect(table: &Table, options: &Options) -> Option<Shape> {
    let (sample, last) = (&table.sample, table.sample.back()?);
    let is_cornered = |row: &Row| row.get(0).is_empty() && !row.iter().any(is_measurement);
    let is_labelled = is_word(last.get(0))
        || sample.iter().take(4).any(is_cornered)
            && !last.get(0).is_empty()
            && !is_measurement(last.get(0));
    let left = usize::from(options.row_labels.unwrap_or(is_labelled));
    let length = |index: usize| span(&sample[index], left).len();
    let is_data = |index: usize| {
        sample[index].iter().skip(left).all(|cell| !is_word(cell))
            && (left == 0
                || !sample[index].get(0).is_empty()
                    && (length(index) > 0 || is_word(sample[index].get(0)) == is_word(last.get(0))))
    };
    let is_lower = length(sample.len() - 1) > length(sample.len().checked_sub(2)?);
    let step =
        |index| length(index + usize::from(is_lower)) == length(index + usize::from(!is_lower)) + 1;
    let continues = |&index: &usize| is_data(index) && step(index);
    let above = (0..sample.len() - 1).rev().take_while(continues).last()?;
    let tip = if is_lower { above } else { sample.len() - 1 };
    let has_tip = length(tip) <= 1 || !is_lower && !table.is_complete;
    let is_top = sample.range(..above).all(|row| !row.iter().any(is_measurement));
    (has_tip && is_top && sample.len() - above > 2).then_some(Shape { is_lower, above, left })
}

pub(super) fn read(
    table: &mut Table,
    shape: Shape,
    values: &mut Values,
    options: &Options,
) -> Result<Entries> {
    let Shape { is_lower, above, left } = shape;
    let has_header = above > 0 && options.header.unwrap_or(table.sample[above - 1].filled() > 2);
    table.skip_titles(0..above - usize::from(has_header));
    let header = table.sample.pop_front_if(|_| has_header);
    let first = span(&table.sample[0], left).len();
    let (mut names, mut rows, mut row) =
        (Interner::default(), Vec::<Vec<f64>>::new(), Row::default());
    while table.next(&mut row)? {
        let filled = span(&row, left);
        let length = if is_lower { first + rows.len() } else { first.saturating_sub(rows.len()) };
        // A gap at either end of a row hides where it starts, unless the other end is at the margin.
        let end = if is_lower { left + length } else { filled.end };
        let columns = end.saturating_sub(length)..end;
        if filled.end > columns.end
            || filled.start < columns.start
            || (!is_lower && filled.len() != length)
            || !row.has_width(end.max(row.len()))
        {
            bail!(row.line, "this row of the triangle should have {length} values");
        }
        limits::check(rows.len() + 1, limits::SERIES, "rows in a matrix").at(row.line)?;
        if left == 1 {
            add_label(&mut names, row.get(0)).at(row.line)?;
        }
        rows.push(columns.map(|column| values.read(&row, column)).collect::<Result<_>>()?);
    }
    if !is_lower && !(first..=first + 1).contains(&rows.len()) {
        bail!(row.line, "the triangle has {first} columns and {} rows", rows.len());
    }
    // From here on the rows run from the tip of the triangle, with the diagonal last.
    if !is_lower {
        rows.reverse();
        rows.iter_mut().for_each(|row| row.reverse());
    }
    let labelled = match &header {
        Some(header) => label_by_header(&rows, is_lower, header, &names),
        None => label_by_rows(&rows, names),
    };
    let (labels, has_diagonal) = labelled.at(row.line)?;
    let mut entries = Entries::unknown(labels)?;
    let size = entries.labels.len();
    let place = |index: usize| if is_lower { index } else { size - 1 - index };
    for row in &rows {
        let i = row.len() - usize::from(has_diagonal);
        row.get(i).inspect(|&&value| entries.see_diagonal(value));
        (0..i).for_each(|j| *entries.at(place(i), place(j)) = row[j]);
    }
    Ok(entries)
}

/// The labels of a triangle without a header, and whether its rows hold the diagonal.
fn label_by_rows(rows: &[Vec<f64>], names: Interner) -> Result<(Labels, bool)> {
    let has_empty_tip = rows[0].is_empty();
    if names.len() > 0 {
        return Ok((names.into_labels(), !has_empty_tip));
    }
    if has_empty_tip || rows.iter().all(|row| row.last() == rows[0].last()) {
        return Ok((Labels::numbered(0, rows.len()), !has_empty_tip));
    }
    // No covariance exceeds the geometric mean of the two variances.
    let variance = |i: usize| rows[i][i];
    let is_bounded =
        |i: usize| (0..i).all(|j| rows[i][j].powi(2) <= 1.001 * variance(i) * variance(j));
    if variance(0) > 0.0 && (0..rows.len()).all(is_bounded) {
        let cause = "the triangle may hold the diagonal or not; give it labels";
        return Err(Error::new(ErrorKind::Ambiguous, cause));
    }
    Ok((Labels::numbered(0, rows.len() + 1), false))
}

/// As `label_by_rows`, under a header.
fn label_by_header(
    rows: &[Vec<f64>],
    is_lower: bool,
    header: &Row,
    names: &Interner,
) -> Result<(Labels, bool)> {
    let columns: Vec<_> = header.iter().skip_while(|heading| heading.is_empty()).collect();
    let (names, count): (Vec<_>, _) = (names.iter().collect(), rows.len());
    let agree =
        |columns: &[&str], names: &[&str]| zip(columns, names).all(|(a, b)| is_same_label(a, b));
    let mismatch = invalid!("the headings do not go with the rows of the triangle");
    let is_full = !rows[0].is_empty();
    // There may be one heading more, over the row labels or over a column whose row is empty.
    let (all, has_diagonal) = match columns.len().checked_sub(count) {
        Some(extra @ 0..=1) if names.is_empty() && (is_full || extra == 0) => {
            (columns, extra == 0 && is_full)
        }
        _ if names.is_empty() => return Err(mismatch.see(Setting::Header)),
        Some(extra @ 0..=1)
            if agree(&columns[extra..], &names) && (extra == 0 || !header.get(0).is_empty()) =>
        {
            (names, is_full)
        }
        // R prints a `dist` without its first row and its last column.
        Some(0..=1) if is_full && is_lower && agree(&columns[1..], &names) => {
            ([&columns[..1], &names].concat(), false)
        }
        Some(extra @ 0..=1) if is_full && !is_lower && agree(&columns[extra..], &names[1..]) => {
            ([&names, &columns[columns.len() - 1..]].concat(), false)
        }
        _ => return Err(mismatch.see(Setting::Header)),
    };
    Ok((Row::of(header.line, &all).labels(0..all.len())?.into_labels(), has_diagonal))
}
