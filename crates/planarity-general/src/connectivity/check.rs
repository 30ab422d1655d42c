//! The invariants of the forests and of the lists of spare and marked edges.

use super::tours::{Flag, Flags};
use super::{Connectivity, Edge, NONE, Role, lookup};

/// What an item stands for, as found from the tables of vertices and edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Use {
    Free,
    Vertex { level: u8 },
    Arc { level: u8, first: bool },
}

impl Connectivity {
    /// Panics if an invariant is broken. Takes O((n + m) log n) time, for m edges.
    pub(crate) fn check_invariants(&self) {
        let uses = self.item_uses();
        let mut toured = 0;
        for tour in self.tours.checked() {
            self.check_tour(&tour, &uses);
            toured += tour.len();
        }
        assert_eq!(toured + self.items.free.len(), uses.len(), "an item is in no tour");
        self.check_spares(&uses);
        self.check_marks();
    }

    /// Checks that every item has exactly one use, and returns them.
    fn item_uses(&self) -> Vec<Use> {
        let mut uses = vec![None; self.items.table.len()];
        let mut claim = |item: u32, as_what| {
            assert_eq!(uses[item as usize].replace(as_what), None, "item {item} has two uses");
        };
        self.items.free.iter().for_each(|&item| claim(item, Use::Free));
        let mut claim_column = |mut item: u32, owner: u32, as_what: &dyn Fn(u8) -> Use| {
            let mut height = 0;
            while item != NONE {
                assert_eq!(self.items[item].owner, owner, "owner of item {item}");
                claim(item, as_what(height));
                (item, height) = (self.items[item].above, height + 1);
            }
            height
        };
        for (vertex, &item) in (0..).zip(&self.base_items) {
            claim_column(item, vertex, &|level| Use::Vertex { level });
        }
        for (edge, record) in (0..).zip(&self.edges).filter(|(_, edge)| edge.role == Role::Tree) {
            for (arc, first) in record.items.into_iter().zip([true, false]) {
                let height = claim_column(arc, edge, &|level| Use::Arc { level, first });
                assert_eq!(height, record.level + 1, "forests that hold edge {edge}");
            }
        }
        uses.into_iter().map(|found| found.expect("an item has leaked")).collect()
    }

    /// Checks that a tour walks round a tree of one forest, small enough and rightly flagged.
    fn check_tour(&self, tour: &[(u32, Flags)], uses: &[Use]) {
        let (start, forest) = (0..tour.len())
            .find_map(|index| match uses[tour[index].0 as usize] {
                Use::Vertex { level } => Some((index, level)),
                _ => None,
            })
            .expect("a tour has a vertex");
        let origin = self.items[tour[start].0].owner;
        let (mut here, mut path, mut vertex_count) = (origin, Vec::new(), 0_usize);
        for &(item, flags) in tour[start..].iter().chain(&tour[..start]) {
            let owner = self.items[item].owner;
            let expected = match uses[item as usize] {
                Use::Free => panic!("free item {item} is in a tour"),
                Use::Vertex { level } => {
                    assert_eq!((owner, level), (here, forest), "item {item} is out of place");
                    vertex_count += 1;
                    let marked = level == 0 && lookup(&self.first_marked, owner).is_some();
                    [self.items[item].first_spare != NONE, false, marked]
                }
                Use::Arc { level, first } => {
                    let Edge { ends: [u, v], level: top, .. } = self.edges[owner as usize];
                    assert!(level == forest && (here == u || here == v), "arc {item} is astray");
                    here = if here == u { v } else { u };
                    if path.pop_if(|edge| *edge == owner).is_none() {
                        path.push(owner);
                    }
                    [false, first && level == top, false]
                }
            };
            let found = [Flag::Spare, Flag::Tree, Flag::Marked].map(|flag| flags.contains(flag));
            assert_eq!(found, expected, "flags of item {item}");
        }
        assert!(path.is_empty() && here == origin, "the arcs of a tour do not nest");
        assert_eq!(tour.len(), 3 * vertex_count - 2, "a tour misses a vertex");
        assert!(vertex_count <= self.base_items.len() >> forest, "forest {forest} has a big tree");
    }

    fn check_spares(&self, uses: &[Use]) {
        let mut listed = 0;
        for (item, &found) in (0..).zip(uses) {
            let Use::Vertex { level } = found else { continue };
            for dart in self.spares.checked(self.items[item].first_spare) {
                let record = self.edges[dart as usize / 2];
                let place = (record.role, record.level, record.ends[dart as usize % 2]);
                assert_eq!(place, (Role::Spare, level, self.items[item].owner), "dart {dart}");
                assert_eq!(record.items[dart as usize % 2], item, "item of dart {dart}");
                let [u, v] = record.items.map(|item| self.tours.root(item));
                assert_eq!(u, v, "spare dart {dart} joins two trees of its forest");
                listed += 1;
            }
        }
        let spare_count = self.edges.iter().filter(|record| record.role == Role::Spare).count();
        assert_eq!(listed, 2 * spare_count, "a spare dart is not listed");
        for record in self.edges.iter().filter(|record| record.role != Role::Absent) {
            assert_eq!(record.role == Role::Loop, record.ends[0] == record.ends[1], "{record:?}");
        }
    }

    fn check_marks(&self) {
        let mut listed = 0;
        for (vertex, &head) in (0..).zip(&self.first_marked) {
            for edge in self.marks.checked(head) {
                let Edge { ends, role, marked, .. } = self.edges[edge as usize];
                assert!(marked && role != Role::Absent && ends[0] == vertex, "mark on edge {edge}");
                listed += 1;
            }
        }
        let marked_count = self.edges.iter().filter(|record| record.marked).count();
        assert_eq!(listed, marked_count, "a marked edge is not listed");
    }
}
