//! Builds values from tokens, with a stack of the brackets that are open.
//!
//! JSON goes through here too. It is a part of this grammar, Python writes `NaN` into it, and the
//! lines and the digits of numbers are needed.

use std::mem;

use super::{
    tokens::{Token, token},
    value::{Entry, Kind, Value},
};
use crate::{
    error::{Error, Result},
    graph::scan::Scanner,
    limits,
    number::{is_ellipsis, is_integer, is_number},
    table::cut_short,
};

/// What a pair of brackets holds so far, or a line outside all brackets.
#[derive(Default)]
struct Group<'a> {
    line: u64,
    name: &'a str,
    bracket: char,
    items: Vec<Value<'a>>,
    entries: Vec<Entry<'a>>,
    /// The key that waits for its value.
    key: Option<Value<'a>>,
    has_comma: bool,
    /// How many of the items are rows that a semicolon has ended, as in MATLAB.
    rows: usize,
}

/// The value of the whole `text`. If that `is_cut`, whatever is open at its end is closed.
pub(super) fn parse(text: &str, is_cut: bool) -> Result<Value<'_>> {
    let (mut scanner, mut outer) = (Scanner::new(text), Vec::new());
    let (mut group, mut lines) = (Group::default(), Vec::new());
    let mut function = None;
    while !scanner.is_done() {
        let line = scanner.line;
        let fault = |cause: &str| Err(Error::invalid(cause).at(line));
        let Some(token) = scanner.take(token) else {
            if is_cut { break } else { return fault("a quote is never closed") }
        };
        match token {
            Token::Open(name, bracket) => {
                outer.push(mem::replace(
                    &mut group,
                    Group { line, name, bracket, ..Group::default() },
                ));
                limits::check(outer.len(), limits::BRACKET_DEPTH, "nested brackets")
                    .map_err(|error| error.at(line))?;
            }
            Token::Close(bracket) => {
                let is_match =
                    matches!((group.bracket, bracket), ('(', ')') | ('[', ']') | ('{', '}'));
                let Some(parent) = outer.pop().filter(|_| is_match && group.key.is_none()) else {
                    return fault("the brackets do not match");
                };
                let closed = mem::replace(&mut group, parent);
                let is_statement = outer.is_empty() && group.key.is_none();
                if outer.is_empty()
                    && !closed.name.is_empty()
                    && closed.items.is_empty()
                    && closed.entries.is_empty()
                    && closed.name != "set"
                {
                    // The likes of `G = nx.Graph()` say nothing of edges.
                    group.key = None;
                } else if is_statement && *function.get_or_insert(closed.name) != closed.name {
                    return fault("calls of different functions are not read");
                } else {
                    group.push(closed.into_value()?);
                }
            }
            Token::Atom(text) if is_ellipsis(&text) => return Err(cut_short().at(line)),
            Token::Atom(text) if outer.is_empty() && is_filler(&text) => {}
            Token::Atom(text) => group.push(Value { line, kind: Kind::Atom(text) }),
            Token::Colon if group.key.is_none() && !group.items.is_empty() => {
                group.take_key(outer.is_empty())
            }
            Token::Colon => return fault("a key is missing"),
            Token::Semicolon if group.bracket == '[' => group.end_row(),
            Token::Comma | Token::Semicolon => group.has_comma = true,
            Token::LineEnd if outer.is_empty() && group.key.is_none() => {
                lines.push(mem::take(&mut group))
            }
            Token::LineEnd | Token::Comment => {}
        }
    }
    while let Some(parent) = outer.pop() {
        if !is_cut {
            return Err(Error::invalid("this bracket is never closed").at(group.line));
        }
        let closed = mem::replace(&mut group, parent);
        group.push(closed.into_value()?);
    }
    lines.push(group);
    document(lines)
}

impl<'a> Group<'a> {
    fn push(&mut self, value: Value<'a>) {
        match self.key.take() {
            Some(key) => self.entries.push((key, value)),
            None => self.items.push(value),
        }
    }

    fn end_row(&mut self) {
        if let Some(first) = self.items.get(self.rows).filter(|first| first.atom().is_some()) {
            let row = Value { line: first.line, kind: Kind::List(self.items.split_off(self.rows)) };
            self.items.push(row);
        }
        self.rows = self.items.len();
    }

    /// Outside brackets, the words before a key belong to it: `const edges =`, `New York:`.
    fn take_key(&mut self, is_outside: bool) {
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
    }

    fn into_value(mut self) -> Result<Value<'a>> {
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
        Ok(Value { line, kind: Kind::List(items) })
    }
}

/// Whether the word is the mark or the number of a list's item, or `new`.
fn is_filler(word: &str) -> bool {
    ["-", "*", "•", "new"].contains(&word) || word.strip_suffix('.').is_some_and(is_integer)
}

/// What the lines outside all brackets amount to.
fn document(mut lines: Vec<Group<'_>>) -> Result<Value<'_>> {
    lines.retain(|line| !line.items.is_empty() || !line.entries.is_empty());
    // A title, a prompt or an `import` may stand above.
    let is_text = |value: &Value| {
        value.atom().is_some_and(|word| !word.contains(|c: char| c.is_ascii_digit()))
    };
    let is_prose = |line: &&Group| {
        !line.has_comma && line.entries.is_empty() && line.items.iter().all(is_text)
    };
    lines.drain(..lines.iter().take(3).take_while(is_prose).count());
    let is_tuple = |value: &Value| value.list().is_some();
    // NetworkX writes an edge of a grid as `(0, 0) (0, 1) {}`. Edges, unlike vertices, do not recur.
    let mut ends =
        lines.iter().flat_map(|line| line.items.iter().take(2)).filter_map(|end| end.label().ok());
    let mut seen = rustc_hash::FxHashSet::default();
    let has_tuple_ends = lines.iter().all(|line| {
        matches!(&line.items[..], [u, v, rest @ ..] if is_tuple(u) && is_tuple(v) && rest.len() < 2 && !rest.iter().any(is_tuple))
    }) && ends.any(|end| !seen.insert(end));
    let mut all = Group { line: 1, ..Group::default() };
    for mut line in lines {
        all.entries.append(&mut line.entries);
        match &line.items[..] {
            [first, ..] if has_tuple_ends => {
                all.items.push(Value { line: first.line, kind: Kind::List(line.items) })
            }
            // `a [b, c]`, or SciPy's `(0, 1) 2.5`.
            [key, value] if key.atom().is_some() != value.atom().is_some() && !line.has_comma => {
                all.entries.extend(
                    line.items.pop().zip(line.items.pop()).map(|(value, key)| (key, value)),
                );
            }
            _ => all.items.append(&mut line.items),
        }
    }
    // `Edges:` over a list of them.
    if !all.items.is_empty()
        && all.entries.len() == 1
        && all.entries[0].1.line <= all.items[0].line
        && all.entries[0].1.list().is_some()
    {
        all.items.insert(0, all.entries.remove(0).1);
    }
    match (&all.items[..], &all.entries[..]) {
        ([only], [])
            if !only.list().is_some_and(|items| {
                (2..=3).contains(&items.len())
                    && items.iter().all(|item| {
                        item.atom().is_some_and(|word| is_number(word) || !word.contains('-'))
                    })
            }) =>
        {
            Ok(all.items.remove(0))
        }
        // One variable.
        ([], [(_, value)]) if value.atom().is_none() => Ok(all.entries.remove(0).1),
        _ => all.into_value(),
    }
}
