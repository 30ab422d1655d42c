//! Long random runs on the block-cut and SPQR trees, against a fresh build after every step.

mod player;
mod scripts;

use spqr_dynamic::{Decomposition, NodeKind};

pub(super) use self::player::TreePlayer;
pub(super) use self::scripts::{churn, loading};
use crate::Suite;
use crate::script::Step;
use crate::shape::assert_equals_fresh_build;
use crate::tally::Tally;
use crate::trial::Trial;

pub(super) static SUITE: Suite = Suite {
    name: "spqr",
    about: "block-cut and SPQR trees against a fresh build, skeleton by skeleton, on random scripts",
    is_endless: true,
    case_count: |_| 300,
    run_case,
    conclude: |_, tally| tally.require(&[NODE_SPLITS, BLOCK_SPLITS, VERTICES]),
};

const NODE_SPLITS: &str = "deletions that split a rigid node in two or more";
const BLOCK_SPLITS: &str = "deletions that split a block";
const VERTICES: &str = "vertices removed";

fn run_case(trial: &mut Trial<'_>) {
    let script = scripts::draw(trial.number, &mut trial.rng);
    trial.check(script, compare);
}

fn compare(script: &[Step], tally: &mut Tally) {
    let count = |trees: &Decomposition| {
        [trees.nodes().filter(|node| node.kind() == NodeKind::Rigid).count(), trees.block_count()]
    };
    let mut player = TreePlayer::default();
    for &step in script {
        let (before, edge_count) = (count(&player.trees), player.trees.edge_count());
        player.play(step);
        player.trees.check_invariants();
        assert_equals_fresh_build(&player.trees);
        tally.operations += 1;
        if let Step::RemoveVertex(_) = step {
            tally.add(VERTICES, 1);
        } else if player.trees.edge_count() < edge_count {
            let after = count(&player.trees);
            tally.add(NODE_SPLITS, (after[0] > before[0]).into());
            tally.add(BLOCK_SPLITS, (after[1] > before[1]).into());
        }
    }
}
