//! The same code works on either graph type, and gets the errors that the docs name.

use dynamic_planarity::embedding::ArticulationFlip;
use dynamic_planarity::{DynamicGraph, Embedding, Error, Graph, PlanarGraph};

fn removed_handles_are_errors<G: Graph>() -> Result<(), Error> {
    let mut graph = G::default();
    let [kept, gone] = [graph.add_vertex()?, graph.add_vertex()?];
    let (stays, edge) = (graph.add_edge(kept, kept)?, graph.add_edge(kept, gone)?);
    graph.remove_vertex(gone)?;
    // This one takes the place of the removed vertex.
    let new = graph.add_vertex()?;

    let of_vertex = [
        graph.add_edge(kept, gone).err(),
        graph.add_edge(gone, gone).err(),
        graph.can_add_edge(gone, kept).err(),
        graph.connected(kept, gone).err(),
        graph.darts_around_vertex(gone).err(),
        graph.degree(gone).err(),
        graph.edges_at(gone).err(),
        graph.remove_vertex(gone).err(),
    ];
    assert_eq!(of_vertex, [Some(Error::UnknownVertex(gone)); 8]);
    let dart = edge.dart();
    let of_edge = [
        graph.darts_around_face(dart).err(),
        graph.endpoints(edge).err(),
        graph.next_around_face(dart).err(),
        graph.next_around_vertex(dart).err(),
        graph.prev_around_face(dart).err(),
        graph.prev_around_vertex(dart).err(),
        graph.source(dart).err(),
        graph.target(dart).err(),
        graph.remove_edge(edge).err(),
    ];
    assert_eq!(of_edge, [Some(Error::UnknownEdge(edge)); 9]);

    assert!(!graph.contains_vertex(gone) && !graph.contains_edge(edge));
    assert!(graph.vertices().eq([kept, new]) && graph.edges().eq([stays]));
    assert_eq!((graph.vertex_count(), graph.edge_count()), (2, 1));
    assert_eq!((graph.faces().count(), graph.flip_count()), (2, 0));
    Ok(())
}

#[test]
fn both_graph_types_refuse_removed_handles() -> Result<(), Error> {
    removed_handles_are_errors::<DynamicGraph>()?;
    removed_handles_are_errors::<PlanarGraph>()
}

#[test]
fn only_add_edge_tells_the_graph_types_apart() {
    fn last_edge_of_k5<G: Graph>() -> (Result<bool, Error>, bool) {
        let all_but_one = &planarity_oracle::graphs::complete(5).edges[1..];
        let mut loaded = G::from_edges(5, all_but_one).unwrap();
        let (graph, u, v) = (&mut loaded.graph, loaded.vertices[0], loaded.vertices[1]);
        assert_eq!(graph.try_add_edge(u, v), Err(Error::NotPlanar));
        assert_eq!(graph.is_blocked(loaded.edges[0]), Ok(false));
        (graph.add_edge(u, v).and_then(|edge| graph.is_blocked(edge)), graph.is_planar())
    }
    assert_eq!(last_edge_of_k5::<DynamicGraph>(), (Ok(true), false));
    assert_eq!(last_edge_of_k5::<PlanarGraph>(), (Err(Error::NotPlanar), true));
}

#[test]
fn the_facade_alone_can_flip_an_embedding() {
    let star = PlanarGraph::from_edges(4, &[(0, 1), (0, 2), (0, 3)]).unwrap();
    let mut plane = Embedding::from(star.graph);
    let darts: Vec<_> = plane.darts_around_vertex(star.vertices[0]).unwrap().collect();
    let flip = ArticulationFlip { after: darts[0], last: darts[1], to: darts[2], mirror: false };
    plane.articulation_flip(flip).unwrap();
    assert_eq!(PlanarGraph::from(plane).next_around_vertex(darts[0]), Ok(darts[2]));
}
