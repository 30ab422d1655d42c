//! Turns and scales a finished component for display.

use crate::geometry::{Bounds, Point, UNIT, Vector};
use crate::mesh::Mesh;
use crate::sorting::{cheapest, quantile, sort_by_number};

/// The clearance that a typical vertex is scaled up to, which leaves room for a label.
const TYPICAL_CLEARANCE: f64 = 0.5;

/// The outline of a triangulation is a triangle. A flat one is stretched to this height for its width.
const TRIANGLE_HEIGHT: f64 = 0.8;

/// How many of the longest sides of the hull are tried as the base.
const BASES: usize = 32;

/// Whether a drawing may be the mirror image of its embedding.
#[derive(Clone, Copy)]
pub(crate) enum Handedness {
    Free,
    Kept,
}

/// Scales a straight-line drawing, and turns it upright.
pub(crate) fn normalise(mesh: &mut Mesh) {
    let clearances =
        (0..mesh.vertex_count()).map(|vertex| mesh.clearance(vertex, TYPICAL_CLEARANCE));
    let axis = horizontal(mesh) * scale(clearances.collect());
    turn_and_scale(mesh, axis);
}

/// What to enlarge a drawing by, given the clearances of its vertices.
pub(crate) fn scale(clearances: Vec<f64>) -> f64 {
    (TYPICAL_CLEARANCE / quantile(clearances, 3)).clamp(1.0, 8.0)
}

/// Turns `axis` to the right, enlarges the drawing by its length, and rounds it as coarsely as it can bear.
pub(crate) fn turn_and_scale(mesh: &mut Mesh, axis: Vector) {
    let Vector { x: width, y: height } = size(mesh, axis);
    let most_stretch = if is_triangulation(mesh) { 2.0 } else { 1.0 };
    let stretch = Vector::new(1.0, (TRIANGLE_HEIGHT * width / height).max(1.0).min(most_stretch));
    for grain in [UNIT / 1_000, UNIT / 100_000, 1] {
        if mesh.try_map(|point| (Point::ORIGIN + in_axes(point, axis) * stretch).snapped(grain)) {
            return;
        }
    }
}

/// The vertices, turned or mirrored so that the first is towards the top left, where reading starts. A triangle keeps its base.
pub(crate) fn in_reading_order(mesh: &Mesh, handedness: Handedness) -> impl Iterator<Item = Point> {
    let points = mesh.inner_points();
    let bounds = Bounds::around(points.iter().map(|&point| point - points[0]));
    let sign = |is_mirrored| if is_mirrored { -1 } else { 1 };
    let down = sign(bounds.low.y + bounds.high.y < 0.0 && !is_triangulation(mesh));
    let across = match handedness {
        Handedness::Free => sign(bounds.low.x + bounds.high.x < 0.0),
        // The mesh is anticlockwise with y upwards, and the page has it downwards.
        Handedness::Kept => -down,
    };
    points.iter().map(move |point| Point { x: across * point.x, y: down * point.y })
}

fn is_triangulation(mesh: &Mesh) -> bool {
    mesh.real_darts / 2 == 3 * mesh.vertex_count() - 6
}

fn in_axes(point: Point, axis: Vector) -> Vector {
    Vector::new(axis.dot(point.vector()), axis.perp_dot(point.vector()))
}

fn size(mesh: &Mesh, axis: Vector) -> Vector {
    Bounds::around(mesh.inner_points().iter().map(|&point| in_axes(point, axis))).size()
}

/// The direction to show from left to right: that of the side that gives the smallest bounds.
pub(crate) fn horizontal(mesh: &Mesh) -> Vector {
    let graph = &mesh.graph;
    let spokes = (mesh.vertex_count()..mesh.points.len()).flat_map(|corner| graph.rotation(corner));
    let hull = spokes
        .filter(|&dart| !mesh.is_frame(graph.target(dart)) && !mesh.is_frame(graph.apex(dart)));
    let mut sides: Vec<Vector> = hull.map(|dart| mesh.far_side(dart)).map(|(a, b)| b - a).collect();
    sort_by_number(&mut sides, |side| -side.dot(*side));

    // The area, with a slight preference for lying flat.
    let with_cost = |side: &Vector| {
        let (axis, size) = (side.normalize_or_zero(), size(mesh, side.normalize_or_zero()));
        (size.y * (size.x + 0.05 * size.y), if size.y > 1.2 * size.x { axis.perp() } else { axis })
    };
    cheapest(sides.iter().take(BASES).map(with_cost)).unwrap_or(Vector::X)
}
