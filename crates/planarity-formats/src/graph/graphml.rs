//! GraphML. Each top-level `graph` element is one graph, and nested graphs are part of it.

use std::io::Read;

use super::{Edges, Fit, Graph, Nodes, Opening, Positions, YAxis, positions::number};
use crate::{
    Options, Setting,
    error::{At, Result, bail, invalid, quote},
    labels::Interner,
    number::is_integer,
    text::{
        Text,
        xml::{self, Tag, Token, Xml},
    },
};

pub(super) fn fit(opening: &Opening) -> Fit {
    let is_xml =
        ["<?xml", "<graphml", "<!"].iter().any(|mark| opening.text.trim_start().starts_with(mark));
    let has_root = xml::root_name(opening.text).is_some_and(|name| name == "graphml");
    let is_named = opening.is_named(&["graphml", "graphmlz"]);
    Fit::Certain.when(is_xml || has_root).max(Fit::Likely.when(is_named))
}

#[derive(Debug)]
pub(super) struct GraphMl<R> {
    xml: Xml<R>,
    has_root: bool,
    keys: Keys,
}

/// The ids of the keys that matter, by what their data is.
#[derive(Debug, Default)]
struct Keys {
    /// NetworkX declares one for each type of number.
    weights: Interner,
    names: Interner,
    /// Those of the names that a picture should show.
    labels: Interner,
    /// Under these, yEd draws a node with its label.
    drawings: Interner,
    /// For the attributes `x`, `y` and `pos`.
    coordinates: [Interner; 3],
    default_weight: Option<String>,
    are_from_cytoscape: bool,
}

impl<R: Read> GraphMl<R> {
    pub(super) fn new(text: Text<R>) -> Self {
        Self { xml: Xml::new(text), has_root: false, keys: Keys::default() }
    }

    /// The next graph, with the line on which it starts.
    pub(super) fn next_graph(&mut self, options: &Options) -> Result<Option<(u64, Graph)>> {
        self.find_graph(options).at(self.xml.line)
    }

    fn find_graph(&mut self, options: &Options) -> Result<Option<(u64, Graph)>> {
        loop {
            let (is_root, keys) = (self.xml.depth == 0, &mut self.keys);
            let tag = match self.xml.next()? {
                Token::Open(tag) => tag,
                Token::End if self.has_root => return Ok(None),
                Token::End => {
                    return Err(invalid!("there is no `graphml` element").see(Setting::Format));
                }
                _ => continue,
            };
            match tag.name() {
                "graphml" => self.has_root = true,
                name if is_root => bail!("the root element is {}, not `graphml`", quote(name)),
                "key" => {
                    let (id, [domain, name]) =
                        (tag.required("id")?, tag.attributes(["for", "attr.name"])?);
                    let name = name.as_ref().unwrap_or(&id).to_ascii_lowercase();
                    let is_for =
                        |kind| domain.as_deref().is_none_or(|it| it == kind || it == "all");
                    keys.are_from_cytoscape |= name == "shared name" || name == "suid";
                    if is_for("node") && ["name", "label", "shared name"].contains(&&*name) {
                        keys.names.insert(&id)?;
                        (name == "label").then(|| keys.labels.insert(&id)).transpose()?;
                    } else if is_for("node") && tag.attribute("yfiles.type")? == "nodegraphics" {
                        keys.drawings.insert(&id)?;
                    } else if let Some(kind) = ["x", "y", "pos"].iter().position(|it| *it == name) {
                        keys.coordinates[kind].insert(&id)?;
                    }
                    if is_for("edge") && options.names_weight(&name) {
                        keys.weights.insert(&id)?;
                        keys.default_weight =
                            self.xml.text_of("default")?.or(keys.default_weight.take());
                    }
                }
                "graph" => {
                    let root = Element::graph(&tag)?;
                    return Ok(Some((self.xml.line, self.read_graph(root, options)?)));
                }
                _ => self.xml.skip()?,
            }
        }
    }

    fn read_graph(&mut self, root: Element, options: &Options) -> Result<Graph> {
        let Self { xml, keys, .. } = self;
        if let Some(name) =
            options.weight.as_deref().and(options.weight_name()).filter(|_| keys.weights.len() == 0)
        {
            return Err(
                invalid!("no key declares the edge attribute {}", quote(name)).see(Setting::Weight)
            );
        }
        let (mut nodes, mut edges, mut open) = (Nodes::default(), Edges::new(options), vec![root]);
        let mut positions = Positions::default();
        while let Some(parent) = open.last_mut() {
            let (token, line) = xml.next_on_line()?;
            let Token::Open(tag) = token else {
                if let Some(Element::Edge { ends, directed, line, weight }) =
                    open.pop_if(|_| matches!(token, Token::Close))
                {
                    edges.add(
                        ends,
                        weight.as_ref().or(keys.default_weight.as_ref()).map(|it| &**it),
                        line,
                    )?;
                    edges.set_directed(directed);
                }
                continue;
            };
            let key = if tag.name() == "data" { tag.attribute("key")? } else { String::new() };
            match (tag.name(), parent) {
                ("graph", _) => open.push(Element::graph(&tag)?),
                ("node", Element::Graph { .. }) => {
                    open.push(Element::Node(nodes.declare(&tag.required("id")?, line)?))
                }
                ("edge", &mut Element::Graph { directed }) => {
                    let [own] = tag.attributes(["directed"])?;
                    let directed = own.map_or(directed, |own| own == "true" || own == "1");
                    open.push(Element::Edge {
                        ends: ends(&tag, &mut nodes, line)?,
                        directed,
                        line,
                        weight: None,
                    });
                }
                ("data", &mut Element::Node(vertex)) if keys.names.contains(&key) => {
                    let text = xml.text()?;
                    nodes.name(vertex, &key, &text)?;
                    nodes.shown.extend(keys.labels.contains(&key).then_some((vertex, text)));
                }
                ("data", &mut Element::Node(vertex)) if keys.drawings.contains(&key) => {
                    nodes.name(vertex, &key, &read_drawing(xml, vertex, &mut positions)?)?;
                }
                ("data", &mut Element::Node(vertex))
                    if let Some(kind) =
                        keys.coordinates.iter().position(|it| it.contains(&key)) =>
                {
                    match (kind, &*xml.text()?) {
                        (0, x) => positions.set(vertex, [Some(x), None], YAxis::Up),
                        (1, y) => positions.set(vertex, [None, Some(y)], YAxis::Up),
                        (_, pair) => positions.set_pair(vertex, pair),
                    }
                }
                ("data", Element::Edge { weight, .. }) if keys.weights.contains(&key) => {
                    *weight = Some(xml.text()?);
                }
                ("node" | "edge", _) => bail!("a node or edge must stand directly in a `graph`"),
                ("hyperedge", _) => bail!("hyperedges are not read"),
                ("locator", _) => bail!("a `locator` points to another file, which is not read"),
                _ => xml.skip()?,
            }
        }
        // Ids that a tool made up give way to names. Cytoscape makes up numbers.
        let wants_names =
            nodes.ids().all(|id| is_made_up(id) || keys.are_from_cytoscape && is_integer(id));
        let mut graph = edges.into_graph(nodes.into_labels(wants_names)?)?;
        graph.details.notes.splice(0..0, xml.note());
        graph.details.positions = positions;
        Ok(graph)
    }
}

/// Whether an id is of the kind that igraph and yEd make up, such as `n0` or `n3::n1`.
pub(super) fn is_made_up(id: &str) -> bool {
    id.split("::").all(|part| part.strip_prefix('n').is_some_and(is_integer))
}

/// Reads yEd's drawing of a node: the middle of its box, and its first label, which it returns.
fn read_drawing<R: Read>(
    xml: &mut Xml<R>,
    vertex: usize,
    positions: &mut Positions,
) -> Result<String> {
    let (depth, mut label) = (xml.depth, String::new());
    while xml.depth >= depth {
        match xml.next()? {
            Token::Open(tag) if tag.name() == "Geometry" => {
                let [x, y, width, height] =
                    tag.attributes(["x", "y", "width", "height"])?.map(|it| number(it.as_deref()));
                let middle = |(start, size): (Option<f64>, Option<f64>)| {
                    Some(start? + size.unwrap_or(0.0) / 2.0)
                };
                positions.set_values(vertex, [(x, width), (y, height)].map(middle), YAxis::Down);
            }
            Token::Open(tag) if tag.name() == "NodeLabel" && label.is_empty() => {
                label = xml.text()?
            }
            _ => {}
        }
    }
    Ok(label)
}

/// An element of a graph that is still open.
enum Element {
    Graph { directed: bool },
    Node(usize),
    Edge { ends: (usize, usize), directed: bool, line: u64, weight: Option<String> },
}

impl Element {
    fn graph(tag: &Tag) -> Result<Self> {
        Ok(Self::Graph { directed: tag.attribute("edgedefault")? != "undirected" })
    }
}

/// The ends of an edge, which GEXF writes in the same way.
pub(super) fn ends(edge: &Tag, nodes: &mut Nodes, line: u64) -> Result<(usize, usize)> {
    let mut end = |name| nodes.mention(&edge.required(name)?, line);
    Ok((end("source")?, end("target")?))
}
