//! The file that a command reads, and how its faults and the guesses about it are told.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use dynamic_planarity::formats::{self, Contents, Graph, Note, Options, Setting};
use indicatif::ProgressBar;

use crate::failure::{Failure, Result, say};
use crate::hints::hint;
use crate::progress;

/// A file and how to read it. It displays as the file's name.
#[derive(Debug)]
pub(crate) struct Input {
    /// Its `file_name` is the file to open, or `None` for standard input.
    options: Options,
    diagnostics: Diagnostics,
    /// Whether the result has both arcs of a DOT file's pair, so that they do not count once.
    pub(crate) keeps_both_arcs: bool,
}

/// How much is said of a reading, and what a doubt leads to.
#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(crate) struct Diagnostics {
    /// Say on standard error what was read, as is done on a terminal
    #[arg(short, long, help_heading = None)]
    verbose: bool,
    /// Stop at a warning, that is, if the file has another fair reading
    #[arg(long, help_heading = None)]
    strict: bool,
}

impl Input {
    pub(crate) fn new(path: PathBuf, mut options: Options) -> Self {
        options.file_name = (path.as_os_str() != "-").then_some(path);
        Self { options, diagnostics: Diagnostics::default(), keeps_both_arcs: false }
    }

    pub(crate) fn diagnostics(self, diagnostics: Diagnostics) -> Self {
        Self { diagnostics, ..self }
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
        self.accept(self.read(formats::read_graph)?)
    }

    /// Reads a graph without its weights, and again with them if it `needs_weights`, so that no
    /// file is refused for weights that play no part. If it only `wants_weights`, faulty ones get a note.
    pub(crate) fn read_graph_weighted_if(
        &self,
        wants_weights: bool,
        needs_weights: impl FnOnce(&Graph) -> bool,
    ) -> Result<Graph> {
        let mut unweighted = self.options.clone();
        unweighted.ignore_weights = true;
        let (mut graph, copy) = self.read_and_copy(&unweighted)?;
        let needs_weights = !self.options.ignore_weights && needs_weights(&graph);
        if needs_weights || wants_weights && !self.options.ignore_weights {
            match formats::read_graph(&copy[..], &self.options) {
                Ok(weighted) => graph = weighted,
                Err(error) if needs_weights => return Err(self.unreadable(error)),
                Err(error) => say(format_args!("note: {self}: the weights were not read: {error}")),
            }
        }
        self.accept(graph)
    }

    /// Reads a graph, and if a `column` is named, the graph again with that column as its weights.
    pub(crate) fn read_graph_and_column(
        &self,
        column: Option<String>,
    ) -> Result<(Graph, Option<Graph>)> {
        let (graph, copy) = self.read_and_copy(&self.options)?;
        let mut options = self.options.clone();
        options.weight = column;
        let other = options.weight.is_some().then(|| formats::read_graph(&copy[..], &options));
        Ok((self.accept(graph)?, other.transpose().map_err(|error| self.unreadable(error))?))
    }

    /// Reads a graph and keeps the file's bytes, since a pipe cannot be read twice.
    fn read_and_copy(&self, options: &Options) -> Result<(Graph, Vec<u8>)> {
        let mut copy = Vec::new();
        let keep = |read: &[u8]| copy.extend_from_slice(read);
        let graph = self.read(|bytes, _| formats::read_graph(Tee(bytes, keep), options))?;
        Ok((graph, copy))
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
            // Without `--weight`, a fault in the weights has two cures.
            _ if error.setting() == Some(Setting::Weight)
                && error.choices().is_empty()
                && self.options.weight.is_none() =>
            {
                " (see --weight and --ignore-weights)".into()
            }
            _ => hint(error.setting(), error.choices()),
        };
        self.fault(format_args!("{error}{advice}"))
    }

    pub(crate) fn show_notes(&self, notes: &[Note]) {
        for note in notes {
            let kind = if note.is_warning() { "warning" } else { "note" };
            say(format_args!("{kind}: {self}: {note}{}", hint(note.setting(), note.choices())));
        }
    }

    /// Shows the notes, unless one is a warning and those are errors.
    pub(crate) fn heed(&self, notes: &[Note]) -> Result {
        if let Some(doubt) = notes.iter().find(|note| self.diagnostics.strict && note.is_warning())
        {
            return Err(
                self.fault(format_args!("{doubt}{}", hint(doubt.setting(), doubt.choices())))
            );
        }
        self.show_notes(notes);
        Ok(())
    }

    /// As [`heed`](Self::heed), for a doubt of the command's own.
    pub(crate) fn warn(&self, doubt: &str) -> Result {
        if self.diagnostics.strict {
            return Err(self.fault(doubt));
        }
        say(format_args!("warning: {self}: {doubt}"));
        Ok(())
    }

    /// Whether to say more than notes: on a terminal, or if asked.
    pub(crate) fn is_verbose(&self) -> bool {
        self.diagnostics.verbose || io::stderr().is_terminal()
    }

    /// Says how the file was read and how much it held, if the command is verbose.
    pub(crate) fn tell(&self, summary: &str, counts: &[(usize, Noun)]) {
        if self.is_verbose() {
            let counts: Vec<_> = counts.iter().map(|&(count, noun)| counted(count, noun)).collect();
            say(format_args!("read: {self}: {summary}; {}", counts.join(", ")));
        }
    }

    fn accept(&self, graph: Graph) -> Result<Graph> {
        let mut notes = graph.notes().to_vec();
        if self.keeps_both_arcs && graph.summary().starts_with("dot") {
            notes.retain(|note| note.setting() != Some(Setting::BothWays));
        }
        self.heed(&notes)?;
        self.tell(
            graph.summary(),
            &[(graph.vertex_count(), VERTICES), (graph.edge_count(), EDGES)],
        );
        Ok(graph)
    }
}

/// The singular and the plural.
pub(crate) type Noun = [&'static str; 2];
pub(crate) const GRAPHS: Noun = ["graph", "graphs"];
pub(crate) const VERTICES: Noun = ["vertex", "vertices"];
pub(crate) const EDGES: Noun = ["edge", "edges"];

pub(crate) fn counted(count: usize, noun: Noun) -> String {
    format!("{count} {}", noun[usize::from(count != 1)])
}

impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path() {
            Some(path) => f.write_str(&path.to_string_lossy().replace('\n', "\\n")),
            None => f.write_str("standard input"),
        }
    }
}

/// Shows a function all that is read through it.
pub(crate) struct Tee<R, F>(pub(crate) R, pub(crate) F);

impl<R: Read, F: FnMut(&[u8])> Read for Tee<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| self.1(&buffer[..count]))
    }
}
