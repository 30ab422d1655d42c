//! Vertices as rings of ports.
//!
//! The hierarchy holds a tree, so it holds each ring as a chain: all neighbours are linked but one
//! pair, the *seam*. To split or merge rings, the seam is first moved to where the change is.

use crate::hierarchy::Hierarchy;
use crate::node::{Direction, Index, NONE};
use crate::{Cluster, Side};

/// The summary by which a seam is found: a port beside the seam of a cluster's first and last vertex.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seams {
    /// [`NONE`] where the cluster does not hold that part of the ring.
    at_ends: [Index; 2],
    /// Whether the path has length zero.
    is_point: bool,
    /// For a single port: whether the seam is just before it, and just after it.
    beside: [bool; 2],
}

impl Seams {
    pub(crate) fn of_port(port: Index, beside: [bool; 2]) -> Self {
        let seam = if beside == [false; 2] { NONE } else { port };
        Self { at_ends: [seam, NONE], is_point: false, beside }
    }
}

impl Cluster for Seams {
    fn compress(&self, next: &Self) -> Self {
        let shared = self.at_ends[1].min(next.at_ends[0]);
        let first = if self.is_point { shared } else { self.at_ends[0] };
        let last = if next.is_point { shared } else { next.at_ends[1] };
        Self { at_ends: [first, last], is_point: self.is_point && next.is_point, ..*self }
    }

    fn rake(&self, _: Side) -> Self {
        Self { at_ends: [self.at_ends[0]; 2], is_point: true, ..*self }
    }

    fn reverse(&mut self) {
        self.at_ends.reverse();
    }

    fn mirror(&mut self) {
        self.beside.reverse();
    }
}

const BEFORE: usize = 0;
const AFTER: usize = 1;

impl<C: Cluster> Hierarchy<(C, Seams)> {
    /// The previous and the next port round the vertex.
    pub(crate) fn neighbours(&mut self, x: Index) -> [Index; 2] {
        self.access(x);
        self[x].ring
    }

    /// Whether the path just exposed, which ends at `end`, stays in one vertex.
    pub(crate) fn exposed_is_point(&self, end: Index) -> bool {
        self[end].summary.1.is_point
    }

    /// Splits a ring in two: one ends with `a` and the other with `b`.
    pub(crate) fn split_ring(&mut self, a: Index, b: Index) {
        let after_a = self.move_seam_after(a);
        let after_b = self.neighbours(b)[AFTER];
        self.cut(b, after_b);
        self.put_side_by_side(a, after_b, true);
        self.put_side_by_side(b, after_a, true);
    }

    /// Merges rings of two trees: what followed `b` follows `a`, and the other way round.
    pub(crate) fn merge_rings(&mut self, a: Index, b: Index) {
        let after_a = self.move_seam_after(a);
        let after_b = self.move_seam_after(b);
        self.put_side_by_side(a, after_b, false);
        self.put_side_by_side(b, after_a, true);
    }

    /// Returns the port after `x`.
    fn move_seam_after(&mut self, x: Index) -> Index {
        let after = self.neighbours(x)[AFTER];
        if !self[x].half_edge.1.beside[AFTER] {
            let port = self[x].summary.1.at_ends[1];
            let [prev, next] = self.neighbours(port);
            let (last, first) =
                if self[port].half_edge.1.beside[AFTER] { (port, next) } else { (prev, port) };
            self.cut(x, after);
            self.put_side_by_side(last, first, false);
            self.put_side_by_side(x, after, true);
        }
        after
    }

    /// Makes `second` follow `first`, which are not linked, across a seam or else by a new link.
    fn put_side_by_side(&mut self, first: Index, second: Index, seam: bool) {
        for (x, end, neighbour) in [(first, AFTER, second), (second, BEFORE, first)] {
            self.access(x);
            let node = &mut self[x];
            let mut beside = node.half_edge.1.beside;
            beside[end] = seam;
            node.ring[end] = neighbour;
            node.half_edge.1 = Seams::of_port(x, beside);
            self.summarise(x);
        }
        if !seam {
            self.link((first, Direction::NEXT), (second, Direction::PREV));
        }
    }

    /// Panics unless `x` and its neighbours agree about each other and the seam.
    pub(crate) fn check_ring(&mut self, x: Index) {
        let next = self.neighbours(x)[AFTER];
        assert_eq!(self.neighbours(next)[BEFORE], x, "the port after {x} has another before it");
        let seam = self[x].half_edge.1.beside[AFTER];
        assert_eq!(
            self[next].half_edge.1.beside[BEFORE], seam,
            "only one port sees the seam after {x}"
        );
        assert!(self.expose(x, next) && self.exposed_is_point(next), "the ring of {x} is broken");
        assert_ne!(self[next].summary.1.at_ends[0], NONE, "the ring of {x} has no seam");
    }
}
