//! Writes GraphML, with the keys that NetworkX, igraph and Gephi know: `label`, `weight`, `x` and `y`.

use std::io::{self, Write};

use super::{Arc, Losses, arcs, cannot_hold};
use crate::{
    Graph,
    graph::{attributes::Item, graphml::is_made_up},
    labels::{Interner, is_among},
};

/// The attributes of DOT that are written from the graph's own fields, or that a reader would take for those.
const VERTEX_FIELDS: [&str; 7] = ["name", "shared name", "suid", "label", "x", "y", "pos"];
const EDGE_FIELDS: [&str; 3] = ["weight", "shared name", "suid"];

/// The name and the text of each `data` element of a node or an edge.
type Data<'a> = Vec<(&'a str, String)>;

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<Losses> {
    let attributes = &graph.details.attributes;
    let others = |item: Item, fields: &'static [&str]| {
        let kept = attributes.iter(item).filter(|it| !is_among(it.name, fields));
        kept.map(|it| (it.name, it.value.to_owned()))
    };
    let names = || graph.labels.iter().map(|label| label.to_string()).enumerate();
    // Readers take such ids for a tool's own, and look for the true ones under `name`.
    let repeats_ids = names().all(|(_, name)| is_made_up(&name));
    let vertex_data = |vertex: usize, name: &String| -> Data {
        let label = graph.shown_label(vertex).filter(|label| label != name);
        let (x, y) = graph.position(vertex).map(|(x, y)| (x.to_string(), y.to_string())).unzip();
        let fields =
            [("name", repeats_ids.then(|| name.clone())), ("label", label), ("x", x), ("y", y)];
        let fields = fields.into_iter().filter_map(|(key, text)| Some((key, text?)));
        fields.chain(others(attributes.vertex(vertex), &VERTEX_FIELDS)).collect()
    };
    let edge_data = |arc: &Arc| -> Data {
        let weight = arc.weight.map(|weight| ("weight", weight.to_owned()));
        weight.into_iter().chain(others(arc.item, &EDGE_FIELDS)).collect()
    };

    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">"#)?;
    let keys = |element| Keys { element, names: Interner::default() };
    let (mut node_keys, mut edge_keys) = (keys("node"), keys("edge"));
    names().try_for_each(|(vertex, name)| node_keys.declare(out, vertex_data(vertex, &name)))?;
    arcs(graph).try_for_each(|arc| edge_keys.declare(out, edge_data(&arc)))?;
    let direction = if attributes.is_directed { "directed" } else { "undirected" };
    writeln!(out, r#"  <graph edgedefault="{direction}">"#)?;
    for (vertex, name) in names() {
        let id = format!(r#"id="{}""#, escaped(&name)?);
        node_keys.write_element(out, &id, vertex_data(vertex, &name))?;
    }
    for arc in arcs(graph) {
        let [u, v] = &arc.ends;
        let ends = format!(r#"source="{}" target="{}""#, escaped(u)?, escaped(v)?);
        edge_keys.write_element(out, &ends, edge_data(&arc))?;
    }
    writeln!(out, "  </graph>\n</graphml>")?;
    Ok(Losses::new())
}

/// The keys of the nodes, or of the edges.
struct Keys {
    element: &'static str,
    names: Interner,
}

impl Keys {
    /// Writes the keys of the `data` that are new.
    fn declare(&mut self, out: &mut dyn Write, data: Data) -> io::Result<()> {
        for (name, _) in data {
            if self.names.insert(name).map_err(|_| cannot_hold("GraphML", name))? {
                let (element, number) = (self.element, self.names.len() - 1);
                let is_number = matches!((element, name), ("node", "x" | "y") | ("edge", "weight"));
                let (name, kind) = (escaped(name)?, if is_number { "double" } else { "string" });
                write!(out, r#"  <key id="{element}{number}" for="{element}""#)?;
                writeln!(out, r#" attr.name="{name}" attr.type="{kind}"/>"#)?;
            }
        }
        Ok(())
    }

    fn write_element(&self, out: &mut dyn Write, attributes: &str, data: Data) -> io::Result<()> {
        let element = self.element;
        write!(out, "    <{element} {attributes}>")?;
        for (name, text) in data {
            let number = self.names.find(name).unwrap_or_default();
            write!(out, r#"<data key="{element}{number}">{}</data>"#, escaped(&text)?)?;
        }
        writeln!(out, "</{element}>")
    }
}

/// The text as it may stand in an element or an attribute. In the latter, plain tabs and line ends would become spaces.
fn escaped(text: &str) -> io::Result<String> {
    let is_space = |c| matches!(c, '\t' | '\n' | '\r');
    if text.contains(|c| c < ' ' && !is_space(c) || matches!(c, '\u{fffe}' | '\u{ffff}')) {
        return Err(cannot_hold("GraphML", text));
    }
    let text = quick_xml::escape::escape(text);
    Ok(text.replace('\t', "&#9;").replace('\n', "&#10;").replace('\r', "&#13;"))
}
