//! Keeps a listing of each published library's public API in `api/`.

mod features;
mod items;
mod syntax;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::Result;
use crate::process::{Run, cargo};
use crate::workspace::{Package, Workspace, root};

/// Writes the listings, or with `only_check` fails unless they are up to date.
pub(crate) fn run(only_check: bool) -> Result {
    let workspace = Workspace::load()?;
    let libraries: Vec<_> = workspace.libraries().collect();
    let target_folder = workspace.target_folder.join("api");

    let folder = root().join("api");
    fs::create_dir_all(&folder)?;
    let mut differences = Vec::new();
    for library in &libraries {
        let current =
            features::listing(&library.identifier(), &library.0["features"], |features| {
                items::listing(&document(library, features, &target_folder)?)
            })?;
        let file = folder.join(format!("{}.txt", library.name()));
        let changes = compare(&fs::read_to_string(&file).unwrap_or_default(), &current);
        if only_check {
            differences.extend(changes);
        } else {
            fs::write(&file, &current)?;
            eprintln!("api/{}.txt: {} items", library.name(), current.lines().count());
            for gone in changes.iter().filter_map(|line| line.strip_prefix("- ")) {
                eprintln!("warning: this breaks the users of {gone}");
            }
        }
    }
    let is_library = |name: &str| libraries.iter().any(|library| library.name() == name);
    for entry in fs::read_dir(&folder)? {
        let name = entry?.file_name();
        if name.to_string_lossy().strip_suffix(".txt").is_some_and(|name| !is_library(name)) {
            differences.push(format!("- the whole crate of api/{}", name.display()));
        }
    }
    if differences.is_empty() {
        return Ok(());
    }
    Err(format!(
        "the public API differs from api/:\n{}\n\
         What is marked - is gone or changed, which breaks its users. \
         To list what is marked +, run `cargo xtask api`.",
        differences.join("\n")
    )
    .into())
}

/// Has rustdoc describe a library in JSON, with just these features.
///
/// That output is unstable, hence `RUSTC_BOOTSTRAP`. Build scripts notice the variable, so the build
/// has a target folder of its own.
fn document(library: &Package, features: &[&str], target_folder: &Path) -> Result<Value> {
    // Every choice of features writes this file, so cargo must not find an old one.
    let file = target_folder.join("doc").join(library.identifier() + ".json");
    if file.exists() {
        fs::remove_file(&file)?;
    }
    cargo(root(), "doc --quiet --no-deps --lib --no-default-features")
        .args(["--package", library.name(), "--features", &features.join(",")])
        .env("CARGO_TARGET_DIR", target_folder)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTDOCFLAGS", "-Z unstable-options --output-format json --cap-lints allow")
        .run()?;
    Ok(serde_json::from_slice(&fs::read(file)?)?)
}

fn compare(listed: &str, current: &str) -> Vec<String> {
    let [listed, current] = [listed, current].map(|text| text.lines().collect::<BTreeSet<_>>());
    let gone = listed.difference(&current).map(|line| format!("- {line}"));
    gone.chain(current.difference(&listed).map(|line| format!("+ {line}"))).collect()
}

#[cfg(test)]
mod tests;
