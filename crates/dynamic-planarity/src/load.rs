//! Loads a whole graph at once, with the linear-time embedder of `planarity-static`.

use crate::one_off::{self, Kuratowski};
use crate::{
    DynamicGraph, EdgeId, Embedding, Error, Graph, Handles, PlanarGraph, SIZE_LIMIT, VertexId,
};

/// The most Kuratowski subgraphs that are sought in a graph that is not planar. Each search takes linear time, and all
/// together cost less than inserting every edge.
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
    if let Some(embedding) = embed(vertex_count, edges)? {
        return Ok(Loaded::of(embedding.into()));
    }
    let witness = one_off::kuratowski(vertex_count, edges)?;
    Err(LoadError::NotPlanar(witness.expect("a graph with no embedding has a witness")))
}

pub(crate) fn dynamic_graph(
    vertex_count: usize,
    edges: &[(usize, usize)],
) -> Result<Loaded<DynamicGraph>, LoadError> {
    if let Some(embedding) = embed(vertex_count, edges)? {
        return Ok(Loaded::of(embedding.into()));
    }
    let first = planar_part(vertex_count, edges)?;
    let embedding = embed(vertex_count, &Vec::from_iter(first.iter().map(|&edge| edges[edge])))?;
    let mut graph = DynamicGraph::from(embedding.expect("no witness is left"));
    let vertices = Handles::new(graph.vertices());
    let mut embedded = vec![None; edges.len()];
    first.iter().zip(graph.edges()).for_each(|(&index, edge)| embedded[index] = Some(edge));
    let edges = Handles::new(embedded.into_iter().zip(edges).map(|(edge, &(u, v))| {
        edge.unwrap_or_else(|| {
            graph.add_edge(vertices[u], vertices[v]).expect("the input was checked")
        })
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

/// The indices of the edges that are left when those of a few witnesses are taken out. If those are still not planar,
/// there are none.
///
/// If k edges keep a graph from being planar then each witness holds one, so k witnesses suffice.
fn planar_part(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Vec<usize>, LoadError> {
    let mut is_left = vec![true; edges.len()];
    for _ in 0..=MOST_WITNESSES {
        let left = Vec::from_iter((0..edges.len()).filter(|&edge| is_left[edge]));
        let ends = Vec::from_iter(left.iter().map(|&edge| edges[edge]));
        let Some(witness) = one_off::kuratowski(vertex_count, &ends)? else { return Ok(left) };
        witness.edges().for_each(|edge| is_left[left[edge]] = false);
    }
    Ok(Vec::new())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edge_in_no_witness_is_added_singly_only_when_there_are_too_many_witnesses() {
        for (copies, is_in_part) in [(MOST_WITNESSES, true), (MOST_WITNESSES + 1, false)] {
            // A bridge, and then disjoint copies of K3,3.
            let k33 = |copy| (0..9).map(move |i| (6 * copy + i / 3, 6 * copy + 3 + i % 3));
            let edges: Vec<_> = [(0, 6)].into_iter().chain((0..copies).flat_map(k33)).collect();
            assert_eq!(planar_part(6 * copies, &edges).unwrap().contains(&0), is_in_part);

            let loaded = dynamic_graph(6 * copies, &edges).unwrap();
            loaded.graph.check_invariants();
            assert_eq!(loaded.graph.blocked_edges().count(), copies);
        }
    }
}
