//! Chooses, among a graph's embeddings, one with a roomy face to go outside.

use planarity_static::{RotationSystem, embed};

use crate::NONE;
use crate::components::Component;
use crate::error::Error;
use crate::plane_graph::{PlaneGraph, orbit};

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
    let mut graph = PlaneGraph::new(vertex_count, edge_count);
    for (vertex, darts) in (0..vertex_count).zip(rotations.rotations()) {
        for dart in darts.filter(|dart| dart / 2 < edge_count) {
            graph.attach(dart, vertex);
        }
    }
    graph
}

/// A corner of a block drawn by itself, named by the dart on its right.
#[derive(Clone, Copy, Default)]
struct Corner {
    /// The dart on its left.
    next: usize,
    /// The length of its face, and a name for the face that breaks ties the same way at every vertex.
    room: (usize, usize),
}

/// Rejoins the blocks at each vertex so that each turns its longest face there towards the others.
fn with_blocks_side_by_side(graph: &PlaneGraph) -> PlaneGraph {
    let corners = corners_of_blocks(graph);
    let mut rejoined = PlaneGraph::new(graph.vertex_count(), graph.dart_count() / 2);
    let mut attached = vec![false; graph.dart_count()];
    for vertex in 0..graph.vertex_count() {
        for start in graph.darts_around(vertex) {
            if attached[start] {
                continue;
            }
            let ring = |start| orbit(start, |dart| corners[dart].next);
            let roomiest = ring(start).max_by_key(|&dart| corners[dart].room).unwrap_or(start);
            for dart in ring(corners[roomiest].next) {
                attached[dart] = true;
                rejoined.attach(dart, vertex);
            }
        }
    }
    rejoined
}

/// Whenever a walk round a face comes back to a vertex, it has closed a face of a single block.
fn corners_of_blocks(graph: &PlaneGraph) -> Vec<Corner> {
    let mut corners = vec![Corner::default(); graph.dart_count()];
    let mut walk = Vec::new();
    let mut place_in_walk = vec![NONE; graph.vertex_count()];
    for dart in graph.faces().into_iter().flat_map(|start| graph.face(start)) {
        place_in_walk[graph.tail(dart)] = walk.len();
        walk.push(dart);
        let start = place_in_walk[graph.head(dart)];
        if start != NONE {
            let room = (walk.len() - start, dart);
            let mut arriving = dart;
            for leaving in walk.drain(start..) {
                place_in_walk[graph.tail(leaving)] = NONE;
                corners[leaving] = Corner { next: arriving ^ 1, room };
                arriving = leaving;
            }
        }
    }
    corners
}
