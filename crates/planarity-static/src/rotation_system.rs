//! Planar embeddings.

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
    pub(crate) starts: Vec<u32>,
    pub(crate) darts: Vec<u32>,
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

    /// The darts that leave `vertex` in anticlockwise order, in constant time each, or `None` if there is no
    /// such vertex.
    pub fn darts_around_vertex(
        &self,
        vertex: usize,
    ) -> Option<impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone> {
        (vertex < self.vertex_count()).then(|| self.rotation(vertex))
    }

    /// The [darts round](Self::darts_around_vertex) each vertex in turn, in constant time each.
    pub fn rotations(
        &self,
    ) -> impl ExactSizeIterator<
        Item = impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone,
    > + Clone {
        (0..self.vertex_count()).map(|vertex| self.rotation(vertex))
    }

    #[inline]
    fn rotation(
        &self,
        vertex: usize,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone {
        let range = self.starts[vertex] as usize..self.starts[vertex + 1] as usize;
        self.darts[range].iter().map(|&dart| dart as usize)
    }
}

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
/// let darts = embedding.darts_around_vertex(3).expect("K4 has a vertex 3");
/// let mut edges_at_3: Vec<usize> = darts.map(|dart| dart / 2).collect();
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
