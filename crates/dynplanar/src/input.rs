//! The file that a command reads, and how its faults and the guesses about it are told.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use dynamic_planarity::formats::{self, Contents, Graph, Note, Options, Setting};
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

    /// Reads a graph without its weights, and again with them if it `needs_weights`, so that no
    /// file is refused for weights that play no part.
    pub(crate) fn read_graph_weighted_if(
        &self,
        needs_weights: impl FnOnce(&Graph) -> bool,
    ) -> Result<Graph> {
        let mut unweighted = self.options.clone();
        unweighted.ignore_weights = true;
        // A pipe cannot be read twice.
        let mut copy = Vec::new();
        let mut graph =
            self.read(|bytes, _| formats::read_graph(Tee { bytes, copy: &mut copy }, &unweighted))?;
        if !self.options.ignore_weights && needs_weights(&graph) {
            graph = formats::read_graph(&copy[..], &self.options)
                .map_err(|error| self.unreadable(error))?;
        }
        self.show_notes(graph.notes());
        Ok(graph)
    }

    pub(crate) fn fault(&self, cause: impl Display) -> Failure {
        Failure::new(self, cause)
    }

    pub(crate) fn fault_at(&self, line: u64, cause: impl Display) -> Failure {
        self.fault(format_args!("line {line}: {cause}"))
    }

    /// A reader's error, with the flag that may settle it.
    pub(crate) fn unreadable(&self, error: formats::Error) -> Failure {
        let advice = match error.looks_like() {
            Some(Contents::EdgeList) => " (for an edge list, see `dynplanar subgraph`)".into(),
            Some(Contents::Matrix) => " (for a matrix, see `dynplanar pmfg`)".into(),
            Some(Contents::Observations) => " (for raw series, see --observations)".into(),
            _ => hint(error.setting()),
        };
        self.fault(format_args!("{error}{advice}"))
    }

    pub(crate) fn show_notes(&self, notes: &[Note]) {
        for note in notes {
            say(format_args!("note: {self}: {note}{}", hint(note.setting())));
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

/// Keeps a copy of what is read through it.
struct Tee<'a> {
    bytes: Box<dyn Read>,
    copy: &'a mut Vec<u8>,
}

impl Read for Tee<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.copy.extend_from_slice(&buffer[..count]);
        Ok(count)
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
