//! A planar subgraph that grows outwards like a disc, for graphs whose crossings are all local.
//!
//! In a mesh with both diagonals, or a graph of near neighbours, the greedy subgraph folds: it takes an edge
//! that fits only by going round the outside, and the neighbours that this shuts in end up far apart.
//! Here each vertex that still waits for a neighbour is *tethered* to one at infinity, so none is shut in.

use flip_finder::{Error, PlanarGraph};
use planar_search::Core;

use crate::adjacency::Adjacency;

/// The most neighbours of a vertex that are looked at to tell how close it is to another.
const MOST_COMPARED: usize = 32;

/// The edges of a maximal planar subgraph, or `None` once more than `patience` are refused. O(m log³ n).
pub(crate) fn sweep(core: &Core, patience: usize) -> Result<Option<Vec<usize>>, Error> {
    let (count, adjacency) = (core.vertex_count, Adjacency::new(core.vertex_count, &core.edges));
    let mut graph = PlanarGraph::new();
    let infinity = graph.add_vertex()?;
    let vertices = (0..count).map(|_| graph.add_vertex()).collect::<Result<Vec<_>, _>>()?;
    let mut awaited = Vec::from_iter((0..count).map(|vertex| adjacency.degree(vertex)));
    let (mut tethers, mut last_seen_from) = (vec![None; count], vec![usize::MAX; count]);
    let (mut kept, mut refused) = (Vec::new(), Vec::new());

    let rim = (0..count).min_by_key(|&vertex| adjacency.degree(vertex)).unwrap_or(0);
    let (order, places) = adjacency.breadth_first(rim);
    for vertex in order {
        for (neighbour, _) in adjacency.at(vertex) {
            last_seen_from[neighbour] = vertex;
            awaited[neighbour] -= 1;
            if let Some(tether) = tethers[neighbour].take_if(|_| awaited[neighbour] == 0) {
                graph.remove_edge(tether)?;
            }
        }
        if awaited[vertex] > 0 {
            tethers[vertex] = Some(graph.add_edge(vertices[vertex], infinity)?);
        }
        // An edge in many triangles is likely to be short.
        let triangles = |neighbour| {
            let others = adjacency.at(neighbour).take(MOST_COMPARED);
            others.filter(|&(other, _)| last_seen_from[other] == vertex).count()
        };
        let mut back = Vec::from_iter(
            adjacency.at(vertex).filter(|&(other, _)| places[other] < places[vertex]),
        );
        back.sort_by_cached_key(|&(other, _)| {
            !(triangles(other) as u64) << 32 | places[other] as u64
        });
        for (other, edge) in back {
            let fits = graph.add_edge(vertices[vertex], vertices[other]).is_ok();
            if fits { &mut kept } else { &mut refused }.push(edge);
        }
        if refused.len() > patience {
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
