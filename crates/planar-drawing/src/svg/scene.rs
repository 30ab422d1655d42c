//! Decides the size and place of the vertices and loops.

use std::f64::consts::TAU;

use super::arcs::Arc;
use super::label::Label;
use super::sizes::Sizes;
use super::text;
use crate::components::distinct_edges;
use crate::curved::flatten;
use crate::geometry::{Bounds, Point, Vector};
use crate::kd_tree::KdTree;
use crate::layout::Layout;
use crate::sorting::sort_by_number;

/// A cubic curve from a vertex back to itself.
pub(super) struct Loop {
    pub(super) vertex: usize,
    pub(super) controls: [Point; 2],
}

pub(super) struct Scene<'a> {
    pub(super) layout: &'a Layout,
    /// The distinct edges and loops, each with its multiplicity.
    pub(super) edges: Vec<((usize, usize), usize)>,
    curves: &'a [Vec<Point>],
    /// Whether each vertex has a loop that the scene must find a place for.
    looped: Vec<bool>,
    /// The way in which each line leaves each vertex.
    ways: Vec<Vec<Vector>>,
    /// Whether the labels are all short enough, and few enough, to go inside their vertices.
    pub(super) labels_inside: bool,
    pub(super) sizes: Sizes,
    pub(super) tree: KdTree,
    radii: Vec<f64>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(
        layout: &'a Layout,
        edges: &[(usize, usize)],
        curves: Option<&'a [Vec<Point>]>,
        left_out: &[(usize, usize)],
        labels: &[String],
        is_coloured: bool,
    ) -> Self {
        let mut looped = vec![false; layout.vertex_count()];
        let straight = if curves.is_some() { &[] } else { edges };
        straight.iter().chain(left_out).for_each(|&(u, v)| looped[u] |= u == v);
        let (points, curves) = (&layout.points, curves.unwrap_or_default());
        let mut ways = vec![Vec::new(); points.len()];
        for ((u, v), _) in distinct_edges(straight).into_iter().filter(|((u, v), _)| u != v) {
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
        sizes.dot *= if is_coloured { 1.7 } else { 1.0 };
        let labels_inside = sizes.discs_are_legible
            && !labels.is_empty()
            && labels.iter().all(|label| text::width(label) < 2.0);
        let mut scene = Self {
            layout,
            edges,
            curves,
            looped,
            ways,
            labels_inside,
            sizes,
            tree,
            radii: Vec::new(),
        };
        scene.radii = (0..layout.vertex_count()).map(|vertex| scene.fit_radius(vertex)).collect();
        scene
    }

    /// Within the clearance and under half way to the next vertex, so that it touches nothing but its own edges.
    fn fit_radius(&self, vertex: usize) -> f64 {
        let (points, clearance) = (&self.layout.points, self.layout.clearances[vertex]);
        let wish = if self.labels_inside {
            self.sizes.disc
        } else {
            self.sizes.dot * self.prominence(vertex)
        };
        let mut radius = wish.min(clearance * if self.looped[vertex] { 0.2 } else { 0.8 });
        let is_whole = self.tree.near(points[vertex], points[vertex], radius / 0.45, |other| {
            if other != vertex {
                radius = radius.min(0.45 * (points[other] - points[vertex]).length());
            }
        });
        if is_whole { radius } else { radius.min(0.45 * clearance) }
    }

    pub(super) fn radius(&self, vertex: usize) -> f64 {
        self.radii[vertex]
    }

    pub(super) fn ways(&self, vertex: usize) -> &[Vector] {
        &self.ways[vertex]
    }

    pub(super) fn degree(&self, vertex: usize) -> usize {
        self.ways[vertex].len()
    }

    /// How much larger than usual a vertex is shown: from 1 to 2, for a hub.
    pub(super) fn prominence(&self, vertex: usize) -> f64 {
        (self.degree(vertex) as f64 / 6.0).sqrt().clamp(1.0, 2.0)
    }

    /// The widest angle between the edges of `vertex`: its middle and its size.
    pub(super) fn widest_corner(&self, vertex: usize) -> (f64, f64) {
        let mut angles: Vec<f64> = self.ways[vertex].iter().map(|way| way.y.atan2(way.x)).collect();
        sort_by_number(&mut angles, |&angle| angle);
        angles.extend(angles.first().map(|first| first + TAU));
        let corners = angles.windows(2).map(|pair| ((pair[0] + pair[1]) / 2.0, pair[1] - pair[0]));
        corners.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((-TAU / 4.0, TAU))
    }

    /// A loop within the widest corner and within half the clearance, where it can cross nothing.
    pub(super) fn loop_at(&self, vertex: usize) -> Loop {
        let (middle, size) = self.widest_corner(vertex);
        let spread = (size / 3.0).min(0.7);
        // The curve gets at most three quarters as far as its controls.
        let reach = 0.66 * self.layout.clearances[vertex];
        let controls = [-spread, spread]
            .map(|turn| self.layout.points[vertex] + heading(middle + turn) * reach);
        Loop { vertex, controls }
    }

    /// How far a vertex reaches, with its loop if it has one.
    pub(super) fn extent(&self, vertex: usize) -> f64 {
        if self.looped[vertex] { 0.4 * self.layout.clearances[vertex] } else { self.radius(vertex) }
    }

    /// Where to note the multiplicity of an edge or loop.
    pub(super) fn beside_edge(&self, (u, v): (usize, usize)) -> Point {
        let points = &self.layout.points;
        if u == v {
            return points[u]
                + heading(self.widest_corner(u).0 + 0.8)
                    * (self.extent(u) + self.sizes.note / 2.0);
        }
        let edge = points[v] - points[u];
        points[u] + (edge * 0.5 - edge.perpendicular().direction() * self.sizes.note)
    }

    /// Holds the vertices, labels, curves and arcs. Loops and discs fit in the margin.
    pub(super) fn bounds(&self, arcs: &[Arc], labels: &[Label]) -> Bounds {
        let along_arcs = arcs.iter().flat_map(|arc| arc.points.iter().copied());
        let label_ends = labels
            .iter()
            .flat_map(|label| [-1.0, 1.0].map(|side| label.centre + label.reach() * side));
        let points = self.layout.points.iter().copied().chain(along_arcs).chain(label_ends);
        let points = points.chain(self.curves.iter().flat_map(|curve| flatten(curve)));
        Bounds::around(points.map(|point| point - Point::ORIGIN))
    }
}

pub(super) fn heading(angle: f64) -> Vector {
    Vector { x: angle.cos(), y: angle.sin() }
}
