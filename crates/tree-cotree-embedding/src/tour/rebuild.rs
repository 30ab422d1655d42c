//! Taking a tour apart into a row of runs, and making a tree of a row again.
//!
//! Only the nodes over the cuts are dissolved, so a row has O(log n) runs, and each method takes O(log n).

use std::iter::Peekable;

use arrayvec::ArrayVec;

use super::run::{Node, Run};
use super::{Block, Branch, Root, Tours};

/// Runs in the order of the tour, which hang from no branch.
pub(super) type Row = Vec<Run>;

impl Tours {
    /// Appends a tour to a row, cut after each of these rising numbers of steps. Returns where the cuts are in the row.
    pub(super) fn cut<const CUTS: usize>(
        &mut self,
        root: Root,
        after: [u32; CUTS],
        row: &mut Row,
    ) -> [usize; CUTS] {
        let mut cuts = ArrayVec::new();
        self.cut_each(root, after, row, |cut| cuts.push(cut));
        cuts.into_inner().expect("each cut is made")
    }

    /// The same for any number of cuts, with O(log n) for each.
    pub(super) fn cut_each(
        &mut self,
        Root(node): Root,
        after: impl IntoIterator<Item = u32>,
        row: &mut Row,
        mut report: impl FnMut(usize),
    ) {
        let mut cuts = after.into_iter().peekable();
        // A root may have too few children to become a child itself, so it is always opened.
        self.take_apart(self.summary(node), 0, &mut cuts, row, &mut report);
        cuts.for_each(|_| report(row.len()));
    }

    /// Appends the parts of a run that has `passed` steps before it, and makes the cuts before its end.
    fn take_apart(
        &mut self,
        mut run: Run,
        mut passed: u32,
        cuts: &mut Peekable<impl Iterator<Item = u32>>,
        row: &mut Row,
        report: &mut impl FnMut(usize),
    ) {
        if run.node.is_leaf() {
            while let Some(cut) = cuts.next_if(|&cut| cut < passed + run.len) {
                if cut > passed {
                    let [first, second] = self.split_leaf(&run, (cut - passed) as usize);
                    row.push(first);
                    (run, passed) = (second, cut);
                }
                report(row.len());
            }
            return row.push(run);
        }
        self.open(&run);
        let mut slot = 0;
        loop {
            let children = self.branch(run.node.index).runs();
            let (first, cut) = (slot, cuts.peek().copied().unwrap_or(u32::MAX));
            while let Some(child) = children.get(slot).filter(|child| passed + child.len <= cut) {
                (slot, passed) = (slot + 1, passed + child.len);
            }
            row.extend_from_slice(&children[first..slot]);
            let Some(&child) = children.get(slot) else { return };
            if cuts.next_if_eq(&passed).is_some() {
                report(row.len());
            } else {
                if child.node.is_leaf() {
                    // Its neighbours may have to take in the pieces.
                    let beside = [slot.wrapping_sub(1), slot + 1].map(|slot| children.get(slot));
                    beside.into_iter().flatten().for_each(|run| self.prefetch_node(run.node));
                }
                self.take_apart(child, passed, cuts, row, report);
                (slot, passed) = (slot + 1, passed + child.len);
            }
        }
    }

    /// Makes one tour of these parts of a row, in this order.
    pub(super) fn assemble<'a>(
        &mut self,
        parts: impl IntoIterator<Item = &'a [Run], IntoIter: DoubleEndedIterator>,
    ) {
        let (mut ahead, mut done) =
            (std::mem::take(&mut self.stack), std::mem::take(&mut self.done));
        for part in parts.into_iter().rev() {
            ahead.extend(part.iter().rev());
        }
        // Heights never rise along `done`. Its last and lowest runs get parents when a taller one comes.
        loop {
            match (done.last(), ahead.last()) {
                (Some(_), None) if done.len() == 1 => break,
                (Some(last), Some(next)) if needs_mending(last, next) => {
                    self.mend_seam(&mut done, &mut ahead);
                }
                (Some(last), next)
                    if next.is_none_or(|next| next.node.height > last.node.height) =>
                {
                    self.gather(&mut done, &mut ahead);
                }
                _ => take_falling(&mut done, &mut ahead),
            }
        }
        let root = done.pop().expect("one run is left");
        if root.is_pending() {
            self.push(&root);
        }
        self.make_root(root.node);
        (self.stack, self.done) = (ahead, done);
    }

    /// One step towards having no leaves that need mending where `done` ends and `ahead` starts.
    fn mend_seam(&mut self, done: &mut Row, ahead: &mut Vec<Run>) {
        let (Some(last), Some(next)) = (done.pop(), ahead.pop()) else { return };
        if !last.node.is_leaf() {
            done.extend(self.open(&last));
            return ahead.push(next);
        }
        if !next.node.is_leaf() {
            ahead.extend(self.open(&next).iter().rev());
            return done.push(last);
        }
        for run in [&last, &next].into_iter().filter(|run| run.is_pending()) {
            self.push_to_block(run);
        }
        let total = (last.len + next.len) as usize;
        let (first, second) = (last.node.index, next.node.index);
        // As few steps move as may, since each is a cache miss.
        let len = match (total > Block::CAPACITY, last.len < next.len) {
            (true, _) => total / 2,
            (false, true) => 0,
            (false, false) => total,
        };
        self.share(first, second, len);
        for leaf in [first, second] {
            match self.block(leaf).len() {
                0 => self.leaves.unused.push(leaf),
                _ => done.push(self.summarise_leaf(leaf)),
            }
        }
    }

    /// Gives parents to the lowest runs in `done`. If they are too few, it dissolves a neighbour instead.
    fn gather(&mut self, done: &mut Row, ahead: &mut Vec<Run>) {
        let height = done[done.len() - 1].node.height;
        let start = done.iter().rposition(|run| run.node.height > height).map_or(0, |i| i + 1);
        let count = done.len() - start;
        if count < Branch::MINIMUM {
            if let Some(next) = ahead.pop() {
                return ahead.extend(self.open(&next).iter().rev());
            } else if start > 0 {
                let neighbour = done[start - 1];
                done.splice(start - 1..start, self.open(&neighbour).iter().copied());
                return;
            }
        }
        let parents = count.div_ceil(Branch::CAPACITY);
        let mut from = start;
        for parent in 0..parents {
            let to = from + (done.len() - from) / (parents - parent);
            done[start + parent] = self.close(&done[from..to]);
            from = to;
        }
        done.truncate(start + parents);
    }

    /// Dissolves a branch and returns its children.
    fn open(&mut self, run: &Run) -> &[Run] {
        planarity_steps::count();
        if run.is_pending() {
            self.push_to_children(run);
        }
        self.branches.unused.push(run.node.index);
        self.branch(run.node.index).runs()
    }

    /// Makes a branch of these runs of one height.
    fn close(&mut self, children: &[Run]) -> Run {
        planarity_steps::count();
        let node = Node { index: self.branches.allocate(), height: children[0].node.height + 1 };
        let branch = self.branch_mut(node.index);
        branch.fill(children);
        branch.redraw();
        self.adopt(node);
        self.summary(node)
    }

    /// Cuts a leaf after `len` steps. The shorter part moves.
    fn split_leaf(&mut self, run: &Run, len: usize) -> [Run; 2] {
        if run.is_pending() {
            self.push_to_block(run);
        }
        let (old, new) = (run.node.index, self.leaves.allocate());
        let [first, second] = if 2 * len < run.len as usize { [new, old] } else { [old, new] };
        self.share(first, second, len);
        [first, second].map(|leaf| self.summarise_leaf(leaf))
    }

    /// Moves the boundary between two neighbouring leaves so that the first has `len` steps.
    fn share(&mut self, first: u32, second: u32, len: usize) {
        let [before, after] = self.leaves.items.pair_mut([first, second]);
        let old_len = before.len();
        before.share(after, len);
        self.settle(first, old_len.min(len)..len);
        self.settle(second, 0..old_len.saturating_sub(len));
    }
}

/// Takes the next run, and those after it that need no work.
fn take_falling(done: &mut Row, ahead: &mut Vec<Run>) {
    let mut next = Some(ahead.pop().expect("a tour has steps"));
    while let Some(last) = next {
        done.push(last);
        next = ahead
            .pop_if(|next| next.node.height <= last.node.height && !needs_mending(&last, next));
    }
}

/// Whether one of two neighbours is too short, or they are better off as one. Only leaves can be either.
fn needs_mending(a: &Run, b: &Run) -> bool {
    (a.len.min(b.len) as usize) < Block::MINIMUM
        || (a.len + b.len) as usize <= Block::CAPACITY * 3 / 4
}
