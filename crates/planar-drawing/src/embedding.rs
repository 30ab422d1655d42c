//! Chooses, among a graph's embeddings, one with a roomy face to go outside.

use planarity_static::{RotationSystem, embed};

use crate::components::Component;
use crate::error::Error;
use crate::plane_graph::{PlaneGraph, orbit};
use crate::{NONE, flips};

/// Embeds a component that has an edge.
pub(crate) fn choose(component: &Component) -> Result<PlaneGraph, Error> {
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
    let spokes = (0..vertex_count)
        .filter(|&vertex| degrees[vertex] <= 2)
        .map(|vertex| (vertex, vertex_count));
    let unfolded =
        embed(vertex_count + 1, &edges.iter().copied().chain(spokes).collect::<Vec<_>>());
    let rotations = unfolded.or_else(|| embed(vertex_count, edges)).ok_or(Error::NotPlanar)?;
    Ok(with_blocks_side_by_side(&restrict(&rotations, vertex_count, edges.len())))
}

fn restrict(rotations: &RotationSystem, vertex_count: usize, edge_count: usize) -> PlaneGraph {
    PlaneGraph::restricted(edge_count, rotations.rotations().take(vertex_count))
}

/// Takes the blocks apart, improves each, and rejoins them so that at each vertex each turns its longest face there
/// towards the others.
fn with_blocks_side_by_side(graph: &PlaneGraph) -> PlaneGraph {
    let mut blocks = blocks_apart(graph);
    flips::turn_long_sides_out(&mut blocks);

    // The length of the face on the left of each dart, and a name that breaks ties the same way at every vertex.
    let mut rooms = vec![(0, 0); graph.dart_count()];
    for start in blocks.faces() {
        let length = blocks.face(start).count();
        blocks.face(start).for_each(|dart| rooms[dart] = (length, start));
    }
    let mut rejoined = PlaneGraph::new(graph.vertex_count(), graph.dart_count() / 2);
    for copy in 0..blocks.vertex_count() {
        let roomiest =
            blocks.darts_around(copy).max_by_key(|&dart| rooms[dart]).expect("a ring has a dart");
        for dart in orbit(blocks.next_at_tail(roomiest), |dart| blocks.next_at_tail(dart)) {
            rejoined.attach(dart, graph.tail(dart));
        }
    }
    rejoined
}

/// The same darts, with a copy of each vertex for each of its blocks.
fn blocks_apart(graph: &PlaneGraph) -> PlaneGraph {
    // Whenever a walk round a face comes back to a vertex, it has closed a face of a single block.
    let mut next_in_block = vec![NONE; graph.dart_count()];
    let mut walk = Vec::new();
    let mut place_in_walk = vec![NONE; graph.vertex_count()];
    for dart in graph.faces().into_iter().flat_map(|start| graph.face(start)) {
        place_in_walk[graph.tail(dart)] = walk.len();
        walk.push(dart);
        let start = place_in_walk[graph.head(dart)];
        if start != NONE {
            let mut arriving = dart;
            for leaving in walk.drain(start..) {
                place_in_walk[graph.tail(leaving)] = NONE;
                next_in_block[leaving] = arriving ^ 1;
                arriving = leaving;
            }
        }
    }

    let mut blocks = PlaneGraph::new(0, graph.dart_count() / 2);
    let mut attached = vec![false; graph.dart_count()];
    for start in (0..graph.vertex_count()).flat_map(|vertex| graph.darts_around(vertex)) {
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

    fn face_lengths(graph: &PlaneGraph) -> Vec<usize> {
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
                let mut blocks = blocks_apart(&restrict(&rotations, vertex_count, edges.len()));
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
