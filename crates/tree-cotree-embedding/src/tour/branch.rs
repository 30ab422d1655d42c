//! An inner node of the tree: a few runs in a row, with running totals to search them by.

use std::ops::{Add, Range, Sub};

use wide::i32x16;

use super::run::{Node, Run, Unmatched};
use crate::prefetch::prefetch;

/// What the tour has passed at a boundary between runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Passed {
    pub(super) steps: u32,
    pub(super) depths: [i32; 2],
}

impl Passed {
    fn along(run: &Run) -> Self {
        Self { steps: run.len, depths: run.unmatched.map(|all| all.rise) }
    }
}

// Steps wrap, so that a difference can be negative.
impl Add for Passed {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let depths = [0, 1].map(|tree| self.depths[tree] + other.depths[tree]);
        Self { steps: self.steps.wrapping_add(other.steps), depths }
    }
}

impl Sub for Passed {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        let depths = [0, 1].map(|tree| self.depths[tree] - other.depths[tree]);
        Self { steps: self.steps.wrapping_sub(other.steps), depths }
    }
}

const WIDTH: usize = 16;

/// Added to a depth, it hides that from a minimum. Depths are within ±2²⁸.
const HIDDEN: i32 = 1 << 30;
const WINDOW: [[i32; WIDTH]; 3] = [[HIDDEN; WIDTH], [0; WIDTH], [HIDDEN; WIDTH]];

/// Slots from `len` on hold empty runs. Loops take them in too, since a loop of a fixed length
/// becomes vector instructions and has no branch to mispredict.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub(super) struct Branch {
    /// For each tree, the least depth in each run. Like `before`, it counts from the branch's start,
    /// and is right once [`Self::redraw`] has been called after a change.
    lows: [[i32; WIDTH]; 2],
    runs: [Run; WIDTH],
    before: [Passed; WIDTH],
    total: Passed,
    len: u32,
}

impl Branch {
    pub(super) const CAPACITY: usize = WIDTH;
    /// No branch has fewer runs, unless it is a whole tour.
    pub(super) const MINIMUM: usize = 5;

    pub(super) fn fill(&mut self, runs: &[Run]) {
        self.runs[..runs.len()].copy_from_slice(runs);
        self.runs[runs.len()..].fill(Run::default());
        self.len = runs.len() as u32;
    }

    pub(super) fn runs(&self) -> &[Run] {
        &self.runs[..self.len as usize]
    }

    pub(super) fn runs_mut(&mut self) -> &mut [Run] {
        &mut self.runs[..self.len as usize]
    }

    #[inline(always)]
    pub(super) fn prefetch(&self) {
        self.lows.iter().for_each(prefetch);
        self.runs.iter().step_by(2).for_each(prefetch);
        self.before.iter().step_by(6).for_each(prefetch);
        prefetch(&self.total);
    }

    pub(super) fn run(&self, slot: usize) -> &Run {
        &self.runs[slot % WIDTH]
    }

    pub(super) fn before(&self, slot: usize) -> Passed {
        self.before[slot % WIDTH]
    }

    pub(super) fn total(&self) -> Passed {
        self.total
    }

    pub(super) fn redraw(&mut self) {
        let mut passed = Passed::default();
        for (slot, run) in self.runs.iter().enumerate() {
            self.before[slot] = passed;
            for tree in 0..2 {
                self.lows[tree][slot] = passed.depths[tree] - run.unmatched[tree].closes;
            }
            passed = passed + Passed::along(run);
        }
        self.total = passed;
    }

    /// Puts another run in a slot, and does as [`Self::redraw`] would for that alone.
    pub(super) fn replace(&mut self, slot: usize, run: Run) {
        let slot = slot % WIDTH;
        let change =
            Passed::along(&run) - Passed::along(&std::mem::replace(&mut self.runs[slot], run));
        self.total = self.total + change;
        for later in slot + 1..WIDTH {
            self.before[later] = self.before[later] + change;
        }
        let is_later = i32x16::from_array(std::array::from_fn(|other| other as i32))
            .simd_gt(i32x16::splat(slot as i32));
        for (tree, lows) in self.lows.iter_mut().enumerate() {
            *lows = (i32x16::from_array(*lows) + (is_later & i32x16::splat(change.depths[tree])))
                .to_array();
            lows[slot] = self.before[slot].depths[tree] - run.unmatched[tree].closes;
        }
    }

    /// The summary of this branch, which is `node`.
    pub(super) fn summary(&self, node: Node) -> Run {
        let unmatched = [0, 1].map(|tree| Unmatched {
            closes: -i32x16::from_array(self.lows[tree]).reduce_min(),
            rise: self.total.depths[tree],
        });
        Run { node, len: self.total.steps, unmatched, ..Run::default() }
    }

    /// The slot that holds the step with this many before it.
    #[inline]
    pub(super) fn slot_of(&self, rank: u32) -> usize {
        self.before[1..].iter().filter(|before| before.steps <= rank).count()
    }

    /// One bit for each slot, set if `tree` gets as low as `depth` there.
    #[inline]
    pub(super) fn reaching(&self, tree: usize, depth: i32) -> u32 {
        i32x16::from_array(self.lows[tree]).simd_lt(i32x16::splat(depth + 1)).to_bitmask()
    }

    /// The least depth of `tree` in some slots, or more than any depth if there are none.
    #[inline]
    pub(super) fn lowest(&self, tree: usize, slots: Range<usize>) -> i32 {
        let [from_start, to_end] = [WIDTH - slots.start, 2 * WIDTH - slots.end].map(|start| {
            i32x16::from_array(*WINDOW.as_flattened()[start..].first_chunk().expect("in range"))
        });
        (i32x16::from_array(self.lows[tree]) + (from_start | to_end)).reduce_min()
    }
}
