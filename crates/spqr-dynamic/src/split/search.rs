//! The path search, which cuts a block at its separation pairs.
//!
//! A virtual edge takes over the record of an arc that it replaces. So it has the right place in
//! the order of arcs and in its target's list of fronds, and neither list is ever edited.

use super::paths::{PathArc, Paths};
use super::pieces::{Label, Pieces};
use crate::NodeKind;

/// A possible type-2 pair: it would cut off the vertices from `upper` to `highest`, of which
/// `upper` and its descendant `lower` stay. The papers' triple (h, a, b).
#[derive(Clone, Copy)]
struct Candidate {
    highest: u32,
    upper: u32,
    lower: u32,
}

#[derive(Default)]
pub(super) struct Search {
    pub(super) paths: Paths,
    pub(super) pieces: Pieces,
    /// Live arcs that the search has finished with.
    finished: Vec<u32>,
    /// `None` marks where a path began.
    candidates: Vec<Option<Candidate>>,
    /// The tree arcs that lead to the current vertex.
    open: Vec<u32>,
}

impl Search {
    /// Cuts the block in `paths` into `pieces`.
    pub(super) fn run(&mut self) {
        if let [only] = self.paths.arcs[..] {
            // Parallel edges have been bundled already, and the last bundle is the root.
            if let Label::Input(_) = only.label {
                self.pieces.gather(only.member());
                self.pieces.cut_off_as(NodeKind::Parallel);
            }
            return;
        }
        for index in 0..self.paths.arcs.len() as u32 {
            let arc = self.arc(index);
            self.retreat_to(arc.source);
            self.advance(index, arc);
        }
        self.retreat_to(0);
        while !self.finished.is_empty() {
            self.gather();
        }
        self.pieces.cut_off();
    }

    fn advance(&mut self, index: u32, PathArc { source, target, starts_path, .. }: PathArc) {
        if source < target {
            if starts_path {
                let child = self.paths.vertices[target as usize];
                self.start_path(source, child.low[0], target + child.size - 1);
                self.candidates.push(None);
            }
            self.open.push(index);
        } else {
            if starts_path {
                self.start_path(source, target, source);
            }
            self.finished.push(index);
        }
    }

    /// Replaces the candidates that a path from `source` up to `upper` leaps over by a wider one.
    fn start_path(&mut self, source: u32, upper: u32, highest: u32) {
        let mut wider = Candidate { highest, upper, lower: source };
        while let Some(leapt) = self.candidate().filter(|candidate| candidate.upper > upper) {
            self.candidates.pop();
            wider.highest = wider.highest.max(leapt.highest);
            wider.lower = leapt.lower;
        }
        self.candidates.push(Some(wider));
    }

    fn retreat_to(&mut self, vertex: u32) {
        while let Some(&index) = self.open.last()
            && self.arc(index).target != vertex
        {
            self.open.pop();
            self.retreat(index);
        }
    }

    fn retreat(&mut self, tree_arc: u32) {
        let PathArc { source, target, starts_path, .. } = self.arc(tree_arc);
        self.finished.push(tree_arc);
        if source != 0 {
            self.cut_type_2_pairs(tree_arc);
            // Vertices 0 and 1 do not separate the last child of 1 from anything.
            if (source, target) != (1, 2) {
                self.cut_type_1_pair(tree_arc);
            }
        }
        if starts_path {
            while let Some(Some(_)) = self.candidates.pop() {}
        }
        while let Some(Candidate { highest, upper, lower }) = self.candidate()
            && upper != source
            && lower != source
            && self.paths.first_frond_source(source) > highest
        {
            self.candidates.pop();
        }
    }

    /// Cuts off what lies between the source of `tree_arc` and a descendant, as often as it can.
    /// The arc is the last finished one, before and after.
    fn cut_type_2_pairs(&mut self, tree_arc: u32) {
        let upper = self.arc(tree_arc).source;
        loop {
            let candidate = self.candidate().filter(|candidate| candidate.upper == upper);
            if candidate.is_some_and(|candidate| self.paths.parent(candidate.lower) == upper) {
                self.candidates.pop();
                continue;
            }
            let mut parallel = None;
            let lower = if let Some(grandchild) = self.only_way_on(self.arc(tree_arc).target) {
                self.gather();
                self.gather();
                if self.last_finished_joins(grandchild, upper) {
                    parallel = Some(self.take().label);
                }
                grandchild
            } else if let Some(Candidate { highest, lower, .. }) = candidate {
                self.candidates.pop();
                let is_inside = |vertex| (upper..=highest).contains(&vertex);
                while self
                    .last_finished()
                    .is_some_and(|a| is_inside(a.source) && is_inside(a.target))
                {
                    if self.last_finished_joins(lower, upper) {
                        parallel = Some(self.take().label);
                    } else {
                        self.gather();
                    }
                }
                lower
            } else {
                return;
            };
            let mut label = self.pieces.cut_off();
            if let Some(parallel) = parallel {
                label = self.pieces.bundle([upper, lower], [label, parallel]);
            }
            self.reuse_arc(tree_arc, upper, lower, label);
            self.paths.vertices[lower as usize].tree_arc = tree_arc;
        }
    }

    /// The child of `vertex`, if the vertex has just been left and has no other way on.
    fn only_way_on(&self, vertex: u32) -> Option<u32> {
        if self.paths.vertices[vertex as usize].degree != 2 {
            return None;
        }
        let onward = self.arc(self.finished[self.finished.len() - 2]);
        (onward.target > vertex).then_some(onward.target)
    }

    /// Cuts off the subtree below `tree_arc` if all that leaves it goes to the arc's source and
    /// one ancestor.
    fn cut_type_1_pair(&mut self, tree_arc: u32) {
        let PathArc { source, target, .. } = self.arc(tree_arc);
        let child = self.paths.vertices[target as usize];
        let [ancestor, second_lowest] = child.low;
        if second_lowest < source {
            return;
        }
        let is_inside = |vertex| (target..target + child.size).contains(&vertex);
        let mut frond = tree_arc;
        while let Some(arc) = self.last_finished()
            && (is_inside(arc.source) || is_inside(arc.target))
        {
            if arc.target == ancestor {
                frond = self.finished[self.finished.len() - 1];
            }
            self.gather();
        }
        let label = self.pieces.cut_off();
        let parallel = if self.last_finished_joins(source, ancestor) {
            self.finished[self.finished.len() - 1]
        } else if self.paths.parent(source) == ancestor {
            self.paths.vertices[source as usize].tree_arc
        } else {
            return self.reuse_arc(frond, source, ancestor, label);
        };
        let parallel = &mut self.paths.arcs[parallel as usize];
        parallel.label = self.pieces.bundle([source, ancestor], [parallel.label, label]);
    }

    fn arc(&self, index: u32) -> PathArc {
        planarity_steps::count();
        self.paths.arcs[index as usize]
    }

    fn candidate(&self) -> Option<Candidate> {
        planarity_steps::count();
        *self.candidates.last()?
    }

    fn last_finished(&self) -> Option<PathArc> {
        self.finished.last().map(|&index| self.arc(index))
    }

    fn last_finished_joins(&self, source: u32, target: u32) -> bool {
        self.last_finished().is_some_and(|arc| (arc.source, arc.target) == (source, target))
    }

    /// Removes the last finished arc from the graph.
    fn take(&mut self) -> PathArc {
        let index = self.finished.pop().expect("the caller has seen a finished arc");
        let arc = &mut self.paths.arcs[index as usize];
        arc.is_live = false;
        self.paths.vertices[arc.source as usize].degree -= 1;
        self.paths.vertices[arc.target as usize].degree -= 1;
        *arc
    }

    fn gather(&mut self) {
        let member = self.take().member();
        self.pieces.gather(member);
    }

    /// Puts a virtual edge into the graph, in the record of an arc that has just been taken.
    fn reuse_arc(&mut self, index: u32, source: u32, target: u32, label: Label) {
        let arc = &mut self.paths.arcs[index as usize];
        *arc = PathArc { source, target, label, is_live: true, ..*arc };
        self.paths.vertices[source as usize].degree += 1;
        self.paths.vertices[target as usize].degree += 1;
        self.finished.push(index);
    }
}
