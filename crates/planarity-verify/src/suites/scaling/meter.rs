//! Counts the steps of each kind of call in a script.

use std::collections::BTreeMap;
use std::hint::black_box;

use flip_finder::PlanarGraph;
use planarity_oracle::trace::Op;
use spqr_dynamic::Decomposition;

use super::player::{Player, path_of};
use crate::Path;
use crate::script::Step;
use crate::shape::assert_equals_fresh_build;
use crate::suites::spqr::TreePlayer;
use crate::tally::Tally;

/// A kind of call, with the power of log n that bounds its steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Kind {
    pub(super) name: &'static str,
    pub(super) power: i32,
}

const INSERTION: Kind = Kind { name: "add_edge", power: 2 };
const DELETION: Kind = Kind { name: "remove_edge", power: 2 };
const QUERY: Kind = Kind { name: "can_add_edge", power: 2 };
const CONNECTED: Kind = Kind { name: "connected", power: 1 };
const COMPONENT: Kind = Kind { name: "is_component_planar", power: 1 };
const NEIGHBOUR: Kind = Kind { name: "next_around_face", power: 1 };
const PLANAR: Kind = Kind { name: "is_planar", power: 0 };
const SPQR_INSERTION: Kind = Kind { name: "add_edge in SPQR trees", power: 1 };
const SPQR_DELETION: Kind = Kind { name: "remove_edge in SPQR trees", power: 0 };

// The worst of many calls jumps with each level that a tree gains, so it is held to a limit and not to a growth.
/// Times log₂ n: the steps of any one `PlanarGraph::remove_edge`.
const MOST_FOR_A_DELETION: f64 = 20.0;
/// Times log₂ n / log₂ log₂ n: those of any one `is_component_planar`.
const MOST_FOR_A_COMPONENT: f64 = 1.5;

#[cfg(feature = "count-steps")]
fn steps() -> u64 {
    planarity_steps::total()
}

#[cfg(not(feature = "count-steps"))]
fn steps() -> u64 {
    unreachable!("the suite does not start without the counters")
}

fn steps_of<T>(call: impl FnOnce() -> T) -> u64 {
    let before = steps();
    black_box(call());
    steps() - before
}

/// The most steps of any one deletion, as a copy of the graph is taken apart.
fn costliest_deletion(graph: &PlanarGraph) -> u64 {
    let mut copy = graph.clone();
    graph.edges().map(|edge| steps_of(|| copy.remove_edge(edge).unwrap())).max().unwrap_or(0)
}

#[derive(Default)]
pub(super) struct Costs {
    /// The steps, and the calls and flips that they are shared among.
    totals: BTreeMap<Kind, (u64, u64)>,
    calls: u64,
    flips: u64,
}

impl Costs {
    fn add(&mut self, kind: Kind, steps: u64, shares: u64) {
        let total = self.totals.entry(kind).or_default();
        *total = (total.0 + steps, total.1 + shares);
    }

    fn count<T>(&mut self, kind: Kind, call: impl FnOnce() -> T) -> u64 {
        let steps = steps_of(call);
        self.add(kind, steps, 1);
        steps
    }

    pub(super) fn merge(&mut self, other: Self) {
        other.totals.into_iter().for_each(|(kind, (steps, shares))| self.add(kind, steps, shares));
        (self.calls, self.flips) = (self.calls + other.calls, self.flips + other.flips);
    }

    pub(super) fn means(&self) -> impl Iterator<Item = (Kind, f64)> {
        self.totals.iter().map(|(&kind, &(steps, shares))| (kind, steps as f64 / shares as f64))
    }

    pub(super) fn flips_a_call(&self) -> f64 {
        self.flips as f64 / self.calls as f64
    }
}

/// The mean steps of the updates and queries of a script.
pub(super) fn mean_steps(script: &[Step], tally: &mut Tally) -> f64 {
    let mut player = Player::new(script);
    let steps = steps_of(|| script.iter().for_each(|&step| _ = player.play(step)));
    player.check_verdict();
    tally.operations += script.len() as u64;
    steps as f64 / script.len() as f64
}

pub(super) fn measure_spqr_deletions(script: &[Step], tally: &mut Tally) -> Costs {
    let (mut player, mut costs) = (TreePlayer::default(), Costs::default());
    for &step in script {
        let steps = steps_of(|| player.play(step));
        if let Step::Op(Op::Del(..)) = step {
            costs.add(SPQR_DELETION, steps, 1);
        }
    }
    assert_equals_fresh_build(&player.trees);
    tally.operations += script.len() as u64;
    costs
}

pub(super) fn measure(script: &[Step], skipped_queries: usize, tally: &mut Tally) -> Costs {
    let (mut player, mut costs) = (Player::new(script), Costs::default());
    let (mut largest_pile, mut queries_seen) = (0, 0);
    let count = player.vertices.len();
    let log = (count as f64).log2();
    for (index, &step) in script.iter().enumerate() {
        let (kind, u, v) = match step {
            Step::Op(Op::Add(u, v) | Op::Try(u, v)) => (INSERTION, u, v),
            Step::Op(Op::Del(u, v)) => (DELETION, u, v),
            Step::Op(Op::Can(u, v)) => (QUERY, u, v),
            _ => continue,
        };
        let before = (steps(), player.graph.flip_count());
        player.play(step);
        let graph = &player.graph;
        let (taken, flips) = (steps() - before.0, graph.flip_count() - before.1);
        queries_seen += usize::from(kind == QUERY);
        if kind != QUERY || queries_seen > skipped_queries {
            costs.add(kind, taken, 1 + flips);
        }
        (costs.calls, costs.flips) = (costs.calls + 1, costs.flips + flips);
        if index % 7 == 0 {
            let (u, v) = (player.vertices[u], player.vertices[v]);
            costs.count(CONNECTED, || graph.connected(u, v));
            let taken = costs.count(COMPONENT, || graph.is_component_planar(u));
            let most = MOST_FOR_A_COMPONENT * log / log.log2();
            assert!(taken as f64 <= most, "{taken} steps for is_component_planar");
            costs.count(PLANAR, || graph.is_planar());
            let first = || graph.darts_around_vertex(u).unwrap().next();
            costs.count(NEIGHBOUR, || first().map(|dart| graph.next_around_face(dart)));
        }
        if index % (script.len() / 16 + 1) == 0 {
            largest_pile = largest_pile.max(graph.blocked_edges().count());
        }
    }
    let costliest = costliest_deletion(player.graph.planar_subgraph_mut());
    assert!(costliest as f64 <= MOST_FOR_A_DELETION * log, "{costliest} steps for one remove_edge");
    let label = "most steps of one PlanarGraph::remove_edge, over log2 n";
    tally.peak(label, costliest as f64 / log, format!("{count} vertices"));
    player.check_verdict();
    assert!(costs.totals.get(&INSERTION).is_none_or(|&(steps, calls)| steps > 0 || calls < 100));

    // The SPQR trees have a polylogarithmic bound only for insertions into an empty graph.
    if path_of(script) == Some(Path::Tours) {
        let mut trees = Decomposition::new();
        let vertices: Vec<_> = (0..count).map(|_| trees.add_vertex().unwrap()).collect();
        for (u, v) in script.iter().map_while(|step| step.insertion()) {
            costs.count(SPQR_INSERTION, || trees.add_edge(vertices[u], vertices[v]).unwrap());
        }
    }
    tally.operations += costs.calls;
    tally.peak("edges on the largest pile", largest_pile as f64, format!("{count} vertices"));
    costs
}
