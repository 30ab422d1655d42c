//! The changes that updates make to tours. Each takes O(log n).

use super::tree::{NONE, NodeIndex, is_leaf};
use super::{Block, Root, Spot, Step, Tours};
use crate::flag::{Flag, Graph};

/// For [`Tours::redirect`]: more than a run has unmatched brackets.
const ALL: i32 = i32::MAX;

impl Tours {
    pub(crate) fn reserve_edges(&mut self, count: usize) {
        if self.homes.len() < 4 * count {
            self.homes.resize(4 * count, NONE);
        }
    }

    /// Makes a component of these steps, in O(their number).
    pub(crate) fn add_tour(&mut self, steps: &[Step]) {
        self.build(steps);
    }

    fn build(&mut self, steps: &[Step]) -> NodeIndex {
        if steps.len() > Block::CAPACITY * 3 / 4 {
            let (first, second) = steps.split_at(steps.len() / 2);
            let (first, second) = (self.build(first), self.build(second));
            self.join(first, second)
        } else {
            let leaf = self.new_leaf();
            for (place, &step) in steps.iter().enumerate() {
                self.block_mut(leaf).insert(place, step);
            }
            self.settle(leaf, 0..steps.len());
            self.summarise_upwards(leaf)
        }
    }

    /// Inserts up to two steps after a corner. Of the other spots, those before it stay good for this.
    pub(crate) fn insert_after(&mut self, spot: &Spot, steps: &[Step]) {
        let (mut leaf, mut place) = (spot.leaf, spot.place as usize + 1);
        if self.block(leaf).len() < place || self.block(leaf).corner(place - 1) != spot.flag {
            let moved = self.locate(spot.flag).0;
            (leaf, place) = (moved.leaf, moved.place as usize + 1);
        }
        if self.block(leaf).len() + steps.len() > Block::CAPACITY {
            let (parent, half) = (self.node(leaf).parent, Block::CAPACITY / 2);
            let [first, second] = self.split_leaf(leaf, half);
            let both = self.branch(first, second);
            self.replace(parent, leaf, both);
            (leaf, place) = if place > half { (second, place - half) } else { (first, place) };
        }
        for &step in steps.iter().rev() {
            self.block_mut(leaf).insert(place, step);
        }
        self.settle(leaf, place..place + steps.len());
        self.summarise_upwards(leaf);
    }

    /// Removes the step that arrives at a corner.
    pub(crate) fn remove(&mut self, corner: Flag) {
        let leaf = self.homes[corner.index()];
        self.push_down_to(leaf);
        let place = self.block(leaf).position(corner).expect("the flag is on the left of its dart");
        self.block_mut(leaf).remove(place);
        if self.is_too_short(leaf) {
            self.fill(leaf);
        } else if self.block(leaf).len() == 0 {
            self.unused_leaves.push(leaf);
        } else {
            self.summarise_upwards(leaf);
        }
    }

    pub(crate) fn mirror(&mut self, root: Root) {
        self.mirror_run(root.0);
    }

    /// Makes a component of what lies between two corners that share a vertex and a face.
    pub(crate) fn part(&mut self, root: Root, a: &Spot, b: &Spot) {
        self.detach(root, [a.rank.min(b.rank) + 1, a.rank.max(b.rank) + 1]);
    }

    /// Makes a component of a bridge, whose two corners are given, and what lies beyond it.
    pub(crate) fn part_at_bridge(&mut self, root: Root, a: &Spot, b: &Spot) {
        if a.rank.abs_diff(b.rank) > 1 {
            self.detach(root, [a.rank.min(b.rank), a.rank.max(b.rank) + 1]);
        }
    }

    fn detach(&mut self, root: Root, after: [u32; 2]) {
        let [start, middle, end] = self.cut(root, after);
        self.assemble([middle]);
        self.assemble([start, end]);
    }

    /// Joins two components at a corner of each, so that each goes on where the other did.
    pub(crate) fn merge(&mut self, mut host: (Spot, Root), mut guest: (Spot, Root)) {
        if self.len(host.1) < self.len(guest.1) {
            (host, guest) = (guest, host);
        }
        let [start, end] = self.cut(host.1, [host.0.rank + 1]);
        let [second, first] = self.cut(guest.1, [guest.0.rank + 1]);
        self.face_each_other(first, second);
        self.assemble([start, first, second, end]);
    }

    /// Moves two edges each into the other's tree. `spots` are their four corners in order, alternating.
    pub(crate) fn exchange(&mut self, root: Root, spots: [Spot; 4]) {
        let [tree, cotree] = [0, 1].map(|i| self.step(&spots[i]).tree);
        for spot in &spots {
            let (step, place) = (self.step(spot), spot.place as usize);
            self.block_mut(spot.leaf)
                .set(place, Step { tree: step.tree.other(), opens: false, ..step });
            self.settle(spot.leaf, place..place + 1);
            self.summarise_upwards(spot.leaf);
        }
        // Each run still starts with its corner, and the middle three now come in reverse order.
        let [start, third, second, first, end] = self.cut(root, spots.map(|spot| spot.rank));
        self.redirect(first, cotree, 0);
        self.redirect(second, cotree, ALL);
        self.redirect(second, tree, 0);
        self.redirect(third, tree, ALL);
        self.assemble([start, first, second, third, end]);
    }

    /// Mirrors what lies between the first two of four corners in order, and between the last two.
    /// Each run keeps its place if its ends share a vertex; if they share a face, the runs change places.
    pub(crate) fn twist(&mut self, root: Root, spots: [Spot; 4], shared: Graph) -> Root {
        let [start, mut first, middle, mut second, end] =
            self.cut(root, spots.map(|spot| spot.rank + 1));
        if shared == Graph::Dual {
            (first, second) = (second, first);
        }
        self.mirror_run(first);
        self.mirror_run(second);
        self.face_each_other(first, second);
        self.assemble([start, first, middle, second, end]);
        self.root(spots[0].flag)
    }

    /// Turns the brackets of two runs that are unmatched in each and match in the other.
    fn face_each_other(&mut self, first: NodeIndex, second: NodeIndex) {
        for tree in Graph::BOTH {
            self.redirect(first, tree, 0);
            self.redirect(second, tree, ALL);
        }
    }

    /// Cuts a tour after each of these rising numbers of steps, into one run more than there are cuts.
    fn cut<const CUTS: usize, const RUNS: usize>(
        &mut self,
        root: Root,
        after: [u32; CUTS],
    ) -> [NodeIndex; RUNS] {
        const { assert!(RUNS == CUTS + 1) };
        let mut runs = [root.0; RUNS];
        // The outer cuts first: the runs between them are often short, and then cheap to cut.
        [runs[0], runs[CUTS]] = self.split(root.0, after[CUTS - 1]);
        if CUTS > 1 {
            [runs[0], runs[1]] = self.split(runs[0], after[0]);
        }
        for i in 1..CUTS - 1 {
            [runs[i], runs[i + 1]] = self.split(runs[i], after[i] - after[i - 1]);
        }
        runs
    }

    /// Joins runs into one tour, with no short block where they meet.
    fn assemble<const RUNS: usize>(&mut self, runs: [NodeIndex; RUNS]) {
        let short_ends = runs.map(|run| [0, 1].map(|end| self.short_end(run, end)));
        let rest = runs[..RUNS - 1].iter().rev().fold(NONE, |rest, &run| self.join(run, rest));
        self.join(rest, runs[RUNS - 1]);
        for flag in short_ends.into_iter().flatten().flatten() {
            while self.is_too_short(self.homes[flag.index()]) {
                self.push_down_to(self.homes[flag.index()]);
                self.fill(self.homes[flag.index()]);
            }
        }
    }

    /// A flag in the block at one end of a run, if that block is short.
    fn short_end(&mut self, mut x: NodeIndex, end: usize) -> Option<Flag> {
        if x == NONE {
            return None;
        }
        while !is_leaf(x) {
            self.push(x);
            x = self.node(x).children[end];
        }
        ((self.node(x).len as usize) < Block::MINIMUM).then(|| self.block(x).step(0).corner)
    }

    fn is_too_short(&self, leaf: NodeIndex) -> bool {
        self.block(leaf).len() < Block::MINIMUM && self.node(leaf).parent != NONE
    }

    /// Empties a short leaf into its neighbour, or if that is too full takes steps from it.
    fn fill(&mut self, leaf: NodeIndex) {
        let parent = self.node(leaf).parent;
        let end = usize::from(self.node(parent).children[1] == leaf);
        let sibling = self.node(parent).children[1 - end];
        self.push(sibling);
        let neighbour = if is_leaf(sibling) { sibling } else { self.node(sibling).children[end] };
        self.push(neighbour);

        let total = self.block(leaf).len() + self.block(neighbour).len();
        let [first, second] = if end == 0 { [leaf, neighbour] } else { [neighbour, leaf] };
        if total > Block::CAPACITY {
            self.share(first, second, total / 2);
            self.summarise_upwards(neighbour);
            return;
        }
        self.share(first, second, if end == 0 { 0 } else { total });
        let above = self.node(parent).parent;
        self.open(parent);
        self.unused_leaves.push(leaf);
        if sibling != neighbour {
            self.summarise_branch(sibling);
        }
        self.replace(above, parent, sibling);
    }
}
