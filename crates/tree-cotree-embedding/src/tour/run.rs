//! A *run* is the part of the tour under one node of the B-tree. Changes to it are put off until it is next read.

use crate::flag::Graph;

/// A leaf, whose height is zero, or a branch. Each kind has its own indices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) index: u32,
    pub(super) height: u32,
}

impl Node {
    pub(super) fn leaf(index: u32) -> Self {
        Self { index, height: 0 }
    }

    pub(super) fn is_leaf(self) -> bool {
        self.height == 0
    }
}

/// The brackets of a run that have no partner in it. The closing ones all come first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Unmatched {
    pub(super) closes: i32,
    /// The opening ones less the closing ones.
    pub(super) rise: i32,
}

impl Unmatched {
    pub(super) fn opens(self) -> i32 {
        self.closes + self.rise
    }
}

/// What the node of a run has yet to do, to agree with it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Pending {
    pub(super) mirror: bool,
    /// Whether some of its unmatched brackets may point the wrong way.
    pub(super) redirect: bool,
}

/// A node with a summary of its steps, which is right as soon as nothing is pending above it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Run {
    pub(super) node: Node,
    pub(super) len: u32,
    pub(super) unmatched: [Unmatched; 2],
    pub(super) pending: Pending,
}

impl Run {
    pub(super) fn is_pending(&self) -> bool {
        self.pending != Pending::default()
    }

    /// How far the node's own `rise` in one tree, once mirrored if need be, is above this run's.
    pub(super) fn surplus(&self, tree: Graph, rise: i32) -> i32 {
        (if self.pending.mirror { -rise } else { rise }) - self.unmatched[tree as usize].rise
    }

    /// Turns this many unmatched brackets from opening to closing, or if negative the other way.
    fn turn(&mut self, tree: Graph, count: i32) {
        let unmatched = &mut self.unmatched[tree as usize];
        unmatched.closes += count;
        unmatched.rise -= 2 * count;
        self.pending.redirect |= count != 0;
    }
}

/// Mirrors a row of runs as a whole.
pub(super) fn mirror(row: &mut [Run]) {
    row.reverse();
    for run in row {
        run.unmatched = run.unmatched.map(|old| Unmatched { closes: old.opens(), rise: -old.rise });
        run.pending.mirror ^= true;
    }
}

/// Opens the brackets that close without a partner in a row of runs, but for the first `kept`.
///
/// Moving a row past the partners of its brackets turns them round. Which brackets match never
/// changes, so one number for each run says it all, and this is how a tree gets a new root.
pub(super) fn open_brackets(row: &mut [Run], tree: Graph, kept: i32) {
    let mut spare = kept;
    for run in row {
        let Unmatched { closes, rise } = run.unmatched[tree as usize];
        let turned = (closes - spare).max(0);
        run.turn(tree, -turned);
        spare += rise + turned;
    }
}

/// Closes the brackets that open without a partner in a row of runs, but for the last `kept`.
pub(super) fn close_brackets(row: &mut [Run], tree: Graph, kept: i32) {
    let mut spare = kept;
    for run in row.iter_mut().rev() {
        let unmatched = run.unmatched[tree as usize];
        let turned = (unmatched.opens() - spare).max(0);
        run.turn(tree, turned);
        spare += turned - unmatched.rise;
    }
}

/// Turns the brackets of two parts that are unmatched in each and match in the other.
pub(super) fn face_each_other(first: &mut [Run], second: &mut [Run]) {
    for tree in Graph::BOTH {
        open_brackets(first, tree, 0);
        close_brackets(second, tree, 0);
    }
}

/// Makes a row agree with the run that stands for all of it, given how far its depths rise now.
#[inline]
pub(super) fn hand_down(whole: &Run, rises: [i32; 2], row: &mut [Run]) {
    if whole.pending.mirror {
        mirror(row);
    }
    for tree in Graph::BOTH {
        let unmatched = whole.unmatched[tree as usize];
        match whole.surplus(tree, rises[tree as usize]) {
            0 => {}
            ..0 => open_brackets(row, tree, unmatched.closes),
            1.. => close_brackets(row, tree, unmatched.opens()),
        }
    }
}
