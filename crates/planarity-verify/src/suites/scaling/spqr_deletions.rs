//! The steps of a deletion from SPQR trees, on graphs where they should not grow at all.

use planarity_oracle::Rng64;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::trace::Op;

use super::meter::steps;
use super::{LOGS, growth};
use crate::script::Step;
use crate::shape::assert_equals_fresh_build;
use crate::suites::spqr::{TreePlayer, churn, loading};
use crate::tally::Tally;
use crate::trial::{Failure, Trial};

type Shape = (&'static str, fn(usize, &mut Rng64) -> Graph);

pub(super) const CASES: [Shape; 4] = [
    ("mesh", |n, rng| graphs::mesh(n.isqrt(), rng)),
    ("triangulated grid", |n, rng| graphs::triangulated_grid(n.isqrt(), rng)),
    ("street plan", graphs::road_like),
    ("K3,n", |n, _| graphs::complete_bipartite(3, n)),
];

const DELETIONS: usize = 4000;
/// An edge is put back this many deletions later. Few, or a small graph would be mostly holes.
const DELAY: usize = 8;

pub(super) fn run_case(trial: &mut Trial<'_>, (name, generate): Shape) -> Result<(), Failure> {
    let mut series = Vec::new();
    for &log in LOGS {
        let graph = generate(1 << log, &mut trial.rng);
        let script = [loading(&graph), churn(&graph, DELETIONS, DELAY, &mut trial.rng)].concat();
        series.push((log, trial.check(&script, mean_steps)?));
        let excess = growth::excess(&series, 0);
        trial.tally.peak("worst growth of remove_edge in SPQR trees", excess, name.to_owned());
        if growth::is_too_fast(excess) {
            let message = format!("SPQR deletions grow; as (log n, steps) on {name}: {series:.0?}");
            return Err(Failure { message, script });
        }
    }
    trial.tally.details.push(format!("{name}, remove_edge in SPQR trees: {series:.0?}"));
    Ok(())
}

fn mean_steps(script: &[Step], tally: &mut Tally) -> f64 {
    let (mut player, mut taken) = (TreePlayer::default(), 0);
    for &step in script {
        let before = steps();
        player.play(step);
        if let Step::Op(Op::Del(..)) = step {
            taken += steps() - before;
        }
    }
    assert_equals_fresh_build(&player.trees);
    tally.operations += script.len() as u64;
    taken as f64 / DELETIONS as f64
}
