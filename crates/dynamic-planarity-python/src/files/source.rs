//! A Python file as a Rust reader.

use std::io::{self, Cursor, Read};

use crate::worker::Job;

/// Reads the bytes that Python feeds to a job.
pub(super) struct Source {
    job: Job,
    chunk: Cursor<Vec<u8>>,
}

impl Source {
    pub(super) fn new(job: &Job) -> Self {
        Self { job: job.clone(), chunk: Cursor::default() }
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            self.chunk = Cursor::new(self.job.next_bytes()?);
        }
        self.chunk.read(buffer)
    }
}
