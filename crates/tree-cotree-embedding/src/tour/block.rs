//! A short run of the tour, stored flat.

use wide::{u32x4, u32x16};

use super::brackets::{Brackets, Profile};
use super::run::Unmatched;
use crate::flag::{Flag, Graph};
use crate::prefetch::prefetch;

/// One step of the tour: along an edge in one of the two trees, which is across it in the other.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    /// The corner arrived at. As a dart in `tree`, it points back to where the step came from.
    pub(crate) corner: Flag,
    /// Whose spanning tree holds the edge.
    pub(crate) tree: Graph,
    /// Whether this is the earlier of the edge's two steps, which leads away from the root.
    pub(crate) opens: bool,
}

impl Step {
    /// The flag by which the step leaves the corner before it.
    pub(crate) fn origin(self) -> Flag {
        self.corner.across(self.tree.other())
    }
}

/// One more than a block can use, as its profiles need a gap after the last.
const PLACES: usize = 64;

/// For four steps by their `primal` bits, the bits in which each one's corner and origin differ.
const TO_ORIGINS: [[u32; 4]; 16] = {
    let mut table = [[0; 4]; 16];
    let mut i = 0;
    while i < 64 {
        table[i / 4][i % 4] =
            if (i / 4) >> (i % 4) & 1 == 1 { Flag::FAR_END } else { Flag::FAR_SIDE };
        i += 1;
    }
    table
};

/// The lowest `count` bits.
fn low_bits(count: usize) -> u64 {
    (1 << count) - 1
}

/// Bits of `primal` and `opens` at or past `len` are zero.
#[derive(Clone, Debug)]
#[repr(C)]
pub(super) struct Block {
    primal: u64,
    opens: u64,
    len: usize,
    corners: [u32; PLACES],
    /// Follows the brackets of each tree, once [`Self::redraw`] has been called after a change.
    pub(super) profiles: [Profile; 2],
}

impl Default for Block {
    fn default() -> Self {
        Self { primal: 0, opens: 0, len: 0, corners: [0; PLACES], profiles: [Profile::FLAT; 2] }
    }
}

impl Block {
    pub(super) const CAPACITY: usize = PLACES - 1;
    /// No block is shorter, unless it is a whole tour.
    pub(super) const MINIMUM: usize = 12;

    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn prefetch(&self) {
        prefetch(self);
        self.corners.iter().skip(10).step_by(16).for_each(prefetch);
        self.profiles.iter().for_each(Profile::prefetch_end);
    }

    pub(super) fn step(&self, place: usize) -> Step {
        let tree = if self.primal >> place & 1 == 1 { Graph::Primal } else { Graph::Dual };
        Step { corner: self.corner(place), tree, opens: self.opens >> place & 1 == 1 }
    }

    pub(super) fn position(&self, corner: Flag) -> Option<usize> {
        let (sought, (quarters, _)) =
            (u32x16::splat(corner.bits()), self.corners.as_chunks::<16>());
        let places = quarters.iter().enumerate().fold(0, |places, (i, corners)| {
            places
                | u64::from(u32x16::from_array(*corners).simd_eq(sought).to_bitmask()) << (16 * i)
        });
        Some(places.trailing_zeros() as usize).filter(|&place| place < self.len)
    }

    pub(super) fn corner(&self, place: usize) -> Flag {
        Flag::from_bits(self.corners[place % PLACES])
    }

    pub(super) fn redraw(&mut self) {
        self.profiles = Graph::BOTH.map(|tree| Profile::new(self.brackets(tree)));
    }

    fn brackets(&self, tree: Graph) -> Brackets {
        let places = match tree {
            Graph::Primal => self.primal,
            Graph::Dual => !self.primal & low_bits(self.len),
        };
        Brackets { opens: places & self.opens, closes: places & !self.opens }
    }

    pub(super) fn set(&mut self, place: usize, step: Step) {
        let set_bit = |bits: u64, value: bool| bits & !(1 << place) | u64::from(value) << place;
        self.corners[place] = step.corner.bits();
        self.primal = set_bit(self.primal, step.tree == Graph::Primal);
        self.opens = set_bit(self.opens, step.opens);
    }

    pub(super) fn fill(&mut self, steps: &[Step]) {
        (self.primal, self.opens, self.len) = (0, 0, steps.len());
        steps.iter().enumerate().for_each(|(place, &step)| self.set(place, step));
    }

    pub(super) fn insert(&mut self, place: usize, step: Step) {
        let widen = |bits: u64| bits & low_bits(place) | (bits & !low_bits(place)) << 1;
        self.corners.copy_within(place..self.len, place + 1);
        (self.primal, self.opens) = (widen(self.primal), widen(self.opens));
        self.len += 1;
        self.set(place, step);
    }

    pub(super) fn remove(&mut self, place: usize) {
        let narrow = |bits: u64| bits & low_bits(place) | bits >> 1 & !low_bits(place);
        self.corners.copy_within(place + 1..self.len, place);
        (self.primal, self.opens) = (narrow(self.primal), narrow(self.opens));
        self.len -= 1;
    }

    /// Moves the boundary between this block and the `next` so that this one has `len` steps.
    pub(super) fn share(&mut self, next: &mut Self, len: usize) {
        let total = self.len + next.len;
        if len < self.len {
            next.corners.copy_within(..next.len, self.len - len);
            next.corners[..self.len - len].copy_from_slice(&self.corners[len..self.len]);
        } else {
            self.corners[self.len..len].copy_from_slice(&next.corners[..len - self.len]);
            next.corners.copy_within(len - self.len..next.len, 0);
        }
        let recut = |first: u64, second: u64| {
            let both = u128::from(first) | u128::from(second) << self.len;
            (both as u64 & low_bits(len), (both >> len) as u64)
        };
        let (primal, opens) = (recut(self.primal, next.primal), recut(self.opens, next.opens));
        (self.primal, next.primal) = primal;
        (self.opens, next.opens) = opens;
        (self.len, next.len) = (len, total - len);
    }

    /// Walks the run backwards: each step then arrives where it used to leave.
    pub(super) fn mirror(&mut self) {
        let mut mirrored = [0; 2 * PLACES];
        for (i, four) in self.corners.as_chunks::<4>().0.iter().enumerate() {
            let origins = u32x4::from_array(*four)
                ^ u32x4::from_array(TO_ORIGINS[(self.primal >> (4 * i)) as usize % 16]);
            let [a, b, c, d] = origins.to_array();
            mirrored[PLACES - 4 * i - 4..][..4].copy_from_slice(&[d, c, b, a]);
        }
        self.corners.copy_from_slice(&mirrored[PLACES - self.len..][..PLACES]);
        self.primal = self.primal.reverse_bits() >> (64 - self.len);
        self.opens = (!self.opens).reverse_bits() >> (64 - self.len);
    }

    /// Turns the unmatched brackets of `tree` to be as `wanted`. It finds them in the profile, which
    /// does not yet show that the block `is_mirrored`.
    pub(super) fn redirect(&mut self, tree: Graph, wanted: Unmatched, is_mirrored: bool) {
        let closes = if is_mirrored { wanted.opens() } else { wanted.closes };
        let turned = self.profiles[tree as usize].misdirected(closes);
        self.opens ^= if is_mirrored { turned.reverse_bits() >> (64 - self.len) } else { turned };
    }
}
