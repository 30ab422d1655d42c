//! The command line of the verification suites.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;
use clap::builder::PossibleValuesParser;
use planarity_verify::{Outcome, Progress, Settings, Suite, table};

#[derive(Parser)]
#[command(name = "cargo xtask verify", bin_name = "cargo xtask verify", long_about = None)]
#[command(about = "Checks every layer against independent oracles")]
struct Arguments {
    /// The suites to run; all of them if none is named
    #[arg(value_name = "SUITE", value_parser = PossibleValuesParser::new(Suite::ALL.map(Suite::name)))]
    suites: Vec<String>,
    /// List the suites, and run nothing
    #[arg(long)]
    list: bool,
    #[command(flatten)]
    settings: Settings,
}

fn main() -> ExitCode {
    match verify(&Arguments::parse(), &mut io::stdout()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: cannot write the results: {error}");
            ExitCode::FAILURE
        }
    }
}

fn verify(
    Arguments { suites, list, settings }: &Arguments,
    out: &mut impl Write,
) -> io::Result<bool> {
    let is_named =
        |suite: &&Suite| suites.is_empty() || suites.iter().any(|name| name == suite.name());
    let mut outcomes = Vec::new();
    for suite in Suite::ALL.into_iter().filter(is_named) {
        writeln!(out, "{:<13}{}", suite.name(), suite.about())?;
        if !list {
            let outcome = run_with_progress(suite, settings);
            writeln!(out, "{}{}", outcome.findings(), outcome.save_failure().unwrap_or_default())?;
            outcomes.push(outcome);
        }
    }
    if !list {
        write!(out, "seed {}\n{}", settings.seed, table(&outcomes))?;
    }
    Ok(outcomes.iter().all(Outcome::passed))
}

/// Keeps one line up to date on a terminal, and writes a line every ten seconds elsewhere.
fn run_with_progress(suite: &'static Suite, settings: &Settings) -> Outcome {
    const WIPE: &str = "\r\x1b[K";
    let (is_terminal, mut shown) = (io::stderr().is_terminal(), Instant::now());
    let outcome = suite.run(settings, |Progress { share, operations, .. }| {
        let line = format!("{}: {:.0}%, {operations} operations", suite.name(), 100.0 * share);
        if is_terminal {
            eprint!("{WIPE}{line}");
        } else if shown.elapsed().as_secs() >= 10 {
            eprintln!("{line}");
            shown = Instant::now();
        }
    });
    if is_terminal {
        eprint!("{WIPE}");
    }
    outcome
}
