//! The vertices of an edge list, whose names are often numbers.

use rustc_hash::FxHashMap;

use crate::{
    Note,
    error::{Error, Result, bail, invalid, quote},
    labels::{Interner, normalised},
    number::{guess, is_ellipsis, is_formula_error, is_integer, is_missing, is_number},
    table::cut_short,
};

/// `by_number` covers the first `LEAST_NUMBERS` numbers, and so many more for each vertex.
const NUMBERS_PER_VERTEX: usize = 16;
const LEAST_NUMBERS: usize = 1 << 16;

/// Names are searched for typing mistakes only if they are so few that someone may have typed them.
const TYPED_NAMES: usize = 10_000;

/// Shorter names, such as `a` and `A`, often differ by case on purpose.
const SHORTEST_COMPARED: usize = 3;

#[derive(Default)]
pub(super) struct Vertices {
    pub(super) names: Interner,
    /// One more than the vertex whose name is this number, or 0. It is only a shortcut to `names`,
    /// with one cache miss in place of three.
    by_number: Vec<u32>,
    /// The vertices whose names are not all digits, each with the line that first has it.
    non_integers: Vec<(usize, u64)>,
}

impl Vertices {
    /// The vertex called `name`, which is added if it is new.
    #[inline]
    pub(super) fn find(&mut self, name: &str, line: u64) -> Result<usize> {
        let number = as_number(name);
        match number.and_then(|number| self.by_number.get(number)) {
            Some(&known) if known > 0 => Ok(known as usize - 1),
            _ => self.find_by_name(name, number, line),
        }
    }

    fn find_by_name(&mut self, name: &str, number: Option<usize>, line: u64) -> Result<usize> {
        if name.is_empty() || is_formula_error(name) {
            return Err(missing_end(name));
        }
        if is_ellipsis(name) {
            return Err(cut_short());
        }
        let known = self.names.len();
        let vertex = self.names.intern(name)?;
        let covered = LEAST_NUMBERS + NUMBERS_PER_VERTEX * known;
        if let Some(number) = number.filter(|&number| number < covered) {
            self.by_number.resize(self.by_number.len().max(number + 1), 0);
            self.by_number[number] = vertex as u32 + 1;
        } else if vertex == known && !is_integer(name) {
            self.non_integers.push((vertex, line));
        }
        Ok(vertex)
    }

    /// Among numbered vertices, `NA` is a gap, and `7.0` beside `7` is one vertex taken for two.
    pub(super) fn check_numbering(&self) -> Result<()> {
        let odd =
            || self.non_integers.iter().map(|&(vertex, line)| (self.names.name(vertex), line));
        let are_numbers = odd().all(|(name, _)| is_missing(name) || is_number(name));
        if !are_numbers || !self.names.iter().any(is_number) {
            return Ok(());
        }
        for (name, line) in odd() {
            if is_missing(name) {
                return Err(missing_end(name).at(line));
            }
            let whole =
                guess(name).filter(|value| value.fract() == 0.0).map(|value| value.to_string());
            if let Some(whole) = whole.filter(|whole| whole != name && self.names.contains(whole)) {
                bail!(line, "vertex {whole} is also written {}; write it one way", quote(name));
            }
        }
        Ok(())
    }

    /// Notes the first name that differs from an earlier one only in case, width or a final full stop.
    pub(super) fn find_look_alike(&self) -> Option<Note> {
        if self.non_integers.len() > TYPED_NAMES {
            return None;
        }
        let mut by_looks = FxHashMap::default();
        self.non_integers.iter().find_map(|&(vertex, line)| {
            let name = self.names.name(vertex);
            let looks = normalised(name.trim_end_matches('.'), true);
            let looks: String = looks.chars().flat_map(char::to_lowercase).collect();
            looks.chars().nth(SHORTEST_COMPARED - 1)?;
            let [earlier, name] = [by_looks.insert(looks, name)?, name].map(quote);
            let message = format!("{name} and {earlier} were read as two vertices");
            Some(Note::without_setting(Some(line), message))
        })
    }
}

fn missing_end(cell: &str) -> Error {
    let found = if cell.is_empty() { String::new() } else { format!(" ({})", quote(cell)) };
    invalid!("an end of the edge is missing{found}")
}

/// The value of `name`, if that is how the value is written: not so for `007`.
#[inline]
fn as_number(name: &str) -> Option<usize> {
    match name.as_bytes() {
        [b'1'..=b'9', ..] | [b'0'] => name.parse().ok(),
        _ => None,
    }
}
