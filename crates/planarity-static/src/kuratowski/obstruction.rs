//! Gathers a sparse non-planar subgraph from the block at which edge addition stuck.
//!
//! ```text
//!        root           The rim is the block's outer face. Going round it from the root, x and y are the
//!       /  :  \         first externally active vertices each way, and w is a pertinent one between them.
//!      x---+---y        The crossbar is the highest path through the block that parts w from the root,
//!       \     /         perhaps with a stem up to the root. z is externally active, below the crossbar.
//!        z---w
//! ```
//!
//! Boyer and Myrvold show that one of five non-planar minors, A to E, is present. Each uses only the rim, the
//! crossbar and its stem, tree edges outside the block, an edge from w to the current vertex, and edges from x,
//! y, z and w to its ancestors, where "from" includes the blocks hanging there. All of these are gathered, without
//! asking which minor it is.

use std::collections::VecDeque;

use crate::adjacency::{Adjacency, Step, tail};
use crate::dart_lists::DartLists;
use crate::edge_addition::{Blocked, EdgeAddition};
use crate::port::Port;
use crate::search::Forest;

/// Where a vertex lies with respect to the block.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Outside,
    /// Within the rim, and not yet reached by the search for the crossbar.
    Inside,
    Explored,
    /// This far round the rim from the root.
    Rim(u32),
}

/// A way through the block from one side of the rim to the other.
#[derive(Default)]
struct Crossbar {
    /// The position at which it lands on the far side, and the dart by which it does.
    landing: Option<(u32, u32)>,
    /// A dart from within it to the root.
    stem: Option<u32>,
}

impl Crossbar {
    /// Orders those that start at one vertex. Of several with the same ends, only the highest can have a stem.
    fn height(&self) -> Option<(u32, bool)> {
        self.landing.map(|(position, _)| (position, self.stem.is_some()))
    }
}

struct Obstruction<'a> {
    graph: &'a Adjacency,
    forest: &'a Forest,
    addition: &'a EdgeAddition<'a, DartLists>,
    current: u32,
    places: Vec<Place>,
    /// The edges gathered so far, all distinct.
    gathered: Vec<usize>,
}

/// The edges of a non-planar subgraph with at most eight independent cycles, or `None` for a planar graph.
pub(super) fn find(vertex_count: usize, edges: &[(usize, usize)]) -> Option<Vec<usize>> {
    let graph = &Adjacency::new(vertex_count, edges);
    let forest = &Forest::new(graph);
    let mut addition = EdgeAddition::new(forest, DartLists::new(forest, edges.len()));
    let Blocked { current, child } = addition.run().err()?;

    let places = vec![Place::Outside; vertex_count];
    let mut obstruction =
        Obstruction { graph, forest, addition: &addition, current, places, gathered: Vec::new() };
    obstruction.gather_tree_edges(child);
    let rim = obstruction.gather_rim(edges, child);

    let is_active = |&position: &usize| addition[rim[position]].is_externally_active(current);
    let x = (1..rim.len()).find(is_active).expect("an active vertex stopped the walk");
    let y = (1..rim.len()).rfind(is_active).expect("an active vertex stopped the walk");
    let w = (x + 1..y)
        .find(|&position| addition[rim[position]].is_pertinent())
        .expect("an edge is missing");
    // A block further down is minor A, which needs no crossbar. Minor B may have none.
    let crossbar = if rim[0] == current { obstruction.gather_crossbar(&rim, w) } else { None };
    let z = crossbar.and_then(|(from, to)| (from.max(x) + 1..to.min(y)).find(is_active));

    let mut links =
        vec![obstruction.edge_to_ancestor(rim[x]), obstruction.edge_to_ancestor(rim[y])];
    links.extend(z.map(|z| obstruction.edge_to_ancestor(rim[z])));
    links.extend(obstruction.edges_of_pertinent(rim[w]));
    links.sort_unstable();
    links.dedup();
    obstruction.gathered.extend(links);
    Some(obstruction.gathered)
}

impl<'a> Obstruction<'a> {
    /// Marks the block of `top`, and gathers the tree edges that are not in it.
    fn gather_tree_edges(&mut self, top: u32) {
        for (child, vertex) in self.forest.children() {
            if child == top
                || (self.addition[child].merged
                    && self.places[vertex.parent as usize] == Place::Inside)
            {
                self.places[child as usize] = Place::Inside;
            } else {
                self.gather(vertex.tree_dart);
            }
        }
    }

    /// Returns the vertices of the rim, starting with the root.
    fn gather_rim(&mut self, edges: &[(usize, usize)], top: u32) -> Vec<u32> {
        let lists = &self.addition.recorder;
        let root = self.forest[top].parent;
        let (mut vertex, mut dart) = (root, lists.end(Port::of_root(top)[0]));
        let mut rim = Vec::new();
        loop {
            self.places[vertex as usize] = Place::Rim(rim.len() as u32);
            rim.push(vertex);
            self.gather(dart);
            let back = dart ^ 1;
            vertex = self.forest.numbers[tail(edges, back as usize)];
            if vertex == root {
                return rim;
            }
            let [left, right] = Port::of_vertex(vertex).map(|port| lists.end(port));
            dart = if left == back { right } else { left };
        }
    }

    /// Gathers the highest crossbar over position `w`, and returns the positions of its ends.
    fn gather_crossbar(&mut self, rim: &[u32], w: usize) -> Option<(usize, usize)> {
        // Crossbars cannot cross, so the one that starts highest also lands highest.
        (1..w).find_map(|from| {
            let highest = self
                .steps_from(rim[from])
                .map(|step| self.explore(step, w as u32))
                .max_by_key(Crossbar::height)?;
            let (to, dart) = highest.landing?;
            self.gather(dart);
            if let Some(stem) = highest.stem {
                self.gather(stem);
            }
            Some((from, to as usize))
        })
    }

    /// Searches the interior from a step off the rim, gathering a spanning tree of what it reaches.
    fn explore(&mut self, first: Step, w: u32) -> Crossbar {
        let mut crossbar = Crossbar::default();
        let mut queue = VecDeque::new();
        let mut next = Some(first);
        while let Some(Step { head, dart }) = next {
            match self.places[head as usize] {
                Place::Inside => {
                    self.places[head as usize] = Place::Explored;
                    self.gather(dart);
                    queue.extend(self.steps_from(head));
                }
                Place::Rim(0) => crossbar.stem = crossbar.stem.or(Some(dart)),
                Place::Rim(position) if position > w => {
                    crossbar.landing = crossbar.landing.max(Some((position, dart)))
                }
                _ => {}
            }
            next = queue.pop_front();
        }
        crossbar
    }

    /// An edge that makes `vertex` externally active.
    fn edge_to_ancestor(&self, vertex: u32) -> usize {
        let direct = self.forest[vertex].least_neighbour < self.current;
        let start = if direct { vertex } else { self.addition[vertex].first_child };
        self.first_edge(start, |head| head < self.current)
    }

    /// An edge that makes `vertex` pertinent and, for minor B, an edge to an ancestor from the same subtree.
    fn edges_of_pertinent(&self, vertex: u32) -> impl Iterator<Item = usize> {
        let child = self.addition[vertex].last_pertinent_child();
        let to_current = self.first_edge(child.unwrap_or(vertex), |head| head == self.current);
        let active_child = child.filter(|&child| self.forest[child].lowpoint < self.current);
        let to_ancestor =
            active_child.map(|child| self.first_edge(child, |head| head < self.current));
        std::iter::once(to_current).chain(to_ancestor)
    }

    /// The first edge, in preorder from `start`, to a vertex that is `wanted`. The subtree of `start` has one.
    fn first_edge(&self, start: u32, wanted: impl Fn(u32) -> bool) -> usize {
        let step = (start..self.places.len() as u32)
            .flat_map(|vertex| self.steps_from(vertex))
            .find(|step| wanted(step.head));
        step.expect("the subtree has such an edge").dart as usize / 2
    }

    /// The steps from `vertex`, with their heads numbered in preorder.
    fn steps_from(&self, vertex: u32) -> impl Iterator<Item = Step> + use<'a> {
        let forest = self.forest;
        let steps = self.graph.steps_from(forest[vertex].original);
        steps.iter().map(|step| Step { head: forest.numbers[step.head as usize], dart: step.dart })
    }

    fn gather(&mut self, dart: u32) {
        self.gathered.push(dart as usize / 2);
    }
}
