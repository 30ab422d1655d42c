//! Reads a written SVG back, and checks its geometry in exact arithmetic on the printed numbers.

use std::collections::BTreeSet;

use planar_drawing::Svg;
use roxmltree::{Document, Node};

/// In millionths of a pixel.
pub(crate) type Point = (i128, i128);

pub(crate) struct Picture {
    /// The centre and radius of each vertex.
    pub(crate) discs: Vec<(Point, i128)>,
    pub(crate) lines: Vec<[Point; 2]>,
    /// The control points of each curve: in a straight-line drawing, the four of a loop.
    pub(crate) paths: Vec<Vec<Point>>,
    pub(crate) left_out_count: usize,
    pub(crate) labels: Vec<String>,
    /// The middle of the baseline, and the font size, of each label.
    pub(crate) label_places: Vec<(Point, i128)>,
    pub(crate) counts: Vec<String>,
    pub(crate) legend: Vec<String>,
    pub(crate) view: Vec<i128>,
}

fn number(text: &str) -> i128 {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    assert!(fraction.len() <= 6);
    format!("{whole}{fraction:0<6}").parse().unwrap()
}

fn numbers(text: &str) -> Vec<i128> {
    text.split([' ', 'M', 'C', 'Q']).filter(|word| !word.is_empty()).map(number).collect()
}

fn turn(a: Point, b: Point, c: Point) -> i128 {
    ((b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)).signum()
}

pub(crate) fn lies_on(point: Point, [a, b]: [Point; 2]) -> bool {
    turn(a, b, point) == 0 && (a.min(b)..=a.max(b)).contains(&point)
}

pub(crate) fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
}

impl Picture {
    pub(crate) fn of(svg: &Svg) -> Self {
        let mut file = Vec::new();
        svg.write_to(&mut file).unwrap();
        let file = String::from_utf8(file).unwrap();
        let document = Document::parse(&file).unwrap();
        let root = document.root_element();
        let all = |class, tag| {
            let groups =
                root.children().filter(move |group| group.attribute("class") == Some(class));
            groups.flat_map(|group| group.descendants()).filter(move |node| node.has_tag_name(tag))
        };
        let value = |node: Node, name| number(node.attribute(name).unwrap());
        let point = |node, x, y| (value(node, x), value(node, y));
        let texts =
            |class| all(class, "text").map(|node| node.text().unwrap_or("").to_owned()).collect();
        let controls = |node: Node| {
            numbers(node.attribute("d").unwrap()).chunks(2).map(|xy| (xy[0], xy[1])).collect()
        };
        Self {
            discs: all("vertices", "circle")
                .map(|node| (point(node, "cx", "cy"), value(node, "r")))
                .collect(),
            lines: all("edges", "line")
                .map(|node| [point(node, "x1", "y1"), point(node, "x2", "y2")])
                .collect(),
            paths: all("edges", "path").map(controls).collect(),
            left_out_count: all("left-out", "path").count(),
            labels: texts("labels"),
            label_places: all("labels", "text")
                .map(|node| (point(node, "x", "y"), value(node, "font-size")))
                .collect(),
            counts: texts("counts"),
            legend: texts("legend"),
            view: numbers(root.attribute("viewBox").unwrap()),
        }
    }

    /// Checks that this shows the graph, all in view, and that nothing in it meets anything it should not.
    pub(crate) fn check(
        &self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<(), String> {
        let require = |holds: bool, fault: &str| if holds { Ok(()) } else { Err(fault.to_owned()) };
        require(self.discs.len() == vertex_count, "wrong number of vertices")?;
        let sorted = |[a, b]: [Point; 2]| [a.min(b), a.max(b)];
        let wanted: BTreeSet<_> =
            edges.iter().map(|&(u, v)| sorted([self.discs[u].0, self.discs[v].0])).collect();
        let drawn =
            self.lines.iter().copied().chain(self.paths.iter().map(|curve| [curve[0], curve[3]]));
        require(drawn.map(sorted).collect::<BTreeSet<_>>() == wanted, "wrong edges")?;

        for (index, &((x, y), radius)) in self.discs.iter().enumerate() {
            let within = |at, start, size| start <= at - radius && at + radius <= start + size;
            require(
                within(x, self.view[0], self.view[2]) && within(y, self.view[1], self.view[3]),
                "out of view",
            )?;
            let apart = |&(other, size): &(Point, i128)| {
                (x - other.0).pow(2) + (y - other.1).pow(2) > (radius + size).pow(2)
            };
            require(self.discs[..index].iter().all(apart), "two vertices touch")?;
            require(
                self.lines.iter().all(|&line| line.contains(&(x, y)) || !lies_on((x, y), line)),
                "a vertex is on an edge",
            )?;
        }
        let segments: Vec<_> = self
            .lines
            .iter()
            .copied()
            .chain(self.paths.iter().flat_map(|curve| chords(curve)))
            .collect();
        let crossed = (0..segments.len())
            .any(|index| segments[..index].iter().any(|&other| cross(segments[index], other)));
        require(!crossed, "two edges cross")
    }
}

/// A cubic curve as sixteen segments.
fn chords(curve: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    let at = |t: i128| {
        let weights = [(16 - t).pow(3), 3 * t * (16 - t).pow(2), 3 * t * t * (16 - t), t.pow(3)];
        let (x, y) = curve
            .iter()
            .zip(weights)
            .fold((0, 0), |(x, y), (point, weight)| (x + weight * point.0, y + weight * point.1));
        (x / 4096, y / 4096)
    };
    (0..16).map(move |t| [at(t), at(t + 1)])
}
