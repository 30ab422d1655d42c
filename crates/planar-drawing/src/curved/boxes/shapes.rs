//! Finds the boxes and straight lines that reach into a box.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, RTreeObject, SelectionFunction};

use crate::geometry::Vector;

/// An upright rectangle, or a straight line.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The ends of a line, or twice the middle of a rectangle.
    pub(super) ends: [Vector; 2],
    /// From the middle of a rectangle to a corner. It is zero for a line.
    pub(super) half: Vector,
}

/// How a rectangle lies to a shape, along the direction that separates them best.
#[derive(Clone, Copy)]
pub(super) struct Overlap {
    /// It has length one, and points away from the shape.
    pub(super) direction: Vector,
    /// From the shape's line or middle to the rectangle's middle.
    pub(super) gap: f64,
    /// The gap at which they would just touch.
    pub(super) reach: f64,
}

impl Overlap {
    /// What the drawing must be enlarged by, with its rectangles kept as they are, to end the overlap.
    pub(super) fn enlargement(self) -> f64 {
        self.reach / self.gap.max(1e-9)
    }
}

impl Shape {
    pub(super) fn rectangle(middle: Vector, half: Vector) -> Self {
        Self { ends: [middle; 2], half }
    }

    pub(super) fn line(from: Vector, to: Vector) -> Self {
        Self { ends: [from, to], half: Vector::ZERO }
    }

    pub(super) fn grown(self, by: f64) -> Self {
        Self { half: self.half + by, ..self }
    }

    pub(super) fn corners(self) -> [Vector; 2] {
        let [a, b] = self.ends;
        [a.min(b) - self.half, a.max(b) + self.half]
    }

    /// Two convex shapes are apart if they are so at right angles to some side of either.
    pub(super) fn overlap(self, rectangle: Self) -> Option<Overlap> {
        let half = self.half + rectangle.half;
        let [a, b] = self.ends.map(|end| rectangle.ends[0] - end);
        let axes = [Vector::X, Vector::Y, (b - a).perp().normalize_or_zero()];
        let along = |axis: Vector| {
            let direction = if axis.dot(a + b) < 0.0 { -axis } else { axis };
            let reach = direction.abs().dot(half);
            Overlap { direction, gap: direction.dot(a).min(direction.dot(b)), reach }
        };
        let overlaps = axes.into_iter().map(along).filter(|overlap| overlap.reach > 0.0);
        let best = overlaps.max_by(|a, b| (a.gap / a.reach).total_cmp(&(b.gap / b.reach)));
        best.filter(|best| best.gap < best.reach)
    }
}

/// The bounds of a shape, with its number.
type Entry = GeomWithData<Rectangle<[f64; 2]>, usize>;

/// Selects the bounds that the shape itself meets. The bounds of a long, slanting line would meet far more.
impl SelectionFunction<Entry> for Shape {
    fn should_unpack_parent(&self, bounds: &AABB<[f64; 2]>) -> bool {
        let ([low, high], [a, b]) = ([bounds.lower(), bounds.upper()].map(Vector::from), self.ends);
        let (gap, half) = (low.midpoint(high) - a.midpoint(b), (high - low) * 0.5 + self.half);
        let across = (b - a).perp();
        gap.abs().cmple(half + (b - a).abs() * 0.5).all()
            && across.dot(gap).abs() <= across.abs().dot(half)
    }

    fn should_unpack_leaf(&self, entry: &Entry) -> bool {
        self.should_unpack_parent(&entry.envelope())
    }
}

/// Numbered shapes, in a tree.
pub(super) struct Index(RTree<Entry>);

impl Index {
    pub(super) fn new(shapes: &[Shape]) -> Self {
        Self(RTree::bulk_load(shapes.iter().enumerate().map(Self::entry).collect()))
    }

    pub(super) fn insert(&mut self, number: usize, shape: Shape) {
        self.0.insert(Self::entry((number, &shape)));
    }

    /// The numbers of the shapes whose bounds `shape` meets.
    pub(super) fn near(&self, shape: Shape) -> impl Iterator<Item = usize> {
        self.0.locate_with_selection_function(shape).map(|entry| entry.data)
    }

    fn entry((number, shape): (usize, &Shape)) -> Entry {
        let [low, high] = shape.corners().map(Vector::into);
        Entry::new(Rectangle::from_corners(low, high), number)
    }
}
