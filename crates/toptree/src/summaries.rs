//! The clusters of a hierarchy, worked out when they are read.
//!
//! A splay node compresses its children; the at most two paths that hang from it are raked. Many
//! rotations pass over the same few nodes between two readings, and each is then renewed only once.

use crate::Cluster;
use crate::hierarchy::Hierarchy;
use crate::node::{Direction, Index, NONE, Node, Stale};

#[derive(Clone, Debug)]
struct Entry<C> {
    half_edge: C,
    /// What the path meets at this node, between coming in and going out.
    piece: C,
    /// The stretch of path in this splay subtree, with all that hangs off it.
    summary: C,
}

/// One of the two layers of summaries that a hierarchy can have.
#[derive(Clone, Debug)]
pub(crate) struct Summaries<C, const LAYER: u8> {
    entries: Vec<Entry<C>>,
    /// Scratch space for [`Self::renew`].
    queue: Vec<Index>,
}

impl<C, const LAYER: u8> Default for Summaries<C, LAYER> {
    fn default() -> Self {
        Self { entries: Vec::new(), queue: Vec::new() }
    }
}

/// `before` followed by `cluster`, where there may be nothing before.
#[inline(always)]
fn append<C: Cluster>(before: Option<&C>, cluster: C) -> C {
    match before {
        Some(before) => before.compress(&cluster),
        None => cluster,
    }
}

impl<C: Cluster, const LAYER: u8> Summaries<C, LAYER> {
    /// Makes the entry of a new node, which has an unused index or the next.
    pub(crate) fn add(&mut self, x: Index, half_edge: C) {
        let entry = Entry { piece: half_edge.clone(), summary: half_edge.clone(), half_edge };
        match self.entries.get_mut(x as usize) {
            Some(slot) => *slot = entry,
            None => self.entries.push(entry),
        }
    }

    /// The cluster of a port with nothing pending above it. After a change it must be [touched](Hierarchy::touch_upwards).
    pub(crate) fn half_edge(&mut self, hierarchy: &mut Hierarchy, x: Index) -> &mut C {
        &mut self.turn(hierarchy, x).half_edge
    }

    /// The summary of the whole hierarchy under `top`.
    pub(crate) fn summary(&mut self, hierarchy: &mut Hierarchy, top: Index) -> &C {
        self.renew(hierarchy, top);
        &self.entries[top as usize].summary
    }

    /// The first node of the path under `top` up to which the summary is `enough`, and that summary.
    pub(crate) fn search(
        &mut self,
        hierarchy: &mut Hierarchy,
        top: Index,
        mut enough: impl FnMut(&C) -> bool,
    ) -> Option<(Index, C)> {
        if !enough(self.summary(hierarchy, top)) {
            return None;
        }
        let (mut x, mut passed) = (top, None);
        loop {
            planarity_steps::count();
            hierarchy.push(x);
            let [earlier, later] = hierarchy[x].children;
            if earlier != NONE {
                let before = append(passed.as_ref(), self.turn(hierarchy, earlier).summary.clone());
                if enough(&before) {
                    x = earlier;
                    continue;
                }
                passed = Some(before);
            }
            let prefix = append(passed.as_ref(), self.turn(hierarchy, x).piece.clone());
            if later == NONE || enough(&prefix) {
                // Splaying pays for the descent.
                hierarchy.splay(x);
                hierarchy.touch(x);
                return Some((x, prefix));
            }
            (x, passed) = (later, Some(prefix));
        }
    }

    /// Reverses and mirrors the entry of a node as the node has been.
    #[inline(always)]
    fn turn(&mut self, hierarchy: &mut Hierarchy, x: Index) -> &mut Entry<C> {
        let (stale, entry) = (&mut hierarchy[x].stale, &mut self.entries[x as usize]);
        if stale.of::<LAYER>() & Stale::MIRROR != 0 {
            entry.half_edge.mirror();
            entry.piece.mirror();
            entry.summary.mirror();
        }
        if stale.of::<LAYER>() & Stale::REVERSE != 0 {
            entry.piece.reverse();
            entry.summary.reverse();
        }
        stale.clear::<LAYER>(Stale::MIRROR | Stale::REVERSE);
        entry
    }

    /// Renews all that is stale under `top`. The changes that made it stale have paid for the time.
    fn renew(&mut self, hierarchy: &mut Hierarchy, top: Index) {
        self.visit(hierarchy, top);
        let mut visited = 0;
        while let Some(&x) = self.queue.get(visited) {
            planarity_steps::count();
            hierarchy.push(x);
            let Node { children, hung, stale, .. } = hierarchy[x];
            children.into_iter().for_each(|y| self.visit(hierarchy, y));
            if stale.of::<LAYER>() & Stale::PIECE != 0 {
                hung.into_iter().for_each(|y| self.visit(hierarchy, y));
            }
            visited += 1;
        }
        while let Some(x) = self.queue.pop() {
            let node = &mut hierarchy[x];
            if node.stale.of::<LAYER>() & Stale::PIECE != 0 {
                self.entries[x as usize].piece = self.piece(node, x);
            }
            self.entries[x as usize].summary = self.compress_children(node, x);
            node.stale.clear::<LAYER>(Stale::SUMMARY | Stale::PIECE);
        }
    }

    /// Turns a node, if there is one, and lists it if it is stale.
    #[inline(always)]
    fn visit(&mut self, hierarchy: &mut Hierarchy, x: Index) {
        if x != NONE {
            self.turn(hierarchy, x);
            if hierarchy[x].stale.of::<LAYER>() != 0 {
                self.queue.push(x);
            }
        }
    }

    fn summary_of(&self, x: Index) -> Option<&C> {
        self.entries.get(x as usize).map(|entry| &entry.summary)
    }

    fn compress_children(&self, node: &Node, x: Index) -> C {
        let piece = &self.entries[x as usize].piece;
        match node.children.map(|child| self.summary_of(child)) {
            [Some(earlier), Some(later)] => earlier.compress(piece).compress(later),
            [Some(earlier), None] => earlier.compress(piece),
            [None, Some(later)] => piece.compress(later),
            [None, None] => piece.clone(),
        }
    }

    /// Works out [`Entry::piece`].
    fn piece(&self, node: &Node, x: Index) -> C {
        let (half_edge, [entry, exit]) = (&self.entries[x as usize].half_edge, node.through);
        let mut piece = (entry == Direction::ACROSS).then(|| {
            let mut arriving = half_edge.clone();
            arriving.reverse();
            arriving
        });
        for (direction, side) in Direction::passed(entry, exit) {
            let raked = match (direction, self.summary_of(node.hung[direction.slot()])) {
                (Direction::ACROSS, Some(beyond)) => half_edge.compress(beyond).rake(side),
                (Direction::ACROSS, None) => half_edge.rake(side),
                (_, Some(beyond)) => beyond.rake(side),
                (_, None) => continue,
            };
            piece = Some(append(piece.as_ref(), raked));
        }
        match piece {
            Some(piece) if exit != Direction::ACROSS => piece,
            piece => append(piece.as_ref(), half_edge.clone()),
        }
    }
}
