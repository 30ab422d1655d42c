//! Guesses at f_v, the other face that the maximal flip goes through.
//!
//! v's tree path meets a cycle between f_u and f_v at its *foot*. The nearest vertices on either side
//! that touch f_u leave a *gap*, and the flip's far end lies in it. At a rigid node, f_v is the meet
//! of three faces on the cycle's right (the paper's `find-sep-R11`, `find-sep-R01`). At a parallel
//! node, it bounds v's separation class at the ends of the gap (`find-sep-P11`, `find-sep-P0x`).

use std::ops::ControlFlow;

use tree_cotree_embedding::survey::{Corner, Primal};

use super::best::Search;
use super::cycle::Cycle;
use super::{Face, Vertex};
use crate::observe::Case;

/// The search for f_v, given that `near` is f_u and `cycle` has it on the left and f_v on the right.
pub(super) struct FarGuesses<'a, 'b> {
    pub(super) search: &'b mut Search<'a>,
    pub(super) cycle: &'b Cycle<'a, Primal>,
    pub(super) near: Face<'a>,
    pub(super) near_case: Case,
}

impl<'a> FarGuesses<'a, '_> {
    /// Tries a bounded number of faces, the likeliest first.
    pub(super) fn run(&mut self) -> ControlFlow<()> {
        let (cycle, graph, u) = (self.cycle, self.cycle.view, self.search.u);
        let (foot_of_u, foot) = (cycle.project(u), cycle.project(self.search.v));
        let (into, out) = (cycle.enter(foot), cycle.leave(foot));
        // Darts of the cycle that are on u's side of the flip.
        let round_u = [cycle.leave(foot_of_u), cycle.enter(foot_of_u)];
        let anchors = &round_u[..if foot_of_u == u { 1 } else { 2 }];

        if graph.touch(foot, self.near).is_none() {
            return self.in_gap(
                [into, out],
                anchors,
                [Case::FarRigidInGap, Case::FarParallelInGap],
            );
        }
        for &anchor in anchors {
            self.offer_centre([anchor, into, out], Case::FarAtContact)?;
        }
        self.under_chords(foot, [into, out])?;
        let beside = [Case::FarRigidBesideContact, Case::FarParallelBesideContact];
        self.in_gap([out, out], &[into], beside)?;
        self.in_gap([into, into], &[out], beside)
    }

    /// The gap that reaches back from the tail of one dart and on from the head of another.
    fn in_gap(
        &mut self,
        [back, forth]: [Corner<'a>; 2],
        anchors: &[Corner<'a>],
        [rigid, parallel]: [Case; 2],
    ) -> ControlFlow<()> {
        let (cycle, near) = (self.cycle, Some(self.near));
        let contact =
            |found: Option<[Corner<'a>; 2]>| found.map(|[corner, _]| cycle.view.node(corner));
        if let Some(p) = contact(cycle.scan_back(back, None, near))
            && let Some(q) = contact(cycle.scan(forth, None, near))
            && p != q
        {
            for &anchor in anchors {
                self.offer_centre([anchor, cycle.leave(p), cycle.enter(q)], rigid)?;
            }
            self.offer_class([p, q], parallel)?;
        }
        ControlFlow::Continue(())
    }

    /// The foot touches f_u, and v lies under a path from there to elsewhere on the cycle.
    fn under_chords(&mut self, foot: Vertex<'a>, [into, out]: [Corner<'a>; 2]) -> ControlFlow<()> {
        let (cycle, graph) = (self.cycle, self.cycle.view);
        let flanks = [into, out].map(|dart| self.right_of(dart));
        let fork = graph.dual().meet(flanks[0], flanks[1], graph.face(self.search.v.corner()));
        self.offer(fork, Case::FarIsFork)?;
        for (anchor, flank) in [into, out].into_iter().zip(flanks) {
            let Some(chord) = Cycle::between(graph, fork, flank) else { continue };
            for end in
                chord.ends.map(|end| cycle.project(end)).into_iter().filter(|&end| end != foot)
            {
                self.offer_class([foot, end], Case::FarParallelUnderChord)?;
                let beyond = if anchor == into { cycle.leave(end) } else { cycle.enter(end) };
                for dart in [chord.leave(foot), chord.enter(foot)] {
                    self.offer_centre([anchor, dart, beyond], Case::FarRigidUnderChord)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Offers the meet of the faces on the right of three darts.
    fn offer_centre(&mut self, darts: [Corner<'a>; 3], case: Case) -> ControlFlow<()> {
        let [a, b, c] = darts.map(|dart| self.right_of(dart));
        self.offer(self.cycle.view.dual().meet(a, b, c), case)
    }

    /// Offers both faces that bound v's separation class at a pair of vertices.
    fn offer_class(&mut self, pair: [Vertex<'a>; 2], case: Case) -> ControlFlow<()> {
        if pair.iter().all(|&end| self.search.may_end_at(end))
            && let Some(class) = self.search.class_at(pair)
            && !class.holds(self.search.u.corner())
        {
            class.ends.into_iter().try_for_each(|face| self.offer(face, case))?;
        }
        ControlFlow::Continue(())
    }

    fn offer(&mut self, far: Face<'a>, case: Case) -> ControlFlow<()> {
        self.search.choose_best_flip(self.cycle, [self.near, far], [self.near_case, case])
    }

    fn right_of(&self, dart: Corner<'a>) -> Face<'a> {
        self.cycle.view.face(self.cycle.view.rev(dart))
    }
}
