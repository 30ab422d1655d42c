//! Chooses, among a graph's embeddings, one with a long face to go outside.
//!
//! A *block* is a largest part of the graph that no single vertex separates.

use planarity_static::{HalfEdgeGraph, embed};

use crate::components::Component;
use crate::error::Error;
use crate::{NONE, flips, orbit};

/// Embeds a component that has an edge.
pub(crate) fn choose(component: &Component) -> Result<HalfEdgeGraph, Error> {
    let (vertex_count, edges) = (component.vertices.len(), &component.edges);
    if vertex_count >= 3 && edges.len() > 3 * vertex_count - 6 {
        return Err(Error::NotPlanar);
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
    let rotations = unfolded.or_else(|| embed(vertex_count, edges)).ok_or(Error::NotPlanar)?;
    let graph =
        HalfEdgeGraph::from_rotations(edges.len(), rotations.rotations().take(vertex_count));
    Ok(with_blocks_side_by_side(&graph))
}

/// Takes the blocks apart, improves each, and rejoins them so that at each vertex each turns its longest face there
/// towards the others.
fn with_blocks_side_by_side(graph: &HalfEdgeGraph) -> HalfEdgeGraph {
    let mut blocks = blocks_apart(graph);
    flips::turn_long_sides_out(&mut blocks);

    // The length of the face on the left of each dart, and a name that breaks ties the same way at every vertex.
    let mut lengths = vec![(0, 0); graph.dart_count()];
    for start in blocks.faces() {
        let length = blocks.face(start).count();
        blocks.face(start).for_each(|dart| lengths[dart] = (length, start));
    }
    let mut rejoined = HalfEdgeGraph::new(graph.vertex_count(), graph.dart_count() / 2);
    for copy in 0..blocks.vertex_count() {
        let longest =
            blocks.rotation(copy).max_by_key(|&dart| lengths[dart]).expect("it has a dart");
        for dart in
            orbit(blocks.next_around_vertex(longest), |dart| blocks.next_around_vertex(dart))
        {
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
    use crate::components::split;
    use planarity_oracle::{graphs, rng};

    fn face_lengths(graph: &HalfEdgeGraph) -> Vec<usize> {
        graph.faces().into_iter().map(|start| graph.face(start).count()).collect()
    }

    #[test]
    fn flips_keep_blocks_plane_and_lengthen_their_long_faces() {
        let mut improved = 0;
        for seed in 0..200 {
            let rng = &mut rng(seed);
            let graph = graphs::road_like(100, rng).shuffled(rng);
            for component in split(graph.vertex_count, &graph.edges) {
                let (vertex_count, edges) = (component.vertices.len(), &component.edges);
                if edges.is_empty() {
                    continue;
                }
                let rotations = embed(vertex_count, edges).unwrap().unwrap();
                let graph = HalfEdgeGraph::from_rotations(edges.len(), rotations.rotations());
                let mut blocks = blocks_apart(&graph);
                let before = face_lengths(&blocks);
                flips::turn_long_sides_out(&mut blocks);
                let after = face_lengths(&blocks);
                // By Euler's formula, only a plane embedding has as many faces.
                assert_eq!(after.len(), before.len(), "seed {seed}");
                improved += usize::from(after.iter().max() > before.iter().max());
            }
        }
        assert!(improved > 100, "{improved}");
    }
}
