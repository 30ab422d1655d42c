//! An end that is given as a vertex goes into whichever of its corners will do.

use tree_cotree_embedding::{Dart, Embedding, Error, Place, Shortcuts, Walking};

/// A wheel: its hub is in every face but the outer one, and a vertex of its rim is in three.
fn wheel(spokes: usize) -> Embedding {
    let ends = |i| [(spokes, i), (i, (i + 1) % spokes)];
    let edges: Vec<_> = (0..spokes).flat_map(ends).collect();
    let rim = (0..spokes).map(|i| vec![4 * i + 2, 4 * i + 1, 4 * ((i + spokes - 1) % spokes) + 3]);
    let hub = (0..spokes).map(|i| 4 * i).collect();
    Embedding::from_rotations(&edges, rim.chain([hub])).unwrap()
}

fn corners(plane: &Embedding, place: Place) -> Vec<Dart> {
    match place {
        Place::Vertex(vertex) => plane.darts_around_vertex(vertex).unwrap().collect(),
        Place::Corner(dart) => vec![dart],
        _ => unreachable!("the test makes no other place"),
    }
}

#[test]
fn an_edge_goes_in_exactly_if_its_places_share_a_face() {
    use Walking::{Always, Never};
    for (spokes, walks, on_top_trees) in
        [(5, Always, false), (5, Never, false), (5, Never, true), (14, Never, false)]
    {
        let mut before = wheel(spokes);
        before.set_shortcuts(Shortcuts { walks, ..Shortcuts::ALL });
        before.force_top_trees(on_top_trees);
        let darts = before.edges().flat_map(|edge| [edge.dart(), edge.dart().rev()]);
        let places: Vec<_> =
            before.vertices().map(Place::from).chain(darts.map(Place::from)).collect();
        for (&a, &b) in places.iter().flat_map(|a| places.iter().map(move |b| (a, b))) {
            let (at_a, at_b) = (corners(&before, a), corners(&before, b));
            let mut in_faces = at_a.iter().flat_map(|&at| before.darts_around_face(at).unwrap());
            let mut plane = before.clone();
            let result = plane.add_edge(a, b);
            if !in_faces.any(|corner| at_b.contains(&corner)) {
                assert_eq!(result, Err(Error::DifferentFaces));
                continue;
            }
            plane.check_invariants();
            let new = result.unwrap();
            for (dart, allowed) in [(new.dart(), at_a), (new.dart().rev(), at_b)] {
                let mut corner = dart;
                while corner.edge() == new {
                    corner = plane.prev_around_vertex(corner).unwrap();
                }
                assert!(allowed.contains(&corner), "{a:?} {b:?}");
            }
        }
    }
}

#[test]
fn corners_that_a_question_came_upon_may_since_have_been_parted() {
    let mut plane = wheel(4);
    let rim = Vec::from_iter(plane.vertices());
    assert_eq!(plane.fits_by_walks(rim[0], rim[2]), Ok(Some(true)));
    plane.add_edge(rim[1], rim[3]).unwrap();
    assert_eq!(plane.add_edge(rim[0], rim[2]), Err(Error::DifferentFaces));
    plane.check_invariants();
}
