//! The readers of graphs, tables and traces. Each is a job, to which Python feeds the file.

pub(crate) mod options;
mod source;

use std::num::NonZeroUsize;

use dynamic_planarity::formats::{
    self, Contents, GraphReader, Label, Labels, Note, Operation, Options, TraceReader,
};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyRange;

use crate::matrix::{Matrix, Observations};
use crate::value_error;
use crate::worker::{self, Job, Running};
use options::{Keywords, hint};
use source::Source;

/// Each guess of a reader, and whether the input has another fair reading.
pub(crate) type Notes = Vec<(String, bool)>;

/// Gives the labels, edges, weights and notes of each graph.
#[pyfunction]
pub(crate) fn read_graphs(name: String, keywords: Keywords<'_>) -> PyResult<Running> {
    start(name, keywords, |job, name, options| {
        let mut reader = GraphReader::new(Source::new(job), options)?;
        while let Some(graph) = reader.next_graph()? {
            let (edges, weights) = (graph.edges().to_vec(), graph.weights().map(<[f64]>::to_vec));
            let count = if graph.may_show_other_labels() { graph.vertex_count() } else { 0 };
            let shown: Vec<_> = (0..count).filter_map(|vertex| graph.shown_label(vertex)).collect();
            job.give((
                Names::of(graph.labels()),
                shown,
                edges,
                weights,
                notes(name, graph.notes()),
            ));
        }
        Ok(())
    })
}

/// Gives the words of each operation, and at last no words and the notes.
#[pyfunction]
pub(crate) fn read_trace(name: String, keywords: Keywords<'_>) -> PyResult<Running> {
    start(name, keywords, |job, name, options| {
        let mut reader = TraceReader::new(Source::new(job), options);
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
        job.give((Vec::<String>::new(), notes(name, &reader.notes())));
        Ok(())
    })
}

/// Gives the labels, a [`Matrix`] or [`Observations`], and the notes.
#[pyfunction]
pub(crate) fn read_table(
    name: String,
    keywords: Keywords<'_>,
    observations: bool,
) -> PyResult<Running> {
    start(name, keywords, move |job, name, options| {
        if observations {
            let table = formats::read_observations(Source::new(job), options)?;
            let (notes, (labels, values)) = (notes(name, table.notes()), table.into_parts());
            let table = Observations { series_count: labels.len(), values: values.into() };
            job.give((Names::of(&labels), table, notes));
        } else {
            let matrix = formats::read_matrix(Source::new(job), options)?;
            let (names, notes) = (Names::of(matrix.labels()), notes(name, matrix.notes()));
            job.give((names, Matrix(matrix.into()), notes));
        }
        Ok(())
    })
}

/// `read` gets the prefix of messages about the file.
fn start(
    name: String,
    keywords: Keywords<'_>,
    read: impl FnOnce(&Job, &str, &Options) -> Result<(), formats::Error> + Send + 'static,
) -> PyResult<Running> {
    let (options, prefix) = (options::parse(keywords)?, format!("{name}: "));
    worker::start_stream(Some(NonZeroUsize::MIN), move |job| {
        read(job, &prefix, &options).map_err(|error| value_error(prefix + &advised(&error)))
    })
}

/// Numbers become a `range`, since a header may claim any number of vertices.
enum Names {
    Numbers(isize, isize),
    Texts(Vec<String>),
}

impl Names {
    fn of(labels: &Labels) -> Self {
        match labels.get(0) {
            Some(Label::Number(first)) => {
                Self::Numbers(first as isize, (first + labels.len()) as isize)
            }
            _ => Self::Texts(labels.iter().map(|label| label.to_string()).collect()),
        }
    }
}

impl<'py> IntoPyObject<'py> for Names {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::Numbers(start, stop) => Ok(PyRange::new(py, start, stop)?.into_any()),
            Self::Texts(texts) => texts.into_bound_py_any(py),
        }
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
