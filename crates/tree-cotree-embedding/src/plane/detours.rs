//! Changes to the spanning trees that make a long search short the next time.
//!
//! A search leaps once for each time that the tree leaves the boundary of a face and comes back to
//! it. Such a *detour* goes round an edge of the face. Exchanging that edge with one of the detour's
//! puts more of the boundary in the tree, and costs no more than a few leaps.
//!
//! The trees must hold still during a survey, so detours are noted then and straightened later.

use super::top_trees::TopTrees;
use super::{Component, Plane};
use crate::flag::{Flag, Graph};

#[derive(Clone, Copy, Debug)]
pub(super) struct Detour {
    pub(super) tree: Graph,
    /// An edge of the detour, which is in `tree`.
    pub(super) along: Flag,
    /// The edge of the face that it goes round, which is not.
    pub(super) round: Flag,
}

impl Component<'_> {
    /// Notes a detour, unless there are top trees, with which an exchange would cost O(log² n).
    pub(super) fn note_detour(&mut self, detour: Detour) {
        if self.searches.shortcuts.detours
            && !self.searches.top_trees.exist()
            && self.searches.detours.len() < self.mates.edge_capacity()
        {
            self.searches.detours.push(detour);
        }
    }
}

impl Plane {
    /// Straightens the detours noted so far, in O(log n) each.
    #[inline]
    pub(super) fn straighten(&mut self) {
        if self.searches.detours.is_empty() {
            return;
        }
        // A full list stands for Ω(m) leaps, which pay for building the top trees again.
        if self.searches.detours.len() == self.mates.edge_capacity() {
            self.searches.top_trees = TopTrees::default();
        }
        let detours = std::mem::take(&mut self.searches.detours);
        if !self.searches.top_trees.exist() {
            detours.into_iter().for_each(|detour| self.straighten_one(detour));
        }
    }

    /// Does nothing if other changes have come between the two edges.
    fn straighten_one(&mut self, Detour { tree, along, round }: Detour) {
        if ![along, round].iter().all(|dart| self.mates.has_edge(dart.edge())) {
            return;
        }
        let [(a, root), (b, other_root)] = [along, round].map(|dart| self.tours.locate(dart));
        if root != other_root
            || self.tours.step(&a).tree != tree
            || self.tours.step(&b).tree == tree
        {
            return;
        }
        let [back_a, back_b] = [a, b].map(|dart| self.tours.locate(dart.flag.rev()).0);
        let mut spots = [a, back_a, b, back_b];
        spots.sort_unstable_by_key(|spot| spot.rank);
        // The edges alternate on the tour exactly if each is on the cycle that the other closes.
        if spots[0].flag.edge() == spots[2].flag.edge() {
            self.tours.exchange(root, spots);
        }
    }
}
