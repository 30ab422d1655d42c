//! The names of vertices and series, stored without an allocation for each.

use std::{fmt, ops::Range};

use rustc_hash::FxHashSet;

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

    pub(crate) fn named(names: Texts) -> Self {
        Self(Store::Named(names))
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
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Label<'_>> + DoubleEndedIterator + Clone {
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

    #[inline]
    pub(crate) fn get(&self, index: usize) -> &str {
        &self.joined[self.span(index)]
    }

    #[inline]
    pub(crate) fn span(&self, index: usize) -> Range<usize> {
        index.checked_sub(1).map_or(0, |previous| self.ends[previous])..self.ends[index]
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.joined.push_str(text);
        self.ends.push(self.joined.len());
    }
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
