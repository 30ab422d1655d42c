//! A graph as Graphviz draws it: the sizes that a layout needs, and the attributes in which `neato -n2` takes one.

use super::shape::{self, POINTS_PER_INCH, Shape};
use crate::{
    Graph,
    error::{Result, bail},
};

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

/// A graph as Graphviz draws it, with a box for each vertex. It gives a layout the sizes, and takes its result back.
/// Lengths are in points, and y grows upwards.
///
/// ```
/// use planarity_formats::{Boxes, Options, read_graph};
///
/// let graph = read_graph(&b"graph { node [shape=box, width=2]; a -- b }"[..], &Options::default())?;
/// let boxes = Boxes::new(&graph);
/// assert_eq!(boxes.sizes(), [(144.0, 36.0); 2]);
/// let curve = vec![(0.0, 0.0), (100.0, 0.0), (200.0, 0.0)];
/// let placed = boxes.with_layout(&[(0.0, 0.0), (200.0, 0.0)], &[curve], &[])?;
/// assert_eq!(placed.position(1), Some((200.0, 0.0)));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Boxes {
    graph: Graph,
    shapes: Vec<Shape>,
}

impl Boxes {
    /// Estimates each box from its label and attributes, in linear time. Arcs of a DOT file that were merged are edges
    /// of their own again, as each has its own arrowhead and label.
    pub fn new(graph: &Graph) -> Self {
        let attributes = &graph.details.attributes;
        let shape = |vertex| {
            let shown = graph.shown_label(vertex).unwrap_or_default();
            Shape::of(attributes, vertex, &graph.labels.at(vertex).to_string(), &shown)
        };
        let shapes = (0..graph.vertex_count()).map(shape).collect();
        let both_ways =
            (0..graph.edge_count()).filter(|edge| attributes.backward.contains_key(edge));
        let mut split = graph.clone();
        split.keep_edges((0..graph.edge_count()).chain(both_ways));
        for (edge, item) in std::mem::take(&mut split.details.attributes.backward) {
            if edge >= graph.edge_count() {
                split.edges[edge] = (split.edges[edge].1, split.edges[edge].0);
                split.details.attributes.set_edge(edge, item);
            }
        }
        Self { graph: split, shapes }
    }

    /// The vertices and edges to lay out. O(1).
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The width and height of each vertex, in linear time.
    pub fn sizes(&self) -> Vec<(f64, f64)> {
        self.shapes.iter().map(|shape| shape.size).collect()
    }

    /// The width and height of an edge's label, if it has one, in time linear in that.
    pub fn label_size(&self, edge: usize) -> Option<(f64, f64)> {
        let Graph { details, labels, edges, .. } = &self.graph;
        let [tail, head] = <[_; 2]>::from(*edges.get(edge)?).map(|end| labels.at(end).to_string());
        let names = [('T', &*tail), ('H', &head), ('E', &format!("{tail}->{head}"))];
        shape::label_size(&details.attributes, details.attributes.edge(edge), &names)
    }

    /// The graph with a layout that `neato -n2` takes from its DOT, in linear time.
    ///
    /// Each edge has a curve from the middle of one box to the middle of the other: its start, and then a control point
    /// and an end for each link of a chain of quadratic Bézier curves. An edge whose curve is empty is dashed, and left
    /// for Graphviz to route. `labels` has the middle of each edge's label, and may end early.
    ///
    /// # Errors
    ///
    /// Unless there is one finite position for each vertex, and one such curve for each edge.
    pub fn with_layout(
        self,
        positions: &[(f64, f64)],
        curves: &[Vec<(f64, f64)>],
        labels: &[Option<(f64, f64)>],
    ) -> Result<Graph> {
        let is_chain =
            |curve: &Vec<Point>| curve.is_empty() || curve.len() > 1 && curve.len() % 2 == 1;
        let mut points = curves.iter().flatten().chain(labels.iter().flatten());
        if curves.len() != self.graph.edge_count()
            || !curves.iter().all(is_chain)
            || !points.all(|(x, y)| x.is_finite() && y.is_finite())
        {
            bail!("there must be one finite chain of curves for each edge");
        }
        let positions: Vec<_> = positions.iter().map(|&point| rounded(point)).collect();
        let mut graph = self.graph.with_positions(&positions)?;
        let attributes = &mut graph.details.attributes;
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
        if curves.iter().any(Vec::is_empty) && positions.len() <= MOST_ROUTED {
            attributes.graph = attributes.with(attributes.graph, &[("splines", "true")]);
        }
        for (edge, curve) in curves.iter().enumerate() {
            if curve.is_empty() {
                graph.mark_left_out(edge);
                continue;
            }
            let ends = <[_; 2]>::from(graph.edges[edge]).map(|end| &self.shapes[end]);
            let spline = spline(curve, ends, arrow_lengths(&graph, edge));
            let label = labels.get(edge).copied().flatten().map(text);
            let stated = [Some(("pos", &*spline)), label.as_deref().map(|it| ("lp", it))];
            graph.set_edge_attributes(edge, &Vec::from_iter(stated.into_iter().flatten()));
        }
        Ok(graph)
    }
}

/// At the tail and at the head, where there is an arrowhead.
fn arrow_lengths(graph: &Graph, edge: usize) -> [Option<f64>; 2] {
    let attributes = &graph.details.attributes;
    let item = attributes.edge(edge);
    let value = |name| attributes.get(item, name).map(|it| it.value);
    let has_arrows = match value("dir") {
        Some("forward") => [false, true],
        Some("back") => [true, false],
        Some("both") => [true, true],
        Some("none") => [false, false],
        _ => [false, attributes.is_directed],
    };
    let length = ARROW_LENGTH * shape::number(attributes, item, "arrowsize").unwrap_or(1.0);
    let is_drawn = [value("arrowtail"), value("arrowhead")].map(|shape| shape != Some("none"));
    [0, 1].map(|end| (has_arrows[end] && is_drawn[end]).then_some(length))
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
