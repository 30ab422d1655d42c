//! The first phase: a depth-first search directs the edges, and low points put them in order.

use super::NONE;

/// A directed edge between preorder numbers: a tree arc to a child, or a frond to an ancestor.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub(super) from: usize,
    pub(super) to: usize,
    /// Twice the least vertex that it leads back to, and one more if it also leads back to another
    /// proper ancestor of `from`.
    weight: usize,
}

/// A vertex, named by its preorder number.
#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) parent: usize,
    /// The index of its lightest arc.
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
    /// Sorted by `from` and then by weight. The arcs that enter a block are not listed.
    pub(super) arcs: Vec<Arc>,
    /// For each block with a cycle, the one tree arc that leaves its least vertex.
    pub(super) block_entries: Vec<Arc>,
}

impl PalmTree {
    pub(super) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        // Each vertex has a linked list of the darts that leave it. A dart is its head and the next dart.
        let mut unexplored = vec![None; vertex_count];
        let mut darts = Vec::with_capacity(2 * edges.len());
        for &(u, v) in edges {
            assert!(u.max(v) < vertex_count, "edge ({u}, {v}) among {vertex_count} vertices");
            for (tail, head) in [(u, v), (v, u)] {
                darts.push((head, unexplored[tail].replace(darts.len())));
            }
        }

        let (vertices, arcs) = (Vec::with_capacity(vertex_count), Vec::with_capacity(edges.len()));
        let mut tree = Self { vertices, arcs, block_entries: Vec::new() };
        let (mut numbers, mut stack) = (vec![NONE; vertex_count], Vec::with_capacity(vertex_count));
        for root in 0..vertex_count {
            if numbers[root] == NONE {
                numbers[root] = tree.enter(NONE);
                stack.push(root);
            }
            while let Some(&tail) = stack.last() {
                let Some((head, next_dart)) = unexplored[tail].map(|dart| darts[dart]) else {
                    tree.leave(numbers[tail]);
                    stack.pop();
                    continue;
                };
                unexplored[tail] = next_dart;
                let (from, to) = (numbers[tail], numbers[head]);
                if to == NONE {
                    numbers[head] = tree.enter(from);
                    stack.push(head);
                } else if to < from && to != tree.vertices[from].parent {
                    tree.vertices[from].reach(to);
                    tree.arcs.push(Arc { from, to, weight: 2 * to });
                }
            }
        }

        tree.arcs.sort_unstable_by_key(|arc| (arc.from, arc.weight));
        for (index, arc) in tree.arcs.iter().enumerate().rev() {
            tree.vertices[arc.from].first_arc = index;
        }
        tree
    }

    /// Adds a vertex, and returns its number.
    fn enter(&mut self, parent: usize) -> usize {
        let number = self.vertices.len();
        self.vertices.push(Vertex { parent, first_arc: NONE, low: number, second_low: number });
        number
    }

    /// Records the tree arc into `child`, whose low points are now final.
    fn leave(&mut self, child: usize) {
        let Vertex { parent, low, second_low, .. } = self.vertices[child];
        let weight = 2 * low + usize::from(second_low < parent);
        let arc = Arc { from: parent, to: child, weight };
        if low == parent {
            self.block_entries.push(arc);
        } else if low < child {
            self.vertices[parent].reach(low);
            self.vertices[parent].reach(second_low);
            self.arcs.push(arc);
        }
    }
}
