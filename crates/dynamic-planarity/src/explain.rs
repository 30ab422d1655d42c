//! Why a graph is not planar, or an edge is refused: a subdivision of K5 or K3,3, which is one of those
//! two graphs with a path in place of each edge.
//!
//! These calls are **not polylogarithmic**. Each copies the graph, or a component, and runs the
//! linear-time static test on it. None changes the graph or its embedding.
//!
//! ```
//! use dynamic_planarity::{Graph, Loaded, PlanarGraph, explain};
//!
//! // Three houses and three wells, with one path still to lay.
//! let paths = [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)];
//! let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(6, &paths)?;
//!
//! let witness = explain::refusal(&graph, vertices[2], vertices[5])?.expect("there is no room");
//! assert_eq!(witness.kind, explain::KuratowskiKind::K33);
//!
//! // To make room, at least one edge of the witness has to go.
//! graph.remove_edge(witness.edges().flatten().next().expect("it has eight"))?;
//! graph.add_edge(vertices[2], vertices[5])?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

pub use crate::one_off::KuratowskiKind;
use crate::{DynamicGraph, EdgeId, Error, Graph, VertexId, one_off};

/// A subdivision of K5 or K3,3. No edge of it can be spared, but the graph may hold a smaller one.
///
/// An edge is an [`EdgeId`], or for a [`refusal`] an `Option<EdgeId>` that is `None` for the refused edge.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Witness<E = EdgeId> {
    /// The graph that is subdivided.
    pub kind: KuratowskiKind,
    /// The five vertices of K5, or the six of K3,3 with one side first and then the other.
    pub branch_vertices: Vec<VertexId>,
    /// The ten or nine paths between them, which share only their ends.
    pub paths: Vec<Path<E>>,
}

/// A path between two branch vertices of a [`Witness`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Path<E = EdgeId> {
    /// From one branch vertex to the other, both included.
    pub vertices: Vec<VertexId>,
    /// The edge after each vertex but the last.
    pub edges: Vec<E>,
}

impl<E: Copy> Witness<E> {
    /// All its edges, path by path. O(1) for each.
    pub fn edges(&self) -> impl Iterator<Item = E> + Clone {
        self.paths.iter().flat_map(|path| &path.edges).copied()
    }

    fn find(vertices: &[VertexId], edges: &[E], endpoints: &[(usize, usize)]) -> Option<Self> {
        let found = one_off::kuratowski(vertices.len(), endpoints).expect("the copy is valid")?;
        let path = |path: &one_off::Path| Path {
            vertices: pick(vertices, &path.vertices),
            edges: pick(edges, &path.edges),
        };
        Some(Self {
            kind: found.kind,
            branch_vertices: pick(vertices, &found.branch_vertices),
            paths: found.paths.iter().map(path).collect(),
        })
    }
}

/// Why the graph is not planar, in O(n); or `None`, in O(1), if it is planar.
///
/// ```
/// use dynamic_planarity::{DynamicGraph, Graph, explain};
///
/// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
/// let witness = explain::graph(&DynamicGraph::from_edges(5, &k5)?.graph).expect("K5 is not planar");
/// assert_eq!((witness.branch_vertices.len(), witness.paths.len()), (5, 10));
/// # Ok::<(), dynamic_planarity::LoadError>(())
/// ```
pub fn graph(graph: &DynamicGraph) -> Option<Witness> {
    let list = (!graph.is_planar()).then(|| graph.to_edge_list())?;
    Witness::find(&list.vertices, &list.edges, &list.endpoints)
}

/// Why the component of a vertex is not planar; or `None`, in O(log n), if it is planar.
///
/// Linear in the component, and O(log n) to reach the edges of each of its vertices.
///
/// # Errors
///
/// [`Error::UnknownVertex`] if the vertex is not in the graph.
pub fn component(graph: &DynamicGraph, vertex: VertexId) -> Result<Option<Witness>, Error> {
    if graph.is_component_planar(vertex)? {
        return Ok(None);
    }
    let copy = Components::of(graph, &[vertex])?;
    Ok(Witness::find(&copy.vertices, &copy.edges, &copy.endpoints))
}

/// Why `can_add_edge` says no to this edge, or `None` if it says yes.
///
/// The witness holds the refused edge, as `None`, unless an end of it is in a component that is
/// non-planar already. The cost is that of [`component`] for the components of both ends.
///
/// # Errors
///
/// [`Error::UnknownVertex`] if either vertex is not in the graph.
pub fn refusal(
    graph: &impl Graph,
    u: VertexId,
    v: VertexId,
) -> Result<Option<Witness<Option<EdgeId>>>, Error> {
    let mut copy = Components::of(graph, &[u, v])?;
    copy.endpoints.push((copy.numbers[&u], copy.numbers[&v]));
    let edges: Vec<_> = copy.edges.into_iter().map(Some).chain([None]).collect();
    Ok(Witness::find(&copy.vertices, &edges, &copy.endpoints))
}

fn pick<T: Copy>(items: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().map(|&index| items[index]).collect()
}

/// A copy of some components. Its maps are hashed, so that its cost is not that of the whole graph.
#[derive(Default)]
struct Components {
    vertices: Vec<VertexId>,
    /// The inverse of `vertices`.
    numbers: FxHashMap<VertexId, usize>,
    edges: Vec<EdgeId>,
    endpoints: Vec<(usize, usize)>,
}

impl Components {
    fn number(&mut self, vertex: VertexId) -> usize {
        *self.numbers.entry(vertex).or_insert_with(|| {
            self.vertices.push(vertex);
            self.vertices.len() - 1
        })
    }

    /// Copies all that can be reached from these vertices.
    fn of(graph: &impl Graph, starts: &[VertexId]) -> Result<Self, Error> {
        let (mut copy, mut seen, mut next) = (Self::default(), FxHashSet::default(), 0);
        starts.iter().for_each(|&start| _ = copy.number(start));
        while let Some(&vertex) = copy.vertices.get(next) {
            for edge in graph.edges_at(vertex)?.filter(|&edge| seen.insert(edge)) {
                let (u, v) = graph.endpoints(edge)?;
                let ends = (copy.number(u), copy.number(v));
                copy.edges.push(edge);
                copy.endpoints.push(ends);
            }
            next += 1;
        }
        Ok(copy)
    }
}
