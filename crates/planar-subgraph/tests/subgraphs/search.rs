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

    let negative: Vec<_> = weights.iter().map(|weight| weight - 20.0).collect();
    let found = Search::new().steps(20_000).weighted_subgraph(60, &graph.edges, &negative).unwrap();
    assert!(excess(&found.kept) > 1.04 * excess(&greedy));
}

#[test]
fn with_any_signs_it_is_never_worth_less_than_the_greedy_subgraph() {
    for seed in 0..120 {
        let rng = &mut rng(seed);
        let graph = graphs::random(8, 20, rng);
        let range = [-9..0, -9..1, -9..4, 0..9][seed as usize % 4].clone();
        let weights: Vec<f64> =
            graph.edges.iter().map(|_| rng.random_range(range.clone()).into()).collect();
        let least = weights.iter().copied().fold(f64::MAX, f64::min);
        let greatest = weights.iter().copied().fold(f64::MIN, f64::max);
        for ranking in [Ranking::Weight, Ranking::AbsoluteWeight, Ranking::Distance] {
            let worth = |&edge: &usize| match ranking {
                Ranking::Weight => weights[edge],
                Ranking::AbsoluteWeight => weights[edge].abs(),
                _ => greatest - weights[edge] + least.abs(),
            };
            let greedy =
                Filter::new().ranking(ranking).weighted_subgraph(8, &graph.edges, &weights);
            let found = Search::new().ranking(ranking).steps(100).weighted_subgraph(
                8,
                &graph.edges,
                &weights,
            );
            let [found, greedy] = [found.unwrap().kept, greedy.unwrap()]
                .map(|kept| kept.iter().map(worth).sum::<f64>());
            assert!(found >= greedy, "seed {seed}, {ranking:?}: {found} < {greedy}");
        }
    }
}

#[test]
fn no_maximal_subgraph_loses_less_than_the_lower_bound() {
    let mut proofs = [0, 0];
    for seed in 0..60 {
        let rng = &mut rng(seed);
        let mut edges = graphs::complete(6).shuffled(rng).edges;
        edges[0] = edges[seed as usize % 4];
        let range = [1..2, 1..9, -9..9, -9..0, 0..2][seed as usize % 5].clone();
        let weights =
            Vec::from_iter(edges.iter().map(|_| f64::from(rng.random_range(range.clone()))));
        // Each bit stands for an edge that is left out. No maximal subgraph lacks more than five.
        let fits = |out: u32| {
            is_planar(
                6,
                &Vec::from_iter((0..15).filter(|at| out >> at & 1 == 0).map(|at| edges[at])),
            )
        };
        let members = |out: u32| (0..15).filter(move |at| out >> at & 1 == 1);
        let maximal = (0..1 << 15)
            .filter(|&out: &u32| out.count_ones() <= 5 && fits(out))
            .filter(|&out| members(out).all(|at| !fits(out ^ 1 << at)));
        let losses = maximal.map(|out| members(out).map(|at| weights[at]).sum::<f64>());
        let least = losses.fold(f64::INFINITY, f64::min);

        for found in [
            Filter::new().subgraph_with_bound(6, &edges, Some(&weights)),
            Search::new().steps(50).weighted_subgraph(6, &edges, &weights),
            Search::new().on_progress(|_| 1.0).weighted_subgraph(6, &edges, &weights),
        ] {
            let found = found.unwrap();
            let kept: f64 = found.kept.iter().map(|&edge| weights[edge]).sum();
            assert_eq!(found.loss(), weights.iter().sum::<f64>() - kept, "seed {seed}");
            assert!(found.lower_bound() <= least, "seed {seed}");
            assert_eq!(found.is_optimal, found.loss() == found.lower_bound(), "seed {seed}");
            proofs[usize::from(found.is_optimal)] += 1;
        }
    }
    assert!(proofs.iter().all(|&count| count >= 20), "{proofs:?}");
}

#[test]
fn a_large_dense_graph_has_its_bound_too() {
    // Each pair three times, and a loop.
    let edges = [graphs::complete(270).edges.repeat(3), vec![(0, 0)]].concat();
    let found = Filter::new().subgraph_with_bound(270, &edges, None).unwrap();
    let least = 3 * (270 * 269 / 2 - (3 * 270 - 6));
    assert_eq!((found.lower_bound(), found.is_optimal), (f64::from(least), true));
}

#[test]
fn the_vertices_wanted_outside_can_share_a_face() {
    for seed in 0..30 {
        let graph = graphs::random(14, 40, &mut rng(seed));
        let outside = Vec::from_iter(0..3 + seed as usize % 8);
        let greedy = Filter::new().outside(&outside).subgraph(14, &graph.edges).unwrap();
        let found = checked(Search::new().outside(&outside).steps(300), &graph).kept;
        assert!(found.len() >= greedy.len(), "seed {seed}");
        for kept in [greedy, found] {
            let spokes = outside.iter().map(|&vertex| (vertex, 14));
            let edges: Vec<_> = kept.iter().map(|&edge| graph.edges[edge]).chain(spokes).collect();
            assert!(is_planar(15, &edges), "seed {seed}");
        }
    }
    let refusal = Search::new().outside(&[2]).subgraph(2, &[(0, 1)]);
    assert!(matches!(refusal, Err(Error::NoSuchVertex { vertex: 2, .. })));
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
