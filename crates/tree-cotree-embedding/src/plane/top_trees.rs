//! The top trees, if there are any, and the deletions that they have yet to follow.
//!
//! Their costs are amortised, and a deletion's must not be. So it only leaves a note, and the next
//! call that needs the trees catches up. Each edge paid for its note when it was inserted.

use crate::flag::{Flag, Graph};
use crate::marks::Marks;
use crate::table::Table;

#[derive(Clone, Debug, Default)]
pub(super) struct TopTrees {
    /// For searches in the graph, and in its dual.
    marks: [Option<Box<Marks>>; 2],
    /// Oldest first. Empty if there are no marks.
    removals: Table<Removal>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Removal {
    /// One dart of the edge.
    pub(super) dart: Flag,
    /// Whose spanning tree held the edge when it went.
    pub(super) tree: Graph,
    /// The edge that first took its place in the primal tree.
    pub(super) replacement: Option<u32>,
    /// The corners before `dart` and before its reverse, as each was taken out.
    pub(super) neighbours: [Flag; 2],
}

impl TopTrees {
    pub(super) fn exist(&self) -> bool {
        self.marks.iter().any(Option::is_some)
    }

    pub(super) fn exist_for(&self, tree: Graph) -> bool {
        self.marks[tree as usize].is_some()
    }

    /// O(1) worst case.
    pub(super) fn note(&mut self, removal: Removal) {
        if self.exist() {
            self.removals.push(removal);
        }
    }

    /// Those that there are, up to date.
    #[inline]
    pub(super) fn each(&mut self) -> impl Iterator<Item = &mut Marks> {
        if self.removals.len() > 0 {
            self.catch_up();
        }
        self.marks.iter_mut().flatten().map(Box::as_mut)
    }

    /// Those for searches in one spanning tree, up to date.
    pub(super) fn get_or(&mut self, tree: Graph, build: impl FnOnce() -> Marks) -> &mut Marks {
        self.catch_up();
        self.marks[tree as usize].get_or_insert_with(|| Box::new(build()))
    }

    fn catch_up(&mut self) {
        for removal in self.removals.gather().drain(..) {
            self.marks.iter_mut().flatten().for_each(|marks| removal.repeat_in(marks));
        }
    }
}

impl Removal {
    fn repeat_in(self, marks: &mut Marks) {
        let edge = self.dart.edge();
        if let Some(replacement) = self.replacement {
            marks.cut(Graph::Primal, edge);
            marks.cut(Graph::Dual, replacement);
            marks.link(Graph::Primal, replacement);
            marks.link(Graph::Dual, edge);
        }
        marks.cut(self.tree, edge);
        for (neighbour, dart) in self.neighbours.into_iter().zip([self.dart, self.dart.rev()]) {
            Graph::BOTH.into_iter().for_each(|graph| marks.splice(graph, neighbour, dart));
        }
        marks.remove_loose_edge(edge);
    }
}
