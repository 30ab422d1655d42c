use std::hash::Hash;

use dynamic_planarity::petgraph::{export, import, is_planar};
use dynamic_planarity::{DynamicGraph, PlanarGraph};
use petgraph::graph::NodeIndex;
use petgraph::prelude::{DiGraph, DiGraphMap, StableUnGraph, UnGraphMap};
use petgraph::visit::{
    EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeFiltered, NodeIndexable, Reversed,
};

use crate::{for_any_graph, multigraph};

fn check<P>(source: P, planar: bool)
where
    P: IntoNodeIdentifiers<NodeId: Eq + Hash, EdgeId: Eq + Hash>,
    P: IntoEdgeReferences + NodeIndexable,
{
    assert_eq!(is_planar(source), Ok(planar));
    assert_eq!(import::<PlanarGraph, _>(source).is_ok(), planar);

    let imported = import::<DynamicGraph, _>(source).unwrap();
    assert_eq!(imported.graph.is_planar(), planar);
    for node in source.node_identifiers() {
        assert!(imported.vertex_origins[&imported.vertices[&node]] == node);
    }
    for edge in source.edge_references() {
        let handle = imported.edges[&edge.id()];
        let ends = (imported.vertices[&edge.source()], imported.vertices[&edge.target()]);
        assert_eq!(imported.graph.endpoints(handle), Ok(ends));
        assert!(imported.edge_origins[&handle] == edge.id());
    }

    let copy = export(&imported.graph);
    assert_eq!(copy.node_count(), source.node_identifiers().count());
    assert_eq!(copy.edge_count(), source.edge_references().count());
    for edge in copy.edge_references() {
        let ends = (copy[edge.source()], copy[edge.target()]);
        assert_eq!(imported.graph.endpoints(*edge.weight()), Ok(ends));
    }
}

#[test]
fn directed_graphs_and_graph_maps_go_in_and_out() {
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        let planar = planarity_oracle::is_planar(n, &edges);
        let directed = DiGraph::<(), (), usize>::from_edges(&edges);
        check(&directed, planar);
        check(Reversed(&directed), planar);
        let named = edges.iter().map(|&(u, v)| (-7 * u as i64, -7 * v as i64));
        check(&UnGraphMap::<_, ()>::from_edges(named.clone()), planar);
        check(&DiGraphMap::<_, ()>::from_edges(named), planar);
    });
}

#[test]
fn holes_do_not_become_vertices() {
    for_any_graph(|size, pairs| {
        let (n, mut edges) = multigraph(size, &pairs);
        let mut stable = StableUnGraph::<(), (), usize>::from_edges(&edges);
        let stays = |index: usize| index % 5 != 1;
        edges.retain(|&(u, v)| stays(u) && stays(v));
        let planar = planarity_oracle::is_planar(n, &edges);
        check(&NodeFiltered::from_fn(&stable, |node: NodeIndex<_>| stays(node.index())), planar);
        stable.retain_nodes(|_, node| stays(node.index()));
        check(&stable, planar);
    });
}
