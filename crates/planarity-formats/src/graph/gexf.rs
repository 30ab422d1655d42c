//! GEXF, Gephi's format. Nested nodes are part of the graph, and times are dropped.

use std::io::Read;

use super::{Edges, Fit, Graph, Nodes, Opening, YAxis, graphml::ends};
use crate::{
    Options, Setting,
    error::{At, Error, Result, bail, invalid, quote},
    text::{
        Text,
        xml::{self, Xml},
    },
};

pub(super) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(xml::root_name(opening.text).is_some_and(|name| name == "gexf"))
}

pub(super) fn read<R: Read>(text: Text<R>, options: &Options) -> Result<Graph> {
    let mut xml = Xml::new(text);
    let mut graph = read_graph(&mut xml, options).at(xml.line)?;
    graph.details.notes.extend(xml.note());
    Ok(graph)
}

fn read_graph<R: Read>(xml: &mut Xml<R>, options: &Options) -> Result<Graph> {
    let (mut nodes, mut edges) = (Nodes::default(), Edges::weighing_one(options));
    let (mut default_type, mut is_for_edges) = (None, false);
    let (mut weight_id, mut default_weight) = (None, None);
    // The node that was last opened at each depth.
    let mut open_nodes = Vec::new();
    while let Some(tag) = xml.next_tag(0)? {
        let (depth, line) = (xml.depth - 1, xml.line);
        match tag.name() {
            "graph" if default_type.is_some() => bail!("a second `graph`"),
            "graph" => default_type = Some(tag.attribute("defaultedgetype")?.into_owned()),
            "attributes" => is_for_edges = tag.attribute("class")?.eq_ignore_ascii_case("edge"),
            "attribute" if is_for_edges => {
                let (id, title) = (tag.attribute("id")?, tag.attribute("title")?);
                if options.names_weight(if title.is_empty() { &id } else { &title }) {
                    (weight_id, default_weight) = (Some(id.into_owned()), xml.text_of("default")?);
                }
            }
            "node" => {
                let vertex = nodes.declare(&tag.required("id")?, line)?;
                nodes.name(vertex, "label", &tag.attribute("label")?)?;
                open_nodes.resize(depth, None);
                open_nodes.push(Some(vertex));
            }
            "position" if let Some(&Some(vertex)) = open_nodes.get(depth.wrapping_sub(1)) => {
                let (x, y) = (tag.get("x")?, tag.get("y")?);
                edges.details().positions.set(vertex, [x.as_deref(), y.as_deref()], YAxis::Up);
            }
            "edge" => {
                let (ends, kind) = (ends(&tag, &mut nodes, line)?, tag.get("type")?);
                let kind = kind.as_deref().or(default_type.as_deref()).unwrap_or_default();
                let own = tag
                    .get("weight")?
                    .filter(|own| !own.is_empty() && options.names_weight("weight"));
                // The attribute `weight` needs no declaration.
                let stated = attribute_value(xml, weight_id.as_deref().or(options.weight_name()))?;
                let weight = stated.as_deref().or(own.as_deref()).or(default_weight.as_deref());
                edges.add(ends, weight.map(str::trim), line)?;
                edges.set_directed(kind.eq_ignore_ascii_case("directed"));
            }
            _ => {}
        }
    }
    if default_type.is_none() {
        return Err(Error::invalid("there is no `graph` element").see(Setting::Format));
    }
    let is_undeclared = weight_id.is_none() && !options.names_weight("weight");
    if let Some(name) = options.weight_name().filter(|_| is_undeclared) {
        return Err(invalid!("edges have no attribute {}", quote(name)).see(Setting::Weight));
    }
    // Gephi and NetworkX add the ends of an edge that are not declared.
    nodes.declare_all();
    edges.into_graph(nodes.into_labels(true)?)
}

/// The value of the attribute `id`, in the rest of the element that was just opened.
fn attribute_value<R: Read>(xml: &mut Xml<R>, id: Option<&str>) -> Result<Option<String>> {
    let (depth, mut found) = (xml.depth, None);
    while let Some(tag) = xml.next_tag(depth)? {
        if tag.name() == "attvalue"
            && id.is_some()
            && tag.get("for")?.or(tag.get("id")?).as_deref() == id
        {
            found = tag.get("value")?.map(String::from);
        }
    }
    Ok(found)
}
