//! Boyer and Myrvold's case analysis: an obstruction is one of five minors, A to E, and each holds a subdivision of
//! K3,3 or K5. A to D and four variants of E give K3,3.

use std::ops::Range;

use super::blocked_block::{BlockedBlock, Exit};
use super::subgraph::Subgraph;
use super::xy_path::XyPath;

pub(super) fn isolate(block: &BlockedBlock<'_>) -> Subgraph {
    let [x, w, y] = block.landmarks();
    let mut isolator = Isolator {
        block,
        subgraph: Subgraph::new(block.forest),
        root: block.vertex_at(0),
        end: block.rim.len(),
    };
    isolator.isolate(x, w, y);
    isolator.subgraph
}

/// Below, x, y, z and w are positions on the rim.
struct Isolator<'a> {
    block: &'a BlockedBlock<'a>,
    subgraph: Subgraph,
    root: u32,
    /// The position at which the rim is back at the root.
    end: usize,
}

impl Isolator<'_> {
    fn isolate(&mut self, x: usize, w: usize, y: usize) {
        let block = self.block;
        if self.root != block.current {
            return self.minor_a(x, block.exit_to_current(w), y);
        }
        if let Some(fork) = block.forking_exit(w) {
            return self.minor_b(x, [block.exit_to_current(w), fork], y);
        }
        let xy_path = XyPath::over(block, w).expect("only minors A and B have none");
        if xy_path.from < x || xy_path.to > y {
            return self.minor_c([x, w, y], &xy_path);
        }
        if !xy_path.stem.is_empty() {
            return self.minor_d([x, w, y], &xy_path);
        }
        let z = (xy_path.from + 1..xy_path.to).find(|&z| block.is_active(z));
        match z.expect("or a flip below the x-y path would have freed w") {
            // E1: with z in place of x or y, the x-y path lands above it.
            z if z < w => self.minor_c([z, w, y], &xy_path),
            z if z > w => self.minor_c([x, w, z], &xy_path),
            _ => self.minor_e([x, w, y], &xy_path),
        }
    }

    /// w has an exit to above the root, and below where x and y have theirs.
    fn minor_a(&mut self, x: usize, from_w: Exit, y: usize) {
        self.add_rim(0..self.end);
        self.add_three_exits(x, from_w, y);
    }

    /// One way down from w forks, to the root and to an ancestor.
    fn minor_b(&mut self, x: usize, [to_root, onward]: [Exit; 2], y: usize) {
        self.add_rim(0..self.end);
        let fork = self.subgraph.add_tree_path(
            self.block.forest,
            to_root.descendant(),
            onward.descendant(),
        );
        self.subgraph.add_tree_path(self.block.forest, fork, to_root.start);
        self.subgraph.add(&[to_root.back_edge, onward.back_edge]);
        let [from_x, from_y] = [x, y].map(|position| self.block.exit_to_ancestor(position));
        self.add_exits(&[from_x, from_y]);
        self.add_tree_between([from_x, from_y, onward].map(Exit::ancestor));
    }

    /// The x-y path lands above x or above y.
    fn minor_c(&mut self, [x, w, y]: [usize; 3], xy_path: &XyPath) {
        self.add_rim(if xy_path.from < x { 0..y.max(xy_path.to) } else { x..self.end });
        self.subgraph.add(&xy_path.links);
        self.add_three_exits(x, self.block.exit_to_current(w), y);
    }

    /// The x-y path has a stem.
    fn minor_d(&mut self, [x, w, y]: [usize; 3], xy_path: &XyPath) {
        self.add_rim(x..y);
        self.subgraph.add(&xy_path.links);
        self.subgraph.add(&xy_path.stem);
        self.add_three_exits(x, self.block.exit_to_current(w), y);
    }

    /// w is externally active too. An ancestor with a greater number is lower in the tree.
    fn minor_e(&mut self, [x, w, y]: [usize; 3], xy_path: &XyPath) {
        let exits = [x, w, y].map(|position| self.block.exit_to_ancestor(position));
        let ancestors @ [above_x, above_w, above_y] = exits.map(Exit::ancestor);
        if above_w > above_x.max(above_y) {
            // E2.
            return self.minor_a(x, exits[1], y);
        }
        let (from, to, end) = (xy_path.from, xy_path.to, self.end);
        let (arcs, needs_root) = if above_x.max(above_w) < above_y {
            // E3, and then its mirror image: one exit ends below both others.
            ([0..from, w..y], true)
        } else if above_y.max(above_w) < above_x {
            ([x..w, to..end], true)
        } else if from != x {
            // E4, and then its mirror image: the x-y path lands below x or below y.
            ([0..w, to..end], false)
        } else if to != y {
            ([0..from, w..end], false)
        } else {
            // K5.
            ([0..w, w..end], true)
        };
        arcs.into_iter().for_each(|arc| self.add_rim(arc));
        self.subgraph.add(&xy_path.links);
        self.add_exits(&exits);
        self.add_exits(&[self.block.exit_to_current(w)]);
        self.add_tree_between(ancestors.into_iter().chain(needs_root.then_some(self.root)));
    }

    /// Adds `from_w`, the exits of x and y, and the tree path from the root to where they end.
    fn add_three_exits(&mut self, x: usize, from_w: Exit, y: usize) {
        let [from_x, from_y] = [x, y].map(|position| self.block.exit_to_ancestor(position));
        self.add_exits(&[from_x, from_w, from_y]);
        self.add_tree_between([self.root, from_x.ancestor(), from_y.ancestor()]);
    }

    fn add_rim(&mut self, arc: Range<usize>) {
        self.subgraph.add(&self.block.rim[arc]);
    }

    fn add_exits(&mut self, exits: &[Exit]) {
        for exit in exits {
            self.subgraph.add_tree_path(self.block.forest, exit.start, exit.descendant());
            self.subgraph.add(&[exit.back_edge]);
        }
    }

    /// Adds the tree path from the lowest to the highest of some ancestors of the block.
    fn add_tree_between(&mut self, ancestors: impl IntoIterator<Item = u32>) {
        let widen =
            |(highest, lowest): (u32, u32), vertex| (highest.min(vertex), lowest.max(vertex));
        let (highest, lowest) = ancestors.into_iter().fold((u32::MAX, 0), widen);
        self.subgraph.add_tree_path(self.block.forest, highest, lowest);
    }
}
