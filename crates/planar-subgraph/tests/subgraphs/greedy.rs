//! The filter against the method that defines it: one static planarity test for each edge.

use planar_subgraph::{Error, Filter, Ranking};
use planarity_oracle::{graphs, is_planar, rng};
use quickcheck::{Gen, QuickCheck, Testable};
use rand::Rng;

const SEED: u64 = 2005;
const RANKINGS: [Ranking; 3] = [Ranking::Weight, Ranking::AbsoluteWeight, Ranking::Distance];

fn check(size: usize, property: impl Testable) {
    println!("seed {SEED}");
    QuickCheck::new().rng(Gen::from_size_and_seed(size, SEED)).tests(200).quickcheck(property);
}

fn one_test_each(n: usize, edges: &[(usize, usize)], weights: &[f64], by: Ranking) -> Vec<usize> {
    let merit = |edge: usize| match by {
        Ranking::Weight => weights[edge],
        Ranking::AbsoluteWeight => weights[edge].abs(),
        _ => -weights[edge],
    };
    let mut order: Vec<_> = (0..edges.len()).collect();
    order.sort_by(|&a, &b| merit(b).partial_cmp(&merit(a)).unwrap());
    let mut kept = Vec::new();
    order.retain(|&edge| {
        kept.push(edges[edge]);
        is_planar(n, &kept) || kept.pop().is_none()
    });
    order
}

/// Few values, so that ties are common, with both zeros and both infinities.
fn weight(code: u8) -> f64 {
    let size = [0.0, 5e-324, 0.25, 0.5, 1.0, 3.0, f64::MAX, f64::INFINITY][usize::from(code % 8)];
    if code & 8 == 0 { size } else { -size }
}

fn pmfg_is_exact(n: usize, upper: &[f64], ranking: Ranking) -> bool {
    let pairs: Vec<_> = (0..n).flat_map(|u| (u + 1..n).map(move |v| (u, v))).collect();
    let expected = one_test_each(n, &pairs, upper, ranking);
    let found = Filter::new().ranking(ranking).pmfg(n, upper).unwrap();
    let found = found.iter().map(|edge| ((edge.source, edge.target), edge.weight.to_bits()));
    found.eq(expected.iter().map(|&pair| (pairs[pair], upper[pair].to_bits())))
}

/// Weights with one common factor, which gives hubs.
fn factor_matrix(n: usize, seed: u64) -> Vec<f64> {
    let mut rng = rng(seed);
    let loads: Vec<f64> = (0..n).map(|_| rng.random_range(-0.3..0.7)).collect();
    let pairs = (0..n).flat_map(|u| (u + 1..n).map(move |v| (u, v)));
    pairs.map(|(u, v)| loads[u] * loads[v] + rng.random_range(-0.1..0.1)).collect()
}

#[test]
fn any_multigraph_gives_what_one_test_each_gives() {
    fn property(size: u8, list: Vec<(u8, u8, u8)>) -> bool {
        let n = 1 + usize::from(size % 30);
        let edges: Vec<_> = list.iter().map(|e| (e.0 as usize % n, e.1 as usize % n)).collect();
        let weights: Vec<_> = list.iter().map(|e| weight(e.2)).collect();
        let in_order = one_test_each(n, &edges, &vec![0.0; edges.len()], Ranking::Weight);
        Filter::new().subgraph(n, &edges) == Ok(in_order)
            && RANKINGS.into_iter().all(|by| {
                Filter::new().ranking(by).weighted_subgraph(n, &edges, &weights)
                    == Ok(one_test_each(n, &edges, &weights, by))
            })
    }
    check(300, property as fn(_, _) -> _);
}

#[test]
fn any_matrix_gives_what_one_test_each_gives() {
    fn property(size: u8, codes: Vec<u8>) -> bool {
        let n = usize::from(size % 28);
        let entries = codes.into_iter().chain([0]).cycle().take(n * n.saturating_sub(1) / 2);
        let upper: Vec<_> = entries.map(weight).collect();
        RANKINGS.into_iter().all(|by| pmfg_is_exact(n, &upper, by))
    }
    check(400, property as fn(_, _) -> _);
}

#[test]
fn matrices_that_take_many_rounds_are_exact() {
    for (seed, ranking) in (SEED..).zip(RANKINGS) {
        assert!(pmfg_is_exact(190, &factor_matrix(190, seed), ranking), "seed {seed}");
    }
}

#[test]
fn a_sparse_graph_with_a_stale_snapshot_is_exact() {
    let graph = graphs::random(800, 4000, &mut rng(SEED));
    let expected = one_test_each(800, &graph.edges, &[0.0; 4000], Ranking::Weight);
    assert_eq!(Filter::new().subgraph(800, &graph.edges), Ok(expected), "seed {SEED}");
}

#[test]
fn the_thread_count_changes_neither_the_result_nor_the_reports() {
    let upper = factor_matrix(500, SEED);
    let run = |threads| {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
            let mut reports = Vec::new();
            let edges = Filter::new().on_progress(|report| reports.push(report)).pmfg(500, &upper);
            (edges.unwrap(), reports)
        })
    };
    let (edges, reports) = run(1);
    assert!(reports.len() > 2);
    assert!(reports.is_sorted_by(|a, b| a.accepted <= b.accepted && a.decided <= b.decided));
    let last = reports.last().unwrap();
    assert_eq!((last.accepted, last.decided, last.candidates), (1494, upper.len(), upper.len()));
    assert_eq!(run(5), (edges, reports), "seed {SEED}");
}

#[test]
fn bad_input_is_refused() {
    let filter = Filter::new;
    assert_eq!(
        filter().subgraph(2, &[(0, 1), (2, 1)]),
        Err(Error::EndpointOutOfRange { edge: 1, vertex: 2, vertex_count: 2 })
    );
    assert_eq!(filter().subgraph(usize::MAX, &[]), Err(Error::TooLarge));
    assert_eq!(filter().pmfg(usize::MAX, &[]), Err(Error::TooLarge));
    assert_eq!(filter().pmfg(3, &[1.0]), Err(Error::WeightCount { expected: 3, found: 1 }));
    assert_eq!(
        filter().weighted_subgraph(2, &[(0, 1)], &[]),
        Err(Error::WeightCount { expected: 1, found: 0 })
    );
    assert_eq!(
        filter().pmfg(3, &[1.0, 2.0, f64::NAN]),
        Err(Error::NotANumber { index: 2, endpoints: (1, 2) })
    );
}
