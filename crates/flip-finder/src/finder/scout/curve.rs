//! Closed curves that meet the graph at one or two vertices, and which side of them v is on.

use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Survey};
use tree_cotree_embedding::{ArticulationFlip, SeparationFlip};

use crate::finder::Graph;
use crate::finder::cuts::enclosure;

/// Some darts of one vertex, anticlockwise from `first` to `last`.
#[derive(Clone, Copy)]
pub(super) struct Fan<'a> {
    pub(super) first: Cursor<'a>,
    pub(super) last: Cursor<'a>,
}

/// A curve through two vertices and two faces, by the darts that it encloses at each vertex.
///
/// ```text
///             near face
///     last ╭─────────────╮ first
///   ends[0] ●     v      ● ends[1]        the picture is seen from below
///    first ╰─────────────╯ last
///             far face
/// ```
#[derive(Clone, Copy)]
pub(in crate::finder) struct Curve<'a> {
    pub(super) ends: [Fan<'a>; 2],
}

impl<'a> Curve<'a> {
    /// The curve round the darts that follow each corner of `after`, up to that of `last`.
    /// The first of `last` is in the near face.
    pub(in crate::finder) fn new(rings: Rings<'a>, [after, last]: [[Cursor<'a>; 2]; 2]) -> Self {
        let fan = |end: usize| Fan { first: rings.next_around_vertex(after[end]), last: last[end] };
        Self { ends: [fan(0), fan(1)] }
    }

    /// The same curve, with the other face as the near one.
    pub(super) fn turned(self) -> Self {
        Self { ends: [self.ends[1], self.ends[0]] }
    }

    /// Its corners in the near face.
    pub(super) fn near_corners(self, rings: Rings<'a>) -> [Cursor<'a>; 2] {
        [self.ends[0].last, rings.prev_around_vertex(self.ends[1].first)]
    }

    pub(super) fn far_corner(self) -> Cursor<'a> {
        self.ends[1].last
    }

    pub(super) fn flip(self, rings: Rings<'a>) -> SeparationFlip {
        SeparationFlip {
            after: self.ends.map(|fan| rings.dart(rings.prev_around_vertex(fan.first))),
            last: self.ends.map(|fan| rings.dart(fan.last)),
        }
    }
}

/// Two corners of one vertex in one face. What hangs there from `after` up to `last` holds v.
#[derive(Clone, Copy)]
pub(super) struct Pocket<'a> {
    pub(super) after: Cursor<'a>,
    pub(super) last: Cursor<'a>,
}

impl<'a> Pocket<'a> {
    pub(super) fn move_to(self, rings: Rings<'a>, to: Cursor<'a>) -> ArticulationFlip {
        let [after, last, to] = [self.after, self.last, to].map(|corner| rings.dart(corner));
        ArticulationFlip { after, last, to, mirror: false }
    }
}

/// Tells which curves part a source from v. The tour crosses a curve at its corners and nowhere
/// else, so those are the curves with an odd number of corners on the way from one to the other.
#[derive(Clone, Copy)]
pub(super) struct Sides<'a> {
    survey: &'a Survey<'a>,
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

    /// O(log n).
    pub(super) fn are_parted_by(&self, curve: Curve<'a>) -> bool {
        let way = self.graph.distance(self.v, self.source);
        let crosses = |corner| self.distance_to(corner) < way;
        curve.ends.into_iter().fold(false, |is_odd, Fan { first, last }| {
            is_odd ^ crosses(self.rings.prev_around_vertex(first)) ^ crosses(last)
        })
    }

    /// The pocket between two corners of one vertex and one face, if they part the source from v. O(log n).
    pub(super) fn pocket(&self, a: Cursor<'a>, b: Cursor<'a>) -> Option<Pocket<'a>> {
        let way = self.graph.distance(self.v, self.source);
        match [a, b].map(|corner| self.distance_to(corner) < way) {
            [true, false] => Some(Pocket { after: b, last: a }),
            [false, true] => Some(Pocket { after: a, last: b }),
            _ => None,
        }
    }

    /// The pocket at the vertex of a corner, if it parts the source from v. Amortised O(log² n).
    pub(super) fn search_for_pocket(&self, at: Cursor<'a>) -> Option<Pocket<'a>> {
        let cut = self.graph.node(self.corner(at));
        let [last, after] = enclosure(self.graph, self.v, cut, self.source)?.map(Cursor::from);
        Some(Pocket { after, last })
    }

    /// Twice the number of edges inside a curve round v.
    pub(super) fn size(&self, curve: Curve<'a>) -> usize {
        let [after, last] = [0, 1].map(|side| {
            let corner = |fan: Fan<'a>| [self.rings.prev_around_vertex(fan.first), fan.last][side];
            curve.ends.map(|fan| self.corner(corner(fan)))
        });
        let arc = |start| last.map(|end| self.graph.distance(start, end)).into_iter().min();
        after.into_iter().filter_map(arc).sum()
    }

    fn distance_to(&self, corner: Cursor<'a>) -> usize {
        self.graph.distance(self.v, self.corner(corner))
    }
}
