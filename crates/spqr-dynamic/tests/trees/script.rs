//! Random sequences of operations that stay valid however they are shrunk.

use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};
use rand::Rng;
use spqr_dynamic::Decomposition;

/// Each number picks among what the graph has at the time.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operation {
    AddVertex,
    AddEdge(usize, usize),
    /// Joins a vertex to the end of a walk of two or three steps, which keeps the trees deep.
    AddNearEdge(usize, usize),
    /// Adds a path of two edges beside an edge.
    AddDetour(usize),
    RemoveEdge(usize),
    RemoveVertex(usize),
    /// Carries on from a fresh build.
    Rebuild,
}

/// Starts from at most `N` isolated vertices.
#[derive(Clone, Debug)]
pub(crate) struct Script<const N: usize> {
    vertex_count: usize,
    operations: Vec<Operation>,
}

impl<const N: usize> Arbitrary for Script<N> {
    fn arbitrary(source: &mut Gen) -> Self {
        let mut rng = planarity_oracle::rng(u64::arbitrary(source));
        let vertex_count = rng.random_range(1..=N);
        let [near, removals] = [(); 2].map(|()| rng.random_range(0.0..0.8));
        let operation = |position| {
            let [a, b] = [(); 2].map(|()| rng.random_range(0..1000));
            match rng.random_range(0..60) {
                0 => Operation::AddVertex,
                1 => Operation::RemoveVertex(a),
                2 => Operation::Rebuild,
                3..6 => Operation::AddDetour(a),
                _ if position > 2 * vertex_count && rng.random_bool(removals) => {
                    Operation::RemoveEdge(a)
                }
                _ if position > vertex_count && rng.random_bool(near) => {
                    Operation::AddNearEdge(a, b)
                }
                _ => Operation::AddEdge(a, b),
            }
        };
        let length = usize::arbitrary(source) % (5 * vertex_count + 5);
        Self { vertex_count, operations: (0..length).map(operation).collect() }
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let Self { vertex_count, operations } = self.clone();
        let fewer = (1..vertex_count).map({
            let operations = operations.clone();
            move |vertex_count| Self { vertex_count, operations: operations.clone() }
        });
        Box::new(
            operations
                .shrink()
                .map(move |operations| Self { vertex_count, operations })
                .chain(fewer),
        )
    }
}

/// Only here so that lists of operations can shrink; scripts choose their own.
impl Arbitrary for Operation {
    fn arbitrary(_: &mut Gen) -> Self {
        Self::AddVertex
    }
}

fn pick<T>(items: impl Iterator<Item = T>, choice: usize) -> Option<T> {
    let mut items: Vec<_> = items.collect();
    choice.checked_rem(items.len()).map(|index| items.swap_remove(index))
}

impl Operation {
    /// Does nothing if there is nothing to pick.
    fn apply(self, graph: &mut Decomposition) -> Option<()> {
        match self {
            Self::AddVertex => _ = graph.add_vertex().unwrap(),
            Self::AddEdge(a, b) => {
                graph.add_edge(pick(graph.vertices(), a)?, pick(graph.vertices(), b)?).unwrap();
            }
            Self::AddNearEdge(a, b) => {
                let start = pick(graph.vertices(), a)?;
                let mut end = start;
                for choice in [b, b / 7, b / 49].into_iter().take(2 + a % 2) {
                    let ends = graph.edges().map(|edge| graph.endpoints(edge).unwrap());
                    let darts = ends.flat_map(|(u, v)| [(u, v), (v, u)]);
                    end = pick(darts.filter(|&(u, v)| u == end && v != start), choice)?.1;
                }
                graph.add_edge(start, end).unwrap();
            }
            Self::AddDetour(a) => {
                let (u, v) = graph.endpoints(pick(graph.edges(), a)?).unwrap();
                let middle = graph.add_vertex().unwrap();
                graph.add_edge(u, middle).unwrap();
                graph.check_invariants();
                graph.add_edge(middle, v).unwrap();
            }
            Self::RemoveEdge(a) => graph.remove_edge(pick(graph.edges(), a)?).unwrap(),
            Self::RemoveVertex(a) => graph.remove_vertex(pick(graph.vertices(), a)?).unwrap(),
            Self::Rebuild => {
                let (vertex_count, edges) = crate::shape::edge_list(graph);
                *graph = Decomposition::from_edges(vertex_count, &edges).unwrap();
            }
        }
        Some(())
    }
}

impl<const N: usize> Script<N> {
    /// Checks the invariants and calls `inspect` after each operation.
    pub(crate) fn run(&self, mut inspect: impl FnMut(&Decomposition)) -> Decomposition {
        let mut graph = Decomposition::from_edges(self.vertex_count, &[]).unwrap();
        for operation in &self.operations {
            operation.apply(&mut graph);
            graph.check_invariants();
            inspect(&graph);
        }
        graph
    }
}

/// The value of `SEED` in the environment, or a fixed one. A failing test shows it.
pub(crate) fn seed() -> u64 {
    let seed = std::env::var("SEED").map_or(1, |seed| seed.parse().expect("SEED is a number"));
    println!("SEED={seed}");
    seed
}

pub(crate) fn check(cases: u64, property: impl Testable) {
    let source = Gen::from_size_and_seed(100, seed());
    QuickCheck::new().rng(source).tests(cases).max_tests(cases).quickcheck(property);
}
