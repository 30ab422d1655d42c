//! Every query on every pair of vertices of small graphs, against searches of the graph.

use spqr_dynamic::{Decomposition, Node, NodeKind, Passage, VertexId};

use crate::brute_force::{connectivity, reaches};
use crate::script::{Script, check};
use crate::shape::{edge_list, sorted};

type Edges = [(usize, usize)];

fn check_connectivity(graph: &Decomposition, u: VertexId, v: VertexId) {
    let (vertex_count, edges) = edge_list(graph);
    let (a, b) = (u.index(), v.index());
    let paths = if u == v { 3 } else { connectivity(vertex_count, &edges, a, b) };
    assert_eq!(graph.connected(u, v), Ok(paths >= 1));
    assert_eq!(graph.biconnected(u, v), Ok(paths >= 2));
    assert_eq!(graph.triconnected(u, v), Ok(paths >= 3));

    let are_adjacent = edges.contains(&(a, b)) || edges.contains(&(b, a));
    let pair = graph.separation_pair_between(u, v).unwrap();
    assert_eq!(pair.is_some(), paths == 2 && !are_adjacent);
    if let Some((s, t)) = pair {
        assert!(![s, t].contains(&u) && ![s, t].contains(&v));
        assert!(!reaches(&edges, a, b, &[s.index(), t.index()]));
    }

    let path = graph.critical_path(u, v).unwrap();
    assert_eq!(path.is_some(), paths >= 1);
    let path = path.unwrap_or_default();
    assert_eq!(graph.cut_vertex_between(u, v), Ok(path.get(1).map(|passage| passage.entry)));
    if paths >= 1 {
        check_critical_path(graph, &edges, &path, [u, v]);
    }
}

fn check_critical_path(
    graph: &Decomposition,
    edges: &Edges,
    path: &[Passage],
    ends: [VertexId; 2],
) {
    let [u, v] = ends;
    let entries = path.iter().map(|passage| passage.entry).chain([v]);
    assert!(entries.eq([u].into_iter().chain(path.iter().map(|passage| passage.exit))));
    let parts =
        |w: &VertexId| !ends.contains(w) && !reaches(edges, u.index(), v.index(), &[w.index()]);
    let cut_vertices = sorted(path.iter().skip(1).map(|passage| passage.entry));
    assert_eq!(cut_vertices, sorted(graph.vertices().filter(parts)));

    let holds = |node: Node<'_>, vertex| node.vertices().any(|held| held == vertex);
    for Passage { block, entry, exit, nodes, virtual_edges, .. } in path {
        assert_eq!(block.vertices().filter(|w| w == entry || w == exit).count(), 2);
        assert_eq!(nodes.is_empty(), block.edge_count() < 3);
        assert_eq!(virtual_edges.len(), nodes.len().saturating_sub(1));
        for (position, &node) in nodes.iter().enumerate() {
            assert!(node.block() == *block && !nodes[..position].contains(&node));
            assert_eq!(holds(node, *entry), position == 0);
            assert_eq!(holds(node, *exit), position == nodes.len() - 1);
        }
        for (edge, pair) in virtual_edges.iter().zip(nodes.windows(2)) {
            assert_eq!([edge.node(), edge.twin().unwrap().node()], pair);
        }
        for node in block.nodes().filter(|node| node.kind() == NodeKind::Parallel) {
            assert!(!(holds(node, *entry) && holds(node, *exit)) || nodes[..] == [node]);
        }
    }
}

fn distinct(ends: impl Iterator<Item = (VertexId, VertexId)>) -> Vec<VertexId> {
    let mut vertices = sorted(ends.flat_map(<[_; 2]>::from));
    vertices.dedup();
    vertices
}

fn check_views(graph: &Decomposition) {
    for block in graph.blocks() {
        assert_eq!(block.edges().count(), block.edge_count());
        assert!(block.edges().all(|edge| graph.block_of(edge) == Ok(Some(block))));
        assert_eq!(
            sorted(block.vertices()),
            distinct(block.edges().map(|e| graph.endpoints(e).unwrap()))
        );
    }
    for node in graph.nodes() {
        assert_eq!(sorted(node.vertices()), distinct(node.edges().map(|edge| edge.endpoints())));
        for edge in node.edges() {
            match edge.real() {
                Some(real) => assert_eq!(graph.skeleton_edge(real), Ok(Some(edge))),
                None => assert_eq!(edge.twin().unwrap().twin(), Some(edge)),
            }
        }
    }
    let (vertex_count, edges) = edge_list(graph);
    for vertex in graph.vertices() {
        let holding = graph.blocks().filter(|block| block.vertices().any(|held| held == vertex));
        let listed = graph.blocks_at(vertex).unwrap();
        assert_eq!(sorted(listed.map(|b| b.index())), sorted(holding.map(|b| b.index())));
        let w = vertex.index();
        let others = || (0..vertex_count).filter(|&a| a != w && reaches(&edges, w, a, &[]));
        let is_cut = others().any(|a| others().any(|b| !reaches(&edges, a, b, &[w])));
        assert_eq!(graph.is_cut_vertex(vertex), Ok(is_cut));
    }
}

#[test]
fn queries_agree_with_searches_of_the_graph() {
    fn property(script: Script<12>) {
        let graph = script.run(|_| {});
        check_views(&graph);
        for u in graph.vertices() {
            graph.vertices().for_each(|v| check_connectivity(&graph, u, v));
        }
    }
    check(1000, property as fn(_));
}
