//! Lists of the vertices at which segments meet a cycle, joined in constant time.

use super::NONE;

/// A list of vertices, greatest first, held in an [`AttachmentPool`].
#[derive(Clone, Copy)]
pub(super) struct Attachments {
    first: usize,
    /// Meaningless if `first` is `NONE`.
    last: usize,
}

impl Attachments {
    pub(super) const EMPTY: Self = Self { first: NONE, last: NONE };

    pub(super) fn is_empty(self) -> bool {
        self.first == NONE
    }
}

struct Link {
    vertex: usize,
    next: usize,
}

pub(super) struct AttachmentPool {
    links: Vec<Link>,
}

impl AttachmentPool {
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Self { links: Vec::with_capacity(capacity) }
    }

    pub(super) fn singleton(&mut self, vertex: usize) -> Attachments {
        let link = self.links.len();
        self.links.push(Link { vertex, next: NONE });
        Attachments { first: link, last: link }
    }

    /// The least vertex of a list that is not empty.
    pub(super) fn least(&self, list: Attachments) -> usize {
        self.links[list.last].vertex
    }

    /// Does `list` hold a vertex greater than `vertex`?
    pub(super) fn exceeds(&self, list: Attachments, vertex: usize) -> bool {
        !list.is_empty() && self.links[list.first].vertex > vertex
    }

    /// Moves `rest`, which must not exceed any vertex of `list`, to the end of `list`.
    pub(super) fn append(&mut self, list: &mut Attachments, rest: Attachments) {
        if list.is_empty() {
            *list = rest;
        } else if !rest.is_empty() {
            debug_assert!(!self.exceeds(rest, self.least(*list)));
            self.links[list.last].next = rest.first;
            list.last = rest.last;
        }
    }

    /// Removes every copy of `vertex`, which `list` must not exceed.
    pub(super) fn remove(&self, list: &mut Attachments, vertex: usize) {
        debug_assert!(!self.exceeds(*list, vertex));
        while !list.is_empty() && self.links[list.first].vertex == vertex {
            list.first = self.links[list.first].next;
        }
    }
}
