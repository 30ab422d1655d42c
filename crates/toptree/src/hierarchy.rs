//! The self-adjusting hierarchy of clusters.
//!
//! Each tree is cut into paths and each path is a splay tree, as in Sleator and Tarjan's link-cut
//! trees. A splay node compresses its children; the at most two paths that hang from it are raked.

use std::ops::{Index as Indexing, IndexMut};

use crate::node::{Direction, Index, NONE, Node};
use crate::{Cluster, Side};

#[derive(Clone, Debug)]
pub(crate) struct Hierarchy<C> {
    pub(crate) nodes: Vec<Node<C>>,
    /// Scratch space for [`Self::push_ancestors`].
    ancestors: Vec<Index>,
}

impl<C> Default for Hierarchy<C> {
    fn default() -> Self {
        Self { nodes: Vec::new(), ancestors: Vec::new() }
    }
}

impl<C> Indexing<Index> for Hierarchy<C> {
    type Output = Node<C>;

    fn index(&self, index: Index) -> &Node<C> {
        &self.nodes[index as usize]
    }
}

impl<C> IndexMut<Index> for Hierarchy<C> {
    fn index_mut(&mut self, index: Index) -> &mut Node<C> {
        &mut self.nodes[index as usize]
    }
}

/// `before` followed by `cluster`, where there may be nothing before.
fn append<C: Cluster>(before: Option<&C>, cluster: C) -> C {
    match before {
        Some(before) => before.compress(&cluster),
        None => cluster,
    }
}

impl<C: Cluster> Hierarchy<C> {
    /// Makes `x` the top of its hierarchy and the end of the path from the root of its tree.
    /// Nothing is then pending on `x`, and it may be changed, followed by [`Self::summarise`].
    pub(crate) fn access(&mut self, x: Index) {
        let Node { parent, through: [entry, exit], .. } = self[x];
        if parent == NONE && exit == Direction::CORNER && entry != exit {
            // It is on top and ends its path already.
            return self.push(x);
        }
        self.push_ancestors(x);
        self.splay(x);
        self.divert(x, Direction::CORNER, NONE);
        loop {
            let above = self[x].parent;
            if above == NONE {
                return self.summarise(x);
            }
            self.splay(above);
            let exit = self.exit_to(above, x);
            self[above].hung[exit.slot()] = NONE;
            self.divert(above, exit, x);
            self[above].piece = self.piece(above);
            self.rotate(x);
        }
    }

    /// Makes the path from `start` to `end` the top one, with `end` at its root. False if there is none.
    pub(crate) fn expose(&mut self, start: Index, end: Index) -> bool {
        self.evert(start);
        if start == end {
            self.access(end);
            return true;
        }
        self.access(end);
        self[start].parent != NONE
    }

    /// Joins two trees by a free exit of each.
    pub(crate) fn link(
        &mut self,
        (a, from_a): (Index, Direction),
        (b, from_b): (Index, Direction),
    ) {
        self.evert(b);
        self[b].through[0] = from_b;
        self.summarise(b);
        self.access(a);
        self[b].parent = a;
        self[a].hung[from_a.slot()] = b;
        self.summarise(a);
    }

    /// Parts two neighbours, and leaves each at the top of its hierarchy.
    pub(crate) fn cut(&mut self, a: Index, b: Index) {
        self.expose(a, b);
        self.push(a);
        self[a].parent = NONE;
        self[a].through[1] = Direction::CORNER;
        self[b].children[0] = NONE;
        self[b].through[0] = Direction::CORNER;
        self.summarise(a);
        self.summarise(b);
    }

    /// The first node of the path under `top` up to which the summary is `enough`, and that summary.
    pub(crate) fn search(
        &mut self,
        top: Index,
        mut enough: impl FnMut(&C) -> bool,
    ) -> Option<(Index, C)> {
        if !enough(&self[top].summary) {
            return None;
        }
        let (mut x, mut passed) = (top, None);
        loop {
            planarity_steps::count();
            self.push(x);
            let [earlier, later] = self[x].children;
            if earlier != NONE {
                let before = append(passed.as_ref(), self[earlier].summary.clone());
                if enough(&before) {
                    x = earlier;
                    continue;
                }
                passed = Some(before);
            }
            let prefix = append(passed.as_ref(), self[x].piece.clone());
            if later == NONE || enough(&prefix) {
                // Splaying pays for the descent.
                self.splay(x);
                self.summarise(x);
                return Some((x, prefix));
            }
            (x, passed) = (later, Some(prefix));
        }
    }

    /// Renews the summaries of a node that has changed.
    pub(crate) fn summarise(&mut self, x: Index) {
        self[x].piece = self.piece(x);
        self.compress_children(x);
    }

    /// Renews the summary of a node whose splay children alone have changed.
    fn compress_children(&mut self, x: Index) {
        let Node { children, piece, .. } = &self[x];
        let [earlier, later] =
            children.map(|child| self.nodes.get(child as usize).map(|node| &node.summary));
        self[x].summary = match (earlier, later) {
            (Some(earlier), Some(later)) => earlier.compress(piece).compress(later),
            (Some(earlier), None) => earlier.compress(piece),
            (None, Some(later)) => piece.compress(later),
            (None, None) => piece.clone(),
        };
    }

    /// Makes `x` the root of its tree and the top of its hierarchy.
    fn evert(&mut self, x: Index) {
        self.access(x);
        self[x].reverse();
        self.push(x);
    }

    /// Works out [`Node::piece`].
    fn piece(&self, x: Index) -> C {
        let node = &self[x];
        let [entry, exit] = node.through;
        let mut piece = (entry == Direction::ACROSS).then(|| {
            let mut arriving = node.half_edge.clone();
            arriving.reverse();
            arriving
        });
        let mut sweep = |side: Side, turn: fn(Direction) -> Direction| {
            let mut direction = turn(entry);
            while direction != exit {
                if let Some(raked) = self.raked(node, direction, side) {
                    piece = Some(append(piece.as_ref(), raked));
                }
                direction = turn(direction);
            }
        };
        sweep(Side::Right, Direction::anticlockwise);
        if entry != exit {
            sweep(Side::Left, Direction::clockwise);
        }
        match piece {
            Some(piece) if exit != Direction::ACROSS => piece,
            piece => append(piece.as_ref(), node.half_edge.clone()),
        }
    }

    /// What hangs from `node` in a direction that its path does not take.
    fn raked(&self, node: &Node<C>, direction: Direction, side: Side) -> Option<C> {
        if !direction.is_exit() {
            return None;
        }
        let root = node.hung[direction.slot()];
        let beyond = (root != NONE).then(|| &self[root].summary);
        match (direction, beyond) {
            (Direction::ACROSS, Some(beyond)) => Some(node.half_edge.compress(beyond).rake(side)),
            (Direction::ACROSS, None) => Some(node.half_edge.rake(side)),
            _ => beyond.map(|beyond| beyond.rake(side)),
        }
    }

    /// Lets the path leave the splay root `x` by `exit` for `rest`. What followed `x` hangs from it instead.
    fn divert(&mut self, x: Index, exit: Direction, rest: Index) {
        let node = &mut self[x];
        if node.children[1] != NONE {
            node.hung[node.through[1].slot()] = node.children[1];
        }
        node.children[1] = rest;
        node.through[1] = exit;
    }

    fn exit_to(&self, above: Index, root: Index) -> Direction {
        let slot = self[above].hung.iter().position(|&hung| hung == root);
        Direction::EXITS[slot.expect("a path is listed where it hangs")]
    }

    /// Which child of its splay parent `x` is. None at the root of a path.
    fn branch(&self, x: Index) -> Option<usize> {
        let parent = self.nodes.get(self[x].parent as usize)?;
        parent.children.iter().position(|&child| child == x)
    }

    /// Brings `x` to the root of its path, and leaves its own summary for the caller to renew.
    fn splay(&mut self, x: Index) {
        while let Some(branch) = self.branch(x) {
            let parent = self[x].parent;
            if let Some(parent_branch) = self.branch(parent) {
                self.rotate(if branch == parent_branch { parent } else { x });
            }
            self.rotate(x);
        }
    }

    /// Lifts `x` over its splay parent, and renews the summary of that parent.
    fn rotate(&mut self, x: Index) {
        planarity_steps::count();
        let parent = self[x].parent;
        let above = self[parent].parent;
        let branch = usize::from(self[parent].children[1] == x);
        let inner = self[x].children[1 - branch];

        if let Some(parent_branch) = self.branch(parent) {
            self[above].children[parent_branch] = x;
        } else if above != NONE {
            let slot = self.exit_to(above, parent).slot();
            self[above].hung[slot] = x;
        }
        self[x].parent = above;
        self[x].children[1 - branch] = parent;
        self[parent].parent = x;
        self[parent].children[branch] = inner;
        if inner != NONE {
            self[inner].parent = parent;
        }
        self.compress_children(parent);
    }

    fn push_ancestors(&mut self, mut x: Index) {
        while x != NONE {
            self.ancestors.push(x);
            x = self[x].parent;
        }
        while let Some(ancestor) = self.ancestors.pop() {
            self.push(ancestor);
        }
    }

    /// Hands what is pending on `x` to the nodes just under it.
    pub(crate) fn push(&mut self, x: Index) {
        let Node { children, hung, .. } = self[x];
        if std::mem::take(&mut self[x].reverse_pending) {
            children.into_iter().filter(|&y| y != NONE).for_each(|y| self[y].reverse());
        }
        if std::mem::take(&mut self[x].mirror_pending) {
            children.into_iter().chain(hung).filter(|&y| y != NONE).for_each(|y| self[y].mirror());
        }
    }

    /// Panics unless `x` and the nodes under it point at each other, and its path uses free exits.
    pub(crate) fn check_node(&self, x: Index) {
        let node = &self[x];
        for below in node.children.into_iter().chain(node.hung).filter(|&y| y != NONE) {
            assert_eq!(self[below].parent, x, "a node under {x} has another parent");
        }
        if node.parent != NONE {
            let parent = &self[node.parent];
            let listed = parent.children.iter().chain(&parent.hung).filter(|&&y| y == x).count();
            assert_eq!(listed, 1, "the parent of {x} does not list it once");
        }
        for (direction, child) in node.through.into_iter().zip(node.children) {
            assert!(direction.is_exit() || child == NONE, "the path goes on past a wedge of {x}");
            assert!(
                !direction.is_exit() || node.hung[direction.slot()] == NONE,
                "{x} uses an exit twice"
            );
        }
    }
}
