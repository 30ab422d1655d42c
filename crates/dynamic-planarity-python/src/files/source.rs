//! A Python file as a Rust reader.

use std::io::{self, Cursor, Read};

use pyo3::prelude::*;

/// Reads through a Python function that gives the next bytes, and none at the end.
///
/// The parser runs without the GIL. Ctrl-C and progress are seen to in that function, and what it
/// raises travels inside the [`io::Error`].
pub(super) struct Source {
    next_chunk: Py<PyAny>,
    chunk: Cursor<Vec<u8>>,
}

impl Source {
    pub(super) fn new(next_chunk: Py<PyAny>) -> Self {
        Self { next_chunk, chunk: Cursor::default() }
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let chunk = Python::attach(|py| self.next_chunk.call0(py)?.extract::<Vec<u8>>(py));
            self.chunk = Cursor::new(chunk.map_err(io::Error::other)?);
        }
        self.chunk.read(buffer)
    }
}
