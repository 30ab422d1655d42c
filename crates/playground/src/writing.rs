//! Graph files to save, through `planarity-formats`.

use planarity_formats::{self as formats, Graph};
use wasm_bindgen::prelude::*;

use crate::arguments::{self, edge_list, list, text};
use crate::error::{Exception, Result};
use crate::values::{array, object};

/// Writes a graph as the text of a file, which `readGraph` reads back. The `labels` must be distinct, and the edges
/// join their indices. Show the user the `notes`, which say what the format has no place for.
#[wasm_bindgen(js_name = writeGraph, unchecked_return_type = "WrittenGraph")]
pub fn write_graph(
    #[wasm_bindgen(unchecked_param_type = "readonly string[]")] labels: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly [number, number])[]")]
    edges: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "\"dot\" | \"graphml\" | \"graph6\" | \"edgelist\"")]
    format: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "WriteOptions")] options: &JsValue,
) -> Result<JsValue> {
    let labels = list(labels, "the labels", |label| text(label, "a label"))?;
    let edges = edge_list(&labels.len().into(), edges)?.edges;
    let format = text(format, "the format")?.parse().map_err(Exception::invalid)?;
    let mut graph = Graph::new(labels, &edges).map_err(Exception::invalid)?;
    for (name, value) in &arguments::options(options)? {
        let weight = |weight: &JsValue| Ok(weight.as_f64().unwrap_or(f64::NAN));
        let changed = match name.as_str() {
            "weights" => graph.with_weights(&list(value, "the weights", weight)?),
            "positions" => graph.with_positions(&arguments::positions(value)?),
            _ => return Err(arguments::unknown_option(name)),
        };
        graph = changed.map_err(Exception::invalid)?;
    }
    let mut file = Vec::new();
    let notes = formats::write_graph(&graph, format, &mut file).map_err(Exception::invalid)?;
    Ok(object([
        ("text", String::from_utf8_lossy(&file).as_ref().into()),
        ("notes", array(notes.iter().map(|note| note.message()))),
    ]))
}
