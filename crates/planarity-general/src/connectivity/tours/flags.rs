//! The flags that items can be searched by, and the bit masks in which a node keeps them.

use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub(in super::super) enum Flag {
    /// On a vertex with spare edges of this forest's level.
    Spare,
    /// On the first arc of a tree edge of exactly this forest's level.
    Tree,
    /// On a vertex of forest 0 at which marked edges are listed.
    Marked,
}

const FLAG_COUNT: usize = 3;

/// A set of flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in super::super) struct Flags(u8);

impl Flags {
    pub(in super::super) fn contains(self, flag: Flag) -> bool {
        self.bit(flag as usize) == 1
    }

    fn bit(self, flag: usize) -> u32 {
        u32::from(self.0 >> flag & 1)
    }

    fn from_fn(has: impl Fn(usize) -> bool) -> Self {
        Self((0..FLAG_COUNT).fold(0, |bits, flag| bits | u8::from(has(flag)) << flag))
    }
}

impl From<Option<Flag>> for Flags {
    fn from(flag: Option<Flag>) -> Self {
        Self(flag.map_or(0, |flag| 1 << flag as u8))
    }
}

/// A sequence of up to 32 sets of flags, as one word for each flag. Bits past its end are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Masks([u32; FLAG_COUNT]);

impl Masks {
    pub(super) fn single(flags: Flags) -> Self {
        Self(std::array::from_fn(|flag| flags.bit(flag)))
    }

    /// The union of the sets.
    pub(super) fn any(self) -> Flags {
        Flags::from_fn(|flag| self.0[flag] != 0)
    }

    pub(super) fn get(self, index: usize) -> Flags {
        Flags::from_fn(|flag| self.0[flag] >> index & 1 == 1)
    }

    pub(super) fn set(&mut self, index: usize, flags: Flags) {
        for (flag, mask) in self.0.iter_mut().enumerate() {
            *mask = *mask & !(1 << index) | flags.bit(flag) << index;
        }
    }

    pub(super) fn set_one(&mut self, index: usize, flag: Flag, value: bool) {
        let mask = &mut self.0[flag as usize];
        *mask = *mask & !(1 << index) | u32::from(value) << index;
    }

    /// The indices of the sets that have a flag, in order.
    pub(super) fn indices(self, flag: Flag) -> impl Iterator<Item = usize> {
        let mut mask = self.0[flag as usize];
        std::iter::from_fn(move || {
            let index = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
            mask &= mask - 1;
            Some(index)
        })
    }

    /// Takes out a run of sets and closes the gap.
    pub(super) fn drain(&mut self, range: Range<usize>) -> Self {
        let mut run = Self::default();
        for (mask, taken) in self.0.iter_mut().zip(&mut run.0) {
            let wide = u64::from(*mask);
            *taken = (low_bits(wide, range.end) >> range.start) as u32;
            *mask = (low_bits(wide, range.start) | wide >> range.end << range.start) as u32;
        }
        run
    }

    /// Inserts a run of `len` sets at an index.
    pub(super) fn splice(&mut self, index: usize, run: Self, len: usize) {
        for (mask, added) in self.0.iter_mut().zip(run.0) {
            let wide = u64::from(*mask);
            let tail = wide >> index << len | u64::from(added);
            *mask = (low_bits(wide, index) | tail << index) as u32;
        }
    }
}

fn low_bits(word: u64, count: usize) -> u64 {
    word & ((1 << count) - 1)
}
