//! Union-find, for connected components.

/// The least vertex in the component of each vertex.
pub fn components(vertex_count: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<usize> {
    let mut sets = DisjointSets::new(vertex_count);
    edges.for_each(|(u, v)| _ = sets.join(u, v));
    (0..vertex_count).map(|vertex| sets.find(vertex)).collect()
}

/// A partition of `0..count`. Each operation takes O(log n) amortised time.
pub(crate) struct DisjointSets {
    parent: Vec<usize>,
}

impl DisjointSets {
    pub(crate) fn new(count: usize) -> Self {
        Self { parent: (0..count).collect() }
    }

    /// The least item of the set that holds `item`.
    pub(crate) fn find(&mut self, mut item: usize) -> usize {
        while self.parent[item] != item {
            self.parent[item] = self.parent[self.parent[item]];
            item = self.parent[item];
        }
        item
    }

    /// Merges the sets of `a` and `b`, and tells whether they were different.
    pub(crate) fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.parent[a.max(b)] = a.min(b);
        a != b
    }
}
