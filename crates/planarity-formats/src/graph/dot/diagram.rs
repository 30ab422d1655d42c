//! A graph as Graphviz draws it: the sizes that a layout needs, and the attributes in which `neato -n2` takes one.

use super::shape::{self, POINTS_PER_INCH, Shape, Size};
use crate::{Graph, graph::attributes::EdgeItems};

/// The attributes with which Graphviz would move the vertices, or route the edges, after all.
const OVERRULING: [&str; 17] = [
    "layout",
    "splines",
    "overlap",
    "ratio",
    "scale",
    "inputscale",
    "normalize",
    "concentrate",
    "pack",
    "packmode",
    "pin",
    "headport",
    "tailport",
    "lhead",
    "ltail",
    "samehead",
    "sametail",
];

/// That of an arrowhead of size one, in points.
const ARROW_LENGTH: f64 = 10.0;

/// Graphviz takes minutes to route edges round more boxes than this.
const MOST_ROUTED: usize = 200;

/// In points, with y upwards.
type Point = (f64, f64);

/// The way of an edge from the middle of one box to the middle of the other.
#[derive(Debug)]
pub struct Route {
    /// A chain of quadratic Bézier curves: the start, and then a control point and an end for each.
    pub curve: Vec<Point>,
    /// The middle of the edge's label.
    pub label: Option<Point>,
}

/// A graph whose vertices are boxes.
#[derive(Debug)]
pub struct Diagram {
    graph: Graph,
    shapes: Vec<Shape>,
}

impl Diagram {
    /// Arcs that were merged are edges of their own again, as each has its own arrowhead and label.
    pub fn new(graph: &Graph) -> Self {
        let attributes = &graph.attributes.0;
        let shape = |vertex| {
            let shown = graph.shown_label(vertex).unwrap_or_default();
            Shape::of(attributes, vertex, &graph.labels.at(vertex).to_string(), &shown)
        };
        let shapes = (0..graph.vertex_count()).map(shape).collect();
        let both_ways =
            (0..graph.edge_count()).filter(|&edge| attributes.edge(edge).backward.is_some());
        let arcs: Vec<_> = (0..graph.edge_count()).chain(both_ways).collect();
        let mut split = graph.clone();
        split.keep_edges(&arcs);
        for (edge, EdgeItems { forward, backward }) in
            split.attributes.0.edges.iter_mut().enumerate()
        {
            if let Some(item) = backward.take().filter(|_| edge >= graph.edge_count()) {
                let (u, v) = split.edges[edge];
                (split.edges[edge], *forward) = ((v, u), item);
            }
        }
        Self { graph: split, shapes }
    }

    /// The vertices and edges to lay out.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The width and height of each vertex.
    pub fn box_sizes(&self) -> Vec<Size> {
        self.shapes.iter().map(|shape| shape.size).collect()
    }

    /// The width and height of an edge's label, if it has one.
    pub fn label_size(&self, edge: usize) -> Option<Size> {
        let Graph { attributes, labels, edges, .. } = &self.graph;
        let [tail, head] = <[_; 2]>::from(edges[edge]).map(|end| labels.at(end).to_string());
        let names = [('T', &*tail), ('H', &head), ('E', &format!("{tail}->{head}"))];
        shape::label_size(&attributes.0, attributes.0.edge(edge).forward, &names)
    }

    /// The graph with this layout. An edge without a route is dashed, and left for Graphviz to route.
    pub fn with_layout(self, positions: &[Point], routes: &[Option<Route>]) -> Graph {
        let positions: Vec<_> = positions.iter().map(|&point| rounded(point)).collect();
        let mut graph = self.graph;
        graph.set_positions(&positions);
        let attributes = &mut graph.attributes.0;
        attributes.remove(&OVERRULING);
        attributes.vertices.resize(positions.len(), Default::default());
        for (vertex, shape) in self.shapes.iter().enumerate() {
            // With the size stated, the edges end at the outline even where the estimate was too large.
            let Some(size) = shape.stated else { continue };
            let [width, height] =
                [size.0, size.1].map(|side| format!("{:.3}", side / POINTS_PER_INCH));
            let stated = [("width", &*width), ("height", &height)];
            attributes.vertices[vertex] = attributes.with(attributes.vertices[vertex], &stated);
        }
        if routes.iter().any(Option::is_none) && positions.len() <= MOST_ROUTED {
            attributes.graph = attributes.with(attributes.graph, &[("splines", "true")]);
        }
        for (edge, route) in routes.iter().enumerate() {
            let Some(Route { curve, label }) = route else {
                graph.mark_left_out(edge);
                continue;
            };
            let ends = <[_; 2]>::from(graph.edges[edge]).map(|end| &self.shapes[end]);
            let spline = spline(curve, ends, arrow_lengths(&graph, edge));
            let label = label.map(text);
            let stated = [Some(("pos", &*spline)), label.as_deref().map(|it| ("lp", it))];
            graph.set_edge_attributes(edge, &Vec::from_iter(stated.into_iter().flatten()));
        }
        graph
    }
}

/// At the tail and at the head, where there is an arrowhead.
fn arrow_lengths(graph: &Graph, edge: usize) -> [Option<f64>; 2] {
    let attributes = &graph.attributes.0;
    let item = attributes.edge(edge).forward;
    let value = |name| attributes.get(item, name).map(|it| it.value);
    let has_arrows = match value("dir") {
        Some("forward") => [false, true],
        Some("back") => [true, false],
        Some("both") => [true, true],
        Some("none") => [false, false],
        _ => [false, attributes.is_directed],
    };
    let length = ARROW_LENGTH * shape::number(attributes, item, "arrowsize").unwrap_or(1.0);
    [0, 1].map(|end| {
        (has_arrows[end] && value(["arrowtail", "arrowhead"][end]) != Some("none"))
            .then_some(length)
    })
}

/// The value of `pos`: the tips of the arrowheads, and the cubic curves between the arrowheads or the outlines.
fn spline(curve: &[Point], shapes: [&Shape; 2], arrows: [Option<f64>; 2]) -> String {
    let (mut curve, mut words) = (curve.to_vec(), Vec::new());
    for ((shape, arrow), mark) in shapes.into_iter().zip(arrows).zip(["s", "e"]) {
        let middle = curve[0];
        cut_start(&mut curve, |(x, y)| shape.contains((x - middle.0, y - middle.1)));
        if let Some(length) = arrow {
            let tip = curve[0];
            words.push(format!("{mark},{}", text(tip)));
            cut_start(&mut curve, |(x, y)| (x - tip.0).hypot(y - tip.1) < length);
        }
        curve.reverse();
    }
    words.push(text(curve[0]));
    for link in curve.windows(3).step_by(2) {
        let controls = [link[0], link[2]].map(|end| between(end, link[1], 2.0 / 3.0));
        words.extend([controls[0], controls[1], link[2]].map(text));
    }
    words.join(" ")
}

/// Removes the start of a curve, up to where it first is not `inside`. A curve that never leaves stays whole.
fn cut_start(curve: &mut Vec<Point>, inside: impl Fn(Point) -> bool) {
    // The control point of the rest of a link, and the point at which that rest starts.
    let split = |link: &[Point], along| {
        let control = between(link[1], link[2], along);
        (control, between(between(link[0], link[1], along), control, along))
    };
    let links = curve.windows(3).step_by(2).enumerate();
    let samples = links
        .flat_map(|(index, link)| (1..=8).map(move |step| (index, link, f64::from(step) / 8.0)));
    let Some((index, link, mut along)) = { samples }.find(|it| !inside(split(it.1, it.2).1)) else {
        return;
    };
    for halvings in 4..24 {
        let nearer = along - 0.5_f64.powi(halvings);
        along = if inside(split(link, nearer).1) { along } else { nearer };
    }
    let (control, start) = split(link, along);
    curve.splice(..2 * index + 2, [start, control]);
}

fn between(a: Point, b: Point, share: f64) -> Point {
    (a.0 + (b.0 - a.0) * share, a.1 + (b.1 - a.1) * share)
}

fn rounded((x, y): Point) -> Point {
    ((x * 100.0).round() / 100.0, (y * 100.0).round() / 100.0)
}

fn text(point: Point) -> String {
    let (x, y) = rounded(point);
    format!("{x},{y}")
}
