//! The readers as a caller sees them.

mod adjacency;
mod diagrams;
mod doubts;
mod edge_lists;
mod encodings;
mod graph_formats;
mod limits;
mod other_tools;
mod pasted;
mod positions;
mod properties;
mod rules;
mod tables;
mod traces;
mod unclean_tables;
#[cfg(feature = "workbooks")]
mod workbooks;
mod writers;
mod writing;

use std::{
    fmt::Debug,
    io::{self, Read, Write},
};

use planarity_formats::{Error, Format, Graph, GraphReader, Labels, Options, read_graph};

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn graph(file: impl AsRef<[u8]>) -> Result<Graph, Error> {
    read_graph(file.as_ref(), &Options::default())
}

fn names(labels: &Labels) -> Vec<String> {
    labels.iter().map(|label| label.to_string()).collect()
}

/// The edges as `u-v` or `u-v:weight`, with spaces between them.
fn describe(graph: &Graph) -> String {
    let names = names(graph.labels());
    let edge = |(index, &(u, v)): (usize, &(usize, usize))| {
        let weight = graph.weights().map(|weights| format!(":{}", weights[index]));
        format!("{}-{}{}", names[u], names[v], weight.unwrap_or_default())
    };
    graph.edges().iter().enumerate().map(edge).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_edges(file: &str, options: &Options, expected: &str) {
    let found = read_graph(file.as_bytes(), options).map(|graph| describe(&graph));
    assert_eq!(found.map_err(|error| error.to_string()).as_deref(), Ok(expected), "{file:?}");
}

/// Asserts that each file is told to be in `format`, and has these edges beyond doubt.
#[track_caller]
fn assert_all(format: Format, expected: &str, files: &[&str]) {
    for file in files {
        assert_edges(file, &Options::default(), expected);
        let mut reader = GraphReader::new(file.as_bytes(), &Options::default()).unwrap();
        assert_eq!(reader.format(), format, "{file:?}");
        let notes = reader.next_graph().unwrap().unwrap().notes();
        assert!(!notes.iter().any(|note| note.is_warning()), "{file:?}: {notes:?}");
    }
}

#[track_caller]
fn assert_refused<T: Debug>(result: Result<T, Error>, line: u64, cause: &str) -> Error {
    let error = result.expect_err(cause);
    assert!(
        error.line() == Some(line) && error.message().contains(cause),
        "{error}; expected line {line}: {cause}"
    );
    error
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// Gives its bytes a few at a time, as a slow pipe does.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.1.min(out.len());
        self.0.read(&mut out[..count])
    }
}
