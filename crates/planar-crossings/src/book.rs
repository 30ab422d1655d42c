//! A drawing that takes no search: the vertices on a line, and each edge above it or below.
//!
//! It is poor for a sparse graph, but made in about the time that it takes to list its crossings. The choice of
//! sides is that of Damiani, D'Antona and Salemi, *An upper bound to the crossing number of the complete graph
//! drawn on the pages of a book*. No drawing of a complete graph is known that has fewer crossings.

use planar_search::Core;
use planarity_static::HalfEdgeGraph;

use crate::counts::Passage;

#[derive(Clone, Debug)]
pub(crate) struct Book {
    pub(crate) routes: Vec<Vec<Passage>>,
    pub(crate) cost: u64,
}

impl Book {
    /// `None` if it would cost more than `limit`. O(m log m + `limit`).
    pub(crate) fn draw(core: &Core, limit: u64) -> Option<Self> {
        // Most vertices are then next to a neighbour, and such an edge crosses nothing.
        let places = depth_first_places(core);
        let ends = |edge: usize| [core.edges[edge].0, core.edges[edge].1].map(|end| places[end]);
        let is_leftward = |edge: usize| ends(edge)[0] > ends(edge)[1];
        // In this order no two edges cross that share an end.
        let mut events: Vec<_> = (0..core.edges.len())
            .flat_map(|edge| {
                let [u, v] = ends(edge);
                [(u, u < v, v, edge), (v, v < u, u, edge)]
            })
            .collect();
        // By place, with the ends before the starts, and then by the other end, falling.
        events.sort_by_cached_key(|&(at, is_start, other, _)| {
            (at as u64) << 33 | u64::from(is_start) << 32 | u64::from(!(other as u32))
        });

        let mut book = Self { routes: vec![Vec::new(); core.edges.len()], cost: 0 };
        // On each side, the edges that are under way, outermost first. One that ends crosses those inside it.
        let (mut pages, mut nodes) = ([Vec::new(), Vec::new()], 0..);
        for (here, starts, there, edge) in events {
            let is_below = (here + there) % core.vertex_count < core.vertex_count / 2;
            let page = &mut pages[usize::from(is_below)];
            if starts {
                page.push(edge);
                continue;
            }
            let place = page.iter().rposition(|&other| other == edge).expect("it has started");
            page.remove(place);
            for (&other, node) in page[place..].iter().zip(&mut nodes) {
                let is_from_left = is_below ^ is_leftward(edge) ^ is_leftward(other);
                for (own, other_edge, other_comes_from_left) in
                    [(edge, other, is_from_left), (other, edge, !is_from_left)]
                {
                    book.routes[own].push(Passage { node, other_edge, other_comes_from_left });
                }
                book.cost = book.cost.saturating_add(core.weights[edge] * core.weights[other]);
            }
            if book.cost > limit {
                return None;
            }
        }
        (0..core.edges.len())
            .filter(|&edge| is_leftward(edge))
            .for_each(|edge| book.routes[edge].reverse());
        Some(book)
    }
}

/// Each vertex's place in a depth-first search.
fn depth_first_places(core: &Core) -> Vec<usize> {
    let graph = HalfEdgeGraph::from_edges(core.vertex_count, &core.edges);
    let (mut places, mut pending, mut count) = (vec![None; core.vertex_count], vec![0], 0..);
    while let Some(vertex) = pending.pop() {
        if places[vertex].is_none() {
            places[vertex] = count.next();
            pending.extend(Vec::from_iter(graph.neighbours(vertex)).into_iter().rev());
        }
    }
    places.into_iter().map(|place| place.expect("a core is connected")).collect()
}
