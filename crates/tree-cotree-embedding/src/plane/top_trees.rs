//! The top trees, if there are any, and the changes that they have yet to follow.
//!
//! Following a change costs many times the rest of an update, and only in the amortised sense is it
//! O(log² n). So an update leaves a note, in O(1) worst case, and pays for it to be followed if a
//! search should need the trees again. Most are dropped before any does.

use crate::flag::{Flag, Graph};
use crate::marks::{Change, Marks};
use crate::table::Table;

#[derive(Clone, Debug, Default)]
pub(super) struct TopTrees {
    /// For searches in the graph, and in its dual.
    marks: [Option<Box<Marks>>; 2],
    /// Oldest first. Empty if there are no marks.
    notes: Table<Change>,
}

impl TopTrees {
    #[inline]
    pub(super) fn exist(&self) -> bool {
        self.marks.iter().any(Option::is_some)
    }

    pub(super) fn exist_for(&self, tree: Graph) -> bool {
        self.marks[tree as usize].is_some()
    }

    /// The number of changes not yet followed.
    pub(super) fn lag(&self) -> usize {
        self.notes.len()
    }

    #[inline]
    pub(super) fn note(&mut self, changes: impl IntoIterator<Item = Change>) {
        if self.exist() {
            changes.into_iter().for_each(|change| self.notes.push(change));
        }
    }

    #[inline]
    pub(super) fn note_splice(&mut self, corners: [Flag; 2]) {
        self.note(Graph::BOTH.map(|graph| Change::Splice(graph, corners)));
    }

    /// Those that there are, up to date.
    pub(super) fn each(&mut self) -> impl Iterator<Item = &mut Marks> {
        self.catch_up();
        self.marks.iter_mut().flatten().map(Box::as_mut)
    }

    /// Those for searches in one spanning tree, up to date.
    pub(super) fn get_or(&mut self, tree: Graph, build: impl FnOnce() -> Marks) -> &mut Marks {
        self.catch_up();
        self.marks[tree as usize].get_or_insert_with(|| Box::new(build()))
    }

    fn catch_up(&mut self) {
        for change in self.notes.gather().drain(..) {
            self.marks.iter_mut().flatten().for_each(|marks| marks.follow(change));
        }
    }
}
