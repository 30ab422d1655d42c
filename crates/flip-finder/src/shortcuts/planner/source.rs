//! Setting out from u, or from a cut vertex, by any of its faces.

use arrayvec::ArrayVec;
use tree_cotree_embedding::rings::Cursor;

use super::boundary::Stretch;
use super::sides::HangingPart;
use super::{Finding, Planner};
use crate::shortcuts::Limits;

type Corners<'a> = ArrayVec<Cursor<'a>, { Limits::USUAL.degree }>;

impl<'a> Planner<'a, '_, '_> {
    /// Looks along the faces of the source, and sets out by one that leads on.
    pub(super) fn look_round_source(&mut self) -> Finding<'a> {
        let Some(corners) = self.corners_of_source() else { return Finding::Unsure };
        let mut otherwise = Finding::Nothing;
        for corner in corners {
            match self.look_along(Stretch::FromSource(corner)) {
                // A long face may keep many blocks in line, and a turn into another would undo that.
                None if self.plan.arrival.is_some() => return Finding::Unsure,
                None | Some(Finding::Unsure) => otherwise = Finding::Unsure,
                Some(Finding::Nothing) => {}
                Some(finding) => {
                    self.plan.departure = Some(corner);
                    return finding;
                }
            }
        }
        otherwise
    }

    /// Sets out by the far face of a leg's first curve, for as long as the source is on that too.
    pub(super) fn skip_needless_flips(&mut self) {
        while let Some(first) = self.plan.curves.first()
            && let Some(corner) = self.corners_of_source().into_iter().flatten().find(|&corner| {
                Some(corner) != self.plan.departure
                    && self.sides.share_a_face(corner, first.far_corner())
            })
        {
            self.plan.departure = Some(corner);
            self.plan.curves.remove(0);
        }
    }

    /// Those on v's side, starting with the one in the face of its hanging part. `None` if they are too many.
    fn corners_of_source(&self) -> Option<Corners<'a>> {
        let (rings, any) = (self.sides.rings, self.sides.source.into());
        let HangingPart { after, last } = match self.plan.arrival {
            Some(arrival) => arrival.part,
            None if rings.source_degree(any) > self.context.shortcuts.limits.degree => return None,
            None => HangingPart { after: any, last: any },
        };
        let mut corners = ArrayVec::from_iter([last]);
        loop {
            let corner = rings.prev_around_vertex(corners[corners.len() - 1]);
            if corner == after {
                return Some(corners);
            } else if corners.len() == self.context.shortcuts.limits.degree {
                return None;
            }
            corners.push(corner);
        }
    }
}
