//! Which edges could be added: many questions for the price of one index.

use slotmap::SecondaryMap;

use crate::spqr::InsertionIndex;
use crate::{Error, Graph, Handles, VertexId};

/// A snapshot of a graph, whose vertices are numbered in its own order.
struct Snapshot {
    vertices: Handles<VertexId>,
    /// The ends of the edges that are not blocked.
    edges: Vec<(usize, usize)>,
    index: InsertionIndex,
    is_in_planar_component: Vec<bool>,
}

impl Snapshot {
    fn new(graph: &impl Graph) -> Result<Self, Error> {
        let vertices = Handles::new(graph.vertices());
        let number = |vertex| vertices.index_of(vertex).expect("every vertex is listed");
        let (mut edges, mut numbers) = (Vec::new(), SecondaryMap::new());
        for edge in graph.edges().filter(|&edge| graph.is_blocked(edge) == Ok(false)) {
            let (u, v) = graph.endpoints(edge)?;
            numbers.insert(edge, edges.len());
            edges.push((number(u), number(v)));
        }
        let rotations = vertices.iter().flat_map(|&vertex| graph.darts_around_vertex(vertex));
        let rotations = rotations.map(|darts| {
            darts.map(|dart| 2 * numbers[dart.edge()] + usize::from(dart.is_reversed()))
        });
        let index = InsertionIndex::new(vertices.len(), &edges, rotations);
        let index = index.expect("the rotations are those of an embedding");
        let is_in_planar_component: Result<_, _> =
            vertices.iter().map(|&vertex| graph.is_component_planar(vertex)).collect();
        Ok(Self { vertices, edges, index, is_in_planar_component: is_in_planar_component? })
    }

    fn can_add_edge(&self, u: usize, v: usize) -> bool {
        self.is_in_planar_component[u]
            && self.is_in_planar_component[v]
            && self.index.can_add_edge(u, v) == Ok(true)
    }
}

pub(crate) fn from(graph: &impl Graph, vertex: VertexId) -> Result<Vec<VertexId>, Error> {
    if !graph.is_component_planar(vertex)? {
        return Ok(Vec::new());
    }
    let snapshot = Snapshot::new(graph)?;
    let u = snapshot.vertices.index_of(vertex).expect("every vertex is listed");
    let mut is_addable: Vec<_> =
        (0..snapshot.vertices.len()).map(|v| u != v && snapshot.can_add_edge(u, v)).collect();
    for &(a, b) in snapshot.edges.iter().filter(|&&(a, b)| a == u || b == u) {
        (is_addable[a], is_addable[b]) = (false, false);
    }
    let vertices = snapshot.vertices.into_iter().zip(is_addable);
    Ok(vertices.filter_map(|(vertex, is_addable)| is_addable.then_some(vertex)).collect())
}

pub(crate) fn matrix(graph: &impl Graph, vertices: &[VertexId]) -> Result<Vec<bool>, Error> {
    let snapshot = Snapshot::new(graph)?;
    let number = |vertex| snapshot.vertices.index_of(vertex).ok_or(Error::UnknownVertex(vertex));
    let numbers = vertices.iter().copied().map(number).collect::<Result<Vec<_>, _>>()?;
    let size = numbers.len();
    let mut matrix = vec![false; size.saturating_mul(size)];
    // For each vertex, the last row whose vertex it is, or is joined to.
    let mut joined_in = vec![usize::MAX; snapshot.vertices.len()];
    for (row, &u) in numbers.iter().enumerate() {
        joined_in[u] = row;
        for dart in graph.darts_around_vertex(vertices[row])? {
            joined_in[number(graph.target(dart)?)?] = row;
        }
        for (column, &v) in numbers[..row].iter().enumerate() {
            if joined_in[v] != row && snapshot.can_add_edge(u, v) {
                (matrix[row * size + column], matrix[column * size + row]) = (true, true);
            }
        }
    }
    Ok(matrix)
}
