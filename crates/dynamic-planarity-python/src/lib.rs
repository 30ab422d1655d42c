//! The native half of the Python package `dynamic_planarity`.
//!
//! It knows vertices only by number. Labels, locks, docstrings and all that users see are in
//! `python/`, where `_native.pyi` has the types of what is here. Most calls are methods of
//! `Fixed` or `Changing`, and each module adds those of its own subject.

#![allow(
    unexpected_cfgs,
    reason = "the code that `pymethods` writes names a system that Rust 1.95 lacks"
)]

mod changing;
mod drawing;
mod files;
mod fixed;
mod search;
mod table;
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
    use crate::{
        changing::Changing,
        files::read,
        fixed::Fixed,
        run_command,
        table::{Table, TableBuilder, edge_entries},
        worker::Running,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
