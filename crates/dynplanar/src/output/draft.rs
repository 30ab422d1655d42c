//! Replaces a file with a finished draft, and keeps its owner, permissions and other names.

use std::fs::{File, Metadata};
use std::io::{self, Seek};
use std::path::Path;

use tempfile::NamedTempFile;

/// Finds out whether `path` could be replaced.
pub(super) fn check(path: &Path) -> io::Result<()> {
    open_old(path).and_then(|_| draft_beside(path)).map(drop)
}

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
