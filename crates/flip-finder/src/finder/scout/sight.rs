//! What one look along a face can find, and how far it looks.

use tree_cotree_embedding::rings::Cursor;

use super::sides::Pocket;
use crate::finder::curve::Curve;
use crate::observe::Shortcuts;

/// The constants that bound one step of a walk.
pub(super) struct Limits {
    /// The corners of a stretch that are always listed, and the most.
    pub(super) few_stops: usize,
    pub(super) stops: usize,
    /// A vertex of higher degree is a hub, which nothing goes round.
    pub(super) degree: usize,
    /// The corners of a face that are always walked before the tour is asked, and the most.
    pub(super) short_walk: usize,
    pub(super) walk: usize,
    /// The steps of walks that an attempt may take, for every four bits in the number of edges.
    allowance: usize,
    /// The most steps of one scan.
    pub(super) steps: usize,
}

impl Limits {
    pub(super) const MOST_STOPS: usize = 64;
    pub(super) const MOST_DEGREE: usize = 24;

    /// The steps of walks that an attempt may take in a graph with this many edges.
    pub(super) fn allowance(&self, edge_count: usize) -> usize {
        self.allowance * (edge_count + 1).ilog2() as usize / 4
    }

    pub(super) fn of(shortcuts: Shortcuts) -> Option<&'static Self> {
        match shortcuts {
            Shortcuts::Off => None,
            Shortcuts::On => Some(&Self {
                few_stops: 8,
                stops: Self::MOST_STOPS,
                degree: Self::MOST_DEGREE,
                short_walk: 8,
                walk: 48,
                allowance: 16,
                steps: 1_000,
            }),
            Shortcuts::Cramped => Some(&Self {
                few_stops: 4,
                stops: 6,
                degree: 4,
                short_walk: 2,
                walk: 3,
                allowance: 3,
                steps: 200,
            }),
        }
    }
}

/// What a look along a face finds.
#[derive(Clone, Copy)]
pub(super) enum Sight<'a> {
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

impl Sight<'_> {
    pub(super) fn leads_on(self) -> bool {
        !matches!(self, Self::Nothing | Self::Unsure)
    }
}
