//! The candidates that are neither accepted nor refused yet, in one bit each.

use crate::threads;

const WORD: usize = u64::BITS as usize;
const WORDS_PER_JOB: usize = 1 << 8;

/// A shrinking set of indices.
pub(crate) struct Pending {
    words: Vec<u64>,
}

impl Pending {
    /// All indices below `count`.
    pub(crate) fn all(count: usize) -> Self {
        let mut words = vec![u64::MAX; count / WORD];
        words.push((1 << (count % WORD)) - 1);
        Self { words }
    }

    pub(crate) fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Drops the indices that fail a test, on every core.
    pub(crate) fn retain(&mut self, keep: impl Fn(usize) -> bool + Sync) {
        threads::for_each(self.words.chunks_mut(WORDS_PER_JOB).enumerate(), |(job, words)| {
            for (place, word) in (job * WORDS_PER_JOB..).zip(words) {
                for bit in set_bits(*word) {
                    *word ^= u64::from(!keep(place * WORD + bit)) << bit;
                }
            }
        });
    }

    /// Removes the `count` indices that are least by key and then by index, and gives them in
    /// that order. Only they are sorted, and at most twice as many are held at once.
    pub(crate) fn take_least(
        &mut self,
        count: usize,
        key: impl Fn(usize) -> u64,
    ) -> impl Iterator<Item = usize> {
        let mut least = Vec::new();
        let mut bound = (u64::MAX, usize::MAX);
        for (place, &word) in self.words.iter().enumerate() {
            for index in set_bits(word).map(|bit| place * WORD + bit) {
                let entry = (key(index), index);
                if entry < bound {
                    least.push(entry);
                    if least.len() > 2 * count {
                        bound = cut(&mut least, count);
                    }
                }
            }
        }
        if least.len() > count {
            cut(&mut least, count);
        }
        least.sort_unstable();
        for &(_, index) in &least {
            self.words[index / WORD] ^= 1 << (index % WORD);
        }
        least.into_iter().map(|(_, index)| index)
    }
}

/// Keeps the `count` least entries, and gives the least of the others.
fn cut<T: Ord + Copy>(entries: &mut Vec<T>, count: usize) -> T {
    let bound = *entries.select_nth_unstable(count).1;
    entries.truncate(count);
    bound
}

fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = word.trailing_zeros() as usize;
        word &= word.checked_sub(1)?;
        Some(bit)
    })
}
