//! The file that a command reads, and how its faults and the guesses about it are told.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use dynamic_planarity::formats::{self, Graph, Note, Options, Setting};
use indicatif::ProgressBar;

use crate::failure::{Failure, Result, say};
use crate::progress;

/// A file and how to read it. It displays as the file's name.
#[derive(Debug)]
pub(crate) struct Input {
    /// Its `file_name` is the file to open, or `None` for standard input.
    options: Options,
}

impl Input {
    pub(crate) fn new(path: PathBuf, mut options: Options) -> Self {
        options.file_name = (path.as_os_str() != "-").then_some(path);
        Self { options }
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.options.file_name.as_deref()
    }

    pub(crate) fn open(&self) -> Result<Box<dyn Read>> {
        let Some(path) = self.path() else { return Ok(Box::new(io::stdin().lock())) };
        Ok(Box::new(File::open(path).map_err(|error| self.fault(error))?))
    }

    /// A bar for the bytes read, which knows their number if this is an ordinary file.
    pub(crate) fn progress_bar(&self) -> ProgressBar {
        let file = self.path().and_then(|path| path.metadata().ok()).filter(|file| file.is_file());
        progress::bytes(file.map(|file| file.len()))
    }

    /// Reads the whole file with one of the readers in [`formats`].
    pub(crate) fn read<T>(
        &self,
        reader: impl FnOnce(Box<dyn Read>, &Options) -> std::result::Result<T, formats::Error>,
    ) -> Result<T> {
        let bytes = Box::new(self.progress_bar().wrap_read(self.open()?));
        reader(bytes, &self.options).map_err(|error| self.unreadable(error))
    }

    /// Reads a file that holds one graph.
    pub(crate) fn read_graph(&self) -> Result<Graph> {
        self.read(formats::read_graph).inspect(|graph| self.show_notes(graph.notes()))
    }

    pub(crate) fn fault(&self, cause: impl Display) -> Failure {
        Failure::new(self, cause)
    }

    pub(crate) fn fault_at(&self, line: u64, cause: impl Display) -> Failure {
        self.fault(format_args!("line {line}: {cause}"))
    }

    /// A reader's error, with the flag that may settle it.
    pub(crate) fn unreadable(&self, error: formats::Error) -> Failure {
        self.fault(format_args!("{error}{}", hint(error.setting())))
    }

    pub(crate) fn show_notes(&self, notes: &[Note]) {
        for note in notes {
            say(format_args!("note: {self}: {note}{}", hint(Some(note.setting()))));
        }
    }
}

impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path() {
            Some(path) => path.display().fmt(f),
            None => f.write_str("standard input"),
        }
    }
}

fn hint(setting: Option<Setting>) -> String {
    setting.and_then(flag).map(|flag| format!(" (see {flag})")).unwrap_or_default()
}

fn flag(setting: Setting) -> Option<&'static str> {
    Some(match setting {
        Setting::Format => "--format",
        Setting::Encoding => "--encoding",
        Setting::Separator => "--separator",
        Setting::Decimal => "--decimal",
        Setting::SkipLines => "--skip-lines",
        Setting::Comments => "--comments",
        Setting::Header => "--header",
        Setting::RowLabels => "--row-labels",
        Setting::Ends => "--ends",
        Setting::Weight => "--weight and --ignore-weights",
        Setting::BothWays => "--both-ways",
        Setting::Tolerance => "--tolerance",
        _ => return None,
    })
}
