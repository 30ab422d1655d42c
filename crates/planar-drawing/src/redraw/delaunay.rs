//! Triangulates given points, with as many of a graph's edges as do not cross.

use std::hash::BuildHasher;

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxBuildHasher;
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use crate::NONE;
use crate::geometry::{Bounds, Point};
use crate::mesh::{Mesh, frame};
use crate::sorting::sort_by_number;

/// The frame is this many widths of the picture away.
const FRAME_DISTANCE: f64 = 1_000.0;

/// The constrained Delaunay triangulation of the points and a frame, and the edges that it lacks. The graph's edges keep
/// their numbers, so the darts of those are detached. Where points coincide or are in line, some triangles are flat.
pub(super) fn triangulate(mut points: Vec<Point>, edges: &[(usize, usize)]) -> (Mesh, Vec<usize>) {
    let size = Bounds::around(points.iter().map(|&at| at - points[0])).size();
    points.extend(frame(points[0], FRAME_DISTANCE * size.length().max(10.0)));

    // A shift of far less than a grid step parts points that coincide, and takes points off edges.
    let shifted = |(vertex, point): (usize, &Point)| {
        let shift = |axis: u8| {
            let hash = FxBuildHasher.hash_one(FxBuildHasher.hash_one((vertex, axis)));
            f64::from(hash as u32) / 2e10
        };
        Point2::new(point.x as f64 + shift(0), point.y as f64 + shift(1))
    };
    let shifted = points.iter().enumerate().map(shifted).collect();
    let mut triangulation =
        ConstrainedDelaunayTriangulation::<_>::bulk_load_cdt(shifted, Vec::new())
            .expect("the coordinates are moderate");
    assert_eq!(triangulation.num_vertices(), points.len(), "the shifted points are distinct");

    // Of two edges that cross, the longer is more likely to be the new one.
    let mut order = Vec::from_iter(0..edges.len());
    sort_by_number(&mut order, |&edge| (points[edges[edge].0] - points[edges[edge].1]).length());
    let handles = |edge: usize| [edges[edge].0, edges[edge].1].map(FixedVertexHandle::from_index);
    let mut constraints = Vec::with_capacity(edges.len());
    order.retain(|&edge| {
        let [u, v] = handles(edge);
        let [dart] = triangulation.try_add_constraint(u, v)[..] else { return true };
        constraints.push((edge, dart));
        false
    });

    let mut darts = vec![NONE; triangulation.num_directed_edges()];
    for (edge, dart) in constraints {
        (darts[dart.index()], darts[dart.rev().index()]) = (2 * edge, 2 * edge + 1);
    }
    let mut graph = HalfEdgeGraph::new(points.len(), edges.len());
    for vertex in triangulation.vertices() {
        for dart in vertex.out_edges().map(|dart| dart.fix()) {
            if darts[dart.index()] == NONE {
                let new = graph.add_edge();
                (darts[dart.index()], darts[dart.rev().index()]) = (new, new ^ 1);
            }
            graph.attach(darts[dart.index()], vertex.index());
        }
    }
    (Mesh { graph, points, real_darts: 2 * edges.len() }, order)
}
