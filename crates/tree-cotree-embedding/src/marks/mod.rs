//! Mark-and-search on two top trees: one for the spanning tree that is searched, one for its cotree.
//!
//! To mark a face is to make it the only one at the lowest level of the cotree, by changing the
//! [slopes] of amortised O(log n) edges as a link-cut tree does. The tour steps over those edges, so
//! the searched tree sees which of its corners are lowest, on both [banks] of any path. A search and an
//! update therefore take amortised O(log² n), whatever the degrees.

mod banks;
mod halves;
mod slopes;

use crate::flag::{Flag, Graph};
use crate::tour::Step;
use banks::Banks;
use halves::{Half, Halves};
use slopes::Slopes;

/// What a search looks for: a corner of the face to be touched on each side, if any.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sought {
    pub(crate) right: Option<Flag>,
    pub(crate) left: Option<Flag>,
}

/// The top trees for searches in the graph, or for those in its dual.
#[derive(Clone, Debug)]
pub(crate) struct Marks {
    tree: Halves<Banks>,
    cotree: Halves<Slopes>,
}

impl Marks {
    pub(crate) fn new(searched: Graph) -> Self {
        Self { tree: Halves::new(searched), cotree: Halves::new(searched.other()) }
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
            Banks::of_port(slope(step, dart).unwrap_or(0), dart.is_mirrored())
        });
        self.cotree.add_tour(steps, |step, dart, half| Slopes::of_port(half, slope(step, dart)));
    }

    /// Adds an edge as a component of its own that is in neither tree yet.
    pub(crate) fn add_loose_edge(&mut self, edge: u32) {
        self.tree.add_loose_edge(edge, |_| Banks::of_port(0, false));
        self.cotree.add_loose_edge(edge, |half| Slopes::of_port(half, None));
    }

    pub(crate) fn remove_loose_edge(&mut self, edge: u32) {
        self.tree.remove_loose_edge(edge);
        self.cotree.remove_loose_edge(edge);
    }

    /// Puts an edge in the spanning tree of `graph`.
    pub(crate) fn link(&mut self, graph: Graph, edge: u32) {
        if graph == self.tree.graph {
            return self.tree.link(edge);
        }
        self.reroot(2 * edge + 1);
        self.set_slope(2 * edge, Some(0));
        self.cotree.link(edge);
    }

    /// Takes an edge out of the spanning tree of `graph`.
    pub(crate) fn cut(&mut self, graph: Graph, edge: u32) {
        if graph == self.tree.graph {
            return self.tree.cut(edge);
        }
        self.cotree.cut(edge);
        self.set_slope(2 * edge, None);
    }

    /// Splits or merges the nodes that two corners have in `graph`.
    pub(crate) fn splice(&mut self, graph: Graph, a: Flag, b: Flag) {
        if graph == self.tree.graph {
            return self.tree.splice(a, b);
        }
        if !self.cotree.connected(a, b) {
            self.reroot(self.cotree.half(b));
        }
        self.cotree.splice(a, b);
    }

    /// Mirrors the spanning trees of `graph`, one or two, that hold these corners.
    pub(crate) fn mirror(&mut self, graph: Graph, corners: [Flag; 2]) {
        if graph == self.tree.graph {
            self.tree.mirror(corners)
        } else {
            self.cotree.mirror(corners)
        }
    }

    /// The first node between two corners that touches what is `sought`. The result is the number of
    /// steps from `start` to its nearest such corner, forwards on the right and backwards on the left.
    pub(crate) fn search(&mut self, start: Flag, end: Flag, sought: Sought) -> Option<[u32; 2]> {
        let marked = [sought.right.or(sought.left)?, sought.left.or(sought.right)?]
            .map(|flag| self.cotree.half(flag));
        let ridge = self.mark(marked);
        let level = self.cotree.expose(self.cotree.half(start), marked[0]).rise;

        // The corner `start` is on the right alone, and `end` on the left.
        let ends = [start, end].map(|corner| self.tree.half(corner));
        ends.into_iter()
            .for_each(|half| self.tree.update(half, |banks| banks.show_left_corner(false)));
        let found = self.tree.search(ends[0], ends[1], |banks| match sought {
            Sought { left: None, .. } => banks.right.lowest == level,
            Sought { right: None, .. } => banks.left.lowest == level,
            _ => banks.lowest_pair == 2 * level,
        });
        ends.into_iter()
            .for_each(|half| self.tree.update(half, |banks| banks.show_left_corner(true)));

        ridge.into_iter().flatten().for_each(|half| self.set_slope(half, Some(0)));
        found.map(|(_, banks)| [banks.right.tail.first / 2, banks.left.tail.first / 2])
    }

    /// Puts two faces, perhaps the same, below all others. If that takes a ridge between them, the
    /// result is its two slopes, which must be flattened before anything else is done.
    fn mark(&mut self, [a, b]: [Half; 2]) -> Option<[Half; 2]> {
        self.reroot(a);
        self.flatten(a, b);
        let ridge = [self.first_half(a, b)?, self.first_half(b, a)?];
        if ridge[0] == ridge[1] ^ 1 {
            return None;
        }
        ridge.into_iter().for_each(|half| self.set_slope(half, Some(1)));
        Some(ridge)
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
        while let Some((half, slope)) = self.cotree.expose(root, end).next_change() {
            self.set_slope(half, Some(slope));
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
                self.tree.update(half, |banks| banks.set_slope(slope.unwrap_or(0)));
            }
        }
    }

    /// Panics unless the top trees hold these tours, with levels that never fall away from a root.
    pub(crate) fn check(&mut self, tours: &[Vec<Step>]) {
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
