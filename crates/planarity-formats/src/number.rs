//! Numbers as spreadsheets and locales spell them.

use crate::{
    Decimal, Options, Separator, Setting,
    error::{At, Error, Result, invalid, quote},
    labels::is_among,
};

/// Whether `cell` is one of the ways in which tools write that there is no value.
pub(crate) fn is_missing(cell: &str) -> bool {
    const MARKS: [&str; 11] =
        ["", "na", "nan", "-nan", "n/a", "<na>", "null", "none", "-", ".", "?"];
    is_among(cell, &MARKS) || is_formula_error(cell)
}

/// Whether `text` starts with what a spreadsheet shows for a formula that failed.
pub(crate) fn is_formula_error(text: &str) -> bool {
    const ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
    text.starts_with('#') && ERRORS.iter().any(|error| text.starts_with(error))
}

pub(crate) fn is_integer(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

/// The value of `cell` under either decimal mark, for telling numbers from words.
pub(crate) fn guess(cell: &str) -> Option<f64> {
    let read = |mark| respell(cell, mark, &mut String::new());
    plain(cell).or_else(|| read(Decimal::Comma)).or_else(|| read(Decimal::Point))
}

/// Whether `cell` is a number, but not one that could serve as a label.
pub(crate) fn is_measurement(cell: &str) -> bool {
    !is_integer(cell) && is_number(cell)
}

pub(crate) fn is_number(cell: &str) -> bool {
    guess(cell).is_some()
}

/// Whether `cell` stands for the rows or columns that a program left out when it printed a table.
pub(crate) fn is_ellipsis(cell: &str) -> bool {
    matches!(cell, "..." | "…" | "⋮" | "⋯")
}

/// Whether the `cells` are 0, 1, 2, ... or 1, 2, 3, ..., perhaps with the stops of a numbered list.
pub(crate) fn counts_up<'a>(cells: impl IntoIterator<Item = &'a str>) -> bool {
    let mut numbers = cells.into_iter().map(|cell| cell.trim_end_matches(['.', ')']).parse().ok());
    let Some(Some(first @ 0..=1_usize)) = numbers.next() else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number == Some(expected))
}

/// A whole number; one that overflows is past every limit anyway.
#[inline]
pub(crate) fn count(word: &str) -> Result<usize> {
    word.parse().or_else(|_| match is_integer(word) {
        true => Ok(usize::MAX),
        false => Err(invalid!("{} is not a whole number", quote(word))),
    })
}

/// The index of the vertex that `word` numbers from 1.
#[inline]
pub(crate) fn vertex_from_one(word: &str, vertex_count: usize) -> Result<usize> {
    match count(word)? {
        vertex if (1..=vertex_count).contains(&vertex) => Ok(vertex - 1),
        _ => Err(invalid!("vertex {} is not between 1 and {vertex_count}", quote(word))),
    }
}

/// Whether `cell` is neither a number nor a gap where one should be.
pub(crate) fn is_word(cell: &str) -> bool {
    !is_number(cell) && !is_missing(cell) && !is_infinite(cell)
}

pub(crate) fn is_infinite(cell: &str) -> bool {
    cell.parse().is_ok_and(f64::is_infinite)
}

#[inline]
fn plain(text: &str) -> Option<f64> {
    // The two parsers agree. A browser module has the standard one anyway, and each has a table of 10 KB.
    let value = if cfg!(target_family = "wasm") {
        text.parse().ok()
    } else {
        fast_float2::parse(text).ok()
    };
    value.filter(|value: &f64| value.is_finite())
}

/// Writes `cell` to `out` with a decimal point, an ASCII sign and no grouping, and gives its value.
fn respell(cell: &str, mark: Decimal, out: &mut String) -> Option<f64> {
    let (mark, grouping) = if mark == Decimal::Point { ('.', ',') } else { (',', '.') };
    out.clear();
    let unsigned = cell.strip_prefix(['-', '\u{2212}']).inspect(|_| out.push('-')).unwrap_or(cell);
    let (whole, fraction) =
        unsigned.split_once(mark).map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
    let mut groups = whole.split([grouping, ' ', '\'', '\u{2019}', '\u{a0}', '\u{202f}']);
    let first = groups.next()?;
    out.push_str(first);
    for group in groups {
        if !leads_thousands(first) || group.len() != 3 || !is_integer(group) {
            return None;
        }
        out.push_str(group);
    }
    if let Some(fraction) = fraction {
        out.push('.');
        out.push_str(fraction);
    }
    plain(out)
}

fn leads_thousands(group: &str) -> bool {
    is_integer(group) && group.len() <= 3 && !group.starts_with('0')
}

/// Reads the numbers of one file, and sees to it that they agree on the decimal mark.
#[derive(Debug, Default)]
pub(crate) struct Numbers {
    /// The mark that was given, or that a number has proved.
    mark: Option<Decimal>,
    /// Whether `1.234` may be a thousand and more, as it may in a file with semicolons.
    points_may_group: bool,
    /// The first number whose mark was read as decimal with no proof, with that mark and its line.
    doubt: Option<(Decimal, String, u64)>,
    given: bool,
    respelt: String,
}

impl Numbers {
    /// For formats that prescribe the decimal point.
    pub(crate) fn with_point() -> Self {
        Self { mark: Some(Decimal::Point), ..Self::default() }
    }

    pub(crate) fn for_table(options: &Options, separator: Separator) -> Self {
        let (mark, points_may_group) = (options.decimal, separator == Separator::Semicolon);
        Self { mark, points_may_group, given: mark.is_some(), ..Self::with_point() }
    }

    /// The finite value of `cell`.
    #[inline]
    pub(crate) fn value(&mut self, cell: &str, line: u64) -> Result<f64> {
        self.read(cell, line).map(|(value, _)| value)
    }

    /// The finite value of `cell`, if it needs no respelling.
    #[inline]
    pub(crate) fn as_written(&self, cell: &str) -> Option<f64> {
        let is_safe = self.mark == Some(Decimal::Point) || !cell.bytes().any(|byte| byte == b'.');
        if is_safe { plain(cell) } else { None }
    }

    /// The finite value of `cell`, and its digits with a decimal point and no grouping.
    #[inline]
    pub(crate) fn read<'a>(&'a mut self, cell: &'a str, line: u64) -> Result<(f64, &'a str)> {
        if let Some(value) = self.as_written(cell) {
            return Ok((value, cell));
        }
        let value = self.read_marked(cell, line).at(line)?;
        Ok((value, &self.respelt))
    }

    fn read_marked(&mut self, cell: &str, line: u64) -> Result<f64> {
        if let Some(mark) = self.mark
            && (self.given || !is_doubtful(cell) || cell.contains(symbol(mark)))
            && let Some(value) = respell(cell, mark, &mut self.respelt)
        {
            return Ok(value);
        }
        // A lone mark is tried as decimal first; of two different marks, the last is.
        let last = cell.bytes().rfind(|byte| b".,".contains(byte));
        let mut order = [Decimal::Point, Decimal::Comma];
        order.rotate_left(usize::from(last == Some(b',')));
        let read = |mark| Some((mark, respell(cell, mark, &mut self.respelt)?));
        let reading = order.into_iter().find_map(read);
        let (mark, value) = reading.ok_or_else(|| not_a_number(cell))?;
        if last.is_none() {
            return Ok(value);
        }
        if self.mark.or(self.doubt.as_ref().map(|doubt| doubt.0)).is_some_and(|other| other != mark)
        {
            let cause =
                format!("{} does not go with the decimal mark of the other numbers", quote(cell));
            return Err(Error::ambiguous(Setting::Decimal, cause));
        }
        if is_doubtful(cell) && (mark == Decimal::Comma || self.points_may_group) {
            self.doubt.get_or_insert_with(|| (mark, cell.to_owned(), line));
        } else {
            self.mark = Some(mark);
        }
        Ok(value)
    }

    /// Fails if no number has shown whether the mark in the others is decimal.
    pub(crate) fn finish(&self) -> Result<()> {
        let (None, Some((mark, cell, line))) = (self.mark, &self.doubt) else { return Ok(()) };
        let (mark, cell) = (symbol(*mark), quote(cell));
        let cause = format!("the '{mark}' in {cell} may mark decimals or thousands");
        Err(Error::ambiguous(Setting::Decimal, cause).at(*line))
    }
}

fn symbol(mark: Decimal) -> char {
    if mark == Decimal::Point { '.' } else { ',' }
}

/// Whether `cell` has the shape of `1,234` or `1.234`.
fn is_doubtful(cell: &str) -> bool {
    let parts = cell.trim_start_matches(['-', '\u{2212}']).split_once(['.', ',']);
    parts.is_some_and(|(whole, rest)| leads_thousands(whole) && rest.len() == 3 && is_integer(rest))
}

fn not_a_number(cell: &str) -> Error {
    Error::invalid(match cell {
        "" => "a value is missing".to_owned(),
        _ if is_missing(cell) => format!("a value is missing ({})", quote(cell)),
        _ if is_infinite(cell) => format!("{} is not a finite number", quote(cell)),
        _ => format!("{} is not a number", quote(cell)),
    })
}
