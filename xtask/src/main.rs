//! The project's own commands, run as `cargo xtask COMMAND`.

mod api;
mod fuzz;
mod playground;
mod smoke;
mod workspace;

use std::path::Path;
use std::process::{Command, ExitCode};

use xshell::{Cmd, Shell, cmd};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The cargo that built this program.
const CARGO: &str = env!("CARGO");

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  verify [ARGS]                   Check the whole stack against independent oracles (see --help)
  bench [ARGS]                    Time updates beside a static re-test (see --help)
  figures                         Draw the figures of docs/concepts.md again
  fuzz [TARGET...] [--seconds N]  Fuzz the layers and the parsers, each for 60 seconds by default
  api                             Check that all that was released is still there, and show what is new
  smoke                           Package the crates and use them from outside the checkout
  playground [--serve [PORT]]     Build the graph editor into target/playground, and serve it on loopback";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    dispatch(&arguments.iter().map(String::as_str).collect::<Vec<_>>()).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn dispatch(arguments: &[&str]) -> Result<ExitCode> {
    let sh = &Shell::new()?;
    sh.change_dir(root());
    match arguments {
        ["verify", rest @ ..] => return hand_over("planarity-verify", "count-steps", rest),
        ["bench", rest @ ..] => return hand_over("planarity-compare", "", rest),
        ["figures"] => return hand_over("planarity-figures", "", &[]),
        ["help" | "--help" | "-h"] | [_, "--help" | "-h"] => println!("{USAGE}"),
        ["fuzz", rest @ ..] => fuzz::run(sh, rest)?,
        ["api"] | ["api", "--check"] => api::run(sh)?,
        ["smoke"] => smoke::run(sh)?,
        ["playground", rest @ ..] => playground::run(sh, rest)?,
        _ => {
            eprintln!("{USAGE}");
            return Ok(ExitCode::from(2));
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// Runs a package's binary in the user's own folder, and passes its exit status on.
fn hand_over(package: &str, features: &str, arguments: &[&str]) -> Result<ExitCode> {
    let (sh, manifest) = (Shell::new()?, root().join("Cargo.toml"));
    let run = cmd!(sh, "{CARGO} run --release --manifest-path {manifest} --package {package}");
    let status =
        Command::from(run).args(["--features", features, "--"]).args(arguments).status()?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.ok_or_else(|| format!("{package} ended with {status}"))?.into())
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// Fails with `advice` unless the command exists and succeeds.
fn require(command: Cmd<'_>, advice: &str) -> Result {
    command.quiet().ignore_stdout().ignore_stderr().run().map_err(|_| advice.into())
}
