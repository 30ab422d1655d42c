//! Columns among the observations that are no series: times, descriptions and totals.

use std::{io::Read, ops::Range};

use super::{layout::names_index, totals::names_total};
use crate::{
    Note, Options, Setting,
    error::quote,
    number::{guess, is_measurement, is_number, is_word},
    table::{Row, Table},
};

/// Fewer rows than this are no sign of a calendar.
const CALENDAR_ROWS: usize = 8;

/// Those of the `columns` that are series. The sample has lost its `header`, which has a cell over
/// every column.
pub(super) fn series<R: Read>(
    table: &mut Table<R>,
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
                            || (columns.start..column).all(|left| names_index(heading(left))))
                    || names_total(heading(column)) && is_sum(table, column, &columns))
    };
    let (others, series): (Vec<_>, Vec<_>) = columns.clone().partition(is_other);
    // The likes of `date,ticker,price` is no table of series.
    if series.len() < 2 {
        return columns.collect();
    }
    for column in others {
        let name = if header.is_some() { quote(heading(column)) } else { (column + 1).to_string() };
        table.notes.push(Note::new(
            None,
            Setting::RowLabels,
            format!("the column {name} is no series, and was left out"),
        ));
    }
    series
}

fn numbers<R: Read>(table: &Table<R>, column: usize) -> Vec<f64> {
    table.column(column).map_while(guess).collect()
}

/// Whether the column holds years in order, or counts round as months and hours do.
fn is_calendar<R: Read>(table: &Table<R>, column: usize) -> bool {
    let numbers = numbers(table, column);
    let steps = || numbers.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    let are_years = numbers.iter().all(|year| (1800.0..2200.0).contains(year))
        && steps().all(|(step, _)| step.abs() <= 1.0);
    let counts = steps()
        .all(|(step, next)| step == 0.0 || step == 1.0 || (step < -2.0 && next <= 1.0))
        && numbers.iter().all(|number| (0.0..=366.0).contains(number));
    numbers.len() >= CALENDAR_ROWS
        && numbers.iter().all(|number| number.fract() == 0.0)
        && (are_years || counts && steps().any(|(step, _)| step != 0.0))
}

/// Whether the heading names a time or a number of rows, and the values go with that.
fn is_time<R: Read>(table: &Table<R>, heading: &str, column: usize) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_rising = || {
        table.sample.len() >= CALENDAR_ROWS
            && table.column(column).map(guess).is_sorted_by(|a, b| a.is_some() && a < b)
    };
    (!heading.is_empty() && names_index(heading) && !table.column(column).any(is_measurement))
        || (words.any(|word| names_index(word) && !word.eq_ignore_ascii_case("index"))
            && is_rising())
}

/// Whether each value in the column is the sum of the others in its row, or their mean.
fn is_sum<R: Read>(table: &Table<R>, column: usize, columns: &Range<usize>) -> bool {
    table.sample.iter().all(|row| {
        let others = columns
            .clone()
            .filter(|&other| other != column)
            .filter_map(|other| guess(row.get(other)));
        let (own, sum) = (guess(row.get(column)).unwrap_or(0.0), others.clone().sum::<f64>());
        let slack = 1e-2 * others.clone().map(f64::abs).sum::<f64>();
        (own - sum).abs() <= slack || (own * others.count() as f64 - sum).abs() <= slack
    })
}
