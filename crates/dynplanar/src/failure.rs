//! Why a command ends early, and the one way to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use crate::escape;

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
        Self::Stopped(format!("{place}: {cause}").replace('\n', "\\n"))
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

/// Writes a line to standard error, with its control and direction characters escaped. Unlike
/// `eprintln!`, it does not panic if that is closed.
pub(crate) fn say(line: impl Display) {
    _ = io::stderr().write_all(escape::text(&format!("{line}\n")).as_bytes());
}

/// When an allocation fails, Rust says so on standard error and aborts. This turns the abort into
/// status 2, which no allocator could do without `unsafe`.
pub(crate) fn exit_instead_of_aborting() {
    #[cfg(unix)]
    {
        use signal_hook::{consts::SIGABRT, flag::register_conditional_shutdown};
        _ = register_conditional_shutdown(SIGABRT, 2, std::sync::Arc::new(true.into()));
    }
}
