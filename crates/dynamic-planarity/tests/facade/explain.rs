use dynamic_planarity::explain::{self, KuratowskiKind, Witness};
use dynamic_planarity::{DynamicGraph, EdgeList, Error, Graph, Loaded, PlanarGraph, VertexId};
use planarity_oracle::{Kuratowski, check_kuratowski, graphs};

use crate::{for_any_graph, multigraph};

/// `index` gives an edge's place in `list.endpoints`.
fn verify<E: Copy>(witness: &Witness<E>, list: &EdgeList, index: impl Fn(E) -> usize) {
    let kind = check_kuratowski(&list.endpoints, &Vec::from_iter(witness.edges().map(&index)));
    assert_eq!(kind.unwrap() == Kuratowski::K5, witness.kind == KuratowskiKind::K5);
    for path in &witness.paths {
        assert!(witness.branch_vertices.contains(&path.vertices[0]));
        assert!(witness.branch_vertices.contains(&path.vertices[path.edges.len()]));
        for (step, &edge) in path.vertices.windows(2).zip(&path.edges) {
            let (u, v) = list.endpoints[index(edge)];
            let [u, v] = [list.vertices[u], list.vertices[v]];
            assert!(step == [u, v] || step == [v, u]);
        }
    }
}

fn is_explained(graph: &impl Graph, u: VertexId, v: VertexId) -> bool {
    let Some(witness) = explain::refusal(graph, u, v).unwrap() else { return false };
    let mut list = graph.to_edge_list();
    list.endpoints.push([u, v].map(|end| list.vertices.index_of(end).unwrap()).into());
    verify(&witness, &list, |edge| {
        edge.map_or(list.edges.len(), |edge| list.edges.index_of(edge).unwrap())
    });
    true
}

#[test]
fn a_dynamic_graph_explains_itself_its_components_and_its_refusals() {
    for_any_graph(|size, pairs| {
        // Two components or more, and handles with a hole.
        let (n, mut edges) = multigraph(size, &pairs);
        edges.iter_mut().step_by(3).for_each(|(u, v)| (*u, *v) = (*u + n, *v + n));
        let Loaded { mut graph, vertices, .. } = DynamicGraph::from_edges(2 * n, &edges).unwrap();
        graph.remove_vertex(vertices[0]).unwrap();
        let list = graph.to_edge_list();
        let verify =
            |witness: &Witness| verify(witness, &list, |e| list.edges.index_of(e).unwrap());

        assert_eq!(explain::graph(&graph).inspect(verify).is_none(), graph.is_planar());
        for (&u, &v) in list.vertices.iter().zip(list.vertices.iter().cycle().step_by(3)) {
            let witness = explain::component(&graph, u).unwrap().inspect(verify);
            assert_eq!(Ok(witness.is_none()), graph.is_component_planar(u));
            assert!(witness.is_none_or(|why| graph.connected(u, why.branch_vertices[0]).unwrap()));
            assert_eq!(Ok(!is_explained(&graph, u, v)), graph.can_add_edge(u, v));
        }
    });
}

#[test]
fn a_planar_graph_explains_exactly_the_edges_that_it_refuses() {
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(n, &[]).unwrap();
        for [u, v] in edges.into_iter().map(|(u, v)| [vertices[u], vertices[v]]) {
            assert_eq!(is_explained(&graph, u, v), graph.add_edge(u, v).is_err());
        }
    });
}

#[test]
fn a_removed_vertex_is_an_error() {
    let k6 = graphs::complete(6).edges;
    let Loaded { mut graph, vertices, .. } = DynamicGraph::from_edges(6, &k6).unwrap();
    let (gone, kept) = (vertices[0], vertices[1]);
    graph.remove_vertex(gone).unwrap();
    assert_eq!(explain::component(&graph, gone), Err(Error::UnknownVertex(gone)));
    assert_eq!(explain::refusal(&graph, kept, gone), Err(Error::UnknownVertex(gone)));
}
