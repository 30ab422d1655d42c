//! Records addressed by small typed indices, which are reused after a removal.
//!
//! Every access to one counts as a step, so no walk escapes the tests of the bounds.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// The position of a `T` in its arena, stored plus one so that `Option<Id<T>>` takes four bytes.
pub(crate) struct Id<T>(NonZeroU32, PhantomData<fn() -> T>);

impl<T> Id<T> {
    /// Names nothing. Fills a field that the operation under way has yet to set.
    pub(crate) const UNSET: Self = Self(NonZeroU32::MAX, PhantomData);

    pub(crate) fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32), PhantomData)
    }

    pub(crate) fn index(self) -> usize {
        self.number() as usize
    }

    /// The index, in the width that tables store it.
    pub(crate) fn number(self) -> u32 {
        self.0.get() - 1
    }
}

// Deriving these would ask the same of `T`.
impl<T> Copy for Id<T> {}

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Eq for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<T> fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.index().fmt(f)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Arena<T> {
    entries: Vec<Entry<T>>,
    vacant: Vec<Id<T>>,
}

#[derive(Clone, Debug)]
struct Entry<T> {
    record: T,
    /// Goes up on each removal and reuse, so it is even exactly where the record is in use.
    version: u32,
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), vacant: Vec::new() }
    }
}

impl<T> Arena<T> {
    pub(crate) fn reserve(&mut self, additional: usize) {
        self.entries.reserve(additional);
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len() - self.vacant.len()
    }

    /// One more than the greatest index ever given out.
    pub(crate) fn index_bound(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn insert(&mut self, record: T) -> Id<T> {
        if let Some(id) = self.vacant.pop() {
            self.advance_version(id);
            self[id] = record;
            return id;
        }
        self.entries.push(Entry { record, version: 0 });
        Id::new(self.entries.len() - 1)
    }

    pub(crate) fn remove(&mut self, id: Id<T>) {
        debug_assert!(self.contains(id));
        self.advance_version(id);
        self.vacant.push(id);
    }

    pub(crate) fn contains(&self, id: Id<T>) -> bool {
        self.at(id.index()).is_some()
    }

    /// The record at `index`, if one is in use there.
    pub(crate) fn at(&self, index: usize) -> Option<Id<T>> {
        self.entries.get(index).filter(|entry| entry.version % 2 == 0).map(|_| Id::new(index))
    }

    pub(crate) fn version(&self, id: Id<T>) -> u32 {
        self.entries[id.index()].version
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = Id<T>> + Clone {
        (0..self.index_bound()).filter_map(|index| self.at(index))
    }

    fn advance_version(&mut self, id: Id<T>) {
        self.entries[id.index()].version = self.version(id).wrapping_add(1);
    }
}

impl<T> Index<Id<T>> for Arena<T> {
    type Output = T;

    fn index(&self, id: Id<T>) -> &T {
        planarity_steps::count();
        debug_assert!(self.contains(id));
        &self.entries[id.index()].record
    }
}

impl<T> IndexMut<Id<T>> for Arena<T> {
    fn index_mut(&mut self, id: Id<T>) -> &mut T {
        planarity_steps::count();
        debug_assert!(self.contains(id));
        &mut self.entries[id.index()].record
    }
}
