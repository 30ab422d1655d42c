//! A vector that grows in O(1) worst case, so that a deletion never has to copy one.

use std::ops::{Index, IndexMut};

/// Items that the `head` has no room for wait in chunks, until a call that can pay [gathers](Self::gather) them.
#[derive(Debug)]
pub(crate) struct Table<T> {
    head: Vec<T>,
    /// Chunk `k` has room for `2^k` items. All but the last are full, and none is empty.
    spill: Vec<Vec<T>>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self { head: Vec::new(), spill: Vec::new() }
    }
}

impl<T: Clone> Clone for Table<T> {
    /// Gathers the copy, since a copied chunk would lose its room.
    fn clone(&self) -> Self {
        let mut head = Vec::with_capacity(self.len());
        head.extend(self.head.iter().chain(self.spill.iter().flatten()).cloned());
        Self { head, spill: Vec::new() }
    }
}

impl<T> Table<T> {
    pub(crate) fn len(&self) -> usize {
        let spilt = |last: &Vec<T>| (1 << (self.spill.len() - 1)) - 1 + last.len();
        self.head.len() + self.spill.last().map_or(0, spilt)
    }

    #[inline]
    pub(crate) fn push(&mut self, item: T) {
        if self.head.len() < self.head.capacity() { self.head.push(item) } else { self.spill(item) }
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Option<T> {
        let Some(last) = self.spill.last_mut() else { return self.head.pop() };
        let item = last.pop();
        self.spill.pop_if(|last| last.is_empty());
        item
    }

    /// Puts all items in the head, where they are quickest to reach. Amortised O(1) for each push.
    #[inline]
    pub(crate) fn gather(&mut self) -> &mut Vec<T> {
        if !self.spill.is_empty() {
            self.take_in_spill();
        }
        &mut self.head
    }

    /// Two different items.
    #[inline]
    pub(crate) fn pair_mut(&mut self, indices: [u32; 2]) -> [&mut T; 2] {
        const DIFFERENT: &str = "two different items are named";
        let indices = indices.map(|index| index as usize);
        if indices.iter().all(|&index| index < self.head.len()) {
            return self.head.get_disjoint_mut(indices).expect(DIFFERENT);
        }
        let places = indices.map(|index| index.checked_sub(self.head.len()).map(chunk_and_place));
        match places {
            [Some((a, i)), Some((b, j))] if a == b => {
                self.spill[a].get_disjoint_mut([i, j]).expect(DIFFERENT)
            }
            [Some((a, i)), Some((b, j))] => {
                let [a, b] = self.spill.get_disjoint_mut([a, b]).expect(DIFFERENT);
                [&mut a[i], &mut b[j]]
            }
            [Some((a, i)), None] => [&mut self.spill[a][i], &mut self.head[indices[1]]],
            [None, Some((b, j))] => [&mut self.head[indices[0]], &mut self.spill[b][j]],
            [None, None] => unreachable!("one is past the head"),
        }
    }

    #[cold]
    fn spill(&mut self, item: T) {
        let (chunk, place) = chunk_and_place(self.len() - self.head.len());
        if place == 0 {
            self.spill.push(Vec::with_capacity(1 << chunk));
        }
        self.spill[chunk].push(item);
    }

    #[cold]
    fn take_in_spill(&mut self) {
        planarity_steps::count_many(self.len());
        // Items are large: a small graph has no use for four to start with, nor a large one for twice as many.
        self.head.reserve_exact((self.head.len() / 2).max(self.len() - self.head.len()));
        self.head.extend(std::mem::take(&mut self.spill).into_iter().flatten());
    }

    #[cold]
    fn spilt(&self, index: usize) -> &T {
        let (chunk, place) = chunk_and_place(index - self.head.len());
        &self.spill[chunk][place]
    }

    #[cold]
    fn spilt_mut(&mut self, index: usize) -> &mut T {
        let (chunk, place) = chunk_and_place(index - self.head.len());
        &mut self.spill[chunk][place]
    }
}

/// Where the spill has the item with this many before it.
fn chunk_and_place(before: usize) -> (usize, usize) {
    let chunk = (before + 1).ilog2() as usize;
    (chunk, before + 1 - (1 << chunk))
}

impl<T> Index<u32> for Table<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: u32) -> &T {
        self.head.get(index as usize).unwrap_or_else(|| self.spilt(index as usize))
    }
}

impl<T> IndexMut<u32> for Table<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: u32) -> &mut T {
        let index = index as usize;
        if index < self.head.len() { &mut self.head[index] } else { self.spilt_mut(index) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_stay_where_they_are_until_they_are_gathered() {
        let mut table = Table::default();
        (0..5).for_each(|item| table.push(item));
        table.gather();
        let mut addresses = Vec::from_iter((0..5).map(|index| &raw const table[index]));
        for item in 5..100 {
            table.push(item);
            addresses.push(&raw const table[item]);
        }
        assert!((0..100).map(|index| &raw const table[index]).eq(addresses));
        for pair in [[1, 2], [1, 50], [50, 1], [50, 51], [6, 99]] {
            assert_eq!(table.pair_mut(pair).map(|item| *item), pair);
        }
        assert_eq!(*table.clone().gather(), Vec::from_iter(0..100));
        assert!(std::iter::from_fn(|| table.pop()).eq((0..100).rev()));
        assert_eq!(table.len(), 0);
    }
}
