//! Layers that answer the same question in different ways, against each other.

use planarity_oracle::trace::Op;
use planarity_oracle::{components, is_planar, rng};
use rand::Rng;
use spqr_dynamic::{Decomposition, InsertionIndex, VertexId};

use super::spqr::TreePlayer;
use crate::catch::{catch, fail_again};
use crate::finder::Finder;
use crate::generate::{self, pick};
use crate::rotations::Rotations;
use crate::script::{Edge, Step};
use crate::session::{EVERY_PATH, Session};
use crate::shrink::Shrinker;
use crate::tally::Tally;
use crate::trial::Trial;
use crate::twin::Twin;
use crate::{Path, Suite, queries};

pub(super) static SUITE: Suite = Suite {
    name: "layers",
    about: "the finder against the SPQR trees and the oracle; the embedding against the naive one",
    is_endless: true,
    case_count: |_| 1_200,
    run_case,
    conclude: |_, tally| tally.require(&[&[FITS, DOES_NOT_FIT][..], &NAIVE, &EVERY_PATH].concat()),
};

const FITS: &str = "edges that the finder, the SPQR trees and the oracle all accept";
const DOES_NOT_FIT: &str = "edges that all three refuse";
const NAIVE: [&str; 3] = [
    "updates and rounds of queries matched with the naive embedding, by walks and leaps in turn",
    "updates and rounds of queries matched with the naive embedding, by leaps",
    "updates and rounds of queries matched with the naive embedding, on the top trees",
];

fn run_case(trial: &mut Trial<'_>) {
    if trial.number.is_multiple_of(4) {
        return against_naive(trial);
    }
    let script = generate::script(pick(&[8, 12, 20, 40], &mut trial.rng), false, &mut trial.rng);
    let path = [Path::Walks, Path::Switching, Path::Tours][trial.number as usize % 3];
    let script = trial.on_path(path, 8, script);
    trial.check(script, three_ways);
}

fn three_ways(script: &[Step], tally: &mut Tally) {
    let (mut session, mut player) = (Session::of_finder(Finder::default()), TreePlayer::default());
    for &step in script {
        let pair = if let Step::Op(Op::Can(u, v)) = step { Some((u, v)) } else { step.insertion() };
        let expected = pair.map(|pair @ (u, v)| {
            let embedding = session.rotations();
            let count = embedding.rings.len().max(u.max(v) + 1);
            let vertices = Vec::from_iter((0..count).map(|name| player.vertex(name)));
            check_structure(&player.trees, &vertices, &embedding.edges, pair);
            let index = insertion_index(&player, &vertices, embedding);
            let by_trees = index.can_add_edge(vertices[u].index(), vertices[v].index());
            let by_oracle = is_planar(count, &[&embedding.edges[..], &[pair]].concat());
            assert_eq!(by_trees, Ok(by_oracle), "the SPQR trees and the oracle on {pair:?}");
            tally.add(if by_oracle { FITS } else { DOES_NOT_FIT }, 1);
            by_oracle
        });
        let answer = session.apply(step, tally);
        assert_eq!(answer, expected.unwrap_or(answer), "the finder and the oracle on {pair:?}");
        // The trees are not reloaded, so that they show what a long run of updates leaves.
        if answer && !matches!(step, Step::Reload(_)) {
            player.play(step);
        }
    }
    player.trees.check_invariants();
    session.finish(tally);
}

/// An index of the updated trees, which is given the finder's embedding.
fn insertion_index(
    player: &TreePlayer,
    vertices: &[VertexId],
    plane: &Rotations,
) -> InsertionIndex {
    // Parallel edges are interchangeable, so edges are matched by their ends.
    let mut unmatched = player.edges.clone();
    let first_darts = Vec::from_iter(plane.edges.iter().map(|&(u, v)| {
        let (u, v) = (vertices[u], vertices[v]);
        let edge = unmatched.get_mut(&(u.min(v), u.max(v))).and_then(Vec::pop).unwrap();
        2 * edge.index() + usize::from(player.trees.endpoints(edge) != Ok((u, v)))
    }));
    let mut rings = vec![Vec::new(); vertices.len()];
    for (vertex, ring) in vertices.iter().zip(&plane.rings) {
        rings[vertex.index()].extend(ring.iter().map(|dart| first_darts[dart / 2] ^ (dart % 2)));
    }
    InsertionIndex::from_decomposition(&player.trees, &rings).unwrap()
}

fn check_structure(trees: &Decomposition, vertices: &[VertexId], edges: &[Edge], (u, v): Edge) {
    let count = vertices.len();
    let rebuilt = Decomposition::from_edges(count, edges).unwrap();
    assert_eq!(trees.counts(), rebuilt.counts(), "updated trees and fresh ones");
    let whole = components(count, edges.iter().copied());
    let connected = trees.connected(vertices[u], vertices[v]);
    assert_eq!(connected, Ok(whole[u] == whole[v]), "are {u} and {v} connected?");
    let rest = components(count, edges.iter().copied().filter(|&(a, b)| a != u && b != u));
    let pieces = (0..count).filter(|&w| w != u && whole[w] == whole[u] && rest[w] == w).count();
    assert_eq!(trees.is_cut_vertex(vertices[u]), Ok(pieces > 1), "is {u} a cut vertex?");
}

/// One random update for each seed, so that shrinking can drop any of them.
fn against_naive(trial: &mut Trial<'_>) {
    let is_large = trial.number % 400 == 4;
    let (vertices, length) =
        if is_large { (120, 900) } else { (trial.rng.random_range(1..24), 90) };
    let way = trial.number as usize / 4 % NAIVE.len();
    let path = [Path::Switching, Path::Tours, Path::TopTrees][way];
    let seeds: Vec<u64> = (0..length).map(|_| trial.rng.random()).collect();
    // `trace` gets the insertions and deletions. It cannot say which corners and flips were chosen.
    let run = |seeds: &[u64], trace: &mut Vec<Step>| {
        let (mut twin, mut edges) = (Twin::new(vertices), Vec::new());
        path.set(&mut twin.real);
        for &seed in seeds {
            let rng = &mut rng(seed);
            twin.change(rng);
            let real = &twin.real;
            let gone = edges.extract_if(.., |&mut (edge, _)| !real.contains_edge(edge));
            trace.extend(gone.map(|(_, ends)| Step::del(ends)));
            if let Some(edge) = real.edges().find(|&edge| edges.iter().all(|old| old.0 != edge)) {
                let name = |end| real.vertices().position(|vertex| vertex == end).unwrap();
                let ends = <[_; 2]>::from(real.endpoints(edge).unwrap()).map(name).into();
                edges.push((edge, ends));
                trace.push(Step::add(ends));
            }
            real.check_invariants();
            if !is_large || seed % 16 == 0 {
                twin.compare_rotations();
                queries::compare(&mut twin, rng);
            }
        }
    };
    if let Err(message) = catch(|| run(&seeds, &mut Vec::new())) {
        let mut shrinker =
            Shrinker::new(&seeds, message, |seeds: &[u64]| run(seeds, &mut Vec::new()));
        shrinker.drop_items();
        trial.script = vec![Step::Take(path)];
        _ = catch(|| run(&shrinker.items, &mut trial.script));
        fail_again(shrinker.message);
    }
    trial.tally.operations += length;
    trial.tally.add(NAIVE[way], length);
}
