//! The changes that updates make to tours. Each takes O(log n).

use super::rebuild::Row;
use super::run::{self, Node, Run};
use super::tree::Link;
use super::{Block, Root, Spot, Step, Tours};
use crate::flag::Flag;

impl Tours {
    pub(crate) fn reserve_edges(&mut self, count: usize) {
        if self.homes.len() < 4 * count {
            self.homes.resize(4 * count, u32::MAX);
        }
    }

    /// Makes a component of these steps, in O(their number).
    pub(crate) fn add_tour(&mut self, steps: &[Step]) {
        self.with_row(|tours, row| {
            for steps in steps.chunks(Block::CAPACITY * 3 / 4) {
                let leaf = tours.leaves.allocate();
                tours.block_mut(leaf).fill(steps);
                tours.settle(leaf, 0..steps.len());
                row.push(tours.summarise_leaf(leaf));
            }
            tours.assemble([&row[..]]);
        });
    }

    /// Inserts up to two steps after a corner. Of the other spots, those before it stay good for this.
    pub(crate) fn insert_after(&mut self, spot: &Spot, steps: &[Step]) {
        let (mut leaf, mut place) = (spot.leaf, spot.place as usize + 1);
        let block = self.block(leaf);
        if block.len() < place
            || block.corner(place - 1) != spot.flag
            || block.len() + steps.len() > Block::CAPACITY
        {
            let spot = self.make_room(spot.flag, steps.len());
            (leaf, place) = (spot.leaf, spot.place as usize + 1);
        }
        for &step in steps.iter().rev() {
            self.block_mut(leaf).insert(place, step);
        }
        self.settle(leaf, place..place + steps.len());
        self.summarise_upwards(leaf);
    }

    /// Locates a corner, and halves its block if that has no room for `count` more steps.
    fn make_room(&mut self, corner: Flag, count: usize) -> Spot {
        let (spot, root) = self.locate(corner);
        if self.block(spot.leaf).len() + count <= Block::CAPACITY {
            return spot;
        }
        self.rebuild(root, [spot.rank - spot.place + Block::CAPACITY as u32 / 2]);
        self.locate(corner).0
    }

    /// Removes the step that arrives at a corner.
    pub(crate) fn remove(&mut self, corner: Flag) {
        let (Spot { leaf, place, rank, .. }, root) = self.locate(corner);
        self.block_mut(leaf).remove(place as usize);
        self.summarise_upwards(leaf);
        let (start, len) = (rank - place, self.block(leaf).len());
        if len == 0 {
            self.leaves.unused.push(leaf);
        } else if len < Block::MINIMUM && self.link(Node::leaf(leaf)) != Link::ROOT {
            self.rebuild(root, [start, start + len as u32]);
        }
    }

    pub(crate) fn mirror(&mut self, Root(node): Root) {
        let mut whole = [self.summary(node)];
        run::mirror(&mut whole);
        self.push(&whole[0]);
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
        self.with_row(|tours, row| {
            let cuts = tours.cut(root, after, row);
            let [start, middle, end] = parts(row, cuts);
            tours.assemble([&*middle]);
            if start.len() + end.len() > 0 {
                tours.assemble([&*start, end]);
            }
        });
    }

    /// Joins two components at a corner of each, so that each goes on where the other did.
    pub(crate) fn merge(&mut self, mut host: (Spot, Root), mut guest: (Spot, Root)) {
        if self.len(host.1) < self.len(guest.1) {
            (host, guest) = (guest, host);
        }
        self.with_row(|tours, row| {
            let [in_host] = tours.cut(host.1, [host.0.rank + 1], row);
            let between = row.len();
            let [in_guest] = tours.cut(guest.1, [guest.0.rank + 1], row);
            let [start, end, second, first] = parts(row, [in_host, between, in_guest]);
            run::face_each_other(first, second);
            tours.assemble([&*start, first, second, end]);
        });
    }

    /// Moves what lies between two corners that share a vertex and a face to a third of that vertex.
    pub(crate) fn shift(&mut self, root: Root, [a, b]: [Spot; 2], to: Spot) {
        let mut after = [a, b, to].map(|spot| spot.rank + 1);
        after.sort_unstable();
        self.with_row(|tours, row| {
            let cuts = tours.cut(root, after, row);
            let [start, second, first, end] = parts(row, cuts);
            // If the tour starts in what moves, it is the rest that gets a new start.
            if a.rank > b.rank {
                run::face_each_other(first, second);
            }
            tours.assemble([&*start, first, second, end]);
        });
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
        self.with_row(|tours, row| {
            // Each part still starts with its corner, and the middle three now come in reverse order.
            let cuts = tours.cut(root, spots.map(|spot| spot.rank), row);
            let [start, third, second, first, end] = parts(row, cuts);
            run::open_brackets(first, cotree, 0);
            run::close_brackets(second, cotree, 0);
            run::open_brackets(second, tree, 0);
            run::close_brackets(third, tree, 0);
            tours.assemble([&*start, first, second, third, end]);
        });
    }

    /// Cuts a tour and joins it again as it was, which splits or mends the blocks at the cuts.
    fn rebuild<const CUTS: usize>(&mut self, root: Root, after: [u32; CUTS]) {
        self.with_row(|tours, row| {
            tours.cut(root, after, row);
            tours.assemble([&row[..]]);
        });
    }

    /// Lends an empty row.
    pub(super) fn with_row<T>(&mut self, edit: impl FnOnce(&mut Self, &mut Row) -> T) -> T {
        let mut row = std::mem::take(&mut self.row);
        let result = edit(self, &mut row);
        row.clear();
        self.row = row;
        result
    }
}

/// The parts of a row before, between and after the cuts.
fn parts<const CUTS: usize, const PARTS: usize>(
    row: &mut [Run],
    cuts: [usize; CUTS],
) -> [&mut [Run]; PARTS] {
    const { assert!(PARTS == CUTS + 1) };
    let (len, mut rest) = (row.len(), row);
    std::array::from_fn(|i| {
        let end = cuts.get(i).map_or(rest.len(), |cut| cut - (len - rest.len()));
        rest.split_off_mut(..end).expect("the cuts rise")
    })
}
