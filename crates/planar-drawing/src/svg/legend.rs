//! A line under the drawing that says what the dashed edges are.

use std::io::{self, Write};

use super::text::{self, pixels};
use super::{LEFT_OUT_STYLE, TEXT_STYLE, dashes};
use crate::geometry::Vector;

/// The font size before scaling.
const FONT: f64 = 0.17;

pub(super) struct Legend {
    text: String,
    /// It grows with the drawing, so as to stay legible when all of that is in view.
    scale: f64,
}

impl Legend {
    /// The width of the dashed sample with its gap.
    const SAMPLE: f64 = 0.5;

    pub(super) fn new(left_out_count: usize, drawing: Vector) -> Option<Self> {
        let text = format!(
            "{left_out_count} edge{} left out of the planar subgraph",
            if left_out_count == 1 { "" } else { "s" }
        );
        (left_out_count > 0)
            .then(|| Self { text, scale: (drawing.x.max(drawing.y) / 9.0).max(1.0) })
    }

    pub(super) fn size(&self) -> Vector {
        Vector { x: Self::SAMPLE + FONT * text::width(&self.text), y: 2.5 * FONT } * self.scale
    }

    /// Writes it centred above `foot`.
    pub(super) fn write(&self, out: &mut impl Write, foot: Vector) -> io::Result<()> {
        let start = foot - Vector { x: 0.43 * self.size().x, y: 0.7 * self.size().y };
        writeln!(
            out,
            r#"<g class="legend" transform="translate({} {}) scale({:.2})">"#,
            pixels(start.x),
            pixels(start.y),
            self.scale
        )?;
        writeln!(out, r#"<path d="M0 0h36" {LEFT_OUT_STYLE} {}/>"#, dashes(0.02))?;
        let (x, size) = (pixels(Self::SAMPLE), pixels(FONT));
        writeln!(
            out,
            r#"<g {TEXT_STYLE}><text x="{x}" y="6" font-size="{size}" text-anchor="start">{}</text></g>"#,
            self.text
        )?;
        writeln!(out, "</g>")
    }
}
