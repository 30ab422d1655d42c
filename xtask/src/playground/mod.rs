//! Builds the WebAssembly module and the page of `crates/playground` into a site.

mod serve;

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Result;
use crate::process::{Run, cargo};
use crate::workspace::{Workspace, root};

const TARGET: &str = "wasm32-unknown-unknown";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const DEFAULT_PORT: u16 = 8000;

pub(crate) fn run(arguments: &[&str]) -> Result {
    let port = match arguments {
        [] => None,
        ["--serve"] => Some(DEFAULT_PORT),
        ["--serve", port] => Some(port.parse().map_err(|_| format!("`{port}` is not a port"))?),
        _ => return Err("usage: cargo xtask playground [--serve [PORT]]".into()),
    };
    require_tools()?;
    let source = root().join("crates/playground");
    let target = Workspace::load(root())?.target_folder;
    let site = target.join("playground");

    build_module(&source, &target)?;
    install_packages(&source)?;
    Command::new("node").current_dir(&source).arg("scripts/bundle.js").arg(&site).run()?;
    eprintln!("The site is in {}", site.display());
    port.map_or(Ok(()), |port| serve::serve(&site, port))
}

fn require_tools() -> Result {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    let library = rustc.args(["--print", "target-libdir", "--target", TARGET]).read()?;
    if !Path::new(library.trim()).is_dir() {
        return Err(format!(
            "the playground needs Rust's WebAssembly target: run `rustup target add {TARGET}`"
        )
        .into());
    }
    if !["node", NPM].iter().all(|program| Command::new(program).arg("--version").works()) {
        return Err("the playground needs Node.js 20.19 or later, with npm: install them".into());
    }
    Ok(())
}

/// Leaves the module, its script and its types in `generated`, from where the page imports them.
fn build_module(source: &Path, target: &Path) -> Result {
    cargo(source, "rustc --locked --profile wasm --crate-type cdylib --target")
        .arg(TARGET)
        .run()?;
    cargo(source, "run --locked --package playground-bindgen --")
        .arg(target.join(TARGET).join("wasm/planarity_playground.wasm"))
        .arg("generated")
        .run()
}

fn install_packages(source: &Path) -> Result {
    let wanted = fs::read(source.join("package-lock.json"))?;
    let installed = source.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    let arguments = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
    Command::new(NPM).current_dir(source).args(arguments).run()?;
    Ok(fs::write(installed, wanted)?)
}
