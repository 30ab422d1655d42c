//! A rough measure of work done, by which deleting a vertex knows when a rebuild would be cheaper.

/// The unit is one slot followed in a search. The other weights are ratios of measured times.
const MOVE: u64 = 2;
const DECOMPOSITION: u64 = 12;
const DELETION: u64 = 40;

/// A running total, of which only differences mean anything.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Effort(u64);

impl Effort {
    /// What it takes to decompose a block of so many edges afresh.
    pub(super) fn of_rebuild(edge_count: u32) -> u64 {
        (MOVE + DECOMPOSITION) * u64::from(edge_count)
    }

    /// The least that so many deletions take.
    pub(super) fn of_deletions(count: usize) -> u64 {
        DELETION * count as u64
    }

    pub(super) fn since(self, start: Self) -> u64 {
        self.0 - start.0
    }

    pub(super) fn deleted(&mut self) {
        self.0 += DELETION;
    }

    pub(super) fn searched(&mut self, slots: usize) {
        self.0 += slots as u64;
    }

    /// Slots were taken from their node, or given to another block.
    pub(super) fn moved(&mut self, slots: usize) {
        self.0 += MOVE * slots as u64;
    }

    pub(super) fn decomposed(&mut self, slots: usize) {
        self.0 += DECOMPOSITION * slots as u64;
    }
}
