//! A whole graph at once, through the static embedder.

use crate::one_off::{self, Kuratowski};
use crate::{
    DynamicGraph, EdgeId, Embedding, Error, Graph, Handles, PlanarGraph, SIZE_LIMIT, VertexId,
};

/// A constant, so that the passes take linear time. In all they cost less than inserting every edge.
const MOST_WITNESSES: usize = 32;

/// The result of [`Graph::from_edges`](crate::Graph::from_edges).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded<G> {
    /// The graph.
    pub graph: G,
    /// The handle of each vertex.
    pub vertices: Handles<VertexId>,
    /// The handle of each edge, in the order given.
    pub edges: Handles<EdgeId>,
}

impl<G: Graph> Loaded<G> {
    /// For a graph that lists its vertices and edges in the order given.
    pub(crate) fn of(graph: G) -> Self {
        Self { vertices: Handles::new(graph.vertices()), edges: Handles::new(graph.edges()), graph }
    }
}

/// Why a whole graph was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LoadError {
    /// An edge names a vertex that does not exist.
    #[error(transparent)]
    Invalid(#[from] one_off::Error),
    /// There are more than [`SIZE_LIMIT`] vertices or edges.
    #[error("{}", Error::TooLarge)]
    TooLarge,
    /// The graph cannot be a [`PlanarGraph`]. The proof is in the indices that were given.
    #[error("the graph is not planar: it holds a subdivision of {}", .0.kind)]
    NotPlanar(Kuratowski),
}

pub(crate) fn planar_graph(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Loaded<PlanarGraph>, LoadError> {
    let Some(embedding) = embed(vertex_count, edges)? else {
        let witness = one_off::kuratowski(vertex_count, edges)?;
        return Err(LoadError::NotPlanar(
            witness.expect("a graph with no embedding has a witness"),
        ));
    };
    Ok(Loaded::of(embedding.into()))
}

pub(crate) fn dynamic_graph(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Loaded<DynamicGraph>, LoadError> {
    let (embedding, postponed) = match embed(vertex_count, edges)? {
        Some(embedding) => (embedding, vec![false; edges.len()]),
        None => {
            let postponed = suspects(vertex_count, edges)?;
            let rest: Vec<_> = others(&postponed).map(|edge| edges[edge]).collect();
            (embed(vertex_count, &rest)?.expect("no witness is left"), postponed)
        }
    };
    let mut graph = DynamicGraph::from(embedding);
    let vertices = Handles::new(graph.vertices());
    let mut embedded = Vec::from_iter(graph.edges()).into_iter();
    let edges = Handles::new(edges.iter().zip(postponed).map(|(&(u, v), is_postponed)| {
        let edge = if is_postponed {
            graph.add_edge(vertices[u], vertices[v]).ok()
        } else {
            embedded.next()
        };
        edge.expect("the size and the ends were checked")
    }));
    Ok(Loaded { graph, vertices, edges })
}

fn embed(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Option<Embedding>, LoadError> {
    if vertex_count.max(edges.len()) > SIZE_LIMIT {
        return Err(LoadError::TooLarge);
    }
    Ok(one_off::embed(vertex_count, edges)?.map(|system| {
        let rotations = system.rotations();
        Embedding::from_rotations(edges, rotations).expect("the embedder's rotations are plane")
    }))
}

/// Marks edges that the graph is planar without: those of a few witnesses, or else all.
///
/// If k edges keep a graph from being planar then each witness holds one, so k witnesses suffice.
fn suspects(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Vec<bool>, LoadError> {
    let mut suspects = vec![false; edges.len()];
    for _ in 0..=MOST_WITNESSES {
        let (indices, rest): (Vec<_>, Vec<_>) =
            others(&suspects).map(|edge| (edge, edges[edge])).unzip();
        let Some(witness) = one_off::kuratowski(vertex_count, &rest)? else { return Ok(suspects) };
        witness.edges().for_each(|edge| suspects[indices[edge]] = true);
    }
    Ok(vec![true; edges.len()])
}

/// The indices that are not marked.
fn others(marked: &[bool]) -> impl Iterator<Item = usize> {
    (0..marked.len()).filter(|&index| !marked[index])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_innocent_edge_is_suspected_only_when_the_witnesses_run_out() {
        for (copies, is_suspected) in [(MOST_WITNESSES, false), (MOST_WITNESSES + 1, true)] {
            // A bridge, and then disjoint copies of K3,3.
            let k33 = |copy| (0..9).map(move |i| (6 * copy + i / 3, 6 * copy + 3 + i % 3));
            let edges: Vec<_> = [(0, 6)].into_iter().chain((0..copies).flat_map(k33)).collect();
            assert_eq!(suspects(6 * copies, &edges).unwrap()[0], is_suspected);

            let loaded = dynamic_graph(6 * copies, &edges).unwrap();
            loaded.graph.check_invariants();
            assert_eq!(loaded.graph.blocked_edges().count(), copies);
        }
    }
}
