//! The summary that finds marked corners on either side of a tree path.
//!
//! Every corner has a *level*, that of its face in the cotree, and the marked corners are the
//! lowest. Levels are stored as differences, at the edges that the tour steps over, so a cluster
//! knows them only relative to its start. Lengths and levels count double: a port is half a step.

use std::hint::select_unpredictable;

use toptree::{Cluster, Side};

/// The lowest corners that one node has on one side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lowest {
    level: i32,
    /// How far along the side the first and the last of them are.
    pub(super) first: u32,
    last: u32,
}

impl Lowest {
    /// Too high for any change of level to bring it down to a mark.
    const NO_CORNER: Self = Self { level: i32::MAX, first: 0, last: 0 };

    fn then(self, later: Self) -> Self {
        Self {
            level: self.level.min(later.level),
            first: select_unpredictable(later.level < self.level, later.first, self.first),
            last: select_unpredictable(self.level < later.level, self.last, later.last),
        }
    }

    /// As seen from the start of the side `before` it.
    fn after(self, before: &PathSide) -> Self {
        Self {
            level: self.level.saturating_add(before.rise),
            first: self.first + before.len,
            last: self.last + before.len,
        }
    }

    /// As seen from the other end of its `side`.
    fn reversed(self, side: &PathSide) -> Self {
        Self {
            level: self.level.saturating_sub(side.rise),
            first: side.len - self.last,
            last: side.len - self.first,
        }
    }
}

/// The stretch of the tour along one side of a cluster's path, walked from the path's start.
#[derive(Clone, Copy, Debug)]
pub(super) struct PathSide {
    len: u32,
    rise: i32,
    /// At the path's first node and at its last, as far as the cluster holds their corners.
    head: Lowest,
    pub(super) tail: Lowest,
    /// The least level of a corner of any node on the path.
    pub(super) lowest: i32,
}

impl PathSide {
    const EMPTY: Self = Self::at_one_node(0, 0, Lowest::NO_CORNER);

    const fn at_one_node(len: u32, rise: i32, low: Lowest) -> Self {
        Self { len, rise, head: low, tail: low, lowest: low.level }
    }

    fn reversed(&self) -> Self {
        Self {
            len: self.len,
            rise: -self.rise,
            head: self.tail.reversed(self),
            tail: self.head.reversed(self),
            lowest: self.lowest.saturating_sub(self.rise),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct PathSides {
    pub(super) right: PathSide,
    pub(super) left: PathSide,
    /// The least sum of a right and a left level at one node.
    pub(super) lowest_pair: i32,
    has_one_node: bool,
    /// Whether the path starts, and ends, in the middle of an edge.
    in_edge: [bool; 2],
    /// For a single port: whether its edge has been mirrored an odd number of times.
    is_mirrored: bool,
}

impl PathSides {
    /// A port with a corner on each side, whose dart has this `slope` in the cotree.
    pub(super) fn of_port(slope: i32, is_mirrored: bool) -> Self {
        // To step over a dart anticlockwise is to go from its head to its tail in the cotree.
        let rise = -slope;
        let side = |rise| PathSide::at_one_node(1, rise, Lowest { level: 0, first: 0, last: 0 });
        Self {
            right: side(rise),
            left: side(-rise),
            lowest_pair: 0,
            has_one_node: true,
            in_edge: [false, true],
            is_mirrored,
        }
    }

    /// Gives a port the `slope` of the cotree half with its number. Mirroring reverses that half's dart.
    pub(super) fn set_slope(&mut self, slope: i32) {
        *self = Self::of_port(if self.is_mirrored { -slope } else { slope }, self.is_mirrored);
    }

    /// Lets a port hide the corner on its left, which the next port round the node also shows.
    pub(super) fn show_left_corner(&mut self, shown: bool) {
        *self = Self::of_port(-self.right.rise, self.is_mirrored);
        if !shown {
            self.left = PathSide::at_one_node(1, self.left.rise, Lowest::NO_CORNER);
            self.lowest_pair = Lowest::NO_CORNER.level;
        }
    }
}

impl Cluster for PathSides {
    fn compress(&self, next: &Self) -> Self {
        let shares_node = !self.in_edge[1];
        let join = |first: &PathSide, second: &PathSide| {
            let shared = first.tail.then(second.head.after(first));
            let side = PathSide {
                len: first.len + second.len,
                rise: first.rise + second.rise,
                head: if shares_node && self.has_one_node { shared } else { first.head },
                tail: if shares_node && next.has_one_node {
                    shared
                } else {
                    second.tail.after(first)
                },
                lowest: first.lowest.min(second.lowest.saturating_add(first.rise)),
            };
            (side, shared.level)
        };
        let ((right, shared_right), (left, shared_left)) =
            (join(&self.right, &next.right), join(&self.left, &next.left));
        let mut lowest_pair =
            self.lowest_pair.min(next.lowest_pair.saturating_add(self.right.rise + self.left.rise));
        if shares_node {
            lowest_pair = lowest_pair.min(shared_right.saturating_add(shared_left));
        }
        let has_one_node = shares_node && self.has_one_node && next.has_one_node;
        Self {
            right,
            left,
            lowest_pair,
            has_one_node,
            in_edge: [self.in_edge[0], next.in_edge[1]],
            ..*self
        }
    }

    fn rake(&self, to: Side) -> Self {
        let (out, back) =
            if to == Side::Right { (&self.right, &self.left) } else { (&self.left, &self.right) };
        let low = out.head.then(back.head.reversed(back).after(out));
        let round = PathSide::at_one_node(out.len + back.len, out.rise - back.rise, low);
        let (right, left) =
            if to == Side::Right { (round, PathSide::EMPTY) } else { (PathSide::EMPTY, round) };
        Self {
            right,
            left,
            lowest_pair: Lowest::NO_CORNER.level,
            has_one_node: true,
            in_edge: [false; 2],
            ..*self
        }
    }

    fn reverse(&mut self) {
        self.lowest_pair = self.lowest_pair.saturating_sub(self.right.rise + self.left.rise);
        (self.right, self.left) = (self.left.reversed(), self.right.reversed());
        self.in_edge.reverse();
    }

    fn mirror(&mut self) {
        std::mem::swap(&mut self.right, &mut self.left);
        self.is_mirrored ^= true;
    }
}
