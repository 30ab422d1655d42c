//! Measures the room round each vertex among edges that are not straight.

use crate::geometry::{Point, from_segment};
use crate::kd_tree::KdTree;
use crate::packing::GAP;

/// For each vertex, the distance up to `GAP` to the nearest other vertex, or edge that is not its own. An edge is given
/// by its ends and its points.
pub(super) fn of_vertices(
    points: &[Point],
    lines: impl Iterator<Item = ((usize, usize), Vec<Point>)>,
) -> Vec<f64> {
    let tree = KdTree::new(points);
    let mut clearances = vec![GAP; points.len()];
    for (vertex, &point) in points.iter().enumerate() {
        tree.near(point, point, GAP, |other| {
            if other != vertex {
                clearances[vertex] = clearances[vertex].min((points[other] - point).length());
            }
        });
    }
    for ((u, v), line) in lines {
        for piece in line.windows(2) {
            tree.all_near(piece[0], piece[1], GAP, |vertex| {
                if vertex != u && vertex != v {
                    let gap = from_segment(points[vertex], piece[0], piece[1]).0.length();
                    clearances[vertex] = clearances[vertex].min(gap);
                }
            });
        }
    }
    clearances
}
