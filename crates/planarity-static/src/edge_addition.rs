//! Boyer and Myrvold's edge addition.
//!
//! Every tree edge starts as a block of its own. The vertices are then taken from the leaves up, and each one's
//! back edges to its descendants are added, merging the blocks that they pass. While `current` is being taken, a
//! vertex below it is
//!
//! - *pertinent* if it, or a block hanging from it, still awaits an edge from `current`;
//! - *externally active* if it, or a block hanging from it, has an edge to a proper ancestor of `current`.
//!
//! Such vertices must stay on the outer faces, and the graph is planar exactly if they always can. This module
//! keeps only the outer faces; a [`Recorder`] may keep the rest.

use std::ops::{Index, IndexMut};

use crate::NONE;
use crate::port::Port;
use crate::search::{BackEdge, Forest};

/// Is told each change to the embedding. `()` ignores them, which is enough for a verdict.
pub(crate) trait Recorder {
    /// `edge` will be added during the current step.
    fn announce(&mut self, _edge: BackEdge) {}
    /// The edges announced for the owner of `end` go from the port `root` to the port `end`.
    fn add_edges(&mut self, _root: Port, _end: Port) {}
    /// A root joins its vertex, with the port `exit` of the one against the port `entry` of the other.
    fn merge(&mut self, _entry: Port, _exit: Port) {}
}

impl Recorder for () {}

/// Where the algorithm stuck: a block whose pertinent vertices lie beyond externally active ones both ways round.
#[derive(Clone, Copy)]
pub(crate) struct Blocked {
    pub(crate) current: u32,
    /// The child that names the block's root.
    pub(crate) child: u32,
}

/// The state of a vertex and of the root above it.
pub(crate) struct State {
    /// For each port, the next one along the outer face. Links are mutual, and may skip vertices that will
    /// never be active again. The two neighbours of a root are active whenever the root is pertinent.
    links: [Port; 4],
    /// The last step in which a walk up passed here.
    visited: u32,
    /// The least of `least_neighbour` and the lowpoint of `first_child`.
    reach: u32,
    /// The unmerged child of least lowpoint. `next_sibling` goes on by rising lowpoint, through merged ones too.
    pub(crate) first_child: u32,
    next_sibling: u32,
    /// The children whose blocks are pertinent, linked by `next_pertinent`, with the externally active ones last.
    /// `last_pertinent` means nothing while `first_pertinent` is `NONE`.
    first_pertinent: u32,
    last_pertinent: u32,
    next_pertinent: u32,
    /// Whether this vertex is in its parent's list of pertinent children.
    queued: bool,
    /// Whether an edge from the current vertex to this one is still to be added.
    awaits_edge: bool,
    /// Whether the root above this vertex has been merged into the parent.
    pub(crate) merged: bool,
}

impl State {
    pub(crate) fn is_pertinent(&self) -> bool {
        self.awaits_edge || self.first_pertinent != NONE
    }

    pub(crate) fn is_externally_active(&self, current: u32) -> bool {
        self.reach < current
    }

    /// A child with a pertinent block, and an externally active one if there is any.
    pub(crate) fn last_pertinent_child(&self) -> Option<u32> {
        (self.first_pertinent != NONE).then_some(self.last_pertinent)
    }
}

pub(crate) struct EdgeAddition<'a, R> {
    pub(crate) forest: &'a Forest,
    pub(crate) recorder: R,
    states: Vec<State>,
    /// The blocks that the walk down has entered and not yet merged: the port by which it reached each cut
    /// vertex, and the port by which it left the root there.
    descents: Vec<(Port, Port)>,
    /// How many vertices have `awaits_edge` set.
    awaiting: u32,
}

impl<'a, R: Recorder> EdgeAddition<'a, R> {
    pub(crate) fn new(forest: &'a Forest, recorder: R) -> Self {
        let states = (0..forest.vertices.len() as u32).map(|vertex| {
            let ([own_0, own_1], [root_0, root_1]) =
                (Port::of_vertex(vertex), Port::of_root(vertex));
            State {
                links: [root_1, root_0, own_1, own_0],
                visited: NONE,
                reach: forest[vertex].lowpoint,
                first_child: NONE,
                next_sibling: NONE,
                first_pertinent: NONE,
                last_pertinent: NONE,
                next_pertinent: NONE,
                queued: false,
                awaits_edge: false,
                merged: false,
            }
        });
        let mut this =
            Self { forest, recorder, states: states.collect(), descents: Vec::new(), awaiting: 0 };
        this.sort_children_by_lowpoint();
        this
    }

    /// A bucket sort, whose buckets are linked by `next_sibling` too.
    fn sort_children_by_lowpoint(&mut self) {
        let forest = self.forest;
        let mut buckets = vec![NONE; self.states.len()];
        for (child, vertex) in forest.children() {
            self[child].next_sibling =
                std::mem::replace(&mut buckets[vertex.lowpoint as usize], child);
        }
        for mut child in buckets.into_iter().rev() {
            while child != NONE {
                let sibling = std::mem::replace(&mut self[forest[child].parent].first_child, child);
                child = std::mem::replace(&mut self[child].next_sibling, sibling);
            }
        }
    }

    /// Adds every back edge, or stops at the first obstacle.
    pub(crate) fn run(&mut self) -> Result<(), Blocked> {
        for edges in self.forest.back_edges.chunk_by(|a, b| a.ancestor == b.ancestor) {
            let current = edges[0].ancestor;
            for &edge in edges {
                self.recorder.announce(edge);
                if !std::mem::replace(&mut self[edge.descendant].awaits_edge, true) {
                    self.awaiting += 1;
                    self.walk_up(current, edge.descendant);
                }
            }
            while self[current].first_pertinent != NONE {
                let child = self.pop_pertinent(current);
                self.walk_down(current, child)?;
            }
            if self.awaiting > 0 {
                return Err(self.blocked_at_top(current, edges));
            }
        }
        Ok(())
    }

    /// Names the block just below `current` from which an edge is missing.
    #[cold]
    fn blocked_at_top(&self, current: u32, edges: &[BackEdge]) -> Blocked {
        let missing = edges.iter().find(|edge| self[edge.descendant].awaits_edge);
        let mut child = missing.expect("only the ends of these edges await one").descendant;
        while self.forest[child].parent != current {
            child = self.forest[child].parent;
        }
        Blocked { current, child }
    }

    /// Marks the blocks between `vertex` and `current` as pertinent.
    fn walk_up(&mut self, current: u32, mut vertex: u32) {
        while vertex != current {
            let Some(child) = self.find_root(current, vertex) else { return };
            if self[child].queued {
                return;
            }
            vertex = self.forest[child].parent;
            self.push_pertinent(vertex, child, self.forest[child].lowpoint < current);
        }
    }

    /// The child that names the root of the block of `vertex`, unless an earlier walk of this step is met first.
    /// Going both ways at once costs twice the shorter way, which the new edge then takes off the outer face.
    fn find_root(&mut self, current: u32, vertex: u32) -> Option<u32> {
        let [mut left, mut right] = Port::of_vertex(vertex);
        loop {
            if self[left.owner()].visited == current || self[right.owner()].visited == current {
                return None;
            }
            self[left.owner()].visited = current;
            self[right.owner()].visited = current;
            (left, right) = (self.across(left.opposite()), self.across(right.opposite()));
            if left.is_root() {
                return Some(left.owner());
            }
            if right.is_root() {
                return Some(right.owner());
            }
        }
    }

    /// Walks both ways round the block of `child` from its root, adding edges, as far as activity allows.
    fn walk_down(&mut self, current: u32, child: u32) -> Result<(), Blocked> {
        for root in Port::of_root(child) {
            let mut entry = self.across(root);
            loop {
                if entry.is_root() {
                    // Nothing was externally active, so this block is finished.
                    return Ok(());
                }
                let vertex = entry.owner();
                if self[vertex].awaits_edge {
                    self.add_edges(root, entry);
                }
                let state = &self[vertex];
                if state.first_pertinent != NONE {
                    let child = state.first_pertinent;
                    let exit =
                        self.choose_exit(current, child).ok_or(Blocked { current, child })?;
                    self.descents.push((entry, exit));
                    entry = self.across(exit);
                } else if state.is_externally_active(current) {
                    // Later walks skip the inactive vertices just passed.
                    self.link(root, entry);
                    break;
                } else {
                    entry = self.across(entry.opposite());
                }
            }
        }
        Ok(())
    }

    /// The way from a root to a pertinent neighbour, if possible one that the walk can then pass.
    fn choose_exit(&self, current: u32, child: u32) -> Option<Port> {
        let [left, right] = Port::of_root(child);
        let (on_left, on_right) =
            (&self[self.across(left).owner()], &self[self.across(right).owner()]);
        if on_left.is_pertinent() && !on_left.is_externally_active(current) {
            Some(left)
        } else if on_right.is_pertinent() {
            Some(right)
        } else {
            on_left.is_pertinent().then_some(left)
        }
    }

    fn add_edges(&mut self, root: Port, end: Port) {
        while let Some((entry, exit)) = self.descents.pop() {
            self.merge(entry, exit);
        }
        self.recorder.add_edges(root, end);
        self.link(root, end);
        self[end.owner()].awaits_edge = false;
        self.awaiting -= 1;
    }

    /// Joins a root to its vertex. The new edge will cover `entry` and `exit`.
    fn merge(&mut self, entry: Port, exit: Port) {
        self.recorder.merge(entry, exit);
        self.link(entry, self.across(exit.opposite()));
        let vertex = entry.owner();
        let child = self.pop_pertinent(vertex);
        self[child].merged = true;

        let mut first = self[vertex].first_child;
        while first != NONE && self[first].merged {
            first = self[first].next_sibling;
        }
        let below = if first == NONE { NONE } else { self.forest[first].lowpoint };
        self[vertex].first_child = first;
        self[vertex].reach = below.min(self.forest[vertex].least_neighbour);
    }

    fn push_pertinent(&mut self, vertex: u32, child: u32, externally_active: bool) {
        let State { first_pertinent: first, last_pertinent: last, .. } = self[vertex];
        self[child].queued = true;
        if first != NONE && externally_active {
            self[child].next_pertinent = NONE;
            self[last].next_pertinent = child;
        } else {
            self[child].next_pertinent = first;
            self[vertex].first_pertinent = child;
        }
        if first == NONE || externally_active {
            self[vertex].last_pertinent = child;
        }
    }

    fn pop_pertinent(&mut self, vertex: u32) -> u32 {
        let child = self[vertex].first_pertinent;
        self[vertex].first_pertinent = self[child].next_pertinent;
        self[child].queued = false;
        child
    }

    fn across(&self, port: Port) -> Port {
        self[port.owner()].links[port.slot()]
    }

    fn link(&mut self, a: Port, b: Port) {
        self[a.owner()].links[a.slot()] = b;
        self[b.owner()].links[b.slot()] = a;
    }
}

impl<R> Index<u32> for EdgeAddition<'_, R> {
    type Output = State;

    fn index(&self, vertex: u32) -> &State {
        &self.states[vertex as usize]
    }
}

impl<R> IndexMut<u32> for EdgeAddition<'_, R> {
    fn index_mut(&mut self, vertex: u32) -> &mut State {
        &mut self.states[vertex as usize]
    }
}
