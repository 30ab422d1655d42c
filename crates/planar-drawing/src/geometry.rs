//! Exact points, which decide what is allowed, and approximate vectors, which suggest what is good.

use std::ops::{Add, AddAssign, Mul, Sub};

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
        Vector { x: (self.x - other.x) as f64, y: (self.y - other.y) as f64 } * (1.0 / UNIT as f64)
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

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Vector {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Vector {
    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// How far `other` is turned anticlockwise from this, from -π to π.
    pub(crate) fn angle_to(self, other: Self) -> f64 {
        self.cross(other).atan2(self.dot(other))
    }

    /// The same direction at length one. Zero stays zero.
    pub(crate) fn direction(self) -> Self {
        self * (1.0 / self.length().max(f64::MIN_POSITIVE))
    }

    /// Turned by a quarter, anticlockwise.
    pub(crate) fn perpendicular(self) -> Self {
        Self { x: -self.y, y: self.x }
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl AddAssign for Vector {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// The way to `point` from the nearest point of the segment from `a` to `b`, and how far along that one lies.
pub(crate) fn from_segment(point: Point, a: Point, b: Point) -> (Vector, f64) {
    let (segment, offset) = (b - a, point - a);
    let along = (offset.dot(segment) / segment.dot(segment)).clamp(0.0, 1.0);
    (offset - segment * along, along)
}

/// An upright rectangle. The default is the origin alone.
#[derive(Clone, Copy, Default)]
pub(crate) struct Bounds {
    pub(crate) low: Vector,
    pub(crate) high: Vector,
}

impl Bounds {
    pub(crate) fn around(points: impl IntoIterator<Item = Vector>) -> Self {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Self { low: first, high: first }, |Self { low, high }, Vector { x, y }| Self {
            low: Vector { x: low.x.min(x), y: low.y.min(y) },
            high: Vector { x: high.x.max(x), y: high.y.max(y) },
        })
    }

    pub(crate) fn size(self) -> Vector {
        self.high - self.low
    }
}
