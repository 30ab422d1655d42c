//! What the path of an output leads to.

use std::io;
use std::path::{Path, PathBuf};

use same_file::Handle;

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
