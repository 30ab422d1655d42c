//! A shortcut: the way from u to v, read off the rings without making any flip.
//!
//! A flip through a curve joins the part of its far face that lies inside to the face of u. So the next
//! flip can be sought on that part as it lies now: the walk [scans](scan) it for the smallest curve round
//! v, and goes on to the far face of that. From a cut vertex it sets out afresh. Where it reaches v, its
//! [plan] has the flips, to be made in a batch, or not at all for a query. Where a scan finds nothing,
//! v is walled off. Where a scan would exceed its [`Limits`], the paper's procedures take over.
//!
//! A step of the walk takes O(1) on the rings and O(1) searches. An attempt has O(log n) such steps. So
//! the bound on the number of flips holds whichever they choose: a flip moves the potential of Theorem
//! `lazygreedy` by O(1), and an attempt may raise it by O(log n). After that a walk takes only steps
//! that it can prove to be the paper's own, and they are all made.

mod habits;
mod inside;
mod plan;
mod scan;
mod shore;
mod sides;
mod sight;
mod source;

use tree_cotree_embedding::Dart;
use tree_cotree_embedding::rings::Cursor;
use tree_cotree_embedding::survey::{Corner, Survey};

pub(crate) use self::habits::Habits;
use self::plan::{Arrival, Plan};
use self::scan::scan;
use self::shore::{Shore, Stretch};
use self::sides::Sides;
use self::sight::Limits;
use self::sight::Sight;
use super::curve::Curve;
use crate::observe::{Case, Flip, Observer, Shortcuts};

/// How a walk ended. Its flips are to be made from the last to the first.
pub(super) enum Report {
    /// The flips bring its start and v into one face.
    Linked(Vec<Flip>),
    /// No flips can.
    Refused,
    /// The flips lead some of the way.
    Lost(Vec<Flip>, Option<Progress>),
}

impl Report {
    /// Whether the walk has saved more than it cost. `None` if it found no flip, and so ended early.
    ///
    /// It takes a step for each cut vertex, where the paper's procedures pass all in line by one search.
    pub(super) fn has_paid(&self) -> Option<bool> {
        match self {
            Self::Linked(_) | Self::Refused => Some(true),
            Self::Lost(flips, _) if flips.is_empty() => None,
            Self::Lost(flips, _) => Some(flips.iter().any(|flip| flip.separation().is_some())),
        }
    }
}

/// What is known after a walk that has not left its first block.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    /// The corner of its start in f_u, which stays the same face from one flip to the next.
    pub(super) in_near: Dart,
    /// The size of v's side of the last flip, which must shrink.
    pub(super) size_left: usize,
}

/// What the scouts of one attempt share.
pub(super) struct Supplies<'a> {
    limits: &'static Limits,
    /// What is left of the [allowance](Limits::allowance).
    steps_left: usize,
    /// Whether scouts set out by themselves, and not only after a flip of the paper's procedures.
    pub(super) sets_out: bool,
    pub(super) habits: &'a mut Habits,
}

impl<'a> Supplies<'a> {
    /// `None` if there are to be no scouts.
    pub(super) fn new(
        shortcuts: Shortcuts,
        edge_count: usize,
        habits: &'a mut Habits,
    ) -> Option<Self> {
        let limits = Limits::of(shortcuts)?;
        Some(Self { limits, steps_left: limits.allowance(edge_count), sets_out: true, habits })
    }
}

/// One walk towards v.
pub(super) struct Scout<'a, 'b> {
    sides: Sides<'a>,
    limits: &'static Limits,
    observer: &'b mut dyn Observer,
    steps_left: &'b mut usize,
    habits: &'b mut Habits,
    plan: Plan<'a>,
    shore: Shore<'a>,
    /// Whether the plan's last flip is maximal: the face that it leaves has no smaller curve round v.
    is_maximal: bool,
    /// Whether it guesses, once it has had to choose.
    guesses: Option<bool>,
    /// Whether the faces of its start are known to be short, and so are in the cache.
    has_short_faces: bool,
    /// A corner of the start, if its face is the only one there that scans could not rule out.
    only_way_out: Option<Cursor<'a>>,
}

impl<'a, 'b> Scout<'a, 'b> {
    /// For a walk between the vertices of two corners.
    pub(super) fn new(
        survey: &'a Survey<'a>,
        ends: [Corner<'a>; 2],
        observer: &'b mut dyn Observer,
        Supplies { limits, steps_left, habits, .. }: &'b mut Supplies<'_>,
    ) -> Self {
        let (sides, plan, shore) = (Sides::new(survey, ends), Plan::default(), Shore::default());
        Self {
            sides,
            limits,
            observer,
            steps_left,
            habits,
            plan,
            shore,
            is_maximal: true,
            guesses: None,
            has_short_faces: false,
            only_way_out: None,
        }
    }

    pub(super) fn among_short_faces(mut self, has_short_faces: bool) -> Self {
        self.has_short_faces = has_short_faces;
        self
    }

    /// Walks on from a maximal flip that has not been made, through the face of the first corner.
    pub(super) fn go_on(&mut self, curve: Curve<'a>) -> Report {
        self.plan.curves.push(curve);
        self.plan.departure = Some(self.sides.source.into());
        if *self.steps_left > 0 { self.walk() } else { self.walk_strictly(curve) }
    }

    /// Takes maximal flips within one block, and leaves every verdict to the paper's procedures.
    fn walk_strictly(&mut self, mut curve: Curve<'a>) -> Report {
        while let Some(Sight::Chord(chord)) = self.look_along(Stretch::Inside(curve.turned()))
            && self.cut_at_ends(chord).is_none()
        {
            self.observer.case(Case::ScoutPastAllowance);
            self.plan.curves.push(chord);
            curve = chord;
        }
        self.give_up()
    }

    pub(super) fn walk(&mut self) -> Report {
        let report = self.take_steps();
        // The paper's procedures repeat the guesses of a walk that gets lost.
        if self.guesses == Some(true) && *self.steps_left > 0 {
            self.habits.guesses.record(!matches!(report, Report::Lost(..)));
        }
        report
    }

    fn take_steps(&mut self) -> Report {
        while *self.steps_left > 0 {
            let last = self.plan.curves.last().copied();
            let sight = match last {
                Some(curve) => self.look_inside(curve),
                None => self.look_round_source(),
            };
            match sight {
                Sight::Chord(chord) => {
                    self.observer.case(Case::ScoutAcrossChord);
                    self.plan.curves.push(chord);
                    self.is_maximal = true;
                }
                Sight::Closer => self.is_maximal = false,
                Sight::Cut { pocket, corner } => {
                    self.observer.case(Case::ScoutAcrossCut);
                    let corner = self.plan.retreat_to(self.sides.rings, corner);
                    self.finish_leg();
                    self.plan.arrival = Some(Arrival { corner, pocket });
                    self.sides.source = self.sides.corner(corner);
                }
                Sight::Target => {
                    self.finish_leg();
                    return Report::Linked(std::mem::take(&mut self.plan.flips));
                }
                Sight::Nothing => {
                    let case = last.map_or(Case::RefusedWalledOff, |_| Case::RefusedInsideCurve);
                    self.observer.case(case);
                    return Report::Refused;
                }
                Sight::Unsure => break,
            }
            self.has_short_faces = false;
            *self.steps_left -= 1;
        }
        self.give_up()
    }

    /// Scans a stretch, or gives `None` if it is too long.
    fn look_along(&mut self, stretch: Stretch<'a>) -> Option<Sight<'a>> {
        let Self { sides, shore, limits, observer, habits, has_short_faces, .. } = self;
        let at_once = if *has_short_faces { limits.stops } else { limits.few_stops };
        let mut listed = shore.list(sides, stretch, at_once);
        if matches!(listed, Ok(false)) && !*has_short_faces && habits.long_listings.favour_a_try() {
            listed = shore.list_on(sides, limits.stops - limits.few_stops);
            habits.long_listings.record(!matches!(listed, Ok(false)));
        }
        match listed {
            Ok(is_whole) => is_whole.then(|| scan(sides, shore, limits, habits, *observer)),
            Err(sight) => Some(sight),
        }
    }

    fn give_up(&mut self) -> Report {
        self.skip_needless_flips();
        if self.plan.flips.is_empty() && self.plan.curves.is_empty() {
            // A move at a cut vertex is better chosen with the next block in view.
            let in_near = self.only_way_out.map(|corner| self.sides.rings.dart(corner));
            return Report::Lost(
                Vec::new(),
                in_near.map(|in_near| Progress { in_near, size_left: usize::MAX }),
            );
        }
        let Plan { arrival, departure, ref curves, .. } = self.plan;
        let last = curves.last().filter(|_| arrival.is_none());
        let progress = departure.zip(last).map(|(corner, &curve)| Progress {
            in_near: self.sides.rings.dart(corner),
            size_left: if self.is_maximal { self.sides.size(curve) } else { usize::MAX },
        });
        self.plan.finish_leg(&self.sides);
        Report::Lost(std::mem::take(&mut self.plan.flips), progress)
    }

    fn finish_leg(&mut self) {
        self.skip_needless_flips();
        self.plan.finish_leg(&self.sides);
    }
}
