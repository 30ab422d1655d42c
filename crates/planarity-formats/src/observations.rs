//! Tables of raw observations, one column or one row a series.

use std::io::Read;

use crate::{
    Labels, Note, Options, Setting,
    error::{Error, Result, quote},
    interner::Interner,
    limits,
    number::{Numbers, guess, is_integer, is_measurement, is_number, is_word},
    table::{Layout, Row, Table, add_label, read_labels},
    text::Text,
};

/// Headings under which a first column of numbers labels the rows.
const INDEX_NAMES: [&str; 14] = [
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
];
/// Fewer rising integers than this are no sign of a column that numbers the rows.
const RISING_ROWS: usize = 8;

/// Series of equal length, with their labels.
#[derive(Clone, Debug, PartialEq)]
pub struct Observations {
    /// Never empty.
    labels: Labels,
    values: Vec<f64>,
    notes: Vec<Note>,
}

impl Observations {
    /// The number of series, which is at least 1. O(1).
    pub fn series_count(&self) -> usize {
        self.labels.len()
    }

    /// The number of observations in each series, which is at least 1. O(1).
    pub fn observation_count(&self) -> usize {
        self.values.len() / self.series_count()
    }

    /// The labels of the series, which are numbered from 0 if the file has none. O(1).
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// The values with one column a series: observation `r` of series `s` is at
    /// `r * series_count() + s`. All are finite. O(1).
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The labels and the values, without a copy. O(1).
    pub fn into_parts(self) -> (Labels, Vec<f64>) {
        (self.labels, self.values)
    }
}

/// Reads a table in which each column is a series. A first column of dates or other row labels is dropped.
/// With [`Options::series_in_rows`] each row is a series instead, which that column labels.
///
/// Time is linear in the text. Memory is 8 bytes a value, or 16 if the series are in rows, and a buffer.
///
/// # Errors
///
/// If the table is empty or ragged, a value is missing or not a finite number, or a label repeats; or
/// if the input is unreadable, ambiguous or past the [`limits`].
///
/// # Examples
///
/// ```
/// use planarity_formats::{Options, read_observations};
///
/// let file = "date,gold,oil\n2024-01-02,0.1,-0.4\n2024-01-03,0.3,0.2\n";
/// let table = read_observations(file.as_bytes(), &Options::default())?;
/// assert_eq!((table.series_count(), table.observation_count()), (2, 2));
/// assert_eq!(table.values(), [0.1, -0.4, 0.3, 0.2]);
/// # Ok::<(), planarity_formats::Error>(())
/// ```
pub fn read_observations(input: impl Read, options: &Options) -> Result<Observations> {
    let mut table = Table::open(Text::new(input, options), options)?;
    table.find_numbers(options)?;
    let first_line = table.sample[0].line;
    let layout = detect_layout(&mut table, options).map_err(|error| error.at(first_line))?;
    let left = usize::from(layout.row_labels);
    let labels = if layout.header {
        let corner = if table.lacks_corner() { 0 } else { left };
        let labels = read_labels(&table.sample[0], corner)?;
        table.sample.pop_front();
        labels.into_labels()
    } else {
        Labels::numbered(0, table.usual_width() - left)
    };
    limits::check(labels.len(), limits::SERIES, "series").map_err(|error| error.at(first_line))?;

    let mut numbers = Numbers::for_table(options, table.separator);
    let (mut row, mut values) = (Row::default(), Vec::new());
    let mut row_names = (options.series_in_rows && layout.row_labels).then(Interner::default);
    while table.next(&mut row)? {
        row.check_width(left + labels.len())?;
        limits::check(values.len() + labels.len(), limits::OBSERVED_VALUES, "values")
            .map_err(|error| error.at(row.line))?;
        limits::reserve(&mut values, labels.len(), limits::OBSERVED_VALUES)?;
        if layout.row_labels && is_summary(row.get(0)) && options.row_labels.is_none() {
            let cause = format!(
                "the row {} may be an observation or a summary of the others",
                quote(row.get(0))
            );
            return Err(Error::ambiguous(Setting::RowLabels, cause).at(row.line));
        }
        if options.series_in_rows {
            limits::check(values.len() / labels.len().max(1) + 1, limits::SERIES, "series")
                .map_err(|error| error.at(row.line))?;
        }
        if let Some(names) = &mut row_names {
            add_label(names, row.get(0)).map_err(|error| error.at(row.line))?;
        }
        for column in left..left + labels.len() {
            values.push(
                numbers
                    .value(row.get(column), row.line)
                    .map_err(|error| error.in_column(column))?,
            );
        }
    }
    if values.is_empty() {
        return Err(Error::invalid("the table has no observations").at(first_line));
    }
    numbers.finish()?;
    let notes = table.into_notes();
    if !options.series_in_rows {
        return Ok(Observations { labels, values, notes });
    }
    let numbered = Labels::numbered(0, values.len() / labels.len());
    let values = transpose(&values, labels.len())?;
    Ok(Observations { labels: row_names.map_or(numbered, Interner::into_labels), values, notes })
}

fn transpose(values: &[f64], width: usize) -> Result<Vec<f64>> {
    let mut columns = Vec::new();
    limits::reserve(&mut columns, values.len(), values.len())?;
    (0..width).for_each(|column| columns.extend(values[column..].iter().step_by(width)));
    Ok(columns)
}

fn is_summary(label: &str) -> bool {
    ["total", "sum", "mean", "average"].iter().any(|name| name.eq_ignore_ascii_case(label))
}

fn names_index(heading: &str) -> bool {
    heading.is_empty() || INDEX_NAMES.iter().any(|name| name.eq_ignore_ascii_case(heading))
}

fn detect_layout<R: Read>(table: &mut Table<R>, options: &Options) -> Result<Layout> {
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
