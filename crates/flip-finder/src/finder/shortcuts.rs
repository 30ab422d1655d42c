//! When the bounded looks at the rings are tried, before the paper's procedures.

use tree_cotree_embedding::{Error, VertexId};

use super::Finder;
use super::last_flip::{Nearby, last_flip};
use super::scout::{Report, Scout};
use crate::observe::{Case, Flip};

impl Finder<'_> {
    /// Scouts from `source` to v. As the first move of an attempt it looks for a last flip before
    /// that, and may scout back from v instead, or as well.
    pub(super) fn try_shortcuts(&mut self, source: VertexId) -> Result<Report, Error> {
        let lost = Report::Lost(Vec::new(), None);
        let Some(supplies) = &mut self.supplies else { return Ok(lost) };
        let survey = self.embedding.survey(source)?;
        let ends @ [at_source, at_v] = [survey.corner_of(source)?, survey.corner_of(self.v)?];
        if source != self.u {
            if !(supplies.sets_out && supplies.habits.walks_from_cuts.favour_a_try()) {
                return Ok(lost);
            }
            let report = Scout::new(&survey, ends, self.observer, supplies).walk();
            // The paper's procedures find one flip at a cut vertex for less than a walk costs.
            let is_wasted = matches!(&report, Report::Lost(flips, _) if flips.len() < 2);
            supplies.habits.walks_from_cuts.record(!is_wasted);
            return Ok(report);
        }
        let sizes = match last_flip(&survey, ends, supplies.habits) {
            Nearby::Flip(flip) => {
                self.observer.case(match flip {
                    Flip::Articulation(_) => Case::NearbyArticulation,
                    Flip::Separation(_) => Case::NearbySeparation,
                });
                return Ok(Report::Linked(vec![flip]));
            }
            Nearby::Faces(sizes) => Some(sizes),
            Nearby::Hub => None,
        };

        supplies.sets_out = supplies.habits.walks_from_ends.favour_a_try();
        if !supplies.sets_out {
            return Ok(lost);
        }

        // A scout seldom gets away from a long face, and is done sooner at the end with less round it.
        let [forth, back] = sizes.unwrap_or([Some(0); 2]);
        let mut ways = [(forth, false), (back, true)];
        ways.sort_unstable();
        let mut report = lost;
        for (_, is_back) in ways.into_iter().filter(|(size, _)| size.is_some()) {
            let ends = if is_back { [at_v, at_source] } else { ends };
            let scout = Scout::new(&survey, ends, self.observer, supplies);
            let outcome = scout.among_short_faces(sizes.is_some()).walk();
            if let Some(has_paid) = outcome.has_paid() {
                supplies.habits.walks_from_ends.record(has_paid);
            }
            match outcome {
                // Flips that lead only some of the way back from v are of no use.
                Report::Lost(..) if is_back => {}
                Report::Lost(flips, known) if flips.is_empty() => {
                    report = Report::Lost(flips, known)
                }
                outcome => {
                    if is_back {
                        self.observer.case(Case::ScoutFromV);
                    }
                    return Ok(outcome);
                }
            }
        }
        Ok(report)
    }
}

#[cfg(test)]
mod tests {
    use planarity_oracle::rng;
    use rand::seq::{IndexedRandom, SliceRandom};
    use tree_cotree_embedding::Embedding;

    use super::*;
    use crate::PlanarGraph;
    use crate::finder::Habits;
    use crate::observe::Observer;

    const CYCLE: usize = 8;

    struct CutsCrossed(usize);

    impl Observer for CutsCrossed {
        fn case(&mut self, case: Case) {
            self.0 += usize::from(case == Case::ScoutAcrossCut);
        }
    }

    /// Each cycle has four others hanging from it.
    fn tree_of_cycles(count: usize) -> (Embedding, Vec<VertexId>) {
        let mut graph = PlanarGraph::new();
        let vertices = Vec::from_iter((0..count * CYCLE).map(|_| graph.add_vertex().unwrap()));
        let rims = (0..vertices.len()).map(|at| (at, at - at % CYCLE + (at + 1) % CYCLE));
        let bridges = (1..count).map(|cycle| (cycle * CYCLE, (cycle - 1) * CYCLE / 4 + 1));
        let mut edges = Vec::from_iter(rims.chain(bridges));
        edges.shuffle(&mut rng(1));
        for (u, v) in edges {
            graph.add_edge(vertices[u], vertices[v]).unwrap();
        }
        (graph.into(), vertices)
    }

    #[test]
    fn scouts_grow_rare_where_they_find_only_moves_at_cut_vertices_and_get_lost() {
        let [forgetting, learning] = [false, true].map(|keeps_habits| {
            let (mut embedding, vertices) = tree_of_cycles(1_000);
            let (mut habits, mut crossed, rng) = (Habits::default(), CutsCrossed(0), &mut rng(1));
            for _ in 0..2_000 {
                if !keeps_habits {
                    habits.walks_from_ends = Habits::default().walks_from_ends;
                }
                let ends = [(); 2].map(|()| *vertices.choose(rng).unwrap());
                let finder = Finder::new(&mut embedding, ends, &mut crossed, &mut habits);
                assert!(finder.make_linkable().unwrap().is_some(), "seed 1");
            }
            embedding.check_invariants();
            crossed.0
        });
        assert!(learning * 4 < forgetting, "seed 1: {learning} steps against {forgetting}");
    }
}
