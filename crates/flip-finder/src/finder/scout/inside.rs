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
use crate::finder::slice::Slice;
use crate::observe::Case;

impl<'a> Scout<'a, '_> {
    /// Looks inside the plan's last curve, whose faces have no vertex in common there but its ends.
    pub(super) fn look_inside(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let scan = |scout: &mut Self, curve| {
            scout.look_along(Stretch::Inside(curve)).unwrap_or(Sight::Unsure)
        };
        let ahead = scan(self, curve.turned());
        if ahead.leads_on() {
            return ahead;
        }
        let behind =
            if self.is_maximal { Sight::Nothing } else { self.without_last_flip(curve, scan) };
        if behind.leads_on() {
            return behind;
        }
        let are_clear = [ahead, behind].map(|sight| matches!(sight, Sight::Nothing));
        self.is_maximal = are_clear[1];
        if are_clear == [true; 2] {
            // v is walled off, unless one end of the curve is enough to part it from the source.
            return self.cut_at_ends(curve.turned()).unwrap_or(Sight::Nothing);
        }
        for _ in 0..2 {
            let sight = if self.habits.prefers_guesses {
                self.guess_on(curve, are_clear)
            } else {
                self.narrow(curve)
            };
            if sight.leads_on() {
                return sight;
            }
            self.habits.prefers_guesses ^= true;
        }
        Sight::Unsure
    }

    /// Looks along the face that the last flip leaves, and drops that flip if the way leads on there.
    fn without_last_flip(
        &mut self,
        curve: Curve<'a>,
        look: impl FnOnce(&mut Self, Curve<'a>) -> Sight<'a>,
    ) -> Sight<'a> {
        self.plan.curves.pop();
        let sight = look(self, curve);
        self.plan.curves.extend((!sight.leads_on()).then_some(curve));
        sight
    }

    /// An end of a curve that parts the source from v, as seen from its near face. Amortised O(log² n).
    pub(super) fn cut_at_ends(&self, curve: Curve<'a>) -> Option<Sight<'a>> {
        let corners = curve.near_corners(self.sides.rings);
        corners.into_iter().find_map(|corner| {
            Some(Sight::Cut { pocket: self.sides.search_for_pocket(corner)?, corner })
        })
    }

    /// Guesses along the face that a flip leads to and the one that it leaves, unless a scan has cleared it.
    fn guess_on(&mut self, curve: Curve<'a>, are_clear: [bool; 2]) -> Sight<'a> {
        let ahead = if are_clear[0] { Sight::Unsure } else { self.guess(curve.turned()) };
        if ahead.leads_on() || are_clear[1] {
            ahead
        } else {
            self.without_last_flip(curve, Self::guess)
        }
    }

    /// Adds to the plan a smaller curve through this one's near face, or finds v there. Amortised O(log² n).
    fn guess(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let (sides, graph) = (&self.sides, self.sides.graph);
        if sides.has_v_in_face(curve.near_corner()) {
            return Sight::Target;
        } else if !*self.guesses.get_or_insert_with(|| self.habits.guesses.favour_a_try()) {
            return Sight::Unsure;
        }
        let [near, far] = [curve.near_corner(), curve.far_corner()].map(|at| sides.corner(at));
        let near = graph.face(near);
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
        let class = sides.class_of_v(curve.ends.map(|fan| fan.last));
        let Some(class) = class.filter(|&class| class != curve && sides.encloses(curve, class))
        else {
            return Sight::Unsure;
        };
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
