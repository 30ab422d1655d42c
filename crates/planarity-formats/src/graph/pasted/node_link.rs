//! Graphs with a list of nodes beside their edges, as NetworkX, d3 and Cytoscape write them.

use super::{frames, value::Value};
use crate::{
    error::Result,
    graph::{
        Graph, YAxis,
        nodes::{Nodes, not_a_node},
    },
    labels::Interner,
    number::is_integer,
};

/// The field of a node, if it is a record with one of these `keys`.
fn field<'a>(node: &'a Value<'a>, keys: &[&str]) -> Option<&'a Value<'a>> {
    let entry = |wanted| frames::fields(node).find(|(key, _)| key.atom() == Some(wanted));
    keys.iter().copied().find_map(entry).map(|(_, value)| value)
}

/// A node, with its id if it has one.
type Node<'a> = (Option<&'a Value<'a>>, &'a Value<'a>);

/// Each node of a list or a map.
pub(super) fn listed<'a>(nodes: &'a Value<'a>) -> Result<Vec<Node<'a>>> {
    let id = |node: &'a Value<'a>| match node.list() {
        Some([id, attributes]) if attributes.map().is_some() => Some(id),
        _ if node.map().is_some() => field(node, &["id", "key"]),
        _ => Some(node),
    };
    let from_list = nodes.list().map(|nodes| nodes.iter().map(|node| (id(node), node)).collect());
    let from_map = || Some(nodes.map()?.iter().map(|(id, node)| (Some(id), node)).collect());
    from_list.or_else(from_map).ok_or_else(|| nodes.unexpected("a list of nodes"))
}

/// The `graph` of the edges alone, on the vertices that `listed` declares.
pub(super) fn with_nodes(mut graph: Graph, listed: &[Node]) -> Result<Graph> {
    let (mut nodes, mut places) = (Nodes::default(), Interner::default());
    let mut has_own_ids = false;
    for (index, &(id, node)) in listed.iter().enumerate() {
        let own = id.map(Value::label).transpose()?;
        // Cytoscape makes up numbers for ids.
        has_own_ids |=
            own.as_ref().is_some_and(|id| node.get(&["data"]).is_none() || !is_integer(id));
        let vertex = nodes.declare(&own.unwrap_or(index.to_string().into()), node.line)?;
        let place = field(node, &["position", "pos"]).unwrap_or(node);
        let (at, y_axis) = match place.list() {
            Some(pair) => ([pair.first(), pair.get(1)], YAxis::Up),
            None => (["x", "y"].map(|axis| field(place, &[axis])), YAxis::Down),
        };
        graph.details.positions.set(vertex, at.map(|it| it?.atom()), y_axis);
        if let Some(name) = field(node, &["name", "label"]).and_then(Value::atom) {
            nodes.name(vertex, "name", name)?;
            places.intern(name)?;
        }
    }
    let ends: Vec<_> = graph.labels.iter().map(|label| label.to_string()).collect();
    let are_names_distinct = places.len() == listed.len();
    let by = |find: &dyn Fn(&str) -> Option<usize>| {
        ends.iter().map(|end| find(end)).collect::<Option<Vec<_>>>()
    };
    // Older files give an end as its place in the list.
    let vertices = by(&|end| nodes.ids.find(end))
        .or_else(|| by(&|end| end.parse().ok().filter(|&place| place < listed.len())))
        .or_else(|| by(&|end| places.find(end).filter(|_| are_names_distinct)));
    let stray = || ends.iter().find(|end| nodes.ids.find(end).is_none()).map_or("", |end| end);
    let vertices = vertices.ok_or_else(|| not_a_node(stray()))?;
    graph.edges.iter_mut().for_each(|(u, v)| (*u, *v) = (vertices[*u], vertices[*v]));
    graph.labels = nodes.into_labels(!has_own_ids)?;
    Ok(graph)
}
