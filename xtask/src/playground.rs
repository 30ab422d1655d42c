//! Builds the WebAssembly module and the page of `crates/playground` into a site.

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::process::{Command, Stdio};

use xshell::{Shell, cmd};

use crate::workspace::Workspace;
use crate::{CARGO, Result, require};

const TARGET: &str = "wasm32-unknown-unknown";
const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const DEFAULT_PORT: u16 = 8000;

pub(crate) fn run(sh: &Shell, arguments: &[&str]) -> Result {
    let port = match arguments {
        [] => None,
        ["--serve"] => Some(DEFAULT_PORT),
        ["--serve", port] => Some(port.parse().map_err(|_| format!("`{port}` is not a port"))?),
        _ => return Err("usage: cargo xtask playground [--serve [PORT]]".into()),
    };
    require_tools(sh)?;
    let target = Workspace::load(sh)?.target_directory;
    let site = target.join("playground");
    sh.change_dir("crates/playground");

    // The page imports the module, its script and its types from `generated`.
    let module = target.join(TARGET).join("wasm/planarity_playground.wasm");
    cmd!(sh, "{CARGO} rustc --locked --profile wasm --crate-type cdylib --target {TARGET}")
        .run()?;
    cmd!(sh, "{CARGO} run --locked --package playground-bindgen -- {module} generated").run()?;
    install_packages(sh)?;
    cmd!(sh, "node scripts/bundle.js {site}").run()?;
    eprintln!("The site is in {}", site.display());
    port.map_or(Ok(()), |port| serve(sh, &site, port))
}

/// Serves the site on loopback, with the web server of the page's bundler.
fn serve(sh: &Shell, site: &Path, port: u16) -> Result {
    let address = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).and_then(|free| free.local_addr());
    let address = address.map(|address| address.to_string()).map_err(|error| {
        format!("cannot listen on port {port}: {error}; choose another with `--serve PORT`")
    })?;
    let esbuild =
        cmd!(sh, "node node_modules/esbuild/bin/esbuild --servedir={site} --serve={address}");
    let mut server = Command::from(esbuild).stdin(Stdio::piped()).spawn()?;
    // The server stops when its input is closed, and so when this program does.
    let _input = server.stdin.take();
    Err(format!("the server ended with {}", server.wait()?).into())
}

fn require_tools(sh: &Shell) -> Result {
    let rustc = sh.var_os("RUSTC").unwrap_or("rustc".into());
    if !sh.path_exists(cmd!(sh, "{rustc} --print target-libdir --target {TARGET}").read()?) {
        let advice = format!("run `rustup target add {TARGET}`");
        return Err(format!("the playground needs Rust's WebAssembly target: {advice}").into());
    }
    let advice = "the playground needs Node.js 20.19 or later, with npm: install them";
    ["node", NPM].iter().try_for_each(|program| require(cmd!(sh, "{program} --version"), advice))
}

fn install_packages(sh: &Shell) -> Result {
    const INSTALLED: &str = "node_modules/.installed-lock.json";
    if sh.read_file(INSTALLED).ok() != Some(sh.read_file("package-lock.json")?) {
        cmd!(sh, "{NPM} ci --include=dev --ignore-scripts --no-audit --no-fund").run()?;
        sh.copy_file("package-lock.json", INSTALLED)?;
    }
    Ok(())
}
