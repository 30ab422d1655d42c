//! A drawing as numbers, in the units of its SVG or of the drawing that it follows.

use std::io::{self, Write};

use dynamic_planarity::drawing::{CurvedLayout, Svg};
use dynamic_planarity::formats::{self, Graph};
use dynamic_planarity::picture::Dashed;

use crate::failure::Result;
use crate::json::{self, array, object};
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

    /// The graph with these coordinates, turned so that y grows upwards.
    pub(super) fn onto(&self, graph: Graph) -> std::result::Result<Graph, formats::Error> {
        let upwards =
            |points: &Vec<Point>| Vec::from_iter(points.iter().map(|&[x, y]| (x, 0.0 - y)));
        let routes: Vec<_> = self.edges.iter().map(upwards).collect();
        graph.with_positions(&upwards(&self.vertices))?.with_routes(&routes)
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
