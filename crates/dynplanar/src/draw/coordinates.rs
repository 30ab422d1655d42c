//! A drawing as numbers, in the units of its SVG or of the drawing that it follows.

use std::io::{self, Write};

use dynamic_planarity::drawing::{CurvedLayout, Svg};
use dynamic_planarity::formats::{self, Graph};
use dynamic_planarity::picture::Dashed;

use crate::failure::Result;
use crate::json::{self, array, object};
use crate::output::To;
use crate::table::Table;

type Point = [f64; 2];

pub(super) struct Coordinates {
    vertices: Vec<Point>,
    /// The points along each edge, or none if it was left out.
    edges: Vec<Vec<Point>>,
    crossings: Vec<Point>,
}

fn point((x, y): (i64, i64)) -> Point {
    [x, y].map(|steps| steps as f64 / Svg::STEPS_PER_PIXEL as f64)
}

impl Coordinates {
    pub(super) fn straight(dashed: &Dashed, ends: &[(usize, usize)]) -> Self {
        let vertices: Vec<_> = dashed.layout().coordinates().map(Point::from).collect();
        let mut edges: Vec<_> = ends.iter().map(|&(u, v)| vec![vertices[u], vertices[v]]).collect();
        dashed.left_out().iter().for_each(|&edge| edges[edge].clear());
        Self { vertices, edges, crossings: Vec::new() }
    }

    pub(super) fn curved(layout: &CurvedLayout) -> Self {
        Self {
            vertices: layout.positions().map(point).collect(),
            edges: layout.polylines().map(|line| line.into_iter().map(point).collect()).collect(),
            crossings: layout.crossings().map(point).collect(),
        }
    }

    /// The graph with these positions, turned so that y grows upwards. In GraphML a bent edge lists its `points`.
    pub(super) fn onto(
        &self,
        mut graph: Graph,
        to: To,
    ) -> std::result::Result<Graph, formats::Error> {
        let upwards = |&[x, y]: &Point| (x, 0.0 - y);
        for (edge, points) in self.edges.iter().enumerate() {
            if points.is_empty() {
                graph.mark_left_out(edge);
            } else if points.len() > 2 && to == To::Graphml {
                let points: Vec<_> =
                    points.iter().map(upwards).map(|(x, y)| format!("{x},{y}")).collect();
                graph.set_edge_attributes(edge, &[("points", &points.join(" "))]);
            }
        }
        graph.with_positions(&Vec::from_iter(self.vertices.iter().map(upwards)))
    }

    pub(super) fn write_csv(&self, table: &Table, graph: &Graph) -> Result {
        let rows = self.vertices.iter().enumerate().map(|(v, [x, y])| ([v], format!("{x},{y}")));
        table.write("vertex,x,y", graph.labels(), rows)
    }

    pub(super) fn write_json(&self, out: &mut impl Write, graph: &Graph) -> io::Result<()> {
        let labels = graph.labels();
        let vertices = self.vertices.iter().enumerate().map(|(vertex, [x, y])| {
            object! { vertex: json::label(labels, vertex), x: x, y: y }
        });
        let edges = graph.edges().iter().zip(&self.edges).map(|(&(u, v), points)| {
            object! { ends: json::labels(labels, [u, v]), left_out: points.is_empty(), points: points }
        });
        let report =
            object! { vertices: array(vertices), edges: array(edges), crossings: &self.crossings };
        json::write_line(out, &report)
    }
}
