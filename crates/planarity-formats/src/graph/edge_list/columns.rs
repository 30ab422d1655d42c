//! Decides which columns of an edge list hold the ends and the weight.

use super::{
    ends::{self, name_of},
    header::lacks_corner,
};
use crate::{
    Contents, Options, Setting,
    error::{At, Error, Result, invalid, quote},
    number::{is_number, is_word},
    table::{
        Row, Table,
        headings::{OTHER_NAMES, WEIGHT_NAMES, is_index, is_named},
    },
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
        let heading =
            |column: usize| Some(header?.get(column.checked_sub(shift)?)).filter(|it| is_word(it));
        let name = |column: usize| heading(column).map_or((column + 1).to_string(), quote);
        let weight = self.weight.map(|column| format!(", weight in {}", name(column)));
        let [u, v] = self.ends.map(name);
        format!("ends in columns {u} and {v}{}", weight.unwrap_or_default())
    }
}

/// The columns of the sample, which has lost its `header`. A matrix in long form gives its
/// `likely` ends, which settle a doubt if they hold names.
pub(crate) fn choose(
    table: &mut Table,
    header: Option<&Row>,
    likely: Option<[usize; 2]>,
    options: &Options,
) -> Result<Columns> {
    let Some(line) = header.or(table.sample.front()).map(|first| first.line) else {
        return Ok(Columns { ends: [0, 1], weight: None, width: 2 });
    };
    let header = header.map(|header| header.shifted(lacks_corner(table, header)));
    let headings = header.clone().unwrap_or_default();
    let width = match header {
        Some(_) if options.header != Some(true) => headings.len(),
        Some(_) => headings.len().max(table.usual_width()),
        None => table.usual_width().max(2),
    };
    let repeats_heading = |row: &Row| is_word(row.get(0)) && headings.get(1) == row.get(0);
    if headings.get(0).is_empty() && table.sample.front().is_some_and(repeats_heading) {
        let error = Error::invalid("this is the header of a matrix, not of an edge list");
        return Err(error.suggesting(Some(Contents::Matrix)).at(line));
    }
    // A column is named by its heading or, failing that, by its number.

    let find = |name: &str, setting| {
        let by_number = name.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
        let absent = || invalid!("there is no column {}", quote(name)).see(setting).at(line);
        headings.find(&[name]).or(by_number.map(|number| number - 1)).ok_or_else(absent)
    };
    let ends = match (&options.ends, &header) {
        (Some([u, v]), _) => Ok([find(u, Setting::Ends)?, find(v, Setting::Ends)?]),
        (None, Some(header)) => ends::with_header(table, header),
        (None, None) => ends::without_header(table, options.weight.is_some()),
    };
    let of_names = likely.filter(|ends| ends.iter().all(|&end| table.column(end).all(is_word)));
    let (is_settled, ends) = (ends.is_ok(), ends.or_else(|error| of_names.ok_or(error)).at(line)?);
    if ends[0] == ends[1] {
        return Err(Error::invalid("the two ends are in the same column").see(Setting::Ends));
    }
    let is_bare = header.is_none() && options.ends.is_none() && is_settled;
    let width = width.max(if is_bare { 3 } else { 0 });
    let weight = match &options.weight {
        _ if options.ignore_weights => None,
        Some(name) => Some(find(name, Setting::Weight)?),
        None if is_bare => (ends[0] > 0 || !ends::has_third_word(table)).then_some(ends[1] + 1),
        None if header.is_none() && likely.is_none() => None,
        None => guess_weight(table, &headings, Columns { ends, weight: None, width }).at(line)?,
    };
    Ok(Columns { ends, weight, width })
}

/// The column that is headed as a weight, or else the only one of numbers beside the ends.
fn guess_weight(table: &mut Table, header: &Row, columns: Columns) -> Result<Option<usize>> {
    let left = usize::from(header.len() > 0 && header.get(0).is_empty());
    let others = || (left..columns.width).filter(|column| !columns.ends.contains(column));
    let is_headed =
        |column, names: &[&str]| column < header.len() && is_named(header.get(column), names);
    let named = WEIGHT_NAMES.iter().find_map(|name| others().find(|&it| is_headed(it, &[name])));
    let may_be_weight = |&column: &usize| {
        table.column(column).any(is_number)
            && !is_headed(column, &OTHER_NAMES)
            && (column > 0 || !is_index(header.get(0)))
    };
    match others().filter(may_be_weight).take(4).collect::<Vec<_>>()[..] {
        [column] if named.is_none() => {
            let message = format!("column {} was taken for the weight", column + 1);
            table.note(Some(header.line.max(1)), Setting::Weight, message);
            Ok(Some(column))
        }
        ref several @ [_, _, ..] if named.is_none() => {
            let choices = several.iter().map(|&column| Setting::Weight.to(name_of(header, column)));
            let error = Error::ambiguous(Setting::Weight, "several columns may hold the weight");
            Err(error.between(choices.collect()))
        }
        _ => Ok(named),
    }
}
