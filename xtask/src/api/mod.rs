//! Compares each library's public API with that of the released commit, through the `public-api` crate.

mod closed;
mod features;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::process::{Run, cargo};
use crate::workspace::{Package, Workspace, root};

/// The last release. Each holds all that the ones before it did.
const RELEASED: &str = "9a4c3fe";

type Listing = BTreeSet<String>;

pub(crate) fn run() -> Result {
    let now = Workspace::load(root())?;
    let target_folder = now.target_folder.join("api");
    let released = Workspace::load(&check_out(RELEASED, &target_folder)?)?;

    let mut breaks = Vec::new();
    for old in released.libraries() {
        let Some(new) = now.libraries().find(|library| library.name() == old.name()) else {
            breaks.push(format!("the crate {}", old.name()));
            continue;
        };
        breaks.extend(features::lost(old.name(), &old.0["features"], &new.0["features"]));
        let mut added = Listing::new();
        for feature in features::choices(&old.0["features"]) {
            let before = released_listing(&released, old, feature, &target_folder)?;
            let after = listing(&document(&now, new, feature, &target_folder)?)?;
            breaks.extend(before.difference(&after).cloned());
            added.extend(after.difference(&before).cloned());
        }
        if !added.is_empty() && old.version() == new.version() {
            breaks.push(format!("{} has new items, and its old version", old.name()));
        }
        added.iter().filter(|line| line.starts_with("pub ")).for_each(|line| println!("+ {line}"));
    }
    breaks.sort_unstable();
    breaks.dedup();
    if breaks.is_empty() {
        return Ok(());
    }
    Err(format!("since {RELEASED}, these are gone or changed:\n{}", breaks.join("\n")).into())
}

/// Unpacks a commit, unless that has been done, and returns its folder.
fn check_out(commit: &str, target_folder: &Path) -> Result<PathBuf> {
    let (folder, archive) = (target_folder.join(commit), target_folder.join("released.tar"));
    if !folder.join("xtask").exists() {
        fs::create_dir_all(&folder)?;
        Command::new("git")
            .current_dir(root())
            .args(["archive", commit, "-o"])
            .arg(&archive)
            .run()?;
        Command::new("tar").current_dir(&folder).arg("-xf").arg(&archive).run()?;
    }
    Ok(folder)
}

/// A release never changes, so its listings are kept beside it.
fn released_listing(
    released: &Workspace,
    library: &Package,
    feature: &str,
    target_folder: &Path,
) -> Result<Listing> {
    let kept = released.folder.join(format!("{}+{feature}.txt", library.name()));
    if !kept.exists() {
        let lines = listing(&document(released, library, feature, target_folder)?)?;
        fs::write(&kept, Vec::from_iter(lines).join("\n"))?;
    }
    Ok(fs::read_to_string(kept)?.lines().map(str::to_owned).collect())
}

/// Has rustdoc describe a library in JSON, with just this feature or none, and returns the file.
///
/// That output is unstable, hence `RUSTC_BOOTSTRAP`. Build scripts notice the variable, so the build
/// has a target folder of its own.
fn document(
    workspace: &Workspace,
    library: &Package,
    feature: &str,
    target_folder: &Path,
) -> Result<PathBuf> {
    // Every choice of features writes this file, so cargo must not find an old one.
    let file = target_folder.join("doc").join(library.identifier() + ".json");
    if file.exists() {
        fs::remove_file(&file)?;
    }
    cargo(&workspace.folder, "doc --quiet --no-deps --lib --no-default-features")
        .args(["--package", library.name(), "--features", feature])
        .env("CARGO_TARGET_DIR", target_folder)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTDOCFLAGS", "-Z unstable-options --output-format json --cap-lints allow")
        .run()?;
    Ok(file)
}

/// A line for each thing that a user of a documented library can rely on.
fn listing(document: &Path) -> Result<Listing> {
    let api = public_api::Builder::from_rustdoc_json(document).omit_blanket_impls(true).build();
    let api = api.map_err(|error| format!("public-api does not suit this toolchain: {error}"))?;
    // Stable code cannot name these traits.
    let is_stable = |line: &String| {
        !["::Freeze for", "::UnsafeUnpin for"].iter().any(|name| line.contains(name))
    };
    let items = api.items().map(ToString::to_string).filter(is_stable);
    Ok(items.chain(closed::listing(&serde_json::from_slice(&fs::read(document)?)?)).collect())
}
