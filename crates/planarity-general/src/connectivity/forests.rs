//! The forest of each level: its items, its tree edges and the spare edges listed in it.

use std::ops::{Index, IndexMut};

use super::tours::Flag;
use super::{Connectivity, Edge, NONE, Role, lookup};

/// An element of an Euler tour: a vertex, or one of the two *arcs* of a tree edge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Item {
    /// The vertex or the edge.
    pub(super) owner: u32,
    /// The same vertex or arc in the next forest up, if it is there.
    pub(super) above: u32,
    /// For a vertex, the head of its list of spare darts of this level.
    pub(super) first_spare: u32,
}

impl Item {
    pub(super) fn new(owner: u32) -> Self {
        Self { owner, above: NONE, first_spare: NONE }
    }
}

/// The items of all the forests. Each is either in a tour or in `free`.
#[derive(Clone, Debug, Default)]
pub(super) struct Items {
    pub(super) table: Vec<Item>,
    pub(super) free: Vec<u32>,
}

impl Items {
    fn allocate(&mut self, owner: u32) -> u32 {
        if let Some(item) = self.free.pop() {
            self[item] = Item::new(owner);
            return item;
        }
        assert!(self.table.len() < NONE as usize, "too many items for 32-bit indices");
        self.table.push(Item::new(owner));
        self.table.len() as u32 - 1
    }

    /// The item `levels` forests above this one.
    fn climb(&self, item: u32, levels: u8) -> u32 {
        (0..levels).fold(item, |item, _| {
            planarity_steps::count();
            self[item].above
        })
    }
}

impl Index<u32> for Items {
    type Output = Item;

    fn index(&self, item: u32) -> &Item {
        &self.table[item as usize]
    }
}

impl IndexMut<u32> for Items {
    fn index_mut(&mut self, item: u32) -> &mut Item {
        &mut self.table[item as usize]
    }
}

impl Connectivity {
    /// A vertex's item in a forest. It must have one in every forest below.
    pub(super) fn item(&self, vertex: u32, level: u8) -> u32 {
        self.items.climb(self.base_items[vertex as usize], level)
    }

    /// Makes an edge a tree edge of `level`, joining two trees in each forest up to that one.
    pub(super) fn link(&mut self, edge: u32, level: u8) {
        let mut arcs = self.link_in_forest(edge, 0, level == 0);
        let record = &mut self.edges[edge as usize];
        *record = Edge { items: arcs, role: Role::Tree, level, ..*record };
        for forest in 1..=level {
            arcs = self.link_above(edge, arcs, forest, forest == level);
        }
    }

    /// Raises a tree edge by one level.
    pub(super) fn promote_tree_edge(&mut self, edge: u32) {
        let Edge { items: arcs, level, .. } = self.edges[edge as usize];
        let arcs = arcs.map(|arc| self.items.climb(arc, level));
        self.tours.set_flag(arcs[0], Flag::Tree, false);
        self.link_above(edge, arcs, level + 1, true);
        self.edges[edge as usize].level += 1;
    }

    /// Takes a tree edge out of every forest. Its ends keep their items until `release_lone_items`.
    pub(super) fn cut(&mut self, edge: u32) {
        let mut arcs = self.edges[edge as usize].items;
        while arcs[0] != NONE {
            planarity_steps::count();
            self.tours.cut(arcs);
            self.items.free.extend(arcs);
            arcs = arcs.map(|arc| self.items[arc].above);
        }
    }

    /// Frees a vertex's items in the forests where it has no tree edge.
    pub(super) fn release_lone_items(&mut self, vertex: u32) {
        let (mut below, mut item) = (NONE, self.base_items[vertex as usize]);
        while item != NONE {
            planarity_steps::count();
            if self.tours.remove_if_alone(item) {
                self.items.free.push(item);
                match below {
                    NONE => self.base_items[vertex as usize] = NONE,
                    _ => self.items[below].above = NONE,
                }
            } else {
                below = item;
            }
            item = self.items[item].above;
        }
    }

    /// Makes an edge a spare edge of `level`, in whose forest its ends must be connected.
    pub(super) fn list_spare(&mut self, edge: u32, level: u8) {
        let items = self.edges[edge as usize].ends.map(|vertex| self.item(vertex, level));
        let record = &mut self.edges[edge as usize];
        *record = Edge { items, role: Role::Spare, level, ..*record };
        for (dart, item) in (2 * edge..).zip(items) {
            if self.spares.push(&mut self.items[item].first_spare, dart) {
                self.tours.set_flag(item, Flag::Spare, true);
            }
        }
    }

    /// Takes a spare edge out of the lists at its ends.
    pub(super) fn unlist_spare(&mut self, edge: u32) {
        for (dart, item) in (2 * edge..).zip(self.edges[edge as usize].items) {
            if self.spares.remove(&mut self.items[item].first_spare, dart) {
                self.tours.set_flag(item, Flag::Spare, false);
            }
        }
    }

    /// As `link_in_forest`, for an edge with the arcs `below` in the forest under this one.
    fn link_above(&mut self, edge: u32, below: [u32; 2], forest: u8, topmost: bool) -> [u32; 2] {
        planarity_steps::count();
        let arcs = self.link_in_forest(edge, forest, topmost);
        self.items[below[0]].above = arcs[0];
        self.items[below[1]].above = arcs[1];
        arcs
    }

    /// Joins two trees of one forest by an edge, and returns its new arcs.
    fn link_in_forest(&mut self, edge: u32, forest: u8, topmost: bool) -> [u32; 2] {
        let ends = self.edges[edge as usize].ends.map(|vertex| self.item_or_new(vertex, forest));
        let arcs = [self.items.allocate(edge), self.items.allocate(edge)];
        self.tours.link(ends, arcs, topmost.then_some(Flag::Tree));
        arcs
    }

    /// As `item`, but a vertex that is not in the forest enters it as a tree of its own.
    fn item_or_new(&mut self, vertex: u32, forest: u8) -> u32 {
        let existing = self.item(vertex, forest);
        if existing != NONE {
            return existing;
        }
        let item = self.items.allocate(vertex);
        if forest == 0 {
            self.base_items[vertex as usize] = item;
            self.tours.add_alone(item, lookup(&self.first_marked, vertex).map(|_| Flag::Marked));
        } else {
            let below = self.item(vertex, forest - 1);
            self.items[below].above = item;
            self.tours.add_alone(item, None);
        }
        item
    }
}
