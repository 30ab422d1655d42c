//! Quick ways to tell that a graph has too many crossings, before any work on the whole of it.

use planar_search::Random;
use planarity_static::HalfEdgeGraph;

use crate::MAX_CROSSINGS;
use crate::start::PartialDrawing;

/// The independent cycles in the part of a large graph that is tried first.
const PART_CYCLES: usize = 8_000;
/// The edges of that part that are routed.
const PART_ROUTES: usize = 64;

/// Whether it is to be refused. O(n + m log m), and a fraction of a second for the part.
pub(crate) fn is_too_dense(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    breaks_crossing_lemma(vertex_count, edges)
        || edges.len() > vertex_count + 2 * PART_CYCLES && has_dense_part(vertex_count, edges)
}

/// Whether the crossing lemma, with the constant of Ackerman, shows that there are too many.
fn breaks_crossing_lemma(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    let exceeds = |edge_count: usize| {
        let (n, m) = (vertex_count as u128, edge_count as u128);
        m >= 7 * n && m.pow(3) > 29 * n * n * MAX_CROSSINGS as u128
    };
    exceeds(edges.len()) && {
        let pairs = edges.iter().filter(|(u, v)| u != v);
        let mut pairs: Vec<_> =
            pairs.map(|&(u, v)| (u.min(v) as u64) << 32 | u.max(v) as u64).collect();
        pairs.sort_unstable();
        pairs.dedup();
        exceeds(pairs.len())
    }
}

/// Whether the surroundings of the busiest vertex are by themselves on course for too many.
fn has_dense_part(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    let (vertex_count, part) = surroundings(vertex_count, edges);
    let cores = planar_search::cores(vertex_count, &part, |_| 1).unwrap_or_default();
    let (mut random, mut forecast) = (Random::new(0), 0);
    for core in &cores {
        let Ok(mut partial) = PartialDrawing::new(core, &mut random, &mut || 0.0) else {
            return false;
        };
        (0..PART_ROUTES).for_each(|_| _ = partial.add_edge(&mut random));
        forecast = partial.forecast().saturating_add(forecast);
    }
    forecast > MAX_CROSSINGS as u64
}

/// The vertices nearest to one of highest degree, numbered afresh, and the edges among them.
fn surroundings(vertex_count: usize, edges: &[(usize, usize)]) -> (usize, Vec<(usize, usize)>) {
    let graph = HalfEdgeGraph::from_edges(vertex_count, edges);
    let centre = (0..vertex_count).max_by_key(|&vertex| graph.rotation(vertex).count());
    let (mut places, mut count, mut part) = (vec![None; vertex_count], 0, Vec::new());
    for (vertex, _) in graph.breadth_first(centre).concat() {
        if part.len() >= count + PART_CYCLES {
            break;
        }
        part.extend(graph.neighbours(vertex).filter_map(|other| Some((places[other]?, count))));
        (places[vertex], count) = (Some(count), count + 1);
    }
    (count, part)
}
