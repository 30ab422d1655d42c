//! Going on inside the last curve, along either of its faces.
//!
//! Where a face is too long to scan, or has too many hubs, the planner *guesses* as the paper does, and
//! takes the first smaller curve that it finds. That needs O(1) searches however far the curve is.

use super::boundary::Stretch;
use super::{Finding, Planner};
use crate::observe::{Case, Flip};
use crate::paper::Search;
use crate::shortcuts::curve::Curve;

impl<'a> Planner<'a, '_, '_> {
    /// Looks inside the plan's last curve, whose faces have no vertex in common there but its ends.
    pub(super) fn look_inside(&mut self, curve: Curve<'a>) -> Finding<'a> {
        let ahead = self.scan_or_guess(curve.turned());
        if ahead.leads_on() {
            return ahead;
        }
        if !self.is_maximal {
            // The way may lead on along the face that the last flip leaves, and so not need that flip.
            self.plan.curves.pop();
            match self.scan_or_guess(curve) {
                behind if behind.leads_on() => return behind,
                behind => self.is_maximal = matches!(behind, Finding::Nothing),
            }
            self.plan.curves.push(curve);
        }
        if self.is_maximal && matches!(ahead, Finding::Nothing) {
            // The edge does not fit, unless one end of the curve is enough to part it from the source.
            return self.cut_at_ends(curve.turned()).unwrap_or(Finding::Nothing);
        }
        Finding::Unsure
    }

    /// The flip of a maximal curve, and those of the maximal curves inside it but for the last.
    /// That one shows that the flips lead neither to v nor to a cut vertex.
    pub(in crate::shortcuts) fn maximal_flips_from(&mut self, curve: Curve<'a>) -> Vec<Flip> {
        let mut curves = vec![curve];
        while let Some(Finding::Chord(chord)) =
            self.look_along(Stretch::Inside(curves[curves.len() - 1].turned()))
            && self.cut_at_ends(chord).is_none()
        {
            curves.push(chord);
        }
        curves.truncate((curves.len() - 1).max(1));
        curves[1..].iter().for_each(|_| self.context.observer.case(Case::PlannerInLongRun));
        curves.into_iter().map(|curve| Flip::Separation(curve.flip(self.sides.rings))).collect()
    }

    /// An end of a curve that parts the source from v, as seen from its near face. Amortised O(log² n).
    fn cut_at_ends(&self, curve: Curve<'a>) -> Option<Finding<'a>> {
        let corners = curve.near_corners(self.sides.rings);
        corners.into_iter().find_map(|corner| {
            Some(Finding::Cut { part: self.sides.search_for_part(corner)?, corner })
        })
    }

    /// Looks along the part of a curve's near face that lies inside it.
    fn scan_or_guess(&mut self, curve: Curve<'a>) -> Finding<'a> {
        match self.look_along(Stretch::Inside(curve)) {
            None | Some(Finding::Unsure) => self.guess(curve),
            Some(finding) => finding,
        }
    }

    /// Adds to the plan a smaller curve through this one's near face, or finds v there. Amortised O(log² n).
    fn guess(&mut self, curve: Curve<'a>) -> Finding<'a> {
        let (sides, graph) = (&self.sides, self.sides.graph);
        if sides.has_v_in_face(curve.near_corner()) {
            return Finding::Target;
        } else if !*self.guesses.get_or_insert_with(|| self.context.history.guesses.favours_a_try())
        {
            return Finding::Unsure;
        }
        let [near, far] = [curve.near_corner(), curve.far_corner()].map(|at| sides.corner(at));
        let near = graph.face(near);
        let ends = [sides.source, sides.v].map(|corner| graph.node(corner));
        let slice = Search::new(graph, ends, Some(near)).any_smaller_than(sides.size(curve), far);
        let smaller = slice.map(|slice| Curve::round(&slice, sides.rings)).map(|curve| {
            if near.has_corner(sides.corner(curve.near_corner())) { curve } else { curve.turned() }
        });
        let Some(smaller) = smaller.filter(|&smaller| sides.encloses(curve, smaller)) else {
            return Finding::Unsure;
        };
        self.context.observer.case(Case::PlannerGuesses);
        self.plan.curves.push(smaller);
        Finding::Closer
    }
}
