//! The self-adjusting hierarchy of paths.
//!
//! Each tree is cut into paths and each path is a splay tree, as in Sleator and Tarjan's link-cut
//! trees. Only their shape is kept here. Each change marks the [summaries](crate::summaries) that it makes [`Stale`].

use std::ops::{Index as Indexing, IndexMut};

use crate::node::{Direction, Index, NONE, Node, Stale};

/// Times log₂ n: the depth down to which a node is cheaper to walk to than to bring up.
const SHALLOW: usize = 3;

#[derive(Clone, Debug, Default)]
pub(crate) struct Hierarchy {
    pub(crate) nodes: Vec<Node>,
    /// Scratch space for [`Self::list_ancestors`].
    ancestors: Vec<Index>,
    /// The ends of the last path that was exposed, if nothing has moved since.
    exposed: Option<[Index; 2]>,
}

impl Indexing<Index> for Hierarchy {
    type Output = Node;

    #[inline]
    fn index(&self, index: Index) -> &Node {
        &self.nodes[index as usize]
    }
}

impl IndexMut<Index> for Hierarchy {
    #[inline]
    fn index_mut(&mut self, index: Index) -> &mut Node {
        &mut self.nodes[index as usize]
    }
}

impl Hierarchy {
    /// Makes `x` the top of its hierarchy and the end of the path from the root of its tree.
    /// Nothing is then pending on `x`, and it may be changed, followed by [`Self::touch`].
    pub(crate) fn access(&mut self, x: Index) {
        self.exposed = None;
        let Node { parent, through: [entry, exit], .. } = self[x];
        if parent == NONE && exit == Direction::CORNER && entry != exit {
            // It is on top and ends its path already.
            return self.push(x);
        }
        self.list_ancestors(x);
        self.push_listed();
        self.splay(x);
        self.divert(x, Direction::CORNER, NONE);
        loop {
            let above = self[x].parent;
            if above == NONE {
                return self.touch(x);
            }
            self.splay(above);
            let exit = self.exit_to(above, x);
            self[above].hung[exit.slot()] = NONE;
            self.divert(above, exit, x);
            self.touch(above);
            self.rotate(x);
        }
    }

    /// Makes the path from `start` to `end` the top one, with `end` at its root. False if there is none.
    pub(crate) fn expose(&mut self, start: Index, end: Index) -> bool {
        if self.exposed != Some([start, end]) {
            self.evert(start);
            self.access(end);
            self.exposed = (start == end || self[start].parent != NONE).then_some([start, end]);
        }
        self.exposed.is_some()
    }

    /// Hands down all that is pending above `x`. It moves nothing, unless `x` is so deep that an access must pay.
    pub(crate) fn reach(&mut self, x: Index) {
        self.list_ancestors(x);
        if self.ancestors.len() > SHALLOW * self.nodes.len().ilog2() as usize {
            self.ancestors.clear();
            self.access(x);
        }
        self.push_listed();
    }

    /// Joins two trees by a free exit of each.
    pub(crate) fn link(
        &mut self,
        (a, from_a): (Index, Direction),
        (b, from_b): (Index, Direction),
    ) {
        self.evert(b);
        self[b].through[0] = from_b;
        self.touch(b);
        self.access(a);
        self[b].parent = a;
        self[a].hung[from_a.slot()] = b;
        self.touch(a);
    }

    /// Parts two neighbours, and leaves each at the top of its hierarchy.
    pub(crate) fn cut(&mut self, a: Index, b: Index) {
        self.expose(a, b);
        self.exposed = None;
        self.push(a);
        self[a].parent = NONE;
        self[a].through[1] = Direction::CORNER;
        self[b].children[0] = NONE;
        self[b].through[0] = Direction::CORNER;
        self.touch(a);
        self.touch(b);
    }

    /// Notes that what the path meets at the top node has changed.
    pub(crate) fn touch(&mut self, x: Index) {
        self[x].stale.add(Stale::SUMMARY | Stale::PIECE);
    }

    /// The same in one layer, for a node that has just been [reached](Self::reach).
    pub(crate) fn touch_upwards<const LAYER: u8>(&mut self, mut x: Index) {
        let mut stale = Stale::SUMMARY | Stale::PIECE;
        loop {
            let node = &mut self[x];
            let (was_stale, parent) = (node.stale.of::<LAYER>() & Stale::SUMMARY != 0, node.parent);
            node.stale.add_to::<LAYER>(stale);
            if was_stale || parent == NONE {
                return;
            }
            let is_hung = !self[parent].children.contains(&x);
            (x, stale) = (parent, Stale::SUMMARY | if is_hung { Stale::PIECE } else { 0 });
        }
    }

    /// Makes `x` the root of its tree and the top of its hierarchy.
    fn evert(&mut self, x: Index) {
        self.access(x);
        self[x].reverse();
        self.push(x);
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

    /// Brings `x` to the root of its path, and leaves it for the caller to [touch](Self::touch).
    pub(crate) fn splay(&mut self, x: Index) {
        self.exposed = None;
        while let Some(branch) = self.branch(x) {
            let parent = self[x].parent;
            if let Some(parent_branch) = self.branch(parent) {
                self.rotate(if branch == parent_branch { parent } else { x });
            }
            self.rotate(x);
        }
    }

    /// Lifts `x` over its splay parent.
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
        self[parent].stale.add(Stale::SUMMARY);
    }

    fn list_ancestors(&mut self, mut x: Index) {
        while x != NONE {
            planarity_steps::count();
            self.ancestors.push(x);
            x = self[x].parent;
        }
    }

    fn push_listed(&mut self) {
        while let Some(ancestor) = self.ancestors.pop() {
            self.push(ancestor);
        }
    }

    /// Hands what is pending on `x` to the nodes just under it.
    #[inline(always)]
    pub(crate) fn push(&mut self, x: Index) {
        if self[x].reverse_pending | self[x].mirror_pending {
            self.push_pending(x);
        }
    }

    fn push_pending(&mut self, x: Index) {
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
