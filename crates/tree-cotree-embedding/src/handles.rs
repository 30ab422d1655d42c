//! The handles that users hold, and the dense indices behind them.

use slotmap::{Key, SlotMap};

use crate::flag::Flag;
use crate::mates::Vertex;
use crate::table::Table;
use crate::{Error, SIZE_LIMIT};

slotmap::new_key_type! {
    /// A vertex of one graph and of its clones. Once the vertex is removed, it names nothing.
    ///
    /// Another graph may take it for a vertex of its own. The default value names nothing in any.
    ///
    /// It is a key of `slotmap` 1, so a [`SecondaryMap`](slotmap::SecondaryMap) holds your own data
    /// for each vertex at the speed of a `Vec`. A `HashMap` or `BTreeMap` will do too.
    ///
    /// ```
    /// let mut plane = tree_cotree_embedding::Embedding::new();
    /// let mut names = slotmap::SecondaryMap::new();
    /// let town = plane.add_vertex()?;
    /// names.insert(town, "Ely");
    /// assert_eq!(names[town], "Ely");
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    pub struct VertexId;

    /// An edge of one graph and of its clones. Once the edge is removed, it names nothing.
    ///
    /// Like a [`VertexId`], it is a key of `slotmap` 1.
    pub struct EdgeId;
}

/// An edge in one of its two directions. It also names the *corner* on its left at its source.
///
/// ```text
///     next_around_vertex(d)          next_around_face(d)
///             ↖                          ↗
///              \   corner d, in face d  /
///               ●──────────d──────────▶●
///            source                  target
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Dart {
    edge: EdgeId,
    is_reversed: bool,
}

impl Dart {
    /// The edge that this is a direction of. O(1).
    pub fn edge(self) -> EdgeId {
        self.edge
    }

    /// The same edge in the other direction. O(1).
    #[must_use]
    pub fn rev(self) -> Self {
        Self { is_reversed: !self.is_reversed, ..self }
    }

    /// Whether it runs from the edge's second endpoint to its first. O(1).
    pub fn is_reversed(self) -> bool {
        self.is_reversed
    }
}

impl EdgeId {
    /// This edge from its first endpoint to its second. O(1).
    pub fn dart(self) -> Dart {
        Dart { edge: self, is_reversed: false }
    }
}

/// Marks the index of a handle that has been removed, and that a rollback may bring back.
const SUSPENDED: u32 = 1 << 31;

/// Handles for the indices `0..`, which are used again when their handles are removed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Handles<K: Key> {
    indices: SlotMap<K, u32>,
    /// The inverse of `indices`; stale at the `unused` ones.
    keys: Vec<K>,
    unused: Table<u32>,
    suspended_count: usize,
}

impl<K: Key> Handles<K> {
    pub(crate) fn len(&self) -> usize {
        self.indices.len() - self.suspended_count
    }

    /// Whether there is no index left to give. Suspended handles keep theirs.
    pub(crate) fn is_full(&self) -> bool {
        self.indices.len() == SIZE_LIMIT
    }

    /// One more than the largest index ever used.
    #[cfg(feature = "petgraph")]
    pub(crate) fn bound(&self) -> usize {
        self.keys.len()
    }

    pub(crate) fn add(&mut self) -> (K, u32) {
        let index = self.unused.gather().pop().unwrap_or_else(|| {
            self.keys.push(K::null());
            self.keys.len() as u32 - 1
        });
        let key = self.indices.insert(index);
        self.keys[index as usize] = key;
        (key, index)
    }

    /// With `may_return`, the handle is suspended until it is restored or released.
    pub(crate) fn remove(&mut self, key: K, may_return: bool) {
        if may_return {
            self.indices[key] |= SUSPENDED;
            self.suspended_count += 1;
        } else if let Some(index) = self.indices.remove(key) {
            self.unused.push(index);
        }
    }

    pub(crate) fn restore(&mut self, key: K) -> u32 {
        self.indices[key] &= !SUSPENDED;
        self.suspended_count -= 1;
        self.indices[key]
    }

    pub(crate) fn release(&mut self, key: K) {
        self.restore(key);
        self.remove(key, false);
    }

    #[inline]
    fn get(&self, key: K) -> Option<u32> {
        self.indices.get(key).copied().filter(|&index| index < SUSPENDED)
    }

    pub(crate) fn key(&self, index: u32) -> K {
        self.keys[index as usize]
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (K, u32)> + Clone {
        let all = self.indices.iter().map(|(key, &index)| (key, index));
        let mut present = all.filter(|&(_, index)| index < SUSPENDED);
        (0..self.len()).map(move |_| present.next().expect("the count is right"))
    }
}

#[cfg(feature = "serde")]
impl<K: Key> Handles<K> {
    /// The same handles, live and removed, with each live one's place in the order of iteration.
    pub(crate) fn numbered(&self) -> SlotMap<K, u32> {
        let mut numbered = self.indices.clone();
        numbered.retain(|_, &mut index| index < SUSPENDED);
        numbered.values_mut().zip(0..).for_each(|(value, place)| *value = place);
        numbered
    }

    /// The inverse of [`Self::numbered`], if these are `count` handles in order.
    pub(crate) fn from_numbered(indices: SlotMap<K, u32>, count: usize) -> Option<Self> {
        let in_order = indices.values().map(|&index| index as usize).eq(0..count);
        in_order.then(|| Self { keys: indices.keys().collect(), indices, ..Self::default() })
    }
}

impl Handles<VertexId> {
    pub(crate) fn index(&self, vertex: VertexId) -> Result<Vertex, Error> {
        self.get(vertex).ok_or(Error::UnknownVertex(vertex))
    }
}

impl Handles<EdgeId> {
    /// A flag of the dart, on either side of it.
    pub(crate) fn flag(&self, dart: Dart) -> Result<Flag, Error> {
        let edge = self.get(dart.edge).ok_or(Error::UnknownEdge(dart.edge))?;
        Ok(Flag::new(edge, usize::from(dart.is_reversed)))
    }

    pub(crate) fn dart(&self, flag: Flag) -> Dart {
        Dart { edge: self.key(flag.edge()), is_reversed: flag.end() == 1 }
    }
}
