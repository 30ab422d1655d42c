//! Counted steps against the documented bounds, from 2⁸ to 2¹⁶ vertices.
//!
//! O(log³ n) is checked as its two factors, which is stricter: O(log² n) steps for each call and each
//! flip, and O(log n) flips for each call.

mod growth;
mod meter;
mod player;
mod shapes;
mod spqr_deletions;

use std::collections::BTreeMap;

use planarity_oracle::Rng64;
use planarity_oracle::trace::Family;
use rand::Rng;

use self::meter::{Costs, Kind};
pub(super) use self::player::Player;
use self::shapes::{Queries, SHAPES};
use crate::script::Step;
use crate::trial::{Failure, Trial};
use crate::{Path, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "scaling",
    about: "counted steps within the documented bounds on hostile shapes, up to 2^16 vertices",
    is_endless: false,
    case_count: |_| (PLANARITY_CASES + spqr_deletions::CASES.len()) as u64,
    run_case,
    conclude: |_, _| Ok(()),
};

const PLANARITY_CASES: usize = (PATHS.len() + 1) * (SHAPES.len() + Family::ALL.len());

const LOGS: &[u32] = &[8, 10, 12, 14, 16];

/// Each path, with log₂ n for its sizes. They are smaller where every operation costs many times more.
const PATHS: [(Path, &[u32]); 3] =
    [(Path::Tours, LOGS), (Path::Paper, &[8, 10, 12, 14]), (Path::TopTrees, &[7, 8, 11, 12])];

/// The paper's finder makes a bounded number of searches for each flip, but small graphs stay far below
/// that bound: from 2⁸ to 2¹⁴ vertices the mean more than doubles. So this path may grow faster by this factor.
const PAPER_SLACK: f64 = 1.15;

/// Walks grow with the graph until it builds the tours, so they are held to a limit and not to a growth.
const LOGS_WITH_WALKS: [u32; 3] = [10, 12, 14];
/// Times log₂² n: the mean steps of a call in a graph that chooses its own path.
const MOST_WITH_WALKS: f64 = 8.0;

/// One script of a small size may never meet an expensive call that comes now and then, such as a deletion that retries a pile.
const SMALL_LOG: u32 = 8;
const SCRIPTS_WHEN_SMALL: usize = 4;

/// The most flips for each call, as a multiple of log₂ n.
const MOST_FLIPS: f64 = 1.5;

/// The excess of growth at which no larger graph is tried.
const RUNAWAY: f64 = 4.0;

fn run_case(trial: &mut Trial<'_>) -> Result<(), Failure> {
    if !cfg!(feature = "count-steps") {
        return Err("it cannot run without the feature `count-steps`".to_owned().into());
    }
    if let Some(case) = (trial.number as usize).checked_sub(PLANARITY_CASES) {
        return spqr_deletions::run_case(trial, spqr_deletions::CASES[case]);
    }
    let (index, path) =
        (trial.number as usize / (PATHS.len() + 1), trial.number as usize % (PATHS.len() + 1));
    match PATHS.get(path) {
        Some(&(path, logs)) => check_growth(trial, index, path, logs),
        None => check_walks(trial, index),
    }
}

/// The name and a script of one of the shapes, or after those of one of the families.
fn generate(index: usize, log: u32, rng: &mut Rng64) -> (&'static str, Vec<Step>) {
    match SHAPES.get(index) {
        Some(&(name, shape, _)) => (name, shape(1 << log, rng)),
        None => {
            let family = Family::ALL[index - SHAPES.len()];
            (
                family.name(),
                family.generate(1 << log, rng.random()).into_iter().map(Step::Op).collect(),
            )
        }
    }
}

fn check_walks(trial: &mut Trial<'_>, index: usize) -> Result<(), Failure> {
    for log in LOGS_WITH_WALKS {
        let (name, script) = generate(index, log, &mut trial.rng);
        let ratio = trial.check(&script, meter::mean_steps)? / f64::from(log * log);
        let place = format!("{name} at 2^{log}");
        if ratio > MOST_WITH_WALKS {
            return Err(Failure {
                message: format!("{place}: {ratio:.1} log^2 n steps a call"),
                script,
            });
        }
        trial.tally.peak("most steps a call with walks, over log^2 n", ratio, place);
    }
    Ok(())
}

fn check_growth(
    trial: &mut Trial<'_>,
    index: usize,
    path: Path,
    logs: &[u32],
) -> Result<(), Failure> {
    // On the top trees nothing is saved up.
    let shape = SHAPES.get(index).filter(|_| path != Path::TopTrees);
    let queries = shape.map_or(Queries::All, |shape| shape.2);

    let (mut all_series, mut script, mut name) =
        (BTreeMap::<Kind, Vec<_>>::new(), Vec::new(), String::new());
    for &log in logs {
        let mut costs = Costs::default();
        for _ in 0..if log <= SMALL_LOG { SCRIPTS_WHEN_SMALL } else { 1 } {
            let (shape, steps) = generate(index, log, &mut trial.rng);
            (name, script) =
                (format!("{shape} ({path:?})"), [vec![Step::Take(path)], steps].concat());
            costs.merge(
                trial.check(&script, |script, tally| meter::measure(script, queries, tally))?,
            );
        }
        let flips = costs.flips_a_call() / f64::from(log);
        if flips > MOST_FLIPS {
            return Err(Failure {
                message: format!("{name}: {flips:.2} log n flips a call"),
                script,
            });
        }
        for (kind, mean) in costs.means() {
            all_series.entry(kind).or_default().push((log, mean));
        }
        // A cost that has run away would make the next size take too long.
        if all_series.iter().any(|(kind, series)| growth::excess(series, kind.power) > RUNAWAY) {
            break;
        }
    }
    let mut message = None;
    for (Kind { name: call, power }, series) in all_series {
        let line = format!("{name}, {call}: {series:.0?}");
        let excess = growth::excess(&series, power);
        let label = format!("worst growth of {call} against log^{power} n");
        trial.tally.peak(label, excess, name.clone());
        if growth::is_too_fast(excess / if path == Path::Paper { PAPER_SLACK } else { 1.0 }) {
            message = Some(format!("the steps outgrow log^{power} n; as (log n, steps) on {line}"));
        }
        trial.tally.details.push(line);
    }
    message.map_or(Ok(()), |message| Err(Failure { message, script }))
}
