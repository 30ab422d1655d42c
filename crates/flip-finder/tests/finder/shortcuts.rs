//! Attempts that the shortcuts settle in a few steps, even beside vertices of high degree and long faces.

use flip_finder::observe::{Case, Observer, Shortcuts, make_linkable_observed};
use flip_finder::{Embedding, PlanarGraph, VertexId};
use planarity_oracle::rng;
use rand::Rng;
use rand::seq::SliceRandom;

const RIM: usize = 100;
const POLES: [usize; 2] = [RIM, RIM + 1];

#[derive(Default)]
struct Cases(Vec<Case>);

impl Observer for Cases {
    fn case(&mut self, case: Case) {
        self.0.push(case);
    }

    fn shortcuts(&self) -> Shortcuts {
        Shortcuts::ON_TOURS
    }
}

fn embed(edges: impl Iterator<Item = (usize, usize)>) -> (Embedding, Vec<VertexId>) {
    let mut graph = PlanarGraph::new();
    let mut vertices = Vec::new();
    for (u, v) in edges {
        vertices.extend((vertices.len()..=u.max(v)).map(|_| graph.add_vertex().unwrap()));
        graph.add_edge(vertices[u], vertices[v]).unwrap();
    }
    (graph.into(), vertices)
}

fn spokes(pole: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..RIM).map(move |i| (pole, i))
}

/// Whether the vertices could be linked, and the cases that it took.
fn attempt(embedding: &Embedding, u: VertexId, v: VertexId) -> (bool, Vec<Case>) {
    let (mut embedding, mut cases) = (embedding.clone(), Cases::default());
    let corners = make_linkable_observed(&mut embedding, u, v, &mut cases).unwrap();
    if let Some((at_u, at_v)) = corners {
        let edge = embedding.add_edge(at_u, at_v).unwrap();
        assert_eq!(embedding.endpoints(edge), Ok((u, v)));
    }
    embedding.check_invariants();
    (corners.is_some(), cases.0)
}

#[test]
fn two_paths_between_the_same_hubs_are_one_nearby_flip_apart() {
    let (embedding, vertices) = embed(POLES.into_iter().flat_map(spokes));
    let outcomes: Vec<_> =
        (1..RIM).map(|v| attempt(&embedding, vertices[0], vertices[v])).collect();
    let count = |case| outcomes.iter().filter(|&outcome| *outcome == (true, vec![case])).count();
    assert_eq!([Case::NoFlipNeeded, Case::NearbySeparation].map(count), [2, RIM - 3]);
}

#[test]
fn a_leaf_at_a_hub_is_one_nearby_flip_from_any_face_of_the_hub() {
    let [hub, leaf] = POLES;
    let rim = (0..RIM).map(|i| (i, (i + 1) % RIM));
    let (embedding, vertices) = embed(spokes(hub).chain(rim).chain([(hub, leaf)]));
    let outcomes: Vec<_> =
        (0..RIM).map(|v| attempt(&embedding, vertices[leaf], vertices[v])).collect();
    let count = |case| outcomes.iter().filter(|&outcome| *outcome == (true, vec![case])).count();
    // Into a neighbouring face, the leaf can also go by changing places with the spoke between.
    let [none, moved, swapped] =
        [Case::NoFlipNeeded, Case::NearbyArticulation, Case::NearbySeparation].map(count);
    assert_eq!((none, moved + swapped), (2, RIM - 2));
    assert!(swapped <= 2);
}

#[test]
fn a_chord_of_a_bipyramid_is_refused_by_scans_round_one_end() {
    let rim = (0..RIM).map(|i| (i, (i + 1) % RIM));
    let (embedding, vertices) = embed(POLES.into_iter().flat_map(spokes).chain(rim));
    for v in 2..RIM - 1 {
        let outcome = attempt(&embedding, vertices[0], vertices[v]);
        let cases = [[Case::PlannerAtHub; 4].as_slice(), &[Case::RefusedAtSource]].concat();
        assert_eq!(outcome, (false, cases), "vertex {v}");
    }
}

#[test]
fn the_planner_passes_all_the_parallel_nodes_along_a_face_in_one_step() {
    // A polygon cut in halves again and again, with nothing but triangles inside.
    const CORNERS: usize = 1 << 12;
    let spans = (0..12).map(|level| 1 << level);
    let chords = spans.flat_map(|span| (0..CORNERS).step_by(span).map(move |at| (at, at + span)));
    let (mut edges, rng) = (Vec::from_iter(chords.chain([(0, CORNERS)])), &mut rng(1));
    edges.shuffle(rng);
    let (mut embedding, vertices) = embed(edges.into_iter());
    let (mut steps, mut flips) = (0, 0);
    for _ in 0..200 {
        let [u, v] = [(); 2].map(|()| vertices[rng.random_range(0..CORNERS / 2) * 2 + 1]);
        let mut by_paper = PlanarGraph::from(embedding.clone());
        by_paper.set_shortcuts(Shortcuts::NONE);
        by_paper.add_edge(u, v).unwrap();
        flips += by_paper.flip_count() as usize;
        let mut cases = Cases::default();
        make_linkable_observed(&mut embedding, u, v, &mut cases).unwrap();
        let is_step =
            |case: &&Case| matches!(case, Case::PlannerAcrossChord | Case::PlannerGuesses);
        steps += cases.0.iter().filter(is_step).count();
    }
    // The paper's flips are maximal, and so are those of scans. Only guesses add a few steps.
    println!("seed 1: {steps} steps for {flips} of the paper's flips");
    assert!((flips..flips * 5 / 4).contains(&steps));
}
