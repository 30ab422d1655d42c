//! Arranges the components on the page.

use crate::geometry::{Bounds, Point, UNIT, Vector};
use crate::sorting::sort_by_number;

/// The space between two components. No clearance may exceed it.
pub(crate) const GAP: f64 = 1.0;

/// The width of the page over its height that the rows aim at.
const ASPECT: f64 = 1.6;

/// How far to move each rectangle so that they lie in centred rows, tallest first, at positive coordinates.
pub(crate) fn pack(bounds: impl Iterator<Item = Bounds>) -> Vec<Point> {
    let (lows, sizes): (Vec<_>, Vec<_>) = bounds.map(|it| (it.low, it.size() + GAP)).unzip();
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    sort_by_number(&mut order, |&part| -sizes[part].y);
    let area: f64 = sizes.iter().map(|size| size.x * size.y).sum();
    let page_width = sizes.iter().map(|size| size.x).fold((area * ASPECT).sqrt(), f64::max);

    let mut moves = vec![Point::ORIGIN; sizes.len()];
    let (mut rest, mut top) = (&order[..], 0.0);
    while let Some(&tallest) = rest.first() {
        let (mut count, mut width) = (0, 0.0);
        while count < rest.len() && width + sizes[rest[count]].x <= page_width {
            width += sizes[rest[count]].x;
            count += 1;
        }
        let mut left = (page_width - width) / 2.0;
        for &item in &rest[..count] {
            let above = (sizes[tallest].y - sizes[item].y + GAP) / 2.0;
            let corner = Vector::new(left + GAP / 2.0, top + above);
            let Point { x, y } = Point::ORIGIN + (corner - lows[item]);
            // Round numbers keep the coordinates short in print.
            moves[item] = Point { x: x - x % (UNIT / 1_000), y: y - y % (UNIT / 1_000) };
            left += sizes[item].x;
        }
        top += sizes[tallest].y;
        rest = &rest[count..];
    }
    moves
}
