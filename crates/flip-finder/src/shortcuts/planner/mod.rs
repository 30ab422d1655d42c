//! The *planner*, which finds the flips from u to v on the rings without making any of them.
//!
//! A separation flip mirrors what lies inside a closed curve through two faces: a near one, f_u, and a
//! far one. It joins the part of the far face that lies inside the curve to f_u. So the next flip can be
//! sought on that part where it lies now. The planner [scans](mod@scan) it for the smallest curve round v,
//! and goes on to the far face of that curve. It starts from a *source*, which is u at first and then each
//! cut vertex on the way.
//!
//! If it reaches v, its [plan] has the flips. If a scan finds nothing, no embedding has room. If a scan
//! would exceed its [limits](super::Limits), or the allowance is used up, it proposes the flips so far.
//!
//! A step takes O(1) time on the rings and O(1) searches.

mod boundary;
mod inside;
mod plan;
mod scan;
mod sides;
mod source;

use tree_cotree_embedding::rings::Cursor;
use tree_cotree_embedding::survey::{Corner, Survey};

use self::boundary::{Boundary, Stretch};
use self::plan::{Arrival, Plan};
use self::scan::scan;
use self::sides::{HangingPart, Sides};
use super::curve::Curve;
use super::{Context, Proposal};
use crate::observe::Case;

/// What a look along a face finds.
#[derive(Clone, Copy)]
enum Finding<'a> {
    /// v is on it.
    Target,
    /// One of its vertices, with this corner in it, parts the source from v.
    Cut { part: HangingPart<'a>, corner: Cursor<'a> },
    /// The smallest curve through it that parts the source from v.
    Chord(Curve<'a>),
    /// The plan has been taken to a smaller curve round v, which may not be the smallest.
    Closer,
    /// None of these is there.
    Nothing,
    /// It is too large to tell.
    Unsure,
}

impl Finding<'_> {
    fn leads_on(self) -> bool {
        !matches!(self, Self::Nothing | Self::Unsure)
    }
}

/// One search for the way from a vertex to v.
pub(super) struct Planner<'a, 'b, 'c> {
    sides: Sides<'a>,
    context: &'b mut Context<'c>,
    plan: Plan<'a>,
    boundary: Boundary<'a>,
    /// Whether the plan's last flip is maximal: the face that it leaves has no smaller curve round v.
    is_maximal: bool,
    /// Whether it may guess. That is decided when the first scan fails.
    guesses: Option<bool>,
}

impl<'a, 'b, 'c> Planner<'a, 'b, 'c> {
    /// For the vertices of two corners.
    pub(super) fn new(
        survey: &'a Survey<'a>,
        ends: [Corner<'a>; 2],
        context: &'b mut Context<'c>,
    ) -> Self {
        let (sides, (plan, boundary)) = (Sides::new(survey, ends), Default::default());
        let guesses = (!context.shortcuts.guesses).then_some(false);
        Self { sides, context, plan, boundary, is_maximal: true, guesses }
    }

    pub(super) fn propose(&mut self, steps_left: &mut usize) -> Proposal {
        let proposal = self.take_steps(steps_left);
        let history = &mut self.context.history;
        // The paper's procedures repeat the guesses of the planner that gives up.
        if self.guesses == Some(true) && *steps_left > 0 {
            history.guesses.record(!matches!(proposal, Proposal::Advance(_)));
        }
        // Articulation flips alone are a failure: those procedures pass a row of cut vertices by one search.
        match &proposal {
            Proposal::Advance(flips) if flips.is_empty() => {}
            Proposal::Advance(flips) => {
                history.planning.record(flips.iter().any(|flip| flip.separation().is_some()));
            }
            Proposal::Link(_) | Proposal::Refuse => history.planning.record(true),
        }
        proposal
    }

    fn take_steps(&mut self, steps_left: &mut usize) -> Proposal {
        while *steps_left > 0 {
            let last = self.plan.curves.last().copied();
            let finding = match last {
                Some(curve) => self.look_inside(curve),
                None => self.look_round_source(),
            };
            match finding {
                Finding::Chord(chord) => {
                    self.context.observer.case(Case::PlannerAcrossChord);
                    self.plan.curves.push(chord);
                    self.is_maximal = true;
                }
                Finding::Closer => self.is_maximal = false,
                Finding::Cut { part, corner } => {
                    self.context.observer.case(Case::PlannerAcrossCut);
                    let corner = self.plan.retreat_to(self.sides.rings, corner);
                    self.finish_leg();
                    self.plan.arrival = Some(Arrival { corner, part });
                    self.sides.source = self.sides.corner(corner);
                }
                Finding::Target => {
                    self.finish_leg();
                    return Proposal::Link(std::mem::take(&mut self.plan.flips));
                }
                Finding::Nothing => {
                    let case = last.map_or(Case::RefusedAtSource, |_| Case::RefusedInsideCurve);
                    self.context.observer.case(case);
                    return Proposal::Refuse;
                }
                Finding::Unsure => break,
            }
            *steps_left -= 1;
        }
        self.give_up()
    }

    /// Scans a stretch, or gives `None` if it is too long.
    fn look_along(&mut self, stretch: Stretch<'a>) -> Option<Finding<'a>> {
        let Self { sides, boundary, context, .. } = self;
        let (limits, history) = (context.shortcuts.limits, &mut context.history);
        let mut listed = boundary.list(sides, stretch, limits.few_stops);
        if matches!(listed, Ok(false)) && history.long_listings.favours_a_try() {
            listed = boundary.list_on(sides, limits.stops - limits.few_stops);
            history.long_listings.record(!matches!(listed, Ok(false)));
        }
        match listed {
            Ok(is_whole) => is_whole.then(|| scan(sides, boundary, context)),
            Err(finding) => Some(finding),
        }
    }

    fn give_up(&mut self) -> Proposal {
        self.skip_needless_flips();
        // A lone articulation flip is left to the paper's procedures, which look at the next block first.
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
