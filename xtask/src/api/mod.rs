//! Keeps a listing of each published library's public API in `api/`.

mod items;
mod syntax;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::process::{Run, cargo};
use crate::workspace::{Package, Workspace, root};

/// Writes the listings, or with `only_check` fails unless they are up to date.
pub(crate) fn run(only_check: bool) -> Result {
    let workspace = Workspace::load()?;
    let libraries: Vec<_> = workspace.libraries().collect();
    let documents = document(&libraries, &workspace.target_folder.join("api"))?;

    let folder = root().join("api");
    fs::create_dir_all(&folder)?;
    let mut differences = Vec::new();
    for library in &libraries {
        let json = fs::read(documents.join(library.identifier() + ".json"))?;
        let current = items::listing(&serde_json::from_slice(&json)?)?;
        let file = folder.join(format!("{}.txt", library.name()));
        if !only_check {
            fs::write(&file, &current)?;
            eprintln!("api/{}.txt: {} items", library.name(), current.lines().count());
        } else {
            differences.extend(compare(&fs::read_to_string(file).unwrap_or_default(), &current));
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

/// Has rustdoc describe the libraries in JSON, and returns the folder of its files.
///
/// That output is unstable, hence `RUSTC_BOOTSTRAP`. Build scripts notice the variable, so the build
/// has a target folder of its own.
fn document(libraries: &[&Package], target_folder: &Path) -> Result<PathBuf> {
    cargo(root(), "doc --quiet --no-deps --lib --all-features")
        .args(libraries.iter().flat_map(|library| ["--package", library.name()]))
        .env("CARGO_TARGET_DIR", target_folder)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTDOCFLAGS", "-Z unstable-options --output-format json")
        .run()?;
    Ok(target_folder.join("doc"))
}

fn compare(listed: &str, current: &str) -> Vec<String> {
    let [listed, current] = [listed, current].map(|text| text.lines().collect::<BTreeSet<_>>());
    let gone = listed.difference(&current).map(|line| format!("- {line}"));
    gone.chain(current.difference(&listed).map(|line| format!("+ {line}"))).collect()
}

#[cfg(test)]
mod tests;
