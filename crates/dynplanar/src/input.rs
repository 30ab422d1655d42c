//! The file that a command reads, and how the reader's errors, warnings and notes about it are reported.

use std::cell::Cell;
use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use dynamic_planarity::formats::{self, Contents, Graph, Note, Options, Setting};
use heck::AsKebabCase;
use indicatif::ProgressBar;

use crate::failure::{Failure, Result, say};
use crate::output::To;
use crate::progress;

/// A file and how to read it. It displays as the file's name.
#[derive(Debug)]
pub(crate) struct Input {
    /// Its `file_name` is the file to open, or `None` for standard input.
    options: Options,
    diagnostics: Diagnostics,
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
    pub(crate) fn new(path: PathBuf, mut options: Options, diagnostics: Diagnostics) -> Self {
        options.file_name = (path.as_os_str() != "-").then_some(path);
        Self { options, diagnostics }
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
        let graph = self.read(formats::read_graph)?;
        self.accept(&graph, graph.notes()).map(|()| graph)
    }

    /// Reads a graph whose weights may play no part, so that a fault in them is an error only if it `needs_weights`.
    /// They are also read if the graph will be written `to` a format that holds them.
    pub(crate) fn read_graph_to_draw(
        &self,
        to: Option<To>,
        needs_weights: impl FnOnce(&Graph) -> bool,
    ) -> Result<Graph> {
        let mut unweighted = self.options.clone();
        unweighted.ignore_weights = true;
        let keeps_all = |graph: &Graph| to == Some(To::Dot) && graph.has_dot_attributes();
        let graph = self.read(|bytes, options| {
            let mut file = Recorder::new(bytes);
            let fault = match to.map(|_| file.read_graph(options)) {
                Some(Ok(graph)) => return Ok(graph),
                Some(Err(error)) if error.io_error().is_some() => return Err(error),
                tried => tried.and_then(std::result::Result::err),
            };
            let graph = file.read_graph(&unweighted)?;
            if !options.ignore_weights && needs_weights(&graph) {
                return fault.map_or_else(|| file.read_graph(options), Err);
            }
            if let Some(fault) = fault.filter(|_| !keeps_all(&graph)) {
                self.note(format_args!("the weights were not read: {fault}"));
            }
            Ok(graph)
        })?;
        // Where both arcs of a pair are drawn, they do not count once.
        let mut notes = graph.notes().to_vec();
        notes.retain(|note| !keeps_all(&graph) || note.setting() != Some(Setting::BothWays));
        self.accept(&graph, &notes).map(|()| graph)
    }

    /// Reads a graph, and if a `column` is named, the graph again with that column as its weights.
    pub(crate) fn read_graph_and_column(
        &self,
        column: Option<String>,
    ) -> Result<(Graph, Option<Graph>)> {
        let mut other = self.options.clone();
        other.weight = column;
        let (graph, other) = self.read(|bytes, options| {
            let mut file = Recorder::new(bytes);
            Ok((file.read_graph(options)?, other.weight.as_ref().map(|_| file.read_graph(&other))))
        })?;
        self.accept(&graph, graph.notes())?;
        Ok((graph, other.transpose().map_err(|error| self.unreadable(error))?))
    }

    pub(crate) fn fault(&self, cause: impl Display) -> Failure {
        Failure::new(self, cause)
    }

    pub(crate) fn fault_at(&self, line: u64, cause: impl Display) -> Failure {
        self.fault(format_args!("line {line}: {cause}"))
    }

    /// A reader's error, with the flag that may settle it.
    pub(crate) fn unreadable(&self, error: formats::Error) -> Failure {
        // Without `--weight`, a fault in the weights has two cures.
        let is_in_weights = error.setting() == Some(Setting::Weight) && error.choices().is_empty();
        let advice = match error.looks_like() {
            Some(Contents::EdgeList) => " (for an edge list, see `dynplanar subgraph`)",
            Some(Contents::Matrix) => " (for a matrix, see `dynplanar pmfg`)",
            Some(Contents::Observations) => " (for raw series, see --observations)",
            _ if is_in_weights && self.options.weight.is_none() => {
                " (see --weight and --ignore-weights)"
            }
            _ => &hint(error.setting(), error.choices()),
        };
        self.fault(format_args!("{error}{advice}"))
    }

    /// Shows a reader's notes, unless one is a warning and those are errors.
    pub(crate) fn show_notes(&self, notes: &[Note]) -> Result {
        let hinted = |note: &Note| format!("{note}{}", hint(note.setting(), note.choices()));
        if let Some(doubt) = notes.iter().find(|it| self.diagnostics.strict && it.is_warning()) {
            return Err(self.fault(hinted(doubt)));
        }
        for note in notes {
            if note.is_warning() { self.warn(&hinted(note))? } else { self.note(hinted(note)) }
        }
        Ok(())
    }

    pub(crate) fn note(&self, message: impl Display) {
        say(format_args!("note: {self}: {message}"));
    }

    /// Shows a warning, unless those are errors.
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

    fn accept(&self, graph: &Graph, notes: &[Note]) -> Result {
        self.show_notes(notes)?;
        let counts = [(graph.vertex_count(), VERTICES), (graph.edge_count(), EDGES)];
        self.tell(graph.summary(), &counts);
        Ok(())
    }
}

/// What to put after a reader's message: the flag for each reading, or else that of the `setting`.
fn hint(setting: Option<Setting>, choices: &[(Setting, String)]) -> String {
    // Each flag has the name of its setting.
    let flag = |setting: Setting| format!("--{}", AsKebabCase(format!("{setting:?}")));
    let is_word = |value: &str| value.chars().all(|c| c.is_alphanumeric() || ",.-_".contains(c));
    let spell = |(setting, value): &(Setting, String)| match is_word(value) {
        true => format!("{} {value}", flag(*setting)),
        false => format!("{} {value:?}", flag(*setting)),
    };
    let flags = match choices {
        [] => setting.map(flag),
        _ => Some(choices.iter().map(spell).collect::<Vec<_>>().join(" or ")),
    };
    flags.map(|flags| format!(" (see {flags})")).unwrap_or_default()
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

/// Keeps a copy of what is read through it, since a pipe cannot be read twice.
pub(crate) struct Recorder<R> {
    /// `None` once it has ended, as a terminal would otherwise wait for more.
    input: Option<R>,
    copy: Cursor<Vec<u8>>,
    /// Set when the copy turns out not to be needed.
    pub(crate) is_off: Rc<Cell<bool>>,
}

impl<R: Read> Recorder<R> {
    pub(crate) fn new(input: R) -> Self {
        Self { input: Some(input), copy: Cursor::default(), is_off: Rc::default() }
    }

    /// The whole input, from its start.
    pub(crate) fn rewound(&mut self) -> &mut Self {
        self.copy.set_position(0);
        self
    }

    fn read_graph(&mut self, options: &Options) -> std::result::Result<Graph, formats::Error> {
        formats::read_graph(self.rewound(), options)
    }
}

impl<R: Read> Read for Recorder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let copied = self.copy.read(buffer)?;
        let (0, Some(input)) = (copied, &mut self.input) else { return Ok(copied) };
        let count = input.read(buffer)?;
        self.input.take_if(|_| count == 0 && !buffer.is_empty());
        self.copy.write_all(if self.is_off.get() { &[] } else { &buffer[..count] })?;
        Ok(count)
    }
}
