//! The project's own commands, run as `cargo xtask COMMAND`.

mod api;
mod fuzz;
mod playground;
mod process;
mod scratch;
mod smoke;
mod workspace;

use std::process::ExitCode;

use process::{Run, cargo};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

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
    match dispatch(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(status) => status,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[&str]) -> Result<ExitCode> {
    match arguments {
        ["verify", rest @ ..] => return hand_over("planarity-verify", "count-steps", rest),
        ["bench", rest @ ..] => return hand_over("planarity-compare", "", rest),
        ["figures"] => return hand_over("planarity-figures", "", &[]),
        ["help" | "--help" | "-h"] | [_, "--help" | "-h"] => println!("{USAGE}"),
        ["fuzz", rest @ ..] => fuzz::run(rest)?,
        ["api"] | ["api", "--check"] => api::run()?,
        ["smoke"] => smoke::run()?,
        ["playground", rest @ ..] => playground::run(rest)?,
        _ => {
            eprintln!("{USAGE}");
            return Ok(ExitCode::from(2));
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// Runs a package's binary in the user's own folder, and passes its exit status on.
fn hand_over(package: &str, features: &str, arguments: &[&str]) -> Result<ExitCode> {
    let mut command = cargo(&std::env::current_dir()?, "run --release");
    command.arg("--manifest-path").arg(workspace::root().join("Cargo.toml"));
    command.args(["--package", package, "--features", features, "--"]).args(arguments);
    let status = command.status()?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.ok_or_else(|| format!("`{}` ended with {status}", command.spelled()))?.into())
}
