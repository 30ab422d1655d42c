//! Bounded looks at the rings, which find most flips and refusals much faster than the paper's procedures.
//!
//! None of them changes the embedding. Each makes a [`Proposal`], and may decline. [`tuning`] has their
//! switches and constants, and what each gains.

mod curve;
mod history;
mod last_flip;
mod planner;
mod tuning;

use tree_cotree_embedding::{Embedding, Error, SeparationFlip, VertexId};

use self::curve::Curve;
pub(crate) use self::history::History;
use self::last_flip::last_flip;
use self::planner::Planner;
pub(crate) use self::tuning::QUERIES_FOR_ONE_THAT_FLIPS;
pub use self::tuning::{Limits, Shortcuts};
use crate::observe::{Case, Flip, Observer};

/// Flips are named as the embedding is now, and are to be made from the last to the first.
pub(crate) enum Proposal {
    /// These flips bring u and v into one face.
    Link(Vec<Flip>),
    /// No flips can.
    Refuse,
    /// These flips, which may be none, lead some of the way.
    Advance(Vec<Flip>),
}

/// What the shortcuts work with in one attempt.
pub(crate) struct Context<'a> {
    pub(crate) shortcuts: Shortcuts,
    pub(crate) history: &'a mut History,
    pub(crate) observer: &'a mut dyn Observer,
}

impl Context<'_> {
    /// What the shortcuts find for two vertices of one component that share no face. They take at most
    /// `allowance` steps, each of O(1) searches and for O(1) flips.
    pub(crate) fn propose(
        &mut self,
        embedding: &mut Embedding,
        [u, v]: [VertexId; 2],
        mut allowance: usize,
    ) -> Result<Proposal, Error> {
        let survey = embedding.survey(u)?;
        let [at_u, at_v] = [survey.corner_of(u)?, survey.corner_of(v)?];
        let long_faces = match self.shortcuts.last_flip.then(|| last_flip(&survey, [at_u, at_v])) {
            Some(Ok(flip)) => {
                let case =
                    flip.separation().map_or(Case::NearbyArticulation, |_| Case::NearbySeparation);
                self.observer.case(case);
                return Ok(Proposal::Link(vec![flip]));
            }
            Some(Err(long_faces)) => long_faces,
            None => [0; 2],
        };
        if !self.shortcuts.history {
            *self.history = History::default();
        }
        if self.shortcuts.planner && self.history.planning.favours_a_try() {
            // The planner seldom gets past a long face, so it starts at the end that has fewer.
            let (v_first, may_reverse) = (long_faces[1] < long_faces[0], self.shortcuts.from_v);
            for from_v in [v_first, !v_first].into_iter().filter(|&from_v| may_reverse || !from_v) {
                let ends = if from_v { [at_v, at_u] } else { [at_u, at_v] };
                match Planner::new(&survey, ends, self).propose(&mut allowance) {
                    // The paper's procedures go on from u, so a part of the way from v is of no use.
                    Proposal::Advance(flips) if from_v || flips.is_empty() => {}
                    proposal => {
                        if from_v {
                            self.observer.case(Case::PlannerFromV);
                        }
                        return Ok(proposal);
                    }
                }
            }
        }
        Ok(Proposal::Advance(Vec::new()))
    }

    /// A maximal flip with its corner `last[0]` in f_u, and those after it that scans can find, but for
    /// the last of these. It takes O(1) searches for each flip that it returns.
    pub(crate) fn maximal_flips_from(
        &mut self,
        embedding: &mut Embedding,
        [u, v]: [VertexId; 2],
        flip: SeparationFlip,
    ) -> Result<Vec<Flip>, Error> {
        let survey = embedding.survey(u)?;
        let ends = [survey.corner_of(u)?, survey.corner_of(v)?];
        Ok(Planner::new(&survey, ends, self).maximal_flips_from(Curve::of(flip, &survey)?))
    }
}

#[cfg(test)]
mod tests {
    use planarity_oracle::rng;
    use rand::seq::{IndexedRandom, SliceRandom};

    use super::*;
    use crate::PlanarGraph;
    use crate::link::Attempt;

    const CYCLE: usize = 8;

    struct CutsCrossed(usize);

    impl Observer for CutsCrossed {
        fn case(&mut self, case: Case) {
            self.0 += usize::from(case == Case::PlannerAcrossCut);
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
    fn the_planner_is_mostly_skipped_where_it_finds_only_moves_at_cut_vertices() {
        let [forgetting, learning] = [false, true].map(|keeps_history| {
            let (mut embedding, vertices) = tree_of_cycles(1_000);
            let (mut history, mut crossed, rng) = (History::default(), CutsCrossed(0), &mut rng(1));
            for _ in 0..2_000 {
                if !keeps_history {
                    history.planning = History::default().planning;
                }
                let [u, v] = [(); 2].map(|()| *vertices.choose(rng).unwrap());
                let (history, observer) = (&mut history, &mut crossed);
                let context = Context { shortcuts: Shortcuts::ON_TOURS, history, observer };
                let attempt = Attempt { embedding: &mut embedding, context, u, v };
                assert!(attempt.make_room().unwrap().is_some(), "seed 1");
            }
            embedding.check_invariants();
            crossed.0
        });
        assert!(learning * 4 < forgetting, "seed 1: {learning} steps against {forgetting}");
    }
}
