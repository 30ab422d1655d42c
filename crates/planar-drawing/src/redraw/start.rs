//! Positions to start from: the previous ones with guesses for new vertices, or a fresh layout that is turned to fit.

use planarity_static::HalfEdgeGraph;

use super::previous::Previous;
use crate::geometry::{Bounds, Point, Vector};

/// Turning by this again and again spreads directions evenly.
const GOLDEN_ANGLE: f64 = 2.399_963;

/// The previous positions. A new vertex is near its neighbours, or if none has a position, beside the picture.
pub(super) fn guess(previous: &Previous, edges: &[(usize, usize)]) -> Vec<Point> {
    let Previous { homes, spacing, .. } = previous;
    let mut points = homes.clone();
    let graph = HalfEdgeGraph::from_edges(points.len(), edges);
    let known = Bounds::around(homes.iter().flatten().map(|&home| home - previous.centre));
    let rows = (2.0 * previous.reach / spacing).max(1.0) as usize;
    let mut placed: Vec<_> = (0..points.len()).filter(|&vertex| points[vertex].is_some()).collect();
    let (mut done, mut beside) = (0, 0);
    for vertex in 0..points.len() {
        while let Some(&from) = placed.get(done) {
            for new in graph.neighbours(from) {
                if points[new].is_none() {
                    let way = Vector::from_angle(GOLDEN_ANGLE * placed.len() as f64);
                    let around = graph.neighbours(new).filter_map(|other| points[other]);
                    let offset = spacing * 0.5 / around.clone().count().pow(2) as f64;
                    points[new] = Some(mean(around) + way * offset);
                    placed.push(new);
                }
            }
            done += 1;
        }
        if points[vertex].is_none() {
            let cell = Vector::new((1 + beside / rows) as f64, (beside % rows) as f64) * *spacing;
            points[vertex] =
                Some(previous.centre + (Vector::new(known.high.x, known.low.y) + cell));
            placed.push(vertex);
            beside += 1;
        }
    }
    points.into_iter().flatten().collect()
}

fn mean(points: impl Iterator<Item = Point> + Clone) -> Point {
    let share = 1.0 / points.clone().count() as f64;
    Point::ORIGIN + points.map(|point| point.vector() * share).sum::<Vector>()
}

/// The points of a layout with y upwards, turned to agree with the previous positions, and as wide as they may be.
pub(super) fn aligned(points: &[Point], previous: &Previous, may_mirror: bool) -> Vec<Point> {
    let pairs =
        points.iter().zip(&previous.homes).filter_map(|(&point, &home)| Some((point, home?)));
    let centres = (mean(pairs.clone().map(|pair| pair.0)), mean(pairs.clone().map(|pair| pair.1)));
    let offset = |point: Point, down: f64| (point - centres.0) * Vector::new(1.0, down);
    // The best turn, as a vector whose length tells how good it is.
    let turn = |down: f64| {
        let pairs = pairs.clone().map(|(point, home)| (offset(point, down), home - centres.1));
        pairs.map(|(a, b)| Vector::new(a.dot(b), a.perp_dot(b))).sum::<Vector>()
    };
    let down = if may_mirror && turn(1.0).length() > turn(-1.0).length() { 1.0 } else { -1.0 };
    let axis = turn(down).normalize_or(Vector::X);
    let turned = points.iter().map(|&point| axis.rotate(offset(point, down)));
    let bounds = Bounds::around(turned.clone());
    let scale = 2.0 * previous.reach / bounds.size().max_element().max(1e-9);
    turned.map(|at| previous.centre + (at - (bounds.low + bounds.high) * 0.5) * scale).collect()
}
