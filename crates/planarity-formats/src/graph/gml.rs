//! GML, from Michael Himsolt's *GML: A portable Graph File Format*: keys with values, of which a
//! list in square brackets holds more.

use std::borrow::Cow;

use html_escape::decode_html_entities;
use winnow::{
    Parser,
    ascii::multispace0,
    combinator::{alt, delimited},
    token::{one_of, take_till, take_while},
};

use super::{
    Edges, Fit, Graph, Graphs, Nodes, Opening, YAxis,
    scan::{Parsed, Scanner, rest_of_line},
};
use crate::{
    Options,
    error::{Result, bail, invalid},
    number::is_number,
    text::AnyText,
};

pub(super) fn fit(opening: &Opening) -> Fit {
    let mut scanner = Scanner::new(opening.text);
    let mut entries = std::iter::from_fn(|| next(&mut scanner).ok().flatten()).take(16);
    let first_list = entries.find(|(_, value)| value.is_none());
    // Mathematica has a `Graph[` too.
    let has_key = scanner.take((multispace0, one_of(('a'..='z', 'A'..='Z', ']', '#')))).is_some()
        || scanner.take(multispace0).is_some() && scanner.is_done();
    Fit::Certain
        .when(has_key && first_list.is_some_and(|(key, _)| key.eq_ignore_ascii_case("graph")))
}

pub(super) fn read(text: &mut AnyText, options: &Options) -> Result<Graphs> {
    let text = text.take_rest()?;
    let (scanner, mut graphs) = (&mut Scanner::new(&text), Vec::new());
    scanner.skip(comment);
    while !scanner.is_done() {
        let line = scanner.line;
        match next(scanner)? {
            Some((key, None)) if key.eq_ignore_ascii_case("graph") => {
                graphs.push((line, read_graph(scanner, options)?))
            }
            Some((_, None)) => drop(fields(scanner)?),
            Some(_) => {}
            None => bail!(line, "a `]` closes nothing"),
        }
        scanner.skip(comment);
    }
    Ok(graphs)
}

fn read_graph(scanner: &mut Scanner, options: &Options) -> Result<Graph> {
    let (mut nodes, mut edges) = (Nodes::default(), Edges::new(options));

    // It may stand anywhere in the list, so that is searched first.
    let directed = find(&fields(&mut scanner.clone())?[0], "directed");
    while let Some((key, value)) = next(scanner)? {
        let (line, None) = (scanner.line, value) else { continue };
        let [fields, graphics] = fields(scanner)?;
        let drawn = ["x", "y"].map(|axis| find(&graphics, axis));
        let find = |name: &str| find(&fields, name);
        let required =
            |name| find(name).ok_or_else(|| invalid!("the `{key}` has no `{name}`").at(line));
        if key.eq_ignore_ascii_case("node") {
            let vertex = nodes.declare(&id(required("id")?), line)?;
            // NetworkX writes a pair as its key twice.
            let mut pair = fields.iter().filter(|field| field.0 == "pos").map(|field| field.1);
            let stated = ["x", "y"].map(|axis| find(axis).or(pair.next()));
            edges.details().positions.set(vertex, stated, YAxis::Up);
            edges.details().positions.set(vertex, drawn, YAxis::Down);
            for attribute in ["label", "name"] {
                nodes.name(vertex, attribute, &text(find(attribute).unwrap_or_default()))?;
            }
        } else if key.eq_ignore_ascii_case("edge") {
            let mut end = |name| nodes.mention(&id(required(name)?), line);
            let ends = (end("source")?, end("target")?);
            let weight = match &options.weight {
                Some(name) if !options.ignore_weights => Some(text(required(name)?)),
                _ => {
                    find("weight").map(text).or(find("value").map(text).filter(|it| is_number(it)))
                }
            };
            // Gephi gives each edge of a mixed graph its own direction.
            let is_directed = find("directed").or(directed).is_some_and(|flag| text(flag) == "1");
            edges.add(ends, weight.as_deref(), line)?;
            edges.set_directed(is_directed);
        }
    }
    edges.into_graph(nodes.into_labels(true)?)
}

fn find<'a>(fields: &[(&str, &'a str)], name: &str) -> Option<&'a str> {
    fields.iter().find(|field| field.0.eq_ignore_ascii_case(name)).map(|field| field.1)
}

/// The plain values in the rest of the list that was just opened, and those in its list `graphics`.
/// Other inner lists are passed over.
fn fields<'a>(scanner: &mut Scanner<'a>) -> Result<[Vec<(&'a str, &'a str)>; 2]> {
    let (mut fields, mut depth, mut inner) = ([Vec::new(), Vec::new()], 1_usize, "");
    while depth > 0 {
        match next(scanner)? {
            Some((key, Some(value))) if depth == 1 || inner.eq_ignore_ascii_case("graphics") => {
                fields[usize::from(depth > 1)].push((key, value));
            }
            Some((_, Some(_))) => {}
            Some((key, None)) => (inner, depth) = (if depth == 1 { key } else { inner }, depth + 1),
            None => depth -= 1,
        }
    }
    Ok(fields)
}

/// A key, with its value unless that is a list, which is left open. `None` closes a list.
fn next<'a>(scanner: &mut Scanner<'a>) -> Result<Option<(&'a str, Option<&'a str>)>> {
    scanner.skip(comment);
    if scanner.take(']').is_some() {
        return Ok(None);
    }
    let key = take_while(1.., |c: char| c.is_alphanumeric() || "_.-".contains(c));
    let key = scanner.expect("a key or `]`", key)?;
    scanner.skip(comment);
    let string = delimited('"', take_till(0.., '"'), '"').take();
    let number = take_till(1.., |c: char| c.is_whitespace() || "[]\"#".contains(c));
    let value = alt(('['.value(None), alt((string, number)).map(Some)));
    Ok(Some((key, scanner.expect("a value", value)?)))
}

fn comment(input: &mut &str) -> Parsed<()> {
    ('#', rest_of_line).void().parse_next(input)
}

/// A value without its quotes. Strings spell other characters as HTML does.
fn text(value: &str) -> Cow<'_, str> {
    decode_html_entities(value.trim_matches('"'))
}

/// A number is the same id however it is written.
fn id(value: &str) -> Cow<'_, str> {
    value.parse::<i64>().map_or_else(|_| text(value), |number| number.to_string().into())
}
