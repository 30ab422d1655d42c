//! Where results go. A file is replaced in one step, so a run that fails leaves it as it was.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::failure::{Failure, Result};
use crate::input::Input;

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
        let Some(path) = self.path().filter(|path| !is_device(path)) else { return Ok(()) };
        if input.path().map(resolve) == Some(resolve(path)) {
            return Err(Failure::new(path.display(), "the output would replace the input"));
        }
        draft_of(&resolve(path)).map(drop).map_err(|error| Failure::writing(path.display(), error))
    }

    pub(crate) fn write(&self, contents: impl FnOnce(&mut Writer) -> io::Result<()>) -> Result {
        let fill = |sink: &mut dyn Write| {
            let mut writer = BufWriter::with_capacity(1 << 16, sink);
            contents(&mut writer)?;
            writer.flush()
        };
        let Some(path) = self.path() else {
            return fill(&mut io::stdout().lock()).map_err(Failure::writing_stdout);
        };
        let written = if is_device(path) {
            File::create(path).and_then(|mut device| fill(&mut device))
        } else {
            replace(&resolve(path), fill)
        };
        written.map_err(|error| Failure::writing(path.display(), error))
    }

    fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

/// Whether it is a named pipe, `/dev/null` or the like, which must be written and not replaced.
fn is_device(path: &Path) -> bool {
    path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// The file behind any symbolic links, so that those survive.
fn resolve(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut draft = draft_of(path)?;
    fill(draft.as_file_mut())?;
    draft.persist(path)?;
    Ok(())
}

/// An empty file beside `path`, with the permissions that that has or would get. It is deleted when
/// dropped.
fn draft_of(path: &Path) -> io::Result<NamedTempFile> {
    let old = match File::options().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        opened => Some(opened?.metadata()?),
    };
    let folder = path.parent().unwrap_or(path);
    let draft =
        tempfile::Builder::new().prefix(".dynplanar").make_in(folder, |at| File::create_new(at))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    Ok(draft)
}
