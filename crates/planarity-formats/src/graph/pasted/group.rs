//! Makes one value of those that stand between two brackets, and of the lines outside all brackets.

use rustc_hash::FxHashSet;

use super::value::{Entry, Kind, Value};
use crate::{
    error::{Result, bail},
    number::is_number,
};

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

/// The value that the `lines` outside all brackets amount to.
pub(super) fn join_lines(mut lines: Vec<Group<'_>>) -> Result<Value<'_>> {
    lines.retain(|line| !line.is_empty());
    lines.drain(..lines.iter().take(3).take_while(|line| is_prose(line)).count());
    let are_edges = has_tuple_ends(&lines);
    let mut all = Group::open(1, "", ' ');
    for mut line in lines {
        all.entries.append(&mut line.entries);
        match &line.items[..] {
            [first, ..] if are_edges => {
                all.items.push(Value { line: first.line, kind: Kind::List(line.items) })
            }

            [key, value] if is_entry(key, value) && !line.has_comma => {
                let value = line.items.pop();
                all.entries.extend(line.items.pop().zip(value));
            }
            _ => all.items.append(&mut line.items),
        }
    }
    match (&all.items[..], &all.entries[..]) {
        ([only], []) if !is_edge(only) => return Ok(all.items.remove(0)),
        // One variable.
        ([], [(_, value)]) if value.atom().is_none() => return Ok(all.entries.remove(0).1),
        // `Edges:` over a list of them.
        ([next, ..], [(_, first)]) if first.line <= next.line && first.list().is_some() => {
            all.items.insert(0, all.entries.remove(0).1);
        }
        _ => {}
    }
    all.into_value()
}

/// Whether the two are `a [b, c]`, or SciPy's `(0, 1) 2.5`.
fn is_entry(key: &Value, value: &Value) -> bool {
    if key.atom().is_some() { value.atom().is_none() } else { value.atom().is_some_and(is_number) }
}

/// Whether the line is a title, a prompt or an `import`.
fn is_prose(line: &Group) -> bool {
    let is_text = |value: &Value| {
        value.atom().is_some_and(|word| !word.contains(|c: char| c.is_ascii_digit()))
    };
    !line.has_comma && line.entries.is_empty() && line.items.iter().all(is_text)
}

/// Whether each line is the likes of `(0, 0) (0, 1) {}`, an edge of a grid as NetworkX writes it.
/// Were the tuples edges, none would recur.
fn has_tuple_ends(lines: &[Group]) -> bool {
    let is_edge = |line: &Group| {
        let tuples = line.items.iter().take_while(|item| item.list().is_some()).count();
        tuples == 2 && line.items.len() <= 3
    };
    let mut ends =
        lines.iter().flat_map(|line| line.items.iter().take(2)).filter_map(|end| end.label().ok());
    let mut seen = FxHashSet::default();
    lines.iter().all(is_edge) && ends.any(|end| !seen.insert(end))
}

/// Whether the value is `(a, b)` or `(a, b, 2)`, and not `[a-b, b-c]`.
fn is_edge(value: &Value) -> bool {
    let is_plain =
        |item: &Value| item.atom().is_some_and(|word| is_number(word) || !word.contains('-'));
    value.list().is_some_and(|items| (2..=3).contains(&items.len()) && items.iter().all(is_plain))
}
