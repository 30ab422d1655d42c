//! Separation flips inside one block.
//!
//! A *u-flip* goes through a face f_u of u and a face f_v that is not, and parts u from v. The
//! *maximal* one leaves v the smallest side. If the edge can go in, making it again and again gets there.

use std::ops::ControlFlow;

use arrayvec::ArrayVec;
use tree_cotree_embedding::survey::Primal;
use tree_cotree_embedding::{Error, SeparationFlip, VertexId};

use super::cuts::next_cut;
use super::cycle::Cycle;
use super::far::FarGuesses;
use super::near::guess_near_faces;
use super::slice::{Slice, class_round};
use super::{Face, Finder, Fork, Graph, Vertex};
use crate::observe::{Case, Flip};

impl Finder<'_> {
    /// Flips until `source` shares a face with v or the first cut vertex before it, and returns that
    /// vertex; `None` if it never can. The paper's `do-separation-flips`.
    pub(super) fn cross_block(&mut self, source: VertexId) -> Result<Option<VertexId>, Error> {
        let (mut stop, mut size_left) = (self.v, usize::MAX);
        loop {
            let survey = self.embedding.survey(source)?;
            let (graph, u, mut v) = (survey.view(), survey.vertex(source)?, survey.vertex(stop)?);
            let mut fork = Fork::new(graph, u, v).expect("the source comes before the stop");
            if let Some((cut, case)) = next_cut(graph, &fork, u, v) {
                self.observer.case(case);
                (v, stop) = (cut, survey.vertex_id(cut));
                fork = Fork::new(graph, u, v).expect("the cut comes after the source");
            }
            let known_apart = (source, stop, size_left) == (self.u, self.v, usize::MAX);
            if !known_apart && graph.linkable(u, v).is_some() {
                return Ok(Some(stop));
            }

            let found = maximal_flip(graph, &fork, u, v);
            let best = match found.and_then(|best| {
                if best.slice.size() < size_left { Ok(best) } else { Err(Case::RefusedNoProgress) }
            }) {
                Ok(best) => best,
                Err(refusal) => {
                    self.observer.case(refusal);
                    return Ok(None);
                }
            };
            best.cases.into_iter().for_each(|case| self.observer.case(case));
            size_left = best.slice.size();
            let finishes = best.reaches_v && (source, stop) == (self.u, self.v);
            let [after, last] =
                best.slice.borders().map(|corners| corners.map(|corner| survey.dart(corner)));
            self.flip(Flip::Separation(SeparationFlip { after, last }))?;
            if finishes {
                return Ok(Some(stop));
            }
        }
    }
}

/// A u-flip, by v's side of it.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    slice: Slice<'a, Primal>,
    far: Face<'a>,
    /// Whether v is on f_v, so that the flip brings it into f_u.
    reaches_v: bool,
    /// The guesses that found f_u and f_v.
    cases: [Case; 2],
}

/// The maximal u-flip, or why the edge cannot go in. The paper's `find-first-separation-flip`.
fn maximal_flip<'a>(
    graph: Graph<'a>,
    fork: &Fork<'a>,
    u: Vertex<'a>,
    v: Vertex<'a>,
) -> Result<Candidate<'a>, Case> {
    let mut best: Option<Candidate<'a>> = None;
    let (mut cycles_tried, mut pairs_tried) =
        (Tried::<_, 12>::default(), Tried::<_, 32>::default());
    let _ = guess_near_faces(graph, fork, [u, v], |near, cycle, near_case| {
        if !cycle.has_on_left(near)
            || !cycles_tried.insert((near.corner(), cycle.closing_dart()))
            || graph.touch(u, near).is_none()
        {
            return ControlFlow::Continue(());
        }
        let offer = |far: Face<'a>, far_case: Case| {
            if !cycle.has_on_left(far)
                && pairs_tried.insert((near.corner(), far.corner()))
                && let Some(slice) = flip_between(cycle, [near, far], u, v)
                && best.is_none_or(|best| slice.size() < best.slice.size())
            {
                let reaches_v = graph.touch(v, far).is_some();
                best = Some(Candidate { slice, far, reaches_v, cases: [near_case, far_case] });
                if reaches_v {
                    return ControlFlow::Break(());
                }
            }
            ControlFlow::Continue(())
        };
        FarGuesses { cycle, near, v, offer }.run(u)
    });
    let best = best.ok_or(Case::RefusedNoFlip)?;
    if best.reaches_v || is_locally_maximal(graph, &best, v) {
        Ok(best)
    } else {
        Err(Case::RefusedNotMaximal)
    }
}

/// v's side of the largest u-flip through two faces, which `cycle` parts. The paper's `choose-best-flip`.
fn flip_between<'a>(
    cycle: &Cycle<'a, Primal>,
    [near, far]: [Face<'a>; 2],
    u: Vertex<'a>,
    v: Vertex<'a>,
) -> Option<Slice<'a, Primal>> {
    if cycle.view.touch(u, far).is_some() {
        return None;
    }
    Slice::round(cycle, [near, far], v, v.corner()).filter(|slice| !slice.holds(u.corner()))
}

/// Whether f_v bounds v's own separation class at the pair (Definition `locally-maximal`).
fn is_locally_maximal<'a>(graph: Graph<'a>, flip: &Candidate<'a>, v: Vertex<'a>) -> bool {
    class_round(graph, flip.slice.ends, v).is_some_and(|faces| faces.contains(&flip.far))
}

/// The first `N` guesses made. The guesses repeat a lot, and trying one twice only wastes time.
struct Tried<T, const N: usize>(ArrayVec<T, N>);

impl<T, const N: usize> Default for Tried<T, N> {
    fn default() -> Self {
        Self(ArrayVec::new())
    }
}

impl<T: PartialEq, const N: usize> Tried<T, N> {
    /// False if the guess is known to have been made before.
    fn insert(&mut self, guess: T) -> bool {
        let is_new = !self.0.contains(&guess);
        if is_new && !self.0.is_full() {
            self.0.push(guess);
        }
        is_new
    }
}
