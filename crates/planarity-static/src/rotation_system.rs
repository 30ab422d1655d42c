//! Planar embeddings.

use std::iter::FusedIterator;

use crate::adjacency::Adjacency;
use crate::dart_lists::DartLists;
use crate::edge_addition::{EdgeAddition, Recorder};
use crate::error::{Error, validate};
use crate::port::Port;
use crate::search::Forest;

/// A planar embedding: the anticlockwise order of the darts round each vertex.
///
/// Edge `k` has dart `2 * k`, which leaves `edges[k].0`, and dart `2 * k + 1`, which leaves `edges[k].1`. So
/// `dart / 2` is a dart's edge and `dart ^ 1` its reverse. Both darts of a loop appear at its vertex.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RotationSystem {
    /// The rotation of vertex `v` is `darts[starts[v]..starts[v + 1]]`.
    starts: Vec<u32>,
    darts: Vec<u32>,
}

impl RotationSystem {
    /// The number of vertices, in constant time.
    pub fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of edges, in constant time.
    pub fn edge_count(&self) -> usize {
        self.darts.len() / 2
    }

    /// The darts that leave `vertex`, in anticlockwise order, in constant time each.
    ///
    /// # Panics
    ///
    /// If `vertex` is not below [`vertex_count`](Self::vertex_count).
    pub fn darts_around(&self, vertex: usize) -> DartsAround<'_> {
        assert!(vertex < self.vertex_count(), "no vertex {vertex} among {}", self.vertex_count());
        DartsAround(
            self.darts[self.starts[vertex] as usize..self.starts[vertex + 1] as usize].iter(),
        )
    }
}

/// The iterator of [`RotationSystem::darts_around`].
#[derive(Clone, Debug)]
pub struct DartsAround<'a>(std::slice::Iter<'a, u32>);

impl Iterator for DartsAround<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        self.0.next().map(|&dart| dart as usize)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl DoubleEndedIterator for DartsAround<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        self.0.next_back().map(|&dart| dart as usize)
    }
}

impl ExactSizeIterator for DartsAround<'_> {}

impl FusedIterator for DartsAround<'_> {}

/// A planar embedding of the graph, or `None` if it has none, in O(vertices + edges) time and memory.
///
/// # Errors
///
/// As for [`is_planar`](crate::is_planar).
///
/// # Examples
///
/// ```
/// let k4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
/// let embedding = planarity_static::embed(4, &k4)?.expect("K4 is planar");
///
/// let mut edges_at_3: Vec<usize> = embedding.darts_around(3).map(|dart| dart / 2).collect();
/// edges_at_3.sort();
/// assert_eq!(edges_at_3, [2, 4, 5]);
/// # Ok::<(), planarity_static::Error>(())
/// ```
pub fn embed(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Option<RotationSystem>, Error> {
    validate(vertex_count, edges)?;
    let graph = Adjacency::new(vertex_count, edges);
    let forest = Forest::new(&graph);
    let Adjacency { starts, steps } = graph;
    drop(steps);
    let Some(mut lists) = list_darts(&forest, edges) else { return Ok(None) };

    // A vertex is mirrored by every merge above it.
    for (child, vertex) in forest.children() {
        lists.mirrored[child as usize] ^= lists.mirrored[vertex.parent as usize];
    }
    let mut darts = vec![0; 2 * edges.len()];
    for (number, vertex) in (0..).zip(&forest.vertices) {
        let first = Port::of_vertex(number)[usize::from(lists.mirrored[number as usize])];
        let start = starts[vertex.original as usize] as usize;
        for (dart, place) in lists.darts_from(first).zip(&mut darts[start..]) {
            *place = dart;
        }
    }
    Ok(Some(RotationSystem { starts, darts }))
}

/// Puts every dart in the list of its vertex, if the graph is planar.
fn list_darts(forest: &Forest, edges: &[(usize, usize)]) -> Option<DartLists> {
    let mut addition = EdgeAddition::new(forest, DartLists::new(forest, edges.len()));
    addition.run().ok()?;
    // The blocks that remain apart, and the loops, fit in any corner of their vertex.
    for (child, vertex) in forest.children() {
        if !addition[child].merged {
            addition.recorder.merge(Port::of_vertex(vertex.parent)[0], Port::of_root(child)[1]);
        }
    }
    let mut lists = addition.recorder;
    for (edge, &(vertex, _)) in (0..).zip(edges).filter(|(_, (u, v))| u == v) {
        let [port, _] = Port::of_vertex(forest.numbers[vertex]);
        lists.push(port, 2 * edge);
        lists.push(port, 2 * edge + 1);
    }
    Some(lists)
}
