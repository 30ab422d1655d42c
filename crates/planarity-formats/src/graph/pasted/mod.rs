//! JSON, and the literals that people paste from a program: tuples, lists, sets, arrays and dicts.

mod frames;
mod group;
mod neighbours;
mod node_link;
mod parse;
mod shapes;
mod tokens;
mod value;

use serde_core::de::IgnoredAny;
use serde_json::Deserializer;

use super::{Fit, Graph, Opening};
use crate::{Options, error::Result};
use value::Value;

/// So much of the opening shows its brackets.
const SAMPLE_BYTES: usize = 16 << 10;

pub(super) fn fit_json(opening: &Opening) -> Fit {
    let start = opening.text.trim_start();
    let mut values = Deserializer::from_str(start).into_iter::<IgnoredAny>();
    while start[values.byte_offset()..].trim_ascii_start().starts_with(['{', '[']) {
        if let Some(Err(error)) = values.next() {
            return Fit::Certain.when(error.is_eof());
        }
    }
    // The end of the opening may cut a value short.
    let is_end = values.next().is_none_or(|value| value.is_err_and(|error| error.is_eof()));
    Fit::Certain.when(start.starts_with(['{', '[']) && is_end)
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let text = without_banner(opening.text);
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let first: String = sample.chars().filter(|c| !c.is_whitespace()).take(2).collect();
    let has_nested_start =
        ["[[", "[(", "[{", "{{", "{(", "{'", "{\"", "[]", "{}"].contains(&&*first);
    let has_brackets = opening.lines().take(4).any(|line| line.contains(['(', '[', '{']));
    if !has_brackets || opening.options.has_cells() {
        return Fit::No;
    }
    let is_cut = opening.is_cut || sample.len() < text.len();
    let end = sample.rfind([')', ']', '}', '\n']).filter(|_| is_cut);
    let sample = end.map_or(sample, |end| &sample[..=end]);
    let has_signs = ["->", "--", "\\[", " - "].iter().any(|sign| sample.contains(sign));
    let may_be_arrows = has_signs && !has_nested_start && !sample.contains(['"', '\'']);
    let parsed = parse::parse(sample, is_cut);
    Fit::Certain.when(parsed.map_or(has_nested_start, |value| is_nested(&value) && !may_be_arrows))
}

/// Whether it has brackets around several things, as `(a, b)` has and the label `f(x)` has not.
fn is_nested(value: &Value) -> bool {
    let size = |value: &Value| {
        value.list().map(<[_]>::len).or(value.map().map(|entries| 2 * entries.len()))
    };
    match (value.list(), value.map()) {
        (Some(items), _) => {
            items.iter().all(|item| size(item).is_some())
                && items.iter().any(|item| size(item) > Some(1))
        }
        (_, Some(entries)) => {
            entries.iter().any(|(key, value)| size(key).max(size(value)) > Some(1))
                || !entries.is_empty() && entries.iter().all(|(_, value)| size(value).is_some())
        }
        _ => false,
    }
}

/// The text below the lines with which SciPy opens a sparse matrix.
fn without_banner(text: &str) -> &str {
    let below = text.starts_with('<').then(|| text.split_once("Coords\tValues")).flatten();
    below.map_or(text, |(_, entries)| entries)
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    shapes::read(&parse::parse(without_banner(text), false)?, options)
}
