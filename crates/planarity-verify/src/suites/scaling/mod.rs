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

use planarity_oracle::trace::Family;
use rand::Rng;

use self::meter::{Costs, Kind};
pub(super) use self::player::Player;
use self::shapes::{Queries, SHAPES};
use crate::Suite;
use crate::script::Step;
use crate::trial::{Failure, Trial};

pub(super) static SUITE: Suite = Suite {
    name: "scaling",
    about: "counted steps within the documented bounds on hostile shapes, up to 2^16 vertices",
    is_endless: false,
    case_count: |_| (PLANARITY_CASES + spqr_deletions::CASES.len()) as u64,
    run_case,
    conclude: |_, _| Ok(()),
};

const PLANARITY_CASES: usize = 2 * (SHAPES.len() + Family::ALL.len());

const LOGS: &[u32] = &[8, 10, 12, 14, 16];
/// Smaller, because every operation then costs many times more.
const LOGS_ON_TOP_TREES: &[u32] = &[7, 8, 11, 12];

/// One script of a small size may never meet a dear call that comes now and then, such as a deletion that retries a pile.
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
    let (index, on_top_trees) = (trial.number as usize / 2, trial.number % 2 == 1);
    let family = index.checked_sub(SHAPES.len()).map(|index| Family::ALL[index]);
    let name = family.map_or_else(|| SHAPES[index].0, Family::name);
    let name = format!("{name}{}", if on_top_trees { " on the top trees" } else { "" });

    // On the top trees nothing is saved up.
    let shape = SHAPES.get(index).filter(|_| !on_top_trees);
    let queries = shape.map_or(Queries::All, |shape| shape.2);

    let (mut all_series, mut script) = (BTreeMap::<Kind, Vec<_>>::new(), Vec::new());
    for &log in if on_top_trees { LOGS_ON_TOP_TREES } else { LOGS } {
        let mut costs = Costs::default();
        for _ in 0..if log <= SMALL_LOG { SCRIPTS_WHEN_SMALL } else { 1 } {
            script = Vec::from_iter(on_top_trees.then_some(Step::ForceTopTrees));
            script.extend(match family {
                Some(family) => family
                    .generate(1 << log, trial.rng.random())
                    .into_iter()
                    .map(Step::Op)
                    .collect(),
                None => SHAPES[index].1(1 << log, &mut trial.rng),
            });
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
        if growth::is_too_fast(excess) {
            message = Some(format!("the steps outgrow log^{power} n; as (log n, steps) on {line}"));
        }
        trial.tally.details.push(line);
    }
    message.map_or(Ok(()), |message| Err(Failure { message, script }))
}
