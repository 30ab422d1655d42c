//! Bad input, and graphs at the extremes of size.

use spqr_dynamic::{Counts, Decomposition, Error};

use crate::shape::shape;

#[test]
fn a_stale_handle_gives_an_error_and_changes_nothing() {
    let mut graph = Decomposition::from_edges(4, &[(0, 1), (1, 2), (2, 0), (2, 3)]).unwrap();
    let (kept, gone, edge) =
        (graph.vertex(0).unwrap(), graph.vertex(3).unwrap(), graph.edge(3).unwrap());
    graph.remove_vertex(gone).unwrap();
    assert_eq!((graph.vertex(3), graph.edge(3)), (None, None));
    let successor = graph.add_vertex().unwrap();
    let successor_edge = graph.add_edge(kept, successor).unwrap();
    assert_eq!((successor.index(), successor_edge.index()), (gone.index(), edge.index()));
    let before = shape(&graph);

    assert!(graph.contains_vertex(successor) && !graph.contains_vertex(gone));
    assert!(graph.contains_edge(successor_edge) && !graph.contains_edge(edge));
    assert!(graph.edges_at(successor).unwrap().eq([successor_edge]));

    let stale = Some(Error::UnknownVertex(gone));
    for (u, v) in [(kept, gone), (gone, kept), (gone, gone)] {
        assert_eq!(graph.add_edge(u, v).err(), stale);
        assert_eq!(graph.connected(u, v).err(), stale);
        assert_eq!(graph.biconnected(u, v).err(), stale);
        assert_eq!(graph.triconnected(u, v).err(), stale);
        assert_eq!(graph.cut_vertex_between(u, v).err(), stale);
        assert_eq!(graph.separation_pair_between(u, v).err(), stale);
        assert_eq!(graph.critical_path(u, v).err(), stale);
    }
    assert_eq!(graph.remove_vertex(gone).err(), stale);
    assert_eq!(graph.edges_at(gone).err(), stale);
    assert_eq!(graph.is_cut_vertex(gone).err(), stale);
    let stale = Some(Error::UnknownEdge(edge));
    assert_eq!(graph.remove_edge(edge).err(), stale);
    assert_eq!(graph.block_of(edge).err(), stale);
    assert_eq!(graph.skeleton_edge(edge).err(), stale);

    graph.check_invariants();
    assert_eq!((shape(&graph), graph.vertex_count()), (before, 4));
}

#[test]
fn a_build_refuses_what_it_cannot_hold() {
    let out_of_range = Error::EndpointOutOfRange { edge: 1, vertex: 2, vertex_count: 2 };
    assert_eq!(Decomposition::from_edges(2, &[(0, 1), (2, 0)]).err(), Some(out_of_range));
    assert_eq!(Decomposition::from_edges(usize::MAX, &[]).err(), Some(Error::TooLarge));
}

#[test]
fn loops_and_isolated_vertices_are_in_no_block() {
    assert_eq!(Decomposition::from_edges(0, &[]).unwrap().counts(), Counts::default());
    let graph = Decomposition::from_edges(3, &[(0, 0), (0, 1), (1, 0)]).unwrap();
    assert_eq!((graph.component_count(), graph.block_count(), graph.nodes().count()), (2, 1, 0));
    let degree = |vertex| graph.edges_at(vertex).unwrap().count();
    assert!(graph.vertices().map(degree).eq([4, 2, 0]));
    assert_eq!(graph.block_of(graph.edge(0).unwrap()), Ok(None));
    assert_eq!(graph.skeleton_edge(graph.edge(1).unwrap()), Ok(None));
}

#[test]
fn a_very_deep_tree_needs_no_stack() {
    const RUNGS: usize = 100_000;
    let rails = (2..2 * RUNGS).map(|v| (v - 2, v));
    let edges: Vec<_> = rails.chain((0..RUNGS).map(|rung| (2 * rung, 2 * rung + 1))).collect();
    let mut graph = Decomposition::from_edges(2 * RUNGS, &edges).unwrap();
    let kinds = |graph: &Decomposition| {
        graph.check_invariants();
        let Counts { series, parallel, rigid, .. } = graph.counts();
        [series, parallel, rigid]
    };
    assert_eq!(kinds(&graph), [RUNGS - 1, RUNGS - 2, 0]);
    let far_ends = [0, 2 * RUNGS - 1].map(|index| graph.vertex(index).unwrap());
    let edge = graph.add_edge(far_ends[0], far_ends[1]).unwrap();
    assert_eq!(kinds(&graph), [2, 0, 1]);
    graph.remove_edge(edge).unwrap();
    assert_eq!(kinds(&graph), [RUNGS - 1, RUNGS - 2, 0]);
}

#[test]
fn an_embedding_count_may_outgrow_every_integer() {
    let count = |edge_count| {
        let bundle = Decomposition::from_edges(2, &vec![(0, 1); edge_count]).unwrap();
        bundle.blocks().next().unwrap().embedding_count()
    };
    assert_eq!([1, 2, 3, 6].map(|edges| count(edges).to_u128().unwrap()), [1, 1, 2, 120]);
    assert_eq!(count(36).to_u128(), None);
    assert!(count(36).factors().eq(2..=35));
    assert!((count(6).log2() - 120f64.log2()).abs() < 1e-9);
}

#[test]
fn a_decomposition_can_be_shared_between_threads() {
    let graph = Decomposition::from_edges(3, &[(0, 1), (1, 2)]).unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| graph.block_count()).join().unwrap()), 2);
}
