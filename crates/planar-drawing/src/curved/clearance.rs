//! Measures the room round each vertex among edges that are not straight.

use crate::geometry::{Point, from_segment};
use crate::kd_tree::KdTree;
use crate::packing::GAP;

/// For each of the `vertices`, the distance up to `GAP` to the nearest other one, or edge that is not its own. An edge
/// is given by its ends and its points.
pub(super) fn of_vertices(
    points: &[Point],
    vertices: &[usize],
    lines: impl Iterator<Item = ((usize, usize), Vec<Point>)>,
) -> Vec<f64> {
    let points = Vec::from_iter(vertices.iter().map(|&vertex| points[vertex]));
    let tree = KdTree::new(&points);
    let nearest = (0..points.len()).map(|place| tree.nearest_other(place, points[place], GAP).0);
    let mut clearances = Vec::from_iter(nearest);
    for ((u, v), line) in lines {
        for &[a, b] in line.array_windows() {
            tree.all_near(a, b, GAP, |place| {
                if vertices[place] != u && vertices[place] != v {
                    let gap = from_segment(points[place], a, b).0.length();
                    clearances[place] = clearances[place].min(gap);
                }
            });
        }
    }
    clearances
}
