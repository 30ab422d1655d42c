//! Which of the shortcuts' dearer tries have lately paid off in this graph. They change only their speed.

/// What is kept from one attempt to the next.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Habits {
    /// Going on round a face of u or v, in the look for a last flip.
    pub(in crate::finder) long_rounds: Odds<2>,
    /// Setting out from u or v, in an attempt that the look for a last flip has not settled.
    pub(in crate::finder) walks_from_ends: Odds<2>,
    /// Setting out afresh from a cut vertex that the paper's procedures have reached.
    pub(in crate::finder) walks_from_cuts: Odds<1>,
    /// Listing a stretch past its first few corners, each of which waits for memory.
    pub(super) long_listings: Odds<2>,
    /// Walking on round a face past its first few corners, in place of asking the tour.
    pub(super) long_walks: Odds<1>,
    /// Guessing where no scan can tell.
    pub(super) guesses: Odds<1>,
}

/// The record of a try whose success saves `GAIN` times what a failure wastes.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::finder) struct Odds<const GAIN: i8> {
    balance: i8,
    declined: u8,
}

impl<const GAIN: i8> Odds<GAIN> {
    /// How far the balance goes either way, so that it follows a graph that changes.
    const MEMORY: i8 = 32;
    /// A try that has not been paying is still made once in this many times.
    const PROBE: u8 = 16;

    pub(in crate::finder) fn favour_a_try(&mut self) -> bool {
        self.declined =
            if self.balance > -Self::MEMORY / 2 { 0 } else { (self.declined + 1) % Self::PROBE };
        self.declined == 0
    }

    pub(in crate::finder) fn record(&mut self, has_paid: bool) {
        self.balance =
            (self.balance + if has_paid { GAIN } else { -1 }).clamp(-Self::MEMORY, Self::MEMORY);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tries_grow_rare_while_they_fail_and_come_back_when_they_pay() {
        let mut odds = Odds::<2>::default();
        let mut tries = |has_paid| {
            (0..1_000)
                .filter(|_| odds.favour_a_try().then(|| odds.record(has_paid)).is_some())
                .count()
        };
        assert!((60..100).contains(&tries(false)));
        assert!(tries(true) > 800);
    }
}
