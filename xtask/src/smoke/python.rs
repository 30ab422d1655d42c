//! The three ways to `pip install` the Python package, each into a fresh virtual environment.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::{BINARY, Smoke, check_command};
use crate::Result;
use crate::process::Run;
use crate::workspace::root;

const PACKAGE: &str = "crates/dynamic-planarity-python";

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

impl Smoke {
    fn distributions(&self) -> PathBuf {
        self.scratch.join("distributions")
    }

    pub(super) fn build_distributions(&self) -> Result {
        let programs = self.new_environment("maturin")?;
        let requirements = root().join(PACKAGE).join("requirements-dev.txt");
        self.pip_install(&programs).args(["maturin", "--constraint"]).arg(requirements).run()?;
        for job in [&["build", "--release"][..], &["sdist"]] {
            let mut maturin = self.builder(&programs.join("maturin"));
            maturin.current_dir(root().join(PACKAGE));
            maturin.args(job).arg("--out").arg(self.distributions()).run()?;
        }
        Ok(())
    }

    pub(super) fn pip_install_built(&self, extension: &str) -> Result {
        let mut files = fs::read_dir(self.distributions())?.flatten().map(|entry| entry.path());
        let file = files.find(|file| file.to_string_lossy().ends_with(extension));
        self.pip_install_and_use(extension, file.ok_or("it was not built")?)
    }

    pub(super) fn pip_install_from_git(&self) -> Result {
        let url = format!("git+file://{}#subdirectory={PACKAGE}", root().display());
        self.pip_install_and_use("git", url)
    }

    fn pip_install_and_use(&self, name: &str, source: impl AsRef<OsStr>) -> Result {
        let programs = self.new_environment(name)?;
        self.pip_install(&programs).arg(source).run()?;
        fs::write(self.scratch.join("user.py"), PROGRAM)?;
        let mut python = Command::new(programs.join("python"));
        python.current_dir(&*self.scratch).args(["-I", "user.py"]).run()?;
        check_command(&programs.join(BINARY), &self.scratch)
    }

    /// Makes a virtual environment, and gives the folder of its programs.
    fn new_environment(&self, name: &str) -> Result<PathBuf> {
        let folder = self.scratch.join(format!("python-{name}"));
        let mut python = Command::new(env::var_os("PYTHON").unwrap_or("python3".into()));
        python.args(["-m", "venv"]).arg(&folder).run()?;
        Ok(folder.join(if cfg!(windows) { "Scripts" } else { "bin" }))
    }

    fn pip_install(&self, programs: &Path) -> Command {
        let mut pip = self.builder(&programs.join("pip"));
        // An unoptimised wheel must not stay in the user's cache.
        pip.args(["install", "--quiet", "--no-cache-dir", "--disable-pip-version-check"]);
        pip
    }

    /// A program that may run cargo. The dev profile would optimise some crates by name, so the
    /// release profile is used, without its optimisations.
    fn builder(&self, program: &Path) -> Command {
        let mut command = self.with_quick_builds(Command::new(program));
        command.current_dir(&*self.scratch).env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
        command.env("CARGO_PROFILE_RELEASE_LTO", "off");
        command.env("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16");
        command
    }
}
