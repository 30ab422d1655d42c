use std::collections::BTreeSet;
use std::hash::Hash;

use dynamic_planarity::petgraph::{export, import, is_planar};
use dynamic_planarity::{DynamicGraph, EdgeId, Graph, PlanarGraph, VertexId};
use petgraph::algo::{dijkstra, kosaraju_scc, min_spanning_tree};
use petgraph::csr::Csr;
use petgraph::data::Element;
use petgraph::dot::Dot;
use petgraph::graph::NodeIndex;
use petgraph::graphmap::GraphMap;
use petgraph::matrix_graph::MatrixGraph;
use petgraph::stable_graph::StableGraph;
use petgraph::visit::{
    self, Bfs, EdgeFiltered, EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeFiltered,
    NodeIndexable, Reversed, Walker,
};
use petgraph::{Directed, Direction, EdgeType, Undirected};

use crate::{for_any_graph, multigraph};

fn check<P>(source: P, planar: bool, edge_count: usize)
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
        // Only an edge that is listed twice has a second name, by which it runs backwards.
        let is_first_name = imported.edge_origins[&handle] == edge.id();
        assert!(is_first_name || source.edge_references().count() > edge_count);
        let ends = if is_first_name { ends } else { (ends.1, ends.0) };
        assert_eq!(imported.graph.endpoints(handle), Ok(ends));
    }

    let copy = export(&imported.graph);
    assert_eq!(copy.node_count(), source.node_identifiers().count());
    assert_eq!(copy.edge_count(), edge_count);
    for edge in copy.edge_references() {
        let ends = (copy[edge.source()], copy[edge.target()]);
        assert_eq!(imported.graph.endpoints(*edge.weight()), Ok(ends));
    }
}

/// Every kind of graph that can have either direction, with loops, and with holes where it can.
fn check_every_kind<Ty: EdgeType>(size: u8, pairs: Vec<(u8, u8)>) {
    let (n, edges) = multigraph(size, &pairs);
    let distinct = |edges: &[(usize, usize)]| {
        let key =
            |&(u, v): &(usize, usize)| if Ty::is_directed() || u < v { (u, v) } else { (v, u) };
        edges.iter().map(key).collect::<BTreeSet<_>>().len()
    };
    let planar = planarity_oracle::is_planar(n, &edges);
    let stays = |index: usize| index % 5 != 1;
    let rest: Vec<_> = edges.iter().copied().filter(|&(u, v)| stays(u) && stays(v)).collect();
    let rest_is_planar = planarity_oracle::is_planar(n, &rest);

    let plain = petgraph::Graph::<(), (), Ty, usize>::from_edges(&edges);
    check(&plain, planar, edges.len());
    check(Reversed(&plain), planar, edges.len());
    check(
        &NodeFiltered::from_fn(&plain, |node: NodeIndex<_>| stays(node.index())),
        rest_is_planar,
        rest.len(),
    );

    let mut stable = StableGraph::<(), (), Ty, usize>::from_edges(&edges);
    stable.retain_nodes(|_, node| stays(node.index()));
    check(&stable, rest_is_planar, rest.len());

    let name = |index: usize| -7 * index as i64;
    let mut map = GraphMap::<_, (), Ty>::from_edges(edges.iter().map(|&(u, v)| (name(u), name(v))));
    check(&map, planar, distinct(&edges));
    (0..n).filter(|&index| !stays(index)).for_each(|index| _ = map.remove_node(name(index)));
    check(&map, rest_is_planar, distinct(&rest));

    let mut matrix = MatrixGraph::<(), (), std::hash::RandomState, Ty>::default();
    let nodes: Vec<_> = (0..n).map(|_| matrix.add_node(())).collect();
    edges.iter().for_each(|&(u, v)| _ = matrix.update_edge(nodes[u], nodes[v], ()));
    check(&matrix, planar, distinct(&edges));
    (0..n).filter(|&index| !stays(index)).for_each(|index| matrix.remove_node(nodes[index]));
    check(&matrix, rest_is_planar, distinct(&rest));

    let mut csr = Csr::<(), (), Ty, usize>::with_nodes(n);
    edges.iter().for_each(|&(u, v)| _ = csr.add_edge(u, v, ()));
    check(&csr, planar, distinct(&edges));
    check(&NodeFiltered::from_fn(&csr, stays), rest_is_planar, distinct(&rest));
    if !Ty::is_directed() {
        check(
            &EdgeFiltered::from_fn(&csr, |edge| edge.source() >= edge.target()),
            planar,
            distinct(&edges),
        );
    }
}

#[test]
fn every_kind_of_undirected_graph_goes_in_and_out() {
    for_any_graph(check_every_kind::<Undirected>);
}

#[test]
fn every_kind_of_directed_graph_goes_in_and_out() {
    for_any_graph(check_every_kind::<Directed>);
    for_any_graph(|size, pairs| {
        let (n, edges) = multigraph(size, &pairs);
        let mut list = petgraph::adj::List::<(), usize>::new();
        (0..n).for_each(|_| _ = list.add_node());
        edges.iter().for_each(|&(u, v)| _ = list.add_edge(u, v, ()));
        check(&list, planarity_oracle::is_planar(n, &edges), edges.len());
    });
}

#[test]
fn an_undirected_csr_with_small_indices_keeps_its_number_of_edges() {
    let mut path = Csr::<(), f64, Undirected>::with_nodes(3);
    assert!(path.add_edge(0, 1, 0.5) && path.add_edge(1, 2, 0.5));
    check(&path, true, 2);
}

/// petgraph's algorithms give on a graph what they give on its copy.
fn check_in_place<G: Graph + visit::GraphBase<NodeId = VertexId, EdgeId = EdgeId>>(
    size: u8,
    pairs: Vec<(u8, u8)>,
) where
    for<'a> &'a G: visit::IntoEdgesDirected<
            NodeId = VertexId,
            EdgeId = EdgeId,
            EdgeWeight = EdgeId,
            NodeWeight = VertexId,
        >,
    for<'a> &'a G: visit::IntoNodeReferences + visit::Visitable + NodeIndexable + visit::GraphProp,
{
    use visit::{IntoEdges, IntoEdgesDirected};

    let (n, edges) = multigraph(size, &pairs);
    let mut graph = G::default();
    let vertices: Vec<_> = (0..n + 1).map(|_| graph.add_vertex().unwrap()).collect();
    edges.iter().for_each(|&(u, v)| _ = graph.add_edge(vertices[u + 1], vertices[v + 1]));
    graph.remove_vertex(vertices[0]).unwrap();
    let (graph, copy) = (&graph, export(&graph));
    assert_eq!(IntoEdges::edges(graph, vertices[0]).count(), 0);

    let (start, first) = (vertices[1], NodeIndex::new(0));
    let expected =
        dijkstra(&copy, first, None, |_| 1).into_iter().map(|(node, hops)| (copy[node], hops));
    assert_eq!(BTreeSet::from_iter(dijkstra(graph, start, None, |_| 1)), expected.collect());
    assert_eq!(
        Bfs::new(graph, start).iter(graph).count(),
        Bfs::new(&copy, first).iter(&copy).count()
    );
    assert_eq!(kosaraju_scc(graph).len(), kosaraju_scc(&copy).len());
    let tree_edges =
        min_spanning_tree(graph).filter(|element| matches!(element, Element::Edge { .. }));
    assert_eq!(tree_edges.count(), n - kosaraju_scc(&copy).len());
    assert_eq!(format!("{:?}", Dot::new(graph)).matches(" -- ").count(), copy.edge_count());
    for node in copy.node_indices() {
        assert_eq!(graph.from_index(graph.to_index(copy[node])), copy[node]);
        for way in [Direction::Outgoing, Direction::Incoming] {
            let ours = graph
                .edges_directed(copy[node], way)
                .map(|edge| (edge.id(), edge.source(), edge.target()));
            let theirs = copy
                .edges_directed(node, way)
                .map(|edge| (*edge.weight(), copy[edge.source()], copy[edge.target()]));
            let [mut ours, mut theirs] = [Vec::from_iter(ours), Vec::from_iter(theirs)];
            ours.sort_unstable();
            theirs.sort_unstable();
            assert_eq!(ours, theirs);
        }
    }
}

#[test]
fn petgraphs_algorithms_run_on_both_graph_types_without_a_copy() {
    for_any_graph(check_in_place::<DynamicGraph>);
    for_any_graph(check_in_place::<PlanarGraph>);
}
