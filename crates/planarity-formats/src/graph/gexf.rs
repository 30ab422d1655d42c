//! GEXF, Gephi's format. Nested nodes are part of the graph, and times are dropped.

use std::{borrow::Cow, io::Read};

use super::{
    Graph,
    edges::Edges,
    nodes::Nodes,
    opening::{Fit, Opening},
    xml::{self, Token, Xml, required},
};
use crate::{
    Options, Setting,
    error::{Error, Result, quote},
    text::Text,
};

pub(super) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(xml::root_name(opening.text).is_some_and(|name| name == "gexf"))
}

pub(super) fn read<R: Read>(text: Text<R>, options: &Options) -> Result<Graph> {
    let mut xml = Xml::new(text);
    let mut graph = read_graph(&mut xml, options).map_err(|error| error.at(xml.line))?;
    graph.notes.extend(xml.note());
    Ok(graph)
}

fn read_graph<R: Read>(xml: &mut Xml<R>, options: &Options) -> Result<Graph> {
    let (mut nodes, mut edges) = (Nodes::default(), Edges::weighing_one(options));
    let (mut is_directed, mut is_for_edges, mut weight_id) = (None, false, None);
    loop {
        let (tag, line) = match xml.next_on_line()? {
            (Token::Open(tag), line) => (tag, line),
            (Token::End, _) => break,
            _ => continue,
        };
        match tag.name() {
            "graph" if is_directed.is_some() => return Err(Error::invalid("a second `graph`")),
            "graph" => {
                is_directed =
                    Some(tag.attributes(["defaultedgetype"])?[0].as_deref() == Some("directed"))
            }
            "attributes" => is_for_edges = tag.attributes(["class"])?[0].as_deref() == Some("edge"),
            "attribute" if is_for_edges => {
                let [id, title] = tag.attributes(["id", "title"])?;
                if title.is_some_and(|title| options.names_weight(&title)) {
                    weight_id = id.map(Cow::into_owned);
                }
            }
            "node" => {
                let [id, label] = tag.attributes(["id", "label"])?;
                let vertex = nodes.declare(&required(id, "node", "id")?, line)?;
                nodes.name(vertex, "label", &label.unwrap_or_default())?;
            }
            "edge" => {
                let [source, target, kind, weight] =
                    tag.attributes(["source", "target", "type", "weight"])?;
                let u = nodes.mention(&required(source, "edge", "source")?, line)?;
                let v = nodes.mention(&required(target, "edge", "target")?, line)?;
                let directed = kind.map_or(is_directed == Some(true), |kind| kind == "directed");
                let own = weight.filter(|_| options.names_weight("weight")).map(Cow::into_owned);
                let weight = attribute_value(xml, weight_id.as_deref())?.or(own);
                edges.add_as(directed, (u, v), weight.as_deref(), line)?;
            }
            _ => {}
        }
    }
    if let Some(name) =
        options.weight_name().filter(|_| weight_id.is_none() && !options.names_weight("weight"))
    {
        return Err(
            Error::invalid(format!("edges have no attribute {}", quote(name))).see(Setting::Weight)
        );
    }
    is_directed
        .ok_or_else(|| Error::invalid("there is no `graph` element").see(Setting::Format))?;
    edges.into_graph(nodes.into_labels(true)?)
}

/// The value of the attribute `id`, in the rest of the element that was just opened.
fn attribute_value<R: Read>(xml: &mut Xml<R>, id: Option<&str>) -> Result<Option<String>> {
    let (depth, mut found) = (xml.depth, None);
    while xml.depth >= depth {
        if let Token::Open(tag) = xml.next()?
            && tag.name() == "attvalue"
            && let [Some(key), value] = tag.attributes(["for", "value"])?
            && id == Some(&key)
        {
            found = value.map(Cow::into_owned);
        }
    }
    Ok(found)
}
