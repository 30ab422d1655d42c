//! Names for the parts of an edge that no mirroring changes.
//!
//! An edge has two ends and two sides, so four *flags*. Which side is the left one is known only to the
//! tour, or in a small graph to the walks. Once it is, the flag on the left of a dart stands for that
//! dart and for the corner it faces, and every step from there is a bit operation or one look at the
//! rings.
//!
//! ```text
//!          f                 f.far_end()
//!     u ●───────────────────────────────● v
//!          f.far_side()      f.rev()
//! ```

/// The graph or its dual. Each edge is in the spanning tree of exactly one of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Graph {
    Primal,
    Dual,
}

impl Graph {
    pub(crate) const BOTH: [Self; 2] = [Self::Primal, Self::Dual];

    pub(crate) fn other(self) -> Self {
        match self {
            Self::Primal => Self::Dual,
            Self::Dual => Self::Primal,
        }
    }
}

/// One end of one side of an edge: `4 * edge + 2 * end + side`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Flag(u32);

impl Flag {
    /// The bits that [`Self::far_side`] changes, and those that [`Self::far_end`] does.
    pub(crate) const FAR_SIDE: u32 = 1;
    pub(crate) const FAR_END: u32 = 3;

    /// The flag that is on the left of the dart leaving `end` until the edge is first mirrored.
    pub(crate) fn new(edge: u32, end: usize) -> Self {
        Self(4 * edge + 2 * end as u32)
    }

    pub(crate) fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    pub(crate) fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(crate) fn edge(self) -> u32 {
        self.0 / 4
    }

    #[inline]
    pub(crate) fn end(self) -> usize {
        self.index() / 2 % 2
    }

    /// For a flag on the left of its dart: whether the edge has been mirrored an odd number of times.
    pub(crate) fn is_mirrored(self) -> bool {
        self.0 % 2 == 1
    }

    #[inline]
    pub(crate) fn far_side(self) -> Self {
        Self(self.0 ^ Self::FAR_SIDE)
    }

    #[inline]
    pub(crate) fn far_end(self) -> Self {
        Self(self.0 ^ Self::FAR_END)
    }

    /// The opposite dart.
    #[inline]
    pub(crate) fn rev(self) -> Self {
        Self(self.0 ^ 2)
    }

    /// The edge's other flag at the same node of `graph`: the same vertex, or the same face.
    #[inline]
    pub(crate) fn across(self, graph: Graph) -> Self {
        match graph {
            Graph::Primal => self.far_side(),
            Graph::Dual => self.far_end(),
        }
    }

    /// Which half of the edge this is in `graph`: its end, or its side.
    pub(crate) fn half(self, graph: Graph) -> usize {
        match graph {
            Graph::Primal => self.end(),
            Graph::Dual => self.end() ^ (self.index() % 2),
        }
    }
}
