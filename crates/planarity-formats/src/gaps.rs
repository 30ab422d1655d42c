//! The values of a matrix or of observations, some of which may be missing.

use crate::{
    Note, Options, Separator, Setting,
    error::{Result, invalid, quote},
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
    #[inline(always)]
    pub(crate) fn read(&mut self, row: &Row, column: usize) -> Result<f64> {
        let cell = row.get(column);
        match self.numbers.as_written(cell) {
            Some(value) if self.codes.is_empty() => Ok(value),
            _ => self.read_other(cell, row.line).map_err(|it| row.fault_in(column, it)),
        }
    }

    /// A value that needs respelling or may be a code, or else a gap.
    #[inline(never)]
    fn read_other(&mut self, cell: &str, line: u64) -> Result<f64> {
        let is_named = || self.words.iter().any(|word| word == cell);
        match self.numbers.value(cell, line) {
            Ok(value) if !self.codes.contains(&value) => Ok(value),
            Err(fault) if !is_missing(cell) && !is_named() => Err(fault),
            _ if self.allows_gaps => Ok(f64::NAN),
            Err(fault) if is_missing(cell) => Err(fault),
            _ => Err(invalid!("a value is missing ({})", quote(cell))),
        }
    }

    pub(crate) fn finish(&self) -> Result<()> {
        self.numbers.finish()
    }
}

pub(crate) fn named_codes(options: &Options) -> Vec<f64> {
    options.missing.iter().filter_map(|code| guess(code)).collect()
}

/// Turns the [`Options::missing`] codes in a table of `series_count` columns into NaN, and warns of
/// any other number that looks like such a code. The values come row by row. It takes linear time.
///
/// ```
/// use planarity_formats::{Options, rules::mark_gaps};
///
/// let (mut values, mut options) = ([0.1, -99.99, 0.3], Options::default());
/// assert!(mark_gaps(&mut values, 1, &options).is_some_and(|note| note.is_warning()));
/// options.missing = vec!["-99.99".into()];
/// assert!(mark_gaps(&mut values, 1, &options).is_none() && values[1].is_nan());
/// ```
pub fn mark_gaps(values: &mut [f64], series_count: usize, options: &Options) -> Option<Note> {
    let codes = named_codes(options);
    values.iter_mut().filter(|value| codes.contains(value)).for_each(|value| *value = f64::NAN);
    suspect_code(values, series_count.max(1), options)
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
    let (mut lows, mut highs) = (vec![0.0; width], vec![0.0; width]);
    for row in values.chunks_exact(width) {
        for ((low, high), &value) in lows.iter_mut().zip(&mut highs).zip(row) {
            (*low, *high) = (value.min(*low), value.max(*high));
        }
    }
    let code = (0..width).find_map(|column| {
        let code = [lows[column], highs[column]].into_iter().find(|&extreme| is_nines(extreme))?;
        let others = values[column..].iter().step_by(width).copied();
        let others = others.filter(|&value| !is_nines(value) && !value.is_nan());
        let (least, most) = (others.clone().reduce(f64::min)?, others.reduce(f64::max)?);
        let distance = (least - code).max(code - most);
        (distance > (most - least) * if code < 0.0 { 0.25 } else { 2.0 }).then_some(code)
    })?;
    let message = format!("{code} was read as a value, though it may be a code for a missing one");
    Some(Note::warning(None, message, vec![Setting::Missing.to(code), Setting::Missing.to("none")]))
}
