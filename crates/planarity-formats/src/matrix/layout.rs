//! Tells where a matrix has labels, even when they are numbers, and what a table holds that will not
//! read as a matrix.

use crate::{
    Contents, Options,
    number::{guess, is_integer, is_number, is_word},
    table::{Body, Corner, Layout, Row, Table, headings::named_ends},
};

/// How many rows and columns of the top left corner are tried for symmetry.
const CORNER: usize = 8;

/// A layout that makes the sample the start of a symmetric matrix, and one without labels if that
/// does. Failing that, the one that the cells suggest, under which reading will find the fault.
pub(super) fn detect(table: &Table, options: &Options) -> Layout {
    let fits = |&layout: &Layout| Corner::new(table, 0, layout).is_some_and(is_symmetric);
    let fitting = Layout::allowed(options.header, options.row_labels).filter(fits);
    fitting.min_by_key(|layout| layout.header || layout.row_labels).unwrap_or_else(|| {
        let (first, last) = (&table.sample[0], &table.sample[table.sample.len() - 1]);
        let header = table.guess_header(Body::Numbers, options) == Some(true);
        let has_corner = first.get(0).is_empty() || is_word(first.get(0)) && !first.is_wordy();
        let row_labels = is_word(last.get(0)) || header && (has_corner || table.lacks_corner());
        Layout { header, row_labels: options.row_labels.unwrap_or(row_labels) }
    })
}

fn is_symmetric(corner: Corner) -> bool {
    let is_mirrored = |i, j| match (guess(corner.cell(i, j)), guess(corner.cell(j, i))) {
        (Some(a), Some(b)) => (a - b).abs() <= 1e-3 * a.abs().max(b.abs()) + 1e-9,
        _ => i == j && !is_word(corner.cell(i, i)),
    };
    // The diagonal may be left out, but then all of it.
    let is_like_first = |i| is_number(corner.cell(i, i)) == is_number(corner.cell(0, 0));
    let mut rows = 0..corner.rows.len().min(CORNER);
    corner.is_square && rows.all(|i| (0..=i).all(|j| is_mirrored(i, j)) && is_like_first(i))
}

/// What else the sample looks like, if anything. Its header, if it has one, is still in it.
pub(super) fn other_contents(table: &Table, layout: Layout) -> Option<Contents> {
    let (top, left) = (usize::from(layout.header), usize::from(layout.row_labels));
    let rows = || table.sample.iter().skip(top);
    let is_edge = |row: &Row| {
        let has_ends = |is_end: fn(&str) -> bool| is_end(row.get(0)) && is_end(row.get(1));
        row.len() <= 3 && (has_ends(is_word) || (rows().len() > 3 && has_ends(is_integer)))
    };
    if named_ends(&table.sample[0]).is_some() || (rows().len() > 0 && rows().all(is_edge)) {
        return Some(Contents::EdgeList);
    }

    let names = &table.sample[0];
    let labels_match = layout.header
        && rows().next().is_some_and(|row| names.iter().take(2).any(|name| name == row.get(0)));
    let entry = |i: usize, j: usize| guess(table.sample.get(top + i)?.get(left + j));
    let pairs = (0..CORNER).flat_map(|i| (0..i).filter_map(move |j| entry(i, j).zip(entry(j, i))));
    let differing = pairs.clone().filter(|(a, b)| (a - b).abs() > 0.1 * a.abs().max(b.abs()));
    (!labels_match && 2 * differing.count() > pairs.count()).then_some(Contents::Observations)
}
