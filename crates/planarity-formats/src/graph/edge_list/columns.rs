//! Decides which columns of an edge list hold the ends and the weight.

use std::io::Read;

use super::header::{named_ends, simplify, starts_with_pair};
use crate::{
    Contents, Note, Options, Setting,
    error::{Error, Result, quote},
    number::{is_number, is_word},
    table::{Row, Table},
};

/// Headings of the weight, the likeliest first, as `simplify` leaves them.
const WEIGHT_NAMES: [&str; 10] = [
    "weight",
    "weights",
    "w",
    "value",
    "score",
    "similarity",
    "correlation",
    "distance",
    "length",
    "cost",
];
/// Headings of numbers that are no weight.
const OTHER_NAMES: [&str; 8] = ["", "key", "index", "type", "label", "year", "time", "timestamp"];

pub(super) struct Columns {
    pub(super) ends: [usize; 2],
    pub(super) weight: Option<usize>,
    /// The most cells that a row may have.
    pub(super) width: usize,
}

pub(super) fn choose<R: Read>(
    table: &mut Table<R>,
    header: Option<&Row>,
    options: &Options,
) -> Result<Columns> {
    let Some(first) = header.or(table.sample.front()) else {
        return Ok(Columns { ends: [0, 1], weight: None, width: 2 });
    };
    let line = first.line;
    let columns = match header {
        Some(header) => with_header(table, header, options),
        None => without_header(table, options),
    };
    let mut columns = columns.map_err(|error| error.at(line))?;
    if columns.ends[0] == columns.ends[1] {
        return Err(Error::invalid("the two ends are in the same column").see(Setting::Ends));
    }
    columns.weight.take_if(|_| options.ignore_weights);
    Ok(columns)
}

fn with_header<R: Read>(table: &mut Table<R>, header: &Row, options: &Options) -> Result<Columns> {
    // R's `write.table` puts no heading over its quoted row numbers.
    let is_numbered =
        |row: &Row| row.len() == header.len() + 1 && row.starts_quoted && is_number(row.get(0));
    let shift = usize::from(table.sample.front().is_some_and(is_numbered));
    let headings: Vec<_> = std::iter::repeat_n("", shift).chain(header.iter()).collect();
    let width = if options.header == Some(true) {
        headings.len().max(table.usual_width())
    } else {
        headings.len()
    };
    let left = usize::from(headings[0].is_empty());
    let repeats_heading = |row: &Row| is_word(row.get(0)) && headings.get(1) == Some(&row.get(0));
    if left == 1 && table.sample.front().is_some_and(repeats_heading) {
        let error = Error::invalid("this is the header of a matrix, not of an edge list");
        return Err(error.suggesting(Some(Contents::Matrix)));
    }
    let ends = match (&options.ends, named_ends(header)) {
        (Some([u, v]), _) => {
            [find(u, &headings, width, Setting::Ends)?, find(v, &headings, width, Setting::Ends)?]
        }
        (None, Some(ends)) => ends.map(|column| column + shift),
        (None, None)
            if headings.len() <= left + 3
                || is_named(headings[left + 2], &WEIGHT_NAMES)
                || starts_with_pair(&headings[left..]) =>
        {
            [left, left + 1]
        }
        (None, None) => {
            return Err(Error::ambiguous(
                Setting::Ends,
                "the header does not say which columns hold the ends",
            ));
        }
    };
    if options.ignore_weights {
        return Ok(Columns { ends, weight: None, width });
    }
    if let Some(weight) = &options.weight {
        return Ok(Columns {
            ends,
            weight: Some(find(weight, &headings, width, Setting::Weight)?),
            width,
        });
    }
    let others = || (left..width).filter(|column| !ends.contains(column));
    let is_headed = |column: usize, names: &[&str]| {
        headings.get(column).is_some_and(|heading| is_named(heading, names))
    };
    let named =
        WEIGHT_NAMES.iter().find_map(|name| others().find(|&column| is_headed(column, &[name])));
    let has_numbers = |&column: &usize| table.sample.iter().any(|row| is_number(row.get(column)));
    let numeric: Vec<_> =
        others().filter(has_numbers).filter(|&column| !is_headed(column, &OTHER_NAMES)).collect();
    let weight = match (named, &numeric[..]) {
        (None, []) => None,
        (Some(column), _) => Some(column),
        (None, &[column]) => {
            let message = format!("column {} was taken for the weight", column + 1);
            table.notes.push(Note::new(Some(header.line), Setting::Weight, message));
            Some(column)
        }
        (None, _) => {
            return Err(Error::ambiguous(Setting::Weight, "several columns may hold the weight"));
        }
    };
    Ok(Columns { ends, weight, width })
}

fn without_header<R: Read>(table: &Table<R>, options: &Options) -> Result<Columns> {
    let width = table.usual_width().max(2);
    let weight =
        options.weight.as_ref().map(|name| find(name, &[], width, Setting::Weight)).transpose()?;
    if let Some([u, v]) = &options.ends {
        return Ok(Columns {
            ends: [find(u, &[], width, Setting::Ends)?, find(v, &[], width, Setting::Ends)?],
            weight,
            width,
        });
    }
    // An adjacency list, a matrix or `a likes b` would be misread as an edge and some extras.
    let has_third_word =
        table.sample.iter().all(|row| is_word(row.get(2)) && !row.get(2).starts_with('{'))
            && !table.sample.iter().all(has_quantity);
    if weight.is_none() && (width > 3 || has_third_word) {
        let cause = format!("the rows have {width} cells, and no header says which hold the ends");
        return Err(Error::ambiguous(Setting::Ends, cause));
    }
    Ok(Columns { ends: [0, 1], weight: weight.or(Some(2)), width: width.max(3) })
}

/// Whether the third cell, unlike the first two, is a number with a unit: `5km`, `7%`.
fn has_quantity(row: &Row) -> bool {
    let is_quantity = |column| {
        let cell = row.get(column);
        is_word(cell)
            && cell.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit())
    };
    is_quantity(2) && !is_quantity(0) && !is_quantity(1)
}

fn is_named(heading: &str, names: &[&str]) -> bool {
    names.contains(&simplify(heading).as_str())
}

/// The column with this `name` as its heading or, failing that, as its number.
fn find(name: &str, headings: &[&str], width: usize, setting: Setting) -> Result<usize> {
    let by_heading = headings.iter().position(|heading| heading.eq_ignore_ascii_case(name));
    let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < width);
    by_heading
        .or_else(by_number)
        .ok_or_else(|| Error::invalid(format!("there is no column {}", quote(name))).see(setting))
}
