//! Finding one's way in the two trees by counting brackets. Each method takes O(log n).
//!
//! Locating a corner pushes all that is pending above it, so that later climbs from it need not.

use super::branch::Passed;
use super::run::Node;
use super::{Block, Branch, Root, Step, Tours};
use crate::flag::{Flag, Graph};

/// A corner with its place in the tour. It is good until the next update.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Spot {
    pub(crate) flag: Flag,
    /// The number of corners before this one.
    pub(crate) rank: u32,
    /// The depth of its vertex in the primal tree, and of its face in the dual tree.
    depths: [i32; 2],
    pub(super) leaf: u32,
    pub(super) place: u32,
}

impl Spot {
    pub(crate) fn depth(&self, tree: Graph) -> i32 {
        self.depths[tree as usize]
    }
}

/// A node of one of the trees, as the stretch of the tour that goes round its subtree.
#[derive(Clone, Copy, Debug, Default)]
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

impl Tours {
    pub(crate) fn len(&self, Root(node): Root) -> u32 {
        match node.is_leaf() {
            true => self.block(node.index).len() as u32,
            false => self.branch(node.index).total().steps,
        }
    }

    pub(crate) fn root(&self, flag: Flag) -> Root {
        let leaf = self.homes[flag.index()];
        Root(self.climb(leaf).fold(Node::leaf(leaf), |node, (link, _)| link.above(node)))
    }

    /// Of `flag` and the one on its far side, that which is now on the left of its dart.
    pub(crate) fn orient(&self, flag: Flag) -> Flag {
        let leaf = self.homes[flag.index()];
        let mirrors = self.climb(leaf).map(|(link, branch)| branch.run(link.slot()).pending.mirror);
        let is_left = mirrors.fold(self.block(leaf).position(flag).is_some(), |a, b| a ^ b);
        if is_left { flag } else { flag.far_side() }
    }

    /// The corner on the left of the dart that `flag` is on either side of, and its component.
    pub(crate) fn locate(&mut self, mut flag: Flag) -> (Spot, Root) {
        loop {
            let leaf = self.homes[flag.index()];
            self.block(leaf).prefetch();
            let (mut root, mut passed, mut pending) = (Node::leaf(leaf), Passed::default(), false);
            for (link, branch) in self.climb(leaf) {
                passed = passed + branch.before(link.slot());
                pending |= branch.run(link.slot()).is_pending();
                root = link.above(root);
            }
            if pending {
                self.push_down_to(Node::leaf(leaf));
            } else if let Some(place) = self.block(leaf).position(flag) {
                return (self.spot(leaf, passed, place), Root(root));
            } else {
                flag = flag.far_side();
            }
        }
    }

    pub(crate) fn select(&mut self, Root(mut node): Root, rank: u32) -> Spot {
        let mut passed = Passed::default();
        while !node.is_leaf() {
            let branch = self.branch(node.index);
            let slot = branch.slot_of(rank - passed.steps);
            passed = passed + branch.before(slot);
            node = self.enter(node.index, slot);
        }
        self.spot(node.index, passed, (rank - passed.steps) as usize)
    }

    /// Appends all the steps of a tour, in O(their number).
    pub(crate) fn collect(&mut self, Root(node): Root, steps: &mut Vec<Step>) {
        if node.is_leaf() {
            let block = self.block(node.index);
            return steps.extend((0..block.len()).map(|place| block.step(place)));
        }
        for slot in 0..self.branch(node.index).runs().len() {
            let child = self.enter(node.index, slot);
            self.collect(Root(child), steps);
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
            Graph::Primal => self.find_depth::<0, true>(from, depth),
            Graph::Dual => self.find_depth::<1, true>(from, depth),
        }
    }

    /// The last corner up to `from` that is reached from `depth`, which is less than that of `from`.
    #[inline]
    pub(crate) fn last_climb(&mut self, tree: Graph, from: &Spot, depth: i32) -> Spot {
        match tree {
            Graph::Primal => self.find_depth::<0, false>(from, depth),
            Graph::Dual => self.find_depth::<1, false>(from, depth),
        }
    }

    /// The nearest step, one way from `from`, between `depth` and the next depth in one `TREE`.
    fn find_depth<const TREE: usize, const FORWARDS: bool>(
        &mut self,
        from: &Spot,
        depth: i32,
    ) -> Spot {
        let in_block = |block: &Block, before: Passed, gap: usize| {
            let (profile, depth) = (&block.profiles[TREE], depth - before.depths[TREE]);
            if FORWARDS {
                profile.next_at_most(gap, depth).map(|gap| gap - 1)
            } else {
                profile.prev_at_most(gap, depth)
            }
        };
        let mut before = self.before_leaf(from);
        if let Some(place) = in_block(self.block(from.leaf), before, from.place as usize + 1) {
            return self.spot(from.leaf, before, place);
        }

        // Up to a branch that gets that low beyond the way up, and down by the nearest slot that does.
        let (mut node, mut slots) = (Node::leaf(from.leaf), 0);
        for (link, branch) in self.climb(from.leaf) {
            (node, before) = (link.above(node), before - branch.before(link.slot()));
            let beyond = if FORWARDS { !1 << link.slot() } else { !(!0 << link.slot()) };
            slots = branch.reaching(TREE, depth - before.depths[TREE]) & beyond;
            if slots != 0 {
                break;
            }
        }
        loop {
            let slot = if FORWARDS { slots.trailing_zeros() } else { slots.ilog2() } as usize;
            before = before + self.branch(node.index).before(slot);
            node = self.enter(node.index, slot);
            if node.is_leaf() {
                break;
            }
            slots = self.branch(node.index).reaching(TREE, depth - before.depths[TREE]);
        }
        let block = self.block(node.index);
        let place = in_block(block, before, if FORWARDS { 0 } else { block.len() });
        self.spot(node.index, before, place.expect("the block gets that low"))
    }

    /// The depth of the lowest common ancestor of the nodes of two corners: the least between them.
    pub(crate) fn common_depth(&self, tree: Graph, a: &Spot, b: &Spot) -> i32 {
        let (a, b) = if a.rank <= b.rank { (a, b) } else { (b, a) };
        let (gap_a, gap_b) = (a.place as usize + 1, b.place as usize + 1);
        let [round_a, round_b] = [a, b].map(|spot| &self.block(spot.leaf).profiles[tree as usize]);
        let mut before_x = a.depth(tree) - round_a.at(gap_a);
        if a.leaf == b.leaf {
            return before_x + round_a.lowest(gap_a, gap_b);
        }
        let mut before_y = b.depth(tree) - round_b.at(gap_b);
        let mut least =
            (before_x + round_a.lowest(gap_a, 63)).min(before_y + round_b.lowest(0, gap_b));

        // Climb from both leaves, and take in the runs that lie between them.
        let tree = tree as usize;
        for ((x, over_x), (y, over_y)) in self.climb(a.leaf).zip(self.climb(b.leaf)) {
            before_x -= over_x.before(x.slot()).depths[tree];
            if x.parent == y.parent {
                return least.min(before_x + over_x.lowest(tree, x.slot() + 1..y.slot()));
            }
            before_y -= over_y.before(y.slot()).depths[tree];
            least = least
                .min(before_x + over_x.lowest(tree, x.slot() + 1..Branch::CAPACITY))
                .min(before_y + over_y.lowest(tree, 0..y.slot()));
        }
        unreachable!("the corners are in one component")
    }

    /// Whether two corners of one component are at the same node of `tree`.
    pub(crate) fn same_node(&self, tree: Graph, a: &Spot, b: &Spot) -> bool {
        a.depth(tree) == b.depth(tree) && self.common_depth(tree, a, b) == a.depth(tree)
    }

    #[inline(always)]
    fn spot(&self, leaf: u32, before: Passed, place: usize) -> Spot {
        let block = self.block(leaf);
        let ([primal, dual], [a, b]) = (before.depths, &block.profiles);
        let depths = [primal + a.at(place + 1), dual + b.at(place + 1)];
        // Its reverse is often located next.
        self.prefetch_home(block.corner(place));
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
