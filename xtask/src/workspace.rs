//! What cargo knows about the packages of a checkout.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::Result;
use crate::process::{Run, cargo};

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

pub(crate) struct Workspace {
    pub(crate) folder: PathBuf,
    pub(crate) target_folder: PathBuf,
    pub(crate) published: Vec<Package>,
}

/// A package as `cargo metadata` describes it.
pub(crate) struct Package(pub(crate) Value);

impl Workspace {
    pub(crate) fn load(folder: &Path) -> Result<Self> {
        let json = cargo(folder, "metadata --no-deps --format-version 1").read()?;
        let metadata: Value = serde_json::from_str(&json)?;
        let packages = list(&metadata["packages"]).iter().cloned().map(Package);
        let published = packages.filter(|package| package.0["publish"].is_null()).collect();
        Ok(Self {
            folder: folder.into(),
            target_folder: text(&metadata["target_directory"]).into(),
            published,
        })
    }

    pub(crate) fn libraries(&self) -> impl Iterator<Item = &Package> {
        self.published.iter().filter(|package| {
            list(&package.0["targets"]).iter().any(|target| target["kind"][0] == "lib")
        })
    }
}

impl Package {
    pub(crate) fn name(&self) -> &str {
        text(&self.0["name"])
    }

    pub(crate) fn version(&self) -> &str {
        text(&self.0["version"])
    }

    /// The name as Rust code spells it.
    pub(crate) fn identifier(&self) -> String {
        self.name().replace('-', "_")
    }
}

/// The elements of a JSON array; none for anything else.
pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A JSON string; empty for anything else.
pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
