//! What must hold of any bytes that are read as a graph file.

use std::collections::HashSet;

use planarity_formats::{Graph, GraphReader, limits, read_graph};

use crate::File;

/// A header of a few bytes can declare far more vertices than are worth visiting.
const LABELS_CHECKED: usize = 500;

pub fn check_graphs(file: &File) {
    let graphs = file.read(|input, options| {
        let mut reader = GraphReader::new(input, options).ok()?;
        let mut graphs = Vec::new();
        while let Some(graph) = reader.next_graph().ok()? {
            check(graph);
            graphs.push(format!("{graph:?}"));
        }
        Some(graphs)
    });
    match read_graph(file.bytes, &file.options) {
        Ok(only) => assert_eq!(graphs, Some(vec![format!("{only:?}")])),
        Err(error) => assert!(graphs.is_none_or(|graphs| graphs.len() != 1), "{error}"),
    }
}

fn check(graph: &Graph) {
    assert!(graph.vertex_count() <= limits::VERTICES);
    assert!(graph.edges().iter().all(|&(u, v)| u.max(v) < graph.vertex_count()));

    assert_eq!(graph.labels().len(), graph.vertex_count());
    let labels = graph.labels().iter().take(LABELS_CHECKED);
    let distinct: HashSet<_> = labels.clone().map(|label| label.to_string()).collect();
    assert_eq!(distinct.len(), labels.len(), "two vertices share a label");

    if let Some(weights) = graph.weights() {
        assert_eq!(weights.len(), graph.edge_count());
        assert!(weights.iter().all(|weight| weight.is_finite()));
        assert!((0..weights.len()).all(|edge| graph.weight_text(edge).is_some()));
    }
}
