//! A planar subgraph that grows outwards like a disc, for graphs whose crossings are all local.
//!
//! In a mesh with both diagonals, or a graph of near neighbours, the greedy subgraph folds: it takes an edge
//! that fits only by going round the outside, and the neighbours that this shuts in end up far apart.
//! Here each vertex that still waits for a neighbour has a temporary edge to a vertex at infinity, so none is shut in.

use flip_finder::{Error, PlanarGraph};
use planar_search::Core;
use planarity_static::HalfEdgeGraph;

/// The most neighbours of a vertex that are looked at to tell how close it is to another.
const MOST_COMPARED: usize = 32;

/// The edges of a maximal planar subgraph, or `None` once more than `most_refused` are refused. O(m log³ n).
pub(crate) fn sweep(core: &Core, most_refused: usize) -> Result<Option<Vec<usize>>, Error> {
    let (count, whole) =
        (core.vertex_count, HalfEdgeGraph::from_edges(core.vertex_count, &core.edges));
    let mut graph = PlanarGraph::new();
    let infinity = graph.add_vertex()?;
    let vertices = (0..count).map(|_| graph.add_vertex()).collect::<Result<Vec<_>, _>>()?;
    let mut awaited = Vec::from_iter((0..count).map(|vertex| whole.rotation(vertex).count()));
    let (mut to_infinity, mut last_seen_from) = (vec![None; count], vec![usize::MAX; count]);
    let (mut kept, mut refused) = (Vec::new(), Vec::new());

    let start = (0..count).min_by_key(|&vertex| awaited[vertex]);
    let mut places = vec![None; count];
    for (place, (vertex, _)) in (0_u64..).zip(whole.breadth_first(start).concat()) {
        places[vertex] = Some(place);
        for neighbour in whole.neighbours(vertex) {
            last_seen_from[neighbour] = vertex;
            awaited[neighbour] -= 1;
            if let Some(edge) = to_infinity[neighbour].take_if(|_| awaited[neighbour] == 0) {
                graph.remove_edge(edge)?;
            }
        }
        if awaited[vertex] > 0 {
            to_infinity[vertex] = Some(graph.add_edge(vertices[vertex], infinity)?);
        }
        // An edge in many triangles is likely to be short.
        let triangles = |neighbour| {
            let others = whole.neighbours(neighbour).take(MOST_COMPARED);
            others.filter(|&other| last_seen_from[other] == vertex).count() as u64
        };
        let darts = whole.rotation(vertex).map(|dart| (whole.target(dart), dart / 2));
        let mut back =
            Vec::from_iter(darts.filter_map(|(other, edge)| Some((other, edge, places[other]?))));
        back.sort_by_cached_key(|&(other, _, place)| !triangles(other) << 32 | place);
        for (other, edge, _) in back {
            let fits = graph.add_edge(vertices[vertex], vertices[other]).is_ok();
            if fits { &mut kept } else { &mut refused }.push(edge);
        }
        if refused.len() > most_refused {
            return Ok(None);
        }
    }

    refused.sort_unstable();
    kept.extend(refused.into_iter().filter(|&edge| {
        let (u, v) = core.edges[edge];
        graph.add_edge(vertices[u], vertices[v]).is_ok()
    }));
    Ok(Some(kept))
}
