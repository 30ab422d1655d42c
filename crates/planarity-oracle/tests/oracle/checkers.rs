//! The certificate checkers accept proofs and nothing else.

use planarity_oracle::{
    EmbeddingError, Kuratowski, KuratowskiError, check_embedding, check_kuratowski, graphs,
};

type Edge = (usize, usize);

/// How many rotation systems of a cubic graph are accepted.
fn plane_rotation_systems(vertex_count: usize, edges: &[Edge]) -> usize {
    let mut rotations = vec![Vec::new(); vertex_count];
    for (k, &(u, v)) in edges.iter().enumerate() {
        rotations[u].push(2 * k);
        rotations[v].push(2 * k + 1);
    }
    let is_plane = |&reversed: &usize| {
        let mut rotations = rotations.clone();
        (0..vertex_count).filter(|v| reversed >> v & 1 == 1).for_each(|v| rotations[v].reverse());
        check_embedding(edges, &rotations).is_ok()
    };
    (0..1 << vertex_count).filter(is_plane).count()
}

fn check_all(edges: &[Edge]) -> Result<Kuratowski, KuratowskiError> {
    check_kuratowski(edges, &Vec::from_iter(0..edges.len()))
}

#[test]
fn cubic_graphs_have_the_known_numbers_of_embeddings() {
    assert_eq!(plane_rotation_systems(2, &[(0, 1); 3]), 2);
    assert_eq!(plane_rotation_systems(2, &[(0, 0), (0, 1), (1, 1)]), 4);
    assert_eq!(plane_rotation_systems(4, &graphs::complete(4).edges), 2);
    assert_eq!(plane_rotation_systems(6, &graphs::complete_bipartite(3, 3).edges), 0);
}

#[test]
fn each_component_is_judged_alone() {
    assert_eq!(check_embedding(&[], &[]), Ok(()));
    let edges = [(0, 1), (3, 3), (3, 3)];
    let check = |last| check_embedding(&edges, &[vec![0], vec![1], vec![], last]);
    assert_eq!(check(vec![2, 4, 5, 3]), Ok(()));
    assert_eq!(check(vec![2, 4, 3, 5]), Err(EmbeddingError::NotPlane { vertex: 3, genus: 1 }));
}

#[test]
fn misplaced_darts_are_named() {
    use EmbeddingError::*;
    let check = |rotations: &[Vec<usize>]| check_embedding(&[(0, 1)], rotations);
    assert_eq!(check(&[vec![0, 2], vec![1]]), Err(UnknownDart(2)));
    assert_eq!(check(&[vec![0, 0], vec![1]]), Err(RepeatedDart(0)));
    assert_eq!(check(&[vec![0]]), Err(MissingDart(1)));
    assert_eq!(check(&[vec![1], vec![0]]), Err(WrongVertex { dart: 1, vertex: 0 }));
}

#[test]
fn subdivisions_are_recognised() {
    let cases = [
        (graphs::complete(5), Kuratowski::K5),
        (graphs::complete_bipartite(3, 3), Kuratowski::K33),
    ];
    for (graphs::Graph { mut edges, .. }, kind) in cases {
        for middle in 10..40 {
            assert_eq!(check_all(&edges), Ok(kind));
            let (u, v) = edges.remove(0);
            edges.extend([(u, middle), (v, middle)]);
        }
    }
}

#[test]
fn near_misses_are_refused() {
    use KuratowskiError::*;
    let k5 = graphs::complete(5).edges;
    let k5_and = |more: &[Edge]| check_all(&[&k5, more].concat());
    assert_eq!(check_kuratowski(&k5, &[10]), Err(UnknownEdge(10)));
    assert_eq!(check_kuratowski(&k5, &[3, 3]), Err(RepeatedEdge(3)));
    assert_eq!(k5_and(&[(0, 5)]), Err(DeadEnd(5)));
    assert_eq!(k5_and(&[(5, 6), (6, 7), (7, 5)]), Err(StrayCycle));
    assert_eq!(k5_and(&[(5, 5)]), Err(StrayCycle));
    assert_eq!(k5_and(&[(0, 0)]), Err(WrongGraph));
    assert_eq!(k5_and(&[(0, 1)]), Err(WrongGraph));

    let prism = [graphs::ladder(3).edges, vec![(0, 4), (1, 5)]].concat();
    let doubled_cycle = graphs::cycle(5).edges.repeat(2);
    for edges in [&[], &k5[1..], &prism, &doubled_cycle, &graphs::complete(6).edges] {
        assert_eq!(check_all(edges), Err(WrongGraph), "{edges:?}");
    }
}
