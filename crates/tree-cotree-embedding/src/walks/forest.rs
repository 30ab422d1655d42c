//! A spanning forest of parent pointers, which gives components, paths, and left and right.
//!
//! Each vertex sorts its flags into two kinds, by their [handedness](Walks::handedness). Only a root
//! records which kind is the left one. Each edge says whether its two ends agree on that, so a climb
//! to the root tells it for any vertex. A flip then changes only the edges at its own two vertices.

use std::sync::atomic::{AtomicU32, Ordering};

use super::{MOST_ITEMS, Walks};
use crate::flag::Flag;
use crate::mates::{Mates, Vertex};

/// One change in 16 counts a climb four times, as if a read followed one change in four. See [`Walks::forget_reads`].
const CHANGES_FOR_A_SAMPLE: u32 = 16;
const SAMPLE_WEIGHT: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub(super) parent: Vertex,
    /// The edge to the parent.
    pub(super) edge: u32,
    /// At a root, the handedness of its left flags.
    left: bool,
}

impl Node {
    pub(super) const ROOT: Self = Self { parent: Vertex::MAX, edge: u32::MAX, left: false };

    pub(super) fn is_root(self) -> bool {
        self.parent == Self::ROOT.parent
    }
}

/// What a climb from a vertex finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Climb {
    pub(super) root: Vertex,
    /// The handedness of the left flags at the vertex where it started.
    left: bool,
}

/// What reads have found, so that reading the whole graph climbs each edge once.
///
/// It changes no result, and no count of steps that decides one. Threads that read at the same time
/// can only store the same values.
#[derive(Debug, Default)]
pub(super) struct RootCache {
    /// For each vertex: the version, then a [`Climb`] as one bit and sixteen.
    entries: Vec<AtomicU32>,
    /// Entries of this version or an earlier one are stale.
    stale: u32,
}

impl Clone for RootCache {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        copy.resize(self.entries.len());
        copy
    }
}

impl RootCache {
    const ROOT_BITS: u32 = MOST_ITEMS.ilog2();
    const VERSION_SHIFT: u32 = Self::ROOT_BITS + 1;

    pub(super) fn resize(&mut self, vertex_count: usize) {
        self.entries.resize_with(vertex_count, AtomicU32::default);
    }

    /// Amortised O(1).
    fn clear(&mut self) {
        self.stale += 1;
        if self.stale == u32::MAX >> Self::VERSION_SHIFT {
            *self = self.clone();
        }
    }

    fn get(&self, vertex: Vertex) -> Option<Climb> {
        let entry = self.entries[vertex as usize].load(Ordering::Relaxed);
        let (root, left) = (entry % MOST_ITEMS as u32, entry >> Self::ROOT_BITS & 1 == 1);
        (entry >> Self::VERSION_SHIFT > self.stale).then_some(Climb { root, left })
    }

    fn set(&self, vertex: Vertex, Climb { root, left }: Climb) {
        let entry = (self.stale + 1) << Self::VERSION_SHIFT | u32::from(left) << Self::ROOT_BITS;
        self.entries[vertex as usize].store(entry | root, Ordering::Relaxed);
    }
}

impl Walks {
    /// Of a flag and the one on its far side, that which is on the left of its dart.
    pub(crate) fn orient(&self, mates: &Mates, flag: Flag) -> Flag {
        if self.is_left(flag, self.read(mates.vertex(flag))) { flag } else { flag.far_side() }
    }

    pub(crate) fn connected(&self, [u, v]: [Vertex; 2]) -> bool {
        self.read(u).root == self.read(v).root
    }

    /// A climb for a read. It stops where an earlier one has been.
    pub(super) fn read(&self, vertex: Vertex) -> Climb {
        let (mut top, mut differs) = (vertex, false);
        let known = loop {
            planarity_steps::count();
            let node = self.node(top);
            if node.is_root() {
                break Climb { root: top, left: node.left };
            } else if let Some(known) = self.roots.get(top) {
                break known;
            }
            (top, differs) = (node.parent, differs ^ self.ends_differ(node.edge));
        };
        let found = Climb { left: known.left ^ differs, ..known };
        let (mut at, mut climb) = (vertex, found);
        while at != top {
            self.roots.set(at, climb);
            climb.left ^= self.ends_differ(self.node(at).edge);
            at = self.node(at).parent;
        }
        found
    }

    /// Empties the cache of reads, after a change of roots or of left and right.
    ///
    /// The next read must then climb again, but reads may not decide when the tours are built. So now and
    /// then this counts the depth of some vertex in their place, and a deep forest that keeps changing gets tours.
    pub(super) fn forget_reads(&mut self) {
        self.roots.clear();
        self.changes = self.changes.wrapping_add(1);
        if self.changes.is_multiple_of(CHANGES_FOR_A_SAMPLE) {
            let scattered = self.changes.wrapping_mul(0x9E37_79B9) >> u16::BITS;
            let (_, depth) = self.climb((scattered * self.nodes.len() as u32) >> u16::BITS);
            self.steps += SAMPLE_WEIGHT * depth;
        }
    }

    /// A climb for an update, and the depth of the vertex.
    pub(super) fn climb(&mut self, mut vertex: Vertex) -> (Climb, usize) {
        let (mut differs, mut depth) = (false, 0);
        while !self.node(vertex).is_root() {
            let node = self.node(vertex);
            (vertex, differs, depth) =
                (node.parent, differs ^ self.ends_differ(node.edge), depth + 1);
        }
        self.steps += depth;
        (Climb { root: vertex, left: self.node(vertex).left ^ differs }, depth)
    }

    /// Whether a flag is on the left of its dart, given a climb from its vertex.
    pub(super) fn is_left(&self, flag: Flag, climb: Climb) -> bool {
        self.handedness(flag) == climb.left
    }

    /// Marks the edges of the tree path between two vertices with the clock's new time. False if there is none.
    ///
    /// It climbs from both in step, so a short path is cheap however deep it lies.
    pub(super) fn mark_path(&mut self, mut ends: [Vertex; 2]) -> bool {
        let (now, mut steps) = (self.tick(), 0);
        let mut top = 'climb: loop {
            let before = ends;
            for end in &mut ends {
                let node = self.node(*end);
                if !node.is_root() {
                    if std::mem::replace(&mut self.edges[node.edge as usize].climbed, now) == now {
                        break 'climb node;
                    }
                    *end = node.parent;
                }
            }
            steps += 2;
            if ends == before {
                self.steps += steps;
                return ends[0] == ends[1];
            }
        };
        // The other climb has gone on past the top of the path.
        while !top.is_root() && std::mem::take(&mut self.edges[top.edge as usize].climbed) == now {
            (top, steps) = (self.node(top.parent), steps + 1);
        }
        self.steps += steps;
        true
    }

    /// Makes a vertex the root of its tree, and hangs it from `parent` by an edge.
    pub(super) fn hang(&mut self, mut vertex: Vertex, mut edge: u32, mut parent: Vertex) {
        while let Some(node) = self.nodes.get_mut(vertex as usize) {
            let old = std::mem::replace(node, Node { parent, edge, ..Node::ROOT });
            (parent, edge, vertex) = (vertex, old.edge, old.parent);
            self.steps += 1;
        }
    }

    /// Takes out of the forest a bridge from a vertex to its parent.
    pub(super) fn cut_bridge(&mut self, mates: &Mates, child: Vertex) {
        let left = mates.degree(child) > 1 && self.climb(child).0.left;
        self.nodes[child as usize] = Node { left, ..Node::ROOT };
        self.forget_reads();
    }

    /// Replaces the edge from the vertex of `up` to its parent. The face of that flag leaves the
    /// subtree by another edge, as this one is no bridge.
    pub(super) fn replace_tree_edge(&mut self, mates: &Mates, up: Flag) {
        let (inside, mut leaving) = (self.tick(), mates.mate(up));
        self.edge_mut(up).climbed = inside;
        loop {
            let end = mates.vertex(leaving.far_end());
            let mut node = self.node(end);
            while !node.is_root()
                && std::mem::replace(&mut self.edges[node.edge as usize].climbed, inside) != inside
            {
                node = self.node(node.parent);
                self.steps += 1;
            }
            if node.is_root() {
                self.nodes[mates.vertex(up) as usize] = Node::ROOT;
                return self.hang(mates.vertex(leaving), leaving.edge(), end);
            }
            leaving = mates.mate(leaving.far_end());
        }
    }

    /// Whether the left flags at the two ends of an edge differ in their handedness.
    #[inline]
    fn ends_differ(&self, edge: u32) -> bool {
        let [a, b] = self.edges[edge as usize].is_reversed;
        a != b
    }
}
