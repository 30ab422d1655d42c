//! The *scout*, which reads the way from u to v off the rings without making any flip.
//!
//! A flip through a curve joins the part of its far face that lies inside to the face of u. So the next
//! flip can be sought on that part as it lies now: the scout [scans](mod@scan) it for the smallest curve round
//! v, and goes on to the far face of that. From a cut vertex it sets out afresh. Where it reaches v, its
//! [plan] has the flips. Where a scan finds nothing, v is walled off. Where a scan would exceed its
//! [limits](super::Limits), or the allowance is used up, it gives up and proposes the flips so far.
//!
//! A step takes O(1) on the rings and O(1) searches.

mod boundary;
mod finding;
mod inside;
mod plan;
mod scan;
mod sides;
mod source;

use tree_cotree_embedding::survey::{Corner, Survey};

use self::boundary::{Boundary, Stretch};
use self::finding::Finding;
use self::plan::{Arrival, Plan};
use self::scan::scan;
use self::sides::Sides;
use super::{Habits, Proposal, Shortcuts};
use crate::observe::{Case, Observer};

/// One walk towards v.
pub(super) struct Scout<'a, 'b> {
    sides: Sides<'a>,
    shortcuts: &'b Shortcuts,
    observer: &'b mut dyn Observer,
    steps_left: &'b mut usize,
    habits: &'b mut Habits,
    plan: Plan<'a>,
    boundary: Boundary<'a>,
    /// Whether the plan's last flip is maximal: the face that it leaves has no smaller curve round v.
    is_maximal: bool,
    /// Whether it guesses, once it has had to choose.
    guesses: Option<bool>,
}

impl<'a, 'b> Scout<'a, 'b> {
    /// For a walk between the vertices of two corners.
    pub(super) fn new(
        survey: &'a Survey<'a>,
        ends: [Corner<'a>; 2],
        steps_left: &'b mut usize,
        shortcuts: &'b Shortcuts,
        habits: &'b mut Habits,
        observer: &'b mut dyn Observer,
    ) -> Self {
        Self {
            sides: Sides::new(survey, ends),
            shortcuts,
            observer,
            steps_left,
            habits,
            plan: Plan::default(),
            boundary: Boundary::default(),
            is_maximal: true,
            guesses: (!shortcuts.guesses).then_some(false),
        }
    }

    pub(super) fn walk(&mut self) -> Proposal {
        let proposal = self.take_steps();
        // The paper's procedures repeat the guesses of a scout that gives up.
        if self.guesses == Some(true) && *self.steps_left > 0 {
            self.habits.guesses.record(!matches!(proposal, Proposal::Advance(_)));
        }
        // It takes a step for each cut vertex, where those procedures pass a whole row of them by one search.
        match &proposal {
            Proposal::Advance(flips) if flips.is_empty() => {}
            Proposal::Advance(flips) => {
                self.habits.scouting.record(flips.iter().any(|flip| flip.separation().is_some()));
            }
            Proposal::Link(_) | Proposal::Refuse => self.habits.scouting.record(true),
        }
        proposal
    }

    fn take_steps(&mut self) -> Proposal {
        while *self.steps_left > 0 {
            let last = self.plan.curves.last().copied();
            let finding = match last {
                Some(curve) => self.look_inside(curve),
                None => self.look_round_source(),
            };
            match finding {
                Finding::Chord(chord) => {
                    self.observer.case(Case::ScoutAcrossChord);
                    self.plan.curves.push(chord);
                    self.is_maximal = true;
                }
                Finding::Closer => self.is_maximal = false,
                Finding::Cut { pocket, corner } => {
                    self.observer.case(Case::ScoutAcrossCut);
                    let corner = self.plan.retreat_to(self.sides.rings, corner);
                    self.finish_leg();
                    self.plan.arrival = Some(Arrival { corner, pocket });
                    self.sides.source = self.sides.corner(corner);
                }
                Finding::Target => {
                    self.finish_leg();
                    return Proposal::Link(std::mem::take(&mut self.plan.flips));
                }
                Finding::Nothing => {
                    let case = last.map_or(Case::RefusedWalledOff, |_| Case::RefusedInsideCurve);
                    self.observer.case(case);
                    return Proposal::Refuse;
                }
                Finding::Unsure => break,
            }
            *self.steps_left -= 1;
        }
        self.give_up()
    }

    /// Scans a stretch, or gives `None` if it is too long.
    fn look_along(&mut self, stretch: Stretch<'a>) -> Option<Finding<'a>> {
        let Self { sides, boundary, shortcuts, observer, habits, .. } = self;
        let limits = shortcuts.limits;
        let mut listed = boundary.list(sides, stretch, limits.few_stops);
        if matches!(listed, Ok(false)) && habits.long_listings.favours_a_try() {
            listed = boundary.list_on(sides, limits.stops - limits.few_stops);
            habits.long_listings.record(!matches!(listed, Ok(false)));
        }
        match listed {
            Ok(is_whole) => is_whole.then(|| scan(sides, boundary, shortcuts, *observer)),
            Err(finding) => Some(finding),
        }
    }

    fn give_up(&mut self) -> Proposal {
        self.skip_needless_flips();
        // A move at a cut vertex alone is better chosen with the next block in view.
        if !(self.plan.flips.is_empty() && self.plan.curves.is_empty()) {
            self.plan.finish_leg(&self.sides);
        }
        Proposal::Advance(std::mem::take(&mut self.plan.flips))
    }

    fn finish_leg(&mut self) {
        self.skip_needless_flips();
        self.plan.finish_leg(&self.sides);
    }
}
