//! Why a command ends early, and the one way to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

pub(crate) type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub(crate) enum Failure {
    /// Whoever read the results has had enough, which is no error.
    ClosedPipe,
    /// What to tell the user.
    Stopped(String),
}

impl Failure {
    /// A fault of `place`, which is a file or a standard stream.
    #[cold]
    pub(crate) fn new(place: impl Display, cause: impl Display) -> Self {
        Self::Stopped(format!("{place}: {cause}"))
    }

    #[cold]
    pub(crate) fn writing(place: impl Display, error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(place, format_args!("cannot write: {error}")),
        }
    }

    pub(crate) fn writing_stdout(error: io::Error) -> Self {
        Self::writing("standard output", error)
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(crate) fn say(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}
