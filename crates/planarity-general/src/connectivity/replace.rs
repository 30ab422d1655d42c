//! The search for a spare edge to take the place of a deleted tree edge.
//!
//! The paper pays for each candidate that fails by promoting it, but promotion costs many times
//! more than the test, and slows later updates. So each update also earns credit for O(log n)
//! tests, of O(log n) time each, which keeps the amortised bound. Edges are promoted only by a
//! search that runs out of credit.

use std::ops::ControlFlow;

use super::tours::Flag;
use super::{Connectivity, Edge};

/// An update earns one test for this many bits of the vertex count. With more credit, a large part
/// that hangs on by single edges is searched in vain again and again before it is promoted.
const BITS_PER_CREDIT: u32 = 4;
/// The most tests that can be saved up, for each edge. A long quiet spell must not put off for as
/// long the promotions that would make a run of hard deletions cheap.
const SAVINGS_PER_EDGE: usize = 4;

/// What the candidates that were tried on credit show.
enum Sample {
    Replacement(u32),
    NoReplacement,
    Inconclusive,
}

impl Connectivity {
    pub(super) fn earn_credit(&mut self, updates: usize) {
        let income = (self.base_items.len() | 1).ilog2().div_ceil(BITS_PER_CREDIT) as usize;
        let earned = self.credit.saturating_add(income.saturating_mul(updates));
        self.credit = earned.min(SAVINGS_PER_EDGE * self.edges.len());
    }

    /// Cuts a tree edge, and tells whether a spare edge joined the two sides again.
    pub(super) fn cut_and_replace(&mut self, edge: u32) -> bool {
        let Edge { ends, level, .. } = self.edges[edge as usize];
        self.cut(edge);
        let found =
            (0..=level).rev().find_map(|level| Some((self.find_replacement(ends, level)?, level)));
        if let Some((replacement, level)) = found {
            self.unlist_spare(replacement);
            self.link(replacement, level);
        }
        for vertex in ends {
            self.release_lone_items(vertex);
        }
        found.is_some()
    }

    /// A spare edge of `level` between the trees of `ends` in that forest.
    fn find_replacement(&mut self, ends: [u32; 2], level: u8) -> Option<u32> {
        let [first, second] = ends.map(|vertex| self.tours.root(self.item(vertex, level)));
        let smaller = std::cmp::min_by_key(first, second, |&root| self.tours.size(root));
        match self.sample(smaller) {
            Sample::Replacement(edge) => Some(edge),
            Sample::NoReplacement => None,
            Sample::Inconclusive => self.search_promoting(smaller, level),
        }
    }

    /// Tries the spare darts of a tree while the credit lasts. A cut leaves the tour starting
    /// beside the deleted edge as a rule, and in a mesh that is where replacements are.
    fn sample(&mut self, root: u32) -> Sample {
        let mut credit = self.credit;
        let outcome = self.tours.visit_flagged(root, Flag::Spare, &mut |item| {
            for dart in self.spares.iter(self.items[item].first_spare) {
                if credit == 0 {
                    return ControlFlow::Break(Sample::Inconclusive);
                }
                if self.leaves_tree(dart, root) {
                    return ControlFlow::Break(Sample::Replacement(dart / 2));
                }
                credit -= 1;
            }
            ControlFlow::Continue(())
        });
        self.credit = credit;
        outcome.break_value().unwrap_or(Sample::NoReplacement)
    }

    /// Tries all the spare darts of a tree, paying for each failure by promoting its edge. The
    /// tree goes up first; it is the smaller side of a cut, so it fits in the next forest.
    fn search_promoting(&mut self, root: u32, level: u8) -> Option<u32> {
        // Promotion changes only flags in this forest, so `root` stays the root.
        while let Some(arc) = self.tours.first_flagged(root, Flag::Tree) {
            planarity_steps::count();
            self.promote_tree_edge(self.items[arc].owner);
        }
        while let Some(item) = self.tours.first_flagged(root, Flag::Spare) {
            planarity_steps::count();
            let dart = self.items[item].first_spare;
            if self.leaves_tree(dart, root) {
                return Some(dart / 2);
            }
            self.unlist_spare(dart / 2);
            self.list_spare(dart / 2, level + 1);
        }
        None
    }

    /// Whether the far end of a dart is outside the tree with this root.
    fn leaves_tree(&self, dart: u32, root: u32) -> bool {
        self.tours.root(self.edges[dart as usize / 2].items[1 - dart as usize % 2]) != root
    }
}
