//! Every simple graph on a few vertices, up to isomorphism.

use flip_finder::observe::Shortcuts;
use planarity_general::DynamicGraph;
use planarity_oracle::Rng64;
use planarity_oracle::census;
use planarity_oracle::graphs::{self, Graph};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::finder::Finder;
use crate::script::{Edge, Step};
use crate::session::Session;
use crate::tally::Tally;
use crate::trial::Trial;
use crate::{Path, Settings, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "exhaustive",
    about: "every graph on a few vertices built and taken apart, with every absent edge queried",
    is_endless: false,
    case_count,
    run_case,
    conclude,
};

/// The numbers of graphs and of planar graphs, by number of vertices: OEIS A000088 and A005470.
const GRAPHS: [u64; 11] = [1, 1, 2, 4, 11, 34, 156, 1_044, 12_346, 274_668, 12_005_168];
const PLANAR: [u64; 11] = [1, 1, 2, 4, 11, 33, 142, 822, 6_966, 79_853, 1_140_916];

/// The further orders and embeddings in which each planar graph meets the finder.
const PLANAR_ROUNDS: [(Path, Shortcuts); 6] = [
    (Path::Walks, Shortcuts::ALL),
    (Path::Switching, Shortcuts::ALL),
    (Path::Tours, Shortcuts::ALL),
    (Path::Tours, Shortcuts::LOW_LIMITS),
    (Path::Paper, Shortcuts::NONE),
    (Path::Paper, Shortcuts::NONE),
];

/// Each case takes the graphs that extend some of those on two vertices fewer.
fn case_count(settings: &Settings) -> u64 {
    GRAPHS[usize::from(settings.vertices.saturating_sub(2))].min(1_000)
}

fn run_case(trial: &mut Trial<'_>) {
    let vertex_count = usize::from(trial.settings.vertices);
    let parts = case_count(trial.settings) as usize;
    census::for_each_in_part(vertex_count, trial.number as usize, parts, |edges| {
        check_graph(trial, &Graph { vertex_count, edges: edges.to_vec() });
    });
}

fn check_graph(trial: &mut Trial<'_>, graph: &Graph) {
    // The top trees cost ten times as much, and at 10 vertices the smaller share is still the most scripts.
    let one_in = if graph.vertex_count < census::MAX_VERTICES { 16 } else { 128 };
    let mut is_planar = true;
    for path in [Path::Walks, Path::Switching, Path::Tours] {
        let script = build_query_dismantle(graph, false, &mut trial.rng);
        let script = trial.on_path(path, one_in, script);
        // The session proves each verdict, so the three agree.
        is_planar = trial.check(script, stays_planar);
    }
    trial.tally.add("graphs", 1);
    trial.tally.add("planar graphs", is_planar.into());
    for (path, shortcuts) in PLANAR_ROUNDS.into_iter().filter(|_| is_planar) {
        let script = build_query_dismantle(graph, true, &mut trial.rng);
        let script = trial.on_path(path, one_in, script);
        let session = || Session::of_finder(Finder::new(shortcuts));
        trial.check(script, |script, tally| session().run(script, tally));
    }
}

fn stays_planar(script: &[Step], tally: &mut Tally) -> bool {
    let (mut session, mut stayed_planar) = (Session::<DynamicGraph>::default(), true);
    for &step in script {
        session.apply(step, tally);
        stayed_planar &= session.is_planar();
    }
    session.finish(tally);
    stayed_planar
}

fn build_query_dismantle(graph: &Graph, reloads: bool, rng: &mut Rng64) -> Vec<Step> {
    let Graph { vertex_count, mut edges } = graph.clone().shuffled(rng);
    let mut absent: Vec<Edge> = graphs::complete(vertex_count).shuffled(rng).edges;
    absent.retain(|&(u, v)| !edges.contains(&(u, v)) && !edges.contains(&(v, u)));

    let mut script = Step::add_all(&edges);
    for edge in absent {
        script.extend((reloads && rng.random_ratio(1, 4)).then(|| Step::Reload(rng.random())));
        script.push(Step::can(edge));
    }
    edges.shuffle(rng);
    script.extend(edges.into_iter().map(Step::del));
    script
}

fn conclude(settings: &Settings, tally: &Tally) {
    let found = (tally.count("planar graphs"), tally.count("graphs"));
    let known = (PLANAR[usize::from(settings.vertices)], GRAPHS[usize::from(settings.vertices)]);
    assert_eq!(found, known, "the numbers of planar graphs and of all graphs");
}
