//! The paper's bound on the number of flips, and the rules that it rests on.

use flip_finder::PlanarGraph;
use flip_finder::observe::Shortcuts;
use planarity_oracle::trace::{Family, Op};
use rand::Rng;

use super::scaling::Player;
use crate::finder::{COMPARED, CRITICAL, Finder};
use crate::generate::{self, pick};
use crate::script::{Edge, Step};
use crate::session::{EVERY_PATH, Session};
use crate::tally::Tally;
use crate::trial::Trial;
use crate::{Path, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "flips",
    about: "no flip in a deletion, only critical ones in an insertion, and O(log n) of those",
    is_endless: true,
    case_count: |_| 2_500,
    run_case,
    conclude: |_, tally| {
        tally.require(&[&[CRITICAL, COMPARED, DELETIONS, REFUSED], &EVERY_PATH[..]].concat())
    },
};

const DELETIONS: &str = "deletions that moved no edge";
const REFUSED: &str = "flips for refused edges on twists";

/// The flips for each attempt on `twists`, as multiples of log₂ n. Two random leaves have about
/// 2 log₂ n rigid nodes between them, and about half of those face the wrong way.
const FLIPS_PER_LEVEL: std::ops::Range<f64> = 0.25..1.5;

fn run_case(trial: &mut Trial<'_>) {
    if let (number @ 0..42, 1) = (trial.number / 8, trial.number % 8) {
        let path = [Path::Tours, Path::Paper, Path::Walks][number as usize / 14];
        return twists(trial, 8 + number as u32 % 14 / 2, number % 2 == 1, path);
    }
    // Where shortcuts are named, the script runs on the bare finder, whose flips are audited.
    let (path, shortcuts) = match trial.number % 7 {
        0 => (pick(&[Path::Walks, Path::Switching], &mut trial.rng), None),
        1 => (Path::Tours, None),
        2 => (Path::Walks, Some(Shortcuts::ALL)),
        3 => (Path::Switching, Some(Shortcuts::ALL)),
        4 => (Path::Tours, Some(Shortcuts::ALL)),
        5 => (Path::Tours, Some(Shortcuts::LOW_LIMITS)),
        _ => (Path::Paper, Some(Shortcuts::NONE)),
    };
    let script =
        generate::script(pick(&[7, 9, 11, 13, 24, 40], &mut trial.rng), false, &mut trial.rng);
    let script = trial.on_path(path, 16, script);
    let session = || shortcuts.map(Finder::audited).map(Session::of_finder).unwrap_or_default();
    trial.check(script, |script, tally| moves_only_by_flips(session(), script, tally));
}

fn moves_only_by_flips(mut session: Session<PlanarGraph>, script: &[Step], tally: &mut Tally) {
    for &step in script {
        let (before, flips) = (session.rotations().clone(), session.flip_count());
        let applied = session.apply(step, tally);
        match step {
            Step::Reload(_) | Step::Take(_) => continue,
            Step::Op(Op::Del(..)) | Step::RemoveVertex(_) => {
                assert_eq!(session.flip_count(), flips, "a deletion made a flip");
                tally.add(DELETIONS, applied.into());
            }
            Step::Op(_) | Step::Checkpoint | Step::Close { .. } => {}
        }
        let is_explained = session.flip_count() > flips || before.agrees_with(session.rotations());
        assert!(is_explained, "edges moved without a flip");
    }
    session.finish(tally);
}

/// An octahedron on the edge `st`, and a vertex of it that no edge from outside can reach.
fn octahedron((s, t): Edge, first: usize) -> (Vec<Edge>, usize) {
    let [a, b, far_s, far_t, middle] = [0, 1, 2, 3, 4].map(|offset| first + offset);
    let mut edges = vec![(s, far_t), (far_t, far_s), (far_s, t)];
    edges.extend([s, t, far_s, far_t].into_iter().flat_map(|v| [(a, v), (b, v)]));
    // With a separation pair at that vertex, a scan of its faces cannot refuse the edge.
    edges.extend([(far_s, middle), (middle, far_t)]);
    (edges, far_s)
}

/// Joins leaves of a balanced tree of rigid nodes, with or without a refused attempt before each.
fn twists(trial: &mut Trial<'_>, log: u32, with_refusals: bool, path: Path) {
    let (ops, built) = Family::Twists.generate_in_parts(1 << log, trial.rng.random());
    let ops: Vec<Step> = ops.into_iter().map(Step::Op).collect();
    let mut script =
        vec![Step::Take(if (log, path) == (9, Path::Paper) { Path::TopTrees } else { path })];
    script.extend(&ops[..built]);
    let mut targets = Vec::new();
    for index in 0..1 << (log - 5) {
        let edge =
            pick(&ops[..built], &mut trial.rng).insertion().expect("the tree is being built");
        let (edges, target) = octahedron(edge, (2 << log) + 5 * index);
        script.extend(edges.into_iter().map(Step::add));
        targets.push(target);
    }
    let start = script.len();
    for toggle in ops[built..].chunks(2) {
        let (source, target) =
            (trial.rng.random_range(0..1 << (log - 1)), pick(&targets, &mut trial.rng));
        let refused = pick(&[(source, target), (target, source)], &mut trial.rng);
        script.extend(with_refusals.then_some(Step::can(refused)));
        script.extend(toggle);
    }
    let attempts = (ops.len() - built) / 2 * (1 + usize::from(with_refusals));
    let flips = trial.check(script, |script, tally| {
        let (mut player, mut flips) = (Player::new(script), 0);
        for (index, &step) in script.iter().enumerate() {
            let before = player.graph.flip_count();
            let is_refused = player.play(step) == Some(false);
            let made = player.graph.flip_count() - before;
            flips += made * u64::from(index >= start);
            tally.add(REFUSED, made * u64::from(is_refused));
        }
        tally.operations += script.len() as u64;
        flips
    });
    let mean = flips as f64 / attempts as f64;
    let refusals = if with_refusals { ", with refusals" } else { "" };
    let place = format!("2^{log:02} vertices, path {path:?}{refusals}");
    trial.tally.details.push(format!("twists on {place}: {mean:.2} flips an attempt"));
    let ratio = mean / f64::from(log);
    let is_right = ratio < FLIPS_PER_LEVEL.end && (with_refusals || ratio >= FLIPS_PER_LEVEL.start);
    assert!(is_right, "{mean:.2} flips an attempt on {place} is not of the order of log n");
    trial.tally.peak("most flips an attempt on twists, over log2 n", ratio, place);
}
