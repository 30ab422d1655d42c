//! Puts the label of each edge beside it, where it covers least.

use super::shapes::{Index, Shape};
use crate::geometry::Vector;
use crate::sorting::cheapest;

/// The space between a label and its edge, in the units of the boxes' sizes.
const GAP: f64 = 3.0;

/// The places that are tried along an edge, on each side.
const PLACES: u32 = 15;

/// Covering a box or another label is this many times as bad as covering an edge.
const TEXT_COST: f64 = 5.0;

/// The most shapes that count against one place.
const MOST_COVERED: usize = 64;

/// The middle of each label, given half its size and the points along its edge. The `shapes` are the boxes and the
/// edges, and the labels join them.
pub(super) fn place(
    shapes: &mut Vec<Shape>,
    labels: impl Iterator<Item = Option<(Vector, Vec<Vector>)>>,
) -> Vec<Option<Vector>> {
    let mut index = Index::new(shapes);
    let place = |label: Option<(Vector, Vec<Vector>)>| {
        let (half, line) = label?;
        let covered = |label: Shape| {
            let cost = |shape: Shape| {
                let share = shape.overlap(label).map_or(0.0, |it| 1.2 - it.gap.max(0.0) / it.reach);
                share * if shape.half.x > 0.0 { TEXT_COST } else { 1.0 }
            };
            index.near(label).take(MOST_COVERED).map(|number| cost(shapes[number])).sum::<f64>()
        };
        // A label is also better far from other edges, as it might be read as theirs, and near the middle of its own.
        let with_cost = |(label, off_middle): (Shape, f64)| {
            (covered(label) + 0.05 * covered(label.grown(4.0 * GAP)) + 0.1 * off_middle, label)
        };
        let best = cheapest(places(&line, half).map(with_cost))?;
        index.insert(shapes.len(), best);
        shapes.push(best);
        Some(best.ends[0])
    };
    labels.map(place).collect()
}

/// Places beside the line, each with how far it is from the middle as a share of the length.
fn places(line: &[Vector], half: Vector) -> impl Iterator<Item = (Shape, f64)> {
    let length: f64 = line.windows(2).map(|two| (two[1] - two[0]).length()).sum();
    let (mut piece, mut start) = (0, 0.0);
    (1..=PLACES).flat_map(move |step| {
        let share = f64::from(step) / f64::from(PLACES + 1);
        let way = |piece: usize| line[piece + 1] - line[piece];
        while piece + 2 < line.len() && start + way(piece).length() < share * length {
            (start, piece) = (start + way(piece).length(), piece + 1);
        }
        let point = line[piece] + way(piece).normalize_or_zero() * (share * length - start);
        let across = way(piece).normalize_or_zero().perp();
        let distance = across.abs().dot(half) + GAP;
        [distance, -distance]
            .map(|by| (Shape::rectangle(point + across * by, half), (share - 0.5).abs()))
    })
}
