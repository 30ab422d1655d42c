//! Going on inside the last curve, along either of its faces.
//!
//! Where a face is too long to scan, or has too many hubs, the scout *guesses* as the paper does, and
//! takes the first smaller curve that it finds. That needs O(1) searches however far the curve is.

use super::Scout;
use super::shore::Stretch;
use super::sight::Sight;
use crate::finder::best::Search;
use crate::finder::curve::Curve;
use crate::observe::Case;

impl<'a> Scout<'a, '_> {
    /// Looks inside the plan's last curve, whose faces have no vertex in common there but its ends.
    pub(super) fn look_inside(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let ahead = self.scan_or_guess(curve.turned());
        if ahead.leads_on() {
            return ahead;
        }
        if !self.is_maximal {
            // The way may lead on along the face that the last flip leaves, and so not need that flip.
            self.plan.curves.pop();
            match self.scan_or_guess(curve) {
                behind if behind.leads_on() => return behind,
                behind => self.is_maximal = matches!(behind, Sight::Nothing),
            }
            self.plan.curves.push(curve);
        }
        if self.is_maximal && matches!(ahead, Sight::Nothing) {
            // v is walled off, unless one end of the curve is enough to part it from the source.
            return self.cut_at_ends(curve.turned()).unwrap_or(Sight::Nothing);
        }
        Sight::Unsure
    }

    /// An end of a curve that parts the source from v, as seen from its near face. Amortised O(log² n).
    pub(super) fn cut_at_ends(&self, curve: Curve<'a>) -> Option<Sight<'a>> {
        let corners = curve.near_corners(self.sides.rings);
        corners.into_iter().find_map(|corner| {
            Some(Sight::Cut { pocket: self.sides.search_for_pocket(corner)?, corner })
        })
    }

    /// Looks along the part of a curve's near face that lies inside it.
    fn scan_or_guess(&mut self, curve: Curve<'a>) -> Sight<'a> {
        match self.look_along(Stretch::Inside(curve)) {
            None | Some(Sight::Unsure) => self.guess(curve),
            Some(sight) => sight,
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
}
