//! The three ways to `pip install` the Python package, each into a fresh virtual environment.

use std::ffi::OsStr;
use std::path::PathBuf;

use xshell::{Shell, cmd};

use super::{BINARY, check_command};
use crate::{Result, root};

pub(super) const PACKAGE: &str = "crates/dynamic-planarity-python";

/// An unoptimised wheel must not stay in the user's cache.
const PIP_FLAGS: [&str; 3] = ["--quiet", "--no-cache-dir", "--disable-pip-version-check"];

const PROGRAM: &str = "
from importlib import metadata, resources
import dynamic_planarity as dp

graph = dp.DynamicGraph((u, v) for u in 'abc' for v in 'xyz')
assert graph.witness().kind == 'K3,3'
assert len(dp.pmfg([[1] * 5] * 5)) == 9
assert '<svg' in dp.to_svg(graph)

installed = metadata.distribution('dynamic-planarity')
assert not installed.requires
assert '-abi3-' in installed.read_text('WHEEL')
assert 'Permission is hereby granted' in installed.read_text('licenses/LICENSE-MIT')
assert installed.entry_points['dynamic_planarity'].load().is_planar
assert all(resources.files(dp).joinpath(name).is_file() for name in ['py.typed', '_native.pyi'])
";

/// Builds the distributions into the folders `wheel` and `sdist`.
pub(super) fn build(sh: &Shell) -> Result {
    let (programs, here) = (new_environment(sh, "maturin")?, sh.current_dir());
    let _in_package = sh.push_dir(root().join(PACKAGE));
    cmd!(sh, "{programs}/pip install {PIP_FLAGS...} maturin --constraint requirements-dev.txt")
        .run()?;
    cmd!(sh, "{programs}/maturin build --release --out {here}/wheel").run()?;
    Ok(cmd!(sh, "{programs}/maturin sdist --out {here}/sdist").run()?)
}

pub(super) fn install_built(sh: &Shell, folder: &str) -> Result {
    install(sh, folder, sh.read_dir(folder)?.pop().ok_or("it was not built")?)
}

/// Installs the package into an environment with this name, and uses it.
pub(super) fn install(sh: &Shell, name: &str, source: impl AsRef<OsStr>) -> Result {
    let programs = new_environment(sh, name)?;
    cmd!(sh, "{programs}/pip install {PIP_FLAGS...} {source}").run()?;
    sh.write_file("user.py", PROGRAM)?;
    cmd!(sh, "{programs}/python -I user.py").run()?;
    check_command(sh, &programs.join(BINARY))
}

/// Makes a virtual environment, and gives the folder of its programs.
fn new_environment(sh: &Shell, name: &str) -> Result<PathBuf> {
    let python = sh.var_os("PYTHON").unwrap_or("python3".into());
    let folder = sh.current_dir().join(format!("python-{name}"));
    cmd!(sh, "{python} -m venv {folder}").run()?;
    Ok(folder.join(if cfg!(windows) { "Scripts" } else { "bin" }))
}
