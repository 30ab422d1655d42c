//! Compares each library's public API with that of the released commit, through the `public-api` crate.

mod closed;
mod features;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use xshell::{Shell, cmd};

use crate::workspace::Workspace;
use crate::{CARGO, Result};

/// The last release. Each holds all that the ones before it did.
const RELEASED: &str = "9a4c3fe";

type Listing = BTreeSet<String>;

pub(crate) fn run(sh: &Shell) -> Result {
    let now = Workspace::load(sh)?;
    let target_folder = now.target_directory.join("api");
    let old_sh = &check_out(sh, &target_folder)?;

    let mut breaks = Vec::new();
    for old in Workspace::load(old_sh)?.libraries() {
        let name = &old.name;
        let Some(new) = now.libraries().find(|library| library.name == *name) else {
            breaks.push(format!("the crate {name}"));
            continue;
        };
        breaks.extend(features::lost(name, &old.features, &new.features));
        let mut added = Listing::new();
        for feature in features::choices(&old.features) {
            // A release never changes, so its listings are kept beside it.
            let kept = format!("{name}+{feature}.txt");
            if !old_sh.path_exists(&kept) {
                let lines = library_listing(old_sh, name, feature, &target_folder)?;
                old_sh.write_file(&kept, Vec::from_iter(lines).join("\n"))?;
            }
            let before: Listing = old_sh.read_file(kept)?.lines().map(str::to_owned).collect();
            let after = library_listing(sh, name, feature, &target_folder)?;
            breaks.extend(before.difference(&after).cloned());
            added.extend(after.difference(&before).cloned());
        }
        if !added.is_empty() && old.version == new.version {
            breaks.push(format!("{name} has new items, and its old version"));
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

/// Unpacks the release, unless that has been done, and returns a shell in its folder.
fn check_out(sh: &Shell, target_folder: &Path) -> Result<Shell> {
    let (old_sh, archive) = (sh.clone(), target_folder.join("released.tar"));
    old_sh.change_dir(sh.create_dir(target_folder.join(RELEASED))?);
    if !old_sh.path_exists("xtask") {
        cmd!(sh, "git archive {RELEASED} -o {archive}").run()?;
        cmd!(old_sh, "tar -xf {archive}").run()?;
    }
    Ok(old_sh)
}

/// The listing of a library with just this feature or none, from rustdoc's description in JSON.
///
/// That output is unstable, hence `RUSTC_BOOTSTRAP`. Build scripts notice the variable, so the build
/// has a target folder of its own.
fn library_listing(sh: &Shell, name: &str, feature: &str, target_folder: &Path) -> Result<Listing> {
    // Every choice of features writes this file, so cargo must not find an old one.
    let file = target_folder.join("doc").join(name.replace('-', "_") + ".json");
    sh.remove_path(&file)?;
    cmd!(sh, "{CARGO} doc --quiet --no-deps --lib --no-default-features")
        .args(["--package", name, "--features", feature])
        .env("CARGO_TARGET_DIR", target_folder)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTDOCFLAGS", "-Z unstable-options --output-format json --cap-lints allow")
        .quiet()
        .run()?;
    listing(&file)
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
