//! The weights of a dense core, by the two ends of each edge.

use planar_search::Core;

/// The most neighbours that count as a vertex's partners.
const PARTNERS: usize = 24;

#[derive(Debug)]
pub(super) struct Weights {
    /// A row for each vertex. A pair that the core lacks weighs nothing.
    square: Vec<i64>,
    /// For each vertex its most promising neighbours, in the core's order.
    partners: Vec<Vec<usize>>,
}

impl Weights {
    pub(super) fn new(core: &Core) -> Self {
        let count = core.vertex_count;
        let (mut square, mut partners) = (vec![0; count * count], vec![Vec::new(); count]);
        for (&(u, v), &weight) in core.edges.iter().zip(&core.weights) {
            for (u, v) in [(u, v), (v, u)] {
                square[u * count + v] = weight.cast_signed();
                if partners[u].len() < PARTNERS {
                    partners[u].push(v);
                }
            }
        }
        Self { square, partners }
    }

    pub(super) fn between(&self, u: usize, v: usize) -> i64 {
        self.square[u * self.partners.len() + v]
    }

    /// The weight of the edges from a vertex to the corners of a triangle.
    pub(super) fn of_spokes(&self, vertex: usize, corners: [usize; 3]) -> i64 {
        corners.into_iter().map(|corner| self.between(corner, vertex)).sum()
    }

    pub(super) fn partners(&self, vertex: usize) -> &[usize] {
        &self.partners[vertex]
    }
}
