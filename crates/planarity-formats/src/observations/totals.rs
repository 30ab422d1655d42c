//! Rows that sum up the observations, and are none themselves.

use crate::{
    Note, Options, Setting,
    error::{Error, Result, quote},
    labels::is_among,
    table::{Layout, Row, Table},
};

const TOTALS: [&str; 6] = ["total", "totals", "subtotal", "sum", "mean", "average"];
/// These are names of people and genes too, so they count only among dates.
const STATISTICS: [&str; 15] = [
    "avg",
    "median",
    "min",
    "max",
    "minimum",
    "maximum",
    "count",
    "std",
    "stdev",
    "sd",
    "deviation",
    "variance",
    "all",
    "summe",
    "gesamt",
];

pub(super) fn names_total(label: &str) -> bool {
    is_among(label.trim_end_matches(':'), &TOTALS) || label.eq_ignore_ascii_case("grand total")
}

fn has_digit(label: &str) -> bool {
    label.contains(|c: char| c.is_ascii_digit())
}

pub(super) struct Totals {
    is_watching: bool,
    is_dated: bool,
    are_rows_series: bool,
    has_noted: bool,
    /// The first row among dates whose label is none.
    stray: Option<u64>,
}

impl Totals {
    pub(super) fn new(table: &Table, layout: Layout, options: &Options) -> Self {
        let are_rows_series = options.series_in_rows;
        let is_dated = !are_rows_series
            && table.column(0).take(2).all(|label| {
                label.bytes().filter(u8::is_ascii_digit).count() > 3
                    && !label.starts_with(|c: char| c.is_alphabetic())
                    || label.contains(['-', ' ']) && has_digit(label)
            });
        let is_watching = layout.row_labels && options.row_labels.is_none();
        Self { is_watching, is_dated, are_rows_series, has_noted: false, stray: None }
    }

    /// Whether the label of the row calls it a total. The first such row gets a note.
    #[inline]
    pub(super) fn is_labelled(&mut self, row: &Row, notes: &mut Vec<Note>) -> Result<bool> {
        let label = row.get(0);
        let is_date =
            label.starts_with(|c: char| c.is_ascii_digit()) && !label.contains(char::is_alphabetic);
        if !self.is_watching || is_date {
            return Ok(false);
        }

        let is_total = names_total(label);
        if is_total && self.are_rows_series {
            let cause =
                format!("the row {} may be a series or a summary of the others", quote(label));
            return Err(Error::ambiguous(Setting::RowLabels, cause).at(row.line));
        }
        let is_statistic = |word| is_among(word, &TOTALS) || is_among(word, &STATISTICS);
        let is_found =
            is_total || self.is_dated && label.split([' ', '.', ':', '_']).any(is_statistic);
        if is_found && !std::mem::replace(&mut self.has_noted, true) {
            let row_name = quote(label);
            let message =
                format!("the row {row_name} is a summary, and it and any like it were left out");
            notes.push(Note::new(Some(row.line), Setting::RowLabels, message));
        }
        if self.is_dated && !is_found && !has_digit(label) && row.len() > 1 && !row.is_wordy() {
            self.stray.get_or_insert(row.line);
        }
        Ok(is_found)
    }

    /// Warns of a row without a date, if it is above line `end`, where the table ended.
    pub(super) fn doubt(&self, end: u64) -> Option<Note> {
        let message = "read as an observation, though unlike the others it has no date";
        let line = self.stray.filter(|&line| line < end)?;
        Some(Note::warning(Some(line), message, vec![Setting::RowLabels.to("yes")]))
    }
}

/// Whether the last row is the sum of the others in every column, and too many are for chance.
pub(super) fn ends_with_sums(values: &[f64], width: usize) -> bool {
    let (rows, last) = values.split_at(values.len().saturating_sub(width));
    let is_sum = |column: usize| {
        let above = rows[column..].iter().step_by(width).filter(|value| !value.is_nan());
        above.clone().filter(|&&value| value != 0.0).nth(2).is_some()
            && last[column] != 0.0
            && (above.sum::<f64>() - last[column]).abs() <= 1e-3 * last[column].abs()
    };
    width > 2 && rows.len() > 3 * width && (0..width).all(is_sum)
}
