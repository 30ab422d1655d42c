//! The names of vertices and series, stored without an allocation for each.

use std::{borrow::Cow, fmt, hash::BuildHasher};

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::{
    error::{Result, quote},
    limits,
};

/// What the file calls a vertex or a series. It displays as the file has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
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
///
/// ```
/// use planarity_formats::{Label, Options, read_graph};
///
/// let named = read_graph("7 007\n".as_bytes(), &Options::default())?;
/// assert!(named.labels().iter().eq([Label::Text("7"), Label::Text("007")]));
///
/// let numbered = read_graph("p edge 2 0\n".as_bytes(), &Options::default())?;
/// assert_eq!(numbered.labels().get(0), Some(Label::Number(1)));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Labels(Contents);

#[derive(Clone, Debug, Eq)]
struct Contents {
    store: Store,
    shown: Shown,
}

/// The same labels are equal whatever a picture would show for them.
impl PartialEq for Contents {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store
    }
}

/// What a picture should show for some of the indices, in place of their labels. It may repeat.
pub(crate) type Shown = FxHashMap<usize, String>;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Store {
    Numbered { first: usize, count: usize },
    Named(Texts),
}

impl Labels {
    pub(crate) fn numbered(first: usize, count: usize) -> Self {
        Self::of(Store::Numbered { first, count })
    }

    fn of(store: Store) -> Self {
        Self(Contents { store, shown: Shown::default() })
    }

    pub(crate) fn showing(self, shown: Shown) -> Self {
        Self(Contents { shown, ..self.0 })
    }

    pub(crate) fn shows_others(&self) -> bool {
        !self.0.shown.is_empty()
    }

    pub(crate) fn shown(&self, index: usize) -> Option<&str> {
        self.0.shown.get(&index).map(String::as_str)
    }

    /// How many labels there are. O(1).
    pub fn len(&self) -> usize {
        match &self.0.store {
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
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Label<'_>> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|index| self.at(index))
    }

    /// The label of `index`, as a message shows it.
    pub(crate) fn quoted(&self, index: usize) -> String {
        quote(&self.at(index).to_string())
    }

    pub(crate) fn at(&self, index: usize) -> Label<'_> {
        match &self.0.store {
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

    #[inline]
    pub(crate) fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.joined[start..self.ends[index]]
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
    }
}

impl<T: AsRef<str>> FromIterator<T> for Texts {
    fn from_iter<I: IntoIterator<Item = T>>(all: I) -> Self {
        let mut texts = Self::default();
        all.into_iter().for_each(|text| texts.push(text.as_ref()));
        texts
    }
}

/// Numbers names in order of first mention.
#[derive(Debug, Default)]
pub(crate) struct Interner {
    names: Texts,
    /// The key and the index of each name.
    table: HashTable<(Key, u32)>,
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
        let (key, is_whole) = key_of(name);
        let is_it = |&(other, index): &(Key, u32)| {
            other == key && (is_whole || self.name(index as usize) == name)
        };
        self.table.find(hash_of(key), is_it).map(|&(_, index)| index as usize)
    }

    /// The index of `name`, which is the old `len()` if the name is new.
    pub(crate) fn intern(&mut self, name: &str) -> Result<usize> {
        if let Some(index) = self.find(name) {
            return Ok(index);
        }
        limits::check(name.len(), limits::LABEL_BYTES, "bytes in a label")?;
        limits::check(self.len() + 1, limits::VERTICES, "vertices")?;
        let (name, index) = (composed(name), self.len());
        let (key, _) = key_of(&name);
        self.table.insert_unique(hash_of(key), (key, index as u32), |&(key, _)| hash_of(key));
        self.names.push(&name);
        Ok(index)
    }

    /// Adds `name`, and says whether it is new.
    pub(crate) fn insert(&mut self, name: &str) -> Result<bool> {
        Ok(self.len() == self.intern(name)?)
    }

    pub(crate) fn into_labels(self) -> Labels {
        Labels::of(Store::Named(self.names))
    }
}

/// An accent may be part of its letter or follow it, as macOS writes it; both spell one name.
fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() { name.into() } else { normalised(name, false).into() }
}

/// Unicode's composed form, in which a `loose` name also has look-alikes such as `ﬁ` spelt plainly.
#[cfg(not(all(feature = "js", target_family = "wasm")))]
pub(crate) fn normalised(name: &str, loose: bool) -> String {
    use unicode_normalization::{UnicodeNormalization, is_nfc};
    match loose {
        true => name.nfkc().collect(),
        false if is_nfc(name) => name.to_owned(),
        false => name.nfc().collect(),
    }
}

#[cfg(all(feature = "js", target_family = "wasm"))]
pub(crate) fn normalised(name: &str, loose: bool) -> String {
    js_sys::JsString::from(name).normalize(if loose { "NFKC" } else { "NFC" }).into()
}

/// A short name itself, or the hash of a long one. A large file spends its time waiting for memory, and
/// so neither finding a short name nor growing the table reads any other memory.
type Key = [u8; 12];

/// The key, and whether it holds the whole name. The bytes that fill it up are in no UTF-8.
fn key_of(name: &str) -> (Key, bool) {
    let (mut key, is_whole) = ([0xff; 12], name.len() <= size_of::<Key>());
    if is_whole {
        key[..name.len()].copy_from_slice(name.as_bytes());
    } else {
        key[0] = 0xfe;
        key[4..].copy_from_slice(&FxBuildHasher.hash_one(name).to_le_bytes());
    }
    (key, is_whole)
}

fn hash_of(key: Key) -> u64 {
    FxBuildHasher.hash_one(key)
}

/// Whether `word` is one of the `names`, in any case.
pub(crate) fn is_among(word: &str, names: &[&str]) -> bool {
    names.iter().any(|name| name.eq_ignore_ascii_case(word))
}

pub(crate) fn are_distinct<'a>(names: impl IntoIterator<Item = &'a str>) -> bool {
    let mut seen = FxHashSet::default();
    names.into_iter().all(|name| seen.insert(name))
}

/// Whether some name is among both `first` and `second`.
pub(crate) fn overlap<'a>(
    first: impl IntoIterator<Item = &'a str>,
    second: impl IntoIterator<Item = &'a str>,
) -> bool {
    let first: FxHashSet<_> = first.into_iter().collect();
    second.into_iter().any(|name| !name.is_empty() && first.contains(name))
}
