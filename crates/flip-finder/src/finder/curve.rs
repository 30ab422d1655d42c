//! The closed curve of a separation flip, by the darts that it encloses.

use tree_cotree_embedding::SeparationFlip;
use tree_cotree_embedding::rings::{Cursor, Rings};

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
