//! Decides which columns of an edge list hold the ends and the weight.

use std::io::Read;

use super::{
    ends,
    header::lacks_corner,
    headings::{OTHER_NAMES, WEIGHT_NAMES, is_index, is_named},
};
use crate::{
    Contents, Note, Options, Setting,
    error::{Error, Result, quote},
    number::{is_number, is_word},
    table::{Row, Table},
};

pub(crate) struct Columns {
    pub(crate) ends: [usize; 2],
    pub(crate) weight: Option<usize>,
    /// The most cells that a row may have.
    pub(crate) width: usize,
}

impl Columns {
    /// The columns in words, each by its heading if it has one.
    pub(crate) fn describe(&self, header: Option<&Row>) -> String {
        let shift = header.map_or(0, |header| usize::from(header.len() + 1 == self.width));
        let name = |column: usize| {
            let heading =
                header.zip(column.checked_sub(shift)).map(|(header, column)| header.get(column));
            heading.filter(|heading| is_word(heading)).map_or((column + 1).to_string(), quote)
        };
        let weight = self.weight.map(|column| format!(", weight in {}", name(column)));
        format!(
            "ends in columns {} and {}{}",
            name(self.ends[0]),
            name(self.ends[1]),
            weight.unwrap_or_default()
        )
    }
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
    let shift = usize::from(lacks_corner(table, header));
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
    let ends = match &options.ends {
        Some([u, v]) => {
            [find(u, &headings, width, Setting::Ends)?, find(v, &headings, width, Setting::Ends)?]
        }
        None => ends::with_header(table, &Row::of(header.line, &headings))?,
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
    let numeric: Vec<_> = others()
        .filter(has_numbers)
        .filter(|&column| {
            !is_headed(column, &OTHER_NAMES) && (column > 0 || !is_index(headings[0]))
        })
        .collect();
    let weight = match (named, &numeric[..]) {
        (None, []) => None,
        (Some(column), _) => Some(column),
        (None, &[column]) => {
            let message = format!("column {} was taken for the weight", column + 1);
            table.notes.push(Note::new(Some(header.line), Setting::Weight, message));
            Some(column)
        }
        (None, _) => {
            let choices =
                numeric.iter().take(4).map(|column| Setting::Weight.to(column + 1)).collect();
            return Err(Error::ambiguous(Setting::Weight, "several columns may hold the weight")
                .between(choices));
        }
    };
    Ok(Columns { ends, weight, width })
}

fn without_header<R: Read>(table: &mut Table<R>, options: &Options) -> Result<Columns> {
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
    let ends = ends::without_header(table, weight.is_some())?;
    let next = Some(ends[1] + 1).filter(|_| ends[0] > 0 || !ends::has_third_word(table));
    Ok(Columns { ends, weight: weight.or(next), width: width.max(3) })
}

/// The column with this `name` as its heading or, failing that, as its number.
fn find(name: &str, headings: &[&str], width: usize, setting: Setting) -> Result<usize> {
    let by_heading = headings.iter().position(|heading| heading.eq_ignore_ascii_case(name));
    let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < width);
    by_heading
        .or_else(by_number)
        .ok_or_else(|| Error::invalid(format!("there is no column {}", quote(name))).see(setting))
}
