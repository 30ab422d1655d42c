//! The sizes of marks. They grow with the drawing, so as to stay visible when all of it is in view, until they
//! would crowd it.

use crate::geometry::Bounds;
use crate::layout::Layout;
use crate::sorting::quantile;

pub(super) struct Sizes {
    pub(super) line: f64,
    /// The radius of a vertex with room to spare: a plain one, and one that holds its label.
    pub(super) dot: f64,
    pub(super) disc: f64,
    /// The font size of a label beside its vertex, with room to spare.
    pub(super) font: f64,
    /// The font size of the count beside a repeated edge.
    pub(super) note: f64,
    /// Whether a label inside a typical vertex can be read with the whole drawing in view.
    pub(super) discs_are_legible: bool,
    pub(super) margin: f64,
}

impl Sizes {
    pub(super) fn of(layout: &Layout, edges: &[((usize, usize), usize)]) -> Self {
        let size = Bounds::of_points(&layout.points).size();
        let span = size.max_element();
        let growth = (span / 10.0).max(1.0).sqrt();
        // How far apart vertices are: the side of each one's share of the page, or a typical edge if that is less.
        let share = ((size.x + 1.0) * (size.y + 1.0) / layout.vertex_count().max(1) as f64).sqrt();
        let lengths =
            edges.iter().map(|&((u, v), _)| (layout.points[u] - layout.points[v]).length());
        let spacing = share.min(quantile(lengths.collect(), 2)).max(1.0);
        Self {
            line: (0.024 * growth).max(span / 1_200.0).min(0.11 * spacing),
            dot: (0.09 * growth).min(0.15 * spacing),
            disc: 0.22 * growth,
            font: (span / 45.0).clamp(0.17, 0.45 * spacing),
            note: 0.17 * growth.min(2.0),
            discs_are_legible: 70.0 * quantile(layout.clearances.clone(), 2) > 2.0 * span,
            margin: 0.55 * growth,
        }
    }
}
