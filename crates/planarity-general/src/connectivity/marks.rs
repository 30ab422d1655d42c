//! Marked edges. Each is listed at its first end, whose item in forest 0 then has `Flag::Marked`.

use super::tours::Flag;
use super::{Connectivity, NONE, Role, entry, lookup};

impl Connectivity {
    /// Marks or unmarks an edge, in O(log n) time. Panics if there is no such edge.
    pub(crate) fn set_marked(&mut self, edge: u32, marked: bool) {
        let record = self.edges.get_mut(edge as usize).filter(|record| record.role != Role::Absent);
        let Some(record) = record else { panic!("edge {edge} is not present") };
        if std::mem::replace(&mut record.marked, marked) == marked {
            return;
        }
        let vertex = record.ends[0];
        let head = entry(&mut self.first_marked, vertex, NONE);
        let only = if marked { self.marks.push(head, edge) } else { self.marks.remove(head, edge) };
        if only && let Some(item) = lookup(&self.base_items, vertex) {
            self.tours.set_flag(item, Flag::Marked, marked);
        }
    }

    /// Whether a vertex's component has a marked edge, in O(log n / log log n) time: one climb, and no descent.
    pub(crate) fn has_mark(&self, vertex: u32) -> bool {
        match self.component(vertex) {
            Some(root) => self.tours.has_flag(root, Flag::Marked),
            None => lookup(&self.first_marked, vertex).is_some(),
        }
    }

    /// Any marked edge in a vertex's component, in O(log n) time.
    pub(crate) fn marked_edge(&self, vertex: u32) -> Option<u32> {
        let holder = match self.component(vertex) {
            Some(root) => self.items[self.tours.first_flagged(root, Flag::Marked)?].owner,
            None => vertex,
        };
        lookup(&self.first_marked, holder)
    }
}
