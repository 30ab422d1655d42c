//! The smallest curve round v that goes through the face of a boundary.
//!
//! Another face that touches the boundary twice closes a curve with it, a *chord*. Chords nest like
//! brackets, so one pass finds the innermost round v: it steps over a chord that does not hold v, and
//! into one that does. That chord runs round the outside of v's bridge of the face, so it is the
//! paper's maximal flip.
//!
//! ```text
//!     ●───●───●───●───●───●    the boundary
//!     │   ╰───╯   │ v │   │
//!     │           ╰───╯   │
//!     ╰───────────────────╯
//! ```
//!
//! A chord is found from one of its ends, so a pass that meets a hub leaves the rest to one from the
//! other end of the boundary. A chord between two hubs takes a search, and three hubs are too many.

use tree_cotree_embedding::rings::Cursor;

use super::Finding;
use super::boundary::{Boundary, Landing};
use super::sides::Sides;
use crate::observe::{Case, Observer};
use crate::shortcuts::curve::{Curve, Fan};
use crate::shortcuts::tuning::STEPS_FOR_A_LOOK;
use crate::shortcuts::{Context, Shortcuts};

/// The innermost chord round v, unless a stop other than its ends has a hanging part that holds v.
pub(super) fn scan<'a>(
    sides: &Sides<'a>,
    boundary: &mut Boundary<'a>,
    Context { shortcuts, observer, .. }: &mut Context<'_>,
) -> Finding<'a> {
    let (bounds, observer) = ([0, boundary.stops.len() - 1], &mut **observer);
    let mut scan = Scan { sides, boundary, shortcuts, observer, bounds, best: None, steps: 0 };
    match scan.run() {
        Ok(()) => scan.best.map_or(Finding::Nothing, Finding::Chord),
        Err(finding) => finding,
    }
}

struct Scan<'a, 'b> {
    sides: &'b Sides<'a>,
    boundary: &'b mut Boundary<'a>,
    shortcuts: &'b Shortcuts,
    observer: &'b mut dyn Observer,
    /// The first and the last stop that a smaller chord could have.
    bounds: [usize; 2],
    best: Option<Curve<'a>>,
    steps: usize,
}

impl<'a> Scan<'a, '_> {
    fn run(&mut self) -> Result<(), Finding<'a>> {
        if self.pass::<true>()? || self.pass::<false>()? {
            return Ok(());
        }
        let hubs @ [first, last] = self.bounds;
        if first < last {
            if !self.shortcuts.hub_pairs {
                return Err(Finding::Unsure);
            }
            self.observer.case(Case::PlannerBetweenHubs);
            let outer = self.best;
            self.pass_between::<true>(hubs)?;
            if self.best == outer {
                self.pass_between::<false>(hubs)?;
            }
            if self.best != outer || self.try_class(hubs) {
                return Ok(());
            }
        }
        self.observer.case(Case::PlannerAtHub);
        hubs.into_iter().try_for_each(|hub| {
            let corner = self.boundary.stops[hub].corner;
            self.sides
                .search_for_part(corner)
                .map_or(Ok(()), |part| Err(Finding::Cut { part, corner }))
        })
    }

    /// Looks from the stops between two hubs, if there is no third among them.
    fn pass_between<const FORWARDS: bool>(
        &mut self,
        [first, last]: [usize; 2],
    ) -> Result<(), Finding<'a>> {
        self.bounds = if FORWARDS { [first + 1, last] } else { [first, last - 1] };
        let is_done =
            self.pass::<FORWARDS>()? || self.bounds == [if FORWARDS { last } else { first }; 2];
        if is_done { Ok(()) } else { Err(Finding::Unsure) }
    }

    /// Whether v's separation class at two hubs gives a smaller chord. Amortised O(log² n).
    fn try_class(&mut self, [first, last]: [usize; 2]) -> bool {
        let (sides, stops) = (self.sides, &self.boundary.stops);
        let Some(class) = sides.class_of_v([stops[first].corner, stops[last].corner]) else {
            return false;
        };
        let chord = self.boundary.chord((first, class.ends[0].first), (last, class.ends[1].last));
        // Where the class holds the source too, the curve may have the boundary's face on both sides.
        let is_smaller = !sides.share_a_face(chord.near_corner(), chord.far_corner())
            && sides.are_parted_by(chord)
            && self
                .best
                .or(self.boundary.border)
                .is_none_or(|outer| outer != chord && sides.encloses(outer, chord));
        if is_smaller {
            self.best = Some(chord);
        }
        is_smaller
    }

    /// Looks from one bound towards the other. False if a hub stops it.
    fn pass<const FORWARDS: bool>(&mut self) -> Result<bool, Finding<'a>> {
        let (here, there) = (usize::from(!FORWARDS), usize::from(FORWARDS));
        let mut ends_at_chord = false;
        loop {
            let position = self.bounds[here];
            if position == self.bounds[there] && ends_at_chord {
                return Ok(true);
            }
            let stop = self.boundary.stops[position];
            let [outer, inner] = in_order::<FORWARDS, _>([stop.fan.first, stop.fan.last]);
            let mut dart = if outer == inner { inner } else { self.turn::<FORWARDS>(outer) };
            if dart != inner && self.is_hub(dart) {
                return Ok(false);
            }
            let mut next = position.wrapping_add_signed(if FORWARDS { 1 } else { -1 });
            while dart != inner {
                match self.follow::<FORWARDS>(position, dart)? {
                    Some((end, back)) if end == position => {
                        self.try_hanging_part::<FORWARDS>(position, dart, back)?
                    }
                    Some((end, back)) if (self.bounds[0]..=self.bounds[1]).contains(&end) => {
                        let is_round_v = self.try_chord::<FORWARDS>((position, dart), (end, back));
                        let fan = &mut self.boundary.stops[end].fan;
                        let [outer, inner] =
                            in_order::<FORWARDS, _>([&mut fan.first, &mut fan.last]);
                        if !is_round_v {
                            (*outer, next) = (back, end);
                            break;
                        }
                        (*inner, self.bounds[there], ends_at_chord) = (back, end, true);
                    }
                    _ => {}
                }
                dart = self.turn::<FORWARDS>(dart);
            }
            if position == self.bounds[there] {
                return Ok(true);
            }
            self.bounds[here] = next;
        }
    }

    /// Walks along a dart, with the face that it has just been turned through at its side.
    #[inline]
    fn follow<const FORWARDS: bool>(
        &mut self,
        position: usize,
        dart: Cursor<'a>,
    ) -> Result<Option<Landing<'a>>, Finding<'a>> {
        // The tour would be asked about each corner of the boundary, so a short one is worth a short walk.
        let limits = self.shortcuts.limits;
        let mut back = dart.rev();
        for _ in 0..(4 * self.boundary.stops.len()).clamp(limits.short_walk, limits.walk) {
            self.steps += 1;
            self.sides.survey.prefetch(back);
            if let Some(end) = self.boundary.position(self.sides.rings.source_index(back)) {
                return self.spend(0).and(Ok(Some((end, back))));
            }
            back = self.turn::<FORWARDS>(back).rev();
        }
        if !self.shortcuts.long_faces {
            return Err(Finding::Unsure);
        }
        self.spend(0)?;
        self.follow_on_tour::<FORWARDS>(position, dart)
    }

    /// The same for a long face: it lands at the first later corner along the boundary that is its own.
    #[inline(never)]
    fn follow_on_tour<const FORWARDS: bool>(
        &mut self,
        position: usize,
        dart: Cursor<'a>,
    ) -> Result<Option<Landing<'a>>, Finding<'a>> {
        self.observer.case(Case::PlannerOnLongFace);
        let (sides, graph) = (self.sides, self.sides.graph);
        let face = graph.face(sides.corner(self.corner_before::<FORWARDS>(dart)));
        for passed in 0..=position.abs_diff(self.bounds[usize::from(FORWARDS)]) {
            let end = if FORWARDS { position + passed } else { position - passed };
            let Fan { first, last } = self.boundary.stops[end].fan;
            let [outer, inner] = in_order::<FORWARDS, _>([first, last]);
            if passed > 0 && self.is_hub(outer) {
                if let Some(corner) = graph.touch(graph.node(sides.corner(outer)), face) {
                    let corner = corner.into();
                    let back =
                        if FORWARDS { corner } else { sides.rings.next_around_vertex(corner) };
                    return Ok(Some((end, back)));
                }
                continue;
            }
            let mut back = if passed == 0 { dart } else { outer };
            while back != inner {
                self.spend(STEPS_FOR_A_LOOK)?;
                let next = self.turn::<FORWARDS>(back);
                if face.has_corner(sides.corner(if FORWARDS { back } else { next })) {
                    return Ok(Some((end, back)));
                }
                back = next;
            }
        }
        Ok(None)
    }

    /// Breaks off if what hangs between a dart and the one by which its face comes back holds v.
    fn try_hanging_part<const FORWARDS: bool>(
        &mut self,
        position: usize,
        dart: Cursor<'a>,
        back: Cursor<'a>,
    ) -> Result<(), Finding<'a>> {
        let next = self.turn::<FORWARDS>(back);
        if next == dart {
            return Ok(());
        }
        self.steps += 2 * STEPS_FOR_A_LOOK;
        let [before, after] = [dart, next].map(|dart| self.corner_before::<FORWARDS>(dart));
        let corner = self.boundary.stops[position].corner;
        self.sides
            .part_between(before, after)
            .map_or(Ok(()), |part| Err(Finding::Cut { part, corner }))
    }

    /// Whether the chord between two stops holds v, and so is the best so far.
    fn try_chord<const FORWARDS: bool>(&mut self, from: Landing<'a>, to: Landing<'a>) -> bool {
        self.steps += 4 * STEPS_FOR_A_LOOK;
        let [start, end] = in_order::<FORWARDS, _>([from, to]);
        let chord = self.boundary.chord(start, end);
        let is_round_v = self.sides.are_parted_by(chord);
        if is_round_v {
            self.best = Some(chord);
        }
        is_round_v
    }

    /// The next dart round a vertex, in the order of a pass.
    #[inline(always)]
    fn turn<const FORWARDS: bool>(&self, dart: Cursor<'a>) -> Cursor<'a> {
        let rings = self.sides.rings;
        if FORWARDS { rings.next_around_vertex(dart) } else { rings.prev_around_vertex(dart) }
    }

    /// The corner that a pass turns through to reach a dart.
    fn corner_before<const FORWARDS: bool>(&self, dart: Cursor<'a>) -> Cursor<'a> {
        if FORWARDS { self.sides.rings.prev_around_vertex(dart) } else { dart }
    }

    fn is_hub(&self, dart: Cursor<'a>) -> bool {
        self.sides.rings.source_degree(dart) > self.shortcuts.limits.degree
    }

    fn spend(&mut self, steps: usize) -> Result<(), Finding<'a>> {
        self.steps += steps;
        if self.steps <= self.shortcuts.limits.steps { Ok(()) } else { Err(Finding::Unsure) }
    }
}

/// Two things that lie along the boundary, as a pass meets them.
fn in_order<const FORWARDS: bool, T>([a, b]: [T; 2]) -> [T; 2] {
    if FORWARDS { [a, b] } else { [b, a] }
}
