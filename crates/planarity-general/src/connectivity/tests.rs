//! Operation sequences against a naive model.

use quickcheck::{Gen, QuickCheck};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

use super::{Connectivity, Role};

/// The structure beside a plain list of edges, whose components are found afresh when asked for.
struct Pair {
    real: Connectivity,
    vertex_count: u32,
    ends: Vec<Option<[u32; 2]>>,
    marked: Vec<bool>,
    /// The most credit that a removal may use. With little, small graphs reach the upper levels.
    credit: usize,
}

impl Pair {
    fn new(vertex_count: u32, ends: Vec<Option<[u32; 2]>>, credit: usize) -> Self {
        let edges =
            ends.iter().enumerate().filter_map(|(edge, ends)| Some((edge as u32, (*ends)?)));
        let real = Connectivity::from_edges(edges.rev());
        Self { real, vertex_count, marked: vec![false; ends.len()], ends, credit }
    }

    /// A label for each vertex that is the same throughout a component.
    fn components(&self) -> Vec<u32> {
        fn find(parents: &mut [u32], mut vertex: u32) -> u32 {
            while parents[vertex as usize] != vertex {
                parents[vertex as usize] = parents[parents[vertex as usize] as usize];
                vertex = parents[vertex as usize];
            }
            vertex
        }
        let mut parents: Vec<u32> = (0..self.vertex_count).collect();
        for ends in self.ends.iter().flatten() {
            let [u, v] = ends.map(|vertex| find(&mut parents, vertex));
            parents[u as usize] = v;
        }
        (0..self.vertex_count).map(|vertex| find(&mut parents, vertex)).collect()
    }

    /// Removes an edge if it is present, and otherwise inserts it with these ends.
    fn toggle(&mut self, edge: usize, ends: [u32; 2]) {
        if let Some([u, v]) = self.ends[edge].take() {
            self.marked[edge] = false;
            let labels = self.components();
            self.real.credit = self.real.credit.min(self.credit);
            let split = self.real.remove(edge as u32);
            assert_eq!(split, labels[u as usize] != labels[v as usize]);
        } else {
            self.ends[edge] = Some(ends);
            self.real.insert(edge as u32, ends);
        }
    }

    fn set_marked(&mut self, edge: usize, marked: bool) {
        if self.ends[edge].is_some() {
            self.marked[edge] = marked;
            self.real.set_marked(edge as u32, marked);
        }
    }

    fn check(&self) {
        self.real.check_invariants();
        let labels = self.components();
        let label_of = |edge: usize| labels[self.ends[edge].unwrap()[0] as usize];
        let mut has_mark = vec![false; labels.len()];
        for edge in (0..self.ends.len()).filter(|&edge| self.marked[edge]) {
            has_mark[label_of(edge) as usize] = true;
        }
        for (u, &label) in (0..).zip(&labels) {
            for v in [label, (u + 1) % self.vertex_count, u / 2] {
                assert_eq!(self.real.connected(u, v), label == labels[v as usize]);
            }
            match self.real.marked_edge(u) {
                Some(edge) => {
                    assert!(self.marked[edge as usize] && label_of(edge as usize) == label)
                }
                None => assert!(!has_mark[label as usize]),
            }
        }
    }
}

fn top_level(graph: &Connectivity) -> u8 {
    let present = graph.edges.iter().filter(|edge| edge.role != Role::Absent);
    present.map(|edge| edge.level).max().unwrap_or(0)
}

fn seeded(seed: u64) -> SmallRng {
    println!("seed {seed}");
    SmallRng::seed_from_u64(seed)
}

fn grid(side: u32) -> Vec<[u32; 2]> {
    let across = (0..side * side).filter(|v| v % side > 0).map(|v| [v - 1, v]);
    across.chain((side..side * side).map(|v| [v - side, v])).collect()
}

/// Toggles and marks random edges among `candidates`, keeping about `density` of them present.
/// Returns the highest level seen.
fn churn(candidates: &[[u32; 2]], density: f64, credit: usize, steps: usize, seed: u64) -> u8 {
    let mut rng = seeded(seed);
    let vertex_count = candidates.iter().flatten().max().unwrap() + 1;
    let ends = candidates.iter().map(|&ends| rng.random_bool(density).then_some(ends)).collect();
    let mut pair = Pair::new(vertex_count, ends, credit);
    let mut top = 0;
    for step in 0..steps {
        if step % (1 + candidates.len() / 100) == 0 {
            pair.check();
            top = top.max(top_level(&pair.real));
        }
        let edge = rng.random_range(0..candidates.len());
        if pair.ends[edge].is_some() != rng.random_bool(density) {
            pair.toggle(edge, candidates[edge]);
        }
        pair.set_marked(edge, rng.random_bool(0.02));
    }
    top
}

#[test]
fn operation_sequences_agree_with_the_model() {
    fn property(shape: (u8, u8), start: Vec<Option<(u8, u8)>>, operations: Vec<(u8, u8, u8, u8)>) {
        let vertex_count = 1 + u32::from(shape.0 % 60);
        let ends_of = |(u, v): (u8, u8)| [u, v].map(|vertex| u32::from(vertex) % vertex_count);
        let mut ends: Vec<_> = start.into_iter().map(|ends| ends.map(ends_of)).collect();
        ends.resize(ends.len() + 10, None);
        let credit = [0, 1, 3, usize::MAX][usize::from(shape.1 % 4)];
        let mut pair = Pair::new(vertex_count, ends, credit);
        pair.check();
        for (kind, edge, u, v) in operations {
            let edge = usize::from(edge) % pair.ends.len();
            match kind % 8 {
                0 => pair.set_marked(edge, false),
                1 | 2 => pair.set_marked(edge, true),
                _ => pair.toggle(edge, ends_of((u, v))),
            }
            pair.check();
        }
    }
    let seed = 1;
    println!("seed {seed}");
    let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(200, seed)).tests(600);
    check.quickcheck(property as fn(_, _, _));
}

#[test]
fn grids_agree_with_the_model_on_several_levels() {
    assert!(churn(&grid(12), 0.6, 0, 10_000, 1) >= 3);
    assert!(churn(&grid(50), 0.55, 0, 15_000, 2) >= 4);
    assert!(churn(&grid(50), 0.8, 4, 15_000, 3) >= 3);
}

#[test]
fn a_chain_of_cliques_is_promoted_once_the_credit_runs_out() {
    let (cliques, order) = (16, 24);
    let mut edges: Vec<_> =
        (1..cliques).map(|clique| [clique * order - 1, clique * order]).collect();
    edges.extend((0..cliques * order).flat_map(|v| (v - v % order..v).map(move |u| [u, v])));
    let mut pair =
        Pair::new(cliques * order, edges.iter().copied().map(Some).collect(), usize::MAX);
    let mut flicker = |bridge: usize| {
        for _ in 0..2 {
            pair.toggle(bridge, edges[bridge]);
            pair.check();
        }
        top_level(&pair.real)
    };
    // A search from the middle bridge tests 4,048 darts, and the 4,431 edges have earned two tests each.
    assert_eq!([7; 5].map(&mut flicker), [0, 0, 1, 1, 1]);
    assert_eq!([3, 1, 0].map(&mut flicker), [2, 3, 4]);
}

#[test]
fn cycles_and_double_stars_agree_with_the_model() {
    let cycle: Vec<_> = (0..6000).map(|v| [v, (v + 1) % 6000]).collect();
    churn(&cycle, 0.999, usize::MAX, 10_000, 4);
    let stars: Vec<_> = (2..600).flat_map(|v| [[0, v], [v, 1]]).collect();
    churn(&stars, 0.5, 1, 10_000, 5);
}

#[test]
fn a_long_path_splits_and_rejoins_anywhere() {
    let length = 300_000;
    let mut graph = Connectivity::from_edges((0..length).map(|v| (v, [v, v + 1])));
    let mut rng = seeded(6);
    graph.set_marked(length - 1, true);
    for _ in 0..20_000 {
        let edge = rng.random_range(0..length - 1);
        assert!(graph.remove(edge));
        assert!(graph.connected(0, edge) && !graph.connected(0, edge + 1));
        assert_eq!((graph.marked_edge(0), graph.marked_edge(edge + 1)), (None, Some(length - 1)));
        graph.insert(edge, [edge + 1, edge]);
    }
    graph.check_invariants();
}

#[test]
fn many_marks_at_one_vertex_are_each_found_once() {
    let count = 100_000;
    let mut graph = Connectivity::from_edges((0..count).map(|edge| (edge, [0, edge % 1000])));
    (0..count).for_each(|edge| graph.set_marked(edge, true));
    graph.check_invariants();
    for _ in 0..count {
        graph.remove(graph.marked_edge(0).unwrap());
    }
    assert_eq!(graph.marked_edge(0), None);
    graph.check_invariants();
}

#[test]
fn an_unmentioned_vertex_is_isolated() {
    let graph = Connectivity::default();
    assert!(graph.connected(7, 7) && !graph.connected(7, u32::MAX));
    assert_eq!(graph.marked_edge(7), None);
}

#[test]
fn churn_reuses_items_and_removal_frees_them_all() {
    let edges = grid(20);
    let mut graph = Connectivity::from_edges((0..).zip(edges.iter().copied()));
    let mut rng = seeded(7);
    let [early, late] = [20_000, 200_000].map(|steps| {
        for _ in 0..steps {
            let edge = rng.random_range(0..edges.len() as u32);
            graph.credit = 2;
            graph.remove(edge);
            graph.insert(edge, edges[edge as usize]);
        }
        graph.items.table.len()
    });
    assert!(late <= early * 3 / 2, "{early} items grew to {late}");
    for edge in 0..edges.len() as u32 {
        graph.remove(edge);
    }
    graph.check_invariants();
    assert_eq!(graph.items.free.len(), late);
}
