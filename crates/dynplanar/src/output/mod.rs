//! Where results go. A file is replaced in one step, so a run that fails leaves it as it was.

mod file;
mod kind;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use dynamic_planarity::formats::{Graph, write_graph};
use same_file::Handle;

use crate::escape::Escaping;
use crate::failure::{Failure, Result, say};
use crate::input::Input;

use file::Target;
pub(crate) use kind::{GraphForm, Kind, To};

pub(crate) type Writer<'a> = BufWriter<&'a mut dyn Write>;

#[derive(Debug, clap::Args)]
pub(crate) struct Output {
    /// Write to this file, which is replaced only if all goes well
    #[arg(short, long, value_name = "FILE", help_heading = None)]
    output: Option<PathBuf>,
}

impl Output {
    /// Finds out before a long job whether its result can be saved, and without harm to the input. The first of the `kinds`
    /// is that of the result, and the command has flags for the others. A file whose extension does not fit gets a note.
    pub(crate) fn check(&self, input: &Input, kinds: &[Kind]) -> Result {
        let Some(path) = self.path() else { return Ok(()) };
        let cannot_write = |error| Failure::writing(path.display(), error);
        let is_input = match input.path() {
            Some(read) => read.is_file() && file::is_same(path, Handle::from_path(read)),
            None => file::is_same(path, Handle::stdin()),
        };
        if is_input {
            return Err(Failure::new(path.display(), "the output would replace the input"));
        }
        if let Target::File(place) = Target::of(path).map_err(cannot_write)? {
            file::check(&place).map_err(cannot_write)?;
        }
        kinds.split_first().inspect(|(kind, others)| kind.note_mismatch(path, others));
        Ok(())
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
            Target::File(place) => file::replace(&place, |draft| fill(draft, contents)),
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
