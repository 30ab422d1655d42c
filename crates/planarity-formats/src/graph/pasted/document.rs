//! What the lines outside all brackets amount to.

use rustc_hash::FxHashSet;

use super::{
    group::Group,
    value::{Kind, Value},
};
use crate::{error::Result, number::is_number};

pub(super) fn join(mut lines: Vec<Group<'_>>) -> Result<Value<'_>> {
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
