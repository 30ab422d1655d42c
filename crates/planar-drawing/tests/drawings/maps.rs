//! Maps: their faces, duals and triangulations, and the layouts that follow them.

use std::collections::BTreeSet;

use planar_drawing::{Error, PlaneMap, Svg};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{is_planar, rng};
use planarity_static::embed;
use rand::Rng;

use crate::picture::Picture;

fn rotations(Graph { vertex_count, edges }: &Graph) -> Option<Vec<Vec<usize>>> {
    Some(embed(*vertex_count, edges).unwrap()?.rotations().map(Vec::from_iter).collect())
}

#[test]
fn a_layout_keeps_the_rotations_and_the_outer_face() {
    for seed in 0..16 {
        let rng = &mut rng(seed);
        let mut graph = graphs::random_triangulation(rng.random_range(4..16), rng);
        graph.edges.retain(|_| seed < 4 || rng.random_bool(0.7));
        let (rotations, edges) = (rotations(&graph).unwrap(), &graph.edges);
        let outer = rng.random_range(0..2 * edges.len());
        let map = PlaneMap::from_rotations(rotations.clone()).unwrap();
        let layout = map.with_outer_darts(&[outer]).unwrap().layout();
        let picture = Picture::of(&Svg::new(&layout, edges));
        assert_eq!(picture.check(graph.vertex_count, edges), Ok(()), "seed {seed}");

        let tail = |dart: usize| if dart & 1 == 0 { edges[dart / 2].0 } else { edges[dart / 2].1 };
        let seen = |dart| layout.position(tail(dart)).map(|(x, y)| (x as f64, -y as f64)).unwrap();
        let angle = |dart| (seen(dart ^ 1).1 - seen(dart).1).atan2(seen(dart ^ 1).0 - seen(dart).0);
        let mut before = vec![0; 2 * edges.len()];
        for ring in rotations.iter().filter(|ring| !ring.is_empty()) {
            let pairs = ring.iter().zip(ring.iter().cycle().skip(1));
            pairs.clone().for_each(|(&dart, &next)| before[next] = dart);
            assert_eq!(pairs.filter(|&(&a, &b)| angle(a) >= angle(b)).count(), 1, "seed {seed}");
        }
        // Only the outer face is not walked anticlockwise.
        let next = |&dart: &usize| Some(before[dart ^ 1]).filter(|&next| next != outer);
        let area: f64 = std::iter::successors(Some(outer), next)
            .map(|dart| seen(dart).0 * seen(dart ^ 1).1 - seen(dart).1 * seen(dart ^ 1).0)
            .sum();
        assert!(area <= 0.0, "seed {seed}");
    }
}

#[test]
fn multigraphs_are_laid_out_from_any_dart() {
    for seed in 0..40 {
        let rng = &mut rng(seed);
        let graph = graphs::random(rng.random_range(1..8), rng.random_range(1..12), rng);
        let Some(rotations) = rotations(&graph) else { continue };
        let outer = [rng.random_range(0..2 * graph.edges.len())];
        let layout =
            PlaneMap::from_rotations(rotations).unwrap().with_outer_darts(&outer).unwrap().layout();
        let picture = Picture::of(&Svg::new(&layout, &graph.edges));
        assert_eq!(picture.check(graph.vertex_count, &graph.edges), Ok(()), "seed {seed}");
    }
}

#[test]
fn bad_rotations_are_refused() {
    let map = |rotations: &[&[usize]]| {
        PlaneMap::from_rotations(rotations.iter().map(|ring| ring.iter().copied()))
    };
    assert!(matches!(map(&[&[0], &[0]]), Err(Error::MisplacedDart { dart: 0, .. })));
    assert!(matches!(map(&[&[0], &[2]]), Err(Error::MisplacedDart { dart: 2, .. })));
    assert!(matches!(map(&[&[0, 1, 2]]), Err(Error::MisplacedDart { dart: 2, .. })));
    assert!(matches!(map(&[&[0, 2, 1, 3], &[]]), Err(Error::NotPlane)));
    let outside = map(&[&[0], &[1]]).unwrap().with_outer_darts(&[2]);
    assert!(matches!(outside, Err(Error::NoSuchDart { dart: 2, .. })));
    assert_eq!(map(&[]).unwrap().layout().vertex_count(), 0);
}

/// Planar multigraphs, most with several components.
fn samples() -> impl Iterator<Item = (u64, Graph, PlaneMap)> {
    (0..400).filter_map(|seed| {
        let rng = &mut rng(seed);
        let vertex_count = rng.random_range(1..14);
        let graph = graphs::random(vertex_count, rng.random_range(0..3 * vertex_count), rng);
        let map = PlaneMap::new(vertex_count, &graph.edges);
        assert_eq!(map.is_ok(), is_planar(vertex_count, &graph.edges), "seed {seed}");
        Some((seed, graph, map.ok()?))
    })
}

/// The lowest vertex of the component of each vertex.
fn components(vertex_count: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<usize> {
    let mut lowest: Vec<usize> = (0..vertex_count).collect();
    for (u, v) in edges {
        let (low, high) = (lowest[u].min(lowest[v]), lowest[u].max(lowest[v]));
        lowest.iter_mut().filter(|name| **name == high).for_each(|name| *name = low);
    }
    lowest
}

fn corners(map: &PlaneMap, face: usize) -> BTreeSet<usize> {
    map.faces().walks(face).unwrap().flatten().map(|&dart| map.source(dart).unwrap()).collect()
}

#[test]
fn faces_obey_euler_and_their_dual_is_connected_and_planar() {
    for (seed, Graph { vertex_count, edges }, map) in samples() {
        assert!(PlaneMap::from_rotations(map.rotations()).is_ok(), "seed {seed}");
        let (faces, lowest) = (map.faces(), components(vertex_count, edges.iter().copied()));
        let component_count = BTreeSet::from_iter(lowest).len();
        assert_eq!(vertex_count + faces.count(), edges.len() + component_count + 1, "seed {seed}");
        assert!(faces.walks(faces.count()).is_none());

        let dual: Vec<_> = faces.dual().collect();
        let mut darts = Vec::new();
        for face in 0..faces.count() {
            for walk in faces.walks(face).unwrap() {
                for (&dart, &next) in walk.iter().zip(walk.iter().cycle().skip(1)) {
                    assert_eq!(map.source(dart ^ 1), map.source(next), "seed {seed}");
                    assert_eq!(
                        <[_; 2]>::from(edges[dart / 2])[dart % 2],
                        map.source(dart).unwrap()
                    );
                    assert_eq!(<[_; 2]>::from(dual[dart / 2])[dart % 2], face, "seed {seed}");
                    darts.push(dart);
                }
            }
        }
        darts.sort_unstable();
        assert!(darts.into_iter().eq(0..2 * edges.len()), "seed {seed}");
        assert!(is_planar(faces.count(), &dual), "seed {seed}");
        assert_eq!(components(faces.count(), dual.into_iter()), vec![0; faces.count()]);
    }
}

#[test]
fn a_triangulation_is_simple_planar_and_full() {
    for (seed, Graph { vertex_count, edges }, map) in samples() {
        let triangulation = map.triangulation();
        let sorted = |&(u, v): &(usize, usize)| (u.min(v), u.max(v));
        let mut pairs: BTreeSet<_> = edges.iter().filter(|(u, v)| u != v).map(sorted).collect();
        for edge in &triangulation.added {
            assert!(edge.0 != edge.1 && pairs.insert(sorted(edge)), "seed {seed}");
        }
        assert!(is_planar(vertex_count, &Vec::from_iter(pairs.clone())), "seed {seed}");
        if vertex_count < 3 {
            assert_eq!((pairs.len(), triangulation.triangles.len()), (vertex_count - 1, 0));
            continue;
        }
        assert_eq!(pairs.len(), 3 * vertex_count - 6, "seed {seed}");
        let sides = triangulation.triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
        let darts: BTreeSet<_> = pairs.iter().flat_map(|&(u, v)| [(u, v), (v, u)]).collect();
        assert_eq!((sides.clone().count(), sides.collect()), (darts.len(), darts), "seed {seed}");
    }
}

#[test]
fn vertices_go_outside_if_any_embedding_lets_them() {
    let mut refused = 0;
    for (seed, Graph { vertex_count, edges }, _) in samples() {
        let rng = &mut rng(seed);
        let outside: Vec<_> = (0..vertex_count).filter(|_| rng.random_bool(0.6)).collect();
        let spokes = outside.iter().map(|&vertex| (vertex, vertex_count));
        let is_possible = is_planar(vertex_count + 1, &Vec::from_iter(spokes.chain(edges.clone())));
        match PlaneMap::with_outside(vertex_count, &edges, &outside) {
            Ok(map) => {
                assert!(PlaneMap::from_rotations(map.rotations()).is_ok(), "seed {seed}");
                let has_edge = |vertex: &&usize| edges.iter().any(|(u, v)| [u, v].contains(vertex));
                let outline = corners(&map, 0);
                assert!(
                    outside.iter().filter(has_edge).all(|v| outline.contains(v)),
                    "seed {seed}"
                );
            }
            Err(error) => {
                assert_eq!((error, is_possible), (Error::NoCommonFace, false), "seed {seed}");
                refused += 1;
            }
        }
    }
    assert!(refused > 5, "{refused}");
    assert!(matches!(
        PlaneMap::with_outside(1, &[], &[1]),
        Err(Error::NoSuchVertex { vertex: 1, .. })
    ));
}

#[test]
fn a_face_is_named_by_its_vertices() {
    let edges = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (0, 4), (4, 5)];
    let map = PlaneMap::new(6, &edges).unwrap();
    for face in 0..3 {
        let outside = Vec::from_iter(corners(&map, face));
        assert_eq!(
            corners(&PlaneMap::with_outside(6, &edges, &outside).unwrap(), 0),
            corners(&map, face)
        );
    }
}
