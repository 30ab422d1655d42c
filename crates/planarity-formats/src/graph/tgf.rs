//! The Trivial Graph Format: a node on each line, a `#`, and then an edge on each line.

use super::{Edges, Fit, Graph, Nodes, Opening};
use crate::{
    Options,
    error::{Result, bail},
    labels::overlap,
    number::is_number,
    text::filled_lines,
};

/// The first word, and the rest.
fn split(line: &str) -> (&str, &str) {
    line.split_once([' ', '\t']).map_or((line, ""), |(word, rest)| (word, rest.trim_start()))
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let lines = filled_lines(opening.text).map(|(_, line)| line);
    let nodes = lines.clone().take_while(|&line| line != "#").map(split);
    let has_mark = lines.clone().skip(1).any(|line| line == "#");
    if opening.is_named(&["tgf"]) {
        return Fit::Likely.when(has_mark || opening.is_cut || opening.text.starts_with('#'));
    }
    let fits = has_mark
        && !opening.text.starts_with('#')
        && read(opening.text, opening.options).is_ok_and(|graph| graph.edge_count() > 0);
    if !fits {
        return Fit::No;
    }
    // If some labels are the ids of other nodes, these may be edges above an empty comment.
    let labels = nodes.clone().filter(|(id, label)| id != label).map(|(_, label)| split(label).0);
    Fit::likely_if(!overlap(nodes.map(|(id, _)| id), labels))
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let (mut lines, mut nodes, mut edges) =
        (filled_lines(text), Nodes::default(), Edges::new(options));
    for (line, node) in lines.by_ref().take_while(|&(_, line)| line != "#") {
        let (id, label) = split(node);
        let vertex = nodes.declare(id, line)?;
        nodes.name(vertex, "label", label)?;
    }
    let label = |edge| split(split(edge).1).1;
    let has_weights = lines.clone().all(|(_, edge)| is_number(label(edge)));
    for (line, edge) in lines {
        let (u, v) = (split(edge).0, split(split(edge).1).0);
        if v.is_empty() {
            bail!(line, "an end of the edge is missing");
        }
        let ends = (nodes.mention(u, line)?, nodes.mention(v, line)?);
        edges.add(ends, has_weights.then(|| label(edge)), line)?;
    }
    edges.into_graph(nodes.into_labels(true)?)
}
