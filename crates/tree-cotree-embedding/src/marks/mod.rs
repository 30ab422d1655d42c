//! Mark-and-search on two top trees, one for the primal spanning tree and one for the dual.
//!
//! To mark a node is to make it the only one at the lowest level of its tree, by changing the
//! [slopes] of amortised O(log n) edges as a link-cut tree does. The other tree steps over those
//! edges, so it sees which of its corners are lowest, on both [banks] of any path. A search and an
//! update therefore take amortised O(log² n), whatever the degrees.

mod banks;
mod slopes;

use toptree::{Cluster, Forest, Port};

use crate::flag::{Flag, Graph};
use crate::tour::Step;
use banks::Banks;
use slopes::{Half, Slopes};

const IN_STEP: &str = "the top trees follow the embedding";

/// What a search looks for: a corner of the node to be touched on each side, if any.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sought {
    pub(crate) right: Option<Flag>,
    pub(crate) left: Option<Flag>,
}

#[derive(Clone, Debug, Default)]
struct Tree {
    /// Both halves of every edge have a port; those of this tree's edges are linked.
    forest: Forest<(Slopes, Banks)>,
    ports: Vec<Port>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Marks {
    trees: [Tree; 2],
}

fn half(graph: Graph, flag: Flag) -> Half {
    2 * flag.edge() + flag.half(graph) as Half
}

/// The cluster of a half in `graph`, if its edge is in `tree` with that half's `slope`.
fn cluster(
    graph: Graph,
    half: Half,
    tree: Graph,
    slope: i32,
    is_mirrored: bool,
) -> (Slopes, Banks) {
    // Stepping over a dart goes from its head to its tail in the other tree.
    let mut banks = Banks::of_port(if tree == graph { 0 } else { -slope });
    if is_mirrored {
        banks.mirror();
    }
    (Slopes::of_port(half, (tree == graph).then_some(slope), is_mirrored), banks)
}

impl Tree {
    fn port(&self, half: Half) -> Port {
        self.ports[half as usize]
    }

    fn store(&mut self, half: Half, port: Port) {
        if self.ports.len() <= half as usize {
            self.ports.resize(half as usize + 1, Port::default());
        }
        self.ports[half as usize] = port;
    }

    fn expose(&mut self, start: Half, end: Half) -> &Slopes {
        &self.forest.expose(self.port(start), self.port(end)).expect(IN_STEP).0
    }

    fn connected(&mut self, a: Half, b: Half) -> bool {
        self.forest.connected(self.port(a), self.port(b)).expect(IN_STEP)
    }

    /// The half by which the path from `start` to `end` leaves its first node.
    fn first_half(&mut self, start: Half, end: Half) -> Option<Half> {
        let found =
            self.forest.search(self.port(start), self.port(end), |(slopes, _)| !slopes.is_point);
        let (port, _) = found.expect(IN_STEP)?;
        let (slopes, _) = self.forest.get(port).expect(IN_STEP);
        Some(slopes.lowest.1)
    }

    fn update(&mut self, half: Half, change: impl FnOnce(&mut (Slopes, Banks))) {
        self.forest.update(self.port(half), change).expect(IN_STEP);
    }
}

impl Marks {
    /// Adds the component with this tour, rooted at its start with every edge steep.
    pub(crate) fn add_tour(&mut self, steps: &[Step]) {
        for graph in Graph::BOTH {
            let tree = &mut self.trees[graph as usize];
            // The last port so far of each node on the way down from the root.
            let mut rings: Vec<Option<Port>> = vec![None];
            for step in steps {
                let mut add_port = |ring: Option<Port>, dart: Flag, climbs: bool| {
                    let name = half(graph, dart);
                    let slope =
                        if climbs == (name % 2 == dart.half(step.tree) as Half) { 1 } else { -1 };
                    let cluster = cluster(graph, name, step.tree, slope, dart.is_mirrored());
                    let port = match ring {
                        Some(last) => tree.forest.add_port(last, cluster).expect(IN_STEP),
                        None => tree.forest.add_vertex(cluster),
                    };
                    tree.store(name, port);
                    port
                };
                let ring = rings.pop().expect("the root is never left");
                if step.tree != graph {
                    rings.push(Some(add_port(ring, step.corner, !step.opens)));
                } else if step.opens {
                    let (near, far) = (
                        add_port(ring, step.corner.rev(), true),
                        add_port(None, step.corner, false),
                    );
                    tree.forest.link(near, far).expect(IN_STEP);
                    rings.extend([Some(near), Some(far)]);
                }
            }
        }
    }

    /// Adds an edge as a component of its own that is in neither tree yet.
    pub(crate) fn add_loose_edge(&mut self, edge: u32) {
        for graph in Graph::BOTH {
            let tree = &mut self.trees[graph as usize];
            let [first, second] = [2 * edge, 2 * edge + 1].map(|half| {
                let port = tree.forest.add_vertex(cluster(graph, half, graph.other(), 0, false));
                tree.store(half, port);
                port
            });
            if graph == Graph::Dual {
                tree.forest.splice(first, second).expect(IN_STEP);
            }
        }
    }

    pub(crate) fn remove_loose_edge(&mut self, edge: u32) {
        for tree in &mut self.trees {
            for half in [2 * edge, 2 * edge + 1] {
                tree.forest.remove_port(tree.port(half)).expect(IN_STEP);
            }
        }
    }

    pub(crate) fn link(&mut self, graph: Graph, edge: u32) {
        self.reroot(graph, 2 * edge + 1);
        let tree = &mut self.trees[graph as usize];
        tree.forest.link(tree.port(2 * edge), tree.port(2 * edge + 1)).expect(IN_STEP);
        self.set_slope(graph, 2 * edge, 0);
    }

    pub(crate) fn cut(&mut self, graph: Graph, edge: u32) {
        let tree = &mut self.trees[graph as usize];
        tree.forest.cut(tree.port(2 * edge)).expect(IN_STEP);
        for side in Graph::BOTH {
            self.describe_edge(side, 2 * edge, side.other(), 0);
        }
    }

    /// Splits or merges the nodes of two corners in one tree.
    pub(crate) fn splice(&mut self, graph: Graph, a: Flag, b: Flag) {
        let (a, b) = (half(graph, a), half(graph, b));
        if !self.trees[graph as usize].connected(a, b) {
            self.reroot(graph, b);
        }
        let tree = &mut self.trees[graph as usize];
        tree.forest.splice(tree.port(a), tree.port(b)).expect(IN_STEP);
    }

    /// Mirrors the trees, one or two, that hold these corners.
    pub(crate) fn mirror(&mut self, graph: Graph, corners: [Flag; 2]) {
        let tree = &mut self.trees[graph as usize];
        let [a, b] = corners.map(|corner| half(graph, corner));
        tree.forest.mirror(tree.port(a)).expect(IN_STEP);
        if !tree.connected(a, b) {
            tree.forest.mirror(tree.port(b)).expect(IN_STEP);
        }
    }

    /// The first node between two corners that touches what is `sought`. The result is the number of
    /// steps from `start` to its nearest such corner, forwards on the right and backwards on the left.
    pub(crate) fn search(
        &mut self,
        graph: Graph,
        start: Flag,
        end: Flag,
        sought: Sought,
    ) -> Option<[u32; 2]> {
        let other = graph.other();
        let marked = [sought.right.or(sought.left)?, sought.left.or(sought.right)?]
            .map(|flag| half(other, flag));
        let ridge = self.mark(other, marked);
        let level = self.trees[other as usize].expose(half(other, start), marked[0]).rise;

        // The corner `start` is on the right alone, and `end` on the left.
        let tree = &mut self.trees[graph as usize];
        let ends = [start, end].map(|corner| half(graph, corner));
        let show_corners = |tree: &mut Tree, shown: bool| {
            for half in ends {
                tree.update(half, |(_, banks)| banks.show_left_corner(shown));
            }
        };
        show_corners(tree, false);
        let found =
            tree.forest.search(tree.port(ends[0]), tree.port(ends[1]), |(_, banks)| match sought {
                Sought { left: None, .. } => banks.right.lowest == level,
                Sought { right: None, .. } => banks.left.lowest == level,
                _ => banks.lowest_pair == 2 * level,
            });
        show_corners(tree, true);

        for half in ridge.into_iter().flatten() {
            self.set_slope(other, half, 0);
        }
        found
            .expect(IN_STEP)
            .map(|(_, (_, banks))| [banks.right.tail.first / 2, banks.left.tail.first / 2])
    }

    /// Puts two nodes, perhaps the same, below all others. If that takes a ridge between them, the
    /// result is its two slopes, which must be flattened before anything else is done.
    fn mark(&mut self, graph: Graph, [a, b]: [Half; 2]) -> Option<[Half; 2]> {
        self.reroot(graph, a);
        self.flatten(graph, a, b);
        let tree = &mut self.trees[graph as usize];
        let ridge = [tree.first_half(a, b)?, tree.first_half(b, a)?];
        if ridge[0] == ridge[1] ^ 1 {
            return None;
        }
        for half in ridge {
            self.set_slope(graph, half, 1);
        }
        Some(ridge)
    }

    fn reroot(&mut self, graph: Graph, new_root: Half) {
        let (_, old_root) = self.trees[graph as usize].expose(new_root, new_root).lowest;
        self.flatten(graph, old_root, new_root);
    }

    /// Makes the path from a root to `end` flat, and every edge that leaves it steep.
    fn flatten(&mut self, graph: Graph, root: Half, end: Half) {
        while let Some((half, slope)) = self.trees[graph as usize].expose(root, end).next_change() {
            self.set_slope(graph, half, slope);
        }
    }

    fn set_slope(&mut self, tree: Graph, half: Half, slope: i32) {
        for graph in Graph::BOTH {
            self.describe_edge(graph, half, tree, slope);
        }
    }

    /// Tells the top tree of `graph` that an edge is in `tree`, with this `slope` at this `half`.
    fn describe_edge(&mut self, graph: Graph, half: Half, tree: Graph, slope: i32) {
        for (half, slope) in [(half, slope), (half ^ 1, -slope)] {
            self.trees[graph as usize]
                .update(half, |old| *old = cluster(graph, half, tree, slope, old.0.is_mirrored));
        }
    }

    /// Panics unless the top trees hold this tour, with levels that never fall away from a root.
    pub(crate) fn check(&mut self, steps: &[Step]) {
        for graph in Graph::BOTH {
            let tree = &mut self.trees[graph as usize];
            let name = |flag| half(graph, flag);
            let (_, root) = tree.expose(name(steps[0].corner), name(steps[0].corner)).lowest;
            for (step, next) in steps.iter().zip(steps.iter().cycle().skip(1)) {
                let [here, back] = [step.corner, step.corner.rev()].map(name);
                assert_eq!(tree.forest.next(tree.port(here)), Ok(tree.port(name(next.origin()))));
                assert_eq!(
                    tree.forest.twin(tree.port(here)),
                    Ok((step.tree == graph).then(|| tree.port(back)))
                );
                if step.tree == graph && tree.first_half(here, root) == Some(here) {
                    assert!(tree.expose(here, back).rise <= 0, "a level rises towards the root");
                }
            }
        }
    }

    pub(crate) fn check_forests(&mut self) {
        self.trees.iter_mut().for_each(|tree| tree.forest.check_invariants());
    }
}
