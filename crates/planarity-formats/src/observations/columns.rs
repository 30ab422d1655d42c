//! Columns among the observations that are no series: row labels, times, descriptions and totals.

use std::ops::Range;

use super::totals::names_total;
use crate::{
    Options, Setting,
    error::{Error, Result, quote},
    number::{guess, is_integer, is_measurement, is_number, is_word},
    table::{Layout, Row, Table, headings::names_row_labels},
};

/// Fewer rows than this are no sign of a calendar, or of a column that numbers the rows.
const FEWEST_ROWS: usize = 8;

/// Whether there is a header, and whether the first column labels the rows.
pub(super) fn layout(table: &mut Table, options: &Options) -> Result<Layout> {
    let cause = "the first row, of distinct whole numbers, may be a header or observations";
    let header = options.header.or_else(|| table.has_header_over_numbers());
    let header = header.ok_or_else(|| Error::ambiguous(Setting::Header, cause))?;
    if let Some(row_labels) = options.row_labels {
        return Ok(Layout { header, row_labels });
    }
    let heading = table.sample[0].get(0);
    let column: Vec<_> = table.column(0).skip(usize::from(header)).collect();
    let wordy = 2 * column.iter().filter(|cell| is_word(cell)).count() > column.len();
    if wordy || (header && (heading.is_empty() || table.lacks_corner())) {
        return Ok(Layout { header, row_labels: true });
    }
    if header && names_row_labels(heading) {
        let message = format!("the column {} was taken for row labels", quote(heading));
        table.note(Some(table.sample[0].line), Setting::RowLabels, message);
        return Ok(Layout { header, row_labels: true });
    }
    let is_rising = column.len() >= FEWEST_ROWS && column.is_sorted_by(|a, b| guess(a) < guess(b));
    let cause = match column.iter().all(|cell| is_integer(cell)) {
        // Genes are often known by number, in no order.
        true if options.series_in_rows && header => {
            "has whole numbers: it may be values or label the series"
        }
        true if is_rising => "counts upwards: it may be a series or label the rows",
        _ => return Ok(Layout { header, row_labels: false }),
    };
    Err(Error::ambiguous(Setting::RowLabels, format!("the first column {cause}")))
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
    let is_text = |column| {
        header.is_some()
            && table.column(column).any(is_word)
            && !table.column(column).any(is_number)
    };
    let is_among_labels = |column| (columns.start..column).all(|it| names_row_labels(heading(it)));
    let is_no_series = |column| {
        column < columns.start + calendar
            || is_time(table, heading(column), column) && (has_fractions || is_among_labels(column))
            || names_total(heading(column)) && is_sum(table, column, &columns)
    };
    let is_other =
        |&column: &usize| is_text(column) || !options.series_in_rows && is_no_series(column);
    let (others, series): (Vec<_>, Vec<_>) = columns.clone().partition(is_other);
    // The likes of `date,ticker,price` is no table of series.
    if series.len() < 2 {
        return columns.collect();
    }
    for column in others {
        let name = if header.is_some() { quote(heading(column)) } else { (column + 1).to_string() };
        let message = format!("the column {name} is no series, and was left out");
        table.note(None, Setting::RowLabels, message);
    }
    series
}

/// Whether the column holds years in order, or counts round as months and hours do.
fn is_calendar(table: &Table, column: usize) -> bool {
    let numbers: Vec<_> = table.column(column).map_while(guess).collect();
    let steps = || numbers.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    let are_years = numbers.iter().all(|year| (1800.0..2200.0).contains(year))
        && steps().all(|(step, _)| step.abs() <= 1.0);
    let counts = steps()
        .all(|(step, next)| step == 0.0 || step == 1.0 || (step < -2.0 && next <= 1.0))
        && numbers.iter().all(|number| (0.0..=366.0).contains(number));
    numbers.len() >= FEWEST_ROWS
        && numbers.iter().all(|number| number.fract() == 0.0)
        && (are_years || counts && steps().any(|(step, _)| step != 0.0))
}

/// Whether the heading names a time or a number of rows, and the values go with that.
fn is_time(table: &Table, heading: &str, column: usize) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_rising = table.column(column).map(guess).is_sorted_by(|a, b| a.is_some() && a < b);
    let names_time =
        words.any(|word| names_row_labels(word) && !word.eq_ignore_ascii_case("index"));
    !heading.is_empty() && names_row_labels(heading) && !table.column(column).any(is_measurement)
        || names_time && is_rising && table.sample.len() >= FEWEST_ROWS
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
