//! What one look along a face can find.

use tree_cotree_embedding::rings::Cursor;

use super::sides::Pocket;
use crate::shortcuts::curve::Curve;

/// What a look along a face finds.
#[derive(Clone, Copy)]
pub(super) enum Finding<'a> {
    /// v is on it.
    Target,
    /// One of its vertices, with this corner in it, parts the source from v.
    Cut { pocket: Pocket<'a>, corner: Cursor<'a> },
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
    pub(super) fn leads_on(self) -> bool {
        !matches!(self, Self::Nothing | Self::Unsure)
    }
}
