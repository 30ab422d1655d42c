//! Updates and queries on a `PlanarGraph` and a `DynamicGraph`, against the oracle.

#![no_main]

use flip_finder::{Dart, EdgeId, Embedding, Error, PlanarGraph, VertexId};
use planarity_fuzz::{Choices, Model, Step};
use planarity_general::DynamicGraph;
use tree_cotree_embedding::{Shortcuts, Walking};

/// The two graph types have the same methods but no trait, so this is a macro. `$try_add` refuses an edge that does not
/// fit, and `$check` compares the embedding with the model.
macro_rules! run {
    ($graph:expr, $choices:expr, $try_add:ident, $check:ident, stays_planar: $stays:expr) => {{
        let (mut graph, mut model) = ($graph, Model::new($choices));
        // These handles are in the order of the model.
        let vertices = (0..model.vertex_count).map(|_| graph.add_vertex().unwrap());
        let mut vertices: Vec<_> = vertices.collect();
        let add = |&(u, v): &(usize, usize)| graph.$try_add(vertices[u], vertices[v]).unwrap();
        let mut edges: Vec<_> = model.edges.iter().map(add).collect();
        while !$choices.is_empty() {
            match model.choose($choices) {
                Step::Add(u, v) if !$stays => {
                    edges.push(graph.add_edge(vertices[u], vertices[v]).unwrap());
                    model.edges.push((u, v));
                }
                Step::Add(u, v) | Step::Try(u, v) => {
                    let result = graph.$try_add(vertices[u], vertices[v]);
                    assert_eq!(result.err(), (!model.fits(u, v)).then_some(Error::NotPlanar));
                    edges.extend(result);
                    model.edges.extend(result.map(|_| (u, v)));
                }
                Step::Ask(u, v) => {
                    let (a, b) = (vertices[u], vertices[v]);
                    assert_eq!(graph.can_add_edge(a, b), Ok(model.fits(u, v)));
                    assert_eq!(graph.connected(a, b), Ok(model.reach(u, &[])[v]));
                }
                Step::Remove(index) => {
                    let edge = edges.swap_remove(index);
                    model.edges.swap_remove(index);
                    graph.remove_edge(edge).unwrap();
                    assert_eq!(graph.remove_edge(edge), Err(Error::UnknownEdge(edge)));
                }
                Step::Replace(u) => {
                    let old = vertices[u];
                    graph.remove_vertex(old).unwrap();
                    vertices[u] = graph.add_vertex().unwrap();
                    model.isolate(u, &mut edges);
                    assert_eq!(graph.add_edge(old, old), Err(Error::UnknownVertex(old)));
                }
            }
            graph.check_invariants();
            assert_eq!(graph.edge_count(), model.edges.len());
            $check(&graph, &model, &vertices, &edges);
        }
    }};
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let choices = &mut Choices::new(input);
    let (mut embedding, way) = (Embedding::new(), choices.below(8));
    let walks = [Walking::WhileCheaper, Walking::Briefly, Walking::Never][way / 2 % 3];
    embedding.set_shortcuts(Shortcuts { walks, ..Shortcuts::ALL });
    embedding.force_top_trees(way >= 6);
    if way.is_multiple_of(2) {
        run!(DynamicGraph::from(embedding), choices, try_add_edge, check_any, stays_planar: false);
    } else {
        run!(PlanarGraph::from(embedding), choices, add_edge, check_planar, stays_planar: true);
    }
});

fn number(dart: Dart, edges: &[EdgeId]) -> usize {
    let index = edges.iter().position(|&edge| edge == dart.edge()).unwrap();
    2 * index + usize::from(dart.is_reversed())
}

fn check_planar(graph: &PlanarGraph, model: &Model, vertices: &[VertexId], edges: &[EdgeId]) {
    model.check_rotations(|v| {
        graph.darts_around_vertex(vertices[v]).unwrap().map(|dart| number(dart, edges))
    });
}

fn check_any(graph: &DynamicGraph, model: &Model, vertices: &[VertexId], edges: &[EdgeId]) {
    assert_eq!(graph.is_planar(), model.is_planar());
    let any = edges.len() % vertices.len();
    assert_eq!(graph.is_component_planar(vertices[any]), Ok(model.fits(any, any)));

    let embedded = edges.iter().zip(&model.edges).map(|(&edge, &ends)| (edge, ends));
    let (edges, ends): (Vec<_>, _) =
        embedded.filter(|&(edge, _)| !graph.is_blocked(edge).unwrap()).unzip();
    assert!(!graph.is_planar() || edges.len() == model.edges.len());
    Model { edges: ends, ..*model }.check_rotations(|v| {
        graph.darts_around_vertex(vertices[v]).unwrap().map(|dart| number(dart, &edges))
    });
}
