//! Where results go. A file is replaced in one step, so a run that fails leaves it as it was.

mod draft;
mod graph;
mod kind;
mod target;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use dynamic_planarity::formats::{Graph, write_graph};
use same_file::Handle;

use crate::escape::Escaping;
use crate::failure::{Failure, Result, say};
use crate::input::Input;
pub(crate) use graph::GraphForm;
pub(crate) use kind::{Kind, To};
use target::Target;

pub(crate) type Writer<'a> = BufWriter<&'a mut dyn Write>;

#[derive(Debug, clap::Args)]
pub(crate) struct Output {
    /// Write to this file, which is replaced only if all goes well
    #[arg(short, long, value_name = "FILE", help_heading = None)]
    output: Option<PathBuf>,
}

impl Output {
    /// Finds out before a long job whether its result can be saved, and without harm to the input.
    pub(crate) fn check(&self, input: &Input) -> Result {
        let Some(path) = self.path() else { return Ok(()) };
        let cannot_write = |error| Failure::writing(path.display(), error);
        if is_input(path, input) {
            return Err(Failure::new(path.display(), "the output would replace the input"));
        }
        match Target::of(path).map_err(cannot_write)? {
            Target::File(file) => draft::check(&file).map_err(cannot_write),
            _ => Ok(()),
        }
    }

    /// Notes a file whose extension is not that of its `kind`. The command has flags for the `others`.
    pub(crate) fn expect(&self, kind: Kind, others: &[Kind]) {
        self.path().inspect(|path| kind.note_mismatch(path, others));
    }

    pub(crate) fn write_graph(&self, graph: &Graph, to: To) -> Result {
        let mut notes = Vec::new();
        self.write(|out| write_graph(graph, to.format(), out).map(|found| notes = found))?;
        notes.iter().for_each(|note| say(format_args!("note: {note}")));
        Ok(())
    }

    pub(crate) fn write(&self, contents: impl FnOnce(&mut Writer) -> io::Result<()>) -> Result {
        let Some(path) = self.path() else {
            return fill(io::stdout().lock(), contents).map_err(Failure::writing_stdout);
        };
        let written = Target::of(path).and_then(|target| match target {
            Target::Stdout => fill(io::stdout().lock(), contents),
            Target::Stderr => fill(io::stderr().lock(), contents),
            Target::Stream => fill(File::options().append(true).open(path)?, contents),
            Target::File(file) => draft::replace(&file, |draft| fill(draft, contents)),
        });
        written.map_err(|error| Failure::writing(path.display(), error))
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

/// CSV and SVG keep their labels as they are, except on a terminal.
fn fill(
    mut sink: impl Write + IsTerminal,
    contents: impl FnOnce(&mut Writer) -> io::Result<()>,
) -> io::Result<()> {
    let sink: &mut dyn Write = if sink.is_terminal() { &mut Escaping(sink) } else { &mut sink };
    let mut writer = BufWriter::with_capacity(1 << 16, sink);
    contents(&mut writer)?;
    writer.flush()
}

fn is_input(path: &Path, input: &Input) -> bool {
    match input.path() {
        Some(file) => file.is_file() && target::is_same(path, Handle::from_path(file)),
        None => target::is_same(path, Handle::stdin()),
    }
}
