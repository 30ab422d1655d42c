//! The values of a matrix or of observations, some of which may be missing.

use crate::{
    Note, Options, Separator, Setting,
    error::{Error, Result, quote},
    number::{Numbers, guess, is_missing},
    table::Row,
};

pub(crate) struct Values {
    numbers: Numbers,
    allows_gaps: bool,
    /// The codes for a missing value, and those of them that are numbers.
    words: Vec<String>,
    codes: Vec<f64>,
}

impl Values {
    pub(crate) fn new(options: &Options, separator: Separator) -> Self {
        let (numbers, words) = (Numbers::for_table(options, separator), options.missing.clone());
        Self { numbers, allows_gaps: options.allow_gaps, codes: named_codes(options), words }
    }

    /// The value in a cell, which is NaN for a gap if those are allowed.
    #[inline]
    pub(crate) fn read(&mut self, row: &Row, column: usize) -> Result<f64> {
        match self.numbers.value(row.get(column), row.line) {
            Ok(value) if self.codes.is_empty() || !self.codes.contains(&value) => Ok(value),
            other => self
                .read_gap(row.get(column), other.err())
                .map_err(|error| error.in_column(column).at(row.line)),
        }
    }

    #[cold]
    fn read_gap(&self, cell: &str, fault: Option<Error>) -> Result<f64> {
        let is_gap =
            fault.is_none() || is_missing(cell) || self.words.iter().any(|word| word == cell);
        match fault {
            _ if is_gap && self.allows_gaps => Ok(f64::NAN),
            Some(fault) if !is_gap || is_missing(cell) => Err(fault),
            _ => Err(Error::invalid(format!("a value is missing ({})", quote(cell)))),
        }
    }

    pub(crate) fn finish(&self) -> Result<()> {
        self.numbers.finish()
    }
}

fn named_codes(options: &Options) -> Vec<f64> {
    options.missing.iter().filter_map(|code| guess(code)).collect()
}

/// Whether the value is the likes of -99, -99.99 or 9999.
fn is_nines(value: f64) -> bool {
    (value <= -99.0 || value >= 999.0)
        && value.to_string().bytes().all(|byte| b"-.9".contains(&byte))
}

/// Warns of a number that looks like a code for a gap: it is all nines, and far from the rest of its column.
pub(crate) fn suspect_code(values: &[f64], width: usize, options: &Options) -> Option<Note> {
    if options.missing.iter().any(|code| code.eq_ignore_ascii_case("none")) {
        return None;
    }
    let is_large = |value: &f64| (*value <= -99.0) | (*value >= 999.0);
    if !values
        .chunks(256)
        .any(|chunk| chunk.iter().fold(false, |found, value| found | is_large(value)))
    {
        return None;
    }
    let code = (0..width).find_map(|column| {
        let column = || values[column..].iter().step_by(width).copied();
        let extremes = range(column());
        let code = extremes.into_iter().find(|&extreme| is_nines(extreme))?;
        let [least, most] = range(column().filter(|&value| !is_nines(value)));
        let distance = (least - code).max(code - most);
        (distance > (most - least) * if code < 0.0 { 0.25 } else { 2.0 } && least <= most)
            .then_some(code)
    })?;
    let message = format!("{code} was read as a value, though it may be a code for a missing one");
    Some(Note::warning(None, message, vec![Setting::Missing.to(code), Setting::Missing.to("none")]))
}

fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| {
        [least.min(value), most.max(value)]
    })
}
