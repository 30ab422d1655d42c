//! The names of vertices and series, stored without an allocation for each.

use std::{borrow::Cow, fmt, hash::BuildHasher};

use hashbrown::{HashTable, hash_table::Entry};
use rustc_hash::FxBuildHasher;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{error::Result, limits};

/// What the file calls a vertex or a series. It displays as the file has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label<'a> {
    /// Its number, in a file that gives no names.
    Number(usize),
    /// Its name, which stays text even if it is all digits.
    Text(&'a str),
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

/// Distinct labels for the indices `0..len()`. Numbered labels take no memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labels(Store);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Store {
    Numbered { first: usize, count: usize },
    Named(Texts),
}

impl Labels {
    pub(crate) fn numbered(first: usize, count: usize) -> Self {
        Self(Store::Numbered { first, count })
    }

    /// How many labels there are. O(1).
    pub fn len(&self) -> usize {
        match &self.0 {
            Store::Numbered { count, .. } => *count,
            Store::Named(names) => names.len(),
        }
    }

    /// Whether there are none. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The label of `index`, or `None` past the end. O(1).
    pub fn get(&self, index: usize) -> Option<Label<'_>> {
        (index < self.len()).then(|| self.at(index))
    }

    /// The labels in order of index. O(1) a step.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Label<'_>> + Clone {
        (0..self.len()).map(|index| self.at(index))
    }

    pub(crate) fn at(&self, index: usize) -> Label<'_> {
        match &self.0 {
            Store::Numbered { first, .. } => Label::Number(first + index),
            Store::Named(names) => Label::Text(names.get(index)),
        }
    }
}

impl Default for Labels {
    fn default() -> Self {
        Self::numbered(0, 0)
    }
}

/// A list of strings, laid end to end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Texts {
    joined: String,
    ends: Vec<usize>,
}

impl Texts {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.joined[start..self.ends[index]]
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
    }
}

/// Numbers names in order of first mention.
#[derive(Debug, Default)]
pub(crate) struct Interner {
    names: Texts,
    /// Half of each name's hash, and its index: with the hash at hand, growing reads no name.
    table: HashTable<(u32, u32)>,
}

/// An accent may be part of its letter or follow it, as macOS writes it; both spell one name.
fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || is_nfc(name) { name.into() } else { name.nfc().collect() }
}

fn short_hash(name: &str) -> u32 {
    FxBuildHasher.hash_one(name) as u32
}

/// The table looks at both the top and the bottom bits.
fn widen(hash: u32) -> u64 {
    u64::from(hash).wrapping_mul(0x9E37_79B9_7F4A_7C15)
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
        let name = &*composed(name);
        self.table
            .find(widen(short_hash(name)), |&(_, index)| self.name(index as usize) == name)
            .is_some()
    }

    /// The index of `name`, which is the old `len()` if the name is new.
    pub(crate) fn intern(&mut self, name: &str) -> Result<usize> {
        limits::check(name.len(), limits::LABEL_BYTES, "bytes in a label")?;
        let name = &*composed(name);
        let (hash, names) = (short_hash(name), &mut self.names);
        let matches =
            |&(other, index): &(u32, u32)| other == hash && names.get(index as usize) == name;
        match self.table.entry(widen(hash), matches, |entry| widen(entry.0)) {
            Entry::Occupied(entry) => Ok(entry.get().1 as usize),
            Entry::Vacant(entry) => {
                let index = names.len();
                limits::check(index + 1, limits::VERTICES, "vertices")?;
                entry.insert((hash, index as u32));
                names.push(name);
                Ok(index)
            }
        }
    }

    /// Adds `name`, and says whether it is new.
    pub(crate) fn insert(&mut self, name: &str) -> Result<bool> {
        Ok(self.len() == self.intern(name)?)
    }

    pub(crate) fn into_labels(self) -> Labels {
        Labels(Store::Named(self.names))
    }
}
