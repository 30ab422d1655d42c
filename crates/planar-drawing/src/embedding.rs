//! Chooses, among a graph's embeddings, one with a long face to go outside.
//!
//! A *block* is a largest part of the graph that no single vertex separates.

use planarity_static::{HalfEdgeGraph, embed};

use crate::components::{Component, simple_edges, split};
use crate::error::{Error, marks};
use crate::outer_face::{face_lengths, roomiest_face};
use crate::{NONE, flips, orbit};

/// Embeds the components of a graph, without its loops and repeats, with the vertices in `outside` on the outer faces.
pub(crate) fn embed_components(
    vertex_count: usize,
    edges: &[(usize, usize)],
    outside: &[usize],
) -> Result<Vec<Component>, Error> {
    let is_outside = marks(vertex_count, outside)?;
    let mut components = split(&HalfEdgeGraph::from_edges(vertex_count, &simple_edges(edges)), &[]);
    for Component { graph, outer, .. } in components.iter_mut().filter(|it| it.vertices.len() > 1) {
        *graph = choose(graph.vertex_count(), graph.edges().collect()).ok_or(Error::NotPlanar)?;
        *outer = roomiest_face(graph, graph.faces()).expect("there is an edge");
    }
    for component in &mut components {
        if !component.try_put_outside(&is_outside) {
            // It is embedded again with one more vertex, joined to those wanted outside, which is then taken out.
            let Component { vertices, graph, outer } = component;
            let (hub, edge_count) = (vertices.len(), graph.dart_count() / 2);
            let spokes = (0..hub).filter(|&at| is_outside[vertices[at]]).map(|at| (at, hub));
            let edges = graph.edges().chain(spokes).collect();
            let with_hub = choose(hub + 1, edges).ok_or(Error::NoCommonFace)?;
            let rotations = (0..hub).map(|at| with_hub.rotation(at));
            *graph = HalfEdgeGraph::from_rotations(edge_count, rotations);
            *outer = with_hub.prev_around_vertex(2 * edge_count);
        }
    }
    Ok(components)
}

/// Embeds a connected simple graph that has an edge, if it is planar.
fn choose(vertex_count: usize, edges: Vec<(usize, usize)>) -> Option<HalfEdgeGraph> {
    if vertex_count >= 3 && edges.len() > 3 * vertex_count - 6 {
        return None;
    }
    let embed = |vertex_count, edges: &[_]| {
        embed(vertex_count, edges).expect("the component is within the limits")
    };

    // One more vertex, joined to all those of low degree, draws them into one face. That unfolds ladders, fans and
    // the corners of meshes.
    let mut degrees = vec![0_u32; vertex_count];
    edges.iter().flat_map(|&(u, v)| [u, v]).for_each(|vertex| degrees[vertex] += 1);
    let low = (0..vertex_count).filter(|&vertex| degrees[vertex] <= 2);
    let with_spokes = edges.iter().copied().chain(low.map(|vertex| (vertex, vertex_count)));
    let unfolded = embed(vertex_count + 1, &Vec::from_iter(with_spokes));
    let rotations = unfolded.or_else(|| embed(vertex_count, &edges))?;
    let graph =
        HalfEdgeGraph::from_rotations(edges.len(), rotations.rotations().take(vertex_count));
    Some(with_blocks_side_by_side(&graph))
}

/// Takes the blocks apart, improves each, and rejoins them so that at each vertex each turns its longest face there
/// towards the others.
fn with_blocks_side_by_side(graph: &HalfEdgeGraph) -> HalfEdgeGraph {
    let mut blocks = blocks_apart(graph);
    flips::turn_long_sides_out(&mut blocks);

    // The lowest dart of a face breaks ties, in the same way at every vertex.
    let lengths = face_lengths(&blocks);
    let mut rejoined = HalfEdgeGraph::new(graph.vertex_count(), graph.dart_count() / 2);
    for copy in 0..blocks.vertex_count() {
        let longest = blocks.rotation(copy).max_by_key(|&dart| lengths[dart]);
        let first = blocks.next_around_vertex(longest.expect("it has a dart"));
        for dart in orbit(first, |dart| blocks.next_around_vertex(dart)) {
            rejoined.attach(dart, graph.source(dart));
        }
    }
    rejoined
}

/// The same darts, with a copy of each vertex for each of its blocks.
fn blocks_apart(graph: &HalfEdgeGraph) -> HalfEdgeGraph {
    // Whenever a walk round a face comes back to a vertex, it has closed a face of a single block.
    let mut next_in_block = vec![NONE; graph.dart_count()];
    let mut walk = Vec::new();
    let mut place_in_walk = vec![NONE; graph.vertex_count()];
    for dart in graph.faces().into_iter().flat_map(|start| graph.face(start)) {
        place_in_walk[graph.source(dart)] = walk.len();
        walk.push(dart);
        let start = place_in_walk[graph.target(dart)];
        if start != NONE {
            let mut arriving = dart;
            for leaving in walk.drain(start..) {
                place_in_walk[graph.source(leaving)] = NONE;
                next_in_block[leaving] = arriving ^ 1;
                arriving = leaving;
            }
        }
    }

    let mut blocks = HalfEdgeGraph::new(0, graph.dart_count() / 2);
    let mut attached = vec![false; graph.dart_count()];
    for start in (0..graph.vertex_count()).flat_map(|vertex| graph.rotation(vertex)) {
        if !attached[start] {
            let copy = blocks.add_vertex();
            for dart in orbit(start, |dart| next_in_block[dart]) {
                attached[dart] = true;
                blocks.attach(dart, copy);
            }
        }
    }
    blocks
}

#[cfg(test)]
mod tests {
    use super::*;
    use planarity_oracle::{graphs, rng};

    #[test]
    fn flips_keep_blocks_plane_and_lengthen_their_long_faces() {
        let mut improved = 0;
        for seed in 0..200 {
            let rng = &mut rng(seed);
            let graph = graphs::road_like(100, rng).shuffled(rng);
            let whole = HalfEdgeGraph::from_edges(graph.vertex_count, &simple_edges(&graph.edges));
            for Component { graph, .. } in split(&whole, &[]) {
                let (vertex_count, edges) = (graph.vertex_count(), &Vec::from_iter(graph.edges()));
                let rotations = embed(vertex_count, edges).unwrap().unwrap();
                let graph = HalfEdgeGraph::from_rotations(edges.len(), rotations.rotations());
                let mut blocks = blocks_apart(&graph);
                let longest = |blocks: &_| face_lengths(blocks).iter().map(|it| it.0).max();
                let before = (blocks.faces().len(), longest(&blocks));
                flips::turn_long_sides_out(&mut blocks);
                // By Euler's formula, only a plane embedding has as many faces.
                assert_eq!(blocks.faces().len(), before.0, "seed {seed}");
                improved += usize::from(longest(&blocks) > before.1);
            }
        }
        assert!(improved > 100, "{improved}");
    }
}
