//! Draws any graph with given crossings, and each edge as one smooth curve.
//!
//! A *node* is a vertex, a crossing or a bend. An edge is a *path* of straight *pieces* from node to node, and
//! those form a plane graph, which is drawn like any other. Forces straighten the paths and widen the crossings.
//! Last, the corners that are left are rounded off.

pub(crate) mod boxes;
mod clearance;
mod component;
mod forces;
mod path;
mod planarization;
mod rounding;
mod symmetry;

use crate::drawer::Drawer;
use crate::error::Error;
use crate::geometry::{Bounds, Point};
use crate::layout::Layout;
use crate::packing::pack;
use crate::schedule::Schedule;
use component::Planarized;
use path::Node;
use planarization::planarize;
pub(crate) use rounding::flatten;
use rounding::round_off;

/// A drawing of any graph in which each edge is one smooth curve, and edges cross just where they were told to.
///
/// Parallel edges and loops each have a curve of their own. Coordinates are as in a [`Layout`].
///
/// # Examples
///
/// K5 with one crossing, as SVG:
///
/// ```
/// use planar_drawing::{CurvedLayout, Svg};
///
/// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
/// let routes: Vec<&[usize]> = k5.iter().map(|edge| if [(1, 0), (3, 2)].contains(edge) { &[0][..] } else { &[] }).collect();
/// let layout = CurvedLayout::new(5, &k5, &routes)?;
/// assert_eq!((layout.curves().len(), layout.crossings().len()), (10, 1));
///
/// let mut file = Vec::new();
/// Svg::curved(&layout).labels('a'..='e').write_to(&mut file)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct CurvedLayout {
    pub(crate) vertices: Layout,
    pub(crate) edges: Vec<(usize, usize)>,
    /// The control points of each edge.
    pub(crate) curves: Vec<Vec<Point>>,
    crossings: Vec<Point>,
}

impl CurvedLayout {
    /// Draws a graph whose edge `k` passes through the crossings `routes[k]`, in order from its first end. Crossings
    /// are numbered from 0, and each is passed twice. The same input gives the same drawing, though another
    /// platform or release may give another.
    ///
    /// Takes expected O(n log n) time and O(n) memory for n vertices, edges and crossings.
    ///
    /// # Errors
    ///
    /// [`Error::RouteCount`], [`Error::UnpairedCrossing`], and [`Error::ImpossibleRoutes`] if no drawing has just these
    /// crossings; also those of [`layout`](crate::layout()) for a bad endpoint or too large a graph, where a crossing
    /// counts as five vertices.
    pub fn new(
        vertex_count: usize,
        edges: &[(usize, usize)],
        routes: &[impl AsRef<[usize]>],
    ) -> Result<Self, Error> {
        Self::with_outside(vertex_count, edges, routes, &[])
    }

    /// Like [`new`](Self::new), with all the vertices in `outside` on the outer face.
    ///
    /// # Errors
    ///
    /// As for `new`; also [`Error::NoSuchVertex`], and [`Error::NoCommonFace`] if these crossings part those vertices.
    pub fn with_outside(
        vertex_count: usize,
        edges: &[(usize, usize)],
        routes: &[impl AsRef<[usize]>],
        outside: &[usize],
    ) -> Result<Self, Error> {
        Drawer::new().outside(outside).curved(vertex_count, edges, routes)
    }

    pub(crate) fn draw(
        vertex_count: usize,
        edges: &[(usize, usize)],
        routes: &[&[usize]],
        outside: &[usize],
        schedule: &mut Schedule,
    ) -> Result<Self, Error> {
        let components = planarize(vertex_count, edges, routes, outside)?;
        let components = component::draw_each(components, schedule, Planarized::draw);
        let mut points = vec![Point::ORIGIN; vertex_count];
        let mut curves = vec![Vec::new(); edges.len()];
        let mut crossings = vec![Point::ORIGIN; routes.concat().len() / 2];
        let moves = pack(components.iter().map(|component| Bounds::of_points(&component.points)));
        for (mut component, by) in components.into_iter().zip(moves) {
            component.points.iter_mut().for_each(|point| *point = point.moved(by));
            let rounded = round_off(&component);
            for (node, point) in component.nodes.into_iter().zip(rounded.points) {
                match node {
                    Node::Vertex(vertex) => points[vertex] = point,
                    Node::Crossing(crossing) => crossings[crossing] = point,
                    Node::Bend => {}
                }
            }
            for (path, curve) in component.paths.iter().zip(rounded.curves) {
                curves[path.edge] = curve;
            }
        }
        let lines = edges.iter().zip(&curves).map(|(&ends, curve)| (ends, flatten(curve)));
        let clearances = clearance::of_vertices(&points, &Vec::from_iter(0..vertex_count), lines);
        let vertices = Layout { points, clearances, in_previous_units: None };
        Ok(Self { vertices, edges: edges.to_vec(), curves, crossings })
    }

    /// The x and y of each vertex in turn, in constant time a step.
    pub fn positions(
        &self,
    ) -> impl ExactSizeIterator<Item = (i64, i64)> + DoubleEndedIterator + Clone {
        self.vertices.positions()
    }

    /// The x and y of each crossing in turn, in constant time a step.
    pub fn crossings(
        &self,
    ) -> impl ExactSizeIterator<Item = (i64, i64)> + DoubleEndedIterator + Clone {
        self.crossings.iter().map(|point| (point.x, point.y))
    }

    /// Each edge in turn as a chain of quadratic Bézier curves, in constant time a point: its first end, and then a
    /// control point and an end for each link, as SVG's `Q` and a canvas's `quadraticCurveTo` take them. A straight
    /// link has its control point in the middle.
    pub fn curves(&self) -> impl ExactSizeIterator<Item = Vec<(i64, i64)>> + Clone {
        self.curves.iter().map(|curve| curve.iter().map(|point| (point.x, point.y)).collect())
    }

    /// Each edge in turn as points on its curve, to be joined by straight lines, in constant time a point. They are
    /// close enough to look smooth, and the lines have the same crossings. A straight edge is its two ends.
    pub fn polylines(&self) -> impl ExactSizeIterator<Item = Vec<(i64, i64)>> + Clone {
        let pairs = |points: Vec<Point>| points.iter().map(|point| (point.x, point.y)).collect();
        self.curves.iter().map(move |curve| pairs(flatten(curve)))
    }
}
