//! "Could this edge go in?" and the count of embeddings, against the oracle.

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{census, check_embedding, is_planar, rng};
use rand::Rng;
use spqr_dynamic::{Decomposition, Error, InsertionIndex};

use crate::script::{Script, check, seed};
use crate::shape::edge_list;

type Edges = [(usize, usize)];

fn embed(vertex_count: usize, edges: &Edges) -> Option<Vec<Vec<usize>>> {
    let embedding = planarity_static::embed(vertex_count, edges).unwrap()?;
    Some(embedding.rotations().map(Vec::from_iter).collect())
}

/// Compares the index with the oracle on all pairs of `vertices`.
fn assert_agrees(index: &InsertionIndex, vertex_count: usize, edges: &Edges, vertices: &[usize]) {
    for (position, &u) in vertices.iter().enumerate() {
        for &v in &vertices[position..] {
            let expected = Ok(is_planar(vertex_count, &[edges, &[(u, v)]].concat()));
            assert_eq!(index.can_add_edge(u, v), expected, "({u}, {v}) into {edges:?}");
            assert_eq!(index.can_add_edge(v, u), expected, "({v}, {u}) into {edges:?}");
        }
    }
}

fn check_if_planar(vertex_count: usize, edges: &Edges) {
    if let Some(rotations) = embed(vertex_count, edges) {
        let index = InsertionIndex::new(vertex_count, edges, &rotations).unwrap();
        assert_agrees(&index, vertex_count, edges, &Vec::from_iter(0..vertex_count));
    }
}

#[test]
fn agrees_with_the_oracle_on_every_graph_of_eight_vertices() {
    census::for_each(8, |edges| check_if_planar(8, edges));
}

#[test]
fn agrees_with_the_oracle_on_thinned_planar_graphs() {
    let rng = &mut rng(seed());
    for round in 0..300 {
        let generate = [graphs::nested, graphs::random_triangulation, graphs::road_like][round % 3];
        let Graph { vertex_count, mut edges } =
            generate(rng.random_range(5..45), rng).shuffled(rng);
        let share_kept = rng.random_range(0.55..1.0);
        edges.retain(|_| rng.random_bool(share_kept));
        check_if_planar(vertex_count, &edges);
    }
}

#[test]
fn agrees_with_the_oracle_after_any_operations() {
    fn property(script: Script<20>) {
        let mut graph = script.run(|_| {});
        let (vertex_count, edges, rotations) = loop {
            let (vertex_count, edges) = edge_list(&graph);
            match embed(vertex_count, &edges) {
                Some(rotations) => break (vertex_count, edges, rotations),
                None => graph.remove_edge(graph.edges().last().unwrap()).unwrap(),
            };
        };
        let indices: Vec<_> = graph.edges().map(|edge| edge.index()).collect();
        let renumber = |dart: &usize| 2 * indices[dart / 2] + dart % 2;
        let rotations = rotations.iter().map(|darts| darts.iter().map(renumber));
        let index = InsertionIndex::from_decomposition(&graph, rotations).unwrap();
        let vertices: Vec<_> = graph.vertices().map(|vertex| vertex.index()).collect();
        assert_agrees(&index, vertex_count, &edges, &vertices);
        for gap in (0..=vertex_count).filter(|gap| !vertices.contains(gap)) {
            assert_eq!(index.can_add_edge(gap, gap), Err(Error::NoSuchVertex(gap)));
        }
    }
    check(1500, property as fn(_));
}

#[test]
fn threads_can_share_an_index() {
    let Graph { vertex_count, edges } = graphs::nested(40, &mut rng(seed()));
    let index =
        InsertionIndex::new(vertex_count, &edges, embed(vertex_count, &edges).unwrap()).unwrap();
    let vertices = Vec::from_iter(0..vertex_count);
    std::thread::scope(|scope| {
        for share in vertices.chunks(20) {
            scope.spawn(|| assert_agrees(&index, vertex_count, &edges, share));
        }
    });
}

#[test]
fn rotations_that_do_not_embed_the_graph_are_refused() {
    let bundle = [(0, 1); 3];
    let error = |rotations: &[&[usize]]| InsertionIndex::new(2, &bundle, rotations.to_vec()).err();
    let misplaced = |dart| Some(Error::MisplacedDart { dart, vertex: 0 });
    assert_eq!(error(&[&[0, 2, 4], &[5, 3, 1]]), None);
    assert_eq!(error(&[&[0, 2, 4], &[1, 3, 5]]), Some(Error::CrossingRotations));
    assert_eq!(error(&[&[0, 2, 4]]), Some(Error::RotationCount { expected: 2 }));
    assert_eq!(error(&[&[0, 2, 4], &[5, 3, 1], &[]]), Some(Error::RotationCount { expected: 2 }));
    assert_eq!(error(&[&[0, 2, 5], &[4, 3, 1]]), misplaced(5));
    assert_eq!(error(&[&[usize::MAX], &[]]), misplaced(usize::MAX));
    assert_eq!(error(&[&[0, 2, 4, 2], &[5, 3, 1]]), Some(Error::RepeatedDart(2)));
    assert_eq!(error(&[&[0, 2, 4], &[5, 1]]), Some(Error::MissingDart(3)));
}

/// Every rotation system of a graph without isolated vertices.
fn all_rotation_systems(vertex_count: usize, edges: &Edges) -> Vec<Vec<Vec<usize>>> {
    let mut systems = vec![vec![Vec::new(); vertex_count]];
    for (dart, vertex) in edges.iter().flat_map(|&(u, v)| [u, v]).enumerate() {
        let corners = systems[0][vertex].len().max(1);
        let with_dart = |(system, corner): (&Vec<Vec<usize>>, usize)| {
            let mut system = system.clone();
            system[vertex].insert(corner, dart);
            system
        };
        systems =
            systems.iter().flat_map(|s| (0..corners).map(move |c| (s, c))).map(with_dart).collect();
    }
    systems
}

#[test]
fn the_count_of_embeddings_is_right_and_any_of_them_will_do() {
    let mut blocks_tried = 0;
    census::for_each(6, |edges| {
        let graph = Decomposition::from_edges(6, edges).unwrap();
        let is_block = (graph.component_count(), graph.block_count()) == (1, 1);
        if !is_block || edges.len() > 10 || !is_planar(6, edges) {
            return;
        }
        blocks_tried += 1;
        let mut planar = 0;
        for rotations in all_rotation_systems(6, edges) {
            let index = InsertionIndex::new(6, edges, &rotations);
            if check_embedding(edges, &rotations).is_ok() {
                planar += 1;
                assert_agrees(&index.unwrap(), 6, edges, &[0, 1, 2, 3, 4, 5]);
            } else {
                assert_eq!(index.err(), Some(Error::CrossingRotations));
            }
        }
        assert_eq!(graph.blocks().next().unwrap().embedding_count().to_u128(), Some(planar));
    });
    assert!(blocks_tried > 30);
}
