//! Uses the published crates and the Python package as a new user would, in a temporary folder
//! outside the checkout.

mod python;

use std::path::Path;

use xshell::{Shell, cmd};

use crate::workspace::{Package, Workspace};
use crate::{CARGO, Result, root};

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

/// Every build is unoptimised, to be quick. The dev profile of the checkout would optimise some
/// crates by name, so Python's builds use the release profile without its optimisations.
const QUICK_BUILDS: [(&str, &str); 6] = [
    ("CARGO_TERM_QUIET", "true"),
    ("CARGO_PROFILE_DEV_OPT_LEVEL", "0"),
    ("CARGO_PROFILE_DEV_DEBUG", "false"),
    ("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"),
    ("CARGO_PROFILE_RELEASE_LTO", "off"),
    ("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "16"),
];

/// Goes on after a failure where it can, so that one run shows all that is wrong.
pub(crate) fn run(sh: &Shell) -> Result {
    let (workspace, temporary) = (&Workspace::load(sh)?, sh.create_temp_dir()?);
    sh.change_dir(temporary.path());
    sh.set_var("CARGO_TARGET_DIR", temporary.path().join("target"));
    QUICK_BUILDS.into_iter().for_each(|(name, value)| sh.set_var(name, value));
    let repository = &format!("file://{}", root().display());

    let mut outcomes = Vec::new();
    let mut step = |name: &str, action: &dyn Fn() -> Result| {
        eprintln!("Checking {name}");
        outcomes.push((name.to_owned(), action()));
        outcomes.last().is_some_and(|(_, outcome)| outcome.is_ok())
    };
    step("the manifests", &|| check_manifests(workspace));
    if step("cargo package", &|| package(sh, workspace)) {
        for library in workspace.libraries().filter(|library| library.name != BINARY) {
            step(&format!("a project on {}", library.name), &|| depend_on(sh, library));
        }
        step("installing from the packages", &|| install(sh, "packages", &["--path", BINARY]));
    }
    let from_git = ["--git", repository, BINARY];
    step("installing the last commit from git", &|| install(sh, "git", &from_git));
    if step("building the wheel and the source distribution", &|| python::build(sh)) {
        step("pip install of the wheel", &|| python::install_built(sh, "wheel"));
        step("pip install of the source distribution", &|| python::install_built(sh, "sdist"));
    }
    let url = format!("git+{repository}#subdirectory={}", python::PACKAGE);
    step("pip install of the last commit from git", &|| python::install(sh, "git", &url));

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

fn check_manifests(workspace: &Workspace) -> Result {
    let mut missing = Vec::new();
    for Package { name, other_fields, .. } in &workspace.packages {
        for field in ["description", "keywords", "categories", "readme", "license", "rust_version"]
        {
            if !other_fields[field].is_string() && other_fields[field][0].is_null() {
                missing.push(format!("{name} has no {field}"));
            }
        }
    }
    if missing.is_empty() { Ok(()) } else { Err(missing.join("; ").into()) }
}

/// Unpacks the packaged crates into `packages`. Below that folder, they stand in for published ones.
fn package(sh: &Shell, workspace: &Workspace) -> Result {
    let by_name = workspace.packages.iter().flat_map(|package| ["-p", &package.name]);
    let in_checkout = sh.push_dir(root());
    cmd!(sh, "{CARGO} package --allow-dirty {by_name...}").run()?;
    drop(in_checkout);

    let mut patches = "[patch.crates-io]\n".to_owned();
    for Package { name, version, .. } in &workspace.packages {
        let folder = sh.create_dir(format!("packages/{name}"))?;
        let archive = format!("target/package/{name}-{version}.crate");
        cmd!(sh, "tar --strip-components=1 -xzf {archive} -C {folder}").run()?;
        // A crate has them as links, which a checkout on Windows may have turned into stubs.
        for licence in LICENCES {
            if sh.read_file(folder.join(licence)).ok() != Some(sh.read_file(root().join(licence))?)
            {
                return Err(format!("the package of {name} lacks {licence}").into());
            }
        }
        patches += &format!("{name} = {{ path = \"{name}\" }}\n");
    }
    Ok(sh.write_file("packages/.cargo/config.toml", patches)?)
}

/// Builds and runs a project with this one dependency, with its default features and with all.
fn depend_on(sh: &Shell, Package { name, version, features, .. }: &Package) -> Result {
    let _in_project = sh.push_dir(format!("packages/on-{name}"));
    let bare_program = format!("use {} as _;\nfn main() {{}}", name.replace('-', "_"));
    sh.write_file("src/main.rs", if name == FACADE { FACADE_PROGRAM } else { &bare_program })?;

    let mut choices = vec![Vec::new(), features.keys().collect()];
    choices.dedup();
    for features in choices {
        let manifest = format!(
            "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n\
             {name} = {{ version = \"{version}\", features = {features:?} }}\n"
        );
        sh.write_file("Cargo.toml", manifest)?;
        cmd!(sh, "{CARGO} run").env("CC", "no-c-compiler").env("CXX", "no-c-compiler").run()?;

        let tree = cmd!(sh, "{CARGO} tree --edges normal,build --prefix none").read()?;
        for used in tree.lines().filter_map(|line| line.split(' ').next()) {
            if C_TOOLS.contains(&used) || COMMAND_LINE_CRATES.contains(&used) {
                return Err(format!("with the features {features:?} it pulls in {used}").into());
            }
        }
    }
    Ok(())
}

fn install(sh: &Shell, folder: &str, source: &[&str]) -> Result {
    let folder = sh.create_dir(folder)?;
    let _in_folder = sh.push_dir(&folder);
    cmd!(sh, "{CARGO} install --debug --root {folder} {source...}").run()?;
    check_command(sh, &folder.join("bin").join(BINARY))
}

/// Has an installed command line replay the making and breaking of K3,3.
fn check_command(sh: &Shell, program: &Path) -> Result {
    let edges = ["a", "b", "c"].map(|u| ["x", "y", "z"].map(|v| format!("add {u} {v}\n")));
    sh.write_file("trace", edges.as_flattened().concat() + "del a x\ncan a x\n")?;
    let answers = cmd!(sh, "{program} replay trace").read()?;
    if answers != "yes\n".repeat(8) + "no\nyes\nno" {
        return Err(format!("wrong answers: {answers:?}").into());
    }
    Ok(())
}
