//! GraphML. Each top-level `graph` element is one graph, and nested graphs are part of it.

mod vertices;
mod xml;

use std::{borrow::Cow, io::Read};

use super::{Graph, listing::Listing};
use crate::{
    Options, Setting,
    error::{Error, Result, quote},
    interner::Interner,
    number::Numbers,
    text::Text,
};
use vertices::Vertices;
use xml::{Tag, Token, Xml};

#[derive(Debug)]
pub(super) struct GraphMl<R> {
    xml: Xml<R>,
    has_root: bool,
    /// The ids of the keys for weights. NetworkX declares one for each type of number.
    weight_keys: Interner,
    name_keys: Interner,
    default_weight: Option<String>,
}

impl<R: Read> GraphMl<R> {
    pub(super) fn new(text: Text<R>) -> Self {
        let (weight_keys, name_keys) = Default::default();
        Self { xml: Xml::new(text), has_root: false, weight_keys, name_keys, default_weight: None }
    }

    /// The next graph, with the line on which it starts.
    pub(super) fn next_graph(&mut self, options: &Options) -> Result<Option<(u64, Graph)>> {
        self.find_graph(options).map_err(|error| error.at(self.xml.line))
    }

    fn find_graph(&mut self, options: &Options) -> Result<Option<(u64, Graph)>> {
        loop {
            let is_root = self.xml.depth == 0;
            let tag = match self.xml.next()? {
                Token::Open(tag) => tag,
                Token::End if self.has_root => return Ok(None),
                Token::End => {
                    return Err(
                        Error::invalid("there is no `graphml` element").see(Setting::Format)
                    );
                }
                _ => continue,
            };
            match tag.name() {
                "graphml" => self.has_root = true,
                name if is_root => {
                    return Err(Error::invalid(format!(
                        "the root element is {}, not `graphml`",
                        quote(name)
                    )));
                }
                "key" => {
                    let [id, domain, name] = tag.attributes(["id", "for", "attr.name"])?;
                    let id = required(id, "key", "id")?;
                    let is_named =
                        |wanted: &str| name.as_ref().unwrap_or(&id).eq_ignore_ascii_case(wanted);
                    let is_for = |element| {
                        domain.as_deref().is_none_or(|domain| domain == element || domain == "all")
                    };
                    if is_for("node") && (is_named("name") || is_named("label")) {
                        self.name_keys.insert(&id)?;
                    }
                    if is_for("edge")
                        && is_named(options.weight.as_deref().unwrap_or("weight"))
                        && !options.ignore_weights
                    {
                        self.weight_keys.insert(&id)?;
                        self.read_default_weight()?;
                    }
                }
                "graph" => {
                    let directed = is_directed_by_default(&tag)?;
                    return Ok(Some((self.xml.line, self.read_graph(directed, options)?)));
                }
                _ => self.xml.skip()?,
            }
        }
    }

    fn read_default_weight(&mut self) -> Result<()> {
        let depth = self.xml.depth;
        while self.xml.depth >= depth {
            if matches!(self.xml.next()?, Token::Open(tag) if tag.name() == "default") {
                self.default_weight = Some(self.xml.text()?);
            }
        }
        Ok(())
    }

    fn read_graph(&mut self, directed: bool, options: &Options) -> Result<Graph> {
        if let Some(name) = options
            .weight
            .as_ref()
            .filter(|_| self.weight_keys.len() == 0 && !options.ignore_weights)
        {
            return Err(Error::invalid(format!(
                "no key declares the edge attribute {}",
                quote(name)
            ))
            .see(Setting::Weight));
        }
        let (mut vertices, mut listing, mut numbers) =
            (Vertices::default(), Listing::default(), Numbers::with_point());
        let mut open = vec![Element::Graph { directed }];
        while let Some(parent) = open.last_mut() {
            let (token, line) = self.xml.next_on_line()?;
            match token {
                Token::Open(tag) => match (tag.name(), parent) {
                    ("graph", _) => {
                        open.push(Element::Graph { directed: is_directed_by_default(&tag)? })
                    }
                    ("node", Element::Graph { .. }) => {
                        let [id] = tag.attributes(["id"])?;
                        open.push(Element::Node(
                            vertices.declare(&required(id, "node", "id")?, line)?,
                        ));
                    }
                    ("edge", &mut Element::Graph { directed }) => {
                        let [source, target, own] =
                            tag.attributes(["source", "target", "directed"])?;
                        let u = vertices.mention(&required(source, "edge", "source")?, line)?;
                        let v = vertices.mention(&required(target, "edge", "target")?, line)?;
                        let directed = own.map_or(directed, |own| own == "true" || own == "1");
                        open.push(Element::Edge { ends: (u, v), directed, line, weight: None });
                    }
                    ("data", Element::Node(vertex)) if has_key(&tag, &self.name_keys)? => {
                        vertices.name(*vertex, &self.xml.text()?)?;
                    }
                    ("data", Element::Edge { weight, .. }) if has_key(&tag, &self.weight_keys)? => {
                        *weight = Some(self.xml.text()?);
                    }
                    ("node" | "edge", _) => {
                        return Err(Error::invalid(
                            "a node or edge must stand directly in a `graph`",
                        ));
                    }
                    ("hyperedge", _) => return Err(Error::invalid("hyperedges are not read")),
                    ("locator", _) => {
                        return Err(Error::invalid(
                            "a `locator` points to another file, which is not read",
                        ));
                    }
                    _ => self.xml.skip()?,
                },
                Token::Close => {
                    if let Some(Element::Edge { ends, directed, line, weight }) = open.pop() {
                        let weight = weight.as_ref().or(self.default_weight.as_ref());
                        listing.push(
                            ends,
                            weight.map(|weight| numbers.read(weight, line)).transpose()?,
                            line,
                        )?;
                        if !directed {
                            listing.mark_last_undirected();
                        }
                    }
                }
                _ => {}
            }
        }
        listing.into_graph(
            vertices.into_labels()?,
            options.both_ways,
            self.xml.note().into_iter().collect(),
        )
    }
}

/// An element of a graph that is still open.
enum Element {
    Graph { directed: bool },
    Node(usize),
    Edge { ends: (usize, usize), directed: bool, line: u64, weight: Option<String> },
}

fn is_directed_by_default(graph: &Tag<'_>) -> Result<bool> {
    let [default] = graph.attributes(["edgedefault"])?;
    Ok(default.as_deref() != Some("undirected"))
}

fn has_key(data: &Tag<'_>, keys: &Interner) -> Result<bool> {
    let [key] = data.attributes(["key"])?;
    Ok(key.is_some_and(|key| keys.contains(&key)))
}

fn required<'a>(
    value: Option<Cow<'a, str>>,
    element: &str,
    attribute: &str,
) -> Result<Cow<'a, str>> {
    value.ok_or_else(|| Error::invalid(format!("the `{element}` has no `{attribute}`")))
}
