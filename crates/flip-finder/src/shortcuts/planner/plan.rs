//! The flips that the planner has found and not made.
//!
//! They are named as the embedding is now. A flip renames only what lies beyond it, on v's side, so
//! they are to be made from the last to the first.

use tree_cotree_embedding::rings::{Cursor, Rings};

use super::sides::{HangingPart, Sides};
use crate::observe::Flip;
use crate::shortcuts::curve::Curve;

/// How the planner came to the cut vertex that is now its source.
#[derive(Clone, Copy)]
pub(super) struct Arrival<'a> {
    /// The corner whose face the flips so far join to u.
    pub(super) corner: Cursor<'a>,
    pub(super) part: HangingPart<'a>,
}

/// The way is divided into *legs*, each from one cut vertex to the next.
#[derive(Default)]
pub(super) struct Plan<'a> {
    /// Those of the finished legs.
    pub(super) flips: Vec<Flip>,
    /// The start of this leg, unless it is the first.
    pub(super) arrival: Option<Arrival<'a>>,
    /// The corner of the source by whose face this leg sets out, once that is known.
    pub(super) departure: Option<Cursor<'a>>,
    /// The curves of this leg's flips, each inside the one before.
    pub(super) curves: Vec<Curve<'a>>,
}

impl<'a> Plan<'a> {
    /// Drops the flips through a cut vertex, which lead nowhere new. Given its corner in the face
    /// that the plan reaches, it returns that in the face that the rest does.
    pub(super) fn retreat_to(&mut self, rings: Rings<'a>, mut corner: Cursor<'a>) -> Cursor<'a> {
        let cut = rings.source_index(corner);
        let is_at_cut = |&at: &Cursor<'a>| rings.source_index(at) == cut;
        while let Some(curve) = self.curves.last()
            && let Some(earlier) = curve.near_corners(rings).into_iter().find(is_at_cut)
        {
            corner = earlier;
            self.curves.pop();
        }
        corner
    }

    /// Notes at most two flips at the start of this leg, and one for each of its curves.
    pub(super) fn finish_leg(&mut self, sides: &Sides<'a>) {
        let (rings, departure) = (sides.rings, self.departure.take());
        if let Some(Arrival { corner, part }) = self.arrival {
            let is_elsewhere = |&corner: &Cursor<'a>| {
                corner != part.after && !sides.share_a_face(corner, part.last)
            };
            // v's side moves to where u can be seen, and then the rest to where the leg sets out.
            let to = Some(corner).filter(is_elsewhere);
            let rest = HangingPart { after: part.last, last: to.unwrap_or(part.after) };
            let moves = [(rest, departure.filter(is_elsewhere)), (part, to)];
            let flips = moves.into_iter().filter_map(|(part, to)| Some(part.move_to(rings, to?)));
            self.flips.extend(flips.map(Flip::Articulation));
        }
        self.flips.extend(self.curves.drain(..).map(|curve| Flip::Separation(curve.flip(rings))));
    }
}
