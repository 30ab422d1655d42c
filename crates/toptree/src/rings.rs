//! Vertices as rings of ports.
//!
//! The hierarchy holds a tree, so it holds each ring as a chain: all neighbours are linked but one
//! pair, the *gap*. To split or merge rings, the gap is first moved to where the change is.

use crate::hierarchy::Hierarchy;
use crate::node::{Direction, Index, NONE, Node};
use crate::summaries::Summaries;
use crate::{Cluster, Side};

/// The summary by which a gap is found: a port beside the gap of a cluster's first and last vertex.
#[derive(Clone, Copy, Debug)]
struct Gaps {
    /// [`NONE`] where the cluster does not hold that part of the ring.
    at_ends: [Index; 2],
    /// Whether the path has length zero.
    is_point: bool,
    /// For a single port: whether the gap is just before it, and just after it.
    beside: [bool; 2],
}

impl Gaps {
    fn of_port(port: Index, beside: [bool; 2]) -> Self {
        let gap = if beside == [false; 2] { NONE } else { port };
        Self { at_ends: [gap, NONE], is_point: false, beside }
    }
}

impl Cluster for Gaps {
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

/// The user's clusters are the other.
const LAYER: u8 = 1;
const BEFORE: usize = 0;
const AFTER: usize = 1;

/// A hierarchy, and the layer of summaries that makes rings of its ports.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rings {
    pub(crate) hierarchy: Hierarchy,
    gaps: Summaries<Gaps, LAYER>,
}

impl Rings {
    /// Adds a ring of one port, which has an unused index or the next.
    pub(crate) fn add(&mut self, x: Index) {
        match self.hierarchy.nodes.get_mut(x as usize) {
            Some(slot) => *slot = Node::alone(x),
            None => self.hierarchy.nodes.push(Node::alone(x)),
        }
        self.gaps.add(x, Gaps::of_port(x, [true; 2]));
    }

    /// The previous and the next port round the vertex.
    pub(crate) fn neighbours(&mut self, x: Index) -> [Index; 2] {
        self.hierarchy.access(x);
        self.hierarchy[x].ring
    }

    /// Whether the path just exposed, which ends at `end`, stays in one vertex.
    pub(crate) fn exposed_is_point(&mut self, end: Index) -> bool {
        self.gaps.summary(&mut self.hierarchy, end).is_point
    }

    /// Splits a ring in two: one ends with `a` and the other with `b`.
    pub(crate) fn split(&mut self, a: Index, b: Index) {
        let after_a = self.move_gap_after(a);
        let after_b = self.neighbours(b)[AFTER];
        self.hierarchy.cut(b, after_b);
        self.put_side_by_side(a, after_b, true);
        self.put_side_by_side(b, after_a, true);
    }

    /// Merges rings of two trees: what followed `b` follows `a`, and the other way round.
    pub(crate) fn merge(&mut self, a: Index, b: Index) {
        let after_a = self.move_gap_after(a);
        let after_b = self.move_gap_after(b);
        self.put_side_by_side(a, after_b, false);
        self.put_side_by_side(b, after_a, true);
    }

    /// Whether the gap is just before a port, and just after it. The port goes to the top.
    fn beside(&mut self, x: Index) -> [bool; 2] {
        self.hierarchy.access(x);
        self.gaps.half_edge(&mut self.hierarchy, x).beside
    }

    /// Returns the port after `x`.
    fn move_gap_after(&mut self, x: Index) -> Index {
        let (is_there, after) = (self.beside(x)[AFTER], self.hierarchy[x].ring[AFTER]);
        if !is_there {
            let port = self.gaps.summary(&mut self.hierarchy, x).at_ends[1];
            let [prev, next] = self.neighbours(port);
            let (last, first) = if self.beside(port)[AFTER] { (port, next) } else { (prev, port) };
            self.hierarchy.cut(x, after);
            self.put_side_by_side(last, first, false);
            self.put_side_by_side(x, after, true);
        }
        after
    }

    /// Makes `second` follow `first`, which are not linked, across a gap or else by a new link.
    fn put_side_by_side(&mut self, first: Index, second: Index, gap: bool) {
        for (x, end, neighbour) in [(first, AFTER, second), (second, BEFORE, first)] {
            self.hierarchy.reach(x);
            let gaps = self.gaps.half_edge(&mut self.hierarchy, x);
            gaps.beside[end] = gap;
            *gaps = Gaps::of_port(x, gaps.beside);
            self.hierarchy[x].ring[end] = neighbour;
            self.hierarchy.touch_upwards::<LAYER>(x);
        }
        if !gap {
            self.hierarchy.link((first, Direction::NEXT), (second, Direction::PREV));
        }
    }

    /// Panics unless `x` and its neighbours agree about each other and the gap.
    pub(crate) fn check(&mut self, x: Index) {
        let next = self.neighbours(x)[AFTER];
        assert_eq!(self.neighbours(next)[BEFORE], x, "the port after {x} has another before it");
        let gap = self.beside(x)[AFTER];
        assert_eq!(self.beside(next)[BEFORE], gap, "only one port sees the gap after {x}");
        let is_whole = self.hierarchy.expose(x, next) && self.exposed_is_point(next);
        assert!(is_whole, "the ring of {x} is broken");
        let [gap, _] = self.gaps.summary(&mut self.hierarchy, next).at_ends;
        assert_ne!(gap, NONE, "the ring of {x} has no gap");
    }
}
