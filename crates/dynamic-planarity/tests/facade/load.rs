use dynamic_planarity::{DynamicGraph, Graph, LoadError, Loaded, PlanarGraph, SIZE_LIMIT, one_off};
use planarity_oracle::{check_kuratowski, graphs, is_planar, rng};
use rand::Rng;

use crate::{SEED, for_any_graph, multigraph};

fn assert_same_graph(loaded: &Loaded<impl Graph>, n: usize, edges: &[(usize, usize)]) {
    let list = loaded.graph.to_edge_list();
    assert_eq!((list.vertices.len(), list.edges.len()), (n, edges.len()));
    let given = |listed: usize| loaded.vertices.index_of(list.vertices[listed]).unwrap();
    for (index, &ends) in edges.iter().enumerate() {
        assert_eq!(loaded.edges.index_of(loaded.edges[index]), Some(index));
        let (u, v) = list.endpoints[list.edges.index_of(loaded.edges[index]).unwrap()];
        assert_eq!((given(u), given(v)), ends);
    }
}

/// Loads a graph, and then takes it apart.
fn check_dynamic(n: usize, edges: &[(usize, usize)]) {
    let mut loaded = DynamicGraph::from_edges(n, edges).unwrap();
    assert_same_graph(&loaded, n, edges);
    for (index, &edge) in loaded.edges.iter().enumerate() {
        loaded.graph.check_invariants();
        assert_eq!(loaded.graph.is_planar(), is_planar(n, &edges[index..]));
        loaded.graph.remove_edge(edge).unwrap();
    }
}

#[test]
fn any_graph_loads_as_a_dynamic_graph_and_goes_on_working() {
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        check_dynamic(n, &edges);
    });
    check_dynamic(0, &[]);
}

#[test]
fn a_graph_far_from_planar_loads() {
    check_dynamic(40, &graphs::complete(40).edges);
}

#[test]
fn a_planar_graph_loads_and_any_other_gives_a_witness() {
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        match PlanarGraph::from_edges(n, &edges) {
            Ok(loaded) => {
                loaded.graph.check_invariants();
                assert_same_graph(&loaded, n, &edges);
            }
            Err(LoadError::NotPlanar(witness)) => {
                check_kuratowski(&edges, &Vec::from_iter(witness.edges())).unwrap();
            }
            Err(error) => panic!("{error}"),
        }
    });
}

#[test]
fn a_few_bad_edges_leave_most_of_a_graph_to_the_static_embedder() {
    let mut rng = rng(SEED);
    let mut grid = graphs::triangulated_grid(100, &mut rng);
    let n = grid.vertex_count;
    grid.edges.extend((0..5).map(|_| (rng.random_range(0..n), rng.random_range(0..n))));
    let edges = grid.shuffled(&mut rng).edges;

    let loaded = DynamicGraph::from_edges(n, &edges).unwrap();
    assert_same_graph(&loaded, n, &edges);
    assert!(!loaded.graph.is_planar());
    // Shuffled, and one by one, the edges take thousands of flips.
    let flips = loaded.graph.flip_count();
    assert!(flips < 500, "{flips} flips with seed {SEED}");
}

#[test]
fn a_handle_made_later_has_no_index() {
    let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(2, &[]).unwrap();
    graph.remove_vertex(vertices[1]).unwrap();
    assert_eq!(vertices.index_of(graph.add_vertex().unwrap()), None);
    assert_eq!(vertices.index_of(vertices[1]), Some(1));
}

#[test]
fn bad_input_is_refused() {
    fn check<G: Graph>() {
        let error = one_off::Error::EndpointOutOfRange { edge: 1, vertex: 2, vertex_count: 2 };
        assert_eq!(G::from_edges(2, &[(0, 1), (0, 2)]).err(), Some(error.into()));
        assert_eq!(G::from_edges(SIZE_LIMIT + 1, &[]).err(), Some(LoadError::TooLarge));
    }
    check::<DynamicGraph>();
    check::<PlanarGraph>();
}
