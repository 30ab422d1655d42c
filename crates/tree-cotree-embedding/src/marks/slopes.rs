//! The summary that keeps the levels of the cotree's nodes.
//!
//! An edge is *flat*, or *steep*: one level higher at one end. Levels never fall on the way out from
//! some root. Flat and steep play the parts of solid and dashed in a link-cut tree.

use toptree::{Cluster, Side};

use super::Half;

const NONE: Half = Half::MAX;

#[derive(Clone, Copy, Debug)]
pub(super) struct Slopes {
    /// Twice the change of level along the path.
    pub(super) rise: i32,
    /// Twice the least level in the cluster, relative to its start, and a half at such a node.
    pub(super) lowest: (i32, Half),
    steep_on_path: Half,
    /// A flat edge that leaves the path, by its half on the path.
    flat_branch: Half,
    /// The half of any flat edge at the path's first node, and at its last.
    flat_at_ends: [Half; 2],
    pub(super) is_point: bool,
}

impl Slopes {
    /// `slope` is the change of level along the edge, or `None` if it is not in this tree.
    pub(super) fn of_port(half: Half, slope: Option<i32>) -> Self {
        Self {
            rise: slope.unwrap_or(0),
            lowest: (0, half),
            steep_on_path: if slope.is_some_and(|slope| slope != 0) { half } else { NONE },
            flat_branch: NONE,
            flat_at_ends: [if slope == Some(0) { half } else { NONE }, NONE],
            is_point: false,
        }
    }

    /// Some halves with the slopes that they need. None if the path is flat, with only steep edges leaving it.
    pub(super) fn changes(self) -> impl Iterator<Item = (Half, i32)> {
        [(self.flat_branch, 1), (self.steep_on_path, 0)]
            .into_iter()
            .filter(|&(half, _)| half != NONE)
    }
}

impl Cluster for Slopes {
    fn compress(&self, next: &Self) -> Self {
        let shared = self.flat_at_ends[1].min(next.flat_at_ends[0]);
        Self {
            rise: self.rise + next.rise,
            lowest: self.lowest.min((self.rise + next.lowest.0, next.lowest.1)),
            steep_on_path: self.steep_on_path.min(next.steep_on_path),
            flat_branch: self.flat_branch.min(next.flat_branch),
            flat_at_ends: [
                if self.is_point { shared } else { self.flat_at_ends[0] },
                if next.is_point { shared } else { next.flat_at_ends[1] },
            ],
            is_point: self.is_point && next.is_point,
        }
    }

    fn rake(&self, _: Side) -> Self {
        let flat = self.flat_at_ends[0];
        Self {
            rise: 0,
            steep_on_path: NONE,
            flat_branch: flat,
            flat_at_ends: [flat; 2],
            is_point: true,
            ..*self
        }
    }

    fn reverse(&mut self) {
        self.lowest.0 -= self.rise;
        self.rise = -self.rise;
        self.flat_at_ends.reverse();
    }

    fn mirror(&mut self) {}
}
