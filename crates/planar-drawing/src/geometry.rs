//! Exact points, which decide what is allowed, and approximate vectors, which suggest what is good.

use std::ops::{Add, Sub};

pub(crate) use glam::DVec2 as Vector;

/// The grid steps in a vector of length one, which is about the length of an edge.
pub(crate) const UNIT: i64 = 1_000_000;

/// The grid steps in a pixel of a picture.
pub(crate) const PIXEL: u64 = 10_000;

/// A point of the grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Point {
    pub(crate) x: i64,
    pub(crate) y: i64,
}

impl Point {
    pub(crate) const ORIGIN: Self = Self { x: 0, y: 0 };

    /// The way to it from the origin.
    pub(crate) fn vector(self) -> Vector {
        self - Self::ORIGIN
    }

    pub(crate) fn moved(self, by: Self) -> Self {
        Self { x: self.x + by.x, y: self.y + by.y }
    }

    /// The nearest point whose coordinates are multiples of `grain`.
    pub(crate) fn snapped(self, grain: i64) -> Self {
        let snap = |coordinate: i64| (coordinate + grain / 2).div_euclid(grain) * grain;
        Self { x: snap(self.x), y: snap(self.y) }
    }

    /// Whether `self`, `a`, `b` turn strictly anticlockwise. Exact.
    pub(crate) fn turns_left(self, a: Self, b: Self) -> bool {
        self.area(a, b) > 0
    }

    /// Twice the area of the triangle, which is negative if it turns clockwise. Exact.
    pub(crate) fn area(self, a: Self, b: Self) -> i128 {
        i128::from(a.x - self.x) * i128::from(b.y - self.y)
            - i128::from(a.y - self.y) * i128::from(b.x - self.x)
    }
}

impl Sub for Point {
    type Output = Vector;

    fn sub(self, other: Self) -> Vector {
        Vector::new((self.x - other.x) as f64, (self.y - other.y) as f64) * (1.0 / UNIT as f64)
    }
}

/// Truncates the vector to the grid.
impl Add<Vector> for Point {
    type Output = Self;

    fn add(self, step: Vector) -> Self {
        // The clamp keeps even a wild step from overflowing the exact test that will refuse it.
        let on_grid = |length: f64| (length.clamp(-1e11, 1e11) * UNIT as f64) as i64;
        Self { x: self.x + on_grid(step.x), y: self.y + on_grid(step.y) }
    }
}

/// How far `to` is turned anticlockwise from `from`, from -π to π. It is precise for small angles too.
pub(crate) fn angle(from: Vector, to: Vector) -> f64 {
    from.perp_dot(to).atan2(from.dot(to))
}

/// The way to `point` from the nearest point of the segment from `a` to `b`, and how far along that one lies.
pub(crate) fn from_segment(point: Point, a: Point, b: Point) -> (Vector, f64) {
    let (segment, offset) = (b - a, point - a);
    let along = (offset.dot(segment) / segment.dot(segment)).clamp(0.0, 1.0);
    (offset - segment * along, along)
}

/// An upright rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    pub(crate) low: Vector,
    pub(crate) high: Vector,
}

impl Bounds {
    pub(crate) fn around(points: impl IntoIterator<Item = Vector>) -> Self {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        let (low, high) =
            points.fold((first, first), |(low, high), at| (low.min(at), high.max(at)));
        Self { low, high }
    }

    pub(crate) fn of_points(points: &[Point]) -> Self {
        Self::around(points.iter().map(|point| point.vector()))
    }

    pub(crate) fn size(self) -> Vector {
        self.high - self.low
    }
}
