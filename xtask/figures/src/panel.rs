//! One drawing of a small plane graph whose vertices are named by letters, and marks on it.

use std::f64::consts::TAU;

use flip_finder::{Dart, Embedding, VertexId};
use planar_drawing::PlaneMap;

use crate::Result;

type Point = [f64; 2];

/// The size of a panel in pixels, and that of the graph in it.
const SIZE: Point = [400.0, 370.0];
const GRAPH_SIZE: Point = [320.0, 240.0];

const STYLE: &str = "\
text{font:15px sans-serif;fill:#222;stroke:none;text-anchor:middle}
polyline{fill:none;stroke:#222;stroke-width:1.5;stroke-linejoin:round}circle{fill:#fff;stroke:#222}
polyline.near{fill:#d3e5fa;stroke:none}polyline.far{fill:#fde9c4;stroke:none}
polyline.red{stroke:#c2261b;stroke-width:3}text.red{fill:#c2261b}
polyline.blue{stroke:#1f62b8;stroke-width:2}text.blue{fill:#1f62b8}circle.blue{fill:#1f62b8;stroke:none}
polyline.bold{stroke-width:5}circle.cut{fill:#ffd21f;stroke-width:2}.dashed{stroke-dasharray:6 4}text.small{font-size:12px}";

pub(crate) struct Panel<'a> {
    pub(crate) plane: &'a Embedding,
    names: &'a str,
    points: Vec<Point>,
    /// The elements under the edges, over the edges, and over the vertices.
    layers: [String; 3],
}

impl<'a> Panel<'a> {
    /// The face on the left of the dart `outer` lies outside, and the vertices of `level` from left to right.
    pub(crate) fn new(
        plane: &'a Embedding,
        names: &'a str,
        outer: &str,
        level: &str,
    ) -> Result<Self> {
        let mut panel = Self { plane, names, points: Vec::new(), layers: Default::default() };
        let number = |dart: Dart| {
            let edge = plane.edges().position(|edge| edge == dart.edge());
            2 * edge.expect("the edge is there") + usize::from(dart.is_reversed())
        };
        let rotations = plane.vertices().flat_map(|vertex| plane.darts_around_vertex(vertex));
        let map = PlaneMap::from_rotations(rotations.map(|darts| darts.map(number)))?;
        let layout = map.with_outer_darts(&[number(panel.dart(outer))])?.layout();
        panel.points = layout.positions().map(|(x, y)| [x as f64, y as f64]).collect();

        let ([x0, y0], [x1, y1]) = panel.ends(level).map(|end| panel.point(end)).into();
        let (cos, sin) = (x1 - x0, y1 - y0);
        for [x, y] in &mut panel.points {
            (*x, *y) = (*x * cos + *y * sin, *y * cos - *x * sin);
        }
        for axis in 0..2 {
            let values = panel.points.iter().map(|point| point[axis]);
            let (low, high) =
                (values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max));
            for point in &mut panel.points {
                point[axis] = 40.0 + (point[axis] - low) / (high - low) * GRAPH_SIZE[axis];
            }
        }
        Ok(panel)
    }

    /// The vertices of a text of two letters.
    pub(crate) fn ends(&self, pair: &str) -> [VertexId; 2] {
        ends(self.plane.vertices(), self.names, pair)
    }

    /// The dart between the vertices of two letters.
    pub(crate) fn dart(&self, pair: &str) -> Dart {
        let [source, target] = self.ends(pair);
        let mut darts = self.plane.darts_around_vertex(source).into_iter().flatten();
        darts.find(|&dart| self.plane.target(dart) == Ok(target)).expect("the edge is there")
    }

    pub(crate) fn name(&self, vertex: VertexId) -> &'a str {
        &self.names[self.index(vertex)..][..1]
    }

    pub(crate) fn point(&self, vertex: VertexId) -> Point {
        self.points[self.index(vertex)]
    }

    /// The point that is this share of the way along a dart.
    pub(crate) fn along(&self, dart: Dart, share: f64) -> Point {
        let [a, b] = [dart, dart.rev()].map(|dart| self.point(self.source(dart)));
        [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
    }

    /// Points on an arc through the corner of a dart, which leaves out an angle at each end.
    pub(crate) fn arc(&self, corner: Dart, radius: f64, gaps: [f64; 2]) -> Result<[Point; 13]> {
        let [x, y] = self.along(corner, 0.0);
        let [from, to] = [corner, self.plane.next_around_vertex(corner)?].map(|dart| {
            let [far_x, far_y] = self.along(dart, 1.0);
            libm::atan2(y - far_y, far_x - x)
        });
        let sweep = (to - from).rem_euclid(TAU) - gaps[0] - gaps[1];
        Ok(std::array::from_fn(|step| {
            let (sin, cos) = libm::sincos(from + gaps[0] + sweep * step as f64 / 12.0);
            [x + radius * cos, y - radius * sin]
        }))
    }

    /// The mean of the vertices of the face on the left of a dart.
    pub(crate) fn centre(&self, face: Dart) -> Result<Point> {
        let points = self.boundary(face)?;
        Ok([0, 1]
            .map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64))
    }

    pub(crate) fn shade(&mut self, face: Dart, class: &str) -> Result {
        self.layers[0] += &polyline(&self.boundary(face)?, class);
        Ok(())
    }

    pub(crate) fn line(&mut self, points: &[Point], class: &str) {
        self.layers[1] += &polyline(points, class);
    }

    pub(crate) fn edge(&mut self, dart: Dart, class: &str) {
        self.line(&[self.along(dart, 0.0), self.along(dart, 1.0)], class);
    }

    /// A line with an arrowhead at its end.
    pub(crate) fn arrow(&mut self, points: &[Point], class: &str) {
        let [[x0, y0], [x, y]] = *points.last_chunk().expect("a line has two points");
        let [dx, dy] = [x - x0, y - y0].map(|d| 5.0 * d / libm::hypot(x - x0, y - y0));
        self.line(points, class);
        self.line(
            &[
                [x - 2.0 * dx + dy, y - 2.0 * dy - dx],
                [x, y],
                [x - 2.0 * dx - dy, y - 2.0 * dy + dx],
            ],
            class,
        );
    }

    pub(crate) fn circle(&mut self, [x, y]: Point, radius: u8, class: &str) {
        self.layers[2] +=
            &format!("<circle class='{class}' cx='{x:.0}' cy='{y:.0}' r='{radius}'/>\n");
    }

    pub(crate) fn text(&mut self, [x, y]: Point, text: &str, class: &str) {
        self.layers[2] +=
            &format!("<text class='{class}' x='{x:.0}' y='{y:.0}' dy='.33em'>{text}</text>\n");
    }

    /// Adds the graph, with the `cut` vertices marked, and the lines of a caption.
    pub(crate) fn finish(mut self, cut: &[VertexId], caption: &str) -> String {
        self.plane.edges().for_each(|edge| {
            self.layers[0] += &polyline(&[0.0, 1.0].map(|end| self.along(edge.dart(), end)), "");
        });
        for vertex in self.plane.vertices() {
            self.circle(self.point(vertex), 11, if cut.contains(&vertex) { "cut" } else { "" });
            self.text(self.point(vertex), self.name(vertex), "");
        }
        for (row, line) in (0..).zip(caption.lines()) {
            self.text([SIZE[0] / 2.0, 330.0 + 20.0 * f64::from(row)], line, "");
        }
        self.layers.concat()
    }

    pub(crate) fn source(&self, dart: Dart) -> VertexId {
        self.plane.source(dart).expect("the edge is there")
    }

    fn index(&self, vertex: VertexId) -> usize {
        self.plane.vertices().position(|other| other == vertex).expect("the vertex is there")
    }

    fn boundary(&self, face: Dart) -> Result<Vec<Point>> {
        Ok(self.plane.darts_around_face(face)?.map(|dart| self.along(dart, 0.0)).collect())
    }
}

/// Of some vertices with these names, those of a text of two letters.
pub(crate) fn ends(
    vertices: impl Iterator<Item = VertexId>,
    names: &str,
    pair: &str,
) -> [VertexId; 2] {
    let vertices = Vec::from_iter(vertices);
    [&pair[..1], &pair[1..]].map(|name| vertices[names.find(name).expect("the name is known")])
}

fn polyline(points: &[Point], class: &str) -> String {
    let points = Vec::from_iter(points.iter().map(|[x, y]| format!("{x:.0},{y:.0}")));
    format!("<polyline class='{class}' points='{}'/>\n", points.join(" "))
}

/// An SVG file of finished panels, two in a row.
pub(crate) fn figure(panels: &[String]) -> String {
    let (width, height) = (2.0 * SIZE[0], panels.len().div_ceil(2) as f64 * SIZE[1]);
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}'>\n\
         <style>{STYLE}</style>\n<rect width='100%' height='100%' fill='#fff'/>\n"
    );
    for (index, panel) in (0..).zip(panels) {
        let (x, y) = (f64::from(index % 2) * SIZE[0], f64::from(index / 2) * SIZE[1]);
        svg += &format!("<g transform='translate({x} {y})'>\n{panel}</g>\n");
    }
    svg + "</svg>\n"
}
