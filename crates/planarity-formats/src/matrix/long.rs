//! A matrix in long form: a pair of labels and their value on each row.

use super::entries::{Entries, pair_count};
use crate::{
    Contents, Options,
    error::{At, Error, Result, invalid},
    gaps::Values,
    graph::edge_list::{columns, header},
    labels::{Interner, are_distinct, overlap},
    limits,
    number::{guess, is_measurement, is_word},
    rules::{differ, not_symmetric, tolerance},
    table::{Row, Table, headings::names_ends},
};

/// Two neighbouring columns that draw on one set of labels, if the table has few others.
pub(super) fn label_columns(table: &Table, options: &Options) -> Option<[usize; 2]> {
    let rows = table.sample.len();
    let later = table.sample.iter().skip(rows / 2);
    let width = later.chain(table.sample.front()).map(Row::len).max().unwrap_or(0);
    let body = |column| table.column(column).skip(rows / 8 + 1);
    let is_label = |cell: &str| !cell.is_empty() && !is_measurement(cell);
    let are_labels = |u: usize| {
        let (firsts, seconds) = (table.column(u), table.column(u + 1));
        body(u).chain(body(u + 1)).all(is_label)
            && (body(u + 1).all(is_word)
                || table.sample.iter().filter(|row| row.len() > 1).count() > width + 1)
            && (overlap(firsts.clone(), seconds.clone())
                || !table.is_complete && (u..u + 2).any(|column| !are_distinct(body(column))))
    };
    let is_headed = table.sample.front().is_some_and(names_ends) && rows > 3;
    let has_room = |u: usize| width < 5 || is_headed || rows > 3 && body(u + 1).all(is_word);
    let first = (0..2).find(|&u| width > u + 2 && has_room(u) && are_labels(u));
    first.or(options.ends.as_ref().map(|_| 0)).map(|u| [u, u + 1])
}

/// The entries, and the layout in words.
pub(super) fn read(
    table: &mut Table,
    likely: [usize; 2],
    values: &mut Values,
    options: &Options,
) -> Result<(Entries, String)> {
    let header = header::take(table, options).map(|header| header.row);
    let columns = columns::choose(table, header.as_ref(), Some(likely), options)?;
    let weight = columns.weight.ok_or_else(|| not_a_matrix("no column holds values"))?;
    let (mut names, mut row) = (Interner::default(), Row::default());
    let (mut listed, mut diagonal) = (Vec::new(), Vec::new());
    while table.next(&mut row)? {
        row.check_width(columns.width)?;
        let [u, v] = columns.ends.map(|column| match row.get(column) {
            "" => Err(row.fault_in(column, invalid!("the label is missing"))),
            name => names.intern(name).at(row.line),
        });
        let (u, v) = (u?, v?);
        limits::check(names.len(), limits::SERIES, "rows in a matrix").at(row.line)?;
        if u != v {
            listed.push((u as u32, v as u32, values.read(&row, weight)?, row.line));
        } else {
            diagonal.extend(guess(row.get(weight)));
        }
    }
    let mut is_first = vec![false; names.len()];
    listed.iter().for_each(|&(u, ..)| is_first[u as usize] = true);
    if names.len() > 2 && !listed.iter().any(|&(_, v, ..)| is_first[v as usize]) {
        return Err(not_a_matrix("the two columns of labels share none"));
    }
    limits::check_growth(pair_count(names.len()), listed.len(), "pairs")
        .map_err(|_| not_a_matrix("few of the pairs have a value"))?;
    let scale = listed.iter().fold(0.0, |scale, entry| entry.2.abs().max(scale));
    let mut entries = Entries::unknown(names.into_labels())?;
    diagonal.into_iter().for_each(|value| entries.see_diagonal(value));
    for (u, v, value, line) in listed {
        let known = *entries.at(u as usize, v as usize);
        if differ(value, known, tolerance(options)?, scale) {
            let [u, v] = [u, v].map(|end| entries.labels.quoted(end as usize));
            let cause = format!("{u} and {v} have the value {value:?} here, and {known:?} above");
            return Err(not_symmetric(cause).at(line));
        }
        *entries.at(u as usize, v as usize) = if known.is_nan() { value } else { known };
    }
    let has_gaps = entries.upper.iter().any(|entry| entry.is_nan());
    if entries.labels.is_empty() || has_gaps && !options.allow_gaps {
        return Err(not_a_matrix("some pairs have no value"));
    }
    Ok((entries, format!("a matrix in long form, {}", columns.describe(header.as_ref()))))
}

fn not_a_matrix(reason: &str) -> Error {
    invalid!("the rows are no matrix in long form: {reason}").suggesting(Some(Contents::EdgeList))
}
