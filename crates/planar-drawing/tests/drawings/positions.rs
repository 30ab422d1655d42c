//! Maps from positions, against a comparison of all pairs in whole numbers.

use planar_drawing::{PlaneMap, PositionError};
use planarity_oracle::rng;
use rand::Rng;

const SEED: u64 = 8;

type Point = (i64, i64);
type Edge = (usize, usize);

fn turn(a: Point, b: Point, c: Point) -> i64 {
    ((b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)).signum()
}

fn is_on(points: &[Point], vertex: usize, (u, v): Edge) -> bool {
    let (point, a, b) = (points[vertex], points[u], points[v]);
    turn(a, b, point) == 0 && a.min(b) < point && point < a.max(b)
}

fn cross(points: &[Point], one: Edge, other: Edge) -> bool {
    let parts = |(a, b): Edge, (c, d): Edge| {
        turn(points[a], points[b], points[c]) * turn(points[a], points[b], points[d]) < 0
    };
    parts(one, other) && parts(other, one)
}

fn fits(points: &[Point], edges: &[Edge], edge: Edge) -> bool {
    !(0..points.len()).any(|vertex| is_on(points, vertex, edge))
        && !edges.iter().any(|&other| cross(points, edge, other))
}

/// Twice the area on the left of a closed walk, and how often it winds round a point that is not on it.
fn measure(walk: &[(Point, Point)], point: Point) -> (i64, i64) {
    let winding = |&(a, b): &(Point, Point)| match (a.1 <= point.1, b.1 <= point.1) {
        (true, false) => turn(a, b, point).max(0),
        (false, true) => turn(a, b, point).min(0),
        _ => 0,
    };
    (walk.iter().map(|(a, b)| a.0 * b.1 - a.1 * b.0).sum(), walk.iter().map(winding).sum())
}

/// The number of holes. Each face must wind once round the points just left of its darts, and no other face at all.
fn check_faces(points: &[Point], edges: &[Edge], map: &PlaneMap) -> usize {
    PlaneMap::from_rotations(map.rotations()).expect("the rotations are plane");
    let at = |dart| points[map.source(dart).unwrap()];
    let large = |(x, y): Point| (2000 * x, 2000 * y);
    let faces = map.faces();
    let outline = |face| -> Vec<_> {
        let darts = faces.walks(face).unwrap().flatten();
        darts.map(|&dart| (large(at(dart)), large(at(dart ^ 1)))).collect()
    };
    let outlines: Vec<_> = (0..faces.count()).map(outline).collect();
    for (edge, (left, right)) in faces.dual().enumerate() {
        for (face, (a, b)) in [(left, edges[edge]), (right, (edges[edge].1, edges[edge].0))] {
            let (a, b) = (points[a], points[b]);
            let beside = (1000 * (a.0 + b.0) - (b.1 - a.1), 1000 * (a.1 + b.1) + (b.0 - a.0));
            // A loop, and a face between parallel edges, have no room for a point.
            if a != b && (face == 0 || measure(&outlines[face], beside).0 != 0) {
                for (other, outline) in outlines.iter().enumerate() {
                    let winding = measure(outline, beside).1 + i64::from(other == 0);
                    assert_eq!(winding, i64::from(other == face), "{points:?} {edges:?}");
                }
            }
        }
    }
    (1..faces.count()).map(|face| faces.walks(face).unwrap().len() - 1).sum()
}

#[test]
fn a_drawing_is_taken_as_it_is_or_refused_for_a_true_reason() {
    println!("seed {SEED}");
    let (rng, mut holes, mut refusals) = (&mut rng(SEED), 0, 0);
    for round in 0..3000 {
        // A small grid has many vertical edges, and many points in a line.
        let mut points = vec![(0, 0), (8, 0), (8, 8), (0, 8)];
        let mut edges = if round % 2 == 0 { vec![(0, 1), (1, 2), (2, 3), (3, 0)] } else { vec![] };
        for _ in 0..14 {
            let point = (rng.random_range(1..8), rng.random_range(1..8));
            points.extend((!points.contains(&point)).then_some(point));
        }
        let (first, mut is_clear) = (edges.len(), true);
        for _ in 0..round % 25 {
            let edge =
                (rng.random_range(first..points.len()), rng.random_range(first..points.len()));
            let is_fitting = fits(&points, &edges, edge);
            if is_fitting || rng.random_ratio(1, 10) {
                edges.push(edge);
                is_clear &= is_fitting;
            }
        }
        let scale = [1.0, 0.5f64.powi(900), 2f64.powi(900)][round % 3];
        let positions: Vec<_> =
            points.iter().map(|&(x, y)| (x as f64 * scale, y as f64 * scale)).collect();
        let found = PlaneMap::from_positions(&positions, &edges);
        assert_eq!(found.is_ok(), is_clear, "{points:?} {edges:?}");
        refusals += usize::from(!is_clear);
        match found {
            Ok(map) => holes += check_faces(&points, &edges, &map),
            Err(PositionError::Crossing { edges: [a, b], .. }) => assert!(cross(&points, a, b)),
            Err(PositionError::VertexOnEdge { vertex, edge, .. }) => {
                assert!(is_on(&points, vertex, edge));
            }
            Err(error) => panic!("{error}"),
        }
    }
    assert!(holes > 500 && refusals > 500, "{holes} holes, {refusals} refusals");
}

#[test]
fn the_tests_are_exact_and_a_fault_is_named() {
    let fault = |third| {
        let found = PlaneMap::from_positions(&[(0.5, 0.5), (24.0, 24.0), third], &[(0, 1)]);
        found.err().map(|error| error.naming(|vertex| ["a", "b", "c"][vertex])).unwrap_or_default()
    };
    assert_eq!(fault((12.0, 12.0)), "the vertex c lies on the edge (a, b)");
    assert_eq!(fault((12.0, 12f64.next_up())), "");
    assert_eq!(fault((24.0, 24.0)), "the vertices b and c are in one place");
    assert_eq!(fault((f64::NAN, 0.0)), "a coordinate of c is not finite");
    assert_eq!(fault((1e-300, 0.0)), "a coordinate of c is too small beside the largest");
    assert!(PlaneMap::from_positions(&[(0.0, 0.0), (-0.0, 0.0)], &[]).is_err());
    assert!(PlaneMap::from_positions(&[], &[(0, 0)]).is_err());
}
