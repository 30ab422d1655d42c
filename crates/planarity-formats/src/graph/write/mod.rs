//! Writes graphs.

mod dot;
pub(crate) mod edge_list;
mod graph6;
mod graphml;

use std::io::{self, BufWriter, ErrorKind, Write};

use super::{Format, Graph, attributes::Item};
use crate::{Note, error::quote};

/// Writes a graph through a buffer of its own, in time linear in the text. The notes say what the format has no place
/// for. [`read_graph`](crate::read_graph) reads the text back as the same graph, apart from that.
///
/// | format | holds |
/// | --- | --- |
/// | [`Dot`](Format::Dot), [`GraphMl`](Format::GraphMl) | labels, [shown labels](Graph::shown_label), weights and positions; from a DOT file, also its directions and attributes |
/// | [`Graph6`](Format::Graph6) | only which vertices are joined |
/// | [`EdgeList`](Format::EdgeList) | the labels and weights of the edges, as CSV; a label that a spreadsheet would run as a formula gets an apostrophe in front |
///
/// ```
/// use planarity_formats::{Format, Graph, write_graph};
///
/// let graph = Graph::new(["Bern", "St. Gallen"], &[(0, 1)])?.with_weights(&[2.5])?;
/// let mut file = Vec::new();
/// write_graph(&graph, Format::Dot, &mut file)?;
/// assert!(String::from_utf8(file)?.contains(r#"Bern -- "St. Gallen" [weight=2.5];"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`ErrorKind::InvalidInput`], before anything is written, for any other format, and for a vertex or an edge that
/// the format cannot hold, such as a loop in graph6. Otherwise whatever `writer` reports.
pub fn write_graph(graph: &Graph, format: Format, mut writer: impl Write) -> io::Result<Vec<Note>> {
    let write = match format {
        Format::Dot => dot::write,
        Format::GraphMl => graphml::write,
        Format::Graph6 => graph6::write,
        Format::EdgeList => edge_list::write,
        _ => return Err(refusal(format!("{format} is read, but not written"))),
    };
    // A trial finds any fault while nothing has been written.
    write(graph, &mut io::sink())?;
    let mut out = BufWriter::new(&mut writer as &mut dyn Write);
    let mut losses = write(graph, &mut out)?;
    out.flush()?;
    if graph.details.attributes.has_clusters && matches!(format, Format::Dot | Format::GraphMl) {
        let loss = "clusters and other subgraphs are not kept, only their vertices and edges";
        losses.push(loss.into());
    }
    Ok(losses.into_iter().map(|loss| Note::without_setting(None, loss)).collect())
}

/// What a writer has left out, in words.
type Losses = Vec<String>;

fn refusal(cause: String) -> io::Error {
    io::Error::new(ErrorKind::InvalidInput, cause)
}

fn cannot_hold(format: &str, text: &str) -> io::Error {
    refusal(format!("{format} cannot hold the text {}", quote(text)))
}

/// An edge, or one direction of an edge that a DOT file gave in both.
struct Arc<'a> {
    ends: [String; 2],
    weight: Option<&'a str>,
    item: Item,
}

fn arcs(graph: &Graph) -> impl Iterator<Item = Arc<'_>> {
    let attributes = &graph.details.attributes;
    graph.edges.iter().enumerate().flat_map(move |(edge, &(u, v))| {
        let arc = |ends: [usize; 2], item| Arc {
            ends: ends.map(|end| graph.labels.at(end).to_string()),
            weight: graph.weight_text(edge),
            item,
        };
        let backward = attributes.backward.get(&edge).map(|&item| arc([v, u], item));
        std::iter::once(arc([u, v], attributes.edge(edge))).chain(backward)
    })
}
