//! What cargo knows about the packages of a checkout.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;
use xshell::{Shell, cmd};

use crate::{CARGO, Result};

/// Each feature, and those that it turns on.
pub(crate) type Features = BTreeMap<String, Vec<String>>;

/// The output of `cargo metadata`, with the published packages only.
#[derive(Deserialize)]
pub(crate) struct Workspace {
    pub(crate) target_directory: PathBuf,
    pub(crate) packages: Vec<Package>,
}

#[derive(Deserialize)]
pub(crate) struct Package {
    pub(crate) name: String,
    pub(crate) version: String,
    pub(crate) features: Features,
    targets: Vec<Value>,
    #[serde(flatten)]
    pub(crate) other_fields: Value,
}

impl Workspace {
    /// The workspace in the shell's folder.
    pub(crate) fn load(sh: &Shell) -> Result<Self> {
        let json = cmd!(sh, "{CARGO} metadata --no-deps --format-version 1").read()?;
        let mut workspace: Self = serde_json::from_str(&json)?;
        workspace.packages.retain(|package| package.other_fields["publish"].is_null());
        Ok(workspace)
    }

    pub(crate) fn libraries(&self) -> impl Iterator<Item = &Package> {
        let is_library = |target: &Value| target["kind"][0] == "lib";
        self.packages.iter().filter(move |package| package.targets.iter().any(is_library))
    }
}
