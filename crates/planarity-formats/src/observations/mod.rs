//! Tables of raw observations, one column or one row a series.

mod columns;
mod totals;

use std::io::Read;

use crate::{
    Labels, Note, Options, Setting,
    error::{At, Result, bail},
    gaps::{self, Values},
    labels::Interner,
    limits,
    note::{Report, summary},
    table::{Layout, Row, Table, add_label},
    text::Text,
};
use totals::Totals;

/// Series of equal length, with their labels.
///
/// Two are equal if they have the same labels, values and notes, whatever their summaries.
#[derive(Clone, Debug, PartialEq)]
pub struct Observations {
    /// Never empty.
    labels: Labels,
    values: Vec<f64>,
    report: Report,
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
    /// `r * series_count() + s`. All are finite, or with [`Options::allow_gaps`] NaN. O(1).
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.report.notes
    }

    /// How the file was read, for people. O(1).
    pub fn summary(&self) -> &str {
        &self.report.summary
    }

    /// The labels and the values, without a copy. O(1).
    pub fn into_parts(self) -> (Labels, Vec<f64>) {
        (self.labels, self.values)
    }
}

/// Reads a table in which each column is a series. Columns of dates, times or words are
/// dropped, and so are rows of totals and whatever follows the table.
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
    let layout = columns::layout(&mut table, options).at(first_line)?;
    let lacks_corner = layout.row_labels && table.lacks_corner();
    let header = table.sample.pop_front_if(|_| layout.header).map(|row| row.shifted(lacks_corner));
    let width = header.as_ref().map_or_else(|| table.usual_width(), Row::len);
    let all = usize::from(layout.row_labels)..width;
    let columns = columns::series(&mut table, header.as_ref(), all, options);
    limits::check(columns.len(), limits::SERIES, "series").at(first_line)?;
    let mut labels =
        header.as_ref().map(|header| header.labels(columns.iter().copied())).transpose()?;

    let (mut values, row_names) =
        read_rows(&mut table, header.as_ref(), layout, (&columns, width), options)?;
    if values.is_empty() {
        bail!(first_line, "the table has no observations");
    }
    let mut count = columns.len();
    if options.series_in_rows {
        (labels, count) = (row_names, values.len() / count);
        values = transpose(&values, columns.len())?;
    } else if table.is_geo {
        let message = "the columns of a GEO matrix are samples; its genes are series in rows";
        table.notes.push(Note::without_setting(None, message));
    }
    table.notes.extend(gaps::suspect_code(&values, count, options));
    let direction = if options.series_in_rows { "rows" } else { "columns" };
    let form = format!("series in {direction} {}", layout.describe());
    let summary = summary(&[&form, &table.source]);
    let labels = labels.map_or(Labels::numbered(0, count), Interner::into_labels);
    Ok(Observations { labels, values, report: Report { summary, notes: table.into_notes() } })
}

/// The values in the `columns` of rows of this `width`, and the labels of the rows if they are series.
fn read_rows(
    table: &mut Table,
    header: Option<&Row>,
    layout: Layout,
    (columns, width): (&[usize], usize),
    options: &Options,
) -> Result<(Vec<f64>, Option<Interner>)> {
    let (mut numbers, mut totals) =
        (Values::new(options, table.separator), Totals::new(table, layout, options));
    let (mut row, mut values, mut above) = (Row::default(), Vec::new(), u64::MAX - 1);
    let mut names = (options.series_in_rows && layout.row_labels).then(Interner::default);
    while table.next(&mut row)? {
        let line = row.line;
        // Files that were joined end to end repeat their header.
        let is_header = header.is_some_and(|it| it.iter().eq(row.iter()) && it.is_wordy());
        if is_header && line <= above + 1 || totals.is_labelled(&row, &mut table.notes)? {
            above = line;
            continue;
        }
        if !values.is_empty() && table.ends_before(&row, above)? {
            break;
        }
        row.check_width(width)?;
        limits::check(values.len() + columns.len(), limits::OBSERVED_VALUES, "values").at(line)?;
        limits::reserve(&mut values, columns.len(), limits::OBSERVED_VALUES)?;
        let series =
            if options.series_in_rows { values.len() / columns.len().max(1) + 1 } else { 0 };
        limits::check(series, limits::SERIES, "series").at(line)?;
        if let Some(names) = &mut names {
            add_label(names, row.get(0)).at(line)?;
        }
        for &column in columns {
            values.push(numbers.read(&row, column)?);
        }
        above = line;
    }
    let may_have_sums = options.row_labels.is_none() && !options.series_in_rows;
    if may_have_sums && totals::ends_with_sums(&values, columns.len()) {
        values.truncate(values.len() - columns.len());
        let message = "this row is the sum of the others, and was left out";
        table.note(Some(above), Setting::RowLabels, message);
        above -= 1;
    }
    table.notes.extend(totals.doubt(above + 1));
    numbers.finish().map(|()| (values, names))
}

fn transpose(values: &[f64], width: usize) -> Result<Vec<f64>> {
    let mut columns = Vec::new();
    limits::reserve(&mut columns, values.len(), values.len())?;
    (0..width).for_each(|column| columns.extend(values[column..].iter().step_by(width)));
    Ok(columns)
}
