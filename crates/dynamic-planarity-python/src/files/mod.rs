//! The readers of graphs, tables and traces.

mod options;
mod source;

use dynamic_planarity::formats::{
    self, Contents, GraphReader, Label, Labels, Note, Operation, TraceReader,
};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyRange;

use crate::fixed::Edge;
use crate::matrix::{Matrix, Observations};
use crate::value_error;
use options::hint;
use source::Source;

type Keywords<'py> = Vec<(String, Bound<'py, PyAny>)>;
/// Each guess of a reader, and whether the file has another fair reading.
type Notes = Vec<(String, bool)>;
/// The labels, the edges and their weights.
type GraphParts<'py> = (Bound<'py, PyAny>, Vec<Edge>, Option<Vec<f64>>, Notes);

#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct GraphStream {
    reader: GraphReader<Source>,
    name: String,
}

#[pymethods]
impl GraphStream {
    #[new]
    fn new(py: Python<'_>, name: String, chunks: Py<PyAny>, keywords: Keywords) -> PyResult<Self> {
        let options = options::parse(keywords)?;
        let reader = py.detach(|| GraphReader::new(Source::new(chunks), &options));
        Ok(Self { reader: reader.map_err(|error| fault(py, &name, &error))?, name })
    }

    fn next<'py>(&mut self, py: Python<'py>) -> PyResult<Option<GraphParts<'py>>> {
        let reader = &mut self.reader;
        let graph = py.detach(|| reader.next_graph());
        let Some(graph) = graph.map_err(|error| fault(py, &self.name, &error))? else {
            return Ok(None);
        };
        let (edges, weights) = (graph.edges().to_vec(), graph.weights().map(<[f64]>::to_vec));
        Ok(Some((labels(py, graph.labels())?, edges, weights, notes(&self.name, graph.notes()))))
    }
}

#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct TraceStream {
    reader: TraceReader<Source>,
    name: String,
}

#[pymethods]
impl TraceStream {
    #[new]
    fn new(name: String, chunks: Py<PyAny>, keywords: Keywords) -> PyResult<Self> {
        Ok(Self { reader: TraceReader::new(Source::new(chunks), &options::parse(keywords)?), name })
    }

    fn next(&mut self, py: Python<'_>) -> PyResult<Option<Vec<&str>>> {
        let next = self.reader.next_operation().map_err(|error| fault(py, &self.name, &error))?;
        Ok(next.map(|(_, operation)| match operation {
            Operation::Add(u, v) => vec!["add", u, v],
            Operation::Delete(u, v) => vec!["del", u, v],
            Operation::Try(u, v) => vec!["try", u, v],
            Operation::Can(u, v) => vec!["can", u, v],
            Operation::Planar => vec!["planar"],
            Operation::ComponentPlanar(u) => vec!["planar", u],
        }))
    }

    fn notes(&self) -> Notes {
        notes(&self.name, &self.reader.notes())
    }
}

/// The labels, and a [`Matrix`] or [`Observations`].
#[pyfunction]
pub(crate) fn read_table<'py>(
    py: Python<'py>,
    name: &str,
    chunks: Py<PyAny>,
    keywords: Keywords<'py>,
    observations: bool,
) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyAny>, Notes)> {
    let (source, options) = (Source::new(chunks), options::parse(keywords)?);
    let read = py.detach(|| {
        if observations {
            let table = formats::read_observations(source, &options)?;
            Ok((notes(name, table.notes()), table.into_parts()))
        } else {
            let matrix = formats::read_matrix(source, &options)?;
            Ok((notes(name, matrix.notes()), matrix.into_parts()))
        }
    });
    let (notes, (names, values)) = read.map_err(|error| fault(py, name, &error))?;
    let table = if observations {
        Observations { series_count: names.len(), values: values.into() }.into_bound_py_any(py)
    } else {
        Matrix { size: names.len(), upper: values.into() }.into_bound_py_any(py)
    };
    Ok((labels(py, &names)?, table?, notes))
}

/// Numbers become a `range`, since a header may claim any number of vertices.
fn labels<'py>(py: Python<'py>, labels: &Labels) -> PyResult<Bound<'py, PyAny>> {
    if let Some(Label::Number(first)) = labels.get(0) {
        return Ok(PyRange::new(py, first as isize, (first + labels.len()) as isize)?.into_any());
    }
    labels.iter().map(|label| label.to_string()).collect::<Vec<_>>().into_bound_py_any(py)
}

fn notes(name: &str, notes: &[Note]) -> Notes {
    let text = |note: &Note| format!("{name}: {note}{}", hint(note.setting(), note.choices()));
    notes.iter().map(|note| (text(note), note.is_warning())).collect()
}

fn fault(py: Python<'_>, name: &str, error: &formats::Error) -> PyErr {
    let cause = error.io_error().and_then(|error| error.get_ref());
    if let Some(raised) = cause.and_then(|cause| cause.downcast_ref::<PyErr>()) {
        return raised.clone_ref(py);
    }
    let advice = match error.looks_like() {
        Some(Contents::EdgeList) => " (for an edge list, see read_graph)".into(),
        Some(Contents::Matrix) => " (for a matrix, see pmfg and read_table)".into(),
        Some(Contents::Observations) => " (for raw series, see observations=True)".into(),
        _ => hint(error.setting(), error.choices()),
    };
    value_error(format!("{name}: {error}{advice}"))
}
