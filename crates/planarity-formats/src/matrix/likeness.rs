//! Tells what a table holds that will not read as a matrix.

use std::io::Read;

use super::layout::CORNER;
use crate::{
    Contents,
    graph::edge_list::named_ends,
    number::{guess, is_integer, is_word},
    table::{Layout, Row, Table},
};

/// What else the sample looks like, if anything. Its header, if it has one, is still in it.
pub(super) fn detect<R: Read>(table: &Table<R>, layout: Layout) -> Option<Contents> {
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
