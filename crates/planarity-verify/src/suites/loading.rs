//! What the facade adds to the layers: loading a whole graph, and witnesses in handles.

use dynamic_planarity::explain::{self, KuratowskiKind, Witness};
use dynamic_planarity::{DynamicGraph, Graph, LoadError, Loaded, PlanarGraph};
use planarity_oracle::{Kuratowski, check_kuratowski, components, is_planar};

use crate::rotations::Rotations;
use crate::script::Edge;
use crate::session::Layer;
use crate::tally::Tally;

pub(super) const LOADED: &str = "graphs loaded";
pub(super) const REFUSALS: &str = "refusals explained";

pub(super) fn check(count: usize, edges: &[Edge], tally: &mut Tally) {
    let planar = is_planar(count, edges);
    let loaded = DynamicGraph::from_edges(count, edges).unwrap();
    check_loaded(&loaded, count, edges);
    assert_eq!(loaded.graph.is_planar(), planar, "the verdict on a loaded graph");
    let index = |edge| loaded.edges.index_of(edge).unwrap();
    check_witness(explain::graph(&loaded.graph), edges, edges, index);
    let components = components(count, edges.iter().copied());
    let mut component = edges.to_vec();
    component.retain(|&(u, _)| components[u] == components[0]);
    let witness = explain::component(&loaded.graph, loaded.vertices[0]).unwrap();
    check_witness(witness, &component, edges, index);

    match PlanarGraph::from_edges(count, edges) {
        Ok(loaded) => {
            check_loaded(&loaded, count, edges);
            let Loaded { graph, vertices, edges: handles, .. } = loaded;
            let (u, v) = (0, count - 1);
            let witness = explain::refusal(&graph, vertices[u], vertices[v]).unwrap();
            tally.add(REFUSALS, witness.is_some().into());
            let with_edge = [edges, &[(u, v)]].concat();
            check_witness(witness, &with_edge, &with_edge, |edge| {
                edge.map_or(edges.len(), |edge| handles.index_of(edge).unwrap())
            });
        }
        Err(LoadError::NotPlanar(proof)) => {
            check_kuratowski(edges, &proof.edges().collect::<Vec<_>>()).unwrap();
        }
        Err(error) => panic!("a valid graph was not loaded: {error}"),
    }
    tally.add(LOADED, 1);
}

/// The handles name the edges given, and those that are not blocked are embedded in the plane.
fn check_loaded<L: Layer>(loaded: &Loaded<L>, count: usize, edges: &[Edge]) {
    let Loaded { graph, vertices, edges: handles, .. } = loaded;
    graph.check_invariants();
    assert_eq!((graph.vertex_count(), graph.edge_count()), (count, edges.len()), "the counts");
    for (index, &(u, v)) in edges.iter().enumerate() {
        assert_eq!(graph.endpoints(handles[index]), Ok((vertices[u], vertices[v])));
    }
    let edges = handles.iter().copied().zip(edges.iter().copied());
    Rotations::default().read(
        edges.filter(|&(edge, _)| !graph.is_blocked(edge).unwrap()),
        vertices.iter().map(|&vertex| graph.darts_around_vertex(vertex).unwrap()),
    );
}

/// There is a witness just if `subject` is not planar. Its edges have an `index` in `edges`.
fn check_witness<E: Copy>(
    witness: Option<Witness<E>>,
    subject: &[Edge],
    edges: &[Edge],
    index: impl Fn(E) -> usize,
) {
    let count = subject.iter().map(|&(u, v)| u.max(v) + 1).max().unwrap_or(1);
    assert_eq!(witness.is_none(), is_planar(count, subject), "whether there is a witness");
    if let Some(witness) = witness {
        assert_subdivision(edges, witness.edges().map(index), witness.kind);
    }
}

pub(super) fn assert_subdivision(
    edges: &[Edge],
    indices: impl Iterator<Item = usize>,
    kind: KuratowskiKind,
) {
    let kind = if kind == KuratowskiKind::K5 { Kuratowski::K5 } else { Kuratowski::K33 };
    assert_eq!(check_kuratowski(edges, &Vec::from_iter(indices)), Ok(kind));
}
