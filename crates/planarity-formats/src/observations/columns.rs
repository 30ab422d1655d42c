//! Columns among the observations that are no series: row labels, times, descriptions and totals.

use std::ops::Range;

use super::totals::names_total;
use crate::{
    Options, Setting,
    error::{Error, Result, quote},
    number::{guess, is_integer, is_measurement, is_number, is_word},
    table::{Body, Layout, Row, Table, headings::names_row_labels},
};

/// Fewer rows than this are no sign of a calendar, or of a column that numbers the rows.
const TELLING_ROWS: usize = 8;

/// Whether there is a header, and whether the first column labels the rows.
pub(super) fn layout(table: &mut Table, options: &Options) -> Result<Layout> {
    let cause = "the first row, of distinct whole numbers, may be a header or observations";
    let header = table.guess_header(Body::Numbers, options);
    let header = header.ok_or_else(|| Error::ambiguous(Setting::Header, cause))?;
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
    if header && names_row_labels(heading) {
        let message = format!("the column {} was taken for row labels", quote(heading));
        table.note(Some(table.sample[0].line), Setting::RowLabels, message);
        return Ok(Layout { header, row_labels: true });
    }
    // Genes are often known by number, in no order.
    if options.series_in_rows && header && column.iter().all(|cell| is_integer(cell)) {
        let cause = "the first column has whole numbers: it may be values or label the series";
        return Err(Error::ambiguous(Setting::RowLabels, cause));
    }
    let integers = column.len() >= TELLING_ROWS && column.iter().all(|cell| is_integer(cell));
    if integers && column.is_sorted_by(|a, b| guess(a) < guess(b)) {
        let cause = "the first column counts upwards: it may be a series or label the rows";
        return Err(Error::ambiguous(Setting::RowLabels, cause));
    }
    Ok(Layout { header, row_labels: false })
}

/// Those of the `columns` that are series. The sample has lost its `header`, which has a cell over
/// every column.
pub(super) fn series(
    table: &mut Table,
    header: Option<&Row>,
    columns: Range<usize>,
    options: &Options,
) -> Vec<usize> {
    if options.row_labels == Some(false) {
        return columns.collect();
    }
    let heading = |column| header.map_or("", |header| header.get(column));
    let has_fractions = table.sample.front().is_some_and(|row| row.iter().any(is_measurement));
    let calendar =
        columns.clone().take_while(|&column| has_fractions && is_calendar(table, column)).count();
    let is_other = |&column: &usize| {
        let is_text = header.is_some()
            && table.column(column).any(is_word)
            && !table.column(column).any(is_number);
        is_text
            || !options.series_in_rows
                && (column < columns.start + calendar
                    || is_time(table, heading(column), column)
                        && (has_fractions
                            || (columns.start..column).all(|left| names_row_labels(heading(left))))
                    || names_total(heading(column)) && is_sum(table, column, &columns))
    };
    let (others, series): (Vec<_>, Vec<_>) = columns.clone().partition(is_other);
    // The likes of `date,ticker,price` is no table of series.
    if series.len() < 2 {
        return columns.collect();
    }
    for column in others {
        let name = if header.is_some() { quote(heading(column)) } else { (column + 1).to_string() };
        table.note(
            None,
            Setting::RowLabels,
            format!("the column {name} is no series, and was left out"),
        );
    }
    series
}

fn numbers(table: &Table, column: usize) -> Vec<f64> {
    table.column(column).map_while(guess).collect()
}

/// Whether the column holds years in order, or counts round as months and hours do.
fn is_calendar(table: &Table, column: usize) -> bool {
    let numbers = numbers(table, column);
    let steps = || numbers.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    let are_years = numbers.iter().all(|year| (1800.0..2200.0).contains(year))
        && steps().all(|(step, _)| step.abs() <= 1.0);
    let counts = steps()
        .all(|(step, next)| step == 0.0 || step == 1.0 || (step < -2.0 && next <= 1.0))
        && numbers.iter().all(|number| (0.0..=366.0).contains(number));
    numbers.len() >= TELLING_ROWS
        && numbers.iter().all(|number| number.fract() == 0.0)
        && (are_years || counts && steps().any(|(step, _)| step != 0.0))
}

/// Whether the heading names a time or a number of rows, and the values go with that.
fn is_time(table: &Table, heading: &str, column: usize) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_rising = || {
        table.sample.len() >= TELLING_ROWS
            && table.column(column).map(guess).is_sorted_by(|a, b| a.is_some() && a < b)
    };
    (!heading.is_empty() && names_row_labels(heading) && !table.column(column).any(is_measurement))
        || (words.any(|word| names_row_labels(word) && !word.eq_ignore_ascii_case("index"))
            && is_rising())
}

/// Whether each value in the column is the sum of the others in its row, or their mean.
fn is_sum(table: &Table, column: usize, columns: &Range<usize>) -> bool {
    table.sample.iter().all(|row| {
        let others = columns.clone().filter(|&other| other != column);
        let others = others.filter_map(|other| guess(row.get(other)));
        let (own, sum) = (guess(row.get(column)).unwrap_or(0.0), others.clone().sum::<f64>());
        let slack = 1e-2 * others.clone().map(f64::abs).sum::<f64>();
        (own - sum).abs() <= slack || (own * others.count() as f64 - sum).abs() <= slack
    })
}
