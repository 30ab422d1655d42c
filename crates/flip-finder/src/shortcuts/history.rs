//! How often each part of the planner has lately succeeded in this graph. A part that keeps failing is mostly
//! skipped. That changes no answer, but the paper's procedures may then choose other flips.

use super::tuning::{RETRY_PERIOD, SCORE_LIMIT};

/// What is kept from one attempt to the next.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct History {
    /// Running the planner at all.
    pub(super) planning: Score<2>,
    /// Listing a face past its first few corners, which costs a cache miss for each.
    pub(super) long_listings: Score<2>,
    /// Guessing where no scan can tell.
    pub(super) guesses: Score<1>,
}

/// Each success adds `GAIN` and each failure takes off one, since a success saves about `GAIN` times
/// as much time as a failure wastes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Score<const GAIN: i8> {
    balance: i8,
    skipped: u8,
}

impl<const GAIN: i8> Score<GAIN> {
    pub(super) fn favours_a_try(&mut self) -> bool {
        self.skipped =
            if self.balance > -SCORE_LIMIT / 2 { 0 } else { (self.skipped + 1) % RETRY_PERIOD };
        self.skipped == 0
    }

    pub(super) fn record(&mut self, has_paid: bool) {
        self.balance =
            (self.balance + if has_paid { GAIN } else { -1 }).clamp(-SCORE_LIMIT, SCORE_LIMIT);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tries_grow_rare_while_they_fail_and_come_back_when_they_pay() {
        let mut score = Score::<2>::default();
        let mut tries = |has_paid| {
            (0..1_000)
                .filter(|_| score.favours_a_try().then(|| score.record(has_paid)).is_some())
                .count()
        };
        assert!((60..100).contains(&tries(false)));
        assert!(tries(true) > 800);
    }
}
