//! Mark-and-search on two top trees: one for the spanning tree that is searched, one for its cotree.
//!
//! To mark a face is to make it the only one at the lowest level of the cotree, by changing the
//! [slopes] of amortised O(log n) edges as a link-cut tree does. The tour steps over those edges, so
//! the searched tree sees which of its corners are lowest, on both [sides] of any path. A search and an
//! update therefore take amortised O(log² n), whatever the degrees.

mod halves;
mod sides;
mod slopes;

use crate::flag::{Flag, Graph};
use crate::tour::Step;
use halves::{Half, Halves};
use sides::PathSides;
use slopes::Slopes;

/// What a search looks for: a corner of the face to be touched on each side, if any.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sought {
    pub(crate) right: Option<Flag>,
    pub(crate) left: Option<Flag>,
}

/// A change to the embedding, for the top trees to follow.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    /// An edge comes as a component of its own that is in neither tree yet.
    AddLooseEdge(u32),
    RemoveLooseEdge(u32),
    /// An edge joins the spanning tree of a graph.
    Link(Graph, u32),
    Cut(Graph, u32),
    /// The nodes that two corners have in a graph are split or merged.
    Splice(Graph, [Flag; 2]),
    /// The spanning trees of a graph, one or two, that hold these corners are mirrored.
    Mirror(Graph, [Flag; 2]),
}

/// The top trees for searches in the graph, or for those in its dual.
#[derive(Clone, Debug)]
pub(crate) struct Marks {
    tree: Halves<PathSides>,
    cotree: Halves<Slopes>,
    /// The faces of the last search stay marked, since the next is often for the same.
    marked: Option<[Half; 2]>,
    /// The two slopes that hold two marked faces apart, if they are not neighbours.
    ridge: Option<[Half; 2]>,
}

impl Marks {
    pub(crate) fn new(searched: Graph) -> Self {
        let [tree, cotree] = [searched, searched.other()];
        Self { tree: Halves::new(tree), cotree: Halves::new(cotree), marked: None, ridge: None }
    }

    /// Adds the component with this tour, rooted at its start with every cotree edge steep.
    pub(crate) fn add_tour(&mut self, steps: &[Step]) {
        let cotree = self.cotree.graph;
        // The dart of an opening step points back towards the root.
        let slope = |step: &Step, dart: Flag| {
            (step.tree == cotree).then_some(if step.opens == (dart == step.corner) {
                -1
            } else {
                1
            })
        };
        self.tree.add_tour(steps, |step, dart, _| {
            PathSides::of_port(slope(step, dart).unwrap_or(0), dart.is_mirrored())
        });
        self.cotree.add_tour(steps, |step, dart, half| Slopes::of_port(half, slope(step, dart)));
    }

    pub(crate) fn follow(&mut self, change: Change) {
        self.unmark();
        let searched = self.tree.graph;
        match change {
            Change::AddLooseEdge(edge) => {
                self.tree.add_loose_edge(edge, |_| PathSides::of_port(0, false));
                self.cotree.add_loose_edge(edge, |half| Slopes::of_port(half, None));
            }
            Change::RemoveLooseEdge(edge) => {
                self.tree.remove_loose_edge(edge);
                self.cotree.remove_loose_edge(edge);
            }
            Change::Link(graph, edge) if graph == searched => self.tree.link(edge),
            Change::Link(_, edge) => {
                self.reroot(2 * edge + 1);
                self.set_slope(2 * edge, Some(0));
                self.cotree.link(edge);
            }
            Change::Cut(graph, edge) if graph == searched => self.tree.cut(edge),
            Change::Cut(_, edge) => {
                self.cotree.cut(edge);
                self.set_slope(2 * edge, None);
            }
            Change::Splice(graph, [a, b]) if graph == searched => self.tree.splice(a, b),
            Change::Splice(_, [a, b]) => {
                if !self.cotree.connected(a, b) {
                    self.reroot(self.cotree.half(b));
                }
                self.cotree.splice(a, b);
            }
            Change::Mirror(graph, corners) if graph == searched => self.tree.mirror(corners),
            Change::Mirror(_, corners) => self.cotree.mirror(corners),
        }
    }

    /// The first node between two corners that touches what is `sought`. The result is the number of
    /// steps from `start` to its nearest such corner, forwards on the right and backwards on the left.
    pub(crate) fn search(&mut self, start: Flag, end: Flag, sought: Sought) -> Option<[u32; 2]> {
        let marked = [sought.right.or(sought.left)?, sought.left.or(sought.right)?]
            .map(|flag| self.cotree.half(flag));
        self.mark(marked);
        let level = self.cotree.expose(self.cotree.half(start), marked[0]).rise;

        // The corner `start` is on the right alone, and `end` on the left.
        let ends = [start, end].map(|corner| self.tree.half(corner));
        ends.into_iter()
            .for_each(|half| self.tree.update(half, |sides| sides.show_left_corner(false)));
        let found = self.tree.search(ends[0], ends[1], |sides| match sought {
            Sought { left: None, .. } => sides.right.lowest == level,
            Sought { right: None, .. } => sides.left.lowest == level,
            _ => sides.lowest_pair == 2 * level,
        });
        ends.into_iter()
            .for_each(|half| self.tree.update(half, |sides| sides.show_left_corner(true)));
        found.map(|(_, sides)| [sides.right.tail.first / 2, sides.left.tail.first / 2])
    }

    /// Puts two faces, perhaps the same, below all others.
    fn mark(&mut self, [a, b]: [Half; 2]) {
        if [Some([a, b]), Some([b, a])].contains(&self.marked) {
            return;
        }
        self.unmark();
        self.reroot(a);
        self.flatten(a, b);
        self.marked = Some([a, b]);
        self.ridge = self.ridge_between(a, b);
        self.ridge.into_iter().flatten().for_each(|half| self.set_slope(half, Some(1)));
    }

    /// Flattens the ridge, so that there is one root again.
    fn unmark(&mut self) {
        self.marked = None;
        self.ridge.take().into_iter().flatten().for_each(|half| self.set_slope(half, Some(0)));
    }

    fn ridge_between(&mut self, a: Half, b: Half) -> Option<[Half; 2]> {
        let ridge = [self.first_half(a, b)?, self.first_half(b, a)?];
        (ridge[0] != ridge[1] ^ 1).then_some(ridge)
    }

    /// The half by which the cotree path from `start` to `end` leaves its first face.
    fn first_half(&mut self, start: Half, end: Half) -> Option<Half> {
        let (port, _) = self.cotree.search(start, end, |slopes| !slopes.is_point)?;
        Some(self.cotree.get(port).lowest.1)
    }

    fn reroot(&mut self, new_root: Half) {
        let (level, old_root) = self.cotree.expose(new_root, new_root).lowest;
        if level < 0 {
            self.flatten(old_root, new_root);
        }
    }

    /// Makes the cotree path from a root to `end` flat, and every edge that leaves it steep.
    fn flatten(&mut self, root: Half, end: Half) {
        loop {
            let mut changes = self.cotree.expose(root, end).changes().peekable();
            if changes.peek().is_none() {
                return;
            }
            changes.for_each(|(half, slope)| self.set_slope(half, Some(slope)));
        }
    }

    /// Sets the change of level along a cotree edge, from one half on; `None` as it leaves the cotree.
    fn set_slope(&mut self, half: Half, slope: Option<i32>) {
        for (half, slope) in [(half, slope), (half ^ 1, slope.map(|slope| -slope))] {
            let mut old_slope = 0;
            self.cotree.update(half, |slopes| {
                old_slope = std::mem::replace(slopes, Slopes::of_port(half, slope)).rise
            });
            if old_slope != slope.unwrap_or(0) {
                self.tree.update(half, |sides| sides.set_slope(slope.unwrap_or(0)));
            }
        }
    }

    /// Panics unless the top trees hold these tours, with levels that never fall away from a root.
    pub(crate) fn check(&mut self, tours: &[Vec<Step>]) {
        self.unmark();
        self.tree.check(tours);
        self.cotree.check(tours);
        for steps in tours {
            let any = self.cotree.half(steps[0].corner);
            let (_, root) = self.cotree.expose(any, any).lowest;
            for here in steps.iter().map(|step| self.cotree.half(step.corner)).collect::<Vec<_>>() {
                if self.first_half(here, root) == Some(here) {
                    assert!(
                        self.cotree.expose(here, here ^ 1).rise <= 0,
                        "a level rises towards the root"
                    );
                }
            }
        }
    }
}
