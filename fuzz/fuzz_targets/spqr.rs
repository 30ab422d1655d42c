//! Updates to block-cut and SPQR trees, against fresh builds and brute force. The static embedder
//! and the insertion index are checked on the same graphs.

#![no_main]

use planarity_fuzz::{Choices, Model, Step};
use planarity_oracle::check_kuratowski;
use spqr_dynamic::{Decomposition, InsertionIndex, NodeKind, VertexId};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let choices = &mut Choices::new(input);
    let mut model = Model::new(choices);
    let mut graph = Decomposition::from_edges(model.vertex_count, &model.edges).unwrap();
    let mut vertices: Vec<_> = graph.vertices().collect();
    let mut edges: Vec<_> = graph.edges().collect();
    while !choices.is_empty() {
        match model.choose(choices) {
            Step::Try(u, v) if !model.fits(u, v) => {}
            Step::Add(u, v) | Step::Try(u, v) => {
                edges.push(graph.add_edge(vertices[u], vertices[v]).unwrap());
                model.edges.push((u, v));
            }
            Step::Remove(index) => {
                let (edge, (u, v)) = (edges.swap_remove(index), model.edges.swap_remove(index));
                assert_eq!(graph.endpoints(edge), Ok((vertices[u], vertices[v])));
                graph.remove_edge(edge).unwrap();
                assert!(graph.remove_edge(edge).is_err());
            }
            Step::Replace(u) => {
                graph.remove_vertex(vertices[u]).unwrap();
                vertices[u] = graph.add_vertex().unwrap();
                model.isolate(u, &mut edges);
            }
            Step::Ask(u, v) => {
                check_separators(&graph, &vertices, &model, u, v);
                check_static(&model, u, v);
            }
        }
        graph.check_invariants();
        let fresh = Decomposition::from_edges(model.vertex_count, &model.edges).unwrap();
        assert_eq!(graph.counts(), fresh.counts());
        let fresh_vertices: Vec<_> = fresh.vertices().collect();
        assert_eq!(skeletons(&graph, &vertices), skeletons(&fresh, &fresh_vertices));
    }
    check_static(&model, 0, model.vertex_count - 1);
});

fn number(vertex: VertexId, vertices: &[VertexId]) -> usize {
    vertices.iter().position(|&other| other == vertex).unwrap()
}

/// A node's kind, its vertices as bits, and the ends of each of its edges with whether it is real.
type Skeleton = (NodeKind, u128, Vec<(u128, bool)>);

/// Every skeleton, in an order that does not depend on how the graph came about.
fn skeletons(graph: &Decomposition, vertices: &[VertexId]) -> Vec<Skeleton> {
    let bit = |vertex| 1 << number(vertex, vertices);
    let nodes = graph.nodes().map(|node| {
        let edges = node.edges().map(|edge| (edge.endpoints(), edge.real().is_some()));
        let mut edges: Vec<_> = edges.map(|((u, v), is_real)| (bit(u) | bit(v), is_real)).collect();
        edges.sort_unstable();
        (node.kind(), node.vertices().map(bit).sum(), edges)
    });
    let mut nodes: Vec<_> = nodes.collect();
    nodes.sort_unstable();
    nodes
}

fn check_separators(
    graph: &Decomposition,
    vertices: &[VertexId],
    model: &Model,
    u: usize,
    v: usize,
) {
    let (a, b) = (vertices[u], vertices[v]);
    let separated_by = |cut: &[usize]| !model.reach(u, cut)[v];
    let connected = !separated_by(&[]);
    assert_eq!(graph.connected(a, b), Ok(connected));
    if u == v || !connected || model.edges.contains(&(u, v)) || model.edges.contains(&(v, u)) {
        return;
    }

    // By Menger's theorem, the disjoint paths are as many as the vertices of a least separator.
    let others = || (0..model.vertex_count).filter(|&w| w != u && w != v);
    let has_cut = others().any(|w| separated_by(&[w]));
    let cut = graph.cut_vertex_between(a, b).unwrap();
    assert_eq!(cut.map(|w| separated_by(&[number(w, vertices)])), has_cut.then_some(true));
    assert_eq!(graph.biconnected(a, b), Ok(!has_cut));

    let pair = graph.separation_pair_between(a, b).unwrap();
    assert_eq!(graph.triconnected(a, b), Ok(!has_cut && pair.is_none()));
    if let Some((s, t)) = pair {
        assert!(!has_cut && separated_by(&[s, t].map(|w| number(w, vertices))));
    } else if !has_cut {
        assert!(!others().any(|s| others().any(|t| s < t && separated_by(&[s, t]))));
    }
}

fn check_static(model: &Model, u: usize, v: usize) {
    let (vertex_count, edges) = (model.vertex_count, &model.edges[..]);
    assert_eq!(planarity_static::is_planar(vertex_count, edges), Ok(model.is_planar()));
    let embedding = planarity_static::embed(vertex_count, edges).unwrap();
    match (embedding, planarity_static::kuratowski(vertex_count, edges).unwrap()) {
        (Some(embedding), None) => {
            model.check_rotations(|vertex| embedding.darts_around_vertex(vertex).unwrap());
            let index = InsertionIndex::new(vertex_count, edges, embedding.rotations()).unwrap();
            assert_eq!(index.can_add_edge(u, v), Ok(model.fits(u, v)));
        }
        (None, Some(witness)) => {
            _ = check_kuratowski(edges, &Vec::from_iter(witness.edges())).unwrap()
        }
        proofs => panic!("exactly one proof exists, but got {proofs:?}"),
    }
}
