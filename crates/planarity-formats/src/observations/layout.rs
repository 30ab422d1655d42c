//! Tells the header of a table of observations, and the columns that hold no series.

use std::io::Read;

use crate::{
    Note, Options, Setting,
    error::{Error, Result, quote},
    number::{guess, is_integer, is_measurement, is_number, is_word},
    table::{Layout, Row, Table},
};

/// Headings under which a column of numbers labels the rows.
const INDEX_NAMES: [&str; 26] = [
    "date",
    "time",
    "datetime",
    "timestamp",
    "year",
    "month",
    "week",
    "day",
    "period",
    "id",
    "index",
    "row",
    "sample",
    "unnamed: 0",
    "id_ref",
    "quarter",
    "qtr",
    "hour",
    "minute",
    "second",
    "weekday",
    "yr",
    "yyyymm",
    "yyyymmdd",
    "obs",
    "#",
];
/// Fewer rising integers than this are no sign of a column that numbers the rows.
const RISING_ROWS: usize = 8;

pub(super) fn names_index(heading: &str) -> bool {
    heading.is_empty() || INDEX_NAMES.iter().any(|name| name.eq_ignore_ascii_case(heading))
}

pub(super) fn detect<R: Read>(table: &mut Table<R>, options: &Options) -> Result<Layout> {
    let header = options.header.map_or_else(|| has_header(table), Ok)?;
    if let Some(row_labels) = options.row_labels {
        return Ok(Layout { header, row_labels });
    }
    let heading = table.sample[0].get(0);
    let column: Vec<_> =
        table.sample.iter().skip(usize::from(header)).map(|row| row.get(0)).collect();
    let wordy = 2 * column.iter().filter(|cell| is_word(cell)).count() > column.len();
    if wordy || (header && (heading.is_empty() || table.lacks_corner())) {
        return Ok(Layout { header, row_labels: true });
    }
    if header && names_index(heading) {
        let message = format!("the column {} was taken for row labels", quote(heading));
        table.notes.push(Note::new(Some(table.sample[0].line), Setting::RowLabels, message));
        return Ok(Layout { header, row_labels: true });
    }
    // Genes are often known by number, in no order.
    if options.series_in_rows && header && column.iter().all(|cell| is_integer(cell)) {
        let cause = "the first column has whole numbers: it may be values or label the series";
        return Err(Error::ambiguous(Setting::RowLabels, cause));
    }
    let integers = column.len() >= RISING_ROWS && column.iter().all(|cell| is_integer(cell));
    if integers && column.is_sorted_by(|a, b| guess(a) < guess(b)) {
        return Err(Error::ambiguous(
            Setting::RowLabels,
            "the first column counts upwards: it may be a series or label the rows",
        ));
    }
    Ok(Layout { header, row_labels: false })
}

fn has_header<R: Read>(table: &Table<R>) -> Result<bool> {
    let (first, rest) = (&table.sample[0], || table.sample.iter().skip(1));
    let word_over_numbers =
        is_word(first.get(0)) && rest().len() > 0 && rest().all(|row| is_number(row.get(0)));
    if first.is_wordy() {
        return Ok(true);
    }
    // What is left is a header of numbers, such as pandas gives to a frame without names.
    let cells = || first.iter().skip(usize::from(!is_number(first.get(0))));
    let mut distinct: Vec<_> = cells().collect();
    distinct.sort_unstable();
    distinct.dedup();
    if !cells().all(is_integer) || distinct.len() < cells().count() {
        return Ok(word_over_numbers && !first.iter().any(is_measurement));
    }
    if word_over_numbers || names_index(first.get(0)) {
        return Ok(true);
    }
    let has_fraction =
        |row: &Row| row.iter().any(|cell| is_number(cell) && cell.contains(['.', ',']));
    let over_fractions = distinct.len() > 1 && rest().len() > 1 && rest().all(has_fraction);
    let counts = cells().enumerate().all(|(index, cell)| cell.parse() == Ok(index));
    if counts && over_fractions {
        Ok(true)
    } else if distinct.len() > 2 && (counts || over_fractions) {
        Err(Error::ambiguous(
            Setting::Header,
            "the first row, of distinct whole numbers, may be a header or observations",
        ))
    } else {
        Ok(false)
    }
}
