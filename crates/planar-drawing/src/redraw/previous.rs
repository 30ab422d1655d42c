//! The previous positions on the grid, and the way back to their units.

use crate::error::{Error, marks};
use crate::geometry::{Bounds, PIXEL, Point, UNIT, Vector};
use crate::layout::Layout;
use crate::mesh::Mesh;
use crate::packing::GAP;

/// A coordinate is at most this, and a picture narrower than its inverse counts as a point.
const LARGEST: f64 = 1e100;

/// Positions whose spacing in pixels is in this range are taken as they are, so that the next SVG matches the last.
const USUAL_SPACING: std::ops::Range<f64> = 50.0..5_000.0;

pub(crate) struct Previous<'a> {
    given: &'a [Option<(f64, f64)>],
    /// The corner of their bounds, and the grid steps in one of their units.
    origin: Vector,
    scale: f64,
    /// The longer side of their bounds.
    width: f64,
    /// The *home* of each vertex: its previous position, if it had one.
    pub(super) homes: Vec<Option<Point>>,
    pub(super) is_fixed: Vec<bool>,
    /// How far apart the vertices would be on a square grid across the picture.
    pub(super) spacing: f64,
    /// The square that the picture should stay in: its centre and half its side. New vertices enlarge it.
    pub(super) centre: Point,
    pub(super) reach: f64,
}

impl<'a> Previous<'a> {
    /// `None` if no vertex has a position.
    pub(crate) fn new(
        vertex_count: usize,
        given: Option<&'a [Option<(f64, f64)>]>,
        fixed: &[usize],
    ) -> Result<Option<Self>, Error> {
        if let Some(given) = given.filter(|given| given.len() != vertex_count) {
            return Err(Error::PositionCount { positions: given.len(), vertices: vertex_count });
        }
        let (given, is_fixed) = (given.unwrap_or_default(), marks(vertex_count, fixed)?);
        let is_bad = |&vertex: &usize| match given.get(vertex) {
            Some(Some((x, y))) => !(x.abs() <= LARGEST && y.abs() <= LARGEST),
            _ => is_fixed[vertex],
        };
        if let Some(vertex) = (0..vertex_count).find(is_bad) {
            return Err(Error::BadPosition { vertex });
        }
        let known = || given.iter().flatten().map(|&at| Vector::from(at));
        let (bounds, count) = (Bounds::around(known()), known().count());
        if count == 0 {
            return Ok(None);
        }

        let (origin, size) = (bounds.low, bounds.size());
        let width = size.max_element();
        let width = if width * LARGEST > 1.0 { width } else { origin.length().max(1.0) };
        let spacing = width / (count as f64).sqrt();
        let zoom = if USUAL_SPACING.contains(&spacing) { 1.0 } else { 200.0 / spacing };
        let scale = PIXEL as f64 * zoom;
        let on_grid = |at: Vector| (at * scale).round();
        let on_grid = |at| Point { x: on_grid(at).x as i64, y: on_grid(at).y as i64 };
        let homes = given.iter().map(|&at| Some(on_grid(Vector::from(at?) - origin))).collect();
        let spacing = spacing * scale / UNIT as f64;
        let reach = spacing * (vertex_count as f64).sqrt() / 2.0;
        let centre = on_grid(size * 0.5);
        let width = size.max_element() * scale / UNIT as f64;
        Ok(Some(Self { given, origin, scale, width, homes, is_fixed, spacing, centre, reach }))
    }

    /// Whether the vertex had a position, and is there.
    pub(super) fn is_home(&self, mesh: &Mesh, vertex: usize) -> bool {
        self.homes[vertex] == Some(mesh.points[vertex])
    }

    /// Scales a picture that has shrunk or outgrown its square by more than a share, or the changes of many edits would add up.
    pub(super) fn restore_width(&self, mesh: &mut Mesh, tolerance: f64) {
        let bounds = Bounds::around(mesh.inner_points().iter().map(|&at| at - self.centre));
        let width = bounds.size().max_element();
        let scale = width.max(self.width).min(2.0 * self.reach) / width;
        let may_scale = self.width * width > 0.0 && !self.is_fixed.contains(&true);
        if may_scale && (scale - 1.0).abs() > tolerance {
            let middle = self.centre + (bounds.low + bounds.high) * 0.5;
            mesh.try_map(|point| self.centre + (point - middle) * scale);
        }
    }

    pub(super) fn layout(&self, mesh: &Mesh) -> Layout {
        let vertices = 0..mesh.vertex_count();
        let coordinates = vertices.clone().map(|vertex| {
            let Point { x, y } = mesh.points[vertex];
            let moved =
                (self.origin.x + x as f64 / self.scale, self.origin.y + y as f64 / self.scale);
            self.given[vertex].filter(|_| self.is_home(mesh, vertex)).unwrap_or(moved)
        });
        let points = mesh.inner_points();
        // A layout's coordinates are positive. If they can be, they are also those of the last picture.
        let shift = |origin: f64, least: i64| match (origin * self.scale).round() as i64 {
            shift if self.scale == PIXEL as f64 && (1 - least..1 << 40).contains(&shift) => shift,
            _ => UNIT / 2 - least,
        };
        let least = |axis: fn(&Point) -> i64| points.iter().map(axis).min().unwrap_or(0);
        let (x, y) =
            (shift(self.origin.x, least(|at| at.x)), shift(self.origin.y, least(|at| at.y)));
        Layout {
            points: points.iter().map(|at| at.moved(Point { x, y })).collect(),
            clearances: vertices.map(|vertex| mesh.clearance(vertex, GAP)).collect(),
            in_previous_units: Some(coordinates.collect()),
        }
    }
}
