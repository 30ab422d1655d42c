//! Counted steps against the documented bounds, from 2⁸ to 2¹⁶ vertices.
//!
//! O(log³ n) is checked as its two factors, which is stricter: O(log² n) steps for each call and each
//! flip, and O(log n) flips for each call.

mod growth;
mod meter;
mod player;
mod shapes;

use std::collections::BTreeMap;

use planarity_oracle::Rng64;
use planarity_oracle::trace::Family;
use rand::Rng;

use self::meter::{Costs, Kind};
pub(super) use self::player::Player;
use self::shapes::{SHAPES, SPQR_SHAPES};
use super::spqr::{churn, loading};
use crate::script::Step;
use crate::trial::Trial;
use crate::{Path, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "scaling",
    about: "counted steps within the documented bounds on hostile shapes, up to 2^16 vertices",
    is_endless: false,
    case_count: |_| (PLANARITY_CASES + SPQR_SHAPES.len()) as u64,
    run_case,
    conclude: |_, _| {},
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

const SPQR_DELETIONS: usize = 4000;
/// An edge is put back this many deletions later. Few, or a small graph would be mostly holes.
const SPQR_DELAY: usize = 8;

fn run_case(trial: &mut Trial<'_>) {
    if !cfg!(feature = "count-steps") {
        panic!("it cannot run without the feature `count-steps`");
    }
    let number = trial.number as usize;
    let index = number / (PATHS.len() + 1);
    if let Some(index) = number.checked_sub(PLANARITY_CASES) {
        check_spqr_deletions(trial, index);
    } else if let Some(&(path, logs)) = PATHS.get(number % (PATHS.len() + 1)) {
        check_path(trial, index, path, logs);
    } else {
        check_walks(trial, index);
    }
}

/// The name of one of the shapes, or after those of one of the families.
fn name(index: usize) -> &'static str {
    SHAPES.get(index).map_or_else(|| Family::ALL[index - SHAPES.len()].name(), |shape| shape.0)
}

fn generate(index: usize, log: u32, rng: &mut Rng64) -> Vec<Step> {
    if let Some((_, shape, _)) = SHAPES.get(index) {
        return shape(1 << log, rng);
    }
    let ops = Family::ALL[index - SHAPES.len()].generate(1 << log, rng.random());
    ops.into_iter().map(Step::Op).collect()
}

fn check_walks(trial: &mut Trial<'_>, index: usize) {
    for log in LOGS_WITH_WALKS {
        let script = generate(index, log, &mut trial.rng);
        let ratio = trial.check(script, meter::mean_steps) / f64::from(log * log);
        let place = format!("{} at 2^{log}", name(index));
        assert!(ratio <= MOST_WITH_WALKS, "{place}: {ratio:.1} log^2 n steps a call");
        trial.tally.peak("most steps a call with walks, over log^2 n", ratio, place);
    }
}

fn check_path(trial: &mut Trial<'_>, index: usize, path: Path, logs: &[u32]) {
    // On the top trees, updates pay for no later search.
    let skipped = SHAPES.get(index).filter(|_| path != Path::TopTrees).map_or(0, |shape| shape.2);
    let name = format!("{} ({path:?})", name(index));
    let slack = if path == Path::Paper { PAPER_SLACK } else { 1.0 };
    check_growth(trial, &name, logs, slack, |trial, log| {
        let mut costs = Costs::default();
        for _ in 0..if log <= SMALL_LOG { SCRIPTS_WHEN_SMALL } else { 1 } {
            let script = [vec![Step::Take(path)], generate(index, log, &mut trial.rng)].concat();
            costs
                .merge(trial.check(script, |script, tally| meter::measure(script, skipped, tally)));
        }
        let flips = costs.flips_a_call() / f64::from(log);
        assert!(flips <= MOST_FLIPS, "{name}: {flips:.2} log n flips a call");
        costs
    });
}

fn check_spqr_deletions(trial: &mut Trial<'_>, index: usize) {
    let (name, generate) = SPQR_SHAPES[index];
    check_growth(trial, name, LOGS, 1.0, |trial, log| {
        let graph = generate(1 << log, &mut trial.rng);
        let updates = churn(&graph, SPQR_DELETIONS, SPQR_DELAY, &mut trial.rng);
        trial.check([loading(&graph), updates].concat(), meter::measure_spqr_deletions)
    });
}

/// Measures each size in turn, and fails as soon as some call's steps outgrow its bound.
fn check_growth(
    trial: &mut Trial<'_>,
    name: &str,
    logs: &[u32],
    slack: f64,
    measure: impl Fn(&mut Trial<'_>, u32) -> Costs,
) {
    let mut all_series = BTreeMap::<Kind, Vec<_>>::new();
    for &log in logs {
        for (kind @ Kind { name: call, power }, mean) in measure(trial, log).means() {
            let series = all_series.entry(kind).or_default();
            series.push((log, mean));
            let excess = growth::excess(series, power);
            let label = format!("worst growth of {call} against log^{power} n");
            trial.tally.peak(label, excess, name.to_owned());
            assert!(
                !growth::is_too_fast(excess / slack),
                "the steps outgrow log^{power} n; as (log n, steps) on {name}, {call}: {series:.0?}"
            );
        }
    }
    for (kind, series) in all_series {
        trial.tally.details.push(format!("{name}, {}: {series:.0?}", kind.name));
    }
}
