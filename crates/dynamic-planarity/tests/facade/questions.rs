//! Many questions in one call, and the remedy for a refusal.

use dynamic_planarity::{DynamicGraph, Error, Graph, Loaded, PlanarGraph, VertexId};

use crate::{for_any_graph, multigraph};

/// Two components or more, of which one is often not planar, and handles with a hole.
fn uneven(size: u8, pairs: &[(u8, u8)]) -> DynamicGraph {
    let (n, mut edges) = multigraph(size, pairs);
    edges.iter_mut().step_by(3).for_each(|(u, v)| (*u, *v) = (*u + n, *v + n));
    let Loaded { mut graph, vertices, .. } = DynamicGraph::from_edges(2 * n, &edges).unwrap();
    graph.remove_vertex(vertices[0]).unwrap();
    graph
}

#[test]
fn the_addable_pairs_are_those_of_can_add_edge_that_are_not_joined() {
    for_any_graph(|size, pairs| {
        let mut graph = uneven(size, &pairs);
        let list = graph.to_edge_list();
        let matrix = graph.addable_matrix(&list.vertices).unwrap();
        for (u, row) in matrix.chunks(list.vertices.len()).enumerate() {
            let from = graph.addable_from(list.vertices[u]).unwrap();
            for (v, &entry) in row.iter().enumerate() {
                let is_joined = [(u, v), (v, u)].iter().any(|ends| list.endpoints.contains(ends));
                let fits = graph.can_add_edge(list.vertices[u], list.vertices[v]).unwrap();
                assert_eq!(entry, fits && !is_joined && u != v);
                assert_eq!(entry, from.contains(&list.vertices[v]));
            }
        }
    });
}

#[test]
fn removing_the_edges_in_the_way_lets_an_edge_in_even_where_others_are_blocked() {
    for_any_graph(|size, pairs| {
        let graph = uneven(size, &pairs);
        let vertices: Vec<_> = graph.vertices().collect();
        for (&u, &v) in vertices.iter().zip(vertices.iter().cycle().step_by(3)) {
            let (way, mut graph) = (graph.edges_in_the_way(u, v).unwrap(), graph.clone());
            assert_eq!(graph.can_add_edge(u, v), Ok(way.is_empty()));
            way.into_iter().for_each(|edge| graph.remove_edge(edge).unwrap());
            assert_eq!(graph.can_add_edge(u, v), Ok(true));
        }
    });
}

#[test]
fn a_batch_is_tried_in_order_unless_a_vertex_is_unknown() {
    let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(5, &[]).unwrap();
    let pairs = (0..5).flat_map(|u| (0..u).map(move |v| (u, v)));
    let mut pairs: Vec<_> = pairs.map(|(u, v)| (vertices[u], vertices[v])).collect();
    let unknown = VertexId::default();
    pairs.push((vertices[0], unknown));
    assert_eq!(graph.try_add_edges(&pairs), Err(Error::UnknownVertex(unknown)));
    assert_eq!(graph.edge_count(), 0);
    let added = graph.try_add_edges(&pairs[..10]).unwrap();
    assert_eq!(added.iter().position(Option::is_none), Some(9));
    assert_eq!(graph.endpoints(added[4].unwrap()), Ok(pairs[4]));
}

#[test]
fn in_a_mesh_the_few_addable_vertices_are_those_of_the_matrix() {
    println!("seed {}", crate::SEED);
    let mesh = planarity_oracle::graphs::mesh(25, &mut planarity_oracle::rng(crate::SEED));
    let Loaded { graph, vertices, .. } =
        PlanarGraph::from_edges(mesh.vertex_count, &mesh.edges).unwrap();
    for (&vertex, row) in
        vertices.iter().zip(graph.addable_matrix(&vertices).unwrap().chunks(vertices.len()))
    {
        let expected = vertices.iter().zip(row).filter_map(|(&other, &fits)| fits.then_some(other));
        assert_eq!(graph.addable_from(vertex), Ok(expected.collect()));
    }
}
