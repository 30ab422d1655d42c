//! Writes DOT. Each vertex and edge has a statement with all its attributes, as not every reader follows defaults.

use std::io::{self, Write};

use super::{Arc, Losses, arcs, cannot_hold};
use crate::{
    Graph,
    graph::{attributes::Attribute, dot::label::escaped},
    labels::is_among,
};

/// Older releases of Graphviz refuse a string with more than 16 KiB on a line.
const LONGEST_LINE: usize = 8_000;

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<Losses> {
    let attributes = &graph.details.attributes;
    let (keyword, sign) = if attributes.is_directed { ("digraph", "->") } else { ("graph", "--") };
    match &*attributes.graph_name {
        "" => writeln!(out, "{keyword} {{")?,
        name => writeln!(out, "{keyword} {} {{", id(name)?)?,
    }
    if attributes.iter(attributes.graph).next().is_some() {
        write_statement(out, "graph", attributes.iter(attributes.graph))?;
    }
    for (vertex, name) in graph.labels.iter().map(|label| label.to_string()).enumerate() {
        let item = attributes.vertex(vertex);
        // As a label, Graphviz would take these for markup; and it forgets a name that starts with `%`.
        let is_misread = name.contains(['\\', '&']) || name.starts_with('%');
        let shown = graph.labels.shown(vertex).or(is_misread.then_some(&name));
        let label = shown.filter(|_| !attributes.are_from_dot).map(escaped);
        let place = graph.position(vertex).filter(|_| attributes.get(item, "pos").is_none());
        let place = place.map(|(x, y)| format!("{x},{y}"));
        let own = [("label", &label), ("pos", &place)].into_iter();
        let own = own.filter_map(|(name, value)| Some(Attribute::new(name, value.as_ref()?)));
        write_statement(out, &id(&name)?, attributes.iter(item).chain(own))?;
    }
    for Arc { ends: [u, v], weight, item } in arcs(graph) {
        let weight = weight.filter(|_| !attributes.has_weights);
        let all = attributes.iter(item).chain(weight.map(|it| Attribute::new("weight", it)));
        write_statement(out, &format!("{} {sign} {}", id(&u)?, id(&v)?), all)?;
    }
    writeln!(out, "}}")?;
    Ok(Losses::new())
}

fn write_statement<'a>(
    out: &mut dyn Write,
    subject: &str,
    attributes: impl Iterator<Item = Attribute<'a>>,
) -> io::Result<()> {
    write!(out, "  {subject}")?;
    let mut is_first = true;
    for Attribute { name, value, is_html } in attributes {
        let value = if is_html { format!("<{value}>") } else { id(value)? };
        write!(out, "{}{}={value}", if is_first { " [" } else { ", " }, id(name)?)?;
        is_first = false;
    }
    writeln!(out, "{};", if is_first { "" } else { "]" })
}

/// The text as one word of DOT.
fn id(text: &str) -> io::Result<String> {
    let is_name = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !is_among(text, &["node", "edge", "graph", "digraph", "subgraph", "strict"]);
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if is_name || text.splitn(2, '.').all(is_digits) {
        return Ok(text.to_owned());
    }
    if text.contains(['\0', '\r']) {
        return Err(cannot_hold("DOT", text));
    }
    // A backslash has no escape in quotes, so angle brackets must hold one that would escape what follows it.
    match quoted(text) {
        Some(quoted) => Ok(quoted),
        None if text.contains(['<', '>']) => Err(cannot_hold("DOT", text)),
        None => Ok(format!("<{text}>")),
    }
}

fn quoted(text: &str) -> Option<String> {
    let (mut word, mut line_start, mut is_escaped) = (String::from('"'), 0, false);
    for c in text.chars() {
        if !is_escaped && word.len() - line_start > LONGEST_LINE {
            word += "\\\n";
            line_start = word.len();
        }
        match c {
            '"' | '\n' if is_escaped => return None,
            '"' => word += "\\\"",
            _ => word.push(c),
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    (!is_escaped).then(|| word + "\"")
}
