//! Turns and scales a finished component for display.

use crate::geometry::{Bounds, Point, UNIT, Vector};
use crate::mesh::Mesh;
use crate::sorting::sort_by_number;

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

/// Scales a straight-line drawing, and stands it up.
pub(crate) fn pose(mesh: &mut Mesh) {
    let clearances =
        (0..mesh.vertex_count()).map(|vertex| mesh.clearance(vertex, TYPICAL_CLEARANCE));
    let axis = horizontal(mesh) * scale(clearances.collect());
    stand(mesh, axis);
}

/// What to enlarge a drawing by, given the clearances of its vertices.
pub(crate) fn scale(mut clearances: Vec<f64>) -> f64 {
    let third = clearances.len() / 3;
    let typical = *clearances.select_nth_unstable_by(third, f64::total_cmp).1;
    (TYPICAL_CLEARANCE / typical).clamp(1.0, 8.0)
}

/// Turns `axis` to the right, enlarges the drawing by its length, and rounds it as coarsely as it can bear.
pub(crate) fn stand(mesh: &mut Mesh, axis: Vector) {
    let stretch = if is_triangulation(mesh) {
        let Vector { x: width, y: height } = size(mesh, axis);
        (TRIANGLE_HEIGHT * width / height).clamp(1.0, 2.0)
    } else {
        1.0
    };
    for grain in [UNIT / 1_000, UNIT / 100_000, 1] {
        let posed = |point| {
            let Vector { x, y } = in_axes(point, axis);
            (Point::ORIGIN + Vector { x, y: y * stretch }).snapped(grain)
        };
        if mesh.try_map(posed) {
            return;
        }
    }
}

/// The vertices, turned or mirrored so that the first is towards the top left, where reading starts. A triangle keeps its base.
pub(crate) fn in_reading_order(mesh: &Mesh, handedness: Handedness) -> impl Iterator<Item = Point> {
    let points = &mesh.points[..mesh.vertex_count()];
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
    Vector { x: axis.dot(point - Point::ORIGIN), y: axis.cross(point - Point::ORIGIN) }
}

fn size(mesh: &Mesh, axis: Vector) -> Vector {
    Bounds::around(mesh.points[..mesh.vertex_count()].iter().map(|&point| in_axes(point, axis)))
        .size()
}

/// The direction to show from left to right: that of the side that gives the smallest bounds.
pub(crate) fn horizontal(mesh: &Mesh) -> Vector {
    let graph = &mesh.graph;
    let spokes =
        (mesh.vertex_count()..mesh.points.len()).flat_map(|corner| graph.darts_around(corner));
    let hull =
        spokes.filter(|&dart| !mesh.is_frame(graph.head(dart)) && !mesh.is_frame(graph.apex(dart)));
    let mut sides: Vec<Vector> = hull.map(|dart| mesh.far_side(dart)).map(|(a, b)| b - a).collect();
    sort_by_number(&mut sides, |side| -side.dot(*side));

    let poses =
        sides.iter().take(BASES).map(|side| (side.direction(), size(mesh, side.direction())));
    // The area, with a slight preference for lying flat.
    let cost = |size: &Vector| size.y * (size.x + 0.05 * size.y);
    match poses.min_by(|(_, a), (_, b)| cost(a).total_cmp(&cost(b))) {
        Some((axis, size)) if size.y > 1.2 * size.x => axis.perpendicular(),
        Some((axis, _)) => axis,
        None => Vector { x: 1.0, y: 0.0 },
    }
}
