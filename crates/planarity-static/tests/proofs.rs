//! Every verdict is compared with the oracle's, and every embedding and witness is checked.

use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{self as oracle, check_embedding, check_kuratowski, rng};
use planarity_static::{
    Error, HalfEdgeGraph, Kuratowski, KuratowskiKind, ObstructionKind, Path, embed,
    embed_outerplanar, is_outerplanar, is_planar, kuratowski, outerplanar_obstruction,
};
use quickcheck::{Gen, QuickCheck};
use rand::Rng;

type Edges = [(usize, usize)];

/// Checks that the three functions agree and that their proof holds. Returns the kind of the witness, if any.
fn prove(vertex_count: usize, edges: &[(usize, usize)]) -> Option<KuratowskiKind> {
    let planar = is_planar(vertex_count, edges).unwrap();
    match (embed(vertex_count, edges).unwrap(), kuratowski(vertex_count, edges).unwrap()) {
        (Some(embedding), None) if planar => {
            assert_eq!(
                (embedding.vertex_count(), embedding.edge_count()),
                (vertex_count, edges.len())
            );
            let rotations: Vec<Vec<_>> = embedding.rotations().map(Vec::from_iter).collect();
            let around = |vertex| embedding.darts_around_vertex(vertex).map(Vec::from_iter);
            assert!(
                (0..=vertex_count).all(|vertex| around(vertex).as_ref() == rotations.get(vertex))
            );
            check_embedding(edges, &rotations).unwrap();
            None
        }
        (None, Some(witness)) if !planar => {
            check_witness(edges, &witness);
            Some(witness.kind)
        }
        _ => panic!("the three functions disagree"),
    }
}

fn check_witness(edges: &[(usize, usize)], witness: &Kuratowski) {
    let (kind, branch_count, pairs) = match witness.kind {
        KuratowskiKind::K5 => (oracle::Kuratowski::K5, 5, graphs::complete(5).edges),
        KuratowskiKind::K33 => (oracle::Kuratowski::K33, 6, graphs::complete_bipartite(3, 3).edges),
    };
    assert_eq!(check_kuratowski(edges, &witness.edges().collect::<Vec<_>>()), Ok(kind));
    assert_eq!(witness.branch_vertices.len(), branch_count);
    check_paths(edges, &witness.branch_vertices, &witness.paths, pairs);
}

/// Checks that there is a path for each of the `pairs` of branch vertices, in order, and that they share only their ends.
fn check_paths(edges: &Edges, branches: &[usize], paths: &[Path], pairs: Vec<(usize, usize)>) {
    assert_eq!(paths.len(), pairs.len());
    let inner = paths.iter().flat_map(|path| &path.vertices[1..path.edges.len()]);
    let mut seen = std::collections::HashSet::new();
    assert!(inner.chain(branches).all(|vertex| seen.insert(vertex)));

    let mut pairs: Vec<_> = pairs.into_iter().map(|(a, b)| (a.min(b), a.max(b))).collect();
    pairs.sort_unstable();
    for (path, (from, to)) in paths.iter().zip(pairs) {
        assert_eq!(path.vertices.first(), Some(&branches[from]));
        assert_eq!(path.vertices.last(), Some(&branches[to]));
        assert_eq!(path.vertices.len(), path.edges.len() + 1);
        for (ends, &edge) in path.vertices.windows(2).zip(&path.edges) {
            assert!([(ends[0], ends[1]), (ends[1], ends[0])].contains(&edges[edge]));
        }
    }
}

fn agrees_with_oracle(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    prove(vertex_count, edges).is_none() == oracle::is_planar(vertex_count, edges)
}

/// Names the seed of a case if the case panics.
struct Seed(u64);

impl Drop for Seed {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("seed {}", self.0);
        }
    }
}

fn with_random_edges(mut graph: Graph, count: usize, rng: &mut impl Rng) -> Graph {
    graph.edges.extend(graphs::random(graph.vertex_count, count, rng).edges);
    graph.shuffled(rng)
}

#[test]
fn counts_the_labelled_planar_graphs() {
    // OEIS A066537.
    for (vertex_count, expected) in [1, 1, 2, 8, 64, 1023, 32071].into_iter().enumerate() {
        let pairs = graphs::complete(vertex_count).edges;
        let planar = (0..1_u32 << pairs.len()).filter(|subset| {
            let edges: Vec<_> = (0..pairs.len())
                .filter(|bit| subset >> bit & 1 == 1)
                .map(|bit| pairs[bit])
                .collect();
            prove(vertex_count, &edges).is_none()
        });
        assert_eq!(planar.count(), expected);
    }
}

#[test]
fn counts_the_unlabelled_planar_graphs() {
    // OEIS A005470.
    for (vertex_count, expected) in [(7, 822), (8, 6_966), (9, 79_853)] {
        let mut planar = 0;
        oracle::census::for_each(vertex_count, |edges| {
            planar += usize::from(prove(vertex_count, edges).is_none())
        });
        assert_eq!(planar, expected);
    }
}

/// As [`prove`], for outerplanarity. Either proof is checked by its definition.
fn prove_outerplanar(vertex_count: usize, edges: &Edges) -> Option<ObstructionKind> {
    let witness = outerplanar_obstruction(vertex_count, edges).unwrap();
    let embedding = embed_outerplanar(vertex_count, edges).unwrap();
    assert_eq!(
        [is_outerplanar(vertex_count, edges).unwrap(), embedding.is_some()],
        [witness.is_none(); 2]
    );
    if let Some(embedding) = embedding {
        let rotations: Vec<Vec<_>> = embedding.rotations().map(Vec::from_iter).collect();
        assert_eq!(rotations.len(), vertex_count);
        check_embedding(edges, &rotations).unwrap();
        // The face that leaves a vertex by its first dart must do so at every vertex of the component.
        let head = |dart: usize| [edges[dart / 2].1, edges[dart / 2].0][dart % 2];
        let next = |dart: usize| {
            let around = &rotations[head(dart)];
            around[(around.iter().position(|&it| it == dart ^ 1).unwrap() + 1) % around.len()]
        };
        for &(u, v) in edges {
            let mut face = std::iter::successors(Some(rotations[u][0]), |&dart| Some(next(dart)));
            assert!(face.by_ref().take(2 * edges.len()).any(|dart| dart == rotations[v][0]));
        }
    }
    let witness = witness?;
    let graph = match witness.kind {
        ObstructionKind::K4 => graphs::complete(4),
        ObstructionKind::K23 => graphs::complete_bipartite(2, 3),
    };
    assert_eq!(witness.branch_vertices.len(), graph.vertex_count);
    check_paths(edges, &witness.branch_vertices, &witness.paths, graph.edges);
    Some(witness.kind)
}

#[test]
fn counts_the_unlabelled_outerplanar_graphs() {
    // Of those on eight vertices, 777 are connected.
    for (vertex_count, expected) in [(4, 10), (5, 25), (6, 80), (7, 277), (8, 1_150)] {
        let mut outerplanar = 0;
        oracle::census::for_each(vertex_count, |edges| {
            outerplanar += usize::from(prove_outerplanar(vertex_count, edges).is_none())
        });
        assert_eq!(outerplanar, expected);
    }
}

#[test]
fn outerplanarity_of_random_multigraphs() {
    let mut kinds = std::collections::HashSet::new();
    for seed in (0..5_000).map(Seed) {
        let rng = &mut rng(seed.0);
        let size = rng.random_range(1..30);
        let graph = graphs::random(size, rng.random_range(0..2 * size), rng);
        // Some have so many vertices without an edge that those are left out.
        let spread = if seed.0 % 50 == 0 { 1_000 } else { 1 };
        let edges = Vec::from_iter(graph.edges.iter().map(|&(u, v)| (u * spread, v * spread)));
        kinds.insert(prove_outerplanar(size * spread, &edges));
    }
    assert_eq!(kinds.len(), 3, "outerplanar graphs and both kinds of witness occur");
    assert!(matches!(is_outerplanar(2, &[(0, 2)]), Err(Error::EndpointOutOfRange { .. })));
}

#[test]
fn random_multigraphs() {
    let mut kinds = std::collections::HashSet::new();
    for seed in (0..60_000).map(Seed) {
        let rng = &mut rng(seed.0);
        let vertex_count = rng.random_range(1..16);
        let graph = graphs::random(vertex_count, rng.random_range(0..4 * vertex_count), rng);
        let kind = prove(vertex_count, &graph.edges);
        assert_eq!(kind.is_none(), oracle::is_planar(vertex_count, &graph.edges));
        kinds.insert(kind);
    }
    assert_eq!(kinds.len(), 3, "planar graphs and both kinds of witness occur");
}

#[test]
fn nearly_planar_graphs() {
    for seed in (0..20_000).map(Seed) {
        let rng = &mut rng(seed.0);
        let size = rng.random_range(5..80);
        let mut graph = match seed.0 % 3 {
            0 => graphs::nested(size, rng),
            1 => graphs::road_like(size, rng),
            _ => graphs::random_triangulation(size, rng),
        };
        let kept = rng.random_range(0.6..1.2);
        graph.edges.retain(|_| rng.random::<f64>() < kept);
        let graph = with_random_edges(graph, rng.random_range(0..3), rng);
        assert!(agrees_with_oracle(graph.vertex_count, &graph.edges));
    }
}

#[test]
fn arbitrary_edge_lists() {
    fn property(vertex_count: u8, edges: Vec<(u8, u8)>) -> bool {
        let vertex_count = usize::from(vertex_count % 24) + 1;
        let vertex = |name| usize::from(name) % vertex_count;
        agrees_with_oracle(
            vertex_count,
            &edges.into_iter().map(|(u, v)| (vertex(u), vertex(v))).collect::<Vec<_>>(),
        )
    }
    let seed = Seed(1);
    let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(60, seed.0)).tests(5_000);
    check.quickcheck(property as fn(_, _) -> _);
}

#[test]
fn deep_and_wide_graphs_need_little_stack() {
    let run = || {
        let (size, seed) = (60_000, Seed(2));
        let rng = &mut rng(seed.0);
        for graph in [
            graphs::cycle(size),
            graphs::star(size),
            graphs::ladder(size / 2),
            graphs::many_blocks(size / 3),
            graphs::many_paths(size / 2),
            graphs::triangulated_grid(size.isqrt(), rng),
            graphs::nested(size, rng),
        ] {
            assert_eq!(prove(graph.vertex_count, &graph.edges), None);
            let graph = with_random_edges(graph, 40, rng);
            assert!(agrees_with_oracle(graph.vertex_count, &graph.edges));
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn a_witness_may_need_every_edge() {
    let length = 5_000;
    for (graph, kind) in [
        (graphs::complete(5), KuratowskiKind::K5),
        (graphs::complete_bipartite(3, 3), KuratowskiKind::K33),
    ] {
        let mut vertex_count = graph.vertex_count;
        let mut edges = Vec::new();
        for (u, v) in graph.edges {
            let path: Vec<_> =
                [u].into_iter().chain(vertex_count..vertex_count + length).chain([v]).collect();
            edges.extend(path.windows(2).map(|ends| (ends[0], ends[1])));
            vertex_count += length;
        }
        assert_eq!(prove(vertex_count, &edges), Some(kind));
    }
}

#[test]
fn bad_input_is_an_error() {
    let out_of_range = Error::EndpointOutOfRange { edge: 1, vertex: 3, vertex_count: 3 };
    let edges = [(0, 1), (3, 2)];
    for (vertex_count, error) in [(3, out_of_range), (1 << 30, Error::TooLarge)] {
        assert_eq!(is_planar(vertex_count, &edges), Err(error.clone()));
        assert_eq!(embed(vertex_count, &edges), Err(error.clone()));
        assert_eq!(kuratowski(vertex_count, &edges), Err(error));
    }
}

#[test]
fn a_half_edge_graph_stays_a_triangulation_when_diagonals_are_swapped() {
    let (seed, count) = (1, 60);
    let graph = graphs::random_triangulation(count, &mut rng(seed));
    let embedding = embed(count, &graph.edges).unwrap().unwrap();
    let mut plane = HalfEdgeGraph::from_rotations(graph.edges.len(), embedding.rotations());
    assert!(plane.edges().eq(graph.edges.iter().copied()));
    for dart in 0..plane.dart_count() {
        let apexes = [plane.apex(dart), plane.apex(dart ^ 1)];
        if apexes[0] != apexes[1] && plane.neighbours(apexes[0]).all(|other| other != apexes[1]) {
            plane.swap_diagonal(dart);
            assert_eq!([plane.source(dart), plane.target(dart)], apexes, "seed {seed}");
        }
    }
    let lengths = plane.faces().into_iter().map(|start| plane.face(start).count());
    assert_eq!(Vec::from_iter(lengths), vec![3; 2 * count - 4], "seed {seed}");
}

#[test]
fn a_breadth_first_search_gives_each_component_once() {
    let graph = HalfEdgeGraph::from_edges(5, &[(0, 1), (1, 2), (1, 1), (2, 1), (4, 0)]);
    let components = [vec![(1, 0), (0, 1), (2, 1), (4, 2)], vec![(3, 0)]];
    assert_eq!(graph.breadth_first([1, 4, 3, 3]), components);
}

#[test]
#[should_panic = "attached already"]
fn a_dart_cannot_be_attached_twice() {
    HalfEdgeGraph::from_edges(2, &[(0, 1)]).attach(0, 1);
}
