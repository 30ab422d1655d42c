//! The `dynplanar` command line as a function, for programs that install it as a command of their own.
//! For its jobs as library calls, see the `dynamic-planarity` crate.

// Each command has a module with its arguments and a `run`.
mod check;
mod clusters;
mod decompose;
mod draw;
mod escape;
mod failure;
mod flags;
mod graphs;
mod greedy;

mod dual;
mod embedding;
mod faces;
mod input;
mod json;
mod output;
mod planarize;
mod pmfg;
mod triangulate;

mod progress;
mod replay;
mod search;
mod subgraph;
mod table;
mod threads;
mod words;

use std::ffi::OsString;

use clap::{Parser, Subcommand};

use failure::{Failure, say};

const EXAMPLES: &str = "\
Examples:
  dynplanar replay updates.trace
  dynplanar check --witness circuit.csv
  dynplanar decompose roads.gr
  dynplanar subgraph links.csv
  dynplanar planarize circuit.csv
  dynplanar pmfg correlations.csv | dynplanar draw - --output network.svg

A file may be gzipped, and `-` is standard input.
The exit status is 0 when the job ran, whatever the verdict, and 2 otherwise.";

/// Planarity tools for graphs that change, and for graphs in files
#[derive(Debug, Parser)]
#[command(name = "dynplanar", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Insert and delete edges as a trace says, and answer yes or no to each line
    Replay(replay::Arguments),
    /// Say whether each graph in a file is planar and prove it, or keep those that are
    Check(check::Arguments),
    /// Count or list a graph's blocks and the nodes of their SPQR trees
    Decompose(decompose::Arguments),
    /// Keep the best edges that leave a graph planar
    Subgraph(subgraph::Arguments),
    /// Find a way to draw a graph with few crossings, and list them
    Planarize(planarize::Arguments),
    /// Build the planar maximally filtered graph of a matrix or of observations
    Pmfg(pmfg::Arguments),
    /// Find the clusters of a planar maximally filtered graph, and their hierarchy
    Clusters(clusters::Arguments),
    /// Draw a graph as SVG, or give the coordinates of that drawing
    Draw(draw::Arguments),
    /// List the faces of a planar graph
    Faces(faces::Arguments),
    /// Give the dual of a planar graph, whose vertices are its faces
    Dual(dual::Arguments),
    /// Add edges to a planar graph until every face is a triangle
    Triangulate(triangulate::Arguments),
}

/// Runs a command, given with the program's name first, and returns its exit status.
///
/// It takes the process over, with its standard streams, signal handlers and rayon's global
/// thread pool, so call it once. After `--help` or a fault in the arguments it ends the process.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    failure::exit_instead_of_aborting();
    let outcome = match Arguments::parse_from(arguments).command {
        Command::Replay(arguments) => replay::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::Decompose(arguments) => decompose::run(arguments),
        Command::Subgraph(arguments) => subgraph::run(arguments),
        Command::Planarize(arguments) => planarize::run(arguments),
        Command::Pmfg(arguments) => pmfg::run(arguments),
        Command::Clusters(arguments) => clusters::run(arguments),
        Command::Draw(arguments) => draw::run(arguments),
        Command::Faces(arguments) => faces::run(arguments),
        Command::Dual(arguments) => dual::run(arguments),
        Command::Triangulate(arguments) => triangulate::run(arguments),
    };
    match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => 0,
        Err(Failure::Stopped(cause)) => {
            say(format_args!("error: {cause}"));
            2
        }
    }
}
