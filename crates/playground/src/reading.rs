//! Graph files, through `planarity-formats`.

use std::io::{self, Read};
use std::str::FromStr;

use flate2::read::MultiGzDecoder;
use js_sys::{JsString, Uint8Array};
use planarity_formats::{self as formats, ErrorKind, Note, Options, Setting};
use wasm_bindgen::prelude::*;

use crate::arguments::{self, check_bytes, check_size, flag, pair, text, whole_number};
use crate::error::{Exception, Result};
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
    let mut options = read_options(options)?;
    if file.is_string() {
        options.encoding = "utf-8".parse().ok();
    }
    let graph = formats::read_graph(&bytes(file)?[..], &options)?;
    check_size(graph.vertex_count().max(graph.edge_count()))?;
    let position = |v| graph.position(v).map_or(JsValue::NULL, |(x, y)| array([x, y]));
    let vertices = 0..graph.vertex_count();
    let has_positions = vertices.clone().any(|vertex| graph.position(vertex).is_some());
    Ok(object([
        ("labels", array(graph.labels().iter().map(|label| label.to_string()))),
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
    } else if let Some(array) = file.dyn_ref::<Uint8Array>() {
        check_length(array.length() as usize)?;
        array.to_vec()
    } else {
        return Err(Exception::invalid("the file must be a string or a Uint8Array"));
    };
    // What is not gzip, or is damaged, ends this early, and is the reader's to judge.
    let mut unpacked = MultiGzDecoder::new(&bytes[..]).take(BYTE_LIMIT as u64 + 1);
    _ = io::copy(&mut unpacked, &mut io::sink());
    check_length(bytes.len().max(BYTE_LIMIT + 1 - unpacked.limit() as usize))?;
    Ok(bytes)
}

fn check_length(length: usize) -> Result<()> {
    if length > BYTE_LIMIT {
        let message = format!("the file holds more than the limit of {} MB", BYTE_LIMIT >> 20);
        return Err(Exception::too_large(message));
    }
    check_bytes(length * BYTES_PER_BYTE)
}

fn read_options(value: &JsValue) -> Result<Options> {
    let mut options = Options::default();
    for (name, value) in &arguments::options(value)? {
        match name.as_str() {
            "format" => options.format = Some(parse(value, name)?),
            "fileName" => options.file_name = Some(text(value, name)?.into()),
            "encoding" => options.encoding = Some(parse(value, name)?),
            "separator" => options.separator = Some(parse(value, name)?),
            "decimal" => options.decimal = Some(parse(value, name)?),
            "skipLines" => options.skip_lines = Some(whole_number(value, name)?),
            "comments" => options.comments = Some(flag(value, name)?),
            "header" => options.header = Some(flag(value, name)?),
            "rowLabels" => options.row_labels = Some(flag(value, name)?),
            "ends" => options.ends = Some(pair(value, name, |end| text(end, "a column"))?.into()),
            "weight" => options.weight = Some(text(value, name)?),
            "ignoreWeights" => options.ignore_weights = flag(value, name)?,
            "bothWays" => options.both_ways = parse(value, name)?,
            "zeroEdges" => options.zero_edges = Some(flag(value, name)?),
            _ => return Err(arguments::unknown_option(name)),
        }
    }
    Ok(options)
}

fn parse<T: FromStr<Err = formats::Error>>(value: &JsValue, name: &str) -> Result<T> {
    text(value, name)?.parse().map_err(|error| Exception::invalid(format!("{name}: {error}")))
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
    array(choices.iter().filter_map(|(setting, value)| {
        let (text, flag) = (JsValue::from(value), JsValue::from(value == "yes"));
        Some(object([match setting {
            Setting::Format => ("format", text),
            Setting::Encoding => ("encoding", text),
            Setting::Separator => ("separator", text),
            Setting::Decimal => ("decimal", text),
            Setting::SkipLines => ("skipLines", value.parse::<f64>().ok()?.into()),
            Setting::Comments => ("comments", flag),
            Setting::Header => ("header", flag),
            Setting::RowLabels => ("rowLabels", flag),
            Setting::Ends => ("ends", array(value.split(','))),
            Setting::Weight => ("weight", text),
            Setting::BothWays => ("bothWays", text),
            Setting::ZeroEdges => ("zeroEdges", flag),
            _ => return None,
        }]))
    }))
}

impl From<formats::Error> for Exception {
    fn from(error: formats::Error) -> Self {
        let code = if error.kind() == ErrorKind::TooLarge { "TooLarge" } else { "Unreadable" };
        Self::new(code, &error)
            .with("line", error.line().map(|line| line as f64).into())
            .with("choices", choices(error.choices()))
    }
}
