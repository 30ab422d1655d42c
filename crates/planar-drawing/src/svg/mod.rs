//! Writes a layout as a picture.

mod arcs;
mod groups;
mod legend;
mod placement;
mod scene;
mod sizes;
mod text;
mod writer;

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, Write};

use rustc_hash::FxHashMap;

use crate::components::simple_edges;
use crate::curved::{CurvedLayout, flatten};
use crate::error::validate;
use crate::geometry::{Bounds, PIXEL, Point, Vector};
use crate::layout::Layout;
use groups::Groups;
use legend::Legend;
use scene::Scene;
use writer::Writer;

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
        let groups = Groups::new(self.groups.as_deref().unwrap_or_default());
        let scene = &Scene::new(self);
        let labels = placement::place(scene, self.labels.as_deref().unwrap_or_default());
        let arcs = arcs::arcs(scene, &simple_edges(self.left_out));

        // Loops and discs fit in the margin.
        let label_corners =
            labels.iter().flat_map(|it| [it.reach(), -it.reach()].map(|way| it.centre + way));
        let points = (self.layout.points.iter().copied().chain(label_corners))
            .chain(arcs.iter().flat_map(|arc| arc.points.iter().copied()))
            .chain(self.curves.into_iter().flatten().flat_map(|curve| flatten(curve)));
        let (Bounds { low, high }, margin) =
            (Bounds::around(points.map(Point::vector)), scene.sizes.margin);
        let mut size = high - low + 2.0 * margin;
        let legend = Legend::new(&groups.legend, self.left_out.len(), size);
        if let Some(legend) = &legend {
            size = Vector::new(size.x.max(legend.size().x), size.y + legend.size().y);
        }
        let corner = Vector::new((low.x + high.x - size.x) / 2.0, low.y - margin);

        let mut writer = Writer { out: BufWriter::new(writer), scene };
        writer.page(corner, size)?;
        if !self.left_out.is_empty() {
            writer.left_out(self.left_out, &arcs)?;
        }
        if let Some(legend) = legend {
            legend.write(&mut writer.out, corner + Vector::new(size.x / 2.0, size.y))?;
        }
        writer.edges(self.edges, self.curves)?;
        writer.vertices(&groups.marks)?;
        if self.curves.is_none() {
            writer.counts()?;
        }
        writer.texts("labels", !scene.labels_inside || self.groups.is_some(), &labels)?;
        writeln!(writer.out, "</svg>")?;
        writer.out.flush()
    }

    /// Points along the arc of each edge that is left out, from its first end and in the layout's units. A loop has
    /// none. It is for a page that draws the picture itself, and the edges must end at vertices of the layout.
    #[doc(hidden)]
    pub fn left_out_lines(&self) -> Vec<Vec<(f64, f64)>> {
        if self.left_out.is_empty() {
            return Vec::new();
        }
        let scene = Scene::new(&Self { labels: None, groups: None, ..*self });
        let pairs = simple_edges(self.left_out);
        let by_ends: FxHashMap<_, _> = pairs.iter().zip(arcs::arcs(&scene, &pairs)).collect();
        let line = |&(u, v): &(usize, usize)| {
            let points = |ends| by_ends.get(&ends).into_iter().flat_map(|arc| &arc.points);
            let either_way = points((u, v)).chain(points((v, u)).rev());
            either_way.map(|point| (point.x as f64, point.y as f64)).collect()
        };
        self.left_out.iter().map(line).collect()
    }

    fn check(&self) -> Result<(), String> {
        let vertex_count = self.layout.vertex_count();
        validate(vertex_count, self.edges).map_err(|error| error.to_string())?;
        validate(vertex_count, self.left_out).map_err(|error| format!("left-out {error}"))?;
        let check_count = |things: &str, count: Option<usize>| match count {
            Some(count) if count != vertex_count => {
                Err(format!("{count} {things} were given for {vertex_count} vertices"))
            }
            _ => Ok(()),
        };
        check_count("labels", self.labels.as_ref().map(Vec::len))?;
        check_count("groups", self.groups.as_ref().map(Vec::len))
    }
}
