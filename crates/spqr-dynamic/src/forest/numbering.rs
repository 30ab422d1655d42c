//! Small consecutive numbers for the vertices that one operation meets.

use super::Vertex;
use crate::arena::Id;

/// The most entries that a scratch list keeps memory for between operations.
pub(super) const KEPT_CAPACITY: usize = 1 << 12;

/// Empties a scratch list, and gives back the memory that a rare large operation took.
pub(super) fn recycle<T>(list: &mut Vec<T>) {
    list.clear();
    list.shrink_to(KEPT_CAPACITY);
}

/// A sparse set, after Briggs and Torczon, *An Efficient Representation for Sparse Sets*: it is
/// emptied in O(1). It is empty between uses.
#[derive(Clone, Debug, Default)]
pub(super) struct Numbering {
    /// By vertex. An entry counts only if `vertices` has that vertex there.
    numbers: Vec<u32>,
    vertices: Vec<Id<Vertex>>,
}

impl Numbering {
    /// Makes room for the vertices with an index below `bound`. Each pays for its entry once.
    pub(super) fn cover(&mut self, bound: usize) {
        self.numbers.resize(bound, 0);
    }

    /// The number of a vertex. A new one takes the next that is free.
    pub(super) fn number(&mut self, vertex: Id<Vertex>) -> u32 {
        planarity_steps::count();
        let number = &mut self.numbers[vertex.index()];
        if self.vertices.get(*number as usize) != Some(&vertex) {
            *number = self.vertices.len() as u32;
            self.vertices.push(vertex);
        }
        *number
    }

    /// What is stored for a vertex, which means nothing unless it has been numbered.
    pub(super) fn entry(&self, vertex: Id<Vertex>) -> u32 {
        self.numbers[vertex.index()]
    }

    /// The vertices in order of number.
    pub(super) fn vertices(&self) -> &[Id<Vertex>] {
        &self.vertices
    }

    pub(super) fn clear(&mut self) {
        recycle(&mut self.vertices);
    }
}
