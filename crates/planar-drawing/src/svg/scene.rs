//! Decides the size and place of the vertices and loops.

use std::f64::consts::TAU;

use super::sizes::Sizes;
use super::{Svg, text};
use crate::components::{distinct_edges, simple_edges};
use crate::geometry::{Point, Vector};
use crate::kd_tree::KdTree;
use crate::layout::Layout;
use crate::sorting::sort_by_number;

pub(super) struct Scene<'a> {
    pub(super) layout: &'a Layout,
    /// The distinct edges and loops, each with its multiplicity.
    pub(super) edges: Vec<((usize, usize), usize)>,
    /// Whether each vertex has a loop that the scene must find a place for.
    looped: Vec<bool>,
    /// The direction in which each line leaves each vertex.
    pub(super) ways: Vec<Vec<Vector>>,
    /// Whether the labels are all short enough, and few enough, to go inside their vertices.
    pub(super) labels_inside: bool,
    pub(super) sizes: Sizes,
    pub(super) tree: KdTree,
    pub(super) radii: Vec<f64>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(svg: &Svg<'a>) -> Self {
        let &Svg { layout, edges, curves, left_out, .. } = svg;
        let mut looped = vec![false; layout.vertex_count()];
        let straight = if curves.is_some() { &[] } else { edges };
        straight.iter().chain(left_out).for_each(|&(u, v)| looped[u] |= u == v);
        let (points, curves) = (&layout.points, curves.unwrap_or_default());
        let mut ways = vec![Vec::new(); points.len()];
        for (u, v) in simple_edges(straight) {
            ways[u].push(points[v] - points[u]);
            ways[v].push(points[u] - points[v]);
        }
        for (&(u, v), curve) in edges.iter().zip(curves) {
            ways[u].push(curve[1] - points[u]);
            ways[v].push(curve[curve.len() - 2] - points[v]);
        }
        let edges = distinct_edges(edges);
        let (mut sizes, tree) = (Sizes::of(layout, &edges), KdTree::new(&layout.points));
        // The colour of a small dot is hard to tell.
        sizes.dot *= if svg.groups.is_some() { 1.7 } else { 1.0 };
        let labels = svg.labels.as_deref().unwrap_or_default();
        let are_short = !labels.is_empty() && labels.iter().all(|label| text::width(label) < 2.0);
        let (labels_inside, radii) = (are_short && sizes.discs_are_legible, Vec::new());
        let mut scene = Self { layout, edges, looped, ways, labels_inside, sizes, tree, radii };
        scene.radii = (0..layout.vertex_count()).map(|vertex| scene.fit_radius(vertex)).collect();
        scene
    }

    /// Within the clearance and under half way to the next vertex, so that it touches nothing but its own edges.
    fn fit_radius(&self, vertex: usize) -> f64 {
        let (points, clearance) = (&self.layout.points, self.layout.clearances[vertex]);
        let Sizes { disc, dot, .. } = self.sizes;
        let wanted = if self.labels_inside { disc } else { dot * self.prominence(vertex) };
        let radius = wanted.min(clearance * if self.looped[vertex] { 0.2 } else { 0.8 });
        let (nearest, is_sure) = self.tree.nearest_other(vertex, points[vertex], radius / 0.4);
        radius.min(0.45 * if is_sure { nearest } else { nearest.min(clearance) })
    }

    /// How much larger than usual a vertex is shown: from 1 to 2, for a hub.
    pub(super) fn prominence(&self, vertex: usize) -> f64 {
        (self.ways[vertex].len() as f64 / 6.0).sqrt().clamp(1.0, 2.0)
    }

    /// The widest angle between the edges of `vertex`: its middle and its size.
    pub(super) fn widest_corner(&self, vertex: usize) -> (f64, f64) {
        let mut angles: Vec<f64> = self.ways[vertex].iter().map(|way| way.to_angle()).collect();
        sort_by_number(&mut angles, |&angle| angle);
        angles.extend(angles.first().map(|first| first + TAU));
        let corners = angles.windows(2).map(|pair| ((pair[0] + pair[1]) / 2.0, pair[1] - pair[0]));
        corners.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((-TAU / 4.0, TAU))
    }

    /// The control points of a cubic loop within the widest corner and half the clearance, where it can cross nothing.
    pub(super) fn loop_at(&self, vertex: usize) -> [Point; 2] {
        let (middle, size) = self.widest_corner(vertex);
        let spread = (size / 3.0).min(0.7);
        // The curve gets at most three quarters as far as its controls.
        let reach = 0.66 * self.layout.clearances[vertex];
        let point = self.layout.points[vertex];
        [-spread, spread].map(|turn| point + Vector::from_angle(middle + turn) * reach)
    }

    /// How far a vertex reaches, with its loop if it has one.
    pub(super) fn extent(&self, vertex: usize) -> f64 {
        if self.looped[vertex] { 0.4 * self.layout.clearances[vertex] } else { self.radii[vertex] }
    }

    /// Where to note the multiplicity of an edge or loop.
    pub(super) fn beside_edge(&self, (u, v): (usize, usize)) -> Point {
        let points = &self.layout.points;
        if u == v {
            let way = Vector::from_angle(self.widest_corner(u).0 + 0.8);
            return points[u] + way * (self.extent(u) + self.sizes.note / 2.0);
        }
        let edge = points[v] - points[u];
        points[u] + (edge * 0.5 - edge.perp().normalize_or_zero() * self.sizes.note)
    }
}
