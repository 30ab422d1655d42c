//! The local search. Tiny graphs meet exhaustive search in `cargo xtask verify searches`.

use planar_subgraph::{Error, Filter, Ranking, Search, Subgraph};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};
use rand::Rng;

#[track_caller]
fn checked(search: Search, graph: &Graph) -> Subgraph {
    let found = search.subgraph(graph.vertex_count, &graph.edges).unwrap();
    let kept: Vec<_> = found.kept.iter().map(|&edge| graph.edges[edge]).collect();
    assert!(found.kept.is_sorted_by(|a, b| a < b) && is_planar(graph.vertex_count, &kept));
    found
}

#[test]
fn it_stops_at_a_bound() {
    let cube =
        (0..32).flat_map(|v| (0..5).map(move |bit| (v, v ^ 1 << bit))).filter(|(u, v)| u < v);
    for (graph, most) in [
        (graphs::complete(12), 30),
        (graphs::complete_bipartite(6, 7), 22),
        (Graph { vertex_count: 32, edges: cube.collect() }, 60),
        (Graph::default(), 0),
    ] {
        // Nothing else would end it.
        let found = checked(Search::new().steps(u64::MAX), &graph.shuffled(&mut rng(1)));
        assert_eq!((found.kept.len(), found.is_optimal), (most, true));
    }
}

#[test]
fn stray_edges_are_what_a_grid_loses() {
    let mut graph = graphs::triangulated_grid(30, &mut rng(2));
    let planar = graph.edges.len();
    graph.edges.extend(graphs::random(graph.vertex_count, 20, &mut rng(3)).edges);
    let graph = graph.shuffled(&mut rng(4));
    assert!(Filter::new().subgraph(graph.vertex_count, &graph.edges).unwrap().len() < planar - 100);
    assert!(checked(Search::new().steps(100), &graph).kept.len() >= planar);
}

#[test]
fn more_steps_gain_and_threads_change_nothing() {
    let graph = graphs::random(40, 90, &mut rng(5));
    let run = |threads, steps| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| checked(Search::new().steps(steps).seed(6), &graph))
    };
    let found = run(1, 20_000);
    assert!(found.kept.len() > run(1, 0).kept.len());
    assert_eq!(found, run(3, 20_000));
}

#[test]
fn every_ranking_gains_on_the_greedy_subgraph() {
    let graph = graphs::random(40, 120, &mut rng(7));
    for (ranking, range, worth) in [
        (Ranking::Weight, -0.2..1.0, (|weight| weight) as fn(f64) -> f64),
        (Ranking::Weight, 0.0..1e308, |weight| weight / 1e300),
        (Ranking::Weight, -3.0..-1.0, |weight| weight + 4.0),
        (Ranking::AbsoluteWeight, -1.0..1.0, f64::abs),
        (Ranking::Distance, 1.0..3.0, |distance| 4.0 - distance),
    ] {
        let rng = &mut rng(8);
        let weights: Vec<_> = graph.edges.iter().map(|_| rng.random_range(range.clone())).collect();
        let total =
            |kept: Vec<usize>| kept.into_iter().map(|edge| worth(weights[edge])).sum::<f64>();
        let greedy = Filter::new().ranking(ranking).weighted_subgraph(40, &graph.edges, &weights);
        let found = Search::new().ranking(ranking).steps(10_000).weighted_subgraph(
            40,
            &graph.edges,
            &weights,
        );
        assert!(total(found.unwrap().kept) > total(greedy.unwrap()), "{ranking:?} in {range:?}");
    }
}

#[test]
fn a_full_matrix_of_weights_gains_on_the_greedy_subgraph() {
    let (graph, rng) = (graphs::complete(60), &mut rng(10));
    let weights: Vec<f64> = graph.edges.iter().map(|_| rng.random_range(10.0..11.0)).collect();
    // Every maximal subgraph has as many edges, so only what they weigh above the least counts.
    let excess = |kept: &[usize]| kept.iter().map(|&edge| weights[edge] - 10.0).sum::<f64>();
    let greedy = Filter::new().weighted_subgraph(60, &graph.edges, &weights).unwrap();
    let found = Search::new().steps(20_000).weighted_subgraph(60, &graph.edges, &weights).unwrap();
    assert_eq!(found.kept.len(), 3 * 60 - 6);
    assert!(is_planar(60, &Vec::from_iter(found.kept.iter().map(|&edge| graph.edges[edge]))));
    assert!(excess(&found.kept) > 1.04 * excess(&greedy));
}

#[test]
fn stopped_at_once_it_gives_the_greedy_subgraph() {
    let graph = graphs::random(40, 120, &mut rng(9));
    let found = checked(Search::new().on_progress(|_| 1.0), &graph);
    assert_eq!(found.kept, Filter::new().subgraph(40, &graph.edges).unwrap());
}

#[test]
fn weights_must_be_finite_numbers() {
    let refusal = |weights: &[f64]| {
        Search::new().weighted_subgraph(3, &[(0, 1), (1, 2)], weights).unwrap_err()
    };
    assert_eq!(
        refusal(&[1.0, f64::INFINITY]),
        Error::InfiniteWeight { index: 1, endpoints: (1, 2) }
    );
    assert_eq!(refusal(&[f64::NAN, 1.0]), Error::NotANumber { index: 0, endpoints: (0, 1) });
    assert_eq!(refusal(&[1.0]), Error::WeightCount { expected: 2, found: 1 });
}
