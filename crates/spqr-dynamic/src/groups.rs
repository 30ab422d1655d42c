//! Items grouped by a small key in one allocation: a stable counting sort.

pub(crate) struct Groups<T> {
    /// The group of key `k` is `items[starts[k]..starts[k + 1]]`.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// Every key must be below `key_count`.
    pub(crate) fn new(key_count: usize, keyed: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        // Counting two places up leaves each start where it belongs once the group is filled.
        let mut starts = vec![0u32; key_count + 2];
        keyed.clone().for_each(|(key, _)| starts[key as usize + 2] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut items = vec![T::default(); total as usize];
        keyed.for_each(|(key, item)| {
            planarity_steps::count();
            let next = &mut starts[key as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        Self { starts, items }
    }

    pub(crate) fn get(&self, key: u32) -> &[T] {
        &self.items[self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize]
    }

    /// All the items, in order of key.
    pub(crate) fn into_sorted(self) -> Vec<T> {
        self.items
    }
}

/// Each pair read both ways round, with its position: what an adjacency list is grouped from.
pub(crate) fn both_ways(pairs: &[[u32; 2]]) -> impl Iterator<Item = (u32, (u32, u32))> + Clone {
    pairs.iter().zip(0..).flat_map(|(&[a, b], index)| [(a, (b, index)), (b, (a, index))])
}
