//! Gathers the values between two brackets into one.

use super::value::{Entry, Kind, Value};
use crate::error::{Result, bail};

/// What a pair of brackets holds so far, or a line outside all brackets.
#[derive(Default)]
pub(super) struct Group<'a> {
    pub(super) line: u64,
    pub(super) name: &'a str,
    pub(super) bracket: char,
    pub(super) items: Vec<Value<'a>>,
    pub(super) entries: Vec<Entry<'a>>,
    /// The key that waits for its value.
    pub(super) key: Option<Value<'a>>,
    pub(super) has_comma: bool,
    /// How many of the items are rows that a semicolon has ended, as in MATLAB.
    rows: usize,
}

impl<'a> Group<'a> {
    pub(super) fn open(line: u64, name: &'a str, bracket: char) -> Self {
        Self { line, name, bracket, ..Self::default() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.items.is_empty() && self.entries.is_empty()
    }

    pub(super) fn push(&mut self, value: Value<'a>) {
        match self.key.take() {
            Some(key) => self.entries.push((key, value)),
            None => self.items.push(value),
        }
    }

    pub(super) fn end_row(&mut self) {
        if let Some(first) = self.items.get(self.rows).filter(|first| first.atom().is_some()) {
            let row = Value { line: first.line, kind: Kind::List(self.items.split_off(self.rows)) };
            self.items.push(row);
        }
        self.rows = self.items.len();
    }

    /// Outside brackets, the words before a key belong to it: `const edges =`, `New York:`.
    pub(super) fn take_key(&mut self, is_outside: bool) -> Result<()> {
        if self.key.is_some() || self.items.is_empty() {
            bail!("a key is missing");
        }
        self.key = self.items.pop();
        if let Some(key) = &mut self.key
            && is_outside
            && !self.items.is_empty()
            && let Some(words) =
                self.items.iter().chain([&*key]).map(Value::atom).collect::<Option<Vec<_>>>()
        {
            key.kind = Kind::Atom(words.join(" ").into());
            self.items.clear();
        }
        Ok(())
    }

    pub(super) fn into_value(mut self) -> Result<Value<'a>> {
        if self.rows > 0 {
            self.end_row();
        }
        let Self { line, name, bracket, mut items, entries, .. } = self;
        let is_call =
            !name.is_empty() && bracket != '{' && !name.to_ascii_lowercase().ends_with("edge");
        // `np.int64(1)`, `array([...], dtype=int)` and `Graph(5, [...])` stand for what they hold.
        if is_call
            && let [others @ .., last] = &items[..]
            && (others.is_empty()
                || last.atom().is_none() && others.iter().all(|other| other.atom().is_some()))
        {
            return Ok(items.swap_remove(others.len()));
        }
        let map = Value { line, kind: Kind::Map(entries) };
        match (map.map().is_some_and(<[_]>::is_empty), items.first()) {
            (false, None) => return Ok(map),
            (true, None) if bracket == '{' => return Ok(map),
            (false, Some(item)) if bracket != '(' => {
                return Err(item.unexpected("a key and its value"));
            }
            (false, _) => items.push(map),
            (true, _) => {}
        }
        items.shrink_to_fit();
        Ok(Value { line, kind: Kind::List(items) })
    }
}
