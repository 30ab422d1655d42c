//! Finding one's way in the two trees by counting brackets. Each method takes O(log n).
//!
//! Locating a corner pushes all that is pending above it, so that later climbs from it need not.

use toptree::steps;

use super::tree::{NONE, Node, NodeIndex, is_leaf};
use super::{Root, Step, Tours};
use crate::flag::{Flag, Graph};

/// A corner with its place in the tour. It is good until the next update.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    pub(crate) flag: Flag,
    /// The number of corners before this one.
    pub(crate) rank: u32,
    /// The depth of its vertex in the primal tree, and of its face in the dual tree.
    depths: [i32; 2],
    pub(super) leaf: NodeIndex,
    pub(super) place: u32,
}

impl Spot {
    pub(crate) fn depth(&self, tree: Graph) -> i32 {
        self.depths[tree as usize]
    }
}

/// A node of one of the trees, as the stretch of the tour that goes round its subtree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    /// The node's first corner, whose dart leads to its parent. For the root, the tour's last corner.
    pub(crate) first: Spot,
    /// The ranks in the subtree are `start..end`.
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    pub(crate) fn covers(&self, spot: &Spot) -> bool {
        (self.start..self.end).contains(&spot.rank)
    }

    pub(crate) fn has_corner(&self, tree: Graph, spot: &Spot) -> bool {
        self.covers(spot) && spot.depth(tree) == self.first.depth(tree)
    }
}

/// What the tour has passed at a boundary between leaves.
#[derive(Clone, Copy, Default)]
struct Passed {
    steps: u32,
    depths: [i32; 2],
}

impl Passed {
    fn forward(self, node: &Node) -> Self {
        Self {
            steps: self.steps + node.len,
            depths: [0, 1].map(|tree| self.depths[tree] + node.unmatched[tree].rise()),
        }
    }

    fn back(self, node: &Node) -> Self {
        Self {
            steps: self.steps - node.len,
            depths: [0, 1].map(|tree| self.depths[tree] - node.unmatched[tree].rise()),
        }
    }
}

impl Tours {
    pub(crate) fn len(&self, root: Root) -> u32 {
        self.node(root.0).len
    }

    pub(crate) fn root(&self, flag: Flag) -> Root {
        let mut x = self.homes[flag.index()];
        while self.node(x).parent != NONE {
            steps::count();
            x = self.node(x).parent;
        }
        Root(x)
    }

    /// Of `flag` and the one on its far side, that which is now on the left of its dart.
    pub(crate) fn orient(&self, flag: Flag) -> Flag {
        let mut x = self.homes[flag.index()];
        let mut is_left = self.block(x).position(flag).is_some();
        while x != NONE {
            steps::count();
            is_left ^= self.node(x).mirror_pending;
            x = self.node(x).parent;
        }
        if is_left { flag } else { flag.far_side() }
    }

    /// The corner on the left of the dart that `flag` is on either side of, and its component.
    pub(crate) fn locate(&mut self, flag: Flag) -> (Spot, Root) {
        let leaf = self.homes[flag.index()];
        let (mut x, mut passed, mut pending) =
            (leaf, Passed::default(), self.node(leaf).is_pending());
        while let Some(parent) = self.nodes.get(self.node(x).parent as usize) {
            steps::count();
            // The sibling is the parent less this node, which saves reading it.
            let with_sibling = passed.forward(parent).back(self.node(x));
            passed = if parent.children[1] == x { with_sibling } else { passed };
            pending |= parent.is_pending();
            x = self.node(x).parent;
        }
        if pending {
            self.push_down_to(leaf);
            return self.locate(flag);
        }
        match self.block(leaf).position(flag) {
            Some(place) => (self.spot(leaf, passed, place), Root(x)),
            None => self.locate(flag.far_side()),
        }
    }

    pub(crate) fn select(&mut self, root: Root, rank: u32) -> Spot {
        let (mut x, mut passed) = (root.0, Passed::default());
        loop {
            self.push(x);
            if is_leaf(x) {
                return self.spot(x, passed, (rank - passed.steps) as usize);
            }
            let [first, second] = self.node(x).children;
            let past_first = passed.forward(self.node(first));
            (x, passed) =
                if rank < past_first.steps { (first, passed) } else { (second, past_first) };
        }
    }

    /// Appends all the steps of a tour, in O(their number).
    pub(crate) fn collect(&mut self, Root(x): Root, steps: &mut Vec<Step>) {
        self.push(x);
        if is_leaf(x) {
            steps.extend((0..self.block(x).len()).map(|place| self.block(x).step(place)));
        } else {
            self.node(x).children.into_iter().for_each(|child| self.collect(Root(child), steps));
        }
    }

    /// The step that arrives at `spot`.
    pub(crate) fn step(&self, spot: &Spot) -> Step {
        self.block(spot.leaf).step(spot.place as usize)
    }

    /// The corner before `spot`, round the tour.
    pub(crate) fn before(&mut self, root: Root, spot: &Spot) -> Spot {
        match spot.place.checked_sub(1) {
            Some(place) => self.spot(spot.leaf, self.before_leaf(spot), place as usize),
            None => self.select(root, spot.rank.checked_sub(1).unwrap_or(self.len(root) - 1)),
        }
    }

    /// The ancestor at `depth > 0` of the node that `spot` is a corner of.
    pub(crate) fn ancestor(&mut self, tree: Graph, spot: &Spot, depth: i32) -> Span {
        let first = self.last_climb(tree, spot, depth - 1);
        Span { first, start: first.rank, end: self.next_return(tree, spot, depth - 1).rank }
    }

    /// The first corner after `from` at `depth`, which is less than that of `from`.
    pub(crate) fn next_return(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let (mut x, mut passed) = (from.leaf, self.before_leaf(from));
        let rest = self.block(x).brackets(tree).after(from.place as usize);
        if let Some(offset) = rest.find_drop(from.depth(tree) - depth) {
            return self.spot(x, passed, from.place as usize + 1 + offset);
        }
        let reaches = |passed: Passed, node: &Node| {
            passed.depths[tree as usize] - node.unmatched[tree as usize].closes <= depth
        };
        passed = passed.forward(self.node(x));
        loop {
            steps::count();
            let parent = self.node(x).parent;
            let later = self.node(parent).children[1];
            if later != x {
                if reaches(passed, self.node(later)) {
                    x = later;
                    break;
                }
                passed = passed.forward(self.node(later));
            }
            x = parent;
        }
        self.push(x);
        while !is_leaf(x) {
            let [first, second] = self.node(x).children;
            let node = self.node(first);
            (x, passed) = if reaches(passed, node) {
                (first, passed)
            } else {
                (second, passed.forward(node))
            };
            self.push(x);
        }
        let place = self.block(x).brackets(tree).find_drop(passed.depths[tree as usize] - depth);
        self.spot(x, passed, place.expect("the block gets that low"))
    }

    /// The last corner up to `from` that is reached from `depth`, which is less than that of `from`.
    pub(crate) fn last_climb(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        let (mut x, mut passed) = (from.leaf, self.before_leaf(from));
        let rest = self.block(x).brackets(tree).back_from(from.place as usize);
        if let Some(offset) = rest.find_drop(from.depth(tree) - depth) {
            return self.spot(x, passed, from.place as usize - offset);
        }
        let reaches = |passed: Passed, node: &Node| {
            passed.depths[tree as usize] - node.unmatched[tree as usize].opens <= depth
        };
        loop {
            steps::count();
            let parent = self.node(x).parent;
            let earlier = self.node(parent).children[0];
            if earlier != x {
                if reaches(passed, self.node(earlier)) {
                    x = earlier;
                    break;
                }
                passed = passed.back(self.node(earlier));
            }
            x = parent;
        }
        self.push(x);
        while !is_leaf(x) {
            let [first, second] = self.node(x).children;
            let node = self.node(second);
            (x, passed) =
                if reaches(passed, node) { (second, passed) } else { (first, passed.back(node)) };
            self.push(x);
        }
        let last = self.block(x).len() - 1;
        let offset = self
            .block(x)
            .brackets(tree)
            .back_from(last)
            .find_drop(passed.depths[tree as usize] - depth);
        self.spot(x, passed.back(self.node(x)), last - offset.expect("the block gets that low"))
    }

    /// The depth of the lowest common ancestor of the nodes of two corners: the least between them.
    pub(crate) fn common_depth(&self, tree: Graph, a: &Spot, b: &Spot) -> i32 {
        let (a, b) = if a.rank <= b.rank { (a, b) } else { (b, a) };
        let after_a = self.block(a.leaf).brackets(tree).after(a.place as usize);
        if a.leaf == b.leaf {
            return a.depth(tree) - after_a.take((b.place - a.place) as usize).dip();
        }
        let up_to_b = self.block(b.leaf).brackets(tree).take(b.place as usize + 1);
        let (mut x, mut after_x) = (a.leaf, a.depth(tree) + after_a.rise());
        let (mut y, mut before_y) = (b.leaf, b.depth(tree) - up_to_b.rise());
        let mut least = (a.depth(tree) - after_a.dip()).min(before_y - up_to_b.dip());
        while self.node(x).parent != self.node(y).parent {
            steps::count();
            let (above_x, above_y) =
                (self.node(self.node(x).parent), self.node(self.node(y).parent));
            if above_x.height <= above_y.height {
                if above_x.children[0] == x {
                    let later = self.node(above_x.children[1]).unmatched[tree as usize];
                    least = least.min(after_x - later.closes);
                    after_x += later.rise();
                }
                x = self.node(x).parent;
            } else {
                if above_y.children[1] == y {
                    let earlier = self.node(above_y.children[0]).unmatched[tree as usize];
                    least = least.min(before_y - earlier.opens);
                    before_y -= earlier.rise();
                }
                y = self.node(y).parent;
            }
        }
        least
    }

    /// Whether two corners of one component are at the same node of `tree`.
    pub(crate) fn same_node(&self, tree: Graph, a: &Spot, b: &Spot) -> bool {
        a.depth(tree) == b.depth(tree) && self.common_depth(tree, a, b) == a.depth(tree)
    }

    #[inline]
    fn spot(&self, leaf: NodeIndex, passed: Passed, place: usize) -> Spot {
        let block = self.block(leaf);
        let depths = Graph::BOTH
            .map(|tree| passed.depths[tree as usize] + block.brackets(tree).take(place + 1).rise());
        Spot {
            flag: block.step(place).corner,
            rank: passed.steps + place as u32,
            depths,
            leaf,
            place: place as u32,
        }
    }

    #[inline]
    fn before_leaf(&self, spot: &Spot) -> Passed {
        let rise = |tree| self.block(spot.leaf).brackets(tree).take(spot.place as usize + 1).rise();
        Passed {
            steps: spot.rank - spot.place,
            depths: Graph::BOTH.map(|tree| spot.depth(tree) - rise(tree)),
        }
    }
}
