//! Up to 63 brackets in two machine words, and the depths between them in 64 bytes.

use wide::i8x16;

use crate::prefetch::prefetch;

/// Bit `i` of `opens` or of `closes` is set if place `i` holds that bracket. Other places are blank.
#[derive(Clone, Copy, Debug)]
pub(super) struct Brackets {
    pub(super) opens: u64,
    pub(super) closes: u64,
}

/// The depth in each gap, from the one before place 0, relative to that.
///
/// A byte holds a depth plus [`ZERO`], so that eight can be summed in a word with no borrow.
#[derive(Clone, Copy, Debug)]
pub(super) struct Profile([[u8; 8]; 8]);

const ZERO: i32 = 64;
const ONES: u64 = u64::from_le_bytes([1; 8]);

/// Byte `i` of entry `bits` counts the bits up to bit `i`.
const RUNNING_COUNTS: [u64; 256] = {
    let mut table = [0; 256];
    let mut bits = 1;
    while bits < 256 {
        table[bits] = table[bits & (bits - 1)] + (ONES << (8 * bits.trailing_zeros()));
        bits += 1;
    }
    table
};

/// Bytes that hide a depth from a minimum, then 64 that do not, then 64 more that do.
const WINDOW: [[u8; 64]; 3] = [[u8::MAX; 64], [0; 64], [u8::MAX; 64]];

impl Profile {
    pub(super) const FLAT: Self = Self([[ZERO as u8; 8]; 8]);

    pub(super) fn new(brackets: Brackets) -> Self {
        let [opens, closes] =
            [brackets.opens, brackets.closes].map(|bits| (bits << 1).to_le_bytes());
        let mut depth = ZERO as u64;
        Self(std::array::from_fn(|word| {
            let depths = depth * ONES + RUNNING_COUNTS[usize::from(opens[word])]
                - RUNNING_COUNTS[usize::from(closes[word])];
            depth = depths >> 56;
            depths.to_le_bytes()
        }))
    }

    #[inline]
    pub(super) fn at(&self, gap: usize) -> i32 {
        i32::from(self.0.as_flattened()[gap % 64]) - ZERO
    }

    #[inline(always)]
    pub(super) fn prefetch_end(&self) {
        prefetch(&self.0[7]);
    }

    /// The depth after all the brackets.
    pub(super) fn rise(&self) -> i32 {
        self.at(63)
    }

    /// The least depth from gap `first` to gap `last`.
    #[inline]
    pub(super) fn lowest(&self, first: usize, last: usize) -> i32 {
        // Masks of a fixed length let the compiler use vector instructions.
        let [from_first, to_last] = [64 - first % 64, 127 - last % 64]
            .map(|start| &WINDOW.as_flattened()[start..start + 64]);
        let depths = self.0.as_flattened();
        i32::from(
            (0..64).fold(u8::MAX, |least, gap| {
                least.min(depths[gap] | from_first[gap] | to_last[gap])
            }),
        ) - ZERO
    }

    /// The first gap from `gap` on that is no deeper than `depth`.
    #[inline]
    pub(super) fn next_at_most(&self, gap: usize, depth: i32) -> Option<usize> {
        let gaps = self.at_most(depth) & u64::MAX << gap;
        (gaps != 0).then(|| gaps.trailing_zeros() as usize)
    }

    /// The last gap up to `gap` that is no deeper than `depth`.
    #[inline]
    pub(super) fn prev_at_most(&self, gap: usize, depth: i32) -> Option<usize> {
        (self.at_most(depth) & u64::MAX >> (63 - gap)).checked_ilog2().map(|gap| gap as usize)
    }

    /// The places of the unmatched brackets that must turn round for the first `closes` of them to close.
    pub(super) fn misdirected(&self, closes: i32) -> u64 {
        let lowest = self.lowest(0, 63);
        // One closes where a depth is first reached, and one opens where a depth is last left.
        let closing = (lowest..-closes).map(|depth| self.at_most(depth).trailing_zeros() - 1);
        let opening = (lowest..2 * lowest + closes).map(|depth| self.at_most(depth).ilog2());
        closing.chain(opening).fold(0, |places, place| places | 1 << place)
    }

    /// One bit for each gap, set if it is no deeper than a depth under 63.
    #[inline]
    fn at_most(&self, depth: i32) -> u64 {
        let limit = i8x16::splat((depth + ZERO + 1).max(0) as i8);
        let (quarters, _) = self.0.as_flattened().as_chunks::<16>();
        quarters.iter().enumerate().fold(0, |gaps, (i, depths)| {
            let depths = i8x16::from_array(depths.map(u8::cast_signed));
            gaps | u64::from(depths.simd_lt(limit).to_bitmask()) << (16 * i)
        })
    }
}
