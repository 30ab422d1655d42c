//! The native half of the Python package `dynamic_planarity`.
//!
//! It knows vertices only by number. Labels, locks, docstrings and all that users see are in
//! `python/`, where `_native.pyi` has the types of what is here.

mod changing;
mod clusters;
mod drawing;
mod files;
mod fixed;
mod matrix;
mod search;
mod worker;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

fn value_error(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// A vertex as a message shows it.
fn name_of(labels: &Bound<'_, PyAny>, vertex: usize) -> String {
    let text = labels.get_item(vertex).and_then(|label| label.repr());
    text.map_or_else(|_| format!("node {vertex}"), |text| text.to_string())
}

#[pyfunction]
fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    let status = py.detach(|| dynplanar::run(arguments));
    // Rust's own exit would do this, but it is Python that ends the process.
    _ = io::stdout().flush();
    status
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::changing::{Changing, PlaneView, TreeView};
    #[pymodule_export]
    use crate::clusters::dbht;
    #[pymodule_export]
    use crate::drawing::{curved_layout, curved_svg, dashed_svg, embedded_svg, layout};
    #[pymodule_export]
    use crate::files::{read_graphs, read_table, read_trace};
    #[pymodule_export]
    use crate::fixed::Fixed;
    #[pymodule_export]
    use crate::matrix::{Matrix, MatrixBuilder, Observations, ObservationsBuilder, edge_entries};
    #[pymodule_export]
    use crate::run_command;
    #[pymodule_export]
    use crate::search::{greedy_subgraph, planarize, search_subgraph};
    #[pymodule_export]
    use crate::worker::Running;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
