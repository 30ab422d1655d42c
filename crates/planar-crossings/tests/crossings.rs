//! Every result is checked by the oracle. Tiny graphs meet exhaustive search in `cargo xtask verify searches`.

use planar_crossings::{Error, Planarization, Planarizer};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::nearest::{can_cross, check_routes};
use planarity_oracle::rng;

#[track_caller]
fn checked(planarizer: Planarizer, graph: &Graph) -> Planarization {
    let found = planarizer.planarize(graph.vertex_count, &graph.edges).unwrap();
    assert_eq!(
        check_routes(graph.vertex_count, &graph.edges, found.routes()),
        Ok(found.crossing_count())
    );
    assert!(found.lower_bound() <= found.crossing_count());
    assert_eq!(found.lower_bound() == 0, found.crossing_count() == 0);
    found
}

fn torus(side: usize) -> Graph {
    let onward =
        |v: usize| [(v, v / side * side + (v + 1) % side), (v, (v + side) % (side * side))];
    Graph { vertex_count: side * side, edges: (0..side * side).flat_map(onward).collect() }
}

/// A grid with nine short edges near a corner, each of which can be drawn across four others.
fn overpasses(side: usize) -> Graph {
    let mut graph = torus(side);
    graph.edges.retain(|&(u, v)| u < v);
    let starts = (0..9).map(|k| (6 + k / 3 * 7) * side + 6 + k % 3 * 7);
    graph.edges.extend(starts.map(|start| (start, start + 3 * side + 3)));
    graph
}

#[test]
fn known_crossing_numbers_are_reached() {
    let cube =
        (0..16).flat_map(|v| (0..4).map(move |bit| (v, v ^ 1 << bit))).filter(|(u, v)| u < v);
    for (graph, fewest, is_proved) in [
        (graphs::complete(4), 0, true),
        (graphs::complete(6), 3, true),
        (graphs::complete(9), 36, false),
        (graphs::complete_bipartite(3, 4), 2, true),
        (graphs::complete_bipartite(5, 5), 16, false),
        (Graph { vertex_count: 16, edges: cube.collect() }, 8, false),
        (torus(5), 15, false),
    ] {
        let found = checked(Planarizer::new().steps(3_000), &graph.shuffled(&mut rng(1)));
        assert_eq!((found.crossing_count(), found.is_optimal()), (fewest, is_proved));
    }
}

#[test]
fn no_drawing_has_fewer_crossings_than_the_lower_bound() {
    let mut above_one = 0;
    for seed in 0..150 {
        let graph = graphs::random(7, 26, &mut rng(seed));
        let bound = checked(Planarizer::new().steps(0), &graph).lower_bound();
        if (1..=2).contains(&bound) {
            assert!(!can_cross(7, &graph.edges, bound - 1), "seed {seed}");
            above_one += bound - 1;
        }
    }
    assert!(above_one >= 5, "{above_one} bounds were above 1");
    // A graph that is drawn without a search has its bound too.
    let hasty = checked(Planarizer::new().on_progress(|_| 1.0), &graphs::complete(50));
    assert_eq!(hasty.lower_bound(), 50 * 49 / 2 - (3 * 50 - 6));
}

#[test]
fn parallel_edges_multiply_and_components_add_up() {
    let mut graph = graphs::complete(5);
    graph.edges = graph.edges.repeat(3);
    graph.edges.extend(graphs::complete(6).edges.iter().map(|&(u, v)| (u + 7, v + 7)));
    graph.edges.extend([(0, 0), (5, 5), (8, 8)]);
    graph.vertex_count = 14;
    assert_eq!(checked(Planarizer::new(), &graph.shuffled(&mut rng(2))).crossing_count(), 9 + 3);
}

#[test]
fn hubs_and_dense_graphs_are_drawn() {
    // Zarankiewicz's number, which is exact for three hubs.
    let hubs = checked(Planarizer::new().steps(3_000), &graphs::complete_bipartite(3, 70));
    assert_eq!(hubs.crossing_count(), 35 * 34);
    // Large enough for the first drawing to go by landmarks.
    checked(Planarizer::new().steps(3), &graphs::random(150, 700, &mut rng(3)));
}

#[test]
fn large_complete_graphs_have_the_fewest_crossings_known() {
    for n in [21, 40, 77] {
        let hill = (0..4).map(|less| (n - less) / 2).product::<usize>() / 4;
        let graph = graphs::complete(n).shuffled(&mut rng(4));
        assert_eq!(checked(Planarizer::new().steps(1), &graph).crossing_count(), hill);
    }
}

#[test]
fn a_dense_graph_is_drawn_without_a_search_when_time_is_up() {
    // Bundles of three edges make a crossing drawn the wrong way round show.
    let mut graph = graphs::random(80, 1_200, &mut rng(5));
    graph.edges.extend(graph.edges[..100].repeat(2));
    let mut calls = 0;
    let hasty = Planarizer::new().on_progress(|progress| {
        calls += usize::from(progress.crossing_count.is_none());
        1.0
    });
    let hasty = checked(hasty, &graph);
    assert_eq!(calls, 1);
    assert_ne!(hasty, checked(Planarizer::new().steps(0), &graph));
}

#[test]
fn a_mesh_with_both_diagonals_is_not_folded() {
    // The larger is first tried in part.
    for side in [20, 80] {
        let mut graph = torus(side);
        graph.edges.retain(|&(u, v)| u < v);
        let corners = (0..side * (side - 1)).filter(|v| v % side < side - 1);
        graph.edges.extend(corners.flat_map(|v| [(v, v + side + 1), (v + 1, v + side)]));
        let found = checked(Planarizer::new().steps(5_000), &graph.shuffled(&mut rng(8)));
        let (count, cells) = (found.crossing_count(), (side - 1) * (side - 1));
        assert!(count <= cells + cells / 10, "{count} crossings in {cells} cells");
    }
}

#[test]
fn the_result_depends_on_the_seed_and_not_on_the_threads() {
    // Several blocks, and steps enough for several copies of each.
    let mut graph = graphs::complete(7);
    graph.edges.extend(torus(3).edges.iter().map(|&(u, v)| (u + 6, v + 6)));
    graph.vertex_count = 15;
    let run = |threads, seed, steps| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| checked(Planarizer::new().steps(steps).seed(seed), &graph))
    };
    assert_eq!(run(1, 7, 100_000), run(3, 7, 100_000));
    assert_ne!(run(1, 7, 100), run(1, 8, 100));
}

#[test]
fn the_callback_stops_it_with_the_best_so_far() {
    let mut counts = Vec::new();
    let planarizer = Planarizer::new().steps(u64::MAX).on_progress(|progress| {
        counts.extend(progress.crossing_count);
        counts.len() as f64 / 50.0
    });
    let found = checked(planarizer, &graphs::random(40, 100, &mut rng(6)));
    assert_eq!(counts.len(), 50);
    assert!(counts.is_sorted_by(|a, b| a >= b) && counts[49] < counts[0], "{counts:?}");
    assert!(found.crossing_count() <= counts[49]);
}

#[test]
fn a_move_does_not_cost_more_in_a_larger_graph() {
    // The callback comes after a measure of work.
    let rounds = |side| {
        let mut rounds = 0;
        let planarizer = Planarizer::new().steps(2_000).on_progress(|progress| {
            rounds += usize::from(progress.steps > 0);
            0.0
        });
        assert!(checked(planarizer, &overpasses(side)).crossing_count() <= 9 * 4);
        rounds
    };
    let (small, large) = (rounds(32), rounds(100));
    assert!(large < small + small / 10, "{small} rounds against {large}");
}

#[test]
fn bad_graphs_are_refused() {
    let refusal =
        |graph: Graph| Planarizer::new().planarize(graph.vertex_count, &graph.edges).unwrap_err();
    let stray = Graph { vertex_count: 2, edges: vec![(0, 1), (2, 0)] };
    assert_eq!(refusal(stray), Error::EndpointOutOfRange { edge: 1, vertex: 2, vertex_count: 2 });
    assert_eq!(refusal(Graph { vertex_count: usize::MAX, edges: vec![] }), Error::TooLarge);
    assert_eq!(refusal(graphs::complete(200)), Error::TooDense);
    for (vertices, edges) in [(2_000, 7_000), (4_000, 20_000), (30_000, 90_000)] {
        assert_eq!(refusal(graphs::random(vertices, edges, &mut rng(7))), Error::TooDense);
    }
    assert_eq!(
        refusal(Graph { vertex_count: 5, edges: graphs::complete(5).edges.repeat(1_000) }),
        Error::TooDense
    );
}

#[test]
fn the_vertices_wanted_outside_can_share_a_face() {
    for seed in 0..40 {
        let size = [8, 14, 30, 200][seed as usize % 4];
        let mut graph = graphs::random(size, (3 * size).min(420), &mut rng(seed));
        let outside = Vec::from_iter(0..2 + seed as usize % 7);
        let planarizer = Planarizer::new().outside(&outside).steps(100);
        let mut routes = checked(planarizer, &graph).routes().to_vec();
        graph.edges.extend(outside.iter().map(|&vertex| (vertex, size)));
        routes.resize(graph.edges.len(), Vec::new());
        assert!(check_routes(size + 1, &graph.edges, &routes).is_ok(), "seed {seed}");
    }
}

#[test]
fn a_block_of_many_parts_is_drawn_part_by_part() {
    let k5 =
        |at: [usize; 5]| graphs::complete(5).edges.into_iter().map(move |(u, v)| (at[u], at[v]));
    let on_one_edge = (0..50).flat_map(|k| k5([0, 1, 3 * k + 2, 3 * k + 3, 3 * k + 4]));
    let in_a_ring = (0..50).flat_map(|k| k5([0, 1, 2, 3, 4].map(|v| (4 * k + v) % 200)));
    for edges in [Vec::from_iter(on_one_edge), Vec::from_iter(in_a_ring)] {
        let mut steps = 0;
        let planarizer = Planarizer::new().on_progress(|progress| {
            steps = progress.steps;
            0.0
        });
        assert_eq!(checked(planarizer, &Graph { vertex_count: 200, edges }).crossing_count(), 50);
        // Each part meets its own bound, where the whole block would use up the budget.
        assert!(steps < 1_000, "{steps}");
    }
}

#[test]
fn the_default_budget_counts_the_work_of_long_moves() {
    let mut steps = 0;
    let planarizer = Planarizer::new().on_progress(|progress| {
        steps = progress.steps;
        0.0
    });
    assert_eq!(checked(planarizer, &graphs::complete_bipartite(3, 80)).crossing_count(), 40 * 39);
    assert!(steps < 5_000, "{steps}");
}
