//! The block at which edge addition stuck, and its landmarks.
//!
//! ```text
//!        root           The rim is the block's outer face. Going round it from the root, x and y are the
//!       /     \         first externally active vertices each way, and w is a pertinent one between them.
//!      x       y        An externally active vertex has an exit to a proper ancestor of the current vertex,
//!       \     /         and a pertinent one has an exit to the current vertex itself.
//!        --w--
//! ```

use super::subgraph::Link;
use crate::adjacency::{Adjacency, tail};
use crate::dart_lists::DartLists;
use crate::edge_addition::{Blocked, EdgeAddition};
use crate::port::Port;
use crate::search::Forest;

/// A way out of the block: down the tree from the rim vertex `start`, and then up by a back edge.
#[derive(Clone, Copy)]
pub(super) struct Exit {
    pub(super) start: u32,
    /// From the descendant to the ancestor.
    pub(super) back_edge: Link,
}

impl Exit {
    pub(super) fn descendant(self) -> u32 {
        self.back_edge.ends[0]
    }

    pub(super) fn ancestor(self) -> u32 {
        self.back_edge.ends[1]
    }
}

pub(super) struct BlockedBlock<'a> {
    graph: &'a Adjacency,
    pub(super) forest: &'a Forest,
    pub(super) addition: &'a EdgeAddition<'a, DartLists>,
    pub(super) current: u32,
    /// The child that names the block's root.
    pub(super) top: u32,
    /// Link `i` leads from *position* `i` to the next. The root is at position 0.
    pub(super) rim: Vec<Link>,
}

impl<'a> BlockedBlock<'a> {
    pub(super) fn new(
        edges: &[(usize, usize)],
        graph: &'a Adjacency,
        addition: &'a EdgeAddition<'a, DartLists>,
        Blocked { current, child: top }: Blocked,
    ) -> Self {
        let (forest, lists) = (addition.forest, &addition.recorder);
        let root = forest[top].parent;
        let (mut vertex, mut dart) = (root, lists.end(Port::of_root(top)[0]));
        let mut rim = Vec::with_capacity(forest.vertices.len());
        loop {
            let next = head(forest, edges, vertex, dart);
            rim.push(Link { ends: [vertex, next], dart });
            if next == root {
                return Self { graph, forest, addition, current, top, rim };
            }
            let [left, right] = Port::of_vertex(next).map(|port| lists.end(port));
            (vertex, dart) = (next, if left == dart ^ 1 { right } else { left });
        }
    }

    pub(super) fn vertex_at(&self, position: usize) -> u32 {
        self.rim[position].ends[0]
    }

    pub(super) fn is_active(&self, position: usize) -> bool {
        self.addition[self.vertex_at(position)].is_externally_active(self.current)
    }

    /// The positions of x, w and y.
    pub(super) fn landmarks(&self) -> [usize; 3] {
        let mut active = (1..self.rim.len()).filter(|&position| self.is_active(position));
        let (x, y) = active.next().zip(active.next_back()).expect("they stopped the two walks");
        let w = (x + 1..y).find(|&position| self.addition[self.vertex_at(position)].is_pertinent());
        [x, w.expect("an edge is missing"), y]
    }

    /// The exit that makes a vertex of the rim externally active.
    pub(super) fn exit_to_ancestor(&self, position: usize) -> Exit {
        let vertex = self.vertex_at(position);
        let direct = self.forest[vertex].least_neighbour < self.current;
        let subtree = if direct { vertex } else { self.addition[vertex].first_child };
        self.first_exit(vertex, subtree, |head| head < self.current)
    }

    /// The exit that makes a vertex of the rim pertinent.
    pub(super) fn exit_to_current(&self, position: usize) -> Exit {
        let vertex = self.vertex_at(position);
        let subtree = self.addition[vertex].last_pertinent_child().unwrap_or(vertex);
        self.first_exit(vertex, subtree, |head| head == self.current)
    }

    /// An exit to an ancestor that sets out by the same tree edge as [`Self::exit_to_current`].
    pub(super) fn forking_exit(&self, position: usize) -> Option<Exit> {
        let vertex = self.vertex_at(position);
        let child = self.addition[vertex].last_pertinent_child()?;
        let is_active = self.forest[child].lowpoint < self.current;
        is_active.then(|| self.first_exit(vertex, child, |head| head < self.current))
    }

    /// By the first edge, in preorder from `subtree`, to a vertex that is `wanted`. The subtree has one.
    fn first_exit(&self, start: u32, subtree: u32, wanted: impl Fn(u32) -> bool) -> Exit {
        let back_edge = (subtree..)
            .find_map(|vertex| self.links_from(vertex).find(|link| wanted(link.ends[1])));
        Exit { start, back_edge: back_edge.expect("the subtree has such an edge") }
    }

    pub(super) fn links_from(&self, vertex: u32) -> impl Iterator<Item = Link> + use<'a> {
        let forest = self.forest;
        self.graph.steps_from(forest[vertex].original).iter().map(move |step| Link {
            ends: [vertex, forest.numbers[step.head as usize]],
            dart: step.dart,
        })
    }
}

/// Where a dart from `vertex` leads. Most of a rim is tree edges, which need no look at the scattered input.
fn head(forest: &Forest, edges: &[(usize, usize)], vertex: u32, dart: u32) -> u32 {
    if forest[vertex].tree_dart == dart ^ 1 {
        forest[vertex].parent
    } else if forest.vertices.get(vertex as usize + 1).is_some_and(|next| next.tree_dart == dart) {
        vertex + 1
    } else {
        forest.numbers[tail(edges, dart as usize ^ 1)]
    }
}
