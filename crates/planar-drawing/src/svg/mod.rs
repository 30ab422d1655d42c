//! Writes a layout as a picture.

mod arcs;
mod groups;
mod label;
mod legend;
mod placement;
mod scene;
mod sizes;
mod text;

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

use rustc_hash::FxHashMap;

use crate::components::distinct_edges;
use crate::curved::CurvedLayout;
use crate::error::validate;
use crate::geometry::{PIXEL, Point, Vector};
use crate::layout::Layout;
use arcs::Arc;
use groups::{Groups, Mark};
use label::Label;
use legend::Legend;
use scene::{Loop, Scene};
use text::{Escaped, Exact, PIXELS, Pair, pixels};

/// The longest side at which a picture opens, in pixels.
const LARGEST_VIEW: f64 = 1_600.0;

const EDGE_STYLE: &str = r##"fill="none" stroke="#7b8ca3" stroke-linecap="round""##;
const LEFT_OUT_STYLE: &str = r##"fill="none" stroke="#e0590b""##;
const TEXT_STYLE: &str =
    r##"font-family="Helvetica, Arial, sans-serif" text-anchor="middle" fill="#14233a""##;
const HALO_STYLE: &str =
    r##"stroke="#fff" stroke-opacity="0.85" stroke-linejoin="round" paint-order="stroke""##;

/// An SVG picture of a [`Layout`] or a [`CurvedLayout`].
///
/// The edges of a `Layout` are straight lines between exact coordinates. Parallel edges share one heavier line and loops one small
/// curve, with a note such as "×3" of how many there are. Vertices shrink where the drawing is tight, so that none
/// touches another or another's edge.
///
/// For restyling, the groups have the classes `left-out`, `edges`, `vertices`, `counts`, `labels` and `legend`.
///
/// # Examples
///
/// K5, with the edge that does not fit set apart:
///
/// ```
/// use planar_drawing::{Svg, layout};
///
/// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
/// let (planar, left_out) = k5.split_at(9);
///
/// let mut file = Vec::new();
/// Svg::new(&layout(5, planar)?, planar).left_out(left_out).write_to(&mut file)?;
/// assert!(String::from_utf8(file)?.contains("1 edge left out"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is written until `write_to` is called"]
pub struct Svg<'a> {
    layout: &'a Layout,
    edges: &'a [(usize, usize)],
    /// The control points of each edge, unless they are all straight.
    curves: Option<&'a [Vec<Point>]>,
    labels: Option<Vec<String>>,
    groups: Option<Vec<Option<String>>>,
    left_out: &'a [(usize, usize)],
}

impl<'a> Svg<'a> {
    /// A coordinate in the file is the layout's, divided by this.
    pub const STEPS_PER_PIXEL: u64 = PIXEL;

    /// A picture without labels, in constant time. `edges` are those that `layout` was made for, or some of them;
    /// any others may cross.
    pub fn new(layout: &'a Layout, edges: &'a [(usize, usize)]) -> Self {
        Self { layout, edges, curves: None, labels: None, groups: None, left_out: &[] }
    }

    /// A picture without labels, in constant time. Each edge is one `path` in the group `edges`, in their order.
    pub fn curved(layout: &'a CurvedLayout) -> Self {
        Self { curves: Some(&layout.curves), ..Self::new(&layout.vertices, &layout.edges) }
    }

    /// Sets one label for each vertex, in linear time. In a small drawing they go inside the vertices if all are
    /// about three characters or shorter. Otherwise they go beside them, as large as they can be without overlap.
    ///
    /// Labels are never read as markup. A character that XML forbids is written as U+FFFD.
    pub fn labels(mut self, labels: impl IntoIterator<Item: Display>) -> Self {
        self.labels = Some(labels.into_iter().map(|label| label.to_string()).collect());
        self
    }

    /// Sets the name of each vertex's group, if it has one, in linear time. The groups get colours that colour-blind
    /// readers can tell apart, and a legend. From the ninth group on the colours repeat, as rings and then with dark
    /// rims. Of more than 23 groups the smallest are grey, as vertices without a group are.
    pub fn groups<T: Display>(mut self, groups: impl IntoIterator<Item = Option<T>>) -> Self {
        self.groups = Some(groups.into_iter().map(|name| Some(name?.to_string())).collect());
        self
    }

    /// Sets the edges that were left out to make the graph planar, in constant time. They are drawn behind the rest
    /// as dashed orange arcs, one for each pair of ends, and counted in a legend. An arc goes round every vertex
    /// that it does not end at, until the picture has 200,000 such detours.
    pub fn left_out(mut self, left_out: &'a [(usize, usize)]) -> Self {
        self.left_out = left_out;
        self
    }

    /// Writes the picture through a buffer of its own, in O(n log n) time for n vertices, edges and characters.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::InvalidInput`], before anything is written, if an edge ends at a vertex that the layout lacks
    /// or the labels or groups are not one for each vertex. Otherwise whatever `writer` reports.
    pub fn write_to(&self, writer: impl Write) -> io::Result<()> {
        self.check().map_err(|cause| io::Error::new(ErrorKind::InvalidInput, cause))?;
        let texts = self.labels.as_deref().unwrap_or_default();
        let groups = Groups::new(self.groups.as_deref().unwrap_or_default());
        let is_coloured = self.groups.is_some();
        let scene =
            Scene::new(self.layout, self.edges, self.curves, self.left_out, texts, is_coloured);
        let labels = placement::place(&scene, texts);
        let left_out = distinct_edges(self.left_out);
        let arcs = arcs::arcs(&scene, &self.arc_ends());
        let out = &mut BufWriter::new(writer);

        let margin = scene.sizes.margin;
        let bounds = scene.bounds(&arcs, &labels);
        let mut size = bounds.size() + Vector { x: 2.0, y: 2.0 } * margin;
        let legend = Legend::new(&groups.legend, self.left_out.len(), size);
        if let Some(legend) = &legend {
            size = Vector { x: size.x.max(legend.size().x), y: size.y + legend.size().y };
        }
        let corner =
            Vector { x: (bounds.low.x + bounds.high.x - size.x) / 2.0, y: bounds.low.y - margin };
        write_page(out, corner, size)?;
        if !self.left_out.is_empty() {
            let loops = left_out
                .iter()
                .filter(|((u, v), _)| u == v)
                .map(|&((vertex, _), _)| scene.loop_at(vertex));
            write_left_out(out, &scene, &arcs, loops)?;
        }
        if let Some(legend) = legend {
            legend.write(out, corner + Vector { x: size.x / 2.0, y: size.y })?;
        }
        writeln!(
            out,
            r#"<g class="edges" {EDGE_STYLE} stroke-width="{}">"#,
            pixels(scene.sizes.line)
        )?;
        match self.curves {
            Some(curves) => write_curves(out, &scene, self.edges, curves)?,
            None => write_lines(out, &scene)?,
        }
        writeln!(out, "</g>")?;
        write_vertices(out, &scene, &groups.marks)?;
        if self.curves.is_none() {
            write_counts(out, &scene)?;
        }
        write_texts(out, "labels", !scene.labels_inside || is_coloured, labels.into_iter())?;
        writeln!(out, "</svg>")?;
        out.flush()
    }

    /// Points along the arc of each edge that is left out, from its first end and in the layout's units. A loop has
    /// none. It is for a page that draws the picture itself, and the edges must end at vertices of the layout.
    #[doc(hidden)]
    pub fn left_out_lines(&self) -> Vec<Vec<(f64, f64)>> {
        if self.left_out.is_empty() {
            return Vec::new();
        }
        let scene = Scene::new(self.layout, self.edges, self.curves, self.left_out, &[], false);
        let pairs = self.arc_ends();
        let by_ends: FxHashMap<_, _> = pairs.iter().zip(arcs::arcs(&scene, &pairs)).collect();
        let line = |&(u, v): &(usize, usize)| {
            let points = |ends| by_ends.get(&ends).into_iter().flat_map(|arc| &arc.points);
            let either_way = points((u, v)).chain(points((v, u)).rev());
            either_way.map(|point| (point.x as f64, point.y as f64)).collect()
        };
        self.left_out.iter().map(line).collect()
    }

    /// Each pair of different vertices that a left-out edge joins, once.
    fn arc_ends(&self) -> Vec<(usize, usize)> {
        distinct_edges(self.left_out).into_iter().map(|it| it.0).filter(|(u, v)| u != v).collect()
    }

    fn check(&self) -> Result<(), String> {
        let vertex_count = self.layout.vertex_count();
        validate(vertex_count, self.edges).map_err(|error| error.to_string())?;
        validate(vertex_count, self.left_out).map_err(|error| format!("left-out {error}"))?;
        let counts = [
            ("labels", self.labels.as_ref().map(Vec::len)),
            ("groups", self.groups.as_ref().map(Vec::len)),
        ];
        counts.into_iter().try_for_each(|(things, count)| match count {
            Some(count) if count != vertex_count => {
                Err(format!("{count} {things} were given for {vertex_count} vertices"))
            }
            _ => Ok(()),
        })
    }
}

fn write_page(out: &mut impl Write, corner: Vector, size: Vector) -> io::Result<()> {
    let view = size * PIXELS.min(LARGEST_VIEW / size.x.max(size.y));
    let [x, y, width, height] = [corner.x, corner.y, size.x, size.y].map(pixels);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    write!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}""#,
        view.x.ceil(),
        view.y.ceil()
    )?;
    writeln!(out, r#" viewBox="{x} {y} {width} {height}">"#)?;
    writeln!(out, r##"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>"##)
}

fn write_left_out(
    out: &mut impl Write,
    scene: &Scene,
    arcs: &[Arc],
    loops: impl Iterator<Item = Loop>,
) -> io::Result<()> {
    // A crowd of them fades, to leave the planar part legible.
    let opacity = (scene.edges.len() as f64 / (2 * arcs.len() + 1) as f64).clamp(0.25, 1.0);
    writeln!(
        out,
        r#"<g class="left-out" {LEFT_OUT_STYLE} stroke-opacity="{opacity:.2}" {}>"#,
        dashes(scene.sizes.line)
    )?;
    for Arc { points, control } in arcs {
        write!(out, r#"<path d="M{}"#, Pair(points[0]))?;
        match control {
            Some(control) => write!(out, "Q{} {}", Pair(*control), Pair(points[points.len() - 1]))?,
            None => points[1..].iter().try_for_each(|&point| write!(out, "L{}", Pair(point)))?,
        }
        writeln!(out, r#""/>"#)?;
    }
    for curve in loops {
        write_loop(out, scene, curve)?;
    }
    writeln!(out, "</g>")
}

fn dashes(line: f64) -> String {
    let [width, dash, gap] = [1.0, 4.0, 3.0].map(|share| pixels(share * line));
    format!(r#"stroke-width="{width}" stroke-dasharray="{dash} {gap}""#)
}

fn write_loop(
    out: &mut impl Write,
    scene: &Scene,
    Loop { vertex, controls }: Loop,
) -> io::Result<()> {
    let (end, [first, second]) = (Pair(scene.layout.points[vertex]), controls.map(Pair));
    writeln!(out, r#"<path d="M{end}C{first} {second} {end}"/>"#)
}

fn write_lines(out: &mut impl Write, scene: &Scene) -> io::Result<()> {
    for &((u, v), count) in &scene.edges {
        if u == v {
            write_loop(out, scene, scene.loop_at(u))?;
            continue;
        }
        let (from, to) = (scene.layout.points[u], scene.layout.points[v]);
        let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(Exact);
        write!(out, r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}""#)?;
        end_edge(out, scene, (u, v), if count > 1 { 2.0 } else { 1.0 })?;
    }
    Ok(())
}

fn write_curves(
    out: &mut impl Write,
    scene: &Scene,
    edges: &[(usize, usize)],
    curves: &[Vec<Point>],
) -> io::Result<()> {
    for (&ends, curve) in edges.iter().zip(curves) {
        write!(out, r#"<path d="M{}"#, Pair(curve[0]))?;
        for link in curve[1..].chunks_exact(2) {
            write!(out, "Q{} {}", Pair(link[0]), Pair(link[1]))?;
        }
        write!(out, "\"")?;
        end_edge(out, scene, ends, 1.0)?;
    }
    Ok(())
}

/// Closes the element of an edge. Edges thin out where they run close, or a fan of them would be a solid patch.
fn end_edge(
    out: &mut impl Write,
    scene: &Scene,
    (u, v): (usize, usize),
    weight: f64,
) -> io::Result<()> {
    let (usual, room) =
        (scene.sizes.line, scene.layout.clearances[u].min(scene.layout.clearances[v]));
    let width = (0.3 * room).clamp(usual / 3.0, usual) * weight;
    if width != usual {
        write!(out, r#" stroke-width="{}""#, pixels(width))?;
    }
    writeln!(out, "/>")
}

fn write_vertices(out: &mut impl Write, scene: &Scene, marks: &[Mark]) -> io::Result<()> {
    let paint = if scene.labels_inside {
        r##"fill="#dcebfb" stroke="#1f62b4" stroke-width="1.6""##
    } else {
        r##"fill="#1f62b4""##
    };
    writeln!(out, r#"<g class="vertices" {paint}>"#)?;
    for (vertex, point) in scene.layout.points.iter().enumerate() {
        let radius = scene.radius(vertex);
        let look = marks.get(vertex).map(|mark| mark.attributes(radius));
        let look = look.unwrap_or_else(|| format!(r#"r="{}""#, pixels(radius)));
        writeln!(out, r#"<circle cx="{}" cy="{}" {look}/>"#, Exact(point.x), Exact(point.y))?;
    }
    writeln!(out, "</g>")
}

fn write_counts(out: &mut impl Write, scene: &Scene) -> io::Result<()> {
    let repeated = scene.edges.iter().filter(|&&(_, count)| count > 1);
    let counts: Vec<_> =
        repeated.map(|&(ends, count)| (scene.beside_edge(ends), format!("×{count}"))).collect();
    write_texts(
        out,
        "counts",
        true,
        counts.iter().map(|(centre, text)| Label::new(text, *centre, scene.sizes.note)),
    )
}

fn write_texts<'a>(
    out: &mut impl Write,
    class: &str,
    halo: bool,
    labels: impl Iterator<Item = Label<'a>>,
) -> io::Result<()> {
    writeln!(out, r#"<g class="{class}" {TEXT_STYLE} {}>"#, if halo { HALO_STYLE } else { "" })?;
    for Label { text, centre, size, .. } in labels {
        // Not every viewer can centre text vertically, so the baseline is lowered instead.
        let Vector { x, y } = centre - Point::ORIGIN + Vector { x: 0.0, y: 0.35 * size };
        write!(out, r#"<text x="{}" y="{}" font-size="{}""#, pixels(x), pixels(y), pixels(size))?;
        if halo {
            write!(out, r#" stroke-width="{}""#, pixels(0.25 * size))?;
        }
        // Otherwise some viewers join the words round a line break.
        if text.contains('\n') {
            write!(out, r#" xml:space="preserve""#)?;
        }
        writeln!(out, ">{}</text>", Escaped(text))?;
    }
    writeln!(out, "</g>")
}
