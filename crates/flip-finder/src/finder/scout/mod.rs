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
//! `lazygreedy` by O(1), and an attempt may raise it by O(log n).

mod curve;
mod look;
mod plan;
mod scan;
mod shore;

use arrayvec::ArrayVec;
use tree_cotree_embedding::Dart;
use tree_cotree_embedding::rings::Cursor;
use tree_cotree_embedding::survey::{Corner, Survey};

pub(super) use self::curve::Curve;
use self::curve::{Pocket, Sides};
use self::plan::{Arrival, Plan};
use self::shore::{Shore, Stretch};
use crate::observe::{Case, Flip, Observer, Shortcuts};

/// The steps of walks that an attempt may take in a graph with this many edges.
pub(super) fn allowance(edge_count: usize) -> usize {
    4 * (edge_count + 1).ilog2() as usize
}

/// The constants that bound one step of a walk.
pub(super) struct Limits {
    /// The most corners of a stretch that are listed.
    stops: usize,
    /// The corners to either side of the centre, in the windows that are tried on a longer one.
    radii: [usize; 2],
    /// A vertex of higher degree is a *hub*, which nothing goes round.
    degree: usize,
    /// The most corners of a face that are walked, before the tour is asked.
    walk: usize,
    /// The most steps of one scan.
    steps: usize,
}

impl Limits {
    const MOST_STOPS: usize = 64;
    const MOST_DEGREE: usize = 16;

    pub(super) fn of(shortcuts: Shortcuts) -> Option<&'static Self> {
        match shortcuts {
            Shortcuts::Off => None,
            Shortcuts::On => Some(&Self {
                stops: Self::MOST_STOPS,
                radii: [5, 20],
                degree: Self::MOST_DEGREE,
                walk: 48,
                steps: 1_000,
            }),
            Shortcuts::Cramped => {
                Some(&Self { stops: 5, radii: [1, 3], degree: 4, walk: 3, steps: 200 })
            }
        }
    }
}

/// What a look along a face finds.
#[derive(Clone, Copy)]
enum Sight<'a> {
    /// v is on it.
    Target,
    /// One of its vertices, with this corner in it, parts the source from v.
    Cut { pocket: Pocket<'a>, corner: Cursor<'a> },
    /// The smallest curve through it that parts the source from v.
    Chord(Curve<'a>),
    /// None of these is there.
    Nothing,
    /// It is too large to tell.
    Unsure,
}

/// How a walk ended. Its flips are to be made from the last to the first.
pub(super) enum Report {
    /// The flips bring its start and v into one face.
    Linked(Vec<Flip>),
    /// No flips can.
    Refused,
    /// The flips lead some of the way.
    Lost(Vec<Flip>, Option<Progress>),
}

/// What is known after a walk that has made its way within one block.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    /// The corner of its start in f_u, which stays the same face from one flip to the next.
    pub(super) in_near: Dart,
    /// The size of v's side of the last flip, which must shrink.
    pub(super) size_left: usize,
}

/// One walk towards v.
pub(super) struct Scout<'a, 'b> {
    sides: Sides<'a>,
    limits: &'static Limits,
    observer: &'b mut dyn Observer,
    /// What the attempt has left of its [`allowance`].
    steps_left: &'b mut usize,
    plan: Plan<'a>,
    shore: Shore<'a>,
}

impl<'a, 'b> Scout<'a, 'b> {
    /// For a walk between the vertices of two corners.
    pub(super) fn new(
        survey: &'a Survey<'a>,
        ends: [Corner<'a>; 2],
        limits: &'static Limits,
        observer: &'b mut dyn Observer,
        steps_left: &'b mut usize,
    ) -> Self {
        let (sides, plan, shore) = (Sides::new(survey, ends), Plan::default(), Shore::default());
        Self { sides, limits, observer, steps_left, plan, shore }
    }

    /// Walks from the start.
    pub(super) fn set_out(&mut self) -> Report {
        self.walk(None)
    }

    /// Walks on from a flip that has not been made, through the face of this corner of the start.
    pub(super) fn go_on(&mut self, curve: Curve<'a>, departure: Cursor<'a>) -> Report {
        self.plan.curves.push(curve);
        self.plan.departure = Some(departure);
        self.walk(Some(curve.turned()))
    }

    /// `inside` is the last curve crossed in this leg, with the face to look along as its near one.
    fn walk(&mut self, mut inside: Option<Curve<'a>>) -> Report {
        while *self.steps_left > 0 {
            let sight = match inside {
                Some(curve) => self.look_inside(curve),
                None => self.look_round_source(),
            };
            match sight {
                Sight::Chord(chord) => {
                    self.observer.case(Case::ScoutAcrossChord);
                    // The first may part two faces of the source, and then it needs no flip.
                    match inside.is_none().then(|| self.corner_in_far_face(chord)).flatten() {
                        Some(corner) => self.plan.departure = Some(corner),
                        None => self.plan.curves.push(chord),
                    }
                    inside = Some(chord.turned());
                }
                Sight::Cut { pocket, corner } => {
                    self.observer.case(Case::ScoutAcrossCut);
                    self.plan.arrive(&self.sides, Arrival { corner, pocket });
                    (self.sides.source, inside) = (self.sides.corner(corner), None);
                }
                Sight::Target => return Report::Linked(self.flips()),
                Sight::Nothing => {
                    let case = inside.map_or(Case::RefusedWalledOff, |_| Case::RefusedInsideCurve);
                    self.observer.case(case);
                    return Report::Refused;
                }
                Sight::Unsure => break,
            }
            *self.steps_left -= 1;
        }
        let Plan { arrival, departure, ref curves, .. } = self.plan;
        let last = curves.last().filter(|_| arrival.is_none());
        let progress = departure.zip(last).map(|(corner, &curve)| Progress {
            in_near: self.sides.rings.dart(corner),
            size_left: self.sides.size(curve),
        });
        Report::Lost(self.flips(), progress)
    }

    fn flips(&mut self) -> Vec<Flip> {
        self.plan.finish_leg(&self.sides);
        std::mem::take(&mut self.plan.flips)
    }

    /// Looks along a curve's near face. Nothing is found only if neither end is a cut vertex either.
    fn look_inside(&mut self, curve: Curve<'a>) -> Sight<'a> {
        let stretch = Stretch::Inside(curve);
        match self.look_along(stretch).unwrap_or_else(|| self.look_near_v(stretch)) {
            Sight::Nothing => {
                let mut corners = curve.near_corners(self.sides.rings).into_iter();
                let cut = |corner| {
                    Some(Sight::Cut { pocket: self.sides.search_for_pocket(corner)?, corner })
                };
                corners.find_map(cut).unwrap_or(Sight::Nothing)
            }
            sight => sight,
        }
    }

    /// Looks along the faces of the source, the short ones first, and sets out by one that leads on.
    fn look_round_source(&mut self) -> Sight<'a> {
        let Some(corners) = self.corners_of_source() else { return Sight::Unsure };
        let (mut long, mut verdict) =
            (ArrayVec::<_, { Limits::MOST_DEGREE }>::new(), Sight::Nothing);
        for index in 0.. {
            let (corner, sight) = if let Some(&corner) = corners.get(index) {
                (corner, self.look_along(Stretch::FromSource(corner)))
            } else if let Some(corner) = long.pop() {
                (corner, Some(self.look_near_v(Stretch::FromSource(corner))))
            } else {
                break;
            };
            match sight {
                None => long.push(corner),
                Some(Sight::Nothing) => {}
                Some(Sight::Unsure) => verdict = Sight::Unsure,
                Some(sight) => {
                    self.plan.departure = Some(corner);
                    return sight;
                }
            }
        }
        verdict
    }

    fn corner_in_far_face(&self, chord: Curve<'a>) -> Option<Cursor<'a>> {
        let is_in_face = |&corner: &Cursor<'a>| self.sides.share_a_face(corner, chord.far_corner());
        let others = self.corners_of_source()?.into_iter();
        others.filter(|&corner| Some(corner) != self.plan.departure).find(is_in_face)
    }

    /// Those on v's side, starting with one that takes no articulation flip. `None` if they are too many.
    fn corners_of_source(&self) -> Option<ArrayVec<Cursor<'a>, { Limits::MOST_DEGREE }>> {
        let (rings, any) = (self.sides.rings, self.sides.source.into());
        let Pocket { after, last } = match self.plan.arrival {
            Some(arrival) => arrival.pocket,
            None if rings.source_degree(any) > self.limits.degree => return None,
            None => Pocket { after: any, last: any },
        };
        let mut corners = ArrayVec::from_iter([last]);
        loop {
            let corner = rings.prev_around_vertex(corners[corners.len() - 1]);
            if corner == after {
                return Some(corners);
            } else if corners.len() == self.limits.degree {
                return None;
            }
            corners.push(corner);
        }
    }
}
