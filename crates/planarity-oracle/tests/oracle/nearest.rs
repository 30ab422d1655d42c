//! Exhaustive search against known numbers, and the check of routes against wrong ones.

use planarity_oracle::graphs::{complete, complete_bipartite};
use planarity_oracle::nearest::{can_cross, can_remove, check_routes};

#[test]
fn the_known_numbers_are_found() {
    for (graph, removed, crossed) in
        [(complete(5), 1, 1), (complete(6), 3, 3), (complete_bipartite(3, 4), 2, 2)]
    {
        let (count, edges) = (graph.vertex_count, &graph.edges);
        let weights = vec![2; edges.len()];
        assert!(
            can_remove(count, edges, &weights, 2 * removed)
                && !can_remove(count, edges, &weights, 2 * removed - 1)
        );
        assert!(can_cross(count, edges, crossed) && !can_cross(count, edges, crossed - 1));
    }
}

#[test]
fn wrong_routes_are_refused() {
    let k4 = [(0, 1), (2, 3), (0, 2), (0, 3), (1, 2), (1, 3)];
    let check = |edges: &[(usize, usize)], first: &[&[usize]]| {
        let routes =
            (0..edges.len()).map(|edge| first.get(edge).map_or(Vec::new(), |route| route.to_vec()));
        check_routes(6, edges, &Vec::from_iter(routes))
    };
    assert_eq!(check(&k4, &[&[0], &[0]]), Ok(1));
    assert!(check(&k4, &[&[0], &[], &[0]]).unwrap_err().contains("adjacent"));
    assert!(check(&k4, &[&[0, 1], &[0, 1]]).unwrap_err().contains("twice"));
    assert!(check(&k4, &[&[1], &[1]]).unwrap_err().contains("on 0 edges"));
    assert!(check(&complete(5).edges, &[]).unwrap_err().contains("no drawing"));
    // Two closed curves can touch once, but not cross once.
    let triangles = [(0, 1), (3, 4), (1, 2), (2, 0), (4, 5), (5, 3)];
    assert!(check(&triangles, &[&[0], &[0]]).unwrap_err().contains("no drawing"));
}
