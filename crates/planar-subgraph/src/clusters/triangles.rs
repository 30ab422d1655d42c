//! A maximal planar graph in its one embedding, and all its triangles.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::Error;

/// The darts are numbered vertex by vertex, and anticlockwise round each.
pub(super) struct Triangulation {
    /// The darts that leave vertex `v` are `starts[v]..starts[v + 1]`.
    starts: Vec<usize>,
    pub(super) sources: Vec<usize>,
    pub(super) reverses: Vec<usize>,
    /// The edge of each dart.
    pub(super) edges: Vec<usize>,
}

impl Triangulation {
    pub(super) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Self, Error> {
        let mut seen = FxHashSet::default();
        if let Some(&ends) =
            edges.iter().find(|&&(u, v)| u == v || !seen.insert((u.min(v), u.max(v))))
        {
            return Err(Error::NotSimple { ends });
        }
        let expected = vertex_count.saturating_mul(3).saturating_sub(6).max(vertex_count / 2);
        if edges.len() != expected {
            let ends: FxHashSet<_> = edges.iter().flat_map(|&(u, v)| [u, v]).collect();
            return Err(match (0..vertex_count).find(|vertex| !ends.contains(vertex)) {
                Some(vertex) => Error::Isolated { vertex },
                None => Error::EdgeCount { expected, found: edges.len() },
            });
        }
        let system = planarity_static::embed(vertex_count, edges)?.ok_or(Error::NotPlanar)?;
        let (mut starts, mut sources, mut given) = (vec![0], Vec::new(), Vec::new());
        for (vertex, darts) in system.rotations().enumerate() {
            given.extend(darts);
            sources.resize(given.len(), vertex);
            starts.push(given.len());
        }
        let mut numbers = vec![0; given.len()];
        given.iter().enumerate().for_each(|(number, &dart)| numbers[dart] = number);
        let (reverses, edges) = given.iter().map(|dart| (numbers[dart ^ 1], dart / 2)).unzip();
        Ok(Self { starts, sources, reverses, edges })
    }

    pub(super) fn darts(&self, vertex: usize) -> Range<usize> {
        self.starts[vertex]..self.starts[vertex + 1]
    }

    fn target(&self, dart: usize) -> usize {
        self.sources[self.reverses[dart]]
    }

    /// Each triangle once, as three darts end to end. It is found from its vertex of highest degree,
    /// which in a planar graph takes linear time (Chiba and Nishizeki, *Arboricity and Subgraph Listing
    /// Algorithms*).
    pub(super) fn triangles(&self) -> Vec<[usize; 3]> {
        let rank = |vertex: usize| (self.darts(vertex).len(), vertex);
        let falling =
            |vertex| self.darts(vertex).filter(move |&dart| rank(self.target(dart)) < rank(vertex));
        let (mut triangles, mut darts_back) = (Vec::new(), vec![None; self.starts.len()]);
        for top in 0..self.starts.len() - 1 {
            falling(top).for_each(|dart| darts_back[self.target(dart)] = Some(self.reverses[dart]));
            for first in falling(top) {
                for second in falling(self.target(first)) {
                    let third = darts_back[self.target(second)];
                    triangles.extend(third.map(|third| [first, second, third]));
                }
            }
            falling(top).for_each(|dart| darts_back[self.target(dart)] = None);
        }
        triangles
    }
}
