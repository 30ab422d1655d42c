//! A matrix with all its rows and columns: where it has labels, even when they are numbers, and its entries.

use super::entries::Entries;
use crate::{
    Contents, Labels, Options, Setting,
    error::{At, Result, invalid, quote},
    gaps::Values,
    labels::Interner,
    limits,
    number::{guess, is_integer, is_number, is_word},
    rules::MatrixBuilder,
    table::{
        Corner, Layout, Row, Table, add_label, headings::named_ends, is_same_label, not_square,
    },
};

/// The entries, and the layout in words.
pub(super) fn read(
    table: &mut Table,
    values: &mut Values,
    options: &Options,
) -> Result<(Entries, String)> {
    table.find_numbers(options)?;
    let layout = detect_layout(table, options);
    let contents = other_contents(table, layout);
    let entries =
        read_rows(table, layout, values, options).map_err(|it| it.suggesting(contents))?;
    Ok((entries, format!("a matrix {}", layout.describe())))
}

fn read_rows(
    table: &mut Table,
    layout: Layout,
    values: &mut Values,
    options: &Options,
) -> Result<Entries> {
    let (left, mut line) = (usize::from(layout.row_labels), table.sample[0].line);
    let corner = if layout.header && table.lacks_corner() { 0 } else { left };
    let size = table.sample[0].len() - corner;
    if size == 0 {
        return Err(invalid!("the matrix has labels and no entries")
            .see(Setting::Separator)
            .at(line));
    }
    limits::check(size, limits::SERIES, "columns in a matrix").at(line)?;
    let header = table.sample.pop_front_if(|_| layout.header);
    let columns = header.map(|header| header.labels(corner..header.len())).transpose()?;
    let mut names =
        Names { columns, rows: Interner::default(), agree: true, count_from: [true; 2] };

    let (mut matrix, mut numbers) = (MatrixBuilder::growing(size, options)?, vec![0.0; size]);
    let (mut row, mut count) = (Row::default(), 0);
    while table.next(&mut row)? && !(count == size && table.ends_before(&row, line)?) {
        line = row.line;
        if count == size {
            return Err(not_square(size, "more").at(line));
        }
        row.check_width(left + size)?;
        for (column, number) in (left..).zip(&mut numbers) {
            *number = entry(&row, column, left + count, values)?;
        }
        if layout.row_labels {
            names.add_row(row.get(0)).at(line)?;
        }
        matrix.add(&numbers, describe).at(line)?;
        count += 1;
    }
    if count < size {
        return Err(not_square(size, count).at(line));
    }
    let entries = matrix.into_entries(&mut table.notes);
    Ok(Entries { labels: names.into_labels(size), ..entries })
}

/// The number in a cell. That on the `diagonal` may be missing, even where gaps are not allowed.
fn entry(row: &Row, column: usize, diagonal: usize, values: &mut Values) -> Result<f64> {
    if column == diagonal && !is_word(row.get(column)) {
        return Ok(guess(row.get(column)).unwrap_or(f64::NAN));
    }
    values.read(row, column)
}

fn describe((row, column): (usize, usize), [above, below]: [f64; 2]) -> String {
    let (i, j) = (row + 1, column + 1);
    format!("entry ({j}, {i}) is \"{below:?}\", but ({i}, {j}) is {above:?}")
}

/// Checks the row labels against the column labels.
struct Names {
    columns: Option<Interner>,
    rows: Interner,
    /// Whether every row so far has the label of its column.
    agree: bool,
    /// Whether the rows so far are just numbered, from 0 and from 1.
    count_from: [bool; 2],
}

impl Names {
    fn add_row(&mut self, label: &str) -> Result<()> {
        let index = self.rows.len();
        add_label(&mut self.rows, label)?;
        let label = self.rows.name(index);
        let Some(column) = self.columns.as_ref().map(|columns| columns.name(index)) else {
            return Ok(());
        };
        self.agree &= is_same_label(column, label);
        for (first, counts) in self.count_from.iter_mut().enumerate() {
            *counts &= label.parse() == Ok(first + index);
        }
        if self.agree || self.count_from.contains(&true) {
            return Ok(());
        }
        let (row, label, column) = (index + 1, quote(label), quote(column));
        Err(invalid!("row {row} is labelled {label}, but that column is {column}")
            .see(Setting::Header))
    }

    fn into_labels(self, size: usize) -> Labels {
        match self.columns {
            _ if self.agree && self.rows.len() == size => self.rows.into_labels(),
            Some(columns) => columns.into_labels(),
            None => Labels::numbered(0, size),
        }
    }
}

/// How many rows and columns of the top left corner are tried for symmetry.
const CORNER: usize = 8;

/// A layout that makes the sample the start of a symmetric matrix, and one without labels if that
/// does. Failing that, the one that the cells suggest, under which reading will find the fault.
fn detect_layout(table: &Table, options: &Options) -> Layout {
    let fits = |&layout: &Layout| Corner::new(table, 0, layout).is_some_and(is_symmetric);
    let fitting = Layout::allowed(options.header, options.row_labels).filter(fits);
    fitting.min_by_key(|layout| layout.header || layout.row_labels).unwrap_or_else(|| {
        let (first, last) = (&table.sample[0], &table.sample[table.sample.len() - 1]);
        let header = options.header.or_else(|| table.has_header_over_numbers()) == Some(true);
        let has_corner = first.get(0).is_empty() || is_word(first.get(0)) && !first.is_wordy();
        let row_labels = is_word(last.get(0)) || header && (has_corner || table.lacks_corner());
        Layout { header, row_labels: options.row_labels.unwrap_or(row_labels) }
    })
}

fn is_symmetric(corner: Corner) -> bool {
    let is_mirrored = |i, j| match (guess(corner.cell(i, j)), guess(corner.cell(j, i))) {
        (Some(a), Some(b)) => (a - b).abs() <= 1e-3 * a.abs().max(b.abs()) + 1e-9,
        _ => i == j && !is_word(corner.cell(i, i)),
    };
    // The diagonal may be left out, but then all of it.
    let is_like_first = |i| is_number(corner.cell(i, i)) == is_number(corner.cell(0, 0));
    let mut rows = 0..corner.rows.len().min(CORNER);
    corner.is_square && rows.all(|i| (0..=i).all(|j| is_mirrored(i, j)) && is_like_first(i))
}

/// What else the sample looks like, if anything. Its header, if it has one, is still in it.
fn other_contents(table: &Table, layout: Layout) -> Option<Contents> {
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
