//! The first phase: a depth-first search directs the edges, and low points put them in order.

use super::NONE;

/// A directed edge between preorder numbers: a tree arc to a child, or a frond to an ancestor.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub(super) from: usize,
    pub(super) to: usize,
    /// The next arc out of `from`; until the arcs are sorted, the next of the same weight.
    pub(super) next: usize,
}

impl Arc {
    pub(super) fn is_frond(self) -> bool {
        self.to < self.from
    }
}

/// A vertex, named by its preorder number.
#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) parent: usize,
    /// The lightest arc out. Arcs that enter another block are not listed.
    pub(super) first_arc: usize,
    /// The least of this vertex and those that fronds from its subtree reach.
    low: usize,
    /// The second least of them, or this vertex if there is no second.
    second_low: usize,
}

impl Vertex {
    fn reach(&mut self, ancestor: usize) {
        if ancestor < self.low {
            self.second_low = self.low;
            self.low = ancestor;
        } else if ancestor > self.low {
            self.second_low = self.second_low.min(ancestor);
        }
    }
}

/// A depth-first forest with its fronds, less loops, bridges and copies of tree edges.
pub(super) struct PalmTree {
    pub(super) vertices: Vec<Vertex>,
    pub(super) arcs: Vec<Arc>,
    /// For each block with a cycle, the one tree arc that leaves its least vertex.
    pub(super) block_entries: Vec<usize>,
}

impl PalmTree {
    pub(super) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let mut tree = Self {
            vertices: Vec::with_capacity(vertex_count),
            arcs: Vec::with_capacity(edges.len()),
            block_entries: Vec::new(),
        };
        let mut search = Search::new(vertex_count, edges);
        for root in 0..vertex_count {
            if search.visits[root].number == NONE {
                search.explore(root, &mut tree);
            }
        }
        tree.sort_arcs(&search.arcs_by_weight);
        tree
    }

    /// Moves each arc from the list for its weight to the list for its tail, heaviest first.
    fn sort_arcs(&mut self, arcs_by_weight: &[usize]) {
        for &first in arcs_by_weight.iter().rev() {
            let mut index = first;
            while index != NONE {
                let Arc { from, next, .. } = self.arcs[index];
                self.arcs[index].next = self.vertices[from].first_arc;
                self.vertices[from].first_arc = index;
                index = next;
            }
        }
    }
}

/// The search's state at a vertex, under the caller's name for it.
#[derive(Clone, Copy)]
struct Visit {
    number: usize,
    parent: usize,
    unexplored_dart: usize,
}

struct Search {
    visits: Vec<Visit>,
    /// For each dart, its head and the next dart with the same tail.
    darts: Vec<(usize, usize)>,
    /// The first arc of each weight. An arc weighs twice the least vertex that it leads back to,
    /// and one more if it also leads back to another proper ancestor of its tail.
    arcs_by_weight: Vec<usize>,
}

impl Search {
    fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let unvisited = Visit { number: NONE, parent: NONE, unexplored_dart: NONE };
        let mut visits = vec![unvisited; vertex_count];
        let mut darts = Vec::with_capacity(2 * edges.len());
        for &(u, v) in edges {
            assert!(u.max(v) < vertex_count, "edge ({u}, {v}) among {vertex_count} vertices");
            for (tail, head) in [(u, v), (v, u)] {
                darts.push((head, visits[tail].unexplored_dart));
                visits[tail].unexplored_dart = darts.len() - 1;
            }
        }
        Self { visits, darts, arcs_by_weight: vec![NONE; 2 * vertex_count] }
    }

    fn explore(&mut self, root: usize, tree: &mut PalmTree) {
        self.enter(root, NONE, tree);
        let mut current = root;
        while current != NONE {
            let Visit { number, parent, unexplored_dart } = self.visits[current];
            if unexplored_dart == NONE {
                self.leave(number, tree);
                current = parent;
                continue;
            }
            let (head, next_dart) = self.darts[unexplored_dart];
            self.visits[current].unexplored_dart = next_dart;
            let reached = self.visits[head].number;
            if reached == NONE {
                self.enter(head, current, tree);
                current = head;
            } else if reached < number && head != parent {
                tree.vertices[number].reach(reached);
                self.add_arc(number, reached, 2 * reached, tree);
            }
        }
    }

    fn enter(&mut self, vertex: usize, parent: usize, tree: &mut PalmTree) {
        let number = tree.vertices.len();
        self.visits[vertex].number = number;
        self.visits[vertex].parent = parent;
        let parent = if parent == NONE { NONE } else { self.visits[parent].number };
        tree.vertices.push(Vertex { parent, first_arc: NONE, low: number, second_low: number });
    }

    /// Records the tree arc into `child`, whose low points are now final.
    fn leave(&mut self, child: usize, tree: &mut PalmTree) {
        let Vertex { parent, low, second_low, .. } = tree.vertices[child];
        if low == parent {
            tree.block_entries.push(tree.arcs.len());
            tree.arcs.push(Arc { from: parent, to: child, next: NONE });
        } else if low < child {
            tree.vertices[parent].reach(low);
            tree.vertices[parent].reach(second_low);
            self.add_arc(parent, child, 2 * low + usize::from(second_low < parent), tree);
        }
    }

    fn add_arc(&mut self, from: usize, to: usize, weight: usize, tree: &mut PalmTree) {
        let next = std::mem::replace(&mut self.arcs_by_weight[weight], tree.arcs.len());
        tree.arcs.push(Arc { from, to, next });
    }
}
