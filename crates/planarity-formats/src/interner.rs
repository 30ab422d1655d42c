//! Numbers names in order of first mention.
//!
//! The hash table is written out here because a large file spends its time waiting for memory, and
//! [`Interner::prefetch`] needs to know where a look-up will go.

use std::{borrow::Cow, hash::BuildHasher, hint::black_box};

use rustc_hash::FxBuildHasher;

use crate::{
    Labels,
    error::Result,
    labels::Texts,
    limits,
    unicode::{UnicodeNormalization, is_nfc},
};

/// The most names that [`Interner::prefetch`] takes at once.
pub(crate) const BATCH: usize = 128;

/// With the hash at hand, a wrong name is seldom read, and growing reads none.
#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: u32,
    index: u32,
}

impl Slot {
    const EMPTY: Self = Self { hash: 0, index: u32::MAX };

    fn is_empty(self) -> bool {
        self.index == Self::EMPTY.index
    }
}

#[derive(Debug)]
pub(crate) struct Interner {
    names: Texts,
    /// Linear probing. The length is a power of two, and at least half are empty.
    slots: Vec<Slot>,
}

impl Default for Interner {
    fn default() -> Self {
        Self { names: Texts::default(), slots: vec![Slot::EMPTY; 16] }
    }
}

impl Interner {
    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn name(&self, index: usize) -> &str {
        self.names.get(index)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.name(index))
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        let name = &*composed(name);
        let slot = self.slots[self.place_of(name, hash_of(name))];
        (!slot.is_empty()).then_some(slot.index as usize)
    }

    /// The index of `name`, which is the old `len()` if the name is new.
    pub(crate) fn intern(&mut self, name: &str) -> Result<usize> {
        limits::check(name.len(), limits::LABEL_BYTES, "bytes in a label")?;
        let name = &*composed(name);
        let hash = hash_of(name);
        let place = self.place_of(name, hash);
        if !self.slots[place].is_empty() {
            return Ok(self.slots[place].index as usize);
        }
        let index = self.len();
        limits::check(index + 1, limits::VERTICES, "vertices")?;
        self.slots[place] = Slot { hash, index: index as u32 };
        self.names.push(name);
        if 2 * self.len() > self.slots.len() {
            self.grow();
        }
        Ok(index)
    }

    /// Adds `name`, and says whether it is new.
    pub(crate) fn insert(&mut self, name: &str) -> Result<bool> {
        Ok(self.len() == self.intern(name)?)
    }

    /// Brings into the cache what looking up these names will read, and changes nothing.
    ///
    /// A look-up follows three links, each a cache miss. Here each link is followed for all the
    /// names in a short loop of its own, so that the misses overlap.
    pub(crate) fn prefetch<'a>(&self, names: impl Iterator<Item = &'a str>) {
        let mut hashes = [0; BATCH];
        let count = hashes.iter_mut().zip(names).map(|(hash, name)| *hash = hash_of(name)).count();
        for &hash in &hashes[..count] {
            black_box(self.slots[self.home(hash)].index);
        }
        let (mut indices, mut found) = ([0; BATCH], 0);
        for &hash in &hashes[..count] {
            let slot = self.slots[self.probe(hash, |slot| slot.hash == hash)];
            indices[found] = slot.index as usize;
            found += usize::from(!slot.is_empty());
        }
        for &index in &indices[..found] {
            black_box(self.names.span(index));
        }
        for &index in &indices[..found] {
            black_box(self.names.get(index));
        }
    }

    pub(crate) fn into_labels(self) -> Labels {
        Labels::named(self.names)
    }

    /// Where a search starts. It goes by the top bits, so growing reads and writes in order.
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    /// The first slot from the home of `hash` on that is empty or wanted.
    #[inline]
    fn probe(&self, hash: u32, is_wanted: impl Fn(Slot) -> bool) -> usize {
        let mut place = self.home(hash);
        while !self.slots[place].is_empty() && !is_wanted(self.slots[place]) {
            place = (place + 1) & (self.slots.len() - 1);
        }
        place
    }

    #[inline]
    fn place_of(&self, name: &str, hash: u32) -> usize {
        self.probe(hash, |slot| slot.hash == hash && self.name(slot.index as usize) == name)
    }

    #[cold]
    fn grow(&mut self) {
        let doubled = vec![Slot::EMPTY; 2 * self.slots.len()];
        for slot in std::mem::replace(&mut self.slots, doubled) {
            if !slot.is_empty() {
                let place = self.probe(slot.hash, |_| false);
                self.slots[place] = slot;
            }
        }
    }
}

/// An accent may be part of its letter or follow it, as macOS writes it; both spell one name.
fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc(name) { name.into() } else { name.nfc().collect() }
}

#[inline]
fn hash_of(name: &str) -> u32 {
    (FxBuildHasher.hash_one(name).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_keep_their_numbers_and_lie_close_to_home() {
        // So many that some share a hash.
        const COUNT: usize = 250_000;
        for spell in [|n| format!("{n}"), |n| format!("ENSG{n:011}"), |n| format!("{n:o}_of_mine")]
        {
            let names: Vec<String> = (0..COUNT).map(spell).collect();
            let mut interner = Interner::default();
            for _ in 0..2 {
                for (index, name) in names.iter().enumerate() {
                    assert_eq!(interner.intern(name).unwrap(), index);
                }
            }
            assert!(interner.contains(&names[7]) && !interner.contains("absent"));
            let filled = interner.slots.iter().enumerate().filter(|(_, slot)| !slot.is_empty());
            let steps = filled.map(|(place, slot)| {
                place.wrapping_sub(interner.home(slot.hash)) % interner.slots.len()
            });
            assert!(steps.sum::<usize>() < COUNT);
        }
    }
}
