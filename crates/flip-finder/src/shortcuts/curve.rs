//! The closed curve of a separation flip, by the darts that it encloses.

use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{GraphKind, Survey};
use tree_cotree_embedding::{Error, SeparationFlip};

use crate::paper::Slice;

/// Some darts of one vertex, anticlockwise from `first` to `last`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Fan<'a> {
    pub(super) first: Cursor<'a>,
    pub(super) last: Cursor<'a>,
}

/// A curve through two vertices and two faces, by the darts that it encloses at each vertex.
///
/// ```text
///                  near face
///            last ╭─────────╮ first
///        ends[0] ●     v     ● ends[1]
///           first ╰─────────╯ last
///                  far face
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Curve<'a> {
    pub(super) ends: [Fan<'a>; 2],
}

impl<'a> Curve<'a> {
    /// The curve round a slice, with either face as the near one.
    pub(super) fn round<S: GraphKind>(slice: &Slice<'a, S>, rings: Rings<'a>) -> Self {
        let fan = |[after, last]: [_; 2]| Fan { first: rings.next_around_vertex(after), last };
        Self { ends: slice.corners(rings).map(fan) }
    }

    /// The inverse of [`Self::flip`].
    pub(super) fn of(flip: SeparationFlip, survey: &Survey<'a>) -> Result<Self, Error> {
        let fan = |end: usize| {
            let first = survey.rings().next_around_vertex(survey.corner(flip.after[end])?.into());
            Ok(Fan { first, last: survey.corner(flip.last[end])?.into() })
        };
        Ok(Self { ends: [fan(0)?, fan(1)?] })
    }

    /// The same curve, with the other face as the near one.
    pub(super) fn turned(self) -> Self {
        Self { ends: [self.ends[1], self.ends[0]] }
    }

    /// Its corners in the near face.
    pub(super) fn near_corners(self, rings: Rings<'a>) -> [Cursor<'a>; 2] {
        [self.ends[0].last, rings.prev_around_vertex(self.ends[1].first)]
    }

    pub(super) fn near_corner(self) -> Cursor<'a> {
        self.ends[0].last
    }

    pub(super) fn far_corner(self) -> Cursor<'a> {
        self.ends[1].last
    }

    pub(super) fn flip(self, rings: Rings<'a>) -> SeparationFlip {
        SeparationFlip {
            after: self.ends.map(|fan| rings.dart(rings.prev_around_vertex(fan.first))),
            last: self.ends.map(|fan| rings.dart(fan.last)),
        }
    }
}
