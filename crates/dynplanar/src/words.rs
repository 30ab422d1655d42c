//! Labels in a line of text, each of which stays one word.

use std::io::{self, Write};

use dynamic_planarity::formats::{Graph, Label};

use crate::escape;

/// Writes `lead`, and then each vertex's label after a space: as a JSON string unless it is a word.
pub(crate) fn write_words(
    out: &mut impl Write,
    lead: &str,
    graph: &Graph,
    vertices: impl IntoIterator<Item = usize>,
) -> io::Result<()> {
    let breaks_word = |c: char| c.is_whitespace() || escape::is_unsafe(c) || "\":|".contains(c);
    out.write_all(lead.as_bytes())?;
    for label in vertices.into_iter().filter_map(|vertex| graph.labels().get(vertex)) {
        match label {
            Label::Text(text) if text.is_empty() || text.contains(breaks_word) => {
                write!(out, " {}", escape::text(&serde_json::Value::from(text).to_string()))?;
            }
            word => write!(out, " {word}")?,
        }
    }
    Ok(())
}

/// A vertex as an error names it.
pub(crate) fn quoted(graph: &Graph, vertex: usize) -> String {
    format!("{:?}", graph.labels().get(vertex).map(|label| label.to_string()).unwrap_or_default())
}
