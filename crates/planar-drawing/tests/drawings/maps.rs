//! Maps: their faces, duals and triangulations, and the layouts that follow them.

use planar_drawing::{Error, PlaneMap, Svg};
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::rng;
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
