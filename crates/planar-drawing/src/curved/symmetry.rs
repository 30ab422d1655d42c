//! Finds a line of symmetry. A small drawing that has one looks askew unless it is upright.

use crate::geometry::{Point, Vector};
use crate::sorting::cheapest;

/// The most points that are looked at, since it takes cubic time.
const MOST_POINTS: usize = 40;

/// How far a point's mirror image may be from a point.
const TOLERANCE: f64 = 0.2;

/// The direction of the line that best mirrors the points on to each other, if any does.
pub(super) fn mirror_line(points: &[Point]) -> Option<Vector> {
    if !(3..=MOST_POINTS).contains(&points.len()) {
        return None;
    }
    let mut offsets: Vec<Vector> = points.iter().map(|&point| point - points[0]).collect();
    let share = 1.0 / points.len() as f64;
    let centre: Vector = offsets.iter().map(|&offset| offset * share).sum();
    offsets.iter_mut().for_each(|offset| *offset -= centre);

    let error = |line: Vector| {
        let images = offsets.iter().map(|&offset| line * (2.0 * line.dot(offset)) - offset);
        let miss = |image: Vector| {
            offsets.iter().map(|&other| (other - image).length()).fold(f64::INFINITY, f64::min)
        };
        images.map(miss).fold(0.0, f64::max)
    };
    // The line takes the furthest point to some point, so it halves the angle between them.
    let furthest = *offsets.iter().max_by(|a, b| a.length().total_cmp(&b.length()))?;
    let lines = offsets.iter().map(|&other| match furthest.dot(other) > 0.0 {
        true => (furthest + other).normalize_or_zero(),
        false => (furthest - other).normalize_or_zero().perp(),
    });
    cheapest(lines.map(|line| (error(line), line)).filter(|&(error, _)| error < TOLERANCE))
}
