//! Layers that answer the same question in different ways, against each other.

use planarity_oracle::trace::Op;
use planarity_oracle::{components, is_planar, rng};
use rand::Rng;
use spqr_dynamic::{Decomposition, EdgeId, InsertionIndex, VertexId};

use crate::catch::catch;
use crate::finder::Finder;
use crate::generate::{self, pick};
use crate::rotations::Rotations;
use crate::script::{Edge, Step};
use crate::session::{EVERY_PATH, Session};
use crate::shrink::Shrinker;
use crate::tally::Tally;
use crate::trial::{Failure, Trial};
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

fn run_case(trial: &mut Trial<'_>) -> Result<(), Failure> {
    if trial.number.is_multiple_of(4) {
        return against_naive(trial);
    }
    let script = generate::script(pick(&[8, 12, 20, 40], &mut trial.rng), false, &mut trial.rng);
    let script = trial.on_path(
        [Path::Walks, Path::Switching, Path::Tours][trial.number as usize % 3],
        8,
        script,
    );
    trial.check(&script, three_ways)
}

fn three_ways(script: &[Step], tally: &mut Tally) {
    let (mut session, mut trees) = (Session::of_finder(Finder::default()), Trees::default());
    for &step in script {
        let pair = if let Step::Op(Op::Can(u, v)) = step { Some((u, v)) } else { step.insertion() };
        step.renamed(|name| trees.mention(name));
        let expected = pair.map(|pair| {
            let edges = [&session.rotations().edges[..], &[pair]].concat();
            let by_oracle = is_planar(trees.vertices.len(), &edges);
            let by_trees = trees.can_add_edge(session.rotations(), pair);
            assert_eq!(by_trees, by_oracle, "the SPQR trees and the oracle on {pair:?}");
            tally.add(if by_oracle { FITS } else { DOES_NOT_FIT }, 1);
            by_oracle
        });
        let answer = session.apply(step, tally);
        assert!(
            expected.is_none_or(|fits| fits == answer),
            "the finder and the oracle on {pair:?}"
        );
        if answer {
            trees.update(step);
        }
    }
    trees.graph.check_invariants();
    session.finish(tally);
}

/// SPQR trees that get the same updates as a session.
#[derive(Default)]
struct Trees {
    graph: Decomposition,
    vertices: Vec<VertexId>,
    edges: Vec<(EdgeId, Edge)>,
}

impl Trees {
    fn mention(&mut self, name: usize) -> usize {
        while self.vertices.len() <= name {
            self.vertices.push(self.graph.add_vertex().unwrap());
        }
        name
    }

    fn update(&mut self, step: Step) {
        match step {
            Step::Op(Op::Add(u, v) | Op::Try(u, v)) => {
                let edge = self.graph.add_edge(self.vertices[u], self.vertices[v]).unwrap();
                self.edges.push((edge, (u, v)));
            }
            Step::Op(Op::Del(u, v)) => {
                let index = self.edges.iter().rposition(|edge| [(u, v), (v, u)].contains(&edge.1));
                self.graph.remove_edge(self.edges.remove(index.unwrap()).0).unwrap();
            }
            Step::RemoveVertex(name) => {
                self.graph.remove_vertex(self.vertices[name]).unwrap();
                self.vertices[name] = self.graph.add_vertex().unwrap();
                self.edges.retain(|&(_, (u, v))| u != name && v != name);
            }
            _ => {}
        }
    }

    /// Asks an index of the updated trees, which is given the finder's embedding.
    fn can_add_edge(&self, embedding: &Rotations, (u, v): Edge) -> bool {
        // Parallel edges are interchangeable, so edges are matched by their ends.
        let key = |(u, v): Edge| (u.min(v), u.max(v));
        let (mut own, mut theirs) = (self.edges.clone(), Vec::from_iter(0..embedding.edges.len()));
        own.sort_by_key(|&(_, ends)| key(ends));
        theirs.sort_by_key(|&edge| key(embedding.edges[edge]));
        let mut darts = vec![0; theirs.len()];
        for (&(handle, ends), edge) in own.iter().zip(theirs) {
            darts[edge] = 2 * handle.index() + usize::from(ends != embedding.edges[edge]);
        }
        let bound = self.vertices.iter().map(|vertex| vertex.index() + 1).max().unwrap_or_default();
        let mut rings = vec![Vec::new(); bound];
        for (vertex, ring) in self.vertices.iter().zip(&embedding.rings) {
            rings[vertex.index()].extend(ring.iter().map(|dart| darts[dart / 2] ^ (dart % 2)));
        }
        self.check_structure(&embedding.edges, (u, v));
        let index = InsertionIndex::from_decomposition(&self.graph, &rings).unwrap();
        index.can_add_edge(self.vertices[u].index(), self.vertices[v].index()).unwrap()
    }

    fn check_structure(&self, edges: &[Edge], (u, v): Edge) {
        let count = self.vertices.len();
        let rebuilt = Decomposition::from_edges(count, edges).unwrap();
        assert_eq!(self.graph.counts(), rebuilt.counts(), "updated trees and fresh ones");
        let whole = components(count, edges.iter().copied());
        let connected = self.graph.connected(self.vertices[u], self.vertices[v]).unwrap();
        assert_eq!(connected, whole[u] == whole[v], "are {u} and {v} connected?");
        let rest = components(count, edges.iter().copied().filter(|&(a, b)| a != u && b != u));
        let pieces = (0..count).filter(|&w| w != u && whole[w] == whole[u] && rest[w] == w).count();
        let is_cut = self.graph.is_cut_vertex(self.vertices[u]).unwrap();
        assert_eq!(is_cut, pieces > 1, "is {u} a cut vertex?");
    }
}

/// One random update for each seed, so that shrinking can drop any of them.
fn against_naive(trial: &mut Trial<'_>) -> Result<(), Failure> {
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
        let mut script = vec![Step::Take(path)];
        _ = catch(|| run(&shrinker.items, &mut script));
        return Err(Failure { message: shrinker.message, script });
    }
    trial.tally.operations += length;
    trial.tally.add(NAIVE[way], length);
    Ok(())
}
