//! GraphML. Each top-level `graph` element is one graph, and nested graphs are part of it.

use std::io::Read;

use super::{
    Graph,
    edges::Edges,
    nodes::Nodes,
    opening::{Fit, Opening},
};
use crate::{
    Options, Setting,
    error::{Error, Result, quote},
    labels::Interner,
    number::is_integer,
    text::{
        Text,
        xml::{self, Tag, Token, Xml, required},
    },
};

pub(super) fn fit(opening: &Opening) -> Fit {
    let is_xml =
        ["<?xml", "<graphml", "<!"].iter().any(|mark| opening.text.trim_start().starts_with(mark));
    let has_root = xml::root_name(opening.text).is_some_and(|name| name == "graphml");
    Fit::Certain
        .when(is_xml || has_root)
        .max(Fit::Likely.when(opening.is_named(&["graphml", "graphmlz"])))
}

#[derive(Debug)]
pub(super) struct GraphMl<R> {
    xml: Xml<R>,
    has_root: bool,
    /// The ids of the keys for weights. NetworkX declares one for each type of number.
    weight_keys: Interner,
    name_keys: Interner,
    /// The keys under which yEd draws a node, with its label.
    drawing_keys: Interner,
    is_from_cytoscape: bool,
    default_weight: Option<String>,
}

impl<R: Read> GraphMl<R> {
    pub(super) fn new(text: Text<R>) -> Self {
        let (weight_keys, name_keys, drawing_keys) = Default::default();
        Self {
            xml: Xml::new(text),
            has_root: false,
            weight_keys,
            name_keys,
            drawing_keys,
            is_from_cytoscape: false,
            default_weight: None,
        }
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
                    let [id, domain, name, drawing] =
                        tag.attributes(["id", "for", "attr.name", "yfiles.type"])?;
                    let id = required(id, "key", "id")?;
                    let name = name.as_ref().unwrap_or(&id).to_ascii_lowercase();
                    let is_for = |element| {
                        domain.as_deref().is_none_or(|domain| domain == element || domain == "all")
                    };
                    self.is_from_cytoscape |= name == "shared name" || name == "suid";
                    if is_for("node") && ["name", "label", "shared name"].contains(&&*name) {
                        self.name_keys.insert(&id)?;
                    }
                    if is_for("node") && drawing.as_deref() == Some("nodegraphics") {
                        self.drawing_keys.insert(&id)?;
                    }
                    if is_for("edge") && options.names_weight(&name) {
                        self.weight_keys.insert(&id)?;
                        self.default_weight =
                            self.xml.text_of("default")?.or(self.default_weight.take());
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
        let (mut nodes, mut edges) = (Nodes::default(), Edges::new(options));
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
                            nodes.declare(&required(id, "node", "id")?, line)?,
                        ));
                    }
                    ("edge", &mut Element::Graph { directed }) => {
                        let [source, target, own] =
                            tag.attributes(["source", "target", "directed"])?;
                        let u = nodes.mention(&required(source, "edge", "source")?, line)?;
                        let v = nodes.mention(&required(target, "edge", "target")?, line)?;
                        let directed = own.map_or(directed, |own| own == "true" || own == "1");
                        open.push(Element::Edge { ends: (u, v), directed, line, weight: None });
                    }
                    ("data", &mut Element::Node(vertex)) => {
                        let key = tag.attribute("key")?;
                        if self.name_keys.contains(&key) {
                            nodes.name(vertex, &key, &self.xml.text()?)?;
                        } else if self.drawing_keys.contains(&key) {
                            nodes.name(
                                vertex,
                                &key,
                                &self.xml.text_of("NodeLabel")?.unwrap_or_default(),
                            )?;
                        } else {
                            self.xml.skip()?;
                        }
                    }
                    ("data", Element::Edge { weight, .. })
                        if self.weight_keys.contains(&tag.attribute("key")?) =>
                    {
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
                        let weight = weight.as_deref().or(self.default_weight.as_deref());
                        edges.add_as(directed, ends, weight, line)?;
                    }
                }
                _ => {}
            }
        }
        // Ids that a tool made up give way to names: `n0` of igraph and yEd, Cytoscape's numbers.
        let is_made_up = |id: &str| {
            (self.is_from_cytoscape && is_integer(id))
                || id.split("::").all(|part| part.strip_prefix('n').is_some_and(is_integer))
        };
        let wants_names = nodes.ids().all(is_made_up);
        let mut graph = edges.into_graph(nodes.into_labels(wants_names)?)?;
        graph.notes.splice(0..0, self.xml.note());
        Ok(graph)
    }
}

/// An element of a graph that is still open.
enum Element {
    Graph { directed: bool },
    Node(usize),
    Edge { ends: (usize, usize), directed: bool, line: u64, weight: Option<String> },
}

fn is_directed_by_default(graph: &Tag<'_>) -> Result<bool> {
    Ok(graph.attribute("edgedefault")? != "undirected")
}
