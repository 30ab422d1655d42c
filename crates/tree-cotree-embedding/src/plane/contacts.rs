//! Searches between two small faces, by listing the vertices that they share.
//!
//! As in [`nearby`](super::nearby), the scan gives up after a constant number of steps.

use std::cmp::Reverse;

use arrayvec::ArrayVec;

use super::Component;
use super::nearby::TooLarge;
use crate::flag::{Flag, Graph};
use crate::rings::Vertex;
use crate::tour::{Span, Spot};

/// The most corners of a face for which this is faster than leaps.
const TINY_FACE: usize = 8;

impl Component<'_> {
    /// A [search](Self::search) of the primal tree for both a `right` and a `left` face, in O(log n).
    pub(super) fn scan_between(
        &mut self,
        [start, end]: [&Spot; 2],
        [right, left]: [&Span; 2],
    ) -> Result<Option<[Spot; 2]>, TooLarge> {
        let (right, left) = (self.tiny_face(right)?, self.tiny_face(left)?);
        let right_len = self.len() - self.distance(end, start);
        // A vertex with a corner on each side of the path is on it.
        let contacts = right.iter().flat_map(|&(vertex, on_right)| {
            left.iter().filter(move |other| other.0 == vertex).map(move |other| [on_right, other.1])
        });
        let first = contacts
            .filter_map(|corners| {
                let spots = corners.map(|corner| self.locate(corner));
                let [right, left] = spots.map(|spot| self.distance(start, &spot));
                (right < right_len && left >= right_len).then_some(((right, Reverse(left)), spots))
            })
            .min_by_key(|&(distances, _)| distances);
        Ok(first.map(|(_, spots)| spots))
    }

    fn tiny_face(&self, face: &Span) -> Result<ArrayVec<(Vertex, Flag), TINY_FACE>, TooLarge> {
        if self.plane.budget.is_frozen {
            return Err(TooLarge);
        }
        let (rings, mut corners) = (&self.plane.rings, ArrayVec::new());
        for corner in rings.around(Graph::Dual, face.first.flag) {
            corners.try_push((rings.vertex(corner), corner)).map_err(|_| TooLarge)?;
        }
        Ok(corners)
    }
}
