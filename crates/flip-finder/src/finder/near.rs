//! Guesses at f_u, the face of u that the maximal flip goes through.
//!
//! This is the first half of the paper's `find-first-separation-flip`, with `find-single-flip-candidates`.

use std::ops::ControlFlow;

use tree_cotree_embedding::survey::Primal;

use super::cycle::Cycle;
use super::{Face, Fork, Graph, Vertex};
use crate::observe::Case;

/// Offers at most twelve faces, each with a cycle. If the edge can go in, one face is f_u, with
/// f_u on the left of its cycle and f_v on the right.
pub(super) fn guess_near_faces<'a>(
    graph: Graph<'a>,
    fork: &Fork<'a>,
    [u, v]: [Vertex<'a>; 2],
    mut offer: impl FnMut(Face<'a>, &Cycle<'a, Primal>, Case) -> ControlFlow<()>,
) -> ControlFlow<()> {
    if let Some(cycle) = Cycle::between(graph, fork.face, fork.goal) {
        offer(fork.face, &cycle, Case::NearIsFork)?;
    }
    // If v is on f_v, one side of its last tree edge hangs from f_v, whatever else is at v.
    if let Some(cycle) = Cycle::between(graph, fork.face, graph.face(graph.rev(fork.arrival))) {
        offer(fork.face, &cycle, Case::NearIsForkBesideV)?;
    }
    for through_u in
        fork.flanks.into_iter().filter_map(|flank| Cycle::between(graph, fork.face, flank))
    {
        let foot = through_u.project(v);
        for cycle in [through_u, through_u.reverse()] {
            let at_u = [cycle.enter(u), cycle.leave(u)].map(|dart| graph.face(dart));
            for dart in [cycle.enter(foot), cycle.leave(foot)] {
                offer(
                    graph.dual().meet(at_u[0], at_u[1], graph.face(dart)),
                    &cycle,
                    Case::NearOnCycleThroughU,
                )?;
            }
        }
    }
    if let Some(cycle) = Cycle::between(graph, fork.face, fork.goal) {
        let foot = cycle.project(v);
        for dart in [cycle.enter(foot), cycle.leave(foot)] {
            if let Some(second) = Cycle::between(graph, fork.face, graph.face(dart)) {
                offer(fork.face, &second, Case::NearIsForkSecondCycle)?;
            }
        }
    }
    ControlFlow::Continue(())
}
