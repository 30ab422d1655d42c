//! Random numbers that are the same on every machine.

use rand::{Rng, RngCore, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// The random numbers of one walk. They depend on neither the size of a word nor the system's logarithm.
#[derive(Clone, Debug)]
pub struct Random(Pcg64Mcg);

impl Random {
    /// The numbers that go with this seed.
    pub fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    /// A number below `count`, which is from 1 to 2³² − 1.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        self.0.random_range(0..count as u32) as usize
    }

    /// How much worse a move may make things at this temperature, by the rule of Metropolis.
    #[inline]
    pub fn slack(&mut self, temperature: f64) -> u64 {
        (-temperature * f64::from(libm::logf(1.0 - self.0.random::<f32>()))) as u64
    }

    pub(crate) fn fork(&mut self) -> Self {
        Self::new(self.0.next_u64())
    }
}
