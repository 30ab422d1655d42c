//! Up to 63 brackets in two machine words, and the depths between them in 64 bytes.

/// Bit `i` of `opens` or of `closes` is set if place `i` holds that bracket. Other places are blank.
#[derive(Clone, Copy, Debug)]
pub(super) struct Brackets {
    pub(super) opens: u64,
    pub(super) closes: u64,
}

impl Brackets {
    /// The places whose bracket has no partner here.
    pub(super) fn unmatched(self) -> u64 {
        let mut unmatched = self.opens;
        let mut closes = self.closes;
        while closes != 0 {
            let close = closes & closes.wrapping_neg();
            let waiting = unmatched & self.opens & (close - 1);
            unmatched ^= waiting.checked_ilog2().map_or(close, |partner| 1 << partner);
            closes ^= close;
        }
        unmatched
    }
}

/// The depth in each gap, from the one before place 0, relative to that.
///
/// A byte holds a depth plus [`ZERO`], which leaves its top bit free to compare eight at a time.
#[derive(Clone, Copy, Debug)]
pub(super) struct Profile([[u8; 8]; 8]);

const ZERO: i32 = 64;
const ONES: u64 = u64::from_le_bytes([1; 8]);
const TOP_BITS: u64 = ONES << 7;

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
        let (limit, mut word) = (limit(depth)?, gap / 8);
        let mut hits = self.hits(word, limit) & u64::MAX << (8 * (gap % 8));
        while hits == 0 && word < 7 {
            word += 1;
            hits = self.hits(word, limit);
        }
        (hits != 0).then(|| 8 * word + hits.trailing_zeros() as usize / 8)
    }

    /// The last gap up to `gap` that is no deeper than `depth`.
    #[inline]
    pub(super) fn prev_at_most(&self, gap: usize, depth: i32) -> Option<usize> {
        let (limit, mut word) = (limit(depth)?, gap / 8);
        let mut hits = self.hits(word, limit) & u64::MAX >> (56 - 8 * (gap % 8));
        while hits == 0 && word > 0 {
            word -= 1;
            hits = self.hits(word, limit);
        }
        hits.checked_ilog2().map(|bit| 8 * word + bit as usize / 8)
    }

    /// The top bit of each byte of a word that is within the `limit`.
    #[inline]
    fn hits(&self, word: usize, limit: u64) -> u64 {
        (limit - u64::from_le_bytes(self.0[word % 8])) & TOP_BITS
    }
}

/// Eight copies of a depth under 64, each with a top bit that a greater depth borrows.
#[inline]
fn limit(depth: i32) -> Option<u64> {
    u64::try_from(depth + ZERO).ok().map(|byte| (byte * ONES) | TOP_BITS)
}
