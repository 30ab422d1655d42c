//! That the views of the embedding agree, for tests.

use super::{Plane, load};

impl Plane {
    /// Panics unless the rings and the other views hold one plane graph with this many edges.
    pub(crate) fn check(&self, edge_count: usize) {
        self.mates.check(edge_count);
        match &self.walks {
            Some(walks) => walks.check(&self.mates),
            // On a copy, so that the changes that are pending stay so.
            None => self.clone().check_tours(edge_count),
        }
    }

    fn check_tours(&mut self, edge_count: usize) {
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
            }
        }
        self.searches.top_trees.each().for_each(|marks| marks.check(&tours));
    }
}
