//! What the path of an output leads to, and how a file there is replaced with a finished draft.

use std::fs::{File, Metadata};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::NamedTempFile;

/// Linux follows no more symbolic links than this.
const MOST_LINKS: usize = 40;

pub(super) enum Target {
    /// A file that one of these is open on, and that others may be writing to as well.
    Stdout,
    Stderr,
    /// A device, a named pipe or an open descriptor, which must be added to and not replaced.
    Stream,
    /// The file behind any symbolic links, so that those survive. It need not exist.
    File(PathBuf),
}

impl Target {
    pub(super) fn of(path: &Path) -> io::Result<Self> {
        if path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir()) {
            return Ok(Self::Stream);
        }
        if is_same(path, Handle::stdout()) {
            return Ok(Self::Stdout);
        }
        if is_same(path, Handle::stderr()) {
            return Ok(Self::Stderr);
        }
        let mut path = std::path::absolute(path)?;
        for _ in 0..MOST_LINKS {
            let folder = path.parent().unwrap_or(&path).canonicalize()?;
            if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
            {
                return Ok(Self::Stream);
            }
            match path.read_link() {
                Ok(link) => path = folder.join(link),
                Err(_) => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }
}

/// Whether `path` is an ordinary file, and the one that is `open`. Any other might block when opened.
pub(super) fn is_same(path: &Path, open: io::Result<Handle>) -> bool {
    path.is_file() && Handle::from_path(path).is_ok_and(|file| open.is_ok_and(|open| open == file))
}

/// Finds out whether `path` could be replaced.
pub(super) fn check(path: &Path) -> io::Result<()> {
    open_old(path).and_then(|_| draft_beside(path)).map(drop)
}

/// The file keeps its owner, its permissions and its other names.
pub(super) fn replace(path: &Path, fill: impl FnOnce(File) -> io::Result<()>) -> io::Result<()> {
    let (old, mut draft) = (open_old(path)?, draft_beside(path)?);
    let mut can_stand_in = true;
    if let Some(old) = &old {
        let old = old.metadata()?;
        can_stand_in = take_identity(draft.as_file(), &old);
        draft.as_file().set_permissions(old.permissions())?;
    }
    fill(draft.as_file().try_clone()?)?;
    match old.filter(|_| !can_stand_in) {
        None => drop(draft.persist(path)?),
        Some(mut old) => {
            draft.rewind()?;
            let length = io::copy(draft.as_file_mut(), &mut old)?;
            old.set_len(length)?;
        }
    }
    Ok(())
}

fn open_old(path: &Path) -> io::Result<Option<File>> {
    match File::options().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        opened => opened.map(Some),
    }
}

/// An empty file with the permissions of a new one. It is deleted when dropped.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    tempfile::Builder::new().prefix(".dynplanar").make_in(folder, |at| File::create_new(at))
}

/// Gives the draft the owner of the `old` file. False if it may not, or if that has hard links.
#[cfg(unix)]
fn take_identity(draft: &File, old: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1 && fchown(draft, Some(old.uid()), Some(old.gid())).is_ok()
}

#[cfg(not(unix))]
fn take_identity(_: &File, _: &Metadata) -> bool {
    true
}
