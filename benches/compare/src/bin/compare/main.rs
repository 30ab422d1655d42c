//! `cargo xtask bench`: our updates beside a static re-test, in one run.

mod builds;
mod deletions;
mod heap;
mod plot;
mod report;
mod timing;
mod units;
mod updates;

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use planarity_compare::peer;
use planarity_oracle::trace::Family;

use report::Report;
use updates::Updates;

/// Times each family of traces beside a static re-test, and writes results.md and speed.svg.
///
/// The re-test is the faster of planarity-static and the Edge Addition Planarity Suite (Debian:
/// libplanarity-dev), if that was installed when this was built. After installing it, run
/// `cargo clean --release -p planarity-compare`.
#[derive(Parser)]
#[command(name = "cargo xtask bench", bin_name = "cargo xtask bench")]
struct Arguments {
    /// Numbers of vertices
    #[arg(long, value_delimiter = ',', value_parser = size, default_value = "1e2,1e3,1e4,1e5,1e6")]
    sizes: Vec<usize>,
    /// Families of traces [default: the everyday ones]
    #[arg(long, value_delimiter = ',')]
    families: Vec<Family>,
    /// Add the hostile families: long paths, stars, huge piles and so on
    #[arg(long)]
    hostile: bool,
    /// Once a graph is built, send every search to the top trees and take no shortcut
    #[arg(long)]
    top_trees: bool,
    /// Leave out the static test and the SPQR trees
    #[arg(long)]
    updates_only: bool,
    /// Time only the deletions from SPQR trees
    #[arg(long, conflicts_with = "updates_only")]
    deletions_only: bool,
    /// Also time those deletions on the graph in this file; may be repeated
    #[arg(long = "graph", value_name = "FILE", conflicts_with = "updates_only")]
    graphs: Vec<PathBuf>,
    /// Lines of each trace on which the peer is timed [default: 16,000 / √vertices]
    #[arg(long)]
    samples: Option<NonZeroUsize>,
    /// Seed of the graphs, traces and samples
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Folder for the results
    #[arg(long, default_value = "target/bench")]
    output: PathBuf,
}

fn size(text: &str) -> Result<usize, &'static str> {
    let number = text.parse().ok().filter(|n: &f64| (16.0..=1e8).contains(n) && n.fract() == 0.0);
    number.map(|n| n as usize).ok_or("expected a whole number from 16 to 1e8")
}

impl Arguments {
    fn chosen_families(&self) -> impl Iterator<Item = Family> {
        Family::ALL.into_iter().filter(|&family| {
            let is_hostile = family as usize >= Family::Path as usize;
            let by_default = if is_hostile { self.hostile } else { self.families.is_empty() };
            by_default || self.families.contains(&family)
        })
    }

    fn save(&self, report: &Report) -> Result<(), String> {
        fs::create_dir_all(&self.output)
            .and_then(|()| fs::write(self.output.join("results.md"), report.to_string()))
            .and_then(|()| fs::write(self.output.join("speed.svg"), plot::draw(&report.updates)))
            .map_err(|error| format!("cannot write to {}: {error}", self.output.display()))
    }
}

fn main() -> ExitCode {
    let mut arguments = Arguments::parse();
    arguments.sizes.sort_unstable();
    arguments.sizes.dedup();
    let result = run(&arguments).inspect_err(|error| eprintln!("error: {error}"));
    if result.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Saves after each measurement, so that a run that is cut short keeps what it has.
fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    eprintln!("The re-test is {}.", peer::FASTEST);
    let seed = arguments.seed;
    let (mut report, mut insertion_times) = (Report { seed, ..Report::default() }, HashMap::new());
    for path in &arguments.graphs {
        let row = deletions::measure_file(path, seed);
        report.deletions.push(row.map_err(|error| format!("{}: {error}", path.display()))?);
    }
    for &size in &arguments.sizes {
        if !arguments.updates_only {
            report.deletions.extend(deletions::measure_shapes(size, seed));
            arguments.save(&report)?;
        }
        if arguments.deletions_only {
            continue;
        }
        let samples = arguments.samples.map_or(16_000 / size.isqrt(), NonZeroUsize::get);
        for family in arguments.chosen_families() {
            eprint!("{family:>12} {:>11} vertices: ", units::count(size));
            let row = Updates::measure(family, size, samples, seed, arguments.top_trees)?;
            let (line, speed_up) = (units::time(row.line), units::ratio(row.speed_up()));
            eprintln!("{line:>8} a line, speed-up {speed_up}");
            report.updates.push(row);
            arguments.save(&report)?;
        }
        if !arguments.updates_only {
            eprintln!("{:>12} {:>11} vertices", "static, SPQR", units::count(size));
            report.builds.extend(builds::measure_builds(size, seed));
            report.witnesses.extend(builds::measure_witnesses(size, seed));
            report.insertions.extend(builds::measure_insertions(size, seed, &mut insertion_times));
            arguments.save(&report)?;
        }
    }
    print!("{report}");
    eprintln!("Wrote results.md and speed.svg to {}", arguments.output.display());
    Ok(())
}
