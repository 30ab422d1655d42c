//! Inside a block, the flips that the planner finds are those that the paper's procedures do.

use flip_finder::observe::{
    Case, Flip, Observer, Shortcuts, is_linkable_observed, make_linkable_observed,
};
use flip_finder::{Embedding, PlanarGraph, VertexId};
use planarity_oracle::{graphs, rng};
use rand::Rng;

struct Record {
    shortcuts: Shortcuts,
    /// The separation pair of each flip.
    flips: Vec<[VertexId; 2]>,
    cases: Vec<Case>,
}

impl Record {
    fn new(shortcuts: Shortcuts) -> Self {
        Self { shortcuts, flips: Vec::new(), cases: Vec::new() }
    }

    /// Whether scans of the rings alone led the way.
    fn has_only_scanned(&self) -> bool {
        let scans = [Case::PlannerAcrossChord, Case::PlannerAtHub, Case::PlannerFromV];
        self.cases.iter().all(|case| scans.contains(case))
    }
}

impl Observer for Record {
    fn before_flip(&mut self, embedding: &Embedding, flip: Flip) {
        let Flip::Separation(flip) = flip else { panic!("a block has no cut vertex") };
        let [s, t] = flip.after.map(|dart| embedding.source(dart).unwrap());
        self.flips.push([s.min(t), s.max(t)]);
    }

    fn case(&mut self, case: Case) {
        self.cases.push(case);
    }

    fn shortcuts(&self) -> Shortcuts {
        self.shortcuts
    }
}

/// Replaces random edges of a triangle by series, parallel and rigid parts, which keeps it one block.
fn block(vertex_count: usize, rng: &mut impl Rng) -> Embedding {
    let mut nest = graphs::cycle(3);
    while nest.vertex_count < vertex_count {
        let newest = rng.random_range(nest.edges.len() / 2..nest.edges.len());
        let ((s, t), a, b) =
            (nest.edges.swap_remove(newest), nest.vertex_count, nest.vertex_count + 1);
        nest.vertex_count += 2;
        nest.edges.extend(&[(s, a), (a, t), (s, b), (b, t), (a, b)][..rng.random_range(4..6)]);
    }
    let mut graph = PlanarGraph::new();
    let vertices: Vec<_> = (0..nest.vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
    for (u, v) in nest.shuffled(rng).edges {
        graph.add_edge(vertices[u], vertices[v]).unwrap();
    }
    graph.into()
}

#[test]
fn the_planner_finds_the_maximal_flips_and_a_query_makes_none() {
    let mut compared = 0;
    for seed in 0..100 {
        println!("seed {seed}");
        let rng = &mut rng(seed);
        let mut embedding = block(60, rng);
        let vertices: Vec<_> = embedding.vertices().collect();
        for _ in 0..100 {
            let [u, v] = [(); 2].map(|()| vertices[rng.random_range(0..vertices.len())]);
            let [mut query, mut planned, mut searched] =
                [Shortcuts::ON_TOURS, Shortcuts::ON_TOURS, Shortcuts::NONE].map(Record::new);
            let mut copy = embedding.clone();
            let fits = is_linkable_observed(&mut embedding.clone(), u, v, &mut query).unwrap();
            let link = |graph, [u, v]: [VertexId; 2], record: &mut Record| {
                assert_eq!(make_linkable_observed(graph, u, v, record).unwrap().is_some(), fits);
            };
            link(&mut embedding, [u, v], &mut planned);
            // The procedures set out from the same end as the planner did.
            let is_back = planned.cases.contains(&Case::PlannerFromV);
            link(&mut copy, if is_back { [v, u] } else { [u, v] }, &mut searched);
            if fits && planned.has_only_scanned() {
                assert_eq!((query.flips.len(), planned.flips.len()), (0, searched.flips.len()));
                // The paper's last flip is the first that it finds to reach v, and need not be maximal.
                let before_last = planned.flips.len().saturating_sub(1);
                assert_eq!(planned.flips[..before_last], searched.flips[..before_last]);
                compared += before_last;
            }
        }
    }
    assert!(compared > 500, "only {compared} flips were compared");
}
