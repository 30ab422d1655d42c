//! Writes the elements of a picture.

use std::io::{Result, Write};

use super::arcs::Arc;
use super::groups::Mark;
use super::placement::Label;
use super::scene::Scene;
use super::text::{Escaped, Exact, PIXELS, Pair, pixels};
use crate::components::distinct_edges;
use crate::geometry::{Point, Vector};

/// The longest side at which a picture opens, in pixels.
const LARGEST_VIEW: f64 = 1_600.0;

const EDGE_STYLE: &str = r##"fill="none" stroke="#7b8ca3" stroke-linecap="round""##;
pub(super) const LEFT_OUT_STYLE: &str = r##"fill="none" stroke="#e0590b""##;
pub(super) const TEXT_STYLE: &str =
    r##"font-family="Helvetica, Arial, sans-serif" text-anchor="middle" fill="#14233a""##;
const HALO_STYLE: &str =
    r##"stroke="#fff" stroke-opacity="0.85" stroke-linejoin="round" paint-order="stroke""##;

pub(super) fn dashes(line: f64) -> String {
    let [width, dash, gap] = [1.0, 4.0, 3.0].map(|share| pixels(share * line));
    format!(r#"stroke-width="{width}" stroke-dasharray="{dash} {gap}""#)
}

pub(super) struct Writer<'a, W> {
    pub(super) out: W,
    pub(super) scene: &'a Scene<'a>,
}

impl<W: Write> Writer<'_, W> {
    pub(super) fn page(&mut self, corner: Vector, size: Vector) -> Result<()> {
        let (out, view) = (&mut self.out, size * PIXELS.min(LARGEST_VIEW / size.max_element()));
        let Vector { x: width, y: height } = view.ceil();
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        write!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}""#
        )?;
        let [x, y, width, height] = [corner.x, corner.y, size.x, size.y].map(pixels);
        writeln!(out, r#" viewBox="{x} {y} {width} {height}">"#)?;
        writeln!(out, r##"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>"##)
    }

    pub(super) fn left_out(&mut self, edges: &[(usize, usize)], arcs: &[Arc]) -> Result<()> {
        // Where there are many they fade, to leave the planar part legible.
        let opacity =
            (self.scene.edges.len() as f64 / (2 * arcs.len() + 1) as f64).clamp(0.25, 1.0);
        let (out, dashes) = (&mut self.out, dashes(self.scene.sizes.line));
        write!(out, r#"<g class="left-out" {LEFT_OUT_STYLE} stroke-opacity="{opacity:.2}""#)?;
        writeln!(out, " {dashes}>")?;
        for Arc { points, control } in arcs {
            write!(out, r#"<path d="M{}"#, Pair(points[0]))?;
            match *control {
                Some(at) => write!(out, "Q{} {}", Pair(at), Pair(points[points.len() - 1]))?,
                None => {
                    points[1..].iter().try_for_each(|&point| write!(out, "L{}", Pair(point)))?
                }
            }
            writeln!(out, r#""/>"#)?;
        }
        for ((vertex, _), _) in distinct_edges(edges).into_iter().filter(|((u, v), _)| u == v) {
            self.loop_at(vertex)?;
        }
        writeln!(self.out, "</g>")
    }

    fn loop_at(&mut self, vertex: usize) -> Result<()> {
        let end = Pair(self.scene.layout.points[vertex]);
        let [first, second] = self.scene.loop_at(vertex).map(Pair);
        writeln!(self.out, r#"<path d="M{end}C{first} {second} {end}"/>"#)
    }

    /// Writes each of the edges as its curve or, if there are no `curves`, each distinct edge as a line.
    pub(super) fn edges(
        &mut self,
        edges: &[(usize, usize)],
        curves: Option<&[Vec<Point>]>,
    ) -> Result<()> {
        let width = pixels(self.scene.sizes.line);
        writeln!(self.out, r#"<g class="edges" {EDGE_STYLE} stroke-width="{width}">"#)?;
        match curves {
            Some(curves) => {
                edges.iter().zip(curves).try_for_each(|(&ends, it)| self.curve(ends, it))?
            }
            None => {
                self.scene.edges.iter().try_for_each(|&(ends, count)| self.line(ends, count))?
            }
        }
        writeln!(self.out, "</g>")
    }

    fn line(&mut self, (u, v): (usize, usize), count: usize) -> Result<()> {
        if u == v {
            return self.loop_at(u);
        }
        let (from, to) = (self.scene.layout.points[u], self.scene.layout.points[v]);
        let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(Exact);
        write!(self.out, r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}""#)?;
        self.end_edge((u, v), if count > 1 { 2.0 } else { 1.0 })
    }

    fn curve(&mut self, ends: (usize, usize), curve: &[Point]) -> Result<()> {
        write!(self.out, r#"<path d="M{}"#, Pair(curve[0]))?;
        for link in curve[1..].chunks_exact(2) {
            write!(self.out, "Q{} {}", Pair(link[0]), Pair(link[1]))?;
        }
        write!(self.out, "\"")?;
        self.end_edge(ends, 1.0)
    }

    /// Closes the element of an edge. Edges thin out where they run close, or a fan of them would be a solid patch.
    fn end_edge(&mut self, (u, v): (usize, usize), weight: f64) -> Result<()> {
        let (usual, clearances) = (self.scene.sizes.line, &self.scene.layout.clearances);
        let width = (0.3 * clearances[u].min(clearances[v])).clamp(usual / 3.0, usual) * weight;
        if width != usual {
            write!(self.out, r#" stroke-width="{}""#, pixels(width))?;
        }
        writeln!(self.out, "/>")
    }

    pub(super) fn vertices(&mut self, marks: &[Mark]) -> Result<()> {
        let Self { out, scene } = self;
        let paint = match scene.labels_inside {
            true => r##"fill="#dcebfb" stroke="#1f62b4" stroke-width="1.6""##,
            false => r##"fill="#1f62b4""##,
        };
        writeln!(out, r#"<g class="vertices" {paint}>"#)?;
        for (vertex, (point, &radius)) in scene.layout.points.iter().zip(&scene.radii).enumerate() {
            let look = marks.get(vertex).map(|mark| mark.attributes(radius));
            let look = look.unwrap_or_else(|| format!(r#"r="{}""#, pixels(radius)));
            writeln!(out, r#"<circle cx="{}" cy="{}" {look}/>"#, Exact(point.x), Exact(point.y))?;
        }
        writeln!(out, "</g>")
    }

    pub(super) fn counts(&mut self) -> Result<()> {
        let scene = self.scene;
        let repeated = scene.edges.iter().filter(|&&(_, count)| count > 1);
        let counts = Vec::from_iter(repeated.map(|&(ends, count)| (ends, format!("×{count}"))));
        let labels = counts
            .iter()
            .map(|(ends, text)| Label::new(text, scene.beside_edge(*ends), scene.sizes.note));
        self.texts("counts", true, &Vec::from_iter(labels))
    }

    pub(super) fn texts(&mut self, class: &str, has_halo: bool, labels: &[Label]) -> Result<()> {
        let (out, halo) = (&mut self.out, if has_halo { HALO_STYLE } else { "" });
        writeln!(out, r#"<g class="{class}" {TEXT_STYLE} {halo}>"#)?;
        for &Label { text, centre, size, .. } in labels {
            // Not every viewer can centre text vertically, so the baseline is lowered instead.
            let [x, y, font] =
                [centre.vector().x, centre.vector().y + 0.35 * size, size].map(pixels);
            write!(out, r#"<text x="{x}" y="{y}" font-size="{font}""#)?;
            if has_halo {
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
}
