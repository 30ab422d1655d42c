//! Connectivity of a multigraph under edge insertions and deletions, after Holm, de Lichtenberg
//! and Thorup, *Poly-logarithmic Deterministic Fully-dynamic Algorithms for Connectivity, Minimum
//! Spanning Tree, 2-edge, and Biconnectivity*.
//!
//! Every edge but a loop is either a *tree* edge of a spanning forest or a *spare* edge, and has a
//! level, which starts at 0 and only rises. Forest `i` holds the tree edges of level `i` or more.
//!
//! 1. The ends of a spare edge of level `i` are in one tree of forest `i`.
//! 2. A tree of forest `i` has at most `n / 2^i` vertices, so there are O(log n) levels.
//!
//! Here `n` is one more than the largest vertex ever mentioned. The bounds leave out the growth of
//! tables, which is amortised against the largest vertex and edge.

mod build;
mod check;
mod forests;
mod lists;
mod marks;
mod replace;
#[cfg(test)]
mod tests;
mod tours;

use forests::Items;
use lists::Lists;
use tours::Tours;

/// The absent vertex, edge, dart, item or node.
const NONE: u32 = u32::MAX;

/// The components of a multigraph, and a marked edge in each that has one.
///
/// The caller numbers vertices and edges densely, edges below 2^31 - 1, and may reuse the number of
/// a removed edge. A vertex that was never mentioned is isolated.
#[derive(Clone, Debug, Default)]
pub(crate) struct Connectivity {
    edges: Vec<Edge>,
    /// Each vertex's item in forest 0. A vertex has an item in a forest exactly when it has a tree
    /// edge there.
    base_items: Vec<u32>,
    items: Items,
    /// The Euler tour of every tree of every forest.
    tours: Tours,
    /// The darts `2 * edge + end` of spare edges, listed at that end's item on the edge's level.
    spares: Lists,
    /// The marked edges, listed at their first end.
    marks: Lists,
    /// The head of each vertex's list in `marks`; vertices past the end have none.
    first_marked: Vec<u32>,
    /// How many candidate replacements may still be tried without promoting them.
    credit: usize,
}

#[derive(Clone, Copy, Debug, Default)]
struct Edge {
    ends: [u32; 2],
    /// For a tree edge, its arcs in forest 0. For a spare edge, its ends' items on its level.
    items: [u32; 2],
    role: Role,
    level: u8,
    marked: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Role {
    #[default]
    Absent,
    Loop,
    Spare,
    Tree,
}

impl Connectivity {
    /// Adds an unmarked edge, in amortised O(log² n) time. Panics if its number is in use.
    pub(crate) fn insert(&mut self, edge: u32, ends: [u32; 2]) {
        self.register(edge, ends);
        self.earn_credit(1);
        let [u, v] = ends;
        if u == v {
            return;
        }
        if self.connected(u, v) {
            self.list_spare(edge, 0);
        } else {
            self.link(edge, 0);
        }
    }

    /// Unmarks and removes an edge, and tells whether that split a component, in amortised
    /// O(log² n) time. Panics if there is no such edge.
    pub(crate) fn remove(&mut self, edge: u32) -> bool {
        self.set_marked(edge, false);
        let role = self.edges[edge as usize].role;
        if role == Role::Spare {
            self.unlist_spare(edge);
        }
        let split = role == Role::Tree && !self.cut_and_replace(edge);
        self.edges[edge as usize].role = Role::Absent;
        self.earn_credit(1);
        split
    }

    /// Whether a path joins two vertices, in O(log n) time.
    pub(crate) fn connected(&self, u: u32, v: u32) -> bool {
        u == v || self.component(u).is_some_and(|root| self.component(v) == Some(root))
    }

    /// Records a new edge, which connects nothing (as a loop) until it is linked or listed.
    fn register(&mut self, edge: u32, ends: [u32; 2]) {
        let record = entry(&mut self.edges, edge, Edge::default());
        assert!(record.role == Role::Absent, "edge {edge} is already present");
        *record = Edge { ends, role: Role::Loop, ..Edge::default() };
        entry(&mut self.base_items, ends[0].max(ends[1]), NONE);
    }

    /// The root of a vertex's tour in forest 0, unless the vertex is alone in its component.
    fn component(&self, vertex: u32) -> Option<u32> {
        lookup(&self.base_items, vertex).map(|item| self.tours.root(item))
    }
}

/// An entry of a table, which grows by copies of `vacant` to hold it.
fn entry<T: Clone>(table: &mut Vec<T>, index: u32, vacant: T) -> &mut T {
    if table.len() <= index as usize {
        table.resize(index as usize + 1, vacant);
    }
    &mut table[index as usize]
}

/// An entry of a table, unless it is `NONE` or past the end.
fn lookup(table: &[u32], index: u32) -> Option<u32> {
    table.get(index as usize).copied().filter(|&value| value != NONE)
}
