//! Guesses at f_u, the face of u that the maximal flip goes through.
//!
//! This is the first half of the paper's `find-first-separation-flip`, with `find-single-flip-candidates`.
//! There are at most eleven guesses, each with a cycle. If the edge can go in, one of them is f_u,
//! with f_u on the left of its cycle and f_v on the right.

use std::ops::ControlFlow;

use tree_cotree_embedding::survey::{Corner, Primal};

use super::best::Search;
use super::cycle::Cycle;
use super::far::FarGuesses;
use super::slice::Slice;
use super::{Face, Fork};
use crate::observe::Case;

impl<'a> Search<'a> {
    /// Tries every guess at f_u, the likeliest first.
    pub(super) fn guess_near_faces(&mut self, fork: &Fork<'a>) -> ControlFlow<()> {
        if self.may_be_near(fork.face) {
            self.guess_fork(fork.face, fork.goal)?;
        }
        for flank in fork.flanks {
            if let Some(through_u) = self.useful_cycle(fork.face, flank) {
                self.guess_along(&through_u)?;
                self.guess_along(&through_u.reverse())?;
            }
        }
        ControlFlow::Continue(())
    }

    /// v's side of the first flip that the guesses find with less than `size` there, which need not be the
    /// maximal one. f_u is given, and need not be a face of u yet. The flip before went through the face of `behind`.
    pub(crate) fn any_smaller_than(
        &mut self,
        size: usize,
        behind: Corner<'a>,
    ) -> Option<Slice<'a, Primal>> {
        let (face, goal) = (self.near?, self.graph.face(self.graph.step(self.v, self.u)?));
        self.small_enough = Some(size);
        if self.guess_fork(face, goal).is_continue() {
            let cycle = self.useful_cycle(face, self.graph.face(behind))?;
            self.try_near(face, &cycle, Case::NearOnCycleThroughU).break_value()?;
        }
        self.best.map(|best| best.slice)
    }

    /// f_u is the fork, and f_v hangs from it in the dual tree.
    fn guess_fork(&mut self, fork: Face<'a>, goal: Face<'a>) -> ControlFlow<()> {
        let graph = self.graph;
        if let Some(cycle) = Cycle::between(graph, fork, goal) {
            self.try_near(fork, &cycle, Case::NearIsFork)?;
            // If that cycle only cuts through v's side, the faces just inside it hang from f_v.
            let foot = cycle.project(self.v);
            for dart in [cycle.enter(foot), cycle.leave(foot)] {
                if let Some(second) = self.useful_cycle(fork, graph.face(dart)) {
                    self.try_near(fork, &second, Case::NearIsForkSecondCycle)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// f_u is on the left of a cycle through u, where the dual paths from u and from v's foot meet.
    fn guess_along(&mut self, cycle: &Cycle<'a, Primal>) -> ControlFlow<()> {
        if let Some(near) = self.near {
            return self.try_near(near, cycle, Case::NearOnCycleThroughU);
        }
        let (graph, foot) = (self.graph, cycle.project(self.v));
        let at_u = [cycle.enter(self.u), cycle.leave(self.u)].map(|dart| graph.face(dart));
        for dart in [cycle.enter(foot), cycle.leave(foot)] {
            self.try_near(
                graph.dual().meet(at_u[0], at_u[1], graph.face(dart)),
                cycle,
                Case::NearOnCycleThroughU,
            )?;
        }
        ControlFlow::Continue(())
    }

    fn useful_cycle(&self, left: Face<'a>, right: Face<'a>) -> Option<Cycle<'a, Primal>> {
        let dart = self.graph.dual().step(left, right).filter(|&dart| self.may_use_cycle(dart))?;
        Some(Cycle::closed_by(self.graph, dart))
    }

    fn try_near(
        &mut self,
        near: Face<'a>,
        cycle: &Cycle<'a, Primal>,
        near_case: Case,
    ) -> ControlFlow<()> {
        if self.accepts_near(near, cycle) {
            FarGuesses { search: self, cycle, near, near_case }.run()?;
        }
        ControlFlow::Continue(())
    }
}
