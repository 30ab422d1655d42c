//! Tells where a matrix has labels, even when they are numbers.

use std::io::Read;

use crate::{
    Options,
    number::{guess, is_measurement, is_number, is_word},
    table::{Layout, Table},
};

/// How many rows and columns of the top left corner are tried for symmetry.
pub(super) const CORNER: usize = 8;

/// The first layout that makes the sample the start of a symmetric matrix. If none does, the one
/// that the cells suggest, under which reading will find the fault.
pub(super) fn detect<R: Read>(table: &Table<R>, options: &Options) -> Layout {
    let allowed = |layout: &Layout| {
        options.header.is_none_or(|header| header == layout.header)
            && options.row_labels.is_none_or(|row_labels| row_labels == layout.row_labels)
    };
    let layouts = [(false, false), (true, true), (true, false), (false, true)];
    let mut layouts = layouts
        .into_iter()
        .map(|(header, row_labels)| Layout { header, row_labels })
        .filter(allowed);
    layouts.find(|&layout| fits(table, layout)).unwrap_or_else(|| suggested(table, options))
}

fn suggested<R: Read>(table: &Table<R>, options: &Options) -> Layout {
    let (first, last) = (&table.sample[0], &table.sample[table.sample.len() - 1]);
    let has_corner = first.get(0).is_empty()
        || (is_word(first.get(0)) && !is_word(last.get(0)) && !first.is_wordy());
    let has_corner = has_corner && !first.iter().any(is_measurement);
    let header = options.header.unwrap_or(first.is_wordy() || has_corner);
    let row_labels = is_word(last.get(0)) || (header && (has_corner || table.lacks_corner()));
    Layout { header, row_labels: options.row_labels.unwrap_or(row_labels) }
}

fn fits<R: Read>(table: &Table<R>, Layout { header, row_labels }: Layout) -> bool {
    let (top, left) = (usize::from(header), usize::from(row_labels));
    let Some(first) = table.sample.get(top) else { return false };
    let (size, rows) = (first.len() - left, table.sample.len() - top);
    if size == 0 || rows > size || (table.is_complete && rows < size) {
        return false;
    }
    let corner = 0..rows.min(CORNER);
    let cell = |row: usize, column: usize| table.sample[top + row].get(left + column);
    let mirrored = |i, j| match (guess(cell(i, j)), guess(cell(j, i))) {
        (Some(a), Some(b)) => (a - b).abs() <= 1e-3 * a.abs().max(b.abs()) + 1e-9,
        // The diagonal may be left out, but then all of it.
        _ => i == j && !is_word(cell(i, i)),
    };
    let symmetric = corner
        .clone()
        .all(|i| (0..=i).all(|j| mirrored(i, j)) && is_number(cell(i, i)) == is_number(cell(0, 0)));
    let names = &table.sample[0];
    let header_fits =
        (size..=size + left).contains(&names.len()) && !names.iter().any(is_measurement);
    let numeric_corner = header && row_labels && names.len() > size && is_number(names.get(0));
    let labels_fit = corner.clone().all(|row| !is_measurement(table.sample[top + row].get(0)));
    symmetric && (!header || header_fits) && (!row_labels || labels_fit) && !numeric_corner
}
