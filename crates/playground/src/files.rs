//! Reads and writes graph files, through `planarity-formats`.

use std::io::{self, Read};
use std::str::FromStr;

use flate2::read::MultiGzDecoder;
use js_sys::{JsString, Uint8Array};
use planarity_formats::{self as formats, ErrorKind, Graph, Note, Setting};
use wasm_bindgen::prelude::*;

use crate::arguments::{self, Edges, edge_list, list, pair, require, text, whole_number};
use crate::error::{Exception, Result, invalid, too_large};
use crate::options::Options;
use crate::values::{array, object};

/// The largest file, once unpacked.
const BYTE_LIMIT: usize = 64 << 20;

/// More memory than a reader needs for each byte of a file. Those of JSON and pasted lists hold a tree of it all.
const BYTES_PER_BYTE: usize = 24;

/// Reads a graph from text or from the bytes of a file, which may be gzipped, in any of the library's formats
/// but workbooks. Show the user its `notes`.
#[wasm_bindgen(js_name = readGraph, unchecked_return_type = "GraphFile")]
pub fn read_graph(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: &JsValue,
) -> Result<JsValue> {
    let mut options = read_options(Options::new(options)?)?;
    if file.is_string() {
        options.encoding = "utf-8".parse().ok();
    }
    let graph = formats::read_graph(&bytes(file)?[..], &options).map_err(unreadable)?;
    arguments::check_size(graph.vertex_count().max(graph.edge_count()))?;
    let position = |v| graph.position(v).map_or(JsValue::NULL, |(x, y)| array([x, y]));
    let vertices = 0..graph.vertex_count();
    let has_positions = vertices.clone().any(|vertex| graph.position(vertex).is_some());
    Ok(object([
        ("labels", array(graph.labels().iter().map(|label| label.to_string()))),
        ("shownLabels", array(vertices.clone().map(|vertex| graph.shown_label(vertex)))),
        ("edges", array(graph.edges().iter().map(|&(u, v)| array([u, v])))),
        ("weights", graph.weights().map(|weights| array(weights.iter().copied())).into()),
        ("positions", has_positions.then(|| array(vertices.map(position))).into()),
        ("summary", graph.summary().into()),
        ("notes", array(graph.notes().iter().map(note))),
    ]))
}

fn bytes(file: &JsValue) -> Result<Vec<u8>> {
    let bytes = if let Some(string) = file.dyn_ref::<JsString>() {
        check_length(string.length() as usize)?;
        String::from(string).into_bytes()
    } else {
        let array: &Uint8Array = require(file.dyn_ref(), "the file", "a string or a Uint8Array")?;
        check_length(array.length() as usize)?;
        array.to_vec()
    };
    // This only measures the unpacked file. If it is not gzip, or is damaged, the reader deals with that.
    let mut unpacked = MultiGzDecoder::new(&bytes[..]).take(BYTE_LIMIT as u64 + 1);
    _ = io::copy(&mut unpacked, &mut io::sink());
    check_length(bytes.len().max(BYTE_LIMIT + 1 - unpacked.limit() as usize))?;
    Ok(bytes)
}

fn check_length(length: usize) -> Result<()> {
    if length > BYTE_LIMIT {
        return Err(too_large(format!(
            "the file holds more than the limit of {} MB",
            BYTE_LIMIT >> 20
        )));
    }
    arguments::check_bytes(length * BYTES_PER_BYTE)
}

fn read_options(mut given: Options) -> Result<formats::Options> {
    let flag = |value: &JsValue, name: &str| require(value.as_bool(), name, "true or false");
    let columns = |value: &JsValue, name: &str| pair(value, name, |end| text(end, "a column"));
    let mut options = formats::Options::default();
    options.format = given.take("format", parse)?;
    options.file_name = given.take("fileName", text)?.map(Into::into);
    options.encoding = given.take("encoding", parse)?;
    options.separator = given.take("separator", parse)?;
    options.decimal = given.take("decimal", parse)?;
    options.skip_lines = given.take("skipLines", whole_number)?;
    options.comments = given.take("comments", flag)?;
    options.header = given.take("header", flag)?;
    options.row_labels = given.take("rowLabels", flag)?;
    options.ends = given.take("ends", columns)?.map(Into::into);
    options.weight = given.take("weight", text)?;
    options.ignore_weights = given.take("ignoreWeights", flag)?.unwrap_or_default();
    options.both_ways = given.take("bothWays", parse)?.unwrap_or_default();
    options.zero_edges = given.take("zeroEdges", flag)?;
    given.finish().map(|()| options)
}

fn parse<T: FromStr<Err = formats::Error>>(value: &JsValue, name: &str) -> Result<T> {
    text(value, name)?.parse().map_err(|error| invalid(format!("{name}: {error}")))
}

fn note(note: &Note) -> JsValue {
    object([
        ("message", note.to_string().into()),
        ("isWarning", note.is_warning().into()),
        ("choices", choices(note.choices())),
    ])
}

/// Each choice as the `ReadOptions` that make it.
fn choices(choices: &[(Setting, String)]) -> JsValue {
    use Setting::*;
    array(choices.iter().filter_map(|(setting, value)| {
        let value = match setting {
            Format | Encoding | Separator | Decimal | Weight | BothWays => value.into(),
            Comments | Header | RowLabels | ZeroEdges => (value == "yes").into(),
            SkipLines => value.parse::<u32>().ok()?.into(),
            Ends => array(value.split(',')),
            _ => return None,
        };
        let mut name = format!("{setting:?}");
        name[..1].make_ascii_lowercase();
        Some(object([(&name, value)]))
    }))
}

fn unreadable(error: formats::Error) -> Exception {
    let code = if error.kind() == ErrorKind::TooLarge { "TooLarge" } else { "Unreadable" };
    Exception::new(code, &error)
        .with("line", error.line().map(|line| line as f64).into())
        .with("choices", choices(error.choices()))
}

/// Writes a graph as the text of a file, which `readGraph` reads back. The `labels` must be distinct, and the edges
/// join their indices. Show the user the `notes`, which say what the format has no place for.
#[wasm_bindgen(js_name = writeGraph, unchecked_return_type = "WrittenGraph")]
pub fn write_graph(
    #[wasm_bindgen(unchecked_param_type = "readonly string[]")] labels: &JsValue,
    edges: &Edges,
    #[wasm_bindgen(unchecked_param_type = "\"dot\" | \"graphml\" | \"graph6\" | \"edgelist\"")]
    format: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "WriteOptions")] options: &JsValue,
) -> Result<JsValue> {
    let labels = list(labels, "the labels", |label| text(label, "a label"))?;
    let ((_, edges), mut options) =
        (edge_list(&labels.len().into(), edges)?, Options::new(options)?);
    let (format, mut graph) = (text(format, "the format")?.parse()?, Graph::new(labels, &edges)?);
    let weights =
        |all: &_, _: &_| list(all, "the weights", |it| Ok(it.as_f64().unwrap_or(f64::NAN)));
    if let Some(weights) = options.take("weights", weights)? {
        graph = graph.with_weights(&weights)?;
    }
    let positions = |all: &_, _: &_| list(all, "the positions", arguments::position);
    if let Some(positions) = options.take("positions", positions)? {
        graph = graph.with_positions(&positions)?;
    }
    options.finish()?;
    let mut file = Vec::new();
    let notes = formats::write_graph(&graph, format, &mut file)?;
    Ok(object([
        ("text", String::from_utf8_lossy(&file).as_ref().into()),
        ("notes", array(notes.iter().map(|note| note.message()))),
    ]))
}
