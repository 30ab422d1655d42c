//! Finding one's way in the two trees by counting brackets. Each method takes O(log n).
//!
//! Locating a corner pushes all that is pending above it, so that later climbs from it need not.

use toptree::steps;

use super::tree::{NONE, Node, NodeIndex, is_leaf};
use super::{Block, Root, Step, Tours};
use crate::flag::{Flag, Graph};

/// Directions along the tour, as the child of a branch that lies that way.
const BACKWARDS: usize = 0;
const FORWARDS: usize = 1;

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
    /// An empty stand-in for the node of a corner. A corner branches off a path where its node does.
    pub(crate) fn alone(corner: Spot) -> Self {
        Self { first: corner, start: corner.rank, end: corner.rank }
    }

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
    #[inline(always)]
    fn forward(self, node: &Node) -> Self {
        let ([primal, dual], [a, b]) = (self.depths, node.unmatched);
        Self { steps: self.steps + node.len, depths: [primal + a.rise, dual + b.rise] }
    }

    #[inline(always)]
    fn back(self, node: &Node) -> Self {
        let ([primal, dual], [a, b]) = (self.depths, node.unmatched);
        Self { steps: self.steps - node.len, depths: [primal - a.rise, dual - b.rise] }
    }
}

impl Tours {
    pub(crate) fn len(&self, root: Root) -> u32 {
        self.node(root.0).len
    }

    pub(crate) fn root(&self, flag: Flag) -> Root {
        let mut x = self.homes[flag.index()];
        loop {
            steps::count();
            match self.node(x).parent {
                NONE => return Root(x),
                parent => x = parent,
            }
        }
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
    pub(crate) fn locate(&mut self, mut flag: Flag) -> (Spot, Root) {
        loop {
            let leaf = self.homes[flag.index()];
            let (mut x, mut node, mut passed) = (leaf, self.node(leaf), Passed::default());
            let mut pending = node.is_pending();
            while let Some(parent) = self.nodes.get(node.parent as usize) {
                steps::count();
                // The sibling is the parent less this node, which saves reading it.
                let with_sibling = passed.forward(parent).back(node);
                passed =
                    std::hint::select_unpredictable(parent.children[1] == x, with_sibling, passed);
                pending |= parent.is_pending();
                (x, node) = (node.parent, parent);
            }
            if pending {
                self.push_down_to(leaf);
            } else if let Some(place) = self.block(leaf).position(flag) {
                return (self.spot(leaf, passed, place), Root(x));
            } else {
                flag = flag.far_side();
            }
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
    #[inline]
    pub(crate) fn next_return(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        match tree {
            Graph::Primal => self.find_depth::<0, FORWARDS>(from, depth),
            Graph::Dual => self.find_depth::<1, FORWARDS>(from, depth),
        }
    }

    /// The last corner up to `from` that is reached from `depth`, which is less than that of `from`.
    #[inline]
    pub(crate) fn last_climb(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        match tree {
            Graph::Primal => self.find_depth::<0, BACKWARDS>(from, depth),
            Graph::Dual => self.find_depth::<1, BACKWARDS>(from, depth),
        }
    }

    /// The nearest step, one `WAY` from `from`, between `depth` and the next depth in one `TREE`.
    fn find_depth<const TREE: usize, const WAY: usize>(&mut self, from: &Spot, depth: i32) -> Spot {
        let in_block = |block: &Block, before: Passed, gap: usize| {
            let (profile, depth) = (&block.profiles[TREE], depth - before.depths[TREE]);
            if WAY == FORWARDS {
                profile.next_at_most(gap, depth).map(|gap| gap - 1)
            } else {
                profile.prev_at_most(gap, depth)
            }
        };
        let pass = |passed: Passed, node: &Node| {
            if WAY == FORWARDS { passed.forward(node) } else { passed.back(node) }
        };
        let reaches = |passed: Passed, node: &Node| {
            let unmatched = node.unmatched[TREE];
            passed.depths[TREE]
                - (if WAY == FORWARDS { unmatched.closes } else { unmatched.opens() })
                <= depth
        };

        let (mut x, mut passed) = (from.leaf, self.before_leaf(from));
        if let Some(place) = in_block(self.block(x), passed, from.place as usize + 1) {
            return self.spot(x, passed, place);
        }
        let mut node = self.node(x);
        if WAY == FORWARDS {
            passed = passed.forward(node);
        }
        x = loop {
            steps::count();
            let parent = self.node(node.parent);
            let sibling = parent.children[WAY];
            if sibling != x {
                if reaches(passed, self.node(sibling)) {
                    break sibling;
                }
                passed = pass(passed, self.node(sibling));
            }
            (x, node) = (node.parent, parent);
        };
        self.push(x);
        while !is_leaf(x) {
            let children = self.node(x).children;
            let (nearer, node) = (children[1 - WAY], self.node(children[1 - WAY]));
            (x, passed) = if reaches(passed, node) {
                (nearer, passed)
            } else {
                (children[WAY], pass(passed, node))
            };
            self.push(x);
        }
        let (before, gap) = if WAY == FORWARDS {
            (passed, 0)
        } else {
            (passed.back(self.node(x)), self.block(x).len())
        };
        self.spot(x, before, in_block(self.block(x), before, gap).expect("the block gets that low"))
    }

    /// The depth of the lowest common ancestor of the nodes of two corners: the least between them.
    pub(crate) fn common_depth(&self, tree: Graph, a: &Spot, b: &Spot) -> i32 {
        let (a, b) = if a.rank <= b.rank { (a, b) } else { (b, a) };
        let (gap_a, gap_b) = (a.place as usize + 1, b.place as usize + 1);
        let [round_a, round_b] = [a, b].map(|spot| &self.block(spot.leaf).profiles[tree as usize]);
        let before_x = a.depth(tree) - round_a.at(gap_a);
        if a.leaf == b.leaf {
            return before_x + round_a.lowest(gap_a, gap_b);
        }
        let (mut after_x, mut before_y) =
            (before_x + round_a.rise(), b.depth(tree) - round_b.at(gap_b));
        let mut least =
            (before_x + round_a.lowest(gap_a, 63)).min(before_y + round_b.lowest(0, gap_b));

        // Climb from both leaves, the lower first, and take in the subtrees that lie between them.
        let (mut x, mut y) = (a.leaf, b.leaf);
        let (mut above_x, mut above_y) = (self.node(x).parent, self.node(y).parent);
        while above_x != above_y {
            steps::count();
            let (parent_x, parent_y) = (self.node(above_x), self.node(above_y));
            if parent_x.height <= parent_y.height {
                if parent_x.children[0] == x {
                    let later = self.node(parent_x.children[1]).unmatched[tree as usize];
                    least = least.min(after_x - later.closes);
                    after_x += later.rise;
                }
                (x, above_x) = (above_x, parent_x.parent);
            } else {
                if parent_y.children[1] == y {
                    let earlier = self.node(parent_y.children[0]).unmatched[tree as usize];
                    before_y -= earlier.rise;
                    least = least.min(before_y - earlier.closes);
                }
                (y, above_y) = (above_y, parent_y.parent);
            }
        }
        least
    }

    /// Whether two corners of one component are at the same node of `tree`.
    pub(crate) fn same_node(&self, tree: Graph, a: &Spot, b: &Spot) -> bool {
        a.depth(tree) == b.depth(tree) && self.common_depth(tree, a, b) == a.depth(tree)
    }

    #[inline(always)]
    fn spot(&self, leaf: NodeIndex, before: Passed, place: usize) -> Spot {
        let block = self.block(leaf);
        let ([primal, dual], [a, b]) = (before.depths, &block.profiles);
        let depths = [primal + a.at(place + 1), dual + b.at(place + 1)];
        Spot {
            flag: block.corner(place),
            rank: before.steps + place as u32,
            depths,
            leaf,
            place: place as u32,
        }
    }

    #[inline(always)]
    fn before_leaf(&self, spot: &Spot) -> Passed {
        let ([primal, dual], [a, b], gap) =
            (spot.depths, &self.block(spot.leaf).profiles, spot.place as usize + 1);
        Passed { steps: spot.rank - spot.place, depths: [primal - a.at(gap), dual - b.at(gap)] }
    }
}
