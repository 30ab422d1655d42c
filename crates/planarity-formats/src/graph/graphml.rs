//! GraphML. Each top-level `graph` element is one graph, and nested graphs are part of it.

use std::io::Read;

use rustc_hash::FxHashMap;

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

/// The keys that matter, by their ids.
#[derive(Debug, Default)]
struct Keys {
    /// NetworkX declares one for each type of number.
    weights: Interner,
    of_nodes: FxHashMap<String, NodeData>,
    default_weight: Option<String>,
    are_from_cytoscape: bool,
}

/// What the data under a key says of a node.
#[derive(Clone, Copy, Debug, PartialEq)]
enum NodeData {
    Name,
    /// A name that a picture should show.
    Label,
    /// yEd's drawing of the node, with its label.
    Drawing,
    X,
    Y,
    Position,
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
        while let Some(tag) = self.xml.next_tag(0)? {
            match tag.name() {
                "graphml" => self.has_root = true,
                name if self.xml.depth == 1 => {
                    bail!("the root element is {}, not `graphml`", quote(name))
                }
                "key" => self.read_key(&tag, options)?,
                "graph" => return Ok(Some((self.xml.line, self.read_graph(&tag, options)?))),
                _ => self.xml.skip()?,
            }
        }
        let absent = || invalid!("there is no `graphml` element").see(Setting::Format);
        self.has_root.then_some(None).ok_or_else(absent)
    }

    fn read_key(&mut self, tag: &Tag, options: &Options) -> Result<()> {
        let (keys, id, domain) = (&mut self.keys, tag.required("id")?, tag.get("for")?);
        let name = tag.get("attr.name")?.as_ref().unwrap_or(&id).to_ascii_lowercase();
        let is_for = |kind| domain.as_deref().is_none_or(|it| it == kind || it == "all");
        keys.are_from_cytoscape |= name == "shared name" || name == "suid";
        if is_for("edge") && options.names_weight(&name) {
            keys.weights.insert(&id)?;
            keys.default_weight = self.xml.text_of("default")?.or(keys.default_weight.take());
        }
        let data = match &*name {
            "name" | "shared name" if is_for("node") => NodeData::Name,
            "label" if is_for("node") => NodeData::Label,
            _ if is_for("node") && tag.attribute("yfiles.type")? == "nodegraphics" => {
                NodeData::Drawing
            }
            "x" => NodeData::X,
            "y" => NodeData::Y,
            "pos" => NodeData::Position,
            _ => return Ok(()),
        };
        keys.of_nodes.entry(id.into()).or_insert(data);
        Ok(())
    }

    fn read_graph(&mut self, root: &Tag, options: &Options) -> Result<Graph> {
        let (Self { xml, keys, .. }, mut open) = (self, vec![Element::graph(root)?]);
        let is_undeclared = options.weight.is_some() && keys.weights.len() == 0;
        if let Some(name) = options.weight_name().filter(|_| is_undeclared) {
            let error = invalid!("no key declares the edge attribute {}", quote(name));
            return Err(error.see(Setting::Weight));
        }
        let (mut nodes, mut edges) = (Nodes::default(), Edges::new(options));
        while let Some(parent) = open.last_mut() {
            let tag = match xml.next()? {
                Token::Open(tag) => tag,
                Token::Close
                    if let Some(Element::Edge { ends, directed, line, weight }) = open.pop() =>
                {
                    edges.add(ends, weight.as_deref().or(keys.default_weight.as_deref()), line)?;
                    edges.set_directed(directed);
                    continue;
                }
                _ => continue,
            };
            let (line, key) =
                (xml.line, if tag.name() == "data" { tag.attribute("key")? } else { "".into() });
            match (tag.name(), parent) {
                ("graph", _) => open.push(Element::graph(&tag)?),
                ("node", Element::Graph { .. }) => {
                    open.push(Element::Node(nodes.declare(&tag.required("id")?, line)?))
                }
                ("edge", &mut Element::Graph { directed }) => {
                    let directed =
                        tag.get("directed")?.map_or(directed, |own| own == "true" || own == "1");
                    let ends = ends(&tag, &mut nodes, line)?;
                    open.push(Element::Edge { ends, directed, line, weight: None });
                }
                ("data", &mut Element::Node(vertex))
                    if let Some(&data) = keys.of_nodes.get(&*key) =>
                {
                    let name = read_node_data(xml, data, vertex, &mut edges.details().positions)?;
                    if let Some(name) = name {
                        nodes.name(vertex, &key, &name)?;
                        nodes.shown.extend((data == NodeData::Label).then_some((vertex, name)));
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
            nodes.ids.iter().all(|id| is_made_up(id) || keys.are_from_cytoscape && is_integer(id));
        edges.details().notes.extend(xml.note());
        edges.into_graph(nodes.into_labels(wants_names)?)
    }
}

/// Whether an id is of the kind that igraph and yEd make up, such as `n0` or `n3::n1`.
pub(super) fn is_made_up(id: &str) -> bool {
    id.split("::").all(|part| part.strip_prefix('n').is_some_and(is_integer))
}

/// Reads the data of a node into its position, or else returns the name that it holds. yEd's drawing has both: the
/// middle of its box, and its first label.
fn read_node_data<R: Read>(
    xml: &mut Xml<R>,
    data: NodeData,
    vertex: usize,
    positions: &mut Positions,
) -> Result<Option<String>> {
    let (depth, mut label) = (xml.depth, String::new());
    match data {
        NodeData::Name | NodeData::Label => return xml.text().map(Some),
        NodeData::X => positions.set(vertex, [Some(&xml.text()?), None], YAxis::Up),
        NodeData::Y => positions.set(vertex, [None, Some(&xml.text()?)], YAxis::Up),
        NodeData::Position => positions.set_pair(vertex, &xml.text()?),
        NodeData::Drawing => {}
    }
    while let Some(tag) = xml.next_tag(depth)? {
        let get = |name| tag.get(name).map(|text| number(text.as_deref()));
        let middle =
            |start: Option<f64>, size: Option<f64>| Some(start? + size.unwrap_or(0.0) / 2.0);
        if tag.name() == "Geometry" {
            let place = [middle(get("x")?, get("width")?), middle(get("y")?, get("height")?)];
            positions.set_values(vertex, place, YAxis::Down);
        } else if tag.name() == "NodeLabel" && label.is_empty() {
            label = xml.text()?;
        }
    }
    Ok((data == NodeData::Drawing).then_some(label))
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
