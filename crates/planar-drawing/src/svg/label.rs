//! A piece of text with its place and size.

use super::text;
use crate::geometry::{Point, Vector};

#[derive(Clone, Copy)]
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) centre: Point,
    pub(super) size: f64,
    /// That of the text at size one.
    pub(super) width: f64,
}

impl<'a> Label<'a> {
    pub(super) fn new(text: &'a str, centre: Point, size: f64) -> Self {
        Self { text, centre, size, width: text::width(text) }
    }

    /// From the centre to a corner.
    pub(super) fn reach(&self) -> Vector {
        Vector { x: self.width + 0.2, y: 1.0 } * (self.size / 2.0)
    }

    pub(super) fn meets(&self, centre: Point, reach: Vector) -> bool {
        let (gap, reach) = (self.centre - centre, self.reach() + reach);
        gap.x.abs() < reach.x && gap.y.abs() < reach.y
    }
}
