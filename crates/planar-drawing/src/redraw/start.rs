//! Positions to start from: the previous ones with guesses for new vertices, or a fresh layout that is turned to fit.

use super::previous::Previous;
use crate::geometry::{Bounds, Point, Vector};

/// Turning by this again and again spreads directions evenly.
const GOLDEN_ANGLE: f64 = 2.399_963;

/// The previous positions. A new vertex is near its neighbours, or if none has a position, beside the picture.
pub(super) fn guess(previous: &Previous, edges: &[(usize, usize)]) -> Vec<Point> {
    let Previous { homes, spacing, .. } = previous;
    let mut points = homes.clone();
    if points.iter().all(Option::is_some) {
        return points.into_iter().flatten().collect();
    }
    let mut neighbours = vec![Vec::new(); points.len()];
    for &(u, v) in edges {
        neighbours[u].push(v);
        neighbours[v].push(u);
    }
    let known = Bounds::around(homes.iter().flatten().map(|&home| home - previous.centre));
    let rows = (2.0 * previous.reach / spacing).max(1.0) as usize;
    let mut placed: Vec<_> = (0..points.len()).filter(|&vertex| points[vertex].is_some()).collect();
    let (mut done, mut beside) = (0, 0);
    for vertex in 0..points.len() {
        while let Some(&from) = placed.get(done) {
            for &new in &neighbours[from] {
                if points[new].is_none() {
                    let (sin, cos) = (GOLDEN_ANGLE * placed.len() as f64).sin_cos();
                    let around = neighbours[new].iter().filter_map(|&other| points[other]);
                    let offset = spacing * 0.5 / around.clone().count().pow(2) as f64;
                    points[new] = Some(mean(around) + Vector { x: cos, y: sin } * offset);
                    placed.push(new);
                }
            }
            done += 1;
        }
        if points[vertex].is_none() {
            let cell =
                Vector { x: (1 + beside / rows) as f64, y: (beside % rows) as f64 } * *spacing;
            points[vertex] =
                Some(previous.centre + (Vector { x: known.high.x, y: known.low.y } + cell));
            placed.push(vertex);
            beside += 1;
        }
    }
    points.into_iter().flatten().collect()
}

fn mean(points: impl Iterator<Item = Point> + Clone) -> Point {
    let share = 1.0 / points.clone().count() as f64;
    Point::ORIGIN
        + points.fold(Vector::default(), |sum, point| sum + (point - Point::ORIGIN) * share)
}

/// The points of a layout with y upwards, turned to agree with the previous positions, and as wide as they may be.
pub(super) fn aligned(points: &[Point], previous: &Previous, may_mirror: bool) -> Vec<Point> {
    let pairs =
        points.iter().zip(&previous.homes).filter_map(|(&point, &home)| Some((point, home?)));
    let centres = (mean(pairs.clone().map(|pair| pair.0)), mean(pairs.clone().map(|pair| pair.1)));
    let offset = |point: Point, down: f64| {
        let Vector { x, y } = point - centres.0;
        Vector { x, y: y * down }
    };
    // The best turn, as a vector whose length tells how good it is.
    let turn = |down: f64| {
        let pairs = pairs.clone().map(|(point, home)| (offset(point, down), home - centres.1));
        pairs.fold(Vector::default(), |sum, (a, b)| sum + Vector { x: a.dot(b), y: a.cross(b) })
    };
    let down = if may_mirror && turn(1.0).length() > turn(-1.0).length() { 1.0 } else { -1.0 };
    let axis = Some(turn(down))
        .filter(|axis| axis.length() > 0.0)
        .map_or(Vector { x: 1.0, y: 0.0 }, Vector::direction);
    let turned = points
        .iter()
        .map(|&point| offset(point, down))
        .map(|at| axis * at.x + axis.perpendicular() * at.y);
    let bounds = Bounds::around(turned.clone());
    let scale = 2.0 * previous.reach / bounds.size().x.max(bounds.size().y).max(1e-9);
    turned.map(|at| previous.centre + (at - (bounds.low + bounds.high) * 0.5) * scale).collect()
}
