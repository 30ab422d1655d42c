//! A drawing that takes no search: the vertices on a line, and each edge above it or below.
//!
//! It is poor for a sparse graph, but made in about the time that it takes to list its crossings. The choice of
//! sides is that of Damiani, D'Antona and Salemi, *An upper bound to the crossing number of the complete graph
//! drawn on the pages of a book*. No drawing of a complete graph is known that has fewer crossings.

use planar_search::Core;

use crate::adjacency::Adjacency;
use crate::counts::Passage;

#[derive(Clone, Debug)]
pub(crate) struct Book {
    pub(crate) routes: Vec<Vec<Passage>>,
    pub(crate) cost: u64,
}

impl Book {
    /// `None` if it would cost more than `room`. O(m log m + `room`).
    pub(crate) fn draw(core: &Core, room: u64) -> Option<Self> {
        // Most vertices are then next to a neighbour, and such an edge crosses nothing.
        let places = Adjacency::new(core.vertex_count, &core.edges).depth_first_places();
        let ends = |edge: usize| [core.edges[edge].0, core.edges[edge].1].map(|end| places[end]);
        let is_leftward = |edge: usize| ends(edge)[0] > ends(edge)[1];
        // In this order no two edges cross that share an end.
        let mut legs: Vec<_> = (0..core.edges.len())
            .flat_map(|edge| {
                let [u, v] = ends(edge);
                [(u, u < v, v, edge), (v, v < u, u, edge)]
            })
            .collect();
        // By place, with the ends before the starts, and then by the other end, falling.
        legs.sort_by_cached_key(|&(at, is_start, other, _)| {
            (at as u64) << 33 | u64::from(is_start) << 32 | u64::from(!(other as u32))
        });

        let mut book = Self { routes: vec![Vec::new(); core.edges.len()], cost: 0 };
        // On each side, the edges that are under way, outermost first. One that ends crosses those inside it.
        let (mut pages, mut nodes) = ([Vec::new(), Vec::new()], 0..);
        for (here, starts, there, edge) in legs {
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
                book.pass(edge, other, node, is_from_left);
                book.pass(other, edge, node, !is_from_left);
                book.cost = book.cost.saturating_add(core.weights[edge] * core.weights[other]);
            }
            if book.cost > room {
                return None;
            }
        }
        (0..core.edges.len())
            .filter(|&edge| is_leftward(edge))
            .for_each(|edge| book.routes[edge].reverse());
        Some(book)
    }

    fn pass(&mut self, edge: usize, other: usize, node: u32, other_comes_from_left: bool) {
        self.routes[edge].push(Passage { node, other_edge: other as u32, other_comes_from_left });
    }
}
