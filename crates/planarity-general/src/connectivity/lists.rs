//! Disjoint doubly linked lists of small integers. The caller keeps the heads.

use super::{NONE, entry};

#[derive(Clone, Debug, Default)]
pub(super) struct Lists {
    /// Meaningful only for values that are in a list.
    links: Vec<Link>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Link {
    prev: u32,
    next: u32,
}

impl Lists {
    /// Empty lists with room for the values below `bound`.
    pub(super) fn with_bound(bound: usize) -> Self {
        Self { links: vec![Link::default(); bound] }
    }

    /// Puts a value at the front of a list, and tells whether the list was empty.
    pub(super) fn push(&mut self, head: &mut u32, value: u32) -> bool {
        let next = std::mem::replace(head, value);
        *entry(&mut self.links, value, Link::default()) = Link { prev: NONE, next };
        if next != NONE {
            self.links[next as usize].prev = value;
        }
        next == NONE
    }

    /// Takes a value out of its list, and tells whether the list is now empty.
    pub(super) fn remove(&mut self, head: &mut u32, value: u32) -> bool {
        let Link { prev, next } = self.links[value as usize];
        if next != NONE {
            self.links[next as usize].prev = prev;
        }
        if prev == NONE {
            *head = next;
        } else {
            self.links[prev as usize].next = next;
        }
        *head == NONE
    }

    pub(super) fn iter(&self, head: u32) -> impl Iterator<Item = u32> {
        let present = |value| (value != NONE).then_some(value);
        std::iter::successors(present(head), move |&value| {
            planarity_steps::count();
            present(self.links[value as usize].next)
        })
    }

    /// The values of a list. Panics if its backward links do not mirror its forward ones.
    pub(super) fn checked(&self, head: u32) -> impl Iterator<Item = u32> {
        let mut prev = NONE;
        self.iter(head).inspect(move |&value| {
            assert_eq!(self.links[value as usize].prev, prev, "backward link of {value}");
            prev = value;
        })
    }
}
