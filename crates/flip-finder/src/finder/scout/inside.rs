//! Going on inside the last curve, along either of its faces.
//!
//! Where those are too long to scan, or run between hubs, the tour can still *narrow* the curve: to v's
//! separation class at its two ends, and then to the two common vertices of its faces that are nearest
//! to v. That is a step over a parallel node and a series node of the SPQR tree, in O(1) searches.
//! At a rigid node it can *guess* as the paper does, and take the first smaller curve that it finds.

use super::Scout;
use super::shore::Stretch;
use super::sight::Sight;
use crate::finder::best::Search;
use crate::finder::curve::{Curve, Fan};
use crate::finder::cycle::Cycle;
use crate::finder::slice::{Slice, class_round};
use crate::observe::Case;

impl<'a> Scout<'a, '_> {
    /// Looks inside the plan's last curve, whose faces have no vertex in common there but its ends.
    pub(super) fn look_inside(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let ahead = self.look_ahead(curve);
        if ahead.leads_on() {
            return ahead;
        }
        if !self.is_maximal {
            // The way may lead on along the face that the flip would leave.
            self.plan.curves.pop();
            match self.look_along(Stretch::Inside(curve)).unwrap_or_else(|| self.guess(curve)) {
                Sight::Nothing => self.is_maximal = true,
                Sight::Unsure => {}
                sight => return sight,
            }
            self.plan.curves.push(curve);
        }
        if !self.is_maximal || matches!(ahead, Sight::Unsure) {
            return Sight::Unsure;
        }
        // v is walled off, unless one end of the curve is enough to part it from the source.
        self.cut_at_ends(curve.turned()).unwrap_or(Sight::Nothing)
    }

    /// An end of a curve that parts the source from v, as seen from its near face. Amortised O(log² n).
    pub(super) fn cut_at_ends(&self, curve: Curve<'a>) -> Option<Sight<'a>> {
        let corners = curve.near_corners(self.sides.rings);
        corners.into_iter().find_map(|corner| {
            Some(Sight::Cut { pocket: self.sides.search_for_pocket(corner)?, corner })
        })
    }

    /// Looks along the face that a flip leads to.
    fn look_ahead(&mut self, curve: Curve<'a>) -> Sight<'a> {
        if let Some(sight) = self.look_along(Stretch::Inside(curve.turned()))
            && !matches!(sight, Sight::Unsure)
        {
            return sight;
        }
        for _ in 0..2 {
            let sight =
                if self.prefers_guesses { self.guess(curve.turned()) } else { self.narrow(curve) };
            if sight.leads_on() {
                return sight;
            }
            self.prefers_guesses ^= true;
        }
        Sight::Unsure
    }

    /// Adds to the plan a smaller curve through this one's near face, or finds v there. Amortised O(log² n).
    fn guess(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let (sides, graph) = (&self.sides, self.sides.graph);
        if sides.has_v_in_face(curve.near_corner()) {
            return Sight::Target;
        }
        let [near, far] =
            [curve.near_corner(), curve.far_corner()].map(|at| graph.face(sides.corner(at)));
        let ends = [sides.source, sides.v].map(|corner| graph.node(corner));
        let slice = Search::new(graph, ends, Some(near)).any_smaller_than(sides.size(curve), far);
        let smaller = slice.map(|slice| slice.curve_facing(sides.survey, near));
        let Some(smaller) = smaller.filter(|&smaller| sides.encloses(curve, smaller)) else {
            return Sight::Unsure;
        };
        self.observer.case(Case::ScoutGuesses);
        self.plan.curves.push(smaller);
        Sight::Closer
    }

    /// Draws the plan's last curve tighter, or finds v on one of its faces. Amortised O(log² n).
    fn narrow(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let sides = &self.sides;
        let has_v = |corner| sides.has_v_in_face(corner);
        if has_v(curve.far_corner()) {
            return Sight::Target;
        } else if !self.is_maximal && has_v(curve.near_corner()) {
            self.plan.curves.pop();
            return Sight::Target;
        }
        let Some(class) = self.class_inside(curve) else { return Sight::Unsure };
        // One flip leads to the far face of the class, and its near face takes a second.
        let ([s, t], [class_s, class_t]) = (curve.ends, class.ends);
        let to_class =
            Curve { ends: [Fan { last: s.last, ..class_s }, Fan { first: t.first, ..class_t }] };
        let is_in_line = sides.share_a_face(curve.near_corner(), class.near_corner());
        let (first, last) =
            if is_in_line { (None, class) } else { (Some(to_class), class.turned()) };
        if sides.share_a_face(curve.near_corner(), class.far_corner()) {
            return Sight::Unsure;
        }
        let (last, is_last) = match [last.near_corner(), last.far_corner()].map(has_v) {
            [true, _] => (None, true),
            [_, true] => (Some(last), true),
            _ => match self.link_inside(last) {
                None => return Sight::Unsure,
                link => (link, false),
            },
        };
        self.plan.curves.pop();
        self.plan.curves.extend(first.into_iter().chain(last));
        self.observer.case(Case::ScoutNarrows);
        if is_last { Sight::Target } else { Sight::Closer }
    }

    /// v's separation class at the ends of a curve, if that is less than all that it encloses.
    fn class_inside(&self, curve: Curve<'a>) -> Option<Curve<'a>> {
        let (sides, rings) = (&self.sides, self.sides.rings);
        let ends = curve.ends.map(|fan| sides.graph.node(sides.corner(fan.last)));
        let class = class_round(sides.graph, ends, sides.v)?.curve(rings);
        let start = |curve: Curve<'a>| rings.source_index(curve.near_corner());
        let class = if start(class) == start(curve) { class } else { class.turned() };
        (class != curve && sides.encloses(curve, class)).then_some(class)
    }

    /// The curve through the same two faces, at their common vertices nearest to v, which is on neither.
    fn link_inside(&self, curve: Curve<'a>) -> Option<Curve<'a>> {
        let (sides, graph) = (&self.sides, self.sides.graph);
        let faces =
            [curve.near_corner(), curve.far_corner()].map(|at| graph.face(sides.corner(at)));
        let cycle = Cycle::between(graph, faces[0], faces[1])?;
        let link = Slice::round(&cycle, faces, graph.node(sides.v), sides.v)?;
        Some(link.curve_facing(sides.survey, faces[0])).filter(|&link| sides.encloses(curve, link))
    }
}
