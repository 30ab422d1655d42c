//! From a graph to a position for each vertex.

use planarity_static::HalfEdgeGraph;

use crate::components::Component;
use crate::drawer::Drawer;
use crate::error::Error;
use crate::geometry::{Bounds, PIXEL, Point, UNIT};
use crate::mesh::Mesh;
use crate::orientation::Handedness;
use crate::packing::{GAP, pack};
use crate::schedule::Schedule;
use crate::{hierarchy, orientation, relaxation, shift, triangulation};

/// The vertices of a small graph share this many moves, but each has no more than the second number.
const SMALL: (usize, usize) = (300_000, 3_000);

/// Each vertex of a larger graph has this many moves.
const USUAL_SWEEPS: usize = 120;

/// The vertices of a very large graph share this many moves, but each has no fewer than the second number.
const LARGE: (usize, usize) = (4_000_000, 24);

/// Positions at which a graph's straight edges meet only at their ends.
///
/// Coordinates are positive integers, so that this holds exactly. A typical edge is a few million long, and y
/// is meant to grow down the page.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub(crate) points: Vec<Point>,
    /// For each vertex, the radius of a disc that meets no other vertex and no edge but its own.
    pub(crate) clearances: Vec<f64>,
    /// The positions in the units of the previous drawing, if there was one.
    pub(crate) in_previous_units: Option<Vec<(f64, f64)>>,
}

impl Layout {
    /// The number of vertices, in constant time.
    pub fn vertex_count(&self) -> usize {
        self.points.len()
    }

    /// The x and y of `vertex`, or `None` if there is no such vertex. Constant time.
    pub fn position(&self, vertex: usize) -> Option<(i64, i64)> {
        self.points.get(vertex).map(|point| (point.x, point.y))
    }

    /// The x and y of each vertex in turn, in constant time a step.
    pub fn positions(
        &self,
    ) -> impl ExactSizeIterator<Item = (i64, i64)> + DoubleEndedIterator + Clone {
        self.points.iter().map(|point| (point.x, point.y))
    }

    /// The x and y of each vertex in turn, in the units of the [previous](Drawer::previous) drawing, or without one in
    /// the pixels of an [`Svg`](crate::Svg). A vertex that has not moved has exactly the numbers that it had.
    pub fn coordinates(&self) -> impl ExactSizeIterator<Item = (f64, f64)> + Clone {
        let pixels = |steps: i64| steps as f64 / PIXEL as f64;
        self.positions().enumerate().map(move |(vertex, (x, y))| match &self.in_previous_units {
            Some(coordinates) => coordinates[vertex],
            None => (pixels(x), pixels(y)),
        })
    }
}

/// Places the vertices of a planar graph so that no two coincide, no straight edges cross, and no vertex lies on
/// another's edge. Loops and repeats of an edge make no difference. The same input gives the same layout,
/// though another release may give another.
///
/// Takes expected O(n log n) time and O(n) memory for n vertices and edges. Small graphs get more polish for each
/// vertex, up to a fixed amount of work in all.
///
/// # Errors
///
/// If the graph is not planar, an endpoint is not below `vertex_count`, or that exceeds
/// [`MAX_VERTICES`](crate::MAX_VERTICES).
///
/// # Examples
///
/// ```
/// use planar_drawing::{Error, layout};
///
/// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
/// assert_eq!(layout(5, &k5), Err(Error::NotPlanar));
///
/// let nearly = layout(5, &k5[1..])?;
/// assert_ne!(nearly.position(0), nearly.position(1));
/// # Ok::<(), Error>(())
/// ```
pub fn layout(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Layout, Error> {
    Drawer::new().layout(vertex_count, edges)
}

/// Draws each component, and packs them.
pub(crate) fn arrange(
    vertex_count: usize,
    components: Vec<Component>,
    handedness: Handedness,
    schedule: &mut Schedule,
) -> Layout {
    let mut layout = Layout {
        points: vec![Point::ORIGIN; vertex_count],
        clearances: vec![GAP; vertex_count],
        in_previous_units: None,
    };
    let sweeps = sweeps_for(vertex_count);
    let size = |component: &Component| component.vertices.len();
    let components =
        schedule.stages(components, size, |schedule, Component { vertices, graph, outer }| {
            if let [_, second] = vertices[..] {
                layout.points[second].x = UNIT;
            } else if vertices.len() > 2 {
                let mesh = draw(graph, outer, sweeps, schedule);
                for (number, point) in orientation::in_reading_order(&mesh, handedness).enumerate()
                {
                    layout.points[vertices[number]] = point;
                    layout.clearances[vertices[number]] = mesh.clearance(number, GAP);
                }
            }
            vertices
        });

    let bounds = |vertices: &[usize]| {
        Bounds::around(vertices.iter().map(|&vertex| layout.points[vertex].vector()))
    };
    let moves = pack(components.iter().map(|component| bounds(component)));
    for (component, by) in components.iter().zip(moves) {
        for &vertex in component {
            layout.points[vertex] = layout.points[vertex].moved(by);
        }
    }
    layout
}

/// How often each vertex of a graph may move.
pub(crate) fn sweeps_for(vertex_count: usize) -> usize {
    let share = |moves: usize| moves / vertex_count.max(1);
    share(SMALL.0).clamp(USUAL_SWEEPS, SMALL.1).min(share(LARGE.0).max(LARGE.1))
}

/// Draws a connected simple graph of three or more vertices, with the face on the left of `outer` outside.
pub(crate) fn draw(
    graph: HalfEdgeGraph,
    outer: usize,
    sweeps: usize,
    schedule: &mut Schedule,
) -> Mesh {
    let mut mesh = schedule.stage(0.3, |schedule| spread(graph, outer, sweeps, schedule));
    relaxation::relax(&mut mesh, sweeps, schedule);
    orientation::normalise(&mut mesh);
    debug_assert!(mesh.is_valid());
    mesh
}

/// A first drawing, which is only spread out evenly.
pub(crate) fn spread(
    mut graph: HalfEdgeGraph,
    outer: usize,
    sweeps: usize,
    schedule: &mut Schedule,
) -> Mesh {
    let real_darts = graph.dart_count();
    triangulation::triangulate(&mut graph, Some(outer));
    hierarchy::draw(graph.clone(), real_darts, sweeps, schedule)
        .unwrap_or_else(|| shift::draw(graph, real_darts))
}
