//! Which side of a closed curve v is on, for curves that meet the graph at one vertex or two.

use tree_cotree_embedding::ArticulationFlip;
use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Survey};

use crate::paper::{Graph, class_round, enclosure};
use crate::shortcuts::curve::{Curve, Fan};

/// Two corners of one vertex in one face. What hangs there from `after` up to `last` holds v.
#[derive(Clone, Copy)]
pub(super) struct HangingPart<'a> {
    pub(super) after: Cursor<'a>,
    pub(super) last: Cursor<'a>,
}

impl<'a> HangingPart<'a> {
    pub(super) fn move_to(self, rings: Rings<'a>, to: Cursor<'a>) -> ArticulationFlip {
        let [after, last, to] = [self.after, self.last, to].map(|corner| rings.dart(corner));
        ArticulationFlip { after, last, to, mirror: false }
    }
}

/// Tells which curves part a source from v. The tour crosses a curve at its corners and nowhere
/// else, so those are the curves with an odd number of corners on the way from one to the other.
pub(super) struct Sides<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) graph: Graph<'a>,
    pub(super) rings: Rings<'a>,
    pub(super) source: Corner<'a>,
    pub(super) v: Corner<'a>,
}

impl<'a> Sides<'a> {
    pub(super) fn new(survey: &'a Survey<'a>, [source, v]: [Corner<'a>; 2]) -> Self {
        Self { survey, graph: survey.view(), rings: survey.rings(), source, v }
    }

    pub(super) fn corner(&self, cursor: Cursor<'a>) -> Corner<'a> {
        self.survey.corner_at(cursor)
    }

    /// O(log n).
    pub(super) fn share_a_face(&self, a: Cursor<'a>, b: Cursor<'a>) -> bool {
        a == b || self.graph.dual().is_same_node(self.corner(a), self.corner(b))
    }

    /// Amortised O(log² n).
    pub(super) fn has_v_in_face(&self, corner: Cursor<'a>) -> bool {
        self.graph.touch(self.graph.node(self.v), self.graph.face(self.corner(corner))).is_some()
    }

    /// O(log n).
    pub(super) fn are_parted_by(&self, curve: Curve<'a>) -> bool {
        let way = self.graph.distance(self.v, self.source);
        let crosses = |corner| self.distance_to(corner) < way;
        curve.ends.into_iter().fold(false, |is_odd, Fan { first, last }| {
            is_odd ^ crosses(self.rings.prev_around_vertex(first)) ^ crosses(last)
        })
    }

    /// The hanging part between two corners of one vertex and one face, if they part the source from v. O(log n).
    pub(super) fn part_between(&self, a: Cursor<'a>, b: Cursor<'a>) -> Option<HangingPart<'a>> {
        let way = self.graph.distance(self.v, self.source);
        match [a, b].map(|corner| self.distance_to(corner) < way) {
            [true, false] => Some(HangingPart { after: b, last: a }),
            [false, true] => Some(HangingPart { after: a, last: b }),
            _ => None,
        }
    }

    /// The hanging part at the vertex of a corner, if it parts the source from v. Amortised O(log² n).
    pub(super) fn search_for_part(&self, at: Cursor<'a>) -> Option<HangingPart<'a>> {
        let cut = self.graph.node(self.corner(at));
        let [last, after] = enclosure(self.graph, self.v, cut, self.source)?;
        Some(HangingPart { after: after.into(), last: last.into() })
    }

    /// The curve round v's separation class at the vertices of two corners, with its ends in their
    /// order. Amortised O(log² n).
    pub(super) fn class_of_v(&self, pair: [Cursor<'a>; 2]) -> Option<Curve<'a>> {
        let ends = pair.map(|corner| self.graph.node(self.corner(corner)));
        let class = Curve::round(&class_round(self.graph, ends, self.v)?, self.rings);
        let is_in_order =
            self.rings.source_index(class.near_corner()) == self.rings.source_index(pair[0]);
        Some(if is_in_order { class } else { class.turned() })
    }

    /// Twice the number of edges inside a curve. O(log n).
    pub(super) fn size(&self, curve: Curve<'a>) -> usize {
        self.arcs(curve).into_iter().map(|(_, len)| len).sum()
    }

    /// Whether all that is inside the second curve is inside the first. O(log n).
    pub(super) fn encloses(&self, outer: Curve<'a>, inner: Curve<'a>) -> bool {
        let outer = self.arcs(outer);
        self.arcs(inner).into_iter().all(|(start, len)| {
            outer.iter().any(|&(from, most)| self.graph.distance(from, start) + len <= most)
        })
    }

    /// The start and the length of the two arcs of the tour that run inside a curve.
    fn arcs(&self, curve: Curve<'a>) -> [(Corner<'a>, usize); 2] {
        let ends = curve.ends.map(|fan| self.corner(fan.last));
        curve.ends.map(|fan| {
            let start = self.corner(self.rings.prev_around_vertex(fan.first));
            let [a, b] = ends.map(|end| self.graph.distance(start, end));
            (start, a.min(b))
        })
    }

    fn distance_to(&self, corner: Cursor<'a>) -> usize {
        self.graph.distance(self.v, self.corner(corner))
    }
}
