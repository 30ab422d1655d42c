//! Uses the published crates and the Python package as a stranger would, in a temporary folder
//! outside the checkout.

mod python;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::process::{Run, cargo};
use crate::scratch::Scratch;
use crate::workspace::{Package, Workspace, list, root};

const FACADE: &str = "dynamic-planarity";
const BINARY: &str = "dynplanar";
const LICENCES: [&str; 2] = ["LICENSE-MIT", "LICENSE-APACHE"];
const C_TOOLS: [&str; 4] = ["cc", "cmake", "bindgen", "pkg-config"];
const COMMAND_LINE_CRATES: [&str; 6] =
    [BINARY, "clap", "clap_builder", "anstream", "console", "indicatif"];

const FACADE_PROGRAM: &str = "
fn main() -> Result<(), dynamic_planarity::Error> {
    let mut graph = dynamic_planarity::DynamicGraph::new();
    let mut vertices = Vec::new();
    for _ in 0..5 {
        assert!(graph.is_planar());
        let new = graph.add_vertex()?;
        for &old in &vertices {
            graph.add_edge(old, new)?;
        }
        vertices.push(new);
    }
    assert!(!graph.is_planar());
    Ok(())
}";

struct Smoke {
    workspace: Workspace,
    scratch: Scratch,
}

/// Goes on after a failure where it can, so that one run shows all that is wrong.
pub(crate) fn run() -> Result {
    let smoke = Smoke { workspace: Workspace::load(root())?, scratch: Scratch::new()? };
    let mut outcomes = Vec::new();
    let mut step = |name: &str, action: &dyn Fn() -> Result| {
        eprintln!("Checking {name}");
        outcomes.push((name.to_owned(), action()));
        outcomes.last().is_some_and(|(_, outcome)| outcome.is_ok())
    };
    step("the manifests", &|| smoke.check_manifests());
    if step("cargo package", &|| smoke.package()) {
        for library in smoke.workspace.libraries().filter(|library| library.name() != BINARY) {
            step(&format!("a project on {}", library.name()), &|| smoke.depend_on(library));
        }
        step("installing from the packages", &|| smoke.install_packaged());
    }
    step("installing the last commit from git", &|| smoke.install_from_git());
    if step("building the wheel and the source distribution", &|| smoke.build_distributions()) {
        step("pip install of the wheel", &|| smoke.pip_install_built(".whl"));
        step("pip install of the source distribution", &|| smoke.pip_install_built(".tar.gz"));
    }
    step("pip install of the last commit from git", &|| smoke.pip_install_from_git());

    for (name, outcome) in &outcomes {
        match outcome {
            Ok(()) => println!("ok      {name}"),
            Err(error) => println!("FAILED  {name}: {error}"),
        }
    }
    match outcomes.iter().filter(|(_, outcome)| outcome.is_err()).count() {
        0 => Ok(()),
        failed => Err(format!("{failed} of {} checks failed", outcomes.len()).into()),
    }
}

impl Smoke {
    fn cargo(&self, folder: &Path, words: &str) -> Command {
        self.with_quick_builds(cargo(folder, words))
    }

    /// Every build is unoptimised and shares one target folder, so that dependencies build once.
    fn with_quick_builds(&self, mut command: Command) -> Command {
        command
            .env("CARGO_TARGET_DIR", self.scratch.join("target"))
            .env("CARGO_TERM_QUIET", "true");
        command.env("CARGO_PROFILE_DEV_OPT_LEVEL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
        command
    }

    /// Below this folder, the packaged crates stand in for published ones.
    fn with_packages(&self) -> PathBuf {
        self.scratch.join("packages")
    }

    fn check_manifests(&self) -> Result {
        let mut missing = Vec::new();
        for package in &self.workspace.published {
            for field in
                ["description", "keywords", "categories", "readme", "license", "rust_version"]
            {
                if !package.0[field].is_string() && list(&package.0[field]).is_empty() {
                    missing.push(format!("{} has no {field}", package.name()));
                }
            }
        }
        if missing.is_empty() { Ok(()) } else { Err(missing.join("; ").into()) }
    }

    fn package(&self) -> Result {
        let by_name = self.workspace.published.iter().flat_map(|package| ["-p", package.name()]);
        self.cargo(root(), "package --allow-dirty").args(by_name).run()?;

        let folder = self.with_packages();
        fs::create_dir_all(folder.join(".cargo"))?;
        let mut patches = "[patch.crates-io]\n".to_owned();
        for package in &self.workspace.published {
            let (name, version) = (package.name(), package.version());
            let archive = self.scratch.join(format!("target/package/{name}-{version}.crate"));
            fs::create_dir(folder.join(name))?;
            let mut tar = Command::new("tar");
            tar.current_dir(folder.join(name)).args(["--strip-components=1", "-xzf"]);
            tar.arg(archive).run()?;
            // A crate has them as links, which a checkout on Windows may have turned into stubs.
            for licence in LICENCES {
                let packaged = fs::read(folder.join(name).join(licence)).ok();
                if packaged != Some(fs::read(root().join(licence))?) {
                    return Err(format!("the package of {name} lacks {licence}").into());
                }
            }
            patches += &format!("{name} = {{ path = \"{name}\" }}\n");
        }
        Ok(fs::write(folder.join(".cargo/config.toml"), patches)?)
    }

    /// Builds and runs a project with this one dependency, with its default features and with all.
    fn depend_on(&self, library: &Package) -> Result {
        let (name, version) = (library.name(), library.version());
        let project = self.with_packages().join(format!("on-{name}"));
        fs::create_dir_all(project.join("src"))?;
        let bare_program = format!("use {} as _;\nfn main() {{}}", library.identifier());
        let program = if name == FACADE { FACADE_PROGRAM } else { &bare_program };
        fs::write(project.join("src/main.rs"), program)?;

        let all_features = library.0["features"].as_object().into_iter().flatten();
        let mut choices = vec![Vec::new(), all_features.map(|(feature, _)| feature).collect()];
        choices.dedup();
        for features in choices {
            let manifest = format!(
                "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n\
                 {name} = {{ version = \"{version}\", features = {features:?} }}\n"
            );
            fs::write(project.join("Cargo.toml"), manifest)?;
            let no_compiler = ["CC", "CXX"].map(|variable| (variable, "no-c-compiler"));
            self.cargo(&project, "run").envs(no_compiler).run()?;

            let tree = self.cargo(&project, "tree --edges normal,build --prefix none").read()?;
            for used in tree.lines().filter_map(|line| line.split(' ').next()) {
                if C_TOOLS.contains(&used) || COMMAND_LINE_CRATES.contains(&used) {
                    return Err(format!("with the features {features:?} it pulls in {used}").into());
                }
            }
        }
        Ok(())
    }

    fn install_packaged(&self) -> Result {
        self.install(&self.with_packages(), &["--path", BINARY])
    }

    fn install_from_git(&self) -> Result {
        let folder = self.scratch.join("git");
        fs::create_dir(&folder)?;
        self.install(&folder, &["--git", &format!("file://{}", root().display()), BINARY])
    }

    fn install(&self, folder: &Path, source: &[&str]) -> Result {
        self.cargo(folder, "install --debug --root").arg(folder).args(source).run()?;
        check_command(&folder.join("bin").join(BINARY), folder)
    }
}

/// Has an installed command line replay the making and breaking of K3,3.
fn check_command(program: &Path, folder: &Path) -> Result {
    let edges = ["a", "b", "c"].map(|u| ["x", "y", "z"].map(|v| format!("add {u} {v}\n")));
    fs::write(folder.join("trace"), edges.as_flattened().concat() + "del a x\ncan a x\n")?;
    let answers = Command::new(program).current_dir(folder).args(["replay", "trace"]).read()?;
    if answers != "yes\n".repeat(8) + "no\nyes\nno\n" {
        return Err(format!("wrong answers: {answers:?}").into());
    }
    Ok(())
}
