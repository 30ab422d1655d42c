//! The `dynplanar` command line. Each command has a module with its arguments and a `run`.

mod failure;
mod input;
mod replay;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::{Failure, say};

const EXAMPLES: &str = "\
Examples:
  dynplanar replay updates.trace

A file may be gzipped, and `-` is standard input. The exit status is 0 when the job ran, whatever
the verdict, and 2 otherwise.";

/// Planarity tools for graphs that change, and for graphs in files
#[derive(Debug, Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Insert and delete edges as a trace says, and answer yes or no to each line
    Replay(replay::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Replay(arguments) => replay::run(arguments),
    };
    match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Stopped(cause)) => {
            say(format_args!("error: {cause}"));
            ExitCode::from(2)
        }
    }
}
