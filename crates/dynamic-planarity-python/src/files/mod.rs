//! The readers of graphs, tables and traces. Each is a job, to which Python feeds the file.

pub(crate) mod options;

use dynamic_planarity::formats::{
    self, Contents, GraphReader, Label, Labels, Note, Operation, Options, TraceReader,
};
use pyo3::prelude::*;

use crate::table::Table;
use crate::value_error;
use crate::worker::{self, Job, ONE_THREAD, Running};
use options::{Keywords, hint};

/// Each guess of a reader, and whether the input has another fair reading.
pub(crate) type Notes = Vec<(String, bool)>;

/// Reads a file of "graphs", a "trace", "observations" or a "matrix". Each result is a value and its notes.
#[pyfunction]
pub(crate) fn read(contents: String, name: &str, keywords: Keywords<'_>) -> PyResult<Running> {
    let (options, prefix) = (options::parse(keywords)?, format!("{name}: "));
    worker::start(ONE_THREAD, move |job| {
        let outcome = match contents.as_str() {
            "graphs" => read_graphs(job, &prefix, &options),
            "trace" => read_trace(job, &prefix, &options),
            "observations" => formats::read_observations(job.input(), &options).map(|table| {
                let (notes, (labels, values)) = (notes(&prefix, table.notes()), table.into_parts());
                job.give(((names(&labels), Table::of_observations(labels.len(), values)), notes));
            }),
            _ => formats::read_matrix(job.input(), &options).map(|matrix| {
                let notes = notes(&prefix, matrix.notes());
                job.give(((names(matrix.labels()), Table::of_matrix(matrix)), notes));
            }),
        };
        outcome.map_err(|error| value_error(prefix + &advised(&error)))
    })
}

/// Gives for each graph its labels, any other texts to show for them, its edges and its weights.
fn read_graphs(job: &Job, prefix: &str, options: &Options) -> Result<(), formats::Error> {
    let mut reader = GraphReader::new(job.input(), options)?;
    while let Some(graph) = reader.next_graph()? {
        let (edges, weights) = (graph.edges().to_vec(), graph.weights().map(<[f64]>::to_vec));
        let count = if graph.may_show_other_labels() { graph.vertex_count() } else { 0 };
        let shown: Vec<_> = (0..count).filter_map(|vertex| graph.shown_label(vertex)).collect();
        job.give(((names(graph.labels()), shown, edges, weights), notes(prefix, graph.notes())));
    }
    Ok(())
}

/// Gives the words of each operation, and at last no words and the notes.
fn read_trace(job: &Job, prefix: &str, options: &Options) -> Result<(), formats::Error> {
    let mut reader = TraceReader::new(job.input(), options);
    while let Some((_, operation)) = reader.next_operation()? {
        let words: &[&str] = match operation {
            Operation::Add(u, v) => &["add", u, v],
            Operation::Delete(u, v) => &["del", u, v],
            Operation::Try(u, v) => &["try", u, v],
            Operation::Can(u, v) => &["can", u, v],
            Operation::Planar => &["planar"],
            Operation::ComponentPlanar(u) => &["planar", u],
        };
        job.give((Vec::from_iter(words.iter().map(ToString::to_string)), Notes::new()));
    }
    job.give((Vec::<String>::new(), notes(prefix, &reader.notes())));
    Ok(())
}

/// The start and the end of a range of numbers, or else the texts. A header may claim any number of vertices, so
/// numbers are not listed.
fn names(labels: &Labels) -> (usize, usize, Vec<String>) {
    match labels.get(0) {
        Some(Label::Number(first)) => (first, first + labels.len(), Vec::new()),
        _ => (0, 0, labels.iter().map(|label| label.to_string()).collect()),
    }
}

pub(crate) fn notes<'a>(prefix: &str, notes: impl IntoIterator<Item = &'a Note>) -> Notes {
    let text = |note: &Note| format!("{prefix}{note}{}", hint(note.setting(), note.choices()));
    notes.into_iter().map(|note| (text(note), note.is_warning())).collect()
}

/// The error, and what to do about it.
pub(crate) fn advised(error: &formats::Error) -> String {
    let advice = match error.looks_like() {
        Some(Contents::EdgeList) => " (for an edge list, see read_graph)".into(),
        Some(Contents::Matrix) => " (for a matrix, see pmfg and read_table)".into(),
        Some(Contents::Observations) => " (for raw series, see observations=True)".into(),
        _ => hint(error.setting(), error.choices()),
    };
    format!("{error}{advice}")
}
