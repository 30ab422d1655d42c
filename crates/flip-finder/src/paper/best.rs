//! The largest u-flip among the guesses so far, and what it rules out.
//!
//! A larger flip leaves v a part of the best one's slice. No other face of u reaches in there, so it
//! has the same f_u, and its f_v and its separation pair lie in that slice.

use std::ops::ControlFlow;

use tree_cotree_embedding::survey::{Corner, Dual, Primal};

use super::cycle::Cycle;
use super::known::Known;
use super::slice::{Slice, class_round};
use super::{Face, Graph, Vertex};
use crate::observe::Case;

/// A u-flip, by v's side of it.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub(super) slice: Slice<'a, Primal>,
    pub(super) near: Face<'a>,
    pub(super) far: Face<'a>,
    /// Whether v is on f_v, so that the flip brings it into f_u.
    pub(super) reaches_v: bool,
    /// The guesses that found f_u and f_v.
    pub(super) cases: [Case; 2],
}

/// One search for the maximal u-flip.
pub(crate) struct Search<'a> {
    pub(super) graph: Graph<'a>,
    pub(super) u: Vertex<'a>,
    pub(super) v: Vertex<'a>,
    pub(super) best: Option<Candidate<'a>>,
    /// f_u, once it is known.
    pub(super) near: Option<Face<'a>>,
    /// If set, the first flip that leaves v less than this will do.
    pub(super) small_enough: Option<usize>,
    /// Guesses at f_u with the closing darts of their cycles, and with guesses at f_v.
    cycles_tried: Known<[Corner<'a>; 2], (), 11>,
    faces_tried: Known<[Corner<'a>; 2], (), 24>,
    /// The answers of [`Self::may_be_near`] and [`Self::class_at`].
    verdicts: Known<Corner<'a>, bool, 8>,
    classes: Known<[Corner<'a>; 2], Option<Slice<'a, Dual>>, 8>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(graph: Graph<'a>, [u, v]: [Vertex<'a>; 2], near: Option<Face<'a>>) -> Self {
        Self {
            graph,
            u,
            v,
            best: None,
            near,
            small_enough: None,
            cycles_tried: Known::default(),
            faces_tried: Known::default(),
            verdicts: Known::default(),
            classes: Known::default(),
        }
    }

    /// Whether the cycle that this dart closes could lead to a larger flip.
    ///
    /// A cycle that closes outside the best slice has all of it on the side of f_u or of its f_v.
    /// In the second case the cycle that found the best flip has made the same guesses.
    pub(super) fn may_use_cycle(&self, closing_dart: Corner<'a>) -> bool {
        self.best.is_none_or(|best| best.slice.holds_dart(closing_dart))
    }

    /// Whether a larger flip could have this vertex in its separation pair.
    pub(super) fn may_end_at(&self, vertex: Vertex<'a>) -> bool {
        let in_reach =
            |slice: Slice<'a, Primal>| slice.ends.contains(&vertex) || slice.holds(vertex.corner());
        vertex != self.u && vertex != self.v && self.best.is_none_or(|best| in_reach(best.slice))
    }

    /// v's separation class at a pair of vertices.
    pub(super) fn class_at(&mut self, pair: [Vertex<'a>; 2]) -> Option<Slice<'a, Dual>> {
        let (mut key, origin) = (pair.map(Vertex::corner), self.v.corner());
        key.sort_unstable_by_key(|&corner| self.graph.distance(origin, corner));
        self.classes.get_or(key, || class_round(self.graph, pair, self.v.corner()))
    }

    /// Whether this guess at f_u, with this cycle, is new and could be right.
    pub(super) fn accepts_near(&mut self, near: Face<'a>, cycle: &Cycle<'a, Primal>) -> bool {
        self.near.is_none_or(|known| known == near)
            && cycle.has_on_left(near)
            && self.may_use_cycle(cycle.closing_dart())
            && self.cycles_tried.is_new([near.corner(), cycle.closing_dart()])
            && self.may_be_near(near)
    }

    /// Whether a face could be f_u.
    pub(super) fn may_be_near(&mut self, face: Face<'a>) -> bool {
        if let Some(near) = self.near {
            return near == face;
        }
        self.verdicts.get_or(face.corner(), || self.graph.touch(self.u, face).is_some())
    }

    /// Tries the largest u-flip through two faces. The paper's `choose-best-flip`.
    /// Breaks if it reaches v, as no flip is better than that, or if it is small enough.
    pub(super) fn choose_best_flip(
        &mut self,
        cycle: &Cycle<'a, Primal>,
        [near, far]: [Face<'a>; 2],
        cases: [Case; 2],
    ) -> ControlFlow<()> {
        if !cycle.has_on_left(far)
            && self.best.is_none_or(|best| best.slice.holds(far.corner()))
            && self.faces_tried.is_new([near.corner(), far.corner()])
            && let Some(slice) = Slice::round(cycle, [near, far], self.v, self.v.corner())
            && self.best.is_none_or(|best| slice.size() < best.slice.size())
            && !slice.holds(self.u.corner())
            && (self.small_enough.is_some() || self.graph.touch(self.u, far).is_none())
        {
            let reaches_v = self.small_enough.is_none() && self.graph.touch(self.v, far).is_some();
            (self.near, self.best) =
                (Some(near), Some(Candidate { slice, near, far, reaches_v, cases }));
            if reaches_v || self.small_enough.is_some_and(|size| slice.size() < size) {
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    }
}
