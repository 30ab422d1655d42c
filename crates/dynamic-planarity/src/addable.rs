//! Which edges could be added, for many pairs of vertices at once.
//!
//! The general method copies the embedding into an [`InsertionIndex`], which answers each pair in O(log n). For a single
//! vertex, a search of the faces near it is tried first, and in a mesh that saves building the index.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use slotmap::SecondaryMap;

use crate::spqr::InsertionIndex;
use crate::{Dart, Error, Graph, Handles, VertexId};

/// To index this many edges costs about as much as one call of `edges_in_the_way` for near vertices.
const EDGES_PER_SEARCH: usize = 128;
/// One such call can take linear time, so the bound holds only if their number is constant.
const MOST_SEARCHES: usize = 64;

/// A snapshot of a graph, whose vertices are numbered in its own order.
struct Snapshot {
    vertices: Handles<VertexId>,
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
        Ok(Self { vertices, index, is_in_planar_component: is_in_planar_component? })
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
    let joined = graph.darts_around_vertex(vertex)?.flat_map(|dart| graph.target(dart));
    let joined: FxHashSet<_> = joined.chain([vertex]).collect();
    let others = graph.vertices().enumerate().filter(|(_, other)| !joined.contains(other));
    if let Some(near) = near(graph, vertex) {
        let fits = |&other: &VertexId| match near.get(&other) {
            Some(true) => true,
            Some(false) => graph.edges_in_the_way(vertex, other).is_ok_and(|way| way.is_empty()),
            None => {
                graph.connected(vertex, other) == Ok(false)
                    && graph.is_component_planar(other) == Ok(true)
            }
        };
        return Ok(others.map(|(_, other)| other).filter(fits).collect());
    }
    let snapshot = Snapshot::new(graph)?;
    let u = snapshot.vertices.index_of(vertex).expect("every vertex is listed");
    Ok(others.filter(|&(v, _)| snapshot.can_add_edge(u, v)).map(|(_, other)| other).collect())
}

/// The vertices that flips might bring into a face with `vertex`, each with whether it is in one already.
/// `None` if they are so many that the index is cheaper.
///
/// A flip can join two faces only if they meet at two corners that are not just the ends of an edge between
/// them. The search goes from face to face across such meetings, of which a mesh has few.
fn near(graph: &impl Graph, vertex: VertexId) -> Option<FxHashMap<VertexId, bool>> {
    let mut steps = 200 + graph.edge_count() / 2;
    let mut searches = (4 + graph.edge_count() / EDGES_PER_SEARCH).min(MOST_SEARCHES);
    // A face is named by the first of its darts that was met.
    let mut faces = FxHashMap::<Dart, Dart>::default();
    let mut face_of = |dart| {
        steps = steps.checked_sub(1)?;
        if !faces.contains_key(&dart) {
            for other in graph.darts_around_face(dart).ok()? {
                steps = steps.checked_sub(1)?;
                faces.insert(other, dart);
            }
        }
        Some(faces[&dart])
    };
    let own = graph.darts_around_vertex(vertex).ok()?.map(|dart| Some((face_of(dart)?, true)));
    let mut queue = own.collect::<Option<VecDeque<_>>>()?;
    let (mut near, mut seen) = (FxHashMap::default(), FxHashSet::default());
    while let Some((face, is_own)) = queue.pop_front() {
        if !seen.insert(face) {
            continue;
        }
        // For each other face, the corners at which it meets this one, and whether they share an edge.
        let mut meetings = FxHashMap::<Dart, (usize, bool)>::default();
        for dart in graph.darts_around_face(face).ok()? {
            let source = graph.source(dart).ok()?;
            searches = searches.checked_sub(usize::from(!is_own && !near.contains_key(&source)))?;
            near.entry(source).or_insert(is_own);
            meetings.entry(face_of(dart.rev())?).or_default().1 = true;
            for other in graph.darts_around_vertex(source).ok()? {
                meetings.entry(face_of(other)?).or_default().0 += 1;
            }
        }
        meetings.retain(|_, &mut (count, shares_edge)| count > 1 + usize::from(shares_edge));
        queue.extend(meetings.into_keys().map(|face| (face, false)));
    }
    Some(near)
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
