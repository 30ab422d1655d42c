//! GML, from Michael Himsolt's *GML: A portable Graph File Format*: keys with values, of which a
//! list in square brackets holds more.

use std::borrow::Cow;

use winnow::{
    Parser,
    ascii::multispace0,
    combinator::{alt, delimited},
    token::{one_of, take_till, take_while},
};

use super::{
    Graph,
    edges::Edges,
    nodes::Nodes,
    opening::{Fit, Opening},
    scan::{Parsed, Scanner, rest_of_line},
};
use crate::{
    Options,
    error::{Error, Result},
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

pub(super) fn read(text: &str, options: &Options) -> Result<Vec<(u64, Graph)>> {
    let (scanner, mut graphs) = (&mut Scanner::new(text), Vec::new());
    scanner.skip(comment);
    while !scanner.is_done() {
        let line = scanner.line;
        match next(scanner)? {
            Some((key, None)) if key.eq_ignore_ascii_case("graph") => {
                graphs.push((line, read_graph(scanner, options)?))
            }
            Some((_, None)) => drop(fields(scanner)?),
            Some(_) => {}
            None => return Err(Error::invalid("a `]` closes nothing").at(line)),
        }
        scanner.skip(comment);
    }
    Ok(graphs)
}

fn read_graph(scanner: &mut Scanner, options: &Options) -> Result<Graph> {
    let (mut nodes, mut edges, mut is_directed) = (Nodes::default(), Edges::new(options), false);
    while let Some((key, value)) = next(scanner)? {
        let line = scanner.line;
        if let Some(value) = value {
            is_directed |= key == "directed" && value == "1";
            continue;
        }
        let fields = fields(scanner)?;
        let find = |name: &str| {
            fields.iter().find(|field| field.0.eq_ignore_ascii_case(name)).map(|field| field.1)
        };
        let required = |name| {
            find(name)
                .ok_or_else(|| Error::invalid(format!("the `{key}` has no `{name}`")).at(line))
        };
        if key.eq_ignore_ascii_case("node") {
            let vertex = nodes.declare(required("id")?, line)?;
            for attribute in ["label", "name"] {
                nodes.name(vertex, attribute, &unescape(find(attribute).unwrap_or_default()))?;
            }
        } else if key.eq_ignore_ascii_case("edge") {
            let ends = (
                nodes.mention(required("source")?, line)?,
                nodes.mention(required("target")?, line)?,
            );
            let weight = match &options.weight {
                Some(name) if !options.ignore_weights => Some(required(name)?),
                _ => find("weight").or(find("value")),
            };
            edges.add_as(is_directed, ends, weight, line)?;
        }
    }
    edges.into_graph(nodes.into_labels(true)?)
}

/// The plain values in the rest of the list that was just opened. Inner lists are passed over.
fn fields<'a>(scanner: &mut Scanner<'a>) -> Result<Vec<(&'a str, &'a str)>> {
    let (mut fields, mut depth) = (Vec::new(), 1_usize);
    while depth > 0 {
        match next(scanner)? {
            Some((key, Some(value))) => fields.extend((depth == 1).then_some((key, value))),
            Some((_, None)) => depth += 1,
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
    let key = scanner.expect(
        "a key or `]`",
        take_while(1.., |c: char| c.is_alphanumeric() || "_.-".contains(c)),
    )?;
    scanner.skip(comment);
    let string = delimited('"', take_till(0.., '"'), '"');
    let number = take_till(1.., |c: char| c.is_whitespace() || "[]\"".contains(c));
    Ok(Some((
        key,
        scanner.expect("a value", alt(('['.value(None), alt((string, number)).map(Some))))?,
    )))
}

fn comment(input: &mut &str) -> Parsed<()> {
    ('#', rest_of_line).void().parse_next(input)
}

/// Strings spell other characters as HTML does. A stray `&` is common, and stands for itself.
fn unescape(text: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}
