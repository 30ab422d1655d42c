//! That the three views of the embedding agree, for tests.

use super::{Plane, load};
use crate::flag::Graph;

impl Plane {
    /// Panics unless the rings, tours and top trees hold one plane graph with this many edges.
    pub(crate) fn check(&mut self, edge_count: usize) {
        let mut tours = Vec::new();
        load::for_each_tour(&self.mates, &mut self.tours, |steps| tours.push(steps.to_vec()));
        self.tours.check(&tours);
        assert_eq!(
            tours.iter().map(Vec::len).sum::<usize>(),
            2 * edge_count,
            "an edge is on no tour"
        );

        for steps in &tours {
            for (step, next) in steps.iter().zip(steps.iter().cycle().skip(1)) {
                assert_eq!(
                    self.mates.mate(step.corner),
                    next.origin(),
                    "the tour leaves the rings"
                );
                assert_eq!(self.mates.mate(next.origin()), step.corner, "mates are not mutual");
                assert_eq!(
                    self.mates.vertex(step.corner),
                    self.mates.vertex(next.origin()),
                    "a corner has two vertices"
                );
            }
        }
        let mut darts = 0;
        for vertex in 0..self.mates.vertex_capacity() {
            if let Some(anchor) = self.mates.anchor(vertex) {
                assert_eq!(self.mates.vertex(anchor), vertex);
                assert_eq!(
                    self.mates.around(Graph::Primal, anchor).count(),
                    self.mates.degree(vertex)
                );
                darts += self.mates.degree(vertex);
            }
        }
        assert_eq!(darts, 2 * edge_count, "a vertex has two rings");

        self.aids.top_trees.each().for_each(|marks| marks.check(&tours));
    }
}
