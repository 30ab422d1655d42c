//! Tells from its shape how a value stands for a graph.

use super::{
    frames, neighbours, node_link,
    value::{Entry, Value},
};
use crate::{
    Format, Options, Setting,
    error::{Result, bail},
    graph::Graph,
    labels::{are_distinct, overlap},
    number::is_integer,
    table::{Grid, Row, headings::names_ends},
};

const EDGE_KEYS: [&str; 6] = ["edges", "links", "arcs", "edge_list", "edgelist", "edge_index"];

pub(super) fn read(value: &Value, options: &Options) -> Result<Graph> {
    let value = unwrapped(value);
    let Some(entries) = value.map() else {
        return read_list(value.list().ok_or_else(|| value.unexpected("a graph"))?, false, options);
    };
    // Beside other letters, `V` and `E` are vertices.
    let is_short =
        entries.len() == 2 && value.get(&["v", "n"]).is_some() && value.get(&["e"]).is_some();
    let edges = value.get(if is_short { &["e"] } else { &EDGE_KEYS });
    let nodes = value.get(if is_short { &["v"] } else { &["nodes", "vertices"] });
    let nodes = nodes.filter(|nodes| nodes.atom().is_none()).map(node_link::listed).transpose()?;
    match (edges, nodes, value.get(&["adjacency"]).and_then(Value::list)) {
        (Some(edges), nodes, _) => {
            let graph = match (edges.map(), edges.list()) {
                (Some(entries), _) => read_map(edges, entries, options)?,
                (_, Some(items)) => read_list(items, true, options)?,
                _ => return Err(edges.unexpected("edges")),
            };
            let Some(nodes) = nodes else { return Ok(graph) };
            node_link::with_nodes(graph, &nodes)
        }
        (None, Some(nodes), Some(rows)) if nodes.len() == rows.len() => {
            let heads = nodes.into_iter().map(|(id, node)| id.unwrap_or(node));
            neighbours::labelled(heads.zip(rows), options)?.into_graph(options)
        }
        (None, Some(_), _) => bail!(value.line, "there are nodes, but no `edges` or `links`"),
        (None, None, _) => read_map(value, entries, options),
    }
}

/// The graph itself, which Cytoscape and the JSON Graph Format put under a key.
fn unwrapped<'a>(mut value: &'a Value<'a>) -> &'a Value<'a> {
    let has_data = |items: &[Value]| items.iter().any(|item| item.get(&["data"]).is_some());
    let is_graph =
        |inner: &&Value| inner.get(&EDGE_KEYS).is_some() || inner.list().is_some_and(has_data);
    let keys = ["elements", "graph"];
    while let Some(inner) = keys.iter().filter_map(|key| value.get(&[key])).find(is_graph) {
        value = inner;
    }
    value
}

fn read_list(items: &[Value], are_edges: bool, options: &Options) -> Result<Graph> {
    if items.first().is_some_and(|first| first.map().is_some()) {
        return read_records(items, options);
    }
    let rows = items.iter().map(|item| item.list().ok_or_else(|| item.unexpected("an edge")));
    let rows = rows.collect::<Result<Vec<_>>>()?;
    let is_dict_item =
        |row: &&[Value]| row.len() == 2 && row[0].atom().is_some() && row[1].atom().is_none();
    if !rows.is_empty() && rows.iter().all(is_dict_item) {
        let vertices = rows.iter().map(|row| (&row[0], &row[1]));
        return neighbours::labelled(vertices, options)?.into_graph(options);
    }
    let grid = frames::of_rows(items, None, options);
    if grid.as_ref().is_ok_and(|grid| frames::is_matrix(grid, options)) {
        return frames::read(grid?, options);
    }
    if !are_edges && let Some(lists) = neighbours::by_place(items, options) {
        return lists.into_graph(options);
    }
    if let Some(odd) = rows.iter().position(|row| row.len() != rows[0].len() || row.len() < 2) {
        return Err(items[odd].unexpected("an edge like the others"));
    }
    // All the sources, all the targets and perhaps all the weights.
    let is_transposed = (2..=3).contains(&rows.len())
        && rows[0].len() > 3
        && rows[0].iter().all(|cell| cell.atom().is_some());
    let mut grid = grid?;
    if is_transposed && options.ends.is_none() {
        let edge = |edge| Row::of(items[0].line, grid.rows.iter().map(|row| row.get(edge)));
        grid.rows = (0..rows[0].len()).map(edge).collect();
    }
    frames::read(grid, options)
}

fn read_records(records: &[Value], options: &Options) -> Result<Graph> {
    let has_list = |it: &Value| it.get(&neighbours::KEYS).and_then(Value::list).is_some();
    if records.iter().all(has_list) {
        let vertices = records.iter().map(|it| (it.get(&["node", "vertex"]).unwrap_or(it), it));
        return neighbours::labelled(vertices, options)?.into_graph(options);
    }
    // Cytoscape.js may put nodes and edges in one list.
    let is_node =
        |record: &&Value| record.get(&["data"]).is_some_and(|data| data.get(&["source"]).is_none());
    let (nodes, edges): (Vec<_>, Vec<_>) = records.iter().partition(is_node);
    let grid = frames::of_records(edges.iter().map(|&edge| (None, edge)))?;
    let has_lists =
        edges.iter().flat_map(|edge| frames::fields(edge)).any(|(_, value)| value.list().is_some());
    let is_numbered = grid.rows[0].iter().any(is_integer);
    let is_known =
        names_ends(&grid.rows[0]) || options.ends.is_some() || frames::is_matrix(&grid, options);
    let column = |column| grid.rows[1..].iter().map(move |row| row.get(column));
    let may_be_edges = !has_lists && (is_numbered || overlap(column(0), column(1)));
    if !edges.is_empty() && !is_known && !may_be_edges {
        let error = records[0].unexpected("records with a `source` and a `target`");
        return Err(error.see(Setting::Ends));
    }
    let graph = frames::read(grid, options)?;
    let nodes = nodes.into_iter().map(|it| (it.get(&["data"]).and_then(|it| it.get(&["id"])), it));
    let nodes: Vec<_> = nodes.collect();
    if nodes.is_empty() { Ok(graph) } else { node_link::with_nodes(graph, &nodes) }
}

fn read_map(value: &Value, entries: &[Entry], options: &Options) -> Result<Graph> {
    let data = value.get(&["data"]).and_then(Value::list);
    if let Some((rows, header)) = data.zip(value.get(&["columns"]).and_then(Value::list)) {
        return frames::read(frames::of_rows(rows, Some(header), options)?, options);
    }
    if let Some(records) = data.filter(|_| value.get(&["schema"]).is_some()) {
        return read_list(records, true, options);
    }
    let has_name = value.get(&["id", "name"]).and_then(Value::atom).is_some();
    if has_name && value.get(&["children"]).is_some() {
        return neighbours::of_tree(value)?.into_graph(options);
    }
    let grid = frames::of_nested(entries)?.or_else(|| as_columns(entries));
    if let Some(grid) = grid.or_else(|| as_weights(entries, options)) {
        return frames::read(grid, options);
    }
    let lists = neighbours::labelled(entries.iter().map(|(head, others)| (head, others)), options)?;
    lists.unless_named_edges(Format::Literal, options)?.into_graph(options)
}

/// The table of `{"source": [...], "target": [...]}`, whose keys are no vertices.
fn as_columns(entries: &[Entry]) -> Option<Grid> {
    let grid = frames::of_columns(entries)
        .filter(|_| entries.iter().all(|(_, column)| column.list().is_some()))?;
    let (header, rows) = grid.rows.split_first()?;
    let repeats = |column| !are_distinct(rows.iter().map(|row| row.get(column)));
    let are_keys_apart = !overlap(header.iter(), rows.iter().flat_map(Row::iter));
    (are_keys_apart && header.len() > 1 && (names_ends(header) || repeats(0) || repeats(1)))
        .then_some(grid)
}

/// The table of `{(0, 1): 2.5}`, whose keys are edges.
fn as_weights(entries: &[Entry], options: &Options) -> Option<Grid> {
    let is_flat = |fields: &[Entry]| fields.iter().all(|(key, _)| key.atom().is_some());
    let row = |(edge, value): &Entry| {
        let is_weight = value.atom().is_some() || value.map().is_some_and(is_flat);
        let [u, v] = edge.list().filter(|_| is_weight)? else { return None };
        let weight = frames::weight(value, options).unwrap_or("");
        Some(Row::of(edge.line, [u.label().ok()?, v.label().ok()?, weight.into()]))
    };
    Some(frames::grid(entries.iter().map(row).collect::<Option<_>>()?, false))
}
