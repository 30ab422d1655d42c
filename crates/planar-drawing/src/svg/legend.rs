//! The rows under the drawing that say what the colours and the dashed edges are.

use std::io::{self, Write};

use super::groups::Mark;
use super::text::{self, Escaped, pixels};
use super::writer::{LEFT_OUT_STYLE, TEXT_STYLE, dashes};
use crate::geometry::Vector;

/// These are all before scaling.
const FONT: f64 = 0.17;
const ROW_HEIGHT: f64 = 1.8 * FONT;
const NARROWEST_ROW: f64 = 4.0;

struct Entry {
    /// A group's mark, or else a dashed line.
    mark: Option<Mark>,
    text: String,
    /// Of the left end of its sample.
    place: Vector,
}

impl Entry {
    /// With the gap after it.
    fn sample_width(&self) -> f64 {
        if self.mark.is_some() { 0.25 } else { 0.5 }
    }
}

pub(super) struct Legend {
    entries: Vec<Entry>,
    size: Vector,
    /// It grows with the drawing, so as to stay legible when all of that is in view.
    scale: f64,
}

impl Legend {
    pub(super) fn new(
        groups: &[(Mark, String)],
        left_out_count: usize,
        drawing: Vector,
    ) -> Option<Self> {
        let plural = if left_out_count == 1 { "" } else { "s" };
        let left_out = format!("{left_out_count} edge{plural} left out of the planar subgraph");
        let groups = groups.iter().map(|(mark, name)| (Some(*mark), name.clone()));
        let scale = (drawing.max_element() / 9.0).max(1.0);
        let (mut entries, mut place, mut width) = (Vec::new(), Vector::ZERO, 0.0_f64);
        for (mark, text) in groups.chain((left_out_count > 0).then_some((None, left_out))) {
            let mut entry = Entry { mark, text, place };
            let own_width = entry.sample_width() + FONT * text::width(&entry.text);
            if place.x > 0.0 && place.x + own_width > (0.9 * drawing.x / scale).max(NARROWEST_ROW) {
                entry.place = Vector::new(0.0, place.y + ROW_HEIGHT);
            }
            width = width.max(entry.place.x + own_width);
            place = entry.place + Vector::new(own_width + FONT, 0.0);
            entries.push(entry);
        }
        let size = Vector::new(width + 2.0 * FONT, place.y + 2.5 * FONT);
        (!entries.is_empty()).then_some(Self { entries, size, scale })
    }

    pub(super) fn size(&self) -> Vector {
        self.size * self.scale
    }

    /// Writes it centred above `foot`.
    pub(super) fn write(&self, out: &mut impl Write, foot: Vector) -> io::Result<()> {
        let (size, scale) = (self.size, self.scale);
        let start = foot - Vector::new(size.x / 2.0 - FONT, size.y - 0.75 * FONT) * scale;
        let (x, y) = (pixels(start.x), pixels(start.y));
        writeln!(out, r#"<g class="legend" transform="translate({x} {y}) scale({scale:.2})">"#)?;
        let dashes = dashes(0.02);
        for entry @ Entry { mark, text, place } in &self.entries {
            let [left, middle, y] = [place.x, place.x + FONT / 2.0, place.y].map(pixels);
            match mark.map(|mark| mark.attributes(FONT / 2.0)) {
                Some(look) => writeln!(out, r#"<circle cx="{middle}" cy="{y}" {look}/>"#)?,
                None => writeln!(out, r#"<path d="M{left} {y}h36" {LEFT_OUT_STYLE} {dashes}/>"#)?,
            }
            let [x, y, size] =
                [place.x + entry.sample_width(), place.y + 0.35 * FONT, FONT].map(pixels);
            write!(out, r#"<g {TEXT_STYLE}><text x="{x}" y="{y}" font-size="{size}""#)?;
            writeln!(out, r#" text-anchor="start">{}</text></g>"#, Escaped(text))?;
        }
        writeln!(out, "</g>")
    }
}
